namespace ServiceLife.Tests;

public class SensitivityTests
{
    [Fact]
    public void A_linear_margin_has_its_closed_forms()
    {
        LimitStateResult result = Formulas(
                "R: {dist: normal, mean: 30, sd: 3, nominal: 25}, S: {dist: normal, mean: 15, sd: 4}",
                "R - S"
            )
            .Analyse(Method.Form)[0];
        Sensitivity resistance = result.Sensitivities.Single(row => row.Variable == "R");
        Sensitivity load = result.Sensitivities.Single(row => row.Variable == "S");
        Near(0.6, resistance.Alpha, 1e-6);
        Near(-0.8, load.Alpha, 1e-6);
        Near(24.6, resistance.DesignValue, 1e-6);
        Near(24.6 / 25, resistance.PartialFactor, 1e-6);
        Near(24.6 / 15, load.PartialFactor, 1e-6);
        Near(1.0 / 5, resistance.BetaPerMean, 1e-4);
        Near(-15.0 * 4 / 125, load.BetaPerSd, 1e-4);
        Near(-15.0 * 4 / 125 * 15, load.BetaPerCov, 1e-4);
    }

    [Theory]
    [InlineData("R", "mean", 150)]
    [InlineData("S", "sd", 24)]
    [InlineData("Q", "mean", 10)]
    [InlineData("Q", "sd", 5)]
    public void The_change_of_beta_is_what_running_again_gives(string variable, string parameter, double value)
    {
        const string Text = """
            format: 1
            variables: {R: {dist: lognormal, mean: 150, sd: 30}, S: {dist: lognormal, mean: 40, sd: 24}, Q: {dist: gumbel, mean: 10, sd: 5, renews: 1}}
            correlations: [[R, S, 0.6]]
            limit_states: {g: {formula: R - S - Q}}
            time: {horizon: 10}
            """;
        double BetaAt(double changed) =>
            Parse(Text, $"variables.{variable}.{parameter}={changed}").Cases[0].Last(Method.Form).Beta.Value;
        Sensitivity row = Parse(Text)
            .Cases[0]
            .Analyse(Method.Form)[0]
            .Sensitivities.Last(candidate => candidate.Variable == variable);
        Near(
            (BetaAt(1.01 * value) - BetaAt(0.99 * value)) / (0.02 * value),
            parameter == "mean" ? row.BetaPerMean : row.BetaPerSd,
            0.01
        );
    }

    [Fact]
    public void The_design_value_of_a_renewing_load_closes_the_margin()
    {
        var rows = Formulas(
                "R: {dist: lognormal, mean: 30, sd: 3}, Q: {dist: gumbel, mean: 12, sd: 2, renews: 1}",
                "R - Q",
                "time: {horizon: 50}"
            )
            .Analyse(Method.Form)[0]
            .Sensitivities.Where(row => row.Year == 50)
            .ToDictionary(row => row.Variable);
        Near(rows["R"].DesignValue, rows["Q"].DesignValue, 1e-9);
        Assert.True(rows["R"].Alpha > 0 && rows["Q"].Alpha < 0);
    }

    [Theory]
    [InlineData("taylor", 40.0, 196.0)]
    [InlineData("point_estimates", 44.0, 196.0)]
    [InlineData("sampled", 44.0, 228.0)]
    public void Fosm_has_the_moments_of_its_method(string moments, double mean, double variance)
    {
        // x² − S with x ~ N(3, 2): the exact mean is 9 + 4, and the exact variance 4·9·4 + 2·16.
        Estimate estimate = Formulas(
                "x: {dist: normal, mean: 3, sd: 2}, S: {dist: gumbel, mean: -31, sd: 7.2111026}",
                "x^2 - S",
                $"analysis: {{moments: {moments}}}"
            )
            .Last(Method.Fosm);
        Near(mean / Math.Sqrt(variance), estimate.Beta, moments == "sampled" ? 0.01 : 1e-6);
    }

    [Fact]
    public void A_prediction_error_widens_the_resistance()
    {
        const string Text = """
            format: 1
            variables: {R: {dist: lognormal, mean: 100, sd: 8}, S: {dist: gumbel, mean: 50, sd: 10}}
            limit_states: {g: {formula: R - S, resistance: R, prediction_error: 10%}}
            analysis: {moments: sampled}
            """;
        Near(50 / Math.Sqrt(64 + 100 + 100), Parse(Text).Cases[0].Last(Method.Fosm).Beta, 0.01);
    }

    [Fact]
    public void Fosm_takes_the_moments_of_the_largest_load()
    {
        double largestMean = 12 + (2 * Math.Sqrt(6) / Math.PI * Math.Log(50));
        Estimate estimate = Formulas(
                "R: {dist: lognormal, mean: 30, sd: 3}, Q: {dist: gumbel, mean: 12, sd: 2, renews: 1}",
                "R - Q",
                "time: {horizon: 50}"
            )
            .Last(Method.Fosm);
        Near((30 - largestMean) / Math.Sqrt(13), estimate.Beta, 1e-4);
    }
}
