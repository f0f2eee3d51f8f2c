namespace ServiceLife.Reliability;

/// <summary>
/// Expectations over a standard normal variable by the trapezoid rule, which converges geometrically for this weight.
/// </summary>
internal static class NormalQuadrature
{
    private const double Step = 0.1;

    public static double[] Nodes { get; } = [.. Enumerable.Range(-130, 261).Select(i => i * Step)];

    public static double[] Weights { get; } = [.. Nodes.Select(u => Step * StandardNormal.Density(u))];

    public static double Expectation(Func<double, double> function) =>
        Nodes.Select((u, i) => Weights[i] * function(u)).Sum();
}
