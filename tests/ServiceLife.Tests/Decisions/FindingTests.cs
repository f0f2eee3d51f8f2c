namespace ServiceLife.Tests;

/// <summary>
/// What is found on a beam counts at its own place, before that year's work, and within its resolution.
/// </summary>
public class FindingTests
{
    private static readonly string Rusting = Reference("beam-pairs/repair-today-leaves-damage-corroding/scenario.yaml");

    [Theory]
    [InlineData(24)]
    [InlineData(25)]
    public void New_cover_stops_the_rust_that_was_found_up_to_its_own_year(int foundAt)
    {
        static double LossIn(CaseDefinition beam, int year)
        {
            BeamLife life = beam.MeanLife();
            int node = life.Grid.At(year).Node;
            return life.At(life.Beam.Mesh.Midspan, node).AreaLoss(0).One;
        }

        string[] found = [$"beam.damage.rust.age={foundAt}", "time.report=[26, 30]"];
        CaseDefinition repaired = Load(Rusting, found);
        Assert.Equal(0.1, LossIn(repaired, 26), 0.01);
        Assert.Equal(LossIn(repaired, 26), LossIn(repaired, 30), 1e-9);
        Assert.True(LossIn(Load(Rusting, [.. found, "strategy.actions=[]"]), 30) > LossIn(repaired, 30) + 0.005);
    }

    [Theory]
    [InlineData("depassivation", "loss: 10%")]
    [InlineData("depassivation", "exposed: 1")]
    [InlineData("cover_cracking", "loss: 10%")]
    [InlineData(
        "depassivation",
        "loss: 10%",
        "{class: XD1, chloride: {surface_content: 0.4%, migration_coefficient: 10}}"
    )]
    [InlineData(
        "depassivation",
        "exposed: 1",
        "{class: XD1, chloride: {surface_content: 0.4%, migration_coefficient: 10}}"
    )]
    public void Steel_that_was_found_rusting_has_passed_the_limits_of_durability(
        string limitState,
        string finding,
        string exposure = "{class: XC2}"
    )
    {
        double Pf(string damage) =>
            Load(
                    Rusting,
                    "strategy.actions=[]",
                    $"exposure={exposure}",
                    "time={age: 5, ahead: 2}",
                    damage,
                    $"limit_states={{{limitState}: {{}}}}"
                )
                .Last()
                .Pf.Value;
        Assert.InRange(Pf("beam.damage=[]"), 0, 0.01);
        Assert.InRange(Pf($"beam.damage=[{{{finding}, at: 20%}}]"), 0.99, 1);
    }

    [Fact]
    public void What_is_found_today_is_in_the_condition_of_today()
    {
        IReadOnlyList<ConditionRow> rows = Load(
                Rusting,
                "strategy.actions=[]",
                "exposure={class: XC2}",
                "time={age: 5, ahead: 2}",
                "beam.damage=[{loss: 10%, at: 20%}]",
                "analysis.max_samples=100"
            )
            .Run()
            .Condition;
        Assert.Equal([0, 1], rows.Where(row => row.Year is 4 or 5).Select(row => Math.Round(row.AnyDamaged, 2)));
    }

    /// <summary>A loss of 19 % is a tenth of the radius. At the least rate that explains it, half as long again leaves 0.85² of the area.</summary>
    [Fact]
    public void A_loss_that_the_given_rate_cannot_explain_goes_on_at_the_rate_that_it_needs()
    {
        BeamLife life = Load(
                Rusting,
                "strategy.actions=[]",
                "exposure={class: XC3, corrosion: {rate: 1}}",
                "time={age: 20, ahead: 10}",
                "beam.damage=[{loss: 19%, at: 50%}]"
            )
            .MeanLife();
        Assert.Equal(1 - (0.85 * 0.85), life.At(life.Beam.Mesh.Midspan, life.Grid.At(30).Node).AreaLoss(0).One, 0.002);
    }

    [Fact]
    public void A_reading_does_not_see_the_loss_of_another_place()
    {
        static Spread Expected(string damage) =>
            Updated(damage, "inspections=[{type: section_loss, values: [0%, 2%, 3%]}]").Rows[0].Before;
        Assert.Equal(
            Expected("beam.damage=[]").Mean,
            Expected("beam.damage=[{loss: 30%, at: 48%, age: 10}]").Mean,
            0.3
        );
    }

    [Theory]
    [InlineData("section_loss", "XD1", "0%, 0%, 0%, 4%", "0.2%, 0.9%, 0.01%, 4%")]
    [InlineData("section_loss", "XD1", "0%, 0%, 0%", "0.2%, 0.9%, 0.5%")]
    [InlineData("carbonation_depth", "XC3", "0, 0, 6, 9", "0.3, 1, 6, 9")]
    [InlineData("cover", "XC3", "0, 30, 45, 50", "0.5, 30, 45, 50")]
    public void Readings_within_the_resolution_all_say_the_same(
        string type,
        string exposure,
        string some,
        string others
    )
    {
        IEnumerable<double> Means(string values) =>
            Updated(
                "beam.damage=[]",
                $"exposure={{class: {exposure}, temperature: 20}}",
                $"inspections=[{{type: {type}, values: [{values}]}}]"
            )
                .Problem.Variables.Select(variable => variable.Distribution.Mean);
        Assert.Equal(Means(some), Means(others));
    }

    [Theory]
    [InlineData(24)]
    [InlineData(25)]
    public void Readings_see_a_loss_that_was_found_all_along_and_agree_with_it(int foundAt)
    {
        InspectionRow row = Updated(
            $"beam.damage=[{{loss: 20%, along: [0%, 100%], age: {foundAt}}}]",
            "inspections=[{type: section_loss, values: [20, 21, 19]}]"
        ).Rows[0];

        // A fifth in 24 years is 0.8 % a year. Corrosion that began late has run a few times as fast.
        Assert.InRange(row.Before.Mean, 20 + (0.7 * (25 - foundAt)), 20.5 + (3 * (25 - foundAt)));
        Assert.InRange(row.After.Mean, 20, row.Before.Mean + 0.1);
    }

    [Fact]
    public void Steel_cannot_be_passive_where_it_was_found_rusting() =>
        Assert.Contains(
            "rusting or bare all along",
            Assert
                .Throws<InputException>(() =>
                    Updated(
                        "beam.damage=[{loss: 20%, along: [0%, 100%], age: 20}]",
                        "inspections=[{type: no_corrosion, places: 5}]"
                    )
                )
                .Message
        );

    private static Updating Updated(params string[] settings)
    {
        CaseDefinition beam = Scenario.Load(Rusting, ["strategy.actions=[]", .. settings], new AnalysisOptions()).Cases[
            ^1
        ];
        Assert.NotEmpty(beam.Inspections);
        return new(beam.Beam, beam.Problem, beam.Inspections, beam.StructureShare, acceptsUnexplained: true);
    }
}
