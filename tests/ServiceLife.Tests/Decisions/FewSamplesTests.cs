namespace ServiceLife.Tests;

/// <summary>
/// What is said when few failures, or none, were sampled. With 1,000 samples and none, Pf is below 3.0e-3 at 95 %.
/// </summary>
public sealed class FewSamplesTests : InFolder
{
    private const string Yearly = """
        variables: {R: {dist: normal, mean: 9, sd: 0}, S: {dist: normal, mean: 0, sd: 1, renews: 1}}
        limit_states: {g: {formula: R - S, target_beta: 3.5}}
        analysis: {max_samples: 1000, target_cov: 0}
        """;

    private const string Existing = "time: {age: 20, ahead: 30}\ncost: {damage: 1000, discount_rate: 3%}";

    private static readonly double Bound = 1 - Math.Pow(0.05, 1.0 / 1000);

    [Fact]
    public async Task A_bound_on_an_existing_structure_has_its_price_and_fails_no_floor()
    {
        await Sample(Existing, "cost.least_beta=4");
        Row row = Csv(At("out", "cost.csv")).Single();
        Near(1000 * Bound, row["risk"], 0.01);
        Assert.Equal(("bound", "", ""), (row.Text("status"), row.Text("meets_least_beta"), row.Text("optimal")));
    }

    [Fact]
    public async Task Failures_that_all_lie_ahead_all_have_their_price()
    {
        // It fails in year 21 or never, in about one life of 300.
        await Sample(Existing, "limit_states.g.formula=if(t == 21, 2.7, R) - S");
        Row row = Csv(At("out", "cost.csv")).Single();
        Assert.NotEqual("bound", row.Text("status"));
        Near(1000 * row["pf"] * Math.Exp(-0.015), row["risk"], 1e-9);
    }

    [Theory]
    [InlineData(1e6, "", "")]
    [InlineData(10, "true", "false")]
    public async Task Bounds_give_an_optimum_only_if_they_leave_no_room_for_another(
        double damage,
        string first,
        string second
    )
    {
        await Sample(
            $"time: {{horizon: 30}}\ncost: {{construction: variables.R.mean, damage: {damage}}}\nsweep: "
                + $"{{variables.R.mean: [8, 9]}}"
        );
        Assert.Equal([first, second], Csv(At("out", "cost.csv")).Select(row => row.Text("optimal")));
    }

    [Fact]
    public async Task A_sure_miss_in_an_unknown_year_is_a_miss_and_less_safe_than_a_bound()
    {
        await Sample(
            "time: {horizon: 30}\nsweep: {variables.R.mean: [99, 9]}",
            "limit_states.g.formula=if(t < 20, R, R - 9) - S"
        );
        Assert.Equal(
            ("unresolved", 19),
            Csv(At("out", "service-life.csv"))
                .Select(row => (row.Text("status"), row.Text("life_years_high") is "" ? 0 : row["life_years_high"]))
                .Last()
        );
        Assert.Matches(
            "(?s)the least safe case: mean R 9.*missed in 1; in 1 that is not known.*is missed by age 20;",
            File.ReadAllText(At("out", "report.html"))
        );
    }

    [Fact]
    public async Task An_estimate_is_less_safe_than_a_bound_that_lies_above_it()
    {
        await Sample(
            "sweep: {variables.R.mean: [9, 3.1]}",
            "variables.S={dist: normal, mean: 0, sd: 1}",
            "analysis.max_samples=2000"
        );
        Row[] rows = [.. Csv(At("out", "reliability.csv"))];
        Assert.InRange(rows[1]["pf"], 1e-4, rows[0]["pf"] * 0.99);
        Assert.Contains("the least safe case: mean R 3.1", File.ReadAllText(At("out", "report.html")));
    }

    [Fact]
    public async Task A_target_that_is_met_by_less_than_the_error_says_so()
    {
        // Pf is about 0.02 with an error of 22 %, and the target allows a tenth more than was sampled.
        await Sample("time: {horizon: 30}", "variables.R.mean=3.21");
        double target = StandardNormal.Beta(1.1 * Csv(At("out", "reliability.csv"))[^1]["pf"]);
        (_, string error) = await Sample(
            "time: {horizon: 30}",
            "variables.R.mean=3.21",
            FormattableString.Invariant($"limit_states.g.target_beta={target}")
        );
        Assert.Equal("beyond_horizon", Csv(At("out", "service-life.csv")).Single().Text("status"));
        Assert.Contains("only within sampling error", error);
        Assert.Contains("within sampling error, perhaps only until age", File.ReadAllText(At("out", "report.html")));
    }

    [Fact]
    public async Task An_inventory_names_the_rows_that_it_cannot_rank_and_what_bounds_could_add()
    {
        File.WriteAllText(At("list.csv"), "id,R,n\nsound,99,100\nweak,9,1\n");
        (string output, _) = await Sample(
            $"{Existing}\nportfolio: {{file: list.csv, id: id, count: n, columns: {{r: R}}, set: "
                + $"{{variables.R.mean: r}}}}",
            "limit_states.g.formula=if(t < 40, R, R - 20) - S"
        );
        Assert.Matches(
            @"over that time: 1\. .* could add up to 0\.3\. Not ranked, for want of a life: weak, Pf 1\.00e0.*; sound, Pf < 3",
            output
        );
        Assert.Contains(
            "Beams that have missed a target, leaving out 2 rows",
            File.ReadAllText(At("out", "charts", "below-target.svg"))
        );
    }

    [Fact]
    public async Task An_inventory_marks_a_life_that_rests_on_few_failures()
    {
        // About 3 of 1,000 fail in year 21 and as many in year 31, and the target allows just less than both.
        File.WriteAllText(At("list.csv"), "R\n9\n");
        const string Formula = "limit_states.g.formula=if(t == 21, 2.8, if(t == 31, 2.8, R)) - S";
        await Sample(Existing, Formula);
        double target = StandardNormal.Beta(0.99 * Csv(At("out", "cost.csv")).Single()["pf"]);
        (string output, _) = await Sample(
            $"{Existing}\nportfolio: {{file: list.csv, columns: {{r: R}}, set: {{variables.R.mean: r}}}}",
            Formula,
            FormattableString.Invariant($"limit_states.g.target_beta={target}")
        );
        Assert.Contains("about 10 yr", output);
    }

    private async Task<(string Output, string Error)> Sample(string more, params string[] settings)
    {
        (int code, string output, string error) = await Run([
            "run",
            Write($"{Yearly}\n{more}"),
            "--method",
            "monte-carlo",
            "--out",
            At("out"),
            .. settings.SelectMany(setting => new[] { "--set", setting }),
        ]);
        Assert.True(code == 0, error);
        return (output, error);
    }
}
