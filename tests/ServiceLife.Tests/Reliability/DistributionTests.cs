namespace ServiceLife.Tests;

public class DistributionTests
{
    private static readonly Dictionary<string, Distribution> All = new()
    {
        ["normal"] = Distribution.Normal(-3, 2),
        ["lognormal"] = Distribution.Lognormal(5, 4),
        ["gumbel"] = Distribution.Gumbel(10, 3),
        ["weibull"] = Distribution.Weibull(10, 2),
        ["wide weibull"] = Distribution.Weibull(1, 2),
        ["gamma"] = Distribution.Gamma(3, 0.9),
        ["small gamma"] = Distribution.Gamma(1, 2),
        ["large gamma"] = Distribution.Gamma(900, 0.9),
        ["beta"] = Distribution.Beta(0.6, 0.15, 0, 2),
        ["narrow beta"] = Distribution.Beta(50, 0.1, 0, 100),
        ["exponential"] = Distribution.Exponential(2),
        ["truncated"] = Distribution.Gumbel(10, 3).Truncated(double.NegativeInfinity, 1e3),
    };

    public static TheoryData<string> Names => [.. All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Mean_and_sd_are_those_of_the_variable(string name)
    {
        Distribution distribution = All[name];
        double mean = OverNormal(distribution.FromStandardNormal);
        Near(distribution.Mean, mean, 1e-7);
        Near(
            distribution.StandardDeviation,
            Math.Sqrt(OverNormal(u => Math.Pow(distribution.FromStandardNormal(u) - mean, 2))),
            1e-6
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Quantiles_invert_both_tails_to_eight_and_a_half(string name)
    {
        for (double u = 0; u <= 8.5; u += 0.25)
        {
            Near(Tail(u), All[name].Cdf(All[name].FromStandardNormal(-u)), 1e-7);
            Near(Tail(u), All[name].Survival(All[name].FromStandardNormal(u)), 1e-7);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Slope_is_the_derivative_of_the_transform(string name)
    {
        foreach (double u in new[] { -5, -0.3, 2, 6 })
        {
            Distribution distribution = All[name];
            double difference =
                (distribution.FromStandardNormal(u + 1e-3) - distribution.FromStandardNormal(u - 1e-3)) / 2e-3;
            Near(difference, distribution.Slope(u, distribution.FromStandardNormal(u)), 2e-4);
        }
    }

    [Theory]
    [InlineData(-8.5)]
    [InlineData(-4.75)]
    [InlineData(0.1)]
    [InlineData(4.75)]
    [InlineData(8.5)]
    public void Gamma_and_beta_meet_their_closed_form_special_cases(double u)
    {
        (double below, double above) = (Tail(-u), Tail(u));

        // Shape 2: the survival function is (1 + x) e^−x, and its series is x²/2 − x³/3 + ... near 0.
        double x = Distribution.Gamma(2, Math.Sqrt(2)).FromStandardNormal(u);
        Near(
            u < -1 ? below : above,
            u < -1 ? (x * x / 2) - (x * x * x / 3) + (Math.Pow(x, 4) / 8) : (1 + x) * Math.Exp(-x),
            1e-8
        );

        // Shape ½ is half the square of a normal variable.
        double half = Distribution.Gamma(0.5, Math.Sqrt(0.5)).FromStandardNormal(u);
        Near(
            u < 0 ? below : above,
            u < 0 ? MathNet.Numerics.SpecialFunctions.Erf(Math.Sqrt(half)) : 2 * Tail(Math.Sqrt(2 * half)),
            1e-8
        );

        // Beta(a, 1) has the distribution x^a; on (−1, 0), Beta(1, b) has the survival function (−x)^b.
        Near(
            Math.Pow(below, 2),
            Distribution.Beta(1.0 / 3, Math.Sqrt(0.5 / (2.25 * 2.5)), 0, 1).FromStandardNormal(u),
            1e-8
        );
        Near(
            -Math.Pow(above, 0.2),
            Distribution.Beta(-5.0 / 6, Math.Sqrt(5.0 / (36 * 7)), -1, 0).FromStandardNormal(u),
            1e-8
        );
    }

    [Fact]
    public void A_normal_truncated_at_its_mean_is_half_normal()
    {
        Distribution half = Distribution.Normal(0, 1).Truncated(0, double.PositiveInfinity);
        Near(Math.Sqrt(2 / Math.PI), half.Mean, 1e-9);
        Near(Math.Sqrt(1 - (2 / Math.PI)), half.StandardDeviation, 1e-9);
        Near(Tail(8.5), 2 * Tail(half.FromStandardNormal(8.5)), 1e-9);
    }

    [Fact]
    public void Impossible_parameters_are_refused()
    {
        Assert.Throws<ArgumentException>(() => Distribution.Lognormal(-1, 1));
        Assert.Throws<ArgumentException>(() => Distribution.Normal(0, -1));
        Assert.Throws<ArgumentException>(() => Distribution.Normal(double.NaN, 1));
        Assert.Throws<ArgumentException>(() => Distribution.Beta(0.5, 0.6, 0, 1));
        Assert.Throws<ArgumentException>(() => Distribution.Normal(0, 1).Truncated(20, 21));
    }

    [Fact]
    public void The_generator_is_normal_out_to_the_tail()
    {
        var values = new double[4_000_000];
        new RandomStream(7, RandomPurpose.Estimate, 0).FillNormal(values);
        foreach (double level in new[] { -4, -2, -0.5, 0, 0.1, 1, 3, 3.7, 4 })
        {
            double expected = values.Length * Tail(level);
            Assert.InRange(
                values.Count(value => value > level) - expected,
                -4 * Math.Sqrt(expected * Tail(-level)),
                4 * Math.Sqrt(expected * Tail(-level))
            );
        }
    }
}
