namespace ServiceLife.Tests;

/// <summary>Cash flows, options, and what a repair does to the total.</summary>
public class LifeCycleCostTests : InFolder
{
    /// <summary>One beam has 7.5 × 1.8 = 13.5 m² of surface.</summary>
    private const string Beam = """
        beam:
          span: 7.5 m
          section: {shape: rectangle, width: 300, height: 600}
          cover: {dist: lognormal, mean: 40, sd: 8}
          concrete: {class: C30/37, water_cement_ratio: 0.5}
          bars: [{count: 4, diameter: 25, grade: B500B, from_bottom: 53}]
        exposure: {class: XD3}
        loads: {imposed: {dist: gumbel, mean: 15, cov: 20%, renews: 1}}
        time: {built: 1974, assessed: 2026, ahead: 20}
        limit_states: {spalling: {}, flexure: no, shear: no}
        analysis: {elements: 4, population: 100}
        cost: {damage: 1000, discount_rate: 3%, count: 10}
        """;

    [Fact]
    public async Task Cash_flows_are_the_closed_forms_and_add_up_to_the_total()
    {
        await Results(
            """
            strategy:
              inspect: {every: 5, cost: 100}
              repair: {unit_cost: 30/ft2}
              actions:
                - {type: coating, year: 2020, every: 10, slows: 50%, lasts: 10, cost: 40/m2}
                - {type: cathodic_protection, year: 2036, lasts: 30, cost: 900, yearly_cost: 70}
            """
        );
        List<Row> flows = Csv(At("out", "cashflow.csv"));
        double Of(string item) => flows.Where(row => row.Text("item") == item).Sum(row => row["present_value"]);
        static double Annuity(double first, double step, int count) =>
            Math.Exp(-0.03 * first) * (1 - Math.Exp(-0.03 * step * count)) / (1 - Math.Exp(-0.03 * step));
        Near(100 * Annuity(1, 5, 4), Of("inspection"), 1e-9);
        Near(40 * 135 * Annuity(4, 10, 2), Of("coating"), 1e-9);
        Near(70 * Annuity(11, 1, 10), Of("running the cathodic_protection"), 1e-9);
        Near(Csv(At("out", "cost.csv"))[0]["total"], flows.Sum(row => row["present_value"]), 1e-9);

        Row patch = flows.First(row => row.Text("item") == "repair");
        double damaged = Csv(At("out", "condition.csv")).Single(row => row.Text("calendar_year") == "2027")["damaged"];
        Near(0.9 * 135 * damaged, patch["area_m2"], 0.05);
        Near(30 / 0.09290304 * patch["area_m2"], patch["cost"], 1e-9);
    }

    [Theory]
    [InlineData("spalling")]
    [InlineData("depassivation")]
    public async Task A_free_repair_never_raises_the_total(string state)
    {
        await Results(
            """
            sweep:
              strategy:
                - {name: nothing}
                - {name: replace, actions: [{type: replacement, year: 2026, cost: 0}]}
                - {name: replace later, actions: [{type: replacement, year: 2036, cost: 0}]}
                - {name: new cover, actions: [{type: cover_replacement, year: 2026, every: 8, cost: 0}]}
                - {name: patch, inspect: {every: 2, cost: 0}, repair: {unit_cost: 0}}
            """,
            $"limit_states={{{state}: {{}}, flexure: no, shear: no}}"
        );
        double[] totals = [.. Csv(At("out", "cost.csv")).Select(row => row["total"])];
        Assert.All(totals, total => Assert.InRange(total, 0, 1.05 * totals[0]));
        Assert.True(totals[1] < 0.7 * totals[0]);
    }

    /// <summary>All of it has spalled, so the damage comes in the years 1 and 11 from today.</summary>
    [Fact]
    public async Task Damage_that_is_left_alone_recurs()
    {
        await Results("", "exposure={class: XS3, chloride: {initial_content: 3%}, corrosion: {rate: 100}}");
        Near(1000 * (Math.Exp(-0.03 * 0.5) + Math.Exp(-0.03 * 10.5)), Csv(At("out", "cost.csv"))[0]["risk"], 1e-3);
    }

    [Fact]
    public async Task A_zone_does_its_share_of_the_damage()
    {
        await Results(
            "",
            "cost.discount_rate=0",
            "exposure={class: XC1, corrosion: {rate: 0}, zones: [{class: XS3, along: [0%, 25%], chloride: {initial_content: 3%}, corrosion: {rate: 100}}]}"
        );
        Near(2 * 250, Csv(At("out", "cost.csv"))[0]["risk"], 1e-3);
    }

    [Fact]
    public async Task Cover_that_is_recorded_as_lost_has_spalled()
    {
        await Results(
            "",
            "cost.discount_rate=0",
            "exposure={class: XC1, corrosion: {rate: 0}}",
            "beam.damage=[{lost_cover: 20, along: [0%, 20%], year: 2020}]"
        );
        Near(2 * 200, Csv(At("out", "cost.csv"))[0]["risk"], 1e-3);
    }

