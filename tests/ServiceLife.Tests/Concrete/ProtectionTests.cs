using MathNet.Numerics;
using static ServiceLife.Tests.Girders;

namespace ServiceLife.Tests;

/// <summary>Coatings, protected steel, binders, inhibitors and the model of Life-365.</summary>
public class ProtectionTests
{
    /// <summary>D is 20 mm² a year throughout.</summary>
    private static readonly string Slab = $$"""
        format: 1
        member: {cover: 40, concrete: {water_cement_ratio: 0.45}, bars: {diameter: 16} }
        exposure:
          class: XD1
          temperature: 19.85
          chloride: {migration_coefficient: {{20
            / 31.536}}, ageing_exponent: 0, surface_content: 10%, initial_content: 0%, critical_content: 0.6%}
        time: {horizon: 300}
        """;

    private static readonly double[] NewYork = [-0.4, 0.7, 5.3, 10.8, 16.6, 21.7, 24.7, 24.1, 20.1, 14.1, 8.6, 2.6];

    [Theory]
    [InlineData("member.bars.protection=none", 0.6)]
    [InlineData("member.bars.protection=epoxy", 0.6)]
    [InlineData("member.bars.protection=galvanised", 1.2)]
    [InlineData("member.bars.protection=stainless_304", 3.6)]
    [InlineData("member.bars.protection=stainless_316", 6)]
    [InlineData("member.concrete.inhibitor.calcium_nitrite=15 L/m3", 0.6 + (6 * 0.19))]
    public void Steel_starts_to_corrode_at_its_own_critical_content(string protection, double critical) =>
        Near(Math.Pow(40 / (2 * SpecialFunctions.ErfcInv(critical / 10)), 2) / 20, Onset(Case(Slab, protection)), 1e-4);

    [Fact]
    public void Epoxy_slows_the_loss_and_stainless_steel_ignores_carbonation()
    {
        static double Lost(params string[] settings)
        {
            BeamLife life = Case(Slab, settings).MeanLife();
            return life.DeteriorationAt(0).Layers[0].Penetration(life.Grid.Count - 1).One;
        }

        const string Carbonated = "exposure={class: XC3, carbonation: {inverse_resistance: 50}}";
        Near(0.3 * Lost(), Lost("member.bars.protection=epoxy"), 1e-9);
        Assert.True(Lost(Carbonated) > 0.1);
        Assert.Equal(0, Lost(Carbonated, "member.bars.protection=stainless_304"));
    }

    [Fact]
    public void A_rate_that_is_read_on_epoxy_bars_is_their_own()
    {
        static double RateToday(string protection) =>
            Parse(
                Slab,
                $"member.bars.protection={protection}",
                "exposure.chloride.initial_content=2%",
                "time={age: 30, ahead: 2}",
                "analysis={population: 200, max_samples: 100}",
                "inspections=[{type: corrosion_rate, values: [3 um/yr, 3.5 um/yr, 4 um/yr, 4.5 um/yr, 5 um/yr, 4 um/yr, 3 um/yr, 5 um/yr]}]"
            )
                .Cases[^1]
                .Run()
                .Histories.Single(row => row is { Year: 30, Quantity: "corrosion_rate" })
                .P50;

        // The readings are taken to be 15 years into the corrosion, and these bars are 30 years into it.
        Assert.All(["none", "epoxy"], protection => Near(4 * Math.Pow(31.0 / 16, -0.4), RateToday(protection), 0.15));
    }

    /// <summary>The bars lie 10 mm deeper, and are plain.</summary>
    [Fact]
    public void Behind_stainless_stirrups_the_bars_still_corrode()
    {
        BeamLife life = Case(
                Slab.Replace(
                        "member: {cover: 40,",
                        "loads: {imposed: 5}\nbeam: {span: 6, section: {shape: rectangle, width: 300, height: 500}, cover: 40,"
                    )
                    .Replace("{water", "{class: C30/37, water"),
                "beam.bars=[{count: 2, diameter: 20, grade: B500B, from_bottom: 60}]",
                "beam.stirrups={diameter: 10, spacing: 200, grade: B500B, protection: stainless_316}",
                "exposure.faces=[bottom]"
            )
            .MeanLife();
        StationDeterioration station = life.DeteriorationAt(life.Beam.Mesh.Midspan);
        Near(Math.Pow(50 / (2 * SpecialFunctions.ErfcInv(0.06)), 2) / 20, station.Layers[0].Onset.Years, 1e-4);
        Near(Math.Pow(40 / (2 * SpecialFunctions.ErfcInv(0.6)), 2) / 20, station.Stirrups.Onset.Years, 1e-4);
    }

