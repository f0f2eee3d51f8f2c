using ServiceLife.Reporting;
using ServiceLife.Studies;

namespace ServiceLife.Tests;

/// <summary>
/// A search in which some cases give no number. β is 10.5 − x, so the target of 3 is met up to x = 7.
/// </summary>
public class UnknownVerdictTests
{
    private const string Text = """
        format: 1
        variables: {R: {dist: normal, mean: 10.5, sd: 1}, x: 0}
        limit_states: {g: {formula: R - x, target_beta: 3}}
        design: {goal: meet_targets, vary: {variables.x: {from: 0, to: 16, step: 1}}}
        """;

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(0, 4, 12, 16)]
    [InlineData(9, 10, 11, 12, 13, 14, 15, 16)]
    public async Task Failures_away_from_the_limit_do_not_move_it(params int[] failing)
    {
        Study study = await Search(failing);
        Assert.Matches(
            @"^The greatest x that meets every target is 7; 8 misses the target for g\.$",
            DecisionWords.Of(study).Single()
        );
        Assert.Equal(7, study.TargetSearches[0].Chosen.Definition.Swept[^1].Number);
    }

    [Theory]
    [InlineData("between 6 and 8 have no verdict", 7)]
    [InlineData("between 7 and 9 have no verdict", 8)]
    [InlineData("no verdict for 5 of the 5 values", 0, 4, 8, 12, 16)]
    [InlineData("no verdict for 3 of the", 8, 9, 10, 11, 12, 13, 14, 15, 16)]
    public async Task Failures_at_the_limit_leave_no_answer(string sentence, params int[] failing)
    {
        Study study = await Search(failing);
        Assert.Matches($"^There is no answer, .*{sentence}(?!.*target_cov)", DecisionWords.Of(study).Single());
        Assert.All(DecisionTables.Of(study).Single(table => table.Name == "design").Rows.Zip(study.Cases), pair =>
        {
            int x = (int)pair.Second.Definition.Swept[^1].Number;
            Assert.Equal(
                failing.Contains(x) ? [null, "", false] : new object[] { x <= 7, x <= 7 ? "" : "g", false },
                pair.First.Skip(1)
            );
        });
    }

    private static Task<Study> Search(int[] failing)
    {
        Scenario scenario = Scenario.Parse(Text, "search", [], new AnalysisOptions { Method = Method.Form });
        CaseResult Compute(CaseDefinition definition) =>
            failing.Contains((int)definition.Swept[^1].Number)
                ? CaseResult.Failed(definition, "it ran past the time limit")
                : new CaseResult { LimitStates = [.. definition.Analyse(Method.Form)] };
        return DesignRun.RunAsync(scenario, scenario.Source.Design, cases =>
            Task.FromResult(cases.Select(item => Compute(item.Definition)).ToArray())
        );
    }
}
