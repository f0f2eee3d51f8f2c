using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace ServiceLife.Assessment;

/// <summary>
/// A measurable quantity on a scale that makes it nearly linear in the normal images: score = Slopes · z + Intercept,
/// and
/// a small remainder. For a quantity of one variable that is exact.
/// </summary>
internal sealed class LinearScore
{
    /// <summary>A reading that is further out than this counts as being this far.</summary>
    private const double Reach = 10;

    /// <summary>Simulated places show a quantity's distribution this far out.</summary>
    private const double SimulatedReach = 3;

    /// <summary>
    /// On a fitted scale no reading counts as further out than this, so that one odd reading cannot outweigh the rest.
    /// </summary>
    private const double FittedReach = 4.5;

    private readonly double reach;
    private readonly double[] values;
    private readonly double[] scores;

    private LinearScore(IEnumerable<(double Value, double Score)> table, int dimension, double reach)
    {
        this.reach = reach;
        (double Value, double Score)[] rows =
        [
            .. table.GroupBy(row => row.Value, (value, ties) => (value, ties.Average(row => row.Score))).Order(),
        ];
        (values, scores) = ([.. rows.Select(row => row.Value)], [.. rows.Select(row => row.Score)]);
        Slopes = Vector<double>.Build.Dense(dimension);
    }

    public Vector<double> Slopes { get; }

    public double Intercept { get; private set; }

    /// <summary>The remainder at each of the places that it was fitted to.</summary>
    public double[] Remainders { get; private set; } = [0];

    public double RemainderVariance => Remainders.Average(remainder => remainder * remainder);

    /// <summary>Null if the model gives one value everywhere.</summary>
    public static LinearScore? Of(Observable quantity, int age, SimulatedPlaces places)
    {
        int[] axes = places.AxesOf(quantity.Inputs);
        if (axes is not [int only])
        {
            return Fitted(places.All, places.Read(quantity, age), axes);
        }

        double[] images = Generate.LinearSpaced(801, -Reach, Reach);
        double[][] along =
        [
            .. images.Select(image =>
                Enumerable.Range(0, places.Dimension).Select(axis => axis == only ? image : 0).ToArray()
            ),
        ];
        double[] read = places.Read([quantity], age, along)[0];
        int sign = read[^1] >= read[0] ? 1 : -1;
        if (Enumerable.Range(1, read.Length - 1).Any(i => sign * (read[i] - read[i - 1]) < -1e-9))
        {
            return Fitted(places.All, places.Read(quantity, age), axes);
        }

        var exact = new LinearScore(read.Zip(images, (value, image) => (value, sign * image)), places.Dimension, Reach);
        exact.Slopes[only] = sign;
        return exact.values.Length > 1 ? exact : null;
    }

    /// <summary>The scale is that of the normal scores among some places. Null if they all have one value.</summary>
    /// <param name="places">Their images.</param>
    /// <param name="read">The quantity at each.</param>
    /// <param name="axes">The images that it depends on.</param>
    public static LinearScore? Fitted(double[][] places, double[] read, int[] axes)
    {
        double[] sorted = [.. read.Order()];
        IEnumerable<(double, double)> quantiles = Generate
            .LinearSpaced(41, -SimulatedReach, SimulatedReach)
            .Select(score => (sorted[(int)(StandardNormal.Cdf(score) * sorted.Length)], score));
        var fitted = new LinearScore(quantiles, places[0].Length, FittedReach);
        if (fitted.values.Length < 2 || axes.Length == 0)
        {
            return null;
        }

        double[] scores = [.. read.Select(fitted.ScoreOf)];
        double[] line = Fit.MultiDim(
            [.. places.Select(place => axes.Select(axis => place[axis]).ToArray())],
            scores,
            intercept: true
        );
        fitted.Intercept = line[0];
        foreach ((int i, int axis) in axes.Index())
        {
            fitted.Slopes[axis] = line[i + 1];
        }

        fitted.Remainders =
        [
            .. places.Zip(scores, (place, score) => score - line[0] - Vectors.Dot(place, fitted.Slopes.AsArray())),
        ];
        return fitted;
    }

    /// <summary>Whether the model gave values on both sides of one.</summary>
    public bool Spans(double value) => value >= values[0] && value <= values[^1];

    /// <summary>
    /// The score of one of so many readings. A fitted scale is redrawn about its readings, so an odd one that counted
    /// further out would widen it without end.
    /// </summary>
    public double ScoreAmong(double value, int count)
    {
        double furthest = reach == Reach ? Reach : Math.Max(2.4, 0.8 * Math.Sqrt(count + 3));
        return Math.Clamp(ScoreOf(value), -furthest, furthest);
    }

    /// <summary>Beyond the table, the slope of its last few rows goes on.</summary>
    public double ScoreOf(double value)
    {
        int found = Array.BinarySearch(values, value);
        int row = found < 0 ? ~found : Math.Max(1, found);
        (int last, int few) = (values.Length - 1, Math.Min(5, values.Length - 1));
        (int from, int to) =
            row == 0 ? (0, few)
            : row > last ? (last - few, last)
            : (row - 1, row);
        return Math.Clamp(
            double.Lerp(scores[from], scores[to], (value - values[from]) / (values[to] - values[from])),
            -reach,
            reach
        );
    }
}
