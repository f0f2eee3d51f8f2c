using ServiceLife.Reporting;
using ServiceLife.Studies;

namespace ServiceLife.Tests;

public class DesignTests
{
    private const string Yearly = """
        format: 1
        variables: {R: {dist: normal, mean: 3, sd: 0}, S: {dist: normal, mean: 0, sd: 1, renews: 1}}
        limit_states: {g: {formula: R - S, target_beta: 2}}
        time: {horizon: 60}
        cost: {construction: 10, damage: 990, discount_rate: 4%}
        """;

    private static readonly double Rate = -Math.Log(1 - Tail(3));

    [Theory]
    [InlineData(0.1, 2.9867, 2.20932)]
    [InlineData(0.01, 3.5884, 1.73116)]
    [InlineData(0.001, 4.2356, 1.67422)]
    public async Task The_renewal_optimum_is_that_of_the_closed_form(double price, double best, double cost)
    {
        Study study = await Search(
            Scenario.Load(
                Shipped("decisions/renewal-model.yaml"),
                [$"cost.construction=1 + {price} * variables.R.mean", "cost.damage=3", "cost.discount_rate=3%"],
                new AnalysisOptions { Method = Method.Form }
            )
        );
        CostRow optimum = study.Costs.Rows.Single(row => row.IsOptimal == true);
        Near(best, optimum.Case.Swept[^1].Number, 0.002);
        Near(cost, optimum.Total, 1e-5);
    }

    /// <summary>Six bars of 25 mm are the most that fit in the web.</summary>
    [Fact]
    public async Task A_search_passes_over_steel_that_does_not_fit()
    {
        Scenario Ranging(int from) =>
            Scenario.Parse(
                PlainBeam.Text,
                "test.yaml",
                [$"design={{goal: meet_targets, vary: {{beam.bars.bottom.count: {{from: {from}, to: 11}}}}}}"],
                new AnalysisOptions { Method = Method.Form }
            );
        Study study = await Search(Ranging(2));
        Assert.All(study.Scenario.Cases, item => Assert.InRange(item.Swept[^1].Number.Value, 2, 6));
        Assert.Contains(study.Scenario.Cases, item => item.Swept[^1].Number == 4);
        Assert.Contains("side by side", Assert.Throws<InputException>(() => Ranging(9)).Message);
    }

    [Fact]
    public void A_constant_rate_has_its_discounted_closed_forms()
    {
        Near(990 * Rate / (Rate + 0.04) * (1 - Math.Exp(-60 * (Rate + 0.04))), Row().Risk, 1e-3);
        Near(990 * Rate / (Rate + 0.04) * (1 - Math.Exp(-40 * (Rate + 0.04))), Row("time.age=20").Risk, 1e-3);
        Near(
            10 + (15 * 0.02 / 0.04) + (1000 * Rate / 0.04),
            Row("cost.model=renewal", "cost.obsolescence=2%", "cost.demolition=5").Total,
            1e-3
        );
    }

    [Fact]
    public void An_ageing_structure_is_rebuilt_as_a_simulation_of_its_generations_says()
    {
        var random = new Random(1);
        double Generations()
        {
            (double cost, int age) = (0, 0);
            for (int year = 1; year <= 200; year++)
            {
                bool fails = random.NextDouble() < Tail(3 - (0.08 * ++age));
                (cost, age) = fails ? (cost + (1000 * Math.Exp(-0.04 * (year - 0.5))), 0) : (cost, age);
            }

            return cost;
        }

        Near(
            Enumerable.Range(0, 10_000).Average(_ => Generations()),
            Row("cost.model=renewal", "limit_states.g.formula=R - 0.08 * t - S", "time.report=all").Risk,
            0.03
        );
    }

    [Fact]
    public void Quantities_and_interventions_are_priced()
    {
        CaseCosts costs = Parse(
            PlainBeam.Text,
            "time.age=2",
            "strategy.actions=[{type: cover_replacement, age: 7, cost: 100 * formwork_area}]",
            "cost={construction: 1000 * concrete_volume + bar_mass, damage: 1, discount_rate: 4%}"
        )
            .Cases[0]
            .Costs;
        Near(990 + (7850 * 6 * 1473e-6), costs.Construction, 1e-9);
        Near(100 * 6 * 1.7 * Math.Exp(-0.2), costs.Spending(2, []).Single(flow => flow.IsWork).PresentValue, 1e-9);
    }

