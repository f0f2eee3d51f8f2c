using ServiceLife.Reporting;

namespace ServiceLife.Tests;

/// <summary>Ways to collapse that a scenario does not list. The plain beam has no stirrups, so shear governs.</summary>
public sealed class ImpliedCollapseTests : InFolder
{
    private const string OnlyFlexure = "limit_states={flexure: {}}";
    private const string Light = "loads.imposed={dist: gumbel, mean: 5, sd: 1, renews: 1}";
    private const string Rough = "analysis={population: 20, elements: 6, max_samples: 300}";

    [Theory]
    [InlineData("flexure shear", OnlyFlexure)]
    [InlineData("flexure depassivation shear", "limit_states={}")]
    [InlineData("flexure depassivation", "limit_states={shear: no}")]
    [InlineData("depassivation shear", "limit_states={Flexure: false}")]
    [InlineData("flexure shear", "limit_states={depassivation: no}")]
    [InlineData("spalling flexure shear", "limit_states={spalling: {}}")]
    [InlineData("web flexure", "limit_states={web: {type: shear}}")]
    [InlineData("shear shear_collapse", "limit_states={shear: {type: flexure}}")]
    [InlineData("flexure shear", "limit_states={flexure: {}, shear: no}", "limit_states.shear.target_beta=3")]
    [InlineData("flexure shear anchorage", OnlyFlexure, "beam.past_bearing=200")]
    [InlineData("flexure shear", OnlyFlexure, "beam.past_bearing=200", "limit_states.anchorage=no")]
    public void They_follow_those_that_are_listed(string names, params string[] settings) =>
        Assert.Equal(names.Split(' '), Names(Case(settings)));

    [Fact]
    public void A_girder_with_a_deck_has_four() =>
        Assert.Equal(["flexure", "shear", "anchorage", "interface_shear"], Names(Parse(Girders.TypeFour).Cases[0]));

    [Theory]
    [InlineData("name=new")]
    [InlineData("time.age=4")]
    [InlineData("strategy.actions=[{type: replacement, age: 4}]")]
    [InlineData("time.age=4", "inspections=[{type: proof_load, load: 30}]")]
    public void One_that_is_not_listed_gives_what_it_gives_when_listed(params string[] settings)
    {
        CaseResult Run(string shear) =>
            Case([Rough, "loads.imposed.mean=20", $"limit_states={{flexure: {{target_beta: 2}}{shear}}}", .. settings])
                .Run();
        static object[] Figures(LimitStateResult result) => [result.Name, result.Life, .. result.Estimates];

        (CaseResult implied, CaseResult listed) = (Run(""), Run(", shear: {target_beta: 2}"));
        Assert.True(listed.LimitStates[1].Estimates[^1].Pf > 1e-3);
        Assert.Equal(listed.LimitStates.SelectMany(Figures), implied.LimitStates.SelectMany(Figures));
        Estimate alone = Run(", shear: no").LimitStates.Single().Estimates[^1];
        WithinError(
            alone.Pf.Value,
            implied.LimitStates[0].Estimates[^1],
            referenceError: alone.Pf.Value * alone.PfCov.Value
        );
    }

    [Theory]
    [InlineData("depassivation: {target_beta: 1}", 3.8, false, null, true)]
    [InlineData("flexure: {target: existing_cc2}", 2.3, false, 3.54, true)]
    [InlineData("flexure: {target_beta: 4.2, target_period: annual, survived: no}", 4.2, true, null, false)]
    [InlineData("ultimate: {target_beta: 3}", 3, false, null, true)]
    [InlineData("both: {any_of: [flexure, shear], target: existing_cc2}", 2.3, false, 3.54, true)]
    [InlineData("both: {any_of: [flexure, spalling], target_beta: 1}, spalling: {}", 3.8, false, null, true)]
    [InlineData(
        "fatigue_damage: {cycles: 10, load: 1, target_beta: 2}, flexure: {target_beta: 3}",
        3,
        false,
        null,
        true
    )]
    public void The_target_is_that_of_the_listed_collapse(
        string listed,
        double beta,
        bool isAnnual,
        double? floor,
        bool hasSurvived
    )
    {
        LimitState shear = Case($"limit_states={{{listed}}}")
            .Problem.LimitStates.Single(state => state.Name == "shear");
        Assert.Equal(
            (beta, isAnnual, floor, hasSurvived),
            (shear.TargetBeta.Value, shear.TargetIsAnnual, shear.LeastAnnualBeta, shear.HasSurvived)
        );
    }

