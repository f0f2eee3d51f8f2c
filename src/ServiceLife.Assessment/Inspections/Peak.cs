using MathNet.Numerics;

namespace ServiceLife.Assessment;

/// <summary>
/// Quadrature of a density with one peak, which may be far narrower than the range in which it is known to lie.
/// </summary>
internal static class Peak
{
    /// <summary>The tails are cut where the density has fallen by this power of e.</summary>
    private const double Depth = 11;

    /// <summary>Nodes with weights that add up to 1, and the logarithm of the integral.</summary>
    public static ((double At, double Weight)[] Nodes, double LogTotal) Integrate(
        Func<double, double> logDensity,
        double from,
        double to,
        int count
    )
    {
        for (int zoom = 0; ; zoom++)
        {
            double[] nodes = Generate.LinearSpaced(count, from, to);
            double[] logs = [.. nodes.Select(logDensity)];
            double top = logs.Max();
            if (!double.IsFinite(top))
            {
                throw new ArithmeticException("the model cannot explain the inspections together");
            }

            (int first, int last) = (
                Array.FindIndex(logs, log => log > top - Depth),
                Array.FindLastIndex(logs, log => log > top - Depth)
            );
            if (last - first >= count / 2 || zoom == 12)
            {
                double[] weights = [.. logs[first..(last + 1)].Select(log => Math.Exp(log - top))];
                double total = weights.Sum();
                return (
                    [.. weights.Select((weight, i) => (nodes[first + i], weight / total))],
                    top + Math.Log(total * (nodes[1] - nodes[0]))
                );
            }

            (from, to) = (nodes[Math.Max(0, first - 1)], nodes[Math.Min(count - 1, last + 1)]);
        }
    }
}
