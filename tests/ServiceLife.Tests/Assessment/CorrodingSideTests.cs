namespace ServiceLife.Tests;

/// <summary>Corrosion that the usual drivers do not bring about, and margins that jump when it comes.</summary>
public class CorrodingSideTests
{
    /// <summary>By Tuutti's table nothing rusts below 70 % humidity.</summary>
    private const string MostlyDry = """
        format: 1
        beam:
          span: 8 m
          section: {shape: rectangle, width: 350 mm, height: 700 mm}
          cover: {dist: lognormal, mean: 12 mm, sd: 4 mm}
          concrete: {class: C20/25, water_cement_ratio: 0.6}
          bars: [{name: b, count: 24, diameter: 10 mm, rows: 3, row_spacing: 30 mm, grade: B500B, from_bottom: 27 mm}]
          stirrups: {diameter: 10 mm, spacing: 200 mm, grade: B500B}
        exposure: {class: XC3, relative_humidity: {dist: normal, mean: 65, sd: 8}, corrosion: {model: tuutti}}
        loads:
          permanent: {dist: normal, mean: 16 kN/m, cov: 8%}
          imposed: {dist: gumbel, mean: 12 kN/m, cov: 20%, renews: 1 yr}
        time: {horizon: 100}
        limit_states: {flexure: {}}
        """;

    private const string SaltedInFatigue = """
        format: 1
        beam:
          span: 8 m
          section: {shape: rectangle, width: 350 mm, height: 700 mm}
          cover: {dist: lognormal, mean: 50 mm, sd: 8 mm}
          concrete: {class: C35/45, cement: CEM I 42.5 R + fly ash, water_cement_ratio: 0.45}
          bars: [{name: b, count: 4, diameter: 25 mm, grade: B500B, from_bottom: 73 mm}]
          stirrups: {diameter: 10 mm, spacing: 200 mm, grade: B500B}
        exposure: {class: XC1, temperature: 10, zones: [{name: z, class: XD3, along: [0.5 m, 1.5 m]}]}
        loads:
          permanent: {dist: normal, mean: 18 kN/m, cov: 8%}
          imposed: {dist: gumbel, mean: 12 kN/m, cov: 20%, renews: 1 yr}
        time: {horizon: 50}
        limit_states: {fatigue_damage: {cycles: 100000, load: 10 kN/m}}
        """;

    /// <summary>Crude Monte Carlo gives 1.27e-4 with an error of 11 %, and the dry beam alone 100 times less.</summary>
    [Theory]
    [InlineData(Method.Auto, 0.05)]
    [InlineData(Method.Form, 0.15)]
    public void Steel_that_rusts_only_at_a_rare_humidity_is_found(Method method, double error)
    {
        Estimate found = Parse(MostlyDry).Cases[0].Last(method);

        Assert.Equal(EstimateStatus.Ok, found.Status);
        Near(1.27e-4, found.Pf.Value, 2.5 * double.Hypot(0.11, error));
    }

    [Theory]
    [InlineData("exposure.relative_humidity.mean=65", "exposure.relative_humidity", 1)]
    [InlineData("exposure.relative_humidity={dist: normal, mean: 98, sd: 2}", "exposure.relative_humidity", -1)]
    [InlineData("exposure.relative_humidity={dist: normal, mean: 88, sd: 0.2}", "exposure.relative_humidity", 0)]
    [InlineData(
        "exposure.carbonation.curing_exponent={dist: normal, mean: -0.5, sd: 0.6}",
        "exposure.carbonation.curing_exponent",
        -1
    )]
    public void The_search_starts_on_the_side_that_does_harm(string setting, string variable, int side)
    {
        RandomBeam beam = Parse(MostlyDry, setting, "beam.concrete.curing=1 d").Cases[0].Beam;
        int index = Array.FindIndex(beam.Variables, input => input.Variable.Name == variable);

        Assert.True(index >= 0);
        Assert.Equal(side, Math.Sign(beam.CorrodingStart.GetValueOrDefault(index)));
    }

    [Fact]
    public void A_point_at_a_jump_is_not_taken_for_the_design_point_of_earlier_years()
    {
        LimitStateResult sampled = Parse(SaltedInFatigue).Cases[0].Analyse(Method.Auto)[0];

        Assert.All(sampled.Estimates.Where(estimate => estimate.Year >= 5), estimate =>
            Assert.Equal(estimate.Beta.Value, estimate.FormBeta.Value, 0.3)
        );
    }
}
