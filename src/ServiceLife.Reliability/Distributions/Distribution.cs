using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace ServiceLife.Reliability;

/// <summary>
/// A continuous distribution, accurate in both tails. Mean and sd are always those of the variable itself.
/// </summary>
public abstract class Distribution
{
    private protected Distribution(string family, double mean, double standardDeviation)
    {
        Family = family;
        Mean = mean;
        StandardDeviation = standardDeviation;
    }

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation; 0 for a constant.</summary>
    public double StandardDeviation { get; }

    internal string Family { get; }

    /// <summary>The bounds that were given for it, if any.</summary>
    internal virtual (double Min, double Max) Support => (double.NegativeInfinity, double.PositiveInfinity);

    internal bool IsConstant => StandardDeviation == 0;

    /// <summary>A value that does not scatter.</summary>
    public static Distribution Constant(double value) => new ConstantDistribution(Finite(value, "the value"));

    /// <summary>The normal distribution. Here and in the other factories, an sd of 0 gives a constant.</summary>
    public static Distribution Normal(double mean, double sd) =>
        Scatters(mean, sd) ? new NormalDistribution(mean, sd) : Constant(mean);

    /// <summary>The lognormal distribution; the mean must be positive.</summary>
    public static Distribution Lognormal(double mean, double sd) =>
        Scatters(mean, sd) ? new LognormalDistribution(Positive(mean, "lognormal"), sd) : Constant(mean);

    /// <summary>The Gumbel distribution of largest values.</summary>
    public static Distribution Gumbel(double mean, double sd) =>
        Scatters(mean, sd) ? new GumbelDistribution(mean, sd) : Constant(mean);

    /// <summary>The two-parameter Weibull distribution of smallest values; the mean must be positive.</summary>
    public static Distribution Weibull(double mean, double sd) =>
        Scatters(mean, sd) ? new WeibullDistribution(Positive(mean, "weibull"), sd) : Constant(mean);

    /// <summary>The gamma distribution; the mean must be positive.</summary>
    public static Distribution Gamma(double mean, double sd) =>
        Scatters(mean, sd) ? new GammaDistribution(Positive(mean, "gamma"), sd) : Constant(mean);

    /// <summary>The beta distribution between <paramref name="min"/> and <paramref name="max"/>.</summary>
    public static Distribution Beta(double mean, double sd, double min, double max)
    {
        Require(Finite(min, "min") < Finite(max, "max"), "min must be less than max");
        Require(mean >= min && mean <= max, "the mean must lie between min and max");
        return Scatters(mean, sd) ? new BetaDistribution(mean, sd, min, max) : Constant(mean);
    }

    /// <summary>The uniform distribution.</summary>
    public static Distribution Uniform(double min, double max)
    {
        Require(Finite(min, "min") <= Finite(max, "max"), "min must not exceed max");
        return min < max ? new UniformDistribution(min, max) : Constant(min);
    }

    /// <summary>The exponential distribution from 0; the mean must be positive.</summary>
    public static Distribution Exponential(double mean) =>
        new ExponentialDistribution(0, Positive(Finite(mean, "the mean"), "exponential"));

    /// <summary>This distribution restricted to a range. Either end may be infinite. The mean and sd change.</summary>
    public Distribution Truncated(double min, double max)
    {
        Require(min < max, "min must be less than max");
        if (IsConstant)
        {
            Require(Mean >= min && Mean <= max, "the value must lie between min and max");
            return this;
        }

        return TruncatedDistribution.Create(this, min, max);
    }

    /// <summary>The probability of a value at or below <paramref name="x"/>.</summary>
    public abstract double Cdf(double x);

    /// <summary>The probability of a value above <paramref name="x"/>, accurate where 1 − Cdf is not.</summary>
    public abstract double Survival(double x);

    /// <summary>The value that has the same probability as the standard normal value <paramref name="u"/>.</summary>
    public abstract double FromStandardNormal(double u);

    internal abstract double LogDensity(double x);

    /// <summary>
    /// Fills a column with independent values. A family whose quantile has a closed form need not go through normals.
    /// </summary>
    internal virtual void Draw(LaneStream random, Span<double> values)
    {
        random.FillNormal(values);
        FromStandardNormals(values);
    }

    /// <summary><see cref="FromStandardNormal"/> for a column, in place.</summary>
    internal virtual void FromStandardNormals(Span<double> values)
    {
        foreach (ref double value in values)
        {
            value = FromStandardNormal(value);
        }
    }

    /// <summary>The same family with other parameters; for a truncated one they are those before truncation.</summary>
    internal abstract Distribution Nudged(double meanChange, double sdChange);

    /// <summary>−ln Cdf(x), which adds up over independent draws.</summary>
    internal virtual double ExceedanceHazard(double x)
    {
        double survival = Survival(x);
        return survival < 0.5 ? Hazard.FromProbability(survival) : -Math.Log(Cdf(x));
    }

    /// <summary><see cref="ExceedanceHazard"/> for a column, in place. Nothing exceeds infinity.</summary>
    internal virtual void ExceedanceHazards(Span<double> values)
    {
        foreach (ref double value in values)
        {
            value = double.IsPositiveInfinity(value) ? 0 : ExceedanceHazard(value);
        }
    }

    /// <summary>dx/du at x = <see cref="FromStandardNormal"/>(u).</summary>
    internal virtual double Slope(double u, double x)
    {
        double slope = Math.Exp(StandardNormal.LogDensity(u) - LogDensity(x));
        return double.IsFinite(slope) ? slope : 0;
    }

    /// <summary>−ln Φ(u), accurate in both tails.</summary>
    private protected static double NormalHazard(double u)
    {
        u = Math.Clamp(u, -StandardNormal.Reach, StandardNormal.Reach);
        return u > 0 ? Hazard.FromProbability(StandardNormal.Cdf(-u)) : -Math.Log(StandardNormal.Cdf(u));
    }

    /// <summary>x becomes offset + factor × x.</summary>
    private protected static void Rescale(Span<double> values, double factor, double offset)
    {
        foreach (ref Vector<double> lanes in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            lanes = (lanes * factor) + new Vector<double>(offset);
        }
    }

    /// <summary>Fills a column with offset + factor × E, where E is exponential with a mean of 1.</summary>
    private protected static void DrawExponential(
        LaneStream random,
        Span<double> values,
        double factor = 1,
        double offset = 0
    )
    {
        random.FillUniform(values);
        TensorPrimitives.Log(values, values);
        Rescale(values, -factor, offset);
    }

    private protected static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new ArgumentException(message);
        }
    }

    private static bool Scatters(double mean, double sd)
    {
        Finite(mean, "the mean");
        Require(Finite(sd, "sd") >= 0, "sd must not be negative");
        return sd > 0;
    }

    private static double Finite(double value, string what)
    {
        Require(double.IsFinite(value), $"{what} must be a finite number");
        return value;
    }

    private static double Positive(double mean, string family)
    {
        Require(mean > 0, $"the mean of a {family} value must be positive");
        return mean;
    }
}
