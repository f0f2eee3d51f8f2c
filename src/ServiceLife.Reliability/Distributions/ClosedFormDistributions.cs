using System.Numerics.Tensors;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace ServiceLife.Reliability;

internal sealed class ConstantDistribution(double value) : Distribution("constant", value, 0)
{
    public override double Cdf(double x) => x >= Mean ? 1 : 0;

    public override double Survival(double x) => x >= Mean ? 0 : 1;

    public override double FromStandardNormal(double u) => Mean;

    internal override double LogDensity(double x) => double.PositiveInfinity;

    internal override Distribution Nudged(double meanChange, double sdChange) => Normal(Mean + meanChange, sdChange);
}

internal sealed class NormalDistribution(double mean, double sd) : Distribution("normal", mean, sd)
{
    public override double Cdf(double x) => StandardNormal.Cdf((x - Mean) / StandardDeviation);

    public override double Survival(double x) => StandardNormal.Cdf((Mean - x) / StandardDeviation);

    public override double FromStandardNormal(double u) => Mean + (StandardDeviation * u);

    internal override double LogDensity(double x) =>
        StandardNormal.LogDensity((x - Mean) / StandardDeviation) - Math.Log(StandardDeviation);

    internal override void FromStandardNormals(Span<double> values) => Rescale(values, StandardDeviation, Mean);

    internal override double Slope(double u, double x) => StandardDeviation;

    internal override Distribution Nudged(double meanChange, double sdChange) =>
        Normal(Mean + meanChange, StandardDeviation + sdChange);
}

internal sealed class LognormalDistribution : Distribution
{
    private readonly double logMean;
    private readonly double logSd;

    public LognormalDistribution(double mean, double sd)
        : base("lognormal", mean, sd)
    {
        logSd = Math.Sqrt(SpecialFunctions.Log1p(sd / mean * (sd / mean)));
        logMean = Math.Log(mean) - (0.5 * logSd * logSd);
    }

    public override double Cdf(double x) => x <= 0 ? 0 : StandardNormal.Cdf(Reduced(x));

    public override double Survival(double x) => x <= 0 ? 1 : StandardNormal.Cdf(-Reduced(x));

    public override double FromStandardNormal(double u) => Math.Exp(logMean + (logSd * u));

    internal override double LogDensity(double x) => StandardNormal.LogDensity(Reduced(x)) - Math.Log(logSd * x);

    internal override void FromStandardNormals(Span<double> values)
    {
        Rescale(values, logSd, logMean);
        TensorPrimitives.Exp(values, values);
    }

    internal override double Slope(double u, double x) => logSd * x;

    internal override Distribution Nudged(double meanChange, double sdChange) =>
        Lognormal(Mean + meanChange, StandardDeviation + sdChange);

    private double Reduced(double x) => (Math.Log(x) - logMean) / logSd;
}

internal sealed class GumbelDistribution : Distribution
{
    private readonly double mode;
    private readonly double scale;

    public GumbelDistribution(double mean, double sd)
        : base("gumbel", mean, sd)
    {
        scale = sd * Math.Sqrt(6) / Math.PI;
        mode = mean - (Constants.EulerMascheroni * scale);
    }

    public override double Cdf(double x) => Math.Exp(-ExceedanceHazard(x));

    public override double Survival(double x) => Hazard.ToProbability(ExceedanceHazard(x));

    public override double FromStandardNormal(double u) => mode - (scale * Math.Log(NormalHazard(u)));

    internal override void Draw(LaneStream random, Span<double> values)
    {
        DrawExponential(random, values);
        TensorPrimitives.Log(values, values);
        Rescale(values, -scale, mode);
    }

    internal override double ExceedanceHazard(double x) => Math.Exp((mode - x) / scale);

    internal override void ExceedanceHazards(Span<double> values)
    {
        // The library's exponential leaves its lanes for arguments that overflow.
        const double Reach = 700;
        double perScale = 1 / scale;
        foreach (ref double value in values)
        {
            value = double.MinNative(Reach, double.MaxNative(-Reach, (mode - value) * perScale));
        }

        TensorPrimitives.Exp(values, values);
        foreach (ref double value in values)
        {
            value =
                value < 1e-300 ? 0
                : value > 1e300 ? double.PositiveInfinity
                : value;
        }
    }

