namespace ServiceLife.Tests;

/// <summary>
/// By hand the plain beam takes about 100 kN of shear without stirrups, and its loads give 98 kN; with these it takes
/// 640 kN.
/// </summary>
public sealed class UnlistedCollapseTests : InFolder
{
    private const string Stirrups = "beam.stirrups={diameter: 12, spacing: 150, grade: B500B}";

    [Theory]
    [InlineData("shear", "name=no stirrups")]
    [InlineData("shear", "time.age=4", "loads.imposed.mean=25")]
    [InlineData("shear", "strategy.actions=[{type: replacement, age: 4}]")]
    [InlineData("shear", "beam.stirrups={diameter: 20, spacing: 600, grade: B500B}")]
    [InlineData(
        "flexure",
        Stirrups,
        "limit_states={depassivation: {}}",
        "loads.imposed.mean=15",
        "loads.model_uncertainty=2"
    )]
    [InlineData("flexure", Stirrups, "limit_states={shear: {}}")]
    [InlineData("flexure", Stirrups, "limit_states={depassivation: {}}", "loads.imposed.mean=45")]
    public void A_less_safe_way_to_collapse_is_named(string state, params string[] settings) =>
        Assert.StartsWith(
            $"{state} is not among the limit states",
            Assert.Single(PlainBeam.Run(settings).Remarks, BeamRemarks.IsAboutUnlisted).Text
        );

    [Theory]
    [InlineData(Stirrups)]
    [InlineData("limit_states={flexure: {}, web: {type: shear}}")]
    public void One_that_is_safer_or_listed_is_not(string setting) =>
        Assert.DoesNotContain(PlainBeam.Run(setting).Remarks, BeamRemarks.IsAboutUnlisted);

    [Fact]
    public async Task The_terminal_and_the_report_say_so()
    {
        File.WriteAllText(At("beam.yaml"), PlainBeam.Text);
        (int code, _, string error) = await Run("run", At("beam.yaml"), "--quiet", "--out", At("out"));
        Assert.Equal(0, code);
        Assert.Contains("shear is not among the limit states", error);
        Assert.Contains("Not checked", File.ReadAllText(At("out", "report.html")));
    }
}