    [Fact]
    public async Task Two_parameters_and_a_safety_floor_give_the_best_of_a_full_scan()
    {
        const string Text = """
            format: 1
            variables: {A: {dist: normal, mean: 1, sd: 0}, B: {dist: normal, mean: 1, sd: 0}, S: {dist: normal, mean: 0, sd: 1}}
            limit_states: {g: {formula: sqrt(A * B) - S}}
            cost: {construction: variables.A + 3 * variables.B, damage: 500, least_beta: 3.2}
            design: {goal: least_cost, vary: {variables.A.mean: {from: 1, to: 12, step: 0.25}, variables.B.mean: {from: 1, to: 6, step: 1}}}
            """;
        Study study = await Search(Scenario.Parse(Text, "test.yaml", [], new AnalysisOptions { Method = Method.Form }));
        double least = (
            from a in Enumerable.Range(4, 45)
            from b in Enumerable.Range(1, 6)
            where a * b / 4.0 >= 3.2 * 3.2
            select (a / 4.0) + (3 * b) + (500 * Tail(Math.Sqrt(a * b / 4.0)))
        ).Min();
        Near(least, study.Costs.Rows.Single(row => row.IsOptimal == true).Total, 1e-6);
        Assert.Contains(study.Remarks, remark => remark.Text.Contains("least beta sets the optimum"));
        Assert.True(study.Cases.Count < 90);
    }

    [Theory]
    [InlineData("variables.R.mean: {from: 1, to: 6, step: 0.01}", TargetOutcome.Found, 3.37)]
    [InlineData("variables.S.mean: {from: -3, to: 2, step: 0.01}", TargetOutcome.Found, -0.37)]
    [InlineData("variables.R.mean: {from: 1, to: 3}", TargetOutcome.NoneInRange, 0)]
    [InlineData("variables.R.mean: {from: 4, to: 6}", TargetOutcome.WholeRange, 0)]
    [Long]
    internal async Task A_search_finds_where_the_target_is_just_met(string range, TargetOutcome outcome, double value)
    {
        // Sixty independent years reach β = 2 at a margin of 3.3642.
        Near(Tail(2), 1 - Math.Pow(1 - Tail(3.3642), 60), 0.002);
        TargetSearch search = (
            await Search(Parse(Yearly, $"design={{goal: meet_targets, vary: {{{range}}}}}"))
        ).TargetSearches.Single();
        Assert.Equal(outcome, search.Choice.Outcome);
        Assert.Equal(
            value,
            outcome == TargetOutcome.Found ? search.Tried[search.Choice.Good].Definition.Swept[0].Number.Value : 0,
            1e-9
        );
    }

    [Fact]
    public async Task A_solved_beam_run_forward_meets_its_target_and_a_lighter_one_does_not()
    {
        Study study = await Search(
            Parse(
                PlainBeam.Text,
                "design={goal: meet_targets, vary: {beam.section.height: {from: 500 mm, to: 900 mm, step: 20 mm}}}"
            )
        );
        double height = study
            .TargetSearches[0]
            .Tried[study.TargetSearches[0].Choice.Good]
            .Definition
            .Swept[0]
            .Number
            .Value;
        Assert.True(Parse(PlainBeam.Text, $"beam.section.height={height}").Cases[0].Last(seed: 7).Beta >= 3.8);
        Assert.True(Parse(PlainBeam.Text, $"beam.section.height={height - 20}").Cases[0].Last(seed: 7).Beta < 3.8);
    }

    [Theory]
    [InlineData("{goal: meet_targets, vary: {loads.imposed.mean: {from: 10, to: 50}}}", "would change the beam's past")]
    [InlineData("{goal: least_cost, vary: {beam.span: {from: 4, to: 8}}}", "needs a cost block")]
    [InlineData("{goal: meet_targets, vary: {beam.span: {from: 4 m, to: 8000 mm}}}", "the same unit")]
    [InlineData("{goal: meet_targets, vary: {time.age: {from: 1, to: 5}}}", "also swept or set")]
    public void A_search_that_would_mislead_is_refused(string design, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Parse(PlainBeam.Text, "time.age=2", $"design={design}")).Message
        );

    private static Task<Study> Search(Scenario scenario) =>
        DesignRun.RunAsync(scenario, scenario.Source.Design, cases =>
            Task.FromResult<CaseResult[]>([.. cases.Select(item => CaseOrder.Read(item.Order).Run())])
        );

    private static CostRow Row(params string[] settings)
    {
        CaseDefinition definition = Parse(Yearly, settings).Cases[0];
        return CostRow.Of(
            definition,
            definition.Costs,
            (definition with { Options = definition.Options with { Method = Method.Form } }).Run()
        );
    }
}