    [Fact]
    public void The_damage_of_a_collapse_is_done_by_the_first_of_the_beams_to_fail()
    {
        CaseDefinition beams = Parse(
            PlainBeam.Text,
            "cost={construction: 0, damage: 1000, count: 7, limit_state: flexure}"
        ).Cases[0];
        CostRow row = CostRow.Of(beams, beams.Costs, beams.Run());
        Near(1000 * (1 - Math.Pow(1 - row.Estimate.Pf.Value, 7)), row.Risk, 1e-9);
    }

    [Fact]
    public async Task An_option_is_the_plain_scenario_with_its_settings_and_its_price()
    {
        const string Options =
            "options: [{name: plain}, {name: slag, cost: 2/m2, set: {beam.concrete.binder: {slag: 50%}}}]";
        await Results("", "beam.concrete.binder.slag=50%");
        double alone = Csv(At("out", "cost.csv"))[0]["total"];
        await Results(Options);
        Assert.Equal(["plain", "slag"], Csv(At("out", "cases.csv")).Select(row => row.Text("option")));
        Row slag = Csv(At("out", "options.csv"))[1];
        Near(270, slag["first_cost"], 1e-9);
        Near(alone + 270, slag["life_cycle_cost"], 1e-9);
        Assert.Single(Parse($"format: 1\n{Beam}\n{Options}", "option=slag").Cases);
    }

    [Fact]
    public void Each_replacement_is_a_new_life_with_what_it_sets_and_ends_a_restriction()
    {
        static double Standing(int years, double share = 1) =>
            OverNormal(u => PlainBeam.Survives(years, year => PlainBeam.Capacity(u, year) / (year > 1 ? share : 1)));
        WithinError(
            1 - (Standing(3, 0.8) * Standing(4) * Standing(3)),
            PlainBeam
                .Run(
                    "strategy.actions=[{type: replacement, age: 3, every: 4}, {type: load_restriction, age: 1, share: 80%}]"
                )
                .End()
        );
        CaseDefinition stronger = Parse(
            PlainBeam.Text,
            "strategy.actions=[{type: replacement, age: 3, set: {beam.section.height: 900}}]"
        ).Cases[0];
        Near(900, stronger.Replacements[0].Beam.Beam.Layout.Outline.Height, 1e-9);
    }

    [Fact]
    public async Task Exported_lives_and_profiles_give_the_histories()
    {
        await Results("", "analysis.export=[lives, profiles]");
        Row Last(string table, Func<Row, bool> which) => Csv(At("out", $"{table}.csv")).Last(which);
        double mean = Csv(At("out", "lives.csv"))
            .Where(row => row.Text("calendar_year") == "2046" && row.Text("quantity") == "chloride_depth")
            .Sum(row => row["weight"] * row["value"]);
        Near(Last("history", row => row.Text("quantity") == "chloride_depth")["mean"], mean, 1e-9);
        Near(2, Last("chloride", row => row.Text("depth_mm") == "0")["mean"], 0.1);
    }

    [Theory]
    [InlineData(
        "member: {cover: 40, concrete: {water_cement_ratio: 0.4}, bars: {diameter: 16}}\nexposure: {class: XD3}\ncost: {construction: 90/m2}",
        "needs an area"
    )]
    [InlineData(
        "variables: {a: 1}\nlimit_states: {g: {formula: a}}\ncost: {construction: 90/m2, damage: 1}",
        "needs an area"
    )]
    [InlineData(Beam + "\nstrategy: {inspect: {every: 5, cost: 9}, repair: {}}", "unit_cost: 400/m2")]
    [InlineData(
        Beam + "\nstrategy: {actions: [{type: replacement, age: 60, cost: 9/m2, set: {beam.span: 9}}]}",
        "this changes the formwork_area"
    )]
    [InlineData(Beam + "\noptions: [{name: a}, {name: A}]", "a name of its own")]
    [InlineData(
        Beam + "\noptions: [{name: a, set: {beam.span: 5}}]\nsweep: {beam.span: [6, 7]}",
        "an option sets this too"
    )]
    [InlineData(Beam + "\noptions: [{name: a}, {name: b, sets: {beam.span: 5}}]", "did you mean 'set'")]
    public void A_price_that_cannot_be_used_is_refused(string scenario, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Parse($"format: 1\n{scenario}")).Message);

    private async Task Results(string more, params string[] settings)
    {
        (int code, _, string error) = await Run([
            "run",
            Write($"{Beam}\n{more}"),
            "--out",
            At("out"),
            .. settings.SelectMany(setting => new[] { "--set", setting }),
        ]);
        Assert.True(code == 0, error);
    }
}
