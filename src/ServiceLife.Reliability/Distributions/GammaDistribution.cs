using MathNet.Numerics;

namespace ServiceLife.Reliability;

internal sealed class GammaDistribution : Distribution
{
    private readonly double shape;
    private readonly double scale;
    private readonly double logGamma;

    public GammaDistribution(double mean, double sd)
        : base("gamma", mean, sd)
    {
        Require(sd / mean is >= 1e-4 and <= 30, "the cov of a gamma value must be between 0.0001 and 30");
        shape = mean / sd * (mean / sd);
        scale = sd / mean * sd;
        logGamma = SpecialFunctions.GammaLn(shape);
    }

    public override double Cdf(double x) =>
        x <= 0 ? 0
        : double.IsPositiveInfinity(x) ? 1
        : Math.Exp(LogTail(Math.Log(x / scale), upper: false));

    public override double Survival(double x) =>
        x <= 0 ? 1
        : double.IsPositiveInfinity(x) ? 0
        : Math.Exp(LogTail(Math.Log(x / scale), upper: true));

    public override double FromStandardNormal(double u)
    {
        double logTail = -NormalHazard(-Math.Abs(u));

        // The first term of the series bounds the quantile from below; Wilson–Hilferty is the better guess where it
        // exists.
        double lowest = (-NormalHazard(u) + logGamma + Math.Log(shape)) / shape;
        double cubeRoot = 1 - (1 / (9 * shape)) + (u / (3 * Math.Sqrt(shape)));
        double guess = cubeRoot > 0 ? Math.Max(lowest, Math.Log(shape) + (3 * Math.Log(cubeRoot))) : lowest;
        double highest = Math.Log(shape + (60 * Math.Sqrt(shape)) + 1000);
        return scale
            * Math.Exp(
                TailInversion.Solve(new Tail(this, u > 0), u > 0 ? -logTail : logTail, guess, lowest - 1, highest)
            );
    }

    internal override double LogDensity(double x) => LogKernel(Math.Log(x / scale)) - Math.Log(x);

    internal override Distribution Nudged(double meanChange, double sdChange) =>
        Gamma(Mean + meanChange, StandardDeviation + sdChange);

    private double LogKernel(double logX) => (shape * logX) - Math.Exp(logX) - logGamma;

    /// <summary>The incomplete gamma function (DLMF 8.7.1 and 8.9.2). MathNet's returns 0 below x = 1e-15.</summary>
    private double LogTail(double logX, bool upper)
    {
        double x = Math.Exp(logX);
        bool upperIsSmall = x > shape + 1;
        double logSmall = LogKernel(logX) + Math.Log(upperIsSmall ? UpperFraction(x) : LowerSeries(x));
        return upper == upperIsSmall ? logSmall : -Hazard.FromProbability(Math.Exp(logSmall));
    }

    private double LowerSeries(double x)
    {
        double term = 1 / shape;
        double sum = term;
        for (int n = 1; term > 1e-17 * sum; n++)
        {
            term *= x / (shape + n);
            sum += term;
        }

        return sum;
    }

    private double UpperFraction(double x)
    {
        var fraction = new ContinuedFraction(x + 1 - shape);
        for (int n = 1; fraction.Add(n * (shape - n), x + 1 - shape + (2 * n)); n++) { }

        return 1 / fraction.Value;
    }

    private readonly struct Tail(GammaDistribution gamma, bool upper) : TailInversion.ICurve
    {
        public (double Value, double Slope) At(double y)
        {
            double logTail = gamma.LogTail(y, upper);
            return (upper ? -logTail : logTail, Math.Exp(gamma.LogKernel(y) - logTail));
        }
    }
}
