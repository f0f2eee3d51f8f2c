namespace ServiceLife.Tests;

/// <summary>
/// What cannot be built, or may be misread, is refused at its key; and the remedy that is named works.
/// </summary>
public class RefusalTests
{
    [Theory]
    [InlineData("anchorage-unchecked-without-past-bearing", "beam.past_bearing", "beam.past_bearing=150 mm")]
    [InlineData("damage-at-fraction-read-as-metres", "beam.damage.strike.at", "beam.damage.strike.at=40%")]
    [InlineData("roadway-disagrees-with-girders", "bridge.roadway", "bridge.roadway=11 m")]
    [InlineData("roadway-disagrees-with-girders", "bridge.roadway", "bridge.footway=2 m")]
    [InlineData("typed-losses-as-fractions", "inspections.bars.values", "inspections.bars.values=[12%, 9%, 20%]")]
    [InlineData("uplift-is-safe", "beam.anchored", "beam.anchored=yes")]
    [InlineData(
        "lost-cover-deeper-than-strands",
        "beam.damage.1.lost_cover",
        "beam.damage=[{lost_cover: 200 mm, along: [40%, 60%]}, {layer: strands, exposed: 24, along: [40%, 60%]}, "
            + "{layer: top, exposed: 2, along: [40%, 60%]}]"
    )]
    public void A_file_that_misleads_is_refused_until_it_is_mended(string pair, string key, string remedy)
    {
        string file = Reference($"beam-pairs/{pair}/scenario.yaml");
        Assert.Contains(key, Assert.Throws<InputException>(() => Load(file)).Errors.Select(error => error.Path));
        Assert.NotNull(Load(file, remedy).Beam);
    }

    [Theory]
    [InlineData("beam.bars.bottom.count", "=11", "=5")]
    [InlineData("beam.bars.bottom.count", "=7", "=6")]
    [InlineData(
        "beam.stirrups",
        "={diameter: 12, spacing: 15, grade: B500B}",
        "={diameter: 2, spacing: 150, grade: B500B}"
    )]
    [InlineData("loads.imposed.at", "=0.4", "=0.4 m")]
    [InlineData("loads.imposed.at", "=[0.25, 0.75]", "=[0.75, 3]")]
    [InlineData("exposure.relative_humidity", "=0.65", "=65")]
    [InlineData("loads.imposed.cov", "=15", "=15%")]
    public void A_value_that_cannot_be_meant_is_refused_at_its_key(string key, string wrong, string right)
    {
        string text = PlainBeam.Text.Replace("sd: 5, ", "cov: 14%, ", StringComparison.Ordinal);
        Assert.Contains(key, Assert.Throws<InputException>(() => Parse(text, key + wrong)).Message);
        Assert.NotNull(Parse(text, key + right).Cases[0].Beam);
    }

    [Theory]
    [InlineData("surface_content", "0.03", "0.3")]
    [InlineData("critical_content", "0.006", "0.05")]
    [InlineData("initial_content", "0.001", "0.05")]
    public void A_chloride_content_is_refused_only_where_a_fraction_makes_sense(
        string key,
        string doubtful,
        string clear
    )
    {
        Scenario With(string value) =>
            Parse(
                PlainBeam.Text,
                "beam.concrete.water_cement_ratio=0.45",
                $"exposure={{class: XD1, chloride: {{{key}: {value}}}}}"
            );
        Assert.Contains("or a fraction", Assert.Throws<InputException>(() => With(doubtful)).Message);
        Assert.NotNull(With(doubtful + "%").Cases[0].Beam);
        Assert.NotNull(With(clear).Cases[0].Beam);
    }

    /// <summary>A 300 mm web has room for one row of 10 strands, and a centroid 120 mm up for several rows.</summary>
    [Fact]
    public void Strands_may_stand_at_their_centroid_only_where_their_rows_have_room()
    {
        static Scenario At(int level) =>
            Parse(
                PlainBeam.Text,
                "beam.bars=[]",
                $"beam.tendons=[{{count: 16, area: 100, grade: Y1860S7, initial_stress: 900, from_bottom: {level}}}]"
            );
        Assert.Contains("side by side", Assert.Throws<InputException>(() => At(45)).Message);
        Assert.NotNull(At(120).Cases[0].Beam);
    }

    [Theory]
    [InlineData("deep_beam", "beam.span=1.5")]
    [InlineData("unusual_strength", "beam.concrete.strength=15")]
    [InlineData("dry_air", "exposure.relative_humidity=25")]
    [InlineData("carbonation_of_blended_cement", "beam.concrete.cement=CEM III/B 42.5")]
    [InlineData("one_vehicle", "loads={traffic: {model: SU4}}", "bridge={share: 0.3}")]
    public void Beyond_a_limit_of_the_models_a_scenario_must_accept_it(string limit, params string[] settings)
    {
        Assert.Contains(
            $"add the line 'accept: [{limit}]'",
            Assert.Throws<InputException>(() => Parse(PlainBeam.Text, settings)).Message
        );
        Assert.Throws<InputException>(() => Parse(PlainBeam.Text, [.. settings, "accept=[restrained_creep]"]));
        Assert.Equal(limit, Parse(PlainBeam.Text, [.. settings, $"accept=[{limit}]"]).Cases[0].Accepted.Single().Name);
    }

    [Fact]
    public void Readings_that_the_model_cannot_follow_are_refused_until_they_are_accepted()
    {
        CaseDefinition beam = Parse(
            PlainBeam.Text,
            "beam.cover={dist: uniform, min: 30, max: 40}",
            "inspections=[{type: cover, values: [20, 50, 25, 45, 35, 30, 40, 33]}]"
        ).Cases[^1];
        Updating Updated(bool accepts) => new(beam.Beam, beam.Problem, beam.Inspections, beam.StructureShare, accepts);
        Assert.Contains(
            "accept: [unexplained_readings]",
            Assert.Throws<ArithmeticException>(() => Updated(false)).Message
        );
        Assert.Contains(Updated(true).Remarks, remark => remark.Text.Contains("Pf would be too low"));
    }
}
