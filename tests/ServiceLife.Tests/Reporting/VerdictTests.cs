using ServiceLife.Reporting;

namespace ServiceLife.Tests;

/// <summary>The opening words, where a short answer could mislead.</summary>
public class VerdictTests
{
    private const string Margins =
        "format: 1\nvariables: {S: {dist: normal, mean: 0, sd: 1, renews: 1}, r: 4}\ntime: {horizon: "
        + "10}\nlimit_states: ";

    [Fact]
    public void Corrosion_that_began_long_ago_hides_neither_collapse_nor_the_case_nearest_to_it()
    {
        string words = Words(
            PlainBeam.Text,
            Method.Auto,
            "beam.cover={dist: lognormal, mean: 12, sd: 4}",
            "exposure.class=XC3",
            "time={built: 1950, assessed: 2020, ahead: 30}",
            "limit_states.depassivation={}",
            "limit_states.flexure.target_beta=2.5",
            "sweep={loads.imposed.mean: [20, 40]}"
        );
        Assert.Contains("the least safe case: mean imposed load 40 kN/m", words);
        Assert.Matches(@"the start of corrosion is already missed, and was last met in 19\d\d", words);
        Assert.Matches(@"bending is met for \d+ more years?, until 20", words);
        Assert.Contains(
            "bending is met in 1 of them, and missed in 1. The target for the start of corrosion is met in 0",
            words
        );
    }

    [Fact]
    public void A_limit_state_with_no_target_is_still_told() =>
        Assert.Contains(
            $"(b) by age 10 is {100 * (1 - Math.Pow(1 - Tail(2), 10)):0.#} %",
            Words(Margins + "{a: {formula: 5 - S, target_beta: 3}, b: {formula: 2 - S}}")
        );

    [Fact]
    public void A_bound_is_neither_a_missed_target_nor_a_price()
    {
        string words = Words(
            Margins + "{a: {formula: r + 3 - S, target_beta: 5}}",
            Method.MonteCarlo,
            "analysis.max_samples=1000",
            "cost={construction: variables.r, damage: 1e6}",
            "sweep={variables.r: [4, 5000]}"
        );
        Assert.Contains("in 2 that is not known", words);
        Assert.Contains("is below 1 in 330,", words);
        Assert.Contains("least cost is < 3,000,", words);
    }

    [Fact]
    public void An_annual_target_stands_beside_the_annual_beta()
    {
        Outcome outcome = Of(Margins + "{a: {formula: r - S, target_beta: 3.7, target_period: annual}}", Method.Auto)
            .Cases[0]
            .Outcomes[0];
        Assert.Equal(("4.00 a year", true), (outcome.BetaForTarget, outcome.MeetsTarget));
    }

    [Fact]
    public void The_hand_check_finds_a_cantilever_s_root()
    {
        CaseDefinition beam = Parse(
            PlainBeam.Text,
            "beam.span=2",
            "beam.ends={left: fixed, right: free}",
            "beam.bars.bottom.from_bottom=500"
        ).Cases[0];
        var figures = new HandCheck(beam.Beam, beam.Space()).Figures.ToDictionary(
            figure => figure.Name,
            figure => figure.Value
        );
        Near(-(35 + 4.125) * 2 * 2 / 2, figures["its moment of all loads in year 1"], 1e-9);
        Near(4 * figures["utilisation in year 1"], figures["its utilisation in year 1"], 1e-6);
    }

    private static Study Of(string text, Method method, params string[] settings)
    {
        Scenario scenario = Scenario.Parse(text, "test.yaml", settings, new AnalysisOptions { Method = method });
        return new Study(scenario, [.. scenario.Cases.Select(PlainBeam.Run)]);
    }

    private static string Words(string text, Method method = Method.Auto, params string[] settings) =>
        Of(text, method, settings) is var study
            ? string.Join('\n', KeyFacts.Of(study).Concat(Details.Of(study)).Select(pair => pair.Answer))
            : "";
}