    [Theory]
    [InlineData("CEM III/B 42.5", "{slag: 70%}")]
    [InlineData("CEM III/A 42.5", "{slag: 50%}")]
    [InlineData("CEM II/B-V 32.5", "{fly_ash: 28%}")]
    [InlineData("CEM I 42.5 + silica fume", "{silica_fume: 5%}")]
    [InlineData("Type I/II", "{}")]
    public void A_cement_is_its_binder_written_out(string cement, string binder)
    {
        foreach (string exposure in new[] { "exposure={class: XS3}", "exposure={class: XC3}" })
        {
            Near(
                Case(Slab, exposure, $"member.concrete.cement={cement}").FrontDepth(50),
                Case(Slab, exposure, $"member.concrete.binder={binder}").FrontDepth(50),
                1e-9
            );
        }
    }

    /// <summary>At w/c 0.45 the Bulletin has 10 and 1.9 for chlorides, and 5.2 and 16.9 for carbonation.</summary>
    [Theory]
    [InlineData("XS3", "chloride.migration_coefficient", 10 * 1.9)]
    [InlineData("XC3", "carbonation.inverse_resistance", 5.2 * 16.9)]
    public void Half_the_slag_lies_halfway_between_the_tables(string exposure, string key, double product) =>
        Near(
            Math.Sqrt(product),
            Case(Slab, $"exposure={{class: {exposure}}}", "member.concrete.binder.slag=35%")
                .Problem.Variables.Single(variable => variable.Name == $"exposure.{key}")
                .Distribution.Mean,
            1e-9
        );

    [Theory]
    [InlineData("XS3", "CEM II/A-LL 42.5")]
    [InlineData("XS3", "Type IL")]
    [InlineData("XC3", "Type IL")]
    [InlineData("XC3", "CEM II/B-V 42.5")]
    public void A_diluted_cement_is_more_open(string exposure, string cement) =>
        Assert.True(
            Case(Slab, $"exposure={{class: {exposure}}}", $"member.concrete.cement={cement}").FrontDepth(50)
                > 1.02 * Case(Slab, $"exposure={{class: {exposure}}}").FrontDepth(50)
        );

    [Fact]
    public void New_cover_has_the_mix_that_is_set() =>
        Near(
            Case(Slab, "exposure={class: XS3}", "member.concrete.binder.slag=50%").FrontDepth(30),
            Case(
                    Slab,
                    "exposure={class: XS3}",
                    "strategy.actions=[{type: cover_replacement, age: 20, set: {member.concrete.binder: {slag: 50%}}}]"
                )
                .FrontDepth(50),
            1e-9
        );

    [Fact]
    public void New_cover_under_a_dry_joint_stays_dry() =>
        Assert.Equal(
            0,
            Case(Slab, "exposure.chloride.first_salt=20", "strategy.actions=[{type: cover_replacement, age: 10}]")
                .FrontDepth(19)
        );

    [Theory]
    [InlineData(10, 300, 30, 0.02)]
    [InlineData(20, 300, 60, 0.02)]
    [InlineData(10, 10, 60, 0.02)]
    [InlineData(10, 10, 23, 0.02)]
    [InlineData(0, 20, 28, 0.02)]
    [InlineData(0, 20, 100, 0.02)]
    public void Salt_goes_on_diffusing_behind_a_tight_coating(int from, int lasts, int age, double tolerance)
    {
        double[] content = Diffuse(age, _ => 20, years => years > from && years <= from + lasts ? null : 10)
            .Last()
            .Content;
        int beyond = Array.FindIndex(content, each => each < 0.6);
        double front = 2 * (beyond - ((0.6 - content[beyond]) / (content[beyond - 1] - content[beyond])));
        CaseDefinition coated = Case(
            Slab,
            $"strategy.actions=[{{type: coating, age: {from}, slows: 100%, lasts: {lasts}}}]",
            $"time.report=[{age}]"
        );
        Near(front, coated.FrontDepth(age), tolerance);

        BeamLife life = coated.MeanLife();
        var model = (ChlorideIngress)life.Beam.Definition.Exposure.Ingress;
        Near(
            content[20],
            model.Content(life.DeteriorationAt(0).Front, life.Grid.At(age).Node, depth: 40),
            4 * tolerance
        );
    }

    [Theory]
    [InlineData("fib34", 3)]
    [InlineData("fib34", 14)]
    [InlineData("life365", 5)]
    public void A_coating_traps_only_the_salt_that_has_come_in_while_it_builds_up(string model, int from)
    {
        double[] content = Diffuse(40, _ => 20, years => years > from ? null : Math.Min(10, years)).Last().Content;
        BeamLife life = Case(
                Slab,
                $"exposure.chloride.model={model}",
                "exposure.chloride.build_up=10",
                "time.report=[40]",
                $"strategy.actions=[{{type: coating, age: {from}, slows: 100%, lasts: 300}}]"
            )
            .MeanLife();
        Near(
            content[20],
            ((ChlorideIngress)life.Beam.Definition.Exposure.Ingress).Content(
                life.DeteriorationAt(0).Front,
                life.Grid.At(40).Node,
                depth: 40
            ),
            0.03
        );
    }

