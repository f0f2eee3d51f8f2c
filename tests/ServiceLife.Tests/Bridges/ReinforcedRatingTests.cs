using static ServiceLife.Tests.Girders;

namespace ServiceLife.Tests;

/// <summary>Ratings of a reinforced tee and of a continuous box, against hand calculations.</summary>
public class ReinforcedRatingTests
{
    private const string Tee = """
        format: 1
        beam:
          span: 15 m
          section: {shape: tee, height: 1100 mm, web_width: 450 mm, top_flange_width: 2200 mm, top_flange_thickness: 180 mm}
          cover: 40 mm
          concrete: {specified_strength: 28 MPa}
          bars: [{name: bottom, count: 10, rows: 2, row_spacing: 70 mm, diameter: 32 mm, grade: Grade 60, from_bottom: 68 mm}]
          stirrups: {diameter: 12 mm, spacing: 250 mm, grade: Grade 60}
        bridge: {girders: 5, spacing: 2.2 m, roadway: 9.5 m}
        exposure: {class: XC1}
        loads: {traffic: {model: HL-93}}
        time: {horizon: 5}
        limit_states: {flexure: {}}
        rating: {}
        """;

    private const string TwoSpans = """
        format: 1
        beam:
          spans: [24 m, 24 m]
          section: {shape: rectangle, height: 1200 mm, width: 800 mm}
          cover: 40 mm
          concrete: {class: C40/50, transfer_age: 14 d}
          tendons:
            - {name: cables, count: 20, area: 150 mm2, grade: Y1860S7, initial_stress: 1400 MPa, tensioning: post, stressed_from: both,
               duct_diameter: 95 mm, profile: parabolic, end_from_bottom: 600 mm, from_bottom: 180 mm, support_from_top: 300 mm}
          stirrups: {diameter: 12 mm, legs: 4, spacing: 250 mm, grade: B500B}
        bridge: {share: 0.5, shear_share: 0.6}
        exposure: {class: XC1}
        loads: {traffic: {model: HL-93}}
        time: {horizon: 5}
        limit_states: {flexure: {}}
        rating: {vehicles: [SU7]}
        """;

    /// <summary>
    /// Bars that have lost 30 % of their area have lost 15 % of their strength too, and break as they yield.
    /// </summary>
    [Fact]
    public void Corroded_bars_count_by_their_strength_and_break_before_a_plate_helps()
    {
        const string Loss = "beam.damage=[{layer: bottom, loss: 30%, at: 50%, age: 1}]";
        const string Plate = "strategy.actions=[{type: strengthening, age: 2, area: 2000, anchored: yes}]";
        static double Moment(params string[] settings) =>
            Case(Tee, ["exposure.corrosion={model_uncertainty: 1, rate: 0}", .. settings])
                .Rated()
                .At(7500, year: 5)
                .Resistance;
        Near(0.7 * 0.85, Moment(Loss) / Moment(), 0.08);
        Near(Moment(Loss), Moment(Loss, Plate), 0.01);
        Assert.True(Moment(Plate) > 1.1 * Moment());
    }

    /// <summary>
    /// At a strain of 0.008 a strand has 0.008 × 196,500 = 1572 MPa, where the code counts on about 1810.
    /// </summary>
    [Fact]
    public void Brittle_strand_does_not_reach_the_stress_of_the_code()
    {
        static double Moment(params string[] settings) => Case(TypeFour, settings).Rated().At(40 * Foot).Resistance;
        Assert.InRange(Moment("beam.steels={Grade270: {ultimate_strain: 0.008}}") / Moment(), 0.75, 1572 / 1810.0);
    }

    /// <summary>V_c = 2 √4061 psi × 450 × 997 = 394 kN, and V_s = 226.2 × 413.7 × 997 / 250 = 373 kN.</summary>
    [Fact]
    public void A_load_factor_rating_has_the_shear_of_the_standard_specifications() =>
        Near(
            0.85 * (394 + 373),
            Case(Tee, "rating.code=aashto_lfr")
                .Rated()
                .Where(row => row.LimitState == "shear" && row.Governs)
                .Min(row => row.FactoredResistance),
            0.01
        );

