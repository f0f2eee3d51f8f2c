namespace ServiceLife.Tests;

/// <summary>What users stored with a release opens in every later one.</summary>
public class ReleasedScenarioTests
{
    public static TheoryData<string> Files =>
        [
            .. Directory
                .GetFiles(Reference("released"), "*.yaml", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(Reference("released"), file)),
        ];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_released_scenario_opens(string file)
    {
        Scenario scenario = Scenario.Load(Reference($"released/{file}"), [], new AnalysisOptions());
        Assert.All(scenario.Cases, item => Assert.NotEmpty(item.Problem.LimitStates));
        Assert.All(scenario.Source.Portfolio?.Rows ?? [], row =>
            Assert.NotNull(scenario.ReadRow(scenario.Source.Portfolio, row).Definition.Beam)
        );
    }
}
