namespace ServiceLife.Tests;

/// <summary>
/// Pairs of scenarios whose reliability must agree, or be in a known order. Each setting changes the second of a pair.
/// </summary>
public class BeamPairTests
{
    [Theory]
    [InlineData("chloride-readings-ignore-repairs", "flexure", 0.25, "inspections.dust.age=3")]
    [InlineData("crack-width-split-layer", "crack_width", 0.15, "beam.bars.a.count=8", "beam.bars.b.count=0")]
    [InlineData("flange-ducts-cut-the-web", "shear", 0.3, "beam.tendons.cable.duct_diameter=15 mm")]
    [InlineData(
        "heavier-use-ignored-in-fatigue",
        "fatigue_damage",
        0.15,
        "strategy.actions=[]",
        "limit_states.fatigue_damage.load.mean=196 kN"
    )]
    [InlineData(
        "held-load-creeps-at-its-mean",
        "deflection",
        0.1,
        "loads.imposed={dist: gamma, mean: 11 kN/m, cov: 60%, sustained: 1}"
    )]
    [InlineData("low-cover-ignored-with-stirrups", "flexure", 0.2, "beam.bars.bottom.from_bottom=33 mm")]
    [InlineData("occupancy-area-of-longest-span", "flexure", 0.2, "beam.spans=[4 m, 3 m]")]
    [InlineData("replacement-sheds-later-load", "flexure", 0.2, "loads.others.topping.from=28 d")]
    [InlineData(
        "shear-cracking-omits-secondary-moment",
        "shear",
        0.25,
        "beam.tendons.main.from_bottom=275 mm",
        "beam.tendons.main.support_from_bottom=550 mm"
    )]
    [InlineData(
        "strength-trend-spares-tension",
        "service_tension",
        0.4,
        "beam.concrete.strength={dist: lognormal, mean: 32 MPa, cov: 8%}",
        "beam.concrete.transfer_age=28 d"
    )]
    [Long]
    public void The_same_beam_set_another_way_agrees(
        string pair,
        string state,
        double within,
        params string[] settings
    ) => Assert.Equal(Beta(Cases(pair, "scenario", settings)[^1], state), Beta(Cases(pair)[^1], state), within);

    [Theory]
    [InlineData("cover-moves-steel-outwards", "from-top", 0.15)]
    [InlineData("overhang-strands-anchored-as-sagging", "upside-down", 0.5)]
    public void The_same_beam_in_another_file_agrees(string pair, string other, double within) =>
        Assert.Equal(Beta(Cases(pair, other)[^1], "flexure"), Beta(Cases(pair)[^1], "flexure"), within);

    [Theory]
    [InlineData("cover-loss-strengthens", "flexure", "beam.cover={dist: lognormal, mean: 35 mm, sd: 5 mm}")]
    [InlineData("overhang-collapse-unseen", "flexure", "loads.imposed.spans=[3]", "loads.imposed.mean=0.001 kN/m")]
    [InlineData("point-load-hides-shear-station", "shear", "loads.others=[]")]
    [InlineData("variable-load-counted-as-relief", "flexure", "loads.imposed.mean=0.001 kN/m")]
    [Long]
    public void A_harm_that_is_taken_away_leaves_it_no_less_safe(string pair, string state, params string[] settings) =>
        Assert.InRange(Beta(Cases(pair)[^1], state) - Beta(Cases(pair, "scenario", settings)[^1], state), -10, 0.15);

    /// <summary>By the balanced load, the soffit over the support is at +1.4 MPa under half the imposed load.</summary>
    [Fact]
    public void The_face_that_prestress_stretches_is_checked() =>
        Assert.True(Beta(Cases("decompression-checks-one-face")[0], "decompression") < -1);

    /// <summary>
    /// The root of the overhang has M_E = 154 kNm and M_R = 241 kNm, so β is about ln(1.05 × 241 / 154) / 0.159.
    /// </summary>
    [Fact]
    [Long]
    public void Permanent_loads_alone_break_an_overhang() =>
        Assert.Equal(3.1, Beta(Cases("overhang-collapse-unseen")[0], "flexure"), 0.15);

    [Theory]
    [InlineData("annual-floor-with-undated-load")]
    [InlineData("undated-load-precedes-repair")]
    public void A_load_that_is_still_to_come_meets_the_plate(string pair)
    {
        Assert.Equal([false, true], Optimal(Cases(pair, "scenario", ["cost.limit_state=flexure"])));
    }