    [Theory]
    [InlineData("flexure shear", "ultimate: {}")]
    [InlineData("shear flexure", "ultimate: {}, shear: {}")]
    [InlineData("flexure", "ultimate: {}, shear: no")]
    public void The_ultimate_system_holds_all_that_are_counted(string members, string listed) =>
        Assert.Equal(
            members.Split(' '),
            ((SeriesLimitState)Case($"limit_states={{{listed}}}").Problem.LimitStates[0]).Members
        );

    [Theory]
    [InlineData("did you mean 'shear'", "limit_states={sheer: no}")]
    [InlineData("'shear' is not a single", "limit_states={shear: no, both: {any_of: [flexure, shear]}}")]
    [InlineData("none of them is counted", "limit_states={ultimate: {}, flexure: no, shear: no}")]
    [InlineData("none of these applies", "limit_states={depassivation: no, flexure: no, shear: no}")]
    [InlineData("beam.past_bearing", "limit_states={anchorage: {}}")]
    public void What_makes_no_sense_is_refused(string cause, string setting) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Case(setting)).Message);

    [Theory]
    [InlineData("Not safe enough in shear from the first year on", "beam.past_bearing=1000", "loads.imposed.mean=35")]
    [InlineData("Safe in bending, shear and anchorage for at least 10 years", "beam.past_bearing=1000")]
    [InlineData(
        "Safe in bending and shear for at least 10 years",
        "beam.span=2",
        "beam.ends={left: fixed, right: free}",
        "beam.bars.bottom.from_bottom=500"
    )]
    [InlineData(
        "Meets the target in bending and shear for at least 10 years. But anchorage is not counted until you give beam.past_bearing."
    )]
    [InlineData(
        "Safe in bending for at least 10 years. But shear and anchorage are left out.",
        "limit_states.shear=no",
        "limit_states.anchorage=no"
    )]
    public void The_headline_says_what_is_counted(string expected, params string[] settings)
    {
        Scenario scenario = Parse(PlainBeam.Text, [OnlyFlexure, Light, .. settings]);
        Assert.Equal(expected, $"{Headline.Of(new Study(scenario, [scenario.Cases[0].Run()]))}");
    }

    [Fact]
    public void Bending_that_is_not_modelled_is_named_and_the_rest_is_counted()
    {
        string[] settings =
        [
            "beam.ends={left: fixed, right: fixed}",
            "beam.bars=[{count: 3, area: 491, grade: B500B, from_bottom: 50}, {count: 3, area: 491, grade: B500B, from_top: 50}]",
            "loads.others=[{name: hoist, dist: gumbel, mean: 5, sd: 1, renews: 1, at: [50%]}]",
        ];
        Assert.Contains("hoist", Assert.Throws<InputException>(() => Case([.. settings, OnlyFlexure])).Message);

        CaseDefinition beam = Case([.. settings, "limit_states={shear: {}}"]);
        Assert.Equal(["shear"], Names(beam));
        Assert.StartsWith(
            "bending is not counted while the variable load 'hoist'",
            Assert.Single(Reservations.Uncounted(beam.Uncounted))
        );
    }

    [Theory]
    [InlineData("bridge.shear_share", "bridge={share: 0.7}")]
    [InlineData("bridge.lane_shares", "loads.traffic.model=LM1", "bridge.skew=45")]
    public void Shear_is_not_counted_with_a_share_that_is_only_a_guess(string key, params string[] settings)
    {
        CaseDefinition girder = Parse(
            Girders.TypeFour.Replace("rating: {code: aashto_lrfr}", ""),
            [.. settings, "beam.deck.width=2591"]
        ).Cases[0];
        Assert.Equal(["flexure"], Names(girder));
        Assert.Equal(
            [$"shear, anchorage and interface shear are not counted until you give {key}"],
            Reservations.Uncounted(girder.Uncounted)
        );
    }

    [Fact]
    public void A_cost_prices_every_way_to_collapse_unless_it_names_one()
    {
        CaseDefinition beam = Case(Rough, "limit_states={flexure: {}}", "cost={construction: 1, damage: 100}");
        CaseResult result = beam.Run();
        double Pf(string name) => result.LimitStates.Single(state => state.Name == name).Estimates[^1].Pf.Value;
        Assert.InRange(Pf("ultimate"), Math.Max(Pf("flexure"), Pf("shear")), Pf("flexure") + Pf("shear"));
        Assert.Equal(100 * Pf("ultimate"), CostRow.Of(beam, beam.Costs, result).Risk.Value, 1e-12);
    }

    [Theory]
    [InlineData("flexure: {}, shear: {survived: no}")]
    [InlineData("shear: {survived: no}, flexure: {}")]
    [InlineData("ultimate: {}, shear: {survived: no}")]
    public void A_system_has_not_survived_unless_its_members_have(string listed) =>
        Assert.False(Case($"limit_states={{{listed}}}", "time.age=4", "cost={damage: 100}").Counted.HasSurvived);

    [Fact]
    public void A_cost_prices_the_ways_that_the_first_system_leaves_out()
    {
        CaseDefinition beam = Case(
            "beam.past_bearing=200",
            "limit_states={both: {any_of: [flexure, shear]}, flexure: {}, shear: {}}",
            "cost={construction: 1, damage: 100}"
        );
        Assert.Equal(["flexure", "shear", "anchorage"], ((SeriesLimitState)beam.Counted).Members);
    }

    [Theory]
    [InlineData("flexure", true)]
    [InlineData("shear", false)]
    [InlineData("ultimate", false)]
    public void A_cost_that_leaves_out_a_likelier_collapse_warns(string priced, bool warns)
    {
        CaseDefinition beam = Case(
            Rough,
            "limit_states={flexure: {}, ultimate: {}}",
            $"cost={{construction: 1, damage: 100, limit_state: {priced}}}"
        );
        var optimum = new CostOptimum([beam], [beam.Run()]);
        Assert.Equal(
            warns,
            optimum.Remarks.Any(remark => remark.Kind == nameof(CostRemarks.LikelierCollapseIsNotPriced))
        );
    }

    [Fact]
    public async Task They_are_in_the_result_files_and_end_the_life()
    {
        File.WriteAllText(At("beam.yaml"), PlainBeam.Text);
        (int code, _, _) = await Run(
            "run",
            At("beam.yaml"),
            "--out",
            At("out"),
            "--set",
            OnlyFlexure,
            "--set",
            Rough,
            "--set",
            "loads.imposed.mean=25"
        );
        Assert.Equal(0, code);
        Assert.Contains(Csv(At("out", "reliability.csv")), row => row.Text("limit_state") == "shear");
        Assert.Equal(
            3.8,
            Csv(At("out", "service-life.csv")).Single(row => row.Text("limit_state") == "shear")["target_beta"]
        );
        string page = File.ReadAllText(At("out", "report.html"));
        Assert.Contains("Not safe enough in shear", page);
        Assert.Contains("Anchorage is not counted until you give beam.past_bearing.", page);
    }

    [Theory]
    [InlineData("no", true)]
    [InlineData("false", true)]
    [InlineData("maybe", false)]
    public void The_schema_takes_no_in_place_of_a_limit_state(string word, bool isValid) =>
        Assert.Equal(isValid, SchemaTests.Faults($"format: 1\nlimit_states: {{shear: {word}}}").Length == 0);

    private static CaseDefinition Case(params string[] settings) => Parse(PlainBeam.Text, settings).Cases[^1];

    private static IEnumerable<string> Names(CaseDefinition definition) =>
        definition.Problem.LimitStates.Select(state => state.Name);
}