    internal override double LogDensity(double x) => ((mode - x) / scale) - ExceedanceHazard(x) - Math.Log(scale);

    internal override Distribution Nudged(double meanChange, double sdChange) =>
        Gumbel(Mean + meanChange, StandardDeviation + sdChange);
}

internal sealed class WeibullDistribution : Distribution
{
    private readonly double shape;
    private readonly double scale;

    public WeibullDistribution(double mean, double sd)
        : base("weibull", mean, sd)
    {
        double cov = sd / mean;
        Require(cov is >= 1e-4 and <= 100, "the cov of a weibull value must be between 0.0001 and 100");
        double Misfit(double inverseShape) =>
            Math.Sqrt(
                Math.Max(
                    0,
                    SpecialFunctions.GammaLn(1 + (2 * inverseShape)) - (2 * SpecialFunctions.GammaLn(1 + inverseShape))
                )
            ) - Math.Sqrt(SpecialFunctions.Log1p(cov * cov));
        shape = 1 / Brent.FindRoot(Misfit, 1e-5, 20, 1e-14, 200);
        scale = mean / Math.Exp(SpecialFunctions.GammaLn(1 + (1 / shape)));
    }

    public override double Cdf(double x) => x <= 0 ? 0 : Hazard.ToProbability(Math.Pow(x / scale, shape));

    public override double Survival(double x) => x <= 0 ? 1 : Math.Exp(-Math.Pow(x / scale, shape));

    public override double FromStandardNormal(double u) => scale * Math.Pow(NormalHazard(-u), 1 / shape);

    internal override void Draw(LaneStream random, Span<double> values)
    {
        DrawExponential(random, values);
        TensorPrimitives.Log(values, values);
        Rescale(values, 1 / shape, Math.Log(scale));
        TensorPrimitives.Exp(values, values);
    }

    internal override double LogDensity(double x) =>
        Math.Log(shape / scale) + ((shape - 1) * Math.Log(x / scale)) - Math.Pow(x / scale, shape);

    internal override Distribution Nudged(double meanChange, double sdChange) =>
        Weibull(Mean + meanChange, StandardDeviation + sdChange);
}

internal sealed class UniformDistribution(double min, double max)
    : Distribution("uniform", (min + max) / 2, (max - min) / Math.Sqrt(12))
{
    internal override (double Min, double Max) Support => (min, max);

    public override double Cdf(double x) => Math.Clamp((x - min) / (max - min), 0, 1);

    public override double Survival(double x) => Math.Clamp((max - x) / (max - min), 0, 1);

    public override double FromStandardNormal(double u) =>
        u <= 0 ? min + ((max - min) * StandardNormal.Cdf(u)) : max - ((max - min) * StandardNormal.Cdf(-u));

    internal override void Draw(LaneStream random, Span<double> values)
    {
        random.FillUniform(values);
        Rescale(values, max - min, min);
    }

    internal override double LogDensity(double x) => -Math.Log(max - min);

    internal override Distribution Nudged(double meanChange, double sdChange) =>
        Uniform(min + meanChange - (Math.Sqrt(3) * sdChange), max + meanChange + (Math.Sqrt(3) * sdChange));
}

/// <param name="start">0, except in sensitivities, where mean and sd must move apart.</param>
/// <param name="scale">The standard deviation.</param>
internal sealed class ExponentialDistribution(double start, double scale)
    : Distribution("exponential", start + scale, scale)
{
    public override double Cdf(double x) => x <= start ? 0 : Hazard.ToProbability((x - start) / StandardDeviation);

    public override double Survival(double x) => x <= start ? 1 : Math.Exp((start - x) / StandardDeviation);

    public override double FromStandardNormal(double u) => start + (StandardDeviation * NormalHazard(-u));

    internal override void Draw(LaneStream random, Span<double> values) =>
        DrawExponential(random, values, StandardDeviation, start);

    internal override double LogDensity(double x) => ((start - x) / StandardDeviation) - Math.Log(StandardDeviation);

    internal override Distribution Nudged(double meanChange, double sdChange) =>
        new ExponentialDistribution(start + meanChange - sdChange, StandardDeviation + sdChange);
}
