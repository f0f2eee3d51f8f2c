namespace ServiceLife.Tests;

/// <summary>
/// Each limit state on a beam with no scatter but the load's, where β gives back the load that a hand calculation
/// finds.
/// </summary>
public class BeamLimitStateTests
{
    private const string Text = """
        format: 1
        beam:
          span: 6
          section: {shape: rectangle, width: 300, height: 550}
          cover: 30
          concrete: {strength: 38, unit_weight: 25, crushing_strain: 0.0035, modulus: 30000, tensile_strength: 3, creep_factor: 0, shrinkage_factor: 0}
          bars: [{name: bottom, count: 3, diameter: 25, grade: B500B, yield_strength: 500, tensile_ratio: 1, modulus: 200000, from_bottom: 50}]
        exposure: {class: XC1, corrosion: {rate: 0, model_uncertainty: 1}}
        loads: {imposed: {dist: normal, mean: 40, sd: 20, sustained: 0}, model_uncertainty: 1}
        time: {horizon: 1}
        analysis: {elements: 40}
        """;

    private const string Strands =
        "beam.tendons=[{name: strands, count: 4, area: 100, grade: Y1860S7, initial_stress: 1300, modulus: "
        + "195000, from_bottom: 125}]";
    private const double SelfWeight = 4.125;
    private const double Steel = 3 * Math.PI * 625 / 4;

    // The concrete at an age of 393 days, by EN 1992-1-1, eq. 3.2, 3.4 and 3.5.
    private static readonly double Gain = Math.Exp(0.25 * (1 - Math.Sqrt(28.0 / 393)));
    private static readonly double Modulus = 30_000 * Math.Pow(Gain, 0.3);
    private static readonly double Tensile = 3 * Math.Pow(Gain, 2.0 / 3);

    // The textbook cracked rectangle.
    private static readonly double Ratio = 200_000 / Modulus * Steel / (300 * 500);
    private static readonly double Axis = 500 * (Math.Sqrt((2 * Ratio) + (Ratio * Ratio)) - Ratio);
    private static readonly double Arm = 500 - (Axis / 3);
    private static readonly double CrackedStiffness = 200_000 * Steel * Arm * (500 - Axis);

    [Fact]
    public void Stress_ranges_and_stresses_are_those_of_the_cracked_rectangle()
    {
        Near(200 * Steel * Arm / 4.5e6, LoadAt("bar_fatigue", "limit: 200"), 0.002);
        Near((20 * 150 * Axis * Arm / 4.5e6) - SelfWeight, LoadAt("service_compression", "limit: 20"), 0.002);
        double resting = SelfWeight * 4.5e6 / (150 * Axis * Arm);
        Near(
            ((0.4 * 38) - (resting / 2)) * 150 * Axis * Arm / 4.5e6,
            LoadAt("concrete_fatigue", "load_share: 1"),
            0.002
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2.5)]
    public void Crack_width_follows_the_steel_stress_however_much_the_concrete_has_shrunk(double shrinkage)
    {
        double ratio = Steel / (300 * Math.Min(125, (550 - Axis) / 3));
        double spacing = (3.4 * 37.5) + (0.17 * 25 / ratio);
        double stress = (200_000 * 0.3 / spacing) + (0.4 * Tensile * (1 + (200_000 / Modulus * ratio)) / ratio);
        Near(
            (stress * Steel * Arm / 4.5e6) - SelfWeight,
            LoadAt("crack_width", "load_share: 1", $"beam.concrete.shrinkage_factor={shrinkage}"),
            0.003
        );
    }

    [Fact]
    public void Light_steel_controls_cracks_when_shrinkage_has_already_stretched_the_face()
    {
        CaseDefinition tee = Load(Shipped("validation/naaman-double-tee.yaml"));
        BeamLife life = tee.MeanLife();
        int node = life.Grid.Count - 1;

        // In a reinforced beam of one section the limit is the same all along, and well above cracking.
        Lanes middle = ServiceLimits.AtCrackWidth(
            life.At(life.Beam.Mesh.Midspan, node),
            Bending.Sagging,
            0.4,
            byGergelyLutz: true
        );
        Assert.True(middle.One > 1.5 * life.At(life.Beam.Mesh.Midspan, node).CrackingMoment(Bending.Sagging).One);
        Near(middle, ServiceLimits.AtCrackWidth(life.At(0, node), Bending.Sagging, 0.4, byGergelyLutz: true), 1e-4);
    }

    [Fact]
    public void Deflection_is_the_integral_of_the_interpolated_curvature()
    {
        double load = LoadAt("deflection", "limit: 15") + SelfWeight;
        (double inertia, double soffit) = Transformed(Modulus);
        double cracking = Tensile * inertia / soffit;
        double deflection = Enumerable
            .Range(0, 3000)
            .Select(i => i + 0.5)
            .Sum(x =>
            {
                double moment = load * x * (6000 - x) / 2;
                double cracked = moment > cracking ? 1 - (0.5 * Math.Pow(cracking / moment, 2)) : 0;
                return x * moment * ((cracked / CrackedStiffness) + ((1 - cracked) / (Modulus * inertia)));
            });
        Near(15, deflection, 0.01);
    }