    [Fact]
    public void Trucks_that_nobody_has_counted_rate_as_the_most()
    {
        static double Legal(params string[] settings) =>
            Case(Tee, settings).Rated().Where(row => row.Level == "SU7" && row.Governs).Min(row => row.Factor.Value);
        Near(Legal("loads.traffic.trucks_per_day=5000"), Legal(), 1e-9);
        Near(1.45 / 1.30 * Legal(), Legal("loads.traffic.trucks_per_day=1000"), 1e-4);
    }

    [Fact]
    public void A_smooth_deck_does_not_ease_the_design_load() =>
        Near(Case(Tee).Rated().Least("flexure"), Case(Tee, "loads.traffic.impact=10%").Rated().Least("flexure"), 1e-9);

    /// <summary>
    /// The secondary moment is linear between the supports, so at 0.4 of the span it changes by 0.4 of that at the
    /// pier.
    /// </summary>
    [Fact]
    public void Strands_that_break_in_the_spans_change_the_secondary_moment_at_the_pier()
    {
        static double Sagging(RatingRow row) => row.Sign * row.Dead;
        List<RatingRow> rows = Case(
                TwoSpans,
                "beam.damage=[{layer: cables, broken: 6, along: [4 m, 17 m], both_ends: yes, age: 1}]"
            )
            .Rated();
        double Change(double place) => Sagging(rows.At(place, year: 5)) - Sagging(rows.At(place));
        Assert.True(Change(24_000) < -100);
        Near(0.4 * Change(24_000), Change(9600), 0.01);
    }

    /// <summary>
    /// Untied and smooth, the joint has 0.075 ksi at most, over 20 in and a lever arm of under 62 in: 414 kN.
    /// </summary>
    [Fact]
    public void A_deck_that_can_slide_governs_the_rating()
    {
        List<RatingRow> rows = Case(TypeFour, "beam.deck.tied=no", "beam.deck.surface=smooth").Rated();
        Assert.All(rows.Where(row => row.LimitState == "interface_shear"), row =>
            Assert.InRange(row.Resistance, 200, 414)
        );
        Assert.True(rows.Least("interface_shear") < 0.3);
        Assert.True(Case(TypeFour).Rated().Least("interface_shear") > 1);
    }

    [Fact]
    public void Cover_that_is_lost_from_the_sides_leaves_the_joint_its_width() =>
        Near(
            Case(TypeFour).Rated().Least("interface_shear"),
            Case(TypeFour, "exposure.faces=[sides]", "beam.damage=[{lost_cover: 10 mm, along: [0%, 100%], age: 1}]")
                .Rated()
                .Least("interface_shear", year: 5),
            0.01
        );

    [Theory]
    [InlineData("leave a gap of 1000 mm", "bridge.spacing=3.2 m", "bridge.roadway=13.5 m")]
    [InlineData("0.40 lanes each", "bridge.share=0.1")]
    [InlineData("as much of the shear", "bridge.share=0.7", "bridge.shear_share=0.3")]
    [InlineData("0.40 lanes each", "loads.traffic.model=LM1", "bridge.lane_shares=[0.05]")]
    [InlineData("accept: [skew_deck]", "loads.traffic.model=LM1", "bridge.skew=45")]
    public void A_deck_that_cannot_be_is_refused(string cause, params string[] settings) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Case(Tee, settings)).Message);

    [Theory]
    [InlineData("beam.tendons.bottom.debonded=[{count: 4, length: 0.2}]", "'0.2 m' or '20%'")]
    [InlineData("beam.tendons.bottom.initial_stress=0.75", "not a share of the strength")]
    public void A_fraction_is_not_taken_for_a_length_or_a_stress(string setting, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Case(TypeFour, setting)).Message);
}
