using static ServiceLife.Tests.Girders;

namespace ServiceLife.Tests;

public class TrafficTests
{
    private const string Moment = "share of a lane, for moment";
    private const string Shear = "share of a lane, for shear";

    [Fact]
    public void One_lane_has_the_effects_of_the_table()
    {
        TrafficCase[] design = TrafficModel.Hl93.Cases;
        (string Column, TrafficModel Model, double Impact)[] models =
        [
            ("truck", new("", design[0] with { Uniform = 0 }), 0),
            ("tandem", new("", design[1] with { Uniform = 0 }), 0),
            ("lane", new("", design[1] with { AxleFactor = 0 }), 0),
            ("hl93", TrafficModel.Hl93, 0.33),
            ("fatigue", TrafficModel.FatigueTruck, 0),
            ("lm1", TrafficModel.Lm1, 0),
            ("flm3", TrafficModel.Flm3, 0),
        ];
        Assert.All(Csv(Reference("bridges/lane-effects.csv")), row =>
        {
            string scenario = row["spans"] == 1 ? TypeFour : TypeSix;
            var lines = new InfluenceLines(Case(scenario).Beam.Beam.Mesh.Supports);
            double[] places = row.Has("at") ? [row["at"]] : [.. Enumerable.Range(60, 41).Select(step => step / 200.0)];
            int side =
                row.Text("effect") == "moment" ? 0
                : row["at"] == 1 ? -1
                : 1;
            foreach ((string column, TrafficModel model, double impact) in models)
            {
                var load = new TrafficLoad(model, new GivenShares(1, 1, false), ShareUse.Design)
                {
                    Impact = _ => impact,
                };
                double ours = places
                    .Select(at => load.EnvelopeAt(lines, 1000 * row["spans"] * row["span_m"], at / row["spans"], side))
                    .Max(envelope => row.Text("extreme") == "most" ? envelope.Most : envelope.Least);
                Near(row[column], ours / (side == 0 ? 1e6 : 1e3), 0.005);
            }
        });
    }

    /// <summary>FHWA NHI-04-043, step 5.1.</summary>
    [Fact]
    public void An_exterior_girder_takes_the_lever_rule_where_that_gives_most()
    {
        Dictionary<string, double> figures = Case(
                TypeSix,
                "bridge.girder=exterior",
                "bridge.overhang=42.25 in",
                "beam.deck.effective_width=97 in"
            )
            .Figures();
        Near(0.806, figures[Moment], 0.01);
        Near(0.845, figures[Shear], 0.01);
    }

    [Fact]
    public void A_given_share_of_the_moment_does_not_lower_that_of_the_shear() =>
        Near(0.849, Case(TypeFour, "bridge.share=0.6").Figures()[Shear], 0.01);

    [Fact]
    public void The_heaviest_lane_of_load_model_1_goes_where_it_harms_most()
    {
        string european = TypeFour.Replace("HL-93", "LM1").Replace("aashto_lrfr", "eurocode");
        double MomentOf(string shares) =>
            Case(european, $"bridge.lane_shares={shares}").Figures()["static moment of LM1 on this girder"];
        double span = 80 * Foot / 1000;
        double Lane(double axle, double uniform) => (axle * ((span / 2) - 0.6)) + (uniform * span * span / 8);
        Near((0.6 * Lane(300, 27)) + (0.2 * Lane(200, 7.5)), MomentOf("[0.2, 0.6]"), 1e-3);
    }

    [Fact]
    public void One_axle_is_the_worst_point_load()
    {
        const string Plain = """
            format: 1
            beam:
              span: 8 m
              section: {shape: rectangle, width: 400, height: 700}
              cover: 30
              concrete: {class: C30/37, water_cement_ratio: 0.5}
              bars: [{count: 4, diameter: 25, grade: B500B, from_bottom: 55}]
            exposure: {class: XC1, relative_humidity: 60%}
            time: {horizon: 2}
            limit_states: {flexure: {}}

            """;
        const string Collapse = "imposed load at collapse in year 2";
        CaseDefinition point = Case(Plain + "loads: {imposed: {dist: gumbel, mean: 100, sd: 5, renews: 1, at: [50%]}}");
        CaseDefinition axle = Case(
            Plain + "accept: [one_vehicle]\nbridge: {share: 1}\nloads: {traffic: {axles: [100]}}"
        );
        Near(
            100 * 8 / 4.0,
            axle.Figures().Single(figure => figure.Key.StartsWith("static", StringComparison.Ordinal)).Value,
            1e-6
        );
        Near(point.Figures()[Collapse], 100 * axle.Figures()[Collapse], 2e-3);
    }

    /// <summary>Of two trucks, one wheel stands on the girder, and the others 4, 6 and 10 ft off.</summary>
    [Fact]
    public void Outside_the_formulas_range_shear_has_the_lever_rule() =>
        Near(
            (1 + 0.6 + 0.4) / 2,
            Case(TypeFour, "bridge.share=0.71", "bridge.girders=3", "bridge.spacing=10 ft").Figures()[Shear],
            1e-3
        );

    [Fact]
    public void Fatigue_does_not_pass_over_a_factor_on_the_traffic() =>
        Assert.Contains(
            "does not follow loads.traffic.dynamic_factor",
            Assert
                .Throws<InputException>(() =>
                    Case(TypeFour, "limit_states.fatigue_damage={}", "loads.traffic.dynamic_factor=1.5")
                )
                .Message
        );
}
