namespace ServiceLife.Tests;

/// <summary>A limit state looks where the beam is worst, and at every load that bears on it.</summary>
public class WorstPlaceTests
{
    // The front is at 4 √t mm, so at 40 mm after 100 years.
    private static readonly string[] Carbonating =
    [
        "time.horizon=100",
        "limit_states={depassivation: {}, flexure: no, shear: no}",
        $"exposure={{class: XC3, faces: [top, bottom], relative_humidity: 65, co2: 0.001 kg/m3, carbonation: "
            + $"{{inverse_resistance: {16 / 2 / 0.001 / 315.36}, test_factor: 1, test_error: 0}}}}",
    ];

    [Theory]
    [InlineData(
        "beam.cover=70",
        "beam.bars=[{count: 3, diameter: 20, grade: B500B, from_bottom: {dist: normal, mean: 80, sd: 15}}]"
    )]
    [InlineData(
        "beam.cover=85",
        "beam.bars=[{count: 1, diameter: 20, grade: B500B, from_bottom: {dist: normal, mean: 100, sd: 18.75, "
            + "trend: {0: 1, 100: 0.8}}}]"
    )]
    [InlineData(
        "beam.cover=70",
        "beam.bars=[{count: 3, diameter: 20, grade: B500B, from_bottom: 200}]",
        "beam.tendons=[{count: 1, area: 100, grade: Y1860S7, initial_stress: 1000, tensioning: post, "
            + "duct_diameter: 40, profile: parabolic, from_bottom: 275, end_from_top: {dist: normal, mean: "
            + "90, sd: 15}}]"
    )]
    public void Depassivation_is_that_of_the_steel_with_the_least_cover(params string[] settings) =>
        Assert.Equal((70 - 40) / 15.0, PlainBeam.Run([.. Carbonating, .. settings]).End().Beta.Value, 0.03);

    [Fact]
    public void The_cover_cracks_over_a_draped_tendon_where_it_is_nearest_to_the_face()
    {
        double Beta(string course) =>
            PlainBeam
                .Run([
                    .. Carbonating,
                    "limit_states={cover_cracking: {}, flexure: no, shear: no}",
                    "exposure.corrosion.rate=5",
                    "beam.cover={dist: normal, mean: 45, sd: 5}",
                    "beam.bars=[{count: 3, diameter: 20, grade: B500B, from_bottom: 200}]",
                    $"beam.tendons=[{{count: 1, area: 100, grade: Y1860S7, initial_stress: 500, tensioning: post, "
                        + $"duct_diameter: 40, {course}}}]",
                ])
                .End()
                .Beta.Value;
        Assert.Equal(Beta("from_top: 65"), Beta("profile: parabolic, from_top: 275, end_from_top: 65"), 0.05);
    }

    /// <summary>
    /// With both ends fixed and a load at a from one, b from the other, the largest deflection is 2 P a² b³ / (3 EI (3
    /// b + a)²), and that at midspan P a² (3 b − a) / (48 EI).
    /// </summary>
    [Fact]
    public void A_deflection_is_the_largest_of_its_span()
    {
        double Deflection(double at)
        {
            BeamLife life = Parse(
                PlainBeam.Text,
                "beam.ends={left: fixed, right: fixed}",
                "analysis.elements=60",
                "beam.concrete.unit_weight=0",
                "beam.concrete.shrinkage_factor=0",
                $"loads.imposed={{dist: gumbel, mean: 1, sd: 0.1, renews: 1, sustained: 0, at: {at} m}}"
            )
                .Cases[0]
                .MeanLife();
            int node = life.Grid.FirstChecked;
            return life.DeflectionAt(node).Under(0, DeflectionKind.Live, [1000]).One;
        }

        (double a, double b) = (0.9, 5.1);
        Near(
            2 * a * a * b * b * b / (3 * Math.Pow((3 * b) + a, 2)) / (6 * 6 * 6 / 192.0),
            Deflection(a) / Deflection(3),
            0.01
        );
    }

    [Fact]
    public void A_load_that_is_held_opens_the_section_in_fatigue_as_a_permanent_one_does()
    {
        double Beta(string stock) =>
            PlainBeam
                .Run(
                    "beam.tendons=[{count: 3, area: 100, grade: Y1860S7, initial_stress: 1200, from_bottom: 110}]",
                    "limit_states={fatigue_damage: {cycles: 2e7, load: 10}, flexure: no, shear: no}",
                    "loads.imposed.sustained=0",
                    "analysis.max_samples=4000",
                    $"loads.others=[{{name: stock, dist: normal, mean: 25, sd: 0.01, {stock}}}]"
                )
                .End()
                .Beta.Value;
        Assert.Equal(Beta("from: 28"), Beta("from: 28, renews: 1, sustained: 1"), 0.05);
    }

    /// <summary>4.125 kN/m on 2 m and an overhang of 3 m lift the end by 4.125 (3² − 2²) / (2 × 2) = 5.16 kN.</summary>
    [Fact]
    public void A_support_that_must_hold_the_beam_down_is_refused_unless_it_is_anchored()
    {
        static CaseDefinition Beam(double overhang, params string[] settings) =>
            Parse(
                PlainBeam.Text.Replace(
                    "span: 6",
                    $"spans: [2, {overhang}]\n  ends: {{left: pinned, right: free}}",
                    StringComparison.Ordinal
                ),
                ["loads.imposed.spans=[1]", .. settings]
            ).Cases[0];

        Assert.Null(UpliftCheck.Worst(Beam(1.5).Beam));
        Assert.Contains("add the line 'anchored: yes'", Assert.Throws<InputException>(() => Beam(3)).Message);
        Uplift lift = UpliftCheck.Worst(Beam(3, "beam.anchored=yes").Beam).Value;
        Assert.Equal(0, lift.Distance);
        Assert.Equal(5.16, lift.Force, 0.01);
    }
}