    [Fact]
    public void An_uncracked_beam_has_the_elastic_live_deflection_and_cracking_load()
    {
        (double inertia, double soffit) = Transformed(Modulus);
        Near(
            0.5 * 384 * Modulus * inertia / (5 * Math.Pow(6000, 4)),
            LoadAt("live_deflection", "limit: 0.5", "loads.imposed.mean=5"),
            0.005
        );
        Near((Tensile * inertia / soffit / 4.5e6) - SelfWeight, LoadAt("service_tension", "strength_share: 1"), 0.005);
    }

    [Fact]
    public void Shear_is_checked_near_the_support_with_and_without_links()
    {
        double lever = 3000 - (0.9 * 550);
        double strength = 38 * 0.85 * Gain;
        double plain = 0.18 * (1 + Math.Sqrt(0.4)) * Math.Cbrt(100 * Steel / 150_000 * strength) * 150_000;
        Near((plain / lever) - SelfWeight, LoadAt("shear", "corroded_model_uncertainty: 1"), 0.04);
        const string Links = "beam.stirrups={diameter: 6, spacing: 150, grade: B500B, yield_strength: 500}";
        Near(
            (2 * 28.274 * 500 / 150 * 450 * 2.5 / lever) - SelfWeight,
            LoadAt("shear", "corroded_model_uncertainty: 1", Links),
            0.04
        );
    }

    [Fact]
    public void Token_stirrups_do_not_bring_the_reserve_of_the_truss_model()
    {
        double Beta(params string[] settings) =>
            Parse(
                Text,
                ["limit_states={shear: {}, flexure: no}", "loads.imposed.sd=5", "loads.imposed.mean=25", .. settings]
            )
                .Cases[0]
                .Last(Method.Form)
                .Beta.Value;
        Assert.True(Beta("beam.stirrups={diameter: 4, spacing: 1000, grade: B500B}") <= Beta());
    }

    [Fact]
    public void A_span_that_the_imposed_load_lifts_still_sags_under_the_permanent_load()
    {
        CaseDefinition beam = Parse(
            Text.Replace("span: 6", "spans: [4, 12]"),
            "beam.bars=[{count: 3, diameter: 25, grade: B500B, from_bottom: 50}, {count: 3, diameter: 25, grade: "
                + "B500B, from_top: 50}]",
            "loads={permanent: 25, imposed: {dist: normal, mean: 2, sd: 0.5, spans: [1]}}",
            "beam.anchored=yes",
            "analysis={elements: 10}",
            "limit_states={deflection: {limit: 15}, flexure: no, shear: no}"
        ).Cases[0];

        // Even uncracked and with both ends fixed, q L⁴ / 384 EI is over 9 mm; propped and cracked it is several times
        // that.
        Assert.True(beam.Last(Method.Form).Beta < 0);
    }

    [Fact]
    public void Fatigue_damage_is_the_sum_of_Miner()
    {
        const string State =
            "limit_states={fatigue_damage: {cycles: 200000, load: 30, strength_factor: 1, model_uncertainty: 1}, flexure: no, shear: no}";
        double range = 30 * 4.5e6 / (Steel * Arm);
        double zeta = Math.Sqrt(Math.Log(1.09));
        double beta = (-Math.Log(0.2 * Math.Pow(range / 162.5, 5)) - (zeta * zeta / 2)) / zeta;
        Assert.Equal(beta, Parse(Text, State).Cases[0].Last(Method.Form).Beta.Value, 0.05);
    }

    [Fact]
    public void The_cover_cracks_when_the_rust_of_Alonso_has_grown()
    {
        string[] salt =
        [
            "exposure={class: XS3, chloride: {migration_coefficient: 5, initial_content: 1, critical_content: "
                + "0.5, surface_content: 3}, corrosion: {rate: 2}}",
            "time.horizon=8",
        ];
        Estimate estimate = Parse(Text, [.. salt, "limit_states={cover_cracking: {}, flexure: no, shear: no}"])
            .Cases[0]
            .Last();
        double zeta = Math.Sqrt(Math.Log(1.09));
        Near(Tail((Math.Log((7.53 + (9.32 * 30 / 25)) / 16) - (zeta * zeta / 2)) / zeta), estimate.Pf, 0.12);
    }

