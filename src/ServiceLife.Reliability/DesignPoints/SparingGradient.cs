namespace ServiceLife.Reliability;

/// <summary>
/// The gradients of one family of a beam's parts, by differences. Most of a beam's inputs hardly move a given margin.
/// Those that did not in the last gradient are nudged all at once, and keep their small cosines if that shows no more.
/// </summary>
internal sealed class SparingGradient(int dimension)
{
    /// <summary>A margin comes out of iterations, whose last digits are noise.</summary>
    public const double Step = 1e-4;

    /// <summary>Thirty cosines of this size move β by less than 0.001.</summary>
    private const double Negligible = 0.004;

    /// <summary>Unlike weights, so that two effects do not cancel.</summary>
    private readonly double[] weights = [.. Enumerable.Range(1, dimension).Select(i => 1 + ((i * 0.6180339887) % 1))];

    // Of the last gradient.
    private double[]? cosines;

    public double[] Of(FailureMode mode, double[] point, double margin)
    {
        var gradient = new double[dimension];
        ILookup<bool, int> isMinor = Enumerable
            .Range(0, dimension)
            .ToLookup(i => cosines is not null && Math.Abs(cosines[i]) < Negligible);

        // The history of the load comes first, while the life of the point itself is still held.
        foreach (int i in isMinor[false].OrderBy(i => i != mode.LoadHistoryCoordinate))
        {
            gradient[i] = mode.Difference(point, margin, i, Step);
        }

        Settle([.. isMinor[true]], new(mode, point, margin, Vectors.Norm(gradient)), gradient);
        double slope = Vectors.Norm(gradient);
        cosines = slope is > 0 and < double.PositiveInfinity ? Vectors.Scaled(gradient, 1 / slope) : null;
        return gradient;
    }

    /// <summary>
    /// Where the nudge of some coordinates shows more than was expected, each half is tried by itself.
    /// </summary>
    private void Settle(int[] minor, Probe at, double[] gradient)
    {
        if (minor.Length <= 2 || cosines is null)
        {
            Array.ForEach(minor, i => gradient[i] = at.Mode.Difference(at.Point, at.Margin, i, Step));
            return;
        }

        double[] nudged = [.. at.Point];
        Array.ForEach(minor, i => nudged[i] += Step * weights[i]);
        double change = (at.Mode.Margin(nudged) - at.Margin) / Step;
        double expected = at.Slope * minor.Sum(i => weights[i] * cosines[i]);
        if (change == 0 || Math.Abs(change - expected) < Negligible * at.Slope)
        {
            Array.ForEach(minor, i => gradient[i] = change == 0 ? 0 : at.Slope * cosines[i]);
            return;
        }

        Settle(minor[..(minor.Length / 2)], at, gradient);
        Settle(minor[(minor.Length / 2)..], at, gradient);
    }

    private sealed record Probe(FailureMode Mode, double[] Point, double Margin, double Slope);
}
