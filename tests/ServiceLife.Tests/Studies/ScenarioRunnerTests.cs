using System.Globalization;
using ServiceLife.Studies;

namespace ServiceLife.Tests;

public sealed class ScenarioRunnerTests : InFolder
{
    [Fact]
    public async Task The_library_writes_what_the_command_does_under_any_culture()
    {
        File.WriteAllText(At("beam.yaml"), PlainBeam.Text);
        const string Sweep = "sweep={loads.imposed.mean: [25.5, 35]}";
        Assert.Equal(
            0,
            (await Run("run", At("beam.yaml"), "--out", At("command"), "--set", Sweep, "--seed", "7")).Code
        );

        var german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = german;
        RunResults results = await ScenarioRunner.RunAsync(
            At("beam.yaml"),
            new() { Settings = [Sweep], Seed = 7 },
            TestContext.Current.CancellationToken
        );
        Assert.Empty(results.WriteTo(At("library")));
        Assert.Same(german, CultureInfo.CurrentCulture);
        Assert.All(["report.html", "results.json", "charts/pf-flexure.svg"], file =>
            Assert.Equal(File.ReadAllText(At("command", file)), File.ReadAllText(At("library", file)))
        );

        IReadOnlyDictionary<string, object> last = results.Table("reliability")[^1];
        Assert.Equal<object>(
            [2.0, 10.0, "ok", null],
            [last["case"], last["time_years"], last["status"], last["calendar_year"]]
        );
        Near(
            OverNormal(u => 1 - PlainBeam.Survives(10, year => PlainBeam.Capacity(u, year))),
            (double)last["pf"],
            0.08
        );
        Assert.Contains("service-life", Assert.Throws<ArgumentException>(() => results.Table("life")).Message);
    }

    [Fact]
    public async Task A_bad_scenario_throws_with_every_error()
    {
        string file = Write("variables: {a: {dist: normal, mean: 1, sd: x}}\nlimit_states: {g: {formula: b}}");
        var error = await Assert.ThrowsAsync<InvalidScenarioException>(() =>
            ScenarioRunner.RunAsync(file, null, TestContext.Current.CancellationToken)
        );
        Assert.Equal([$"{file}:2", $"{file}:3"], error.Errors.Select(text => text.Split(": ")[0]));
    }
}