    [Theory]
    [InlineData(5)]
    [InlineData(40)]
    public void A_tight_coating_on_new_concrete_adds_just_its_own_life(int lasts) =>
        Near(
            lasts + Onset(Case(Slab)),
            Onset(Case(Slab, $"strategy.actions=[{{type: coating, age: 0, slows: 100%, lasts: {lasts}}}]")),
            0.02
        );

    [Fact]
    public void A_lasting_coating_on_new_concrete_lowers_the_surface_content_by_its_share() =>
        Near(
            Onset(Case(Slab, "exposure.chloride.surface_content=2%")),
            Onset(Case(Slab, "strategy.actions=[{type: coating, age: 0, slows: 80%, lasts: 300}]")),
            0.01
        );

    [Theory]
    [InlineData("member.concrete.water_cement_ratio: 0.45")]
    [InlineData("exposure.chloride.ageing_exponent: 0")]
    public void New_cover_of_the_same_mix_keeps_its_given_coefficients(string setting) =>
        Near(
            Case(Slab).FrontDepth(30),
            Case(Slab, $"strategy.actions=[{{type: cover_replacement, age: 20, set: {{{setting}}}}}]").FrontDepth(50),
            1e-9
        );

    [Theory]
    [InlineData("cover_replacement", "member.concrete.binder: {slag: 50%}", "was given for the old concrete")]
    [InlineData("replacement", "member.concrete.binder: {slag: 50%}", "was given for the old concrete")]
    [InlineData("replacement", "exposure.chloride.surface_content: 2%", "is not of the new member")]
    public void A_setting_that_would_have_no_effect_is_refused(string type, string setting, string cause) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<InputException>(() =>
                    Case(Slab, $"strategy.actions=[{{type: {type}, age: 20, set: {{{setting}}}}}]")
                )
                .Message
        );

    /// <summary>The two mixes of the project that Life-365's author has saved.</summary>
    [Theory]
    [InlineData(0.31, "{fly_ash: 16%, silica_fume: 6%}", 72.5)]
    [InlineData(0.36, "{fly_ash: 15%}", 19.58)]
    public void Life_365_gives_its_published_examples(double ratio, string binder, double years) =>
        Near(
            years,
            Onset(
                Load(
                    Shipped("decisions/life365-slab.yaml"),
                    $"member.concrete={{water_cement_ratio: {ratio}, binder: {binder}}}"
                )
            ),
            0.03
        );

    [Theory]
    [InlineData(0.5, 0, 40, 10)]
    [InlineData(0.42, 40, 50, 25)]
    [InlineData(0.38, 70, 50, 1)]
    public void Life_365_agrees_with_monthly_finite_differences(double ratio, double slag, int cover, double buildUp)
    {
        double Diffusivity(double years) =>
            Math.Pow(10, -12.06 + (2.4 * ratio))
            * 31.536e12
            * Math.Pow(28.0 / 365 / Math.Clamp(years, 28.0 / 365, 25), 0.2 + (0.4 * slag / 70))
            * Math.Exp(35_000 / 8.314 * ((1 / 293.15) - (1 / (273.15 + NewYork[(int)(12 * years) % 12]))));
        double expected = Diffuse(150, Diffusivity, years => Math.Min(1, years / buildUp))
            .First(now => now.Content[cover / 2] >= 0.05)
            .Years;
        CaseDefinition slab = Load(
            Shipped("decisions/life365-slab.yaml"),
            $"member.concrete={{water_cement_ratio: {ratio}, binder: {{slag: {slag}%}}}}",
            $"member.cover={cover}",
            $"exposure.chloride.build_up={buildUp}"
        );
        Near(expected, Onset(slab), 0.05);
    }

    private static double Onset(CaseDefinition member) =>
        member.MeanLife().DeteriorationAt(0).Layers[0].Onset.Years.One;

    /// <summary>Explicit finite differences, with a point at every 2 mm. A surface content of null is a sealed surface.</summary>
    private static IEnumerable<(double Years, double[] Content)> Diffuse(
        int until,
        Func<double, double> diffusivity,
        Func<double, double?> surface
    )
    {
        const int StepsInYear = 1200;
        var content = new double[151];
        for (int step = 0; step < until * StepsInYear; step++)
        {
            double years = (step + 0.5) / StepsInYear;
            double ratio = diffusivity(years) / StepsInYear / 4;
            double before = content[1];
            for (int i = 0; i < content.Length - 1; i++)
            {
                (before, content[i]) = (
                    content[i],
                    content[i] + (ratio * (before - (2 * content[i]) + content[i + 1]))
                );
            }

            content[0] = surface(years) ?? content[0];
            yield return (years, content);
        }
    }
}
