using MathNet.Numerics;

namespace ServiceLife.Reliability;

/// <summary>The standard normal distribution, and its link between Pf and β.</summary>
internal static class StandardNormal
{
    /// <summary>Beyond this distance from the origin a normal tail underflows a double.</summary>
    public const double Reach = 37;

    public static double Cdf(double u) => 0.5 * SpecialFunctions.Erfc(-u / Constants.Sqrt2);

    public static double Quantile(double p) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * p);

    public static double LogDensity(double u) => (-0.5 * u * u) - Constants.LogSqrt2Pi;

    public static double Density(double u) => Math.Exp(LogDensity(u));

    public static double Pf(double beta) => Cdf(-beta);

    public static double Beta(double pf) => 0 - Quantile(pf);
}
