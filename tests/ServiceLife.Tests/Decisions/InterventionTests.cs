namespace ServiceLife.Tests;

public class InterventionTests
{
    [Fact]
    public void A_load_restriction_and_a_plate_act_from_the_next_year()
    {
        WithinError(
            1 - OverNormal(u => PlainBeam.Survives(10, year => PlainBeam.Capacity(u, year) / (year > 4 ? 0.8 : 1))),
            PlainBeam.Run("strategy.actions=[{type: load_restriction, age: 4, share: 80%}]").End()
        );
        WithinError(
            1 - OverNormal(u => PlainBeam.Survives(10, year => PlainBeam.Capacity(u, year, year > 4 ? 200 : 0))),
            PlainBeam.Run("strategy.actions=[{type: strengthening, age: 4, area: 200, yield_strength: 500}]").End()
        );
    }

    [Fact]
    public void A_later_share_takes_the_place_of_an_earlier_one() =>
        WithinError(
            1
                - OverNormal(u =>
                    PlainBeam.Survives(10, year => PlainBeam.Capacity(u, year) / (year is > 2 and <= 6 ? 0.5 : 1))
                ),
            PlainBeam
                .Run(
                    "strategy.actions=[{type: load_restriction, age: 6, share: 100%}, {type: load_restriction, "
                        + "age: 2, share: 50%}]"
                )
                .End()
        );

    /// <summary>
    /// A plate of 100 × 6 mm peels at 0.41 √(30 / (200,000 × 6)) = 2.05 ‰, well before it yields at 3.5 ‰. The bars
    /// have yielded by then, so the hand formula holds with that stress in the plate.
    /// </summary>
    [Fact]
    public void A_glued_plate_peels_before_it_yields()
    {
        static double Collapse(string anchored) =>
            Girders
                .Case(
                    PlainBeam.Text,
                    "beam.concrete.strength=30",
                    $"strategy.actions=[{{type: strengthening, age: 1, area: 600, width: 100, yield_strength: 700, anchored: {anchored}}}]"
                )
                .Figures()["imposed load at collapse in year 10"];
        static double ByHand(double plateStress) => PlainBeam.Capacity(0.05, 10, 600 * plateStress / 500);
        Near(ByHand(200_000 * 0.41 * Math.Sqrt(30 / (200_000.0 * 6))), Collapse("no"), 0.03);
        Assert.True(Collapse("yes") > 1.03 * Collapse("no"));
    }

    [Fact]
    public void A_plate_adds_nothing_in_shear()
    {
        string[] shear = ["limit_states={shear: {}, flexure: no}", "loads.imposed.mean=25"];
        double bare = Parse(PlainBeam.Text, shear).Cases[0].Last(Method.Form).Beta.Value;
        Assert.Equal(
            bare,
            Parse(PlainBeam.Text, [.. shear, "strategy.actions=[{type: strengthening, age: 1, area: 3000}]"])
                .Cases[0]
                .Last(Method.Form)
                .Beta.Value,
            0.01
        );
    }

    [Fact]
    public void A_proof_load_in_the_year_of_a_strengthening_is_refused() =>
        Assert.Contains(
            "which came first",
            Assert
                .Throws<InputException>(() =>
                    Parse(
                        PlainBeam.Text,
                        "time.age=4",
                        "inspections=[{type: proof_load, load: 55}]",
                        "strategy.actions=[{type: strengthening, age: 4, area: 200}]"
                    )
                )
                .Message
        );

    [Fact]
    public void A_replacement_starts_an_independent_life_that_earlier_tests_do_not_vouch_for()
    {
        double Standing(int years, double proof) =>
            OverNormal(
                u =>
                    PlainBeam.Capacity(u, 2) > proof
                        ? PlainBeam.Survives(years, year => PlainBeam.Capacity(u, year))
                        : 0,
                40_000
            );
        const string Replace = "strategy.actions=[{type: replacement, age: 4}]";
        WithinError(1 - (Standing(4, 0) * Standing(6, 0)), PlainBeam.Run(Replace).End());
        WithinError(
            1 - (Standing(4, 55) / Standing(2, 55) * Standing(6, 0)),
            PlainBeam.Run(Replace, "time.age=2", "inspections=[{type: proof_load, load: 55}]").End().GivenSurvival
        );
    }

    [Theory]
    [InlineData("{type: coating, age: 10, slows: 75%, lasts: 20}", 100 - 15, 100 - 15 - 30.0)]
    [InlineData("{type: cover_replacement, age: 50}", 50, 2 * (50 - 30.0))]
    [InlineData("{type: cover_replacement, age: 20}", 80, 80 - 30.0)]
    [InlineData("{type: cover_replacement, age: 90}", 10, 90 - 30.0)]
    public void Repairs_set_back_the_front_and_the_rust(string action, double yearsOfIngress, double yearsOfRust)
    {
        // A front that reaches the bars' cover in 30 years.
        double cover = 50 - Math.Sqrt(491 / Math.PI);
        BeamLife life = Parse(
            PlainBeam.Text,
            "time.horizon=100",
            $"exposure={{class: XC3, relative_humidity: 65, faces: [bottom], co2: 0.001 kg/m3, corrosion: {{rate: 5}}, "
                + $"carbonation: {{inverse_resistance: {cover * cover / 30 / 2 / 0.001 / 315.36}, test_factor: 1, "
                + $"test_error: 0}}}}",
            $"strategy.actions=[{action}]"
        )
            .Cases[0]
            .MeanLife();
        SectionState section = life.At(life.Beam.Mesh.Midspan, life.Grid.Count - 1);
        Near(cover * Math.Sqrt(yearsOfIngress / 30), section.FrontDepth, 1e-9);
        Near(0.005 * yearsOfRust, section.Corroding(0).Penetration(section.Node), 1e-3);
    }

    [Theory]
    [InlineData("[{type: cover_replacement, age: 10}]", "below the horizon")]
    [InlineData("[{type: coating, age: 2}]", "slows: 80%")]
    [InlineData("[{type: strengthening, age: 2, area: 200, from_top: 900}]", "outside the section")]
    public void A_strategy_that_cannot_be_modelled_is_refused(string actions, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Parse(PlainBeam.Text, $"strategy.actions={actions}")).Message
        );
}