    /// <summary>The beam has no stirrups, and a plate does nothing for its shear.</summary>
    [Fact]
    public void No_choice_meets_a_floor_that_another_way_to_collapse_misses() =>
        Assert.Equal([false, false], Optimal(Cases("annual-floor-with-undated-load")));

    [Fact]
    [Long]
    public void The_first_of_two_long_blocks_creeps_like_a_load_that_never_renews()
    {
        const string Pair = "held-load-creeps-at-its-mean";
        Assert.Equal(
            Beta(Cases(Pair)[0], "deflection"),
            Beta(Cases(Pair, "scenario", ["time.horizon=60"])[0], "deflection", year: 50),
            0.1
        );
    }

    [Theory]
    [InlineData("beam.damage.1.at=3 m")]
    [InlineData("beam.damage=[{layer: bottom, broken: 1, along: [2.5 m, 3.2 m]}]")]
    [InlineData("beam.damage=[]")]
    public void A_hinge_has_its_own_length_wherever_it_forms(string setting)
    {
        double Collapse(int elements) =>
            Cases("brittle-hinge-depends-on-mesh", "scenario", [setting, $"analysis.elements={elements}"])[0].Figures()[
                "imposed load at collapse in year 1"
            ];
        Near(Collapse(100), Collapse(8), 0.01);
    }

    [Fact]
    public void The_trend_of_a_load_reaches_its_cycles()
    {
        static double Safety(params string[] settings) =>
            Cases("fatigue-ignores-growing-load", "scenario", settings)[0].Safety("fatigue_damage");
        Assert.Equal(Safety("limit_states.fatigue_damage.load={mean: 7 kN/m, sd: 0, trend: 1%/yr}"), Safety(), 1e-9);
        Assert.True(Safety() < Safety("loads.imposed.trend=0") - 0.02);
    }

    /// <summary>Its diameter is that of three times the strands' area.</summary>
    [Fact]
    public void A_duct_of_unknown_size_narrows_the_web()
    {
        static double Safety(string duct) =>
            Girders
                .Case(
                    PlainBeam.Text,
                    "beam.section.width=200",
                    "beam.stirrups={diameter: 12, spacing: 50, grade: B500B}",
                    "beam.bars.bottom.count=2",
                    "beam.bars.bottom.from_bottom=60",
                    $"beam.tendons=[{{count: 7, area: 140, grade: Y1860S7, initial_stress: 900, from_bottom: 200, tensioning: post, ducts: 1{duct}}}]",
                    "limit_states={shear: {}}"
                )
                .Safety("shear");
        Assert.Equal(Safety(", duct_diameter: 61.18"), Safety(""), 1e-3);
        Assert.True(Safety("") < Safety(", duct_diameter: 20") - 0.01);
    }

    [Fact]
    public void Ducts_that_are_wider_than_the_web_are_refused() =>
        Assert.Contains("ducts", Assert.Throws<InputException>(() => Cases("ducts-wider-than-web")).Message);

    private static CaseDefinition[] Cases(string pair, string file = "scenario", string[] settings = null) =>
        [
            .. Scenario
                .Load(
                    Reference($"beam-pairs/{pair}/{file}.yaml"),
                    ["analysis.max_samples=6000", "analysis.target_cov=0.1", .. Coarse(pair), .. settings ?? []],
                    new AnalysisOptions()
                )
                .Cases,
        ];

    /// <summary>
    /// The root of an overhang is a node of any mesh, and each element of this beam costs many seconds.
    /// </summary>
    private static string[] Coarse(string pair) => pair == "overhang-collapse-unseen" ? ["analysis.elements=4"] : [];

    private static double Beta(CaseDefinition beam, string state, int? year = null)
    {
        ReliabilityProblem problem = beam.Problem with
        {
            LimitStates = [beam.Problem.LimitStates.Single(item => item.Name == state)],
            OnlyYears =
            [
                .. new[] { beam.Age, beam.ReplacedAt ?? 0, year ?? beam.Problem.Horizon.Value }
                    .Where(at => at > 0)
                    .Distinct(),
            ],
        };
        double pf = (beam with { Problem = problem, PopulationSize = 0 }).Run().End().Ahead.Pf.Value;
        return StandardNormal.Beta(Math.Min(0.98, pf));
    }

    private static IEnumerable<bool> Optimal(CaseDefinition[] cases) =>
        new CostOptimum(cases, [.. cases.Select(item => (item with { PopulationSize = 0 }).Run())]).Rows.Select(row =>
            row.IsOptimal.Value
        );
}
