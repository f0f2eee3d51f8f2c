using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace ServiceLife.Reliability;

/// <summary>A normal or lognormal distribution for the next value like those of a sample.</summary>
internal sealed class SampleFit
{
    /// <summary>α β of EN 1990 for a resistance: the fractile that matters in design.</summary>
    private const double DesignFractile = 0.8 * 3.8;

    /// <param name="values">At least four, not all the same.</param>
    /// <param name="isLognormal">Whether their logarithms are normal.</param>
    public SampleFit(IReadOnlyList<double> values, bool isLognormal)
    {
        double[] sorted = [.. values.Select(value => isLognormal ? Math.Log(value) : value).Order()];
        int n = sorted.Length;
        (double mean, double sd) = sorted.MeanStandardDeviation();

        // The exact prediction is Student's t, whose exponential has no mean. This one meets it at the design fractile.
        Widening =
            Math.Sqrt(1 + (1.0 / n))
            * StudentT.InvCDF(0, 1, n - 1, StandardNormal.Cdf(DesignFractile))
            / DesignFractile;
        double variance = Math.Pow(Widening * sd, 2);

        // Widening a lognormal about its median would raise its mean, from which other defaults follow.
        double lognormalMean = values.Average();
        Distribution = isLognormal
            ? Distribution.Lognormal(lognormalMean, lognormalMean * Math.Sqrt(Math.Exp(variance) - 1))
            : Distribution.Normal(mean, Widening * sd);

        double LogCdf(double score) => Math.Log(Math.Max(1e-300, StandardNormal.Cdf(score)));
        AndersonDarling =
            -n
            - sorted
                .Select(
                    (value, i) =>
                        ((2 * i) + 1.0) / n * (LogCdf((value - mean) / sd) + LogCdf((mean - sorted[n - 1 - i]) / sd))
                )
                .Sum();
        PValue = PValueOf(Math.Min(13, AndersonDarling * (1 + (0.75 / n) + (2.25 / n / n))));
    }

    public Distribution Distribution { get; }

    /// <summary>The factor on the sample's sd, or on that of its logarithms.</summary>
    public double Widening { get; }

    /// <summary>A², which is small for a good fit. MathNet has no such test.</summary>
    public double AndersonDarling { get; }

    public double PValue { get; }

    /// <summary>D'Agostino and Stephens, for a normal law whose mean and sd are both estimated.</summary>
    public static double PValueOf(double adjusted) =>
        adjusted switch
        {
            >= 0.6 => Math.Exp(1.2937 - (5.709 * adjusted) + (0.0186 * adjusted * adjusted)),
            >= 0.34 => Math.Exp(0.9177 - (4.279 * adjusted) - (1.38 * adjusted * adjusted)),
            >= 0.2 => 1 - Math.Exp(-8.318 + (42.796 * adjusted) - (59.938 * adjusted * adjusted)),
            _ => 1 - Math.Exp(-13.436 + (101.14 * adjusted) - (223.73 * adjusted * adjusted)),
        };
}