    [Theory]
    [InlineData("crack_width: {load_share: 1}")]
    [InlineData("decompression: {load_share: 0.2}")]
    [InlineData("added_deflection: {}")]
    [InlineData("tendon_fatigue: {}")]
    [InlineData("shear: {}")]
    [InlineData("transfer_compression: {limit: 7.5}")]
    public void The_default_method_agrees_with_crude_monte_carlo(string state)
    {
        CaseDefinition beam = Parse(
            Text,
            Strands,
            "beam.concrete={class: C35/45}",
            "beam.bars.bottom.count=1",
            "loads.imposed={dist: gumbel, mean: 36, sd: 7, renews: 1}",
            "time.horizon=3",
            "analysis={elements: 8, max_samples: 6000}",
            $"limit_states={{{state}}}"
        ).Cases[0];
        Estimate crude = beam.Last(Method.MonteCarlo);
        Assert.InRange(crude.Pf.Value, 0.002, 0.98);
        WithinError(crude.Pf.Value, beam.Last(), crude.Pf.Value * crude.PfCov.Value);
    }

    [Fact]
    public void An_office_floor_has_the_loads_of_the_JCSS_code()
    {
        var variables = Parse(Text, "loads.imposed={occupancy: office, width: 5}").Cases[0].Problem.Variables;
        RandomVariable sustained = variables.Single(variable => variable.Name == "loads.imposed");
        Near(2.5, sustained.Distribution.Mean, 1e-12);
        Near(5 * Math.Sqrt(0.09 + (0.36 * 1.4 * 20 / 30)), sustained.Distribution.StandardDeviation, 1e-12);
        Assert.Equal(
            Renewal.AsPulses(0.3),
            variables.Single(variable => variable.Name == "loads.imposed.intermittent").Renewal
        );
    }

    [Fact]
    public void Trouble_at_transfer_is_told_and_a_crushed_beam_is_refused()
    {
        List<string> Warnings(params string[] settings) =>
            Parse(Text, [Strands, "beam.concrete={class: C35/45}", .. settings]).Cases[0] is var beam
                ? new HandCheck(beam.Beam, beam.Space()).Remarks.ConvertAll(remark => remark.Text)
                : null;
        Assert.Empty(Warnings());

        // The top is sound at midspan, where the self-weight helps, and cracks near the ends.
        Assert.Contains(
            Warnings("beam.tendons.strands.count=8", "beam.tendons.strands.from_bottom=80", "beam.span=12"),
            warning => warning.Contains("the top is at") && warning.Contains("cracks")
        );
        Assert.Contains(Warnings("beam.tendons.strands.count=12"), warning =>
            warning.Contains("above the limit of 0.6")
        );
        Assert.Contains(
            "crushes",
            Assert
                .Throws<ArithmeticException>(() =>
                    Warnings("beam.tendons.strands.count=16", "beam.tendons.strands.area=200")
                )
                .Message
        );
    }

    [Fact]
    public void Form_answers_for_a_beam_that_has_almost_surely_failed()
    {
        CaseDefinition beam = Parse(
            Text,
            "beam.concrete={class: C30/37}",
            "loads={permanent: {dist: normal, mean: 85, cov: 10%}, imposed: {dist: gumbel, mean: 15, cov: "
                + "30%, renews: 1}}",
            "time.horizon=10",
            "limit_states={flexure: {}, shear: no}"
        ).Cases[0];
        Assert.Equal(beam.Last().Beta.Value, beam.Last(Method.Form).Beta.Value, 0.1);
        Assert.True(beam.Last().Beta < -2);
    }

    [Theory]
    [InlineData("beam.ends={left: pinned, right: free}", "cannot stand")]
    [InlineData("limit_states={fire: {}}", "fire is not modelled")]
    [InlineData("exposure.class=XF2", "frost damage is not modelled")]
    [InlineData("beam.tendons.strands.tensioning=unbonded", "not modelled")]
    [InlineData("exposure.co2_path=SSP9", "SSP2-4.5")]
    public void What_cannot_be_modelled_is_refused(string setting, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Parse(Text, Strands, setting)).Message);

    private static double LoadAt(string state, string keys, params string[] settings)
    {
        CaseDefinition beam = Parse(
            Text,
            [.. settings, $"limit_states={{{state}: {{model_uncertainty: 1, {keys}}}}}"]
        ).Cases[0];
        return beam.Problem.Variables.Single(variable => variable.Name == "loads.imposed").Distribution.Mean
            + (20 * beam.Last(Method.Form).Beta.Value);
    }

    /// <summary>The uncracked section's inertia, and its centroid's height above the soffit.</summary>
    private static (double Inertia, double Soffit) Transformed(double modulus)
    {
        double added = 200_000 / modulus * Steel;
        double soffit = ((165_000 * 275) + (added * 50)) / (165_000 + added);
        return (
            (300 * Math.Pow(550, 3) / 12) + (165_000 * Math.Pow(275 - soffit, 2)) + (added * Math.Pow(soffit - 50, 2)),
            soffit
        );
    }
}
