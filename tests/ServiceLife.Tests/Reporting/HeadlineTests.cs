using System.Net;
using ServiceLife.Reporting;

namespace ServiceLife.Tests;

/// <summary>With a yearly Pf of Φ(−4), a target of β = 3 holds for 42 years; with Φ(−3.7), for 12.</summary>
public sealed class HeadlineTests : InFolder
{
    private const string Yearly = """
        variables: {r: 4, S: {dist: normal, mean: 0, sd: 1, renews: 1}}
        limit_states: {g: {formula: r - S, target_beta: 3}}
        time: {horizon: 100}
        """;

    [Theory]
    [InlineData("Meets the target for g for 42 years")]
    [InlineData("Meets the target for g until 2068, 42 more years", "time={built: 1990, assessed: 2026, ahead: 60}")]
    [InlineData("Meets the target for g for at least 30 years", "time.horizon=30")]
    [InlineData("Misses the target for g from the first year on", "variables.r=2")]
    [InlineData(
        "Meets the target for g for 12 to over 100 years, depending on the r",
        "sweep={variables.r: [3.7, 4, 5]}"
    )]
    [InlineData("The chance of failure (g) by age 100 is 1 in 320", "limit_states={g: {formula: r - S}}")]
    [InlineData(
        "Every target is met if the r is at least 4.2",
        "design={goal: meet_targets, vary: {variables.r: {from: 3, to: 5, step: 0.1}}}"
    )]
    [InlineData(
        "Every target is met if the r is from 4.5 to 6",
        "limit_states.h={formula: 10.4 - r - S, target_beta: 3}",
        "design={goal: meet_targets, vary: {variables.r: {from: 3, to: 7, step: 0.5}}}"
    )]
    [InlineData(
        "The r that meets every target differs, depending on the k",
        "variables={r: 4, k: 1, S: {dist: normal, mean: 0, sd: 1, renews: 1}}",
        "limit_states.g.formula=4 + k * (r - 4) - S",
        "sweep={variables.k: [1, -1]}",
        "design={goal: meet_targets, vary: {variables.r: {from: 3, to: 5, step: 0.5}}}"
    )]
    [InlineData(
        "Every target is met if the r is at least 4.5, at mean S 0; in 1 of the 2 settings no r that was tried meets every target",
        "sweep={variables.S.mean: [0, 2]}",
        "design={goal: meet_targets, vary: {variables.r: {from: 3, to: 5, step: 0.5}}}"
    )]
    [InlineData(
        "Meets the target for g for over 10 to 42 years, depending on the horizon",
        "sweep={time.horizon: [10, 100]}"
    )]
    [InlineData(
        "Every target is met if the r is at least 4.5. But the life-safety minimum under 'cost' is missed.",
        "cost={construction: variables.r, damage: 1, least_beta: 4.5}",
        "design={goal: meet_targets, vary: {variables.r: {from: 3, to: 6, step: 0.5}}}"
    )]
    [InlineData(
        "Meets the target for g for 42 years. But h has no target, and its chance is 90 %.",
        "limit_states.h={formula: 2 - S}"
    )]
    [InlineData(
        "Meets the target for g for at least 5 more years. But by the model it has probably failed already, so check the inputs.",
        "variables={r: {dist: normal, mean: -1, sd: 1}}",
        "limit_states.g.formula=r",
        "time={age: 5, ahead: 5}"
    )]
    [InlineData(
        "r 5 costs least",
        "sweep={variables.r: [4, 5, 6]}",
        "cost={construction: 100 * variables.r, damage: 1e6}"
    )]
    [InlineData(
        "r 4 costs least. But the target for g is missed after 42 years.",
        "sweep={variables.r: [3, 4, 5]}",
        "cost={construction: 100 * variables.r, damage: 1e4}"
    )]
    public async Task The_terminal_ends_with_the_answer_with_which_the_report_opens(
        string headline,
        params string[] settings
    )
    {
        (int code, string output, string error) = await Run([
            "run",
            Write(Yearly),
            "--out",
            At("out"),
            "--method",
            "form",
            .. settings.SelectMany(setting => new[] { "--set", setting }),
        ]);
        Assert.True(code == 0, error);
        Assert.Equal(headline, output.TrimEnd().Split('\n')[^1]);
        string page = WebUtility.HtmlDecode(File.ReadAllText(At("out", "report.html"))).Replace("<small>", "");
        Assert.Contains($"class=\"headline\">{headline}<", page);
    }

