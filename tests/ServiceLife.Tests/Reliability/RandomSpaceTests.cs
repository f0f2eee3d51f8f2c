using MathNet.Numerics.Statistics;

namespace ServiceLife.Tests;

public class RandomSpaceTests
{
    [Fact]
    public void Nataf_meets_the_closed_form_for_lognormals()
    {
        RandomVariable[] pair = [new("a", Distribution.Lognormal(1, 0.5)), new("b", Distribution.Lognormal(2, 2))];
        double expected = Math.Log(1 + (0.6 * 0.5 * 1)) / Math.Sqrt(Math.Log(1.25) * Math.Log(2));
        Near(expected, Nataf.Factor(pair, [new("a", "b", 0.6)])[1, 0], 1e-9);
    }

    [Fact]
    public void Nataf_meets_the_closed_form_for_uniforms()
    {
        RandomVariable[] pair = [new("a", Distribution.Uniform(0, 1)), new("b", Distribution.Uniform(3, 9))];
        Near(2 * Math.Sin(Math.PI * -0.8 / 6), Nataf.Factor(pair, [new("a", "b", -0.8)])[1, 0], 1e-8);
    }

    [Theory]
    [InlineData("[[a, b, 0.9], [b, c, 0.9], [a, c, -0.9]]", "cannot all hold at once")]
    [InlineData("[[d, e, -0.8]]", "allow only values between -0.645 and 1")]
    [InlineData("[[a, b, 1]]", "use one variable")]
    [InlineData("[[a, b, 0.1], [b, a, 0.2]]", "listed twice")]
    [InlineData("[[a, bb, 0.1]]", "did you mean 'b'")]
    [InlineData("[[a, q, 0.1]]", "neither renews")]
    public void Impossible_correlations_name_their_cause(string correlations, string cause)
    {
        const string Normal = "{dist: normal, mean: 0, sd: 1}";
        string variables =
            $"a: {Normal}, b: {Normal}, c: {Normal}, d: {{dist: exponential, mean: 1}}, e: {{dist: exponential, "
            + $"mean: 2}}, q: {{dist: normal, mean: 0, sd: 1, renews: 1}}";
        var error = Assert.Throws<InputException>(() =>
            Formulas(variables, "a", $"correlations: {correlations}\ntime: {{horizon: 5}}")
        );
        Assert.Contains("test.yaml:4: correlations", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Fields_decay_exponentially_on_an_uneven_mesh_and_keep_their_cross_correlation()
    {
        RandomVariable[] fields =
        [
            new("a", Distribution.Normal(0, 1)) { CorrelationLength = 2 },
            new("b", Distribution.Normal(0, 1)) { CorrelationLength = 2 },
        ];
        var space = new RandomSpace(fields, [new("a", "b", 0.5)], [0, 0.3, 2, 5]);
        var random = new RandomStream(1, RandomPurpose.Moments, 0);
        double[][] samples = [.. Enumerable.Range(0, 100_000).Select(_ => new double[8])];
        var u = new double[8];
        foreach (double[] z in samples)
        {
            random.FillNormal(u);
            space.Correlate(u, z);
        }

        double Between(int i, int j) =>
            MathNet.Numerics.Statistics.Correlation.Pearson(samples.Select(z => z[i]), samples.Select(z => z[j]));
        Assert.Equal(Math.Exp(-0.15), Between(0, 1), 0.01);
        Assert.Equal(Math.Exp(-2.35), Between(1, 3), 0.01);
        Assert.Equal(0.5 * Math.Exp(-0.85), Between(1, 6), 0.01);
        Assert.Equal(1, samples.Select(z => z[7]).StandardDeviation(), 0.01);
    }

    [Fact]
    public void A_field_of_independent_points_is_a_series_system_and_one_sensitivity()
    {
        CaseDefinition chain = Formulas(
            "R: {dist: normal, mean: 4, sd: 1, correlation_length: 0.001}, S: 0.5",
            "R - S",
            "member: {length: 10, points: 11}"
        );
        double expected = 1 - Math.Pow(1 - Tail(3.5), 11);
        WithinError(expected, chain.Last());
        LimitStateResult form = chain.Analyse(Method.Form)[0];
        Near(expected, form.Estimates[0].Pf, 0.01);
        Assert.Equal(("R", 1), form.Sensitivities.Select(row => (row.Variable, Math.Round(row.Alpha, 6))).Single());
    }

    [Fact]
    public void A_trend_moves_the_mean_and_the_scatter_as_documented()
    {
        var linear = new RandomVariable("x", Distribution.Normal(10, 2)) { Trend = Trend.Linear(-0.01, 0.02) };
        Assert.Equal((10 * 0.8) + (3 * 1.4), linear.At(13, 20), 1e-12);
        Assert.Equal(13 * 0.8, (linear with { Trend = Trend.Linear(-0.01) }).At(13, 20), 1e-12);
        RandomVariable tabled = linear with { Trend = Trend.Table([(10, 0.9, 1), (30, 0.5, 2)]) };
        Assert.Equal(9.5 + 3, tabled.At(13, 5), 1e-12);
        Assert.Equal(7 + 4.5, tabled.At(13, 20), 1e-12);
        Assert.Equal(5 + 6, tabled.At(13, 90), 1e-12);
    }
}