    [Fact]
    public void A_portfolio_names_the_first_row_that_is_unsafe_and_what_it_leaves_out()
    {
        HoldingResult Row(string id, int years, int? safe) =>
            new(new(1, id, 1))
            {
                Status = LifeStatus.Ok,
                RemainingYears = years,
                YearsSafeFromCollapse = safe,
                Uncounted = [new("shear")],
            };
        Assert.Equal(
            ["b is the first to miss a target for collapse, after 5 years", "shear is left out"],
            Reservations.Of([Row("a", 0, null), Row("b", 5, 5)])
        );
    }

    [Fact]
    public void A_sweep_without_time_speaks_of_one_limit_state_and_counts_its_misses()
    {
        Scenario scenario = Parse(
            """
            format: 1
            variables: {r: 2, S: {dist: normal, mean: 0, sd: 1}}
            limit_states: {a: {formula: r - S, target_beta: 3.8}, b: {formula: 1.6 - S, target_beta: 1.5}}
            sweep: {variables.r: [2, 4]}
            analysis: {target_cov: 0.003}
            """
        );
        Assert.Equal(
            "The chance of failure (a) is from 1 in 32,000 to 1 in 44, depending on the r. But the target for a is missed in 1 of the 2 cases.",
            $"{Headline.Of(new Study(scenario, [.. scenario.Cases.Select(PlainBeam.Run)]))}"
        );
    }

    [Fact]
    public void No_choice_is_made_on_the_cases_that_ignore_the_inspections()
    {
        Scenario scenario = Parse(
            PlainBeam.Text,
            "beam.cover={dist: lognormal, mean: 30, sd: 5}",
            "time={age: 5, ahead: 5}",
            "inspections=[{type: cover, values: [28, 30]}]",
            "cost={construction: beam.section.height, damage: 1e4}",
            "sweep={beam.section.height: [550, 600]}"
        );
        var study = new Study(scenario, [.. scenario.Cases.Select(PlainBeam.Run)]);
        Assert.True(Assert.Single(study.Optima).Case.IsInspected);
        Assert.True(study.Verdict.Case.IsInspected);
    }

    [Fact]
    public async Task A_blind_method_is_named_in_the_headline() =>
        Assert.EndsWith(
            "But the method that was used may be far off.",
            (await Run("run", Write(Yearly), "--out", At("out"), "--method", "fosm")).Output.TrimEnd()
        );

    [Theory]
    [InlineData(1234567, "EUR", "1,230,000 EUR")]
    [InlineData(1234.5, "£", "£1,230")]
    [InlineData(1.2345, "", "1.23")]
    public void Money_has_its_currency_and_three_digits(double amount, string currency, string text) =>
        Assert.Equal(text, new Money(currency).Of(amount));

    [Fact]
    public void Curves_that_coincide_become_one_and_a_beta_axis_keeps_to_what_matters()
    {
        Series[] lines =
        [
            new("a", 0, [(1, 30), (2, 3)]),
            new("b", 1, [(1, 30), (2, 3.001)]),
            new("c", 2, [(1, 30), (2, 4)]),
        ];
        Chart chart = new Chart("", "", "", "", lines).OfBeta(3.8).Merged();
        Assert.Equal(["a; b", "c"], chart.Series.Select(series => series.Label));
        Assert.InRange(new ChartFrame(chart).Top, 6, 6.5);
    }
}
