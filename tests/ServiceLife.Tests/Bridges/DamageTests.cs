using static ServiceLife.Tests.Girders;

namespace ServiceLife.Tests;

public class DamageTests
{
    [Fact]
    public void Broken_strands_are_missing_there_and_regain_their_force()
    {
        List<RatingRow> struck = Case(TypeFour, "beam.damage=[{layer: bottom, broken: 4, at: 50%, age: 2}]").Rated();
        List<RatingRow> fewer = Case(TypeFour, "beam.tendons.bottom.count=8").Rated();
        Near(fewer.At(40 * Foot).Resistance, struck.At(40 * Foot, year: 5).Resistance, 1e-3);
        Near(struck.At(24 * Foot).Resistance, struck.At(24 * Foot, year: 5).Resistance, 1e-3);
    }

    [Fact]
    public void A_measured_loss_of_whole_strands_is_at_least_as_bad_beside_it_as_their_break()
    {
        double Beside(string harm) =>
            Case(TypeFour, $"beam.damage=[{{layer: bottom, {harm}, at: 48%, age: 2}}]")
                .Rated()
                .At(40 * Foot, year: 5)
                .Resistance;

        // What is left of a layer that has lost half its area carries little.
        double withoutLayer = Case(TypeFour, "beam.tendons.bottom.count=0").Rated().At(40 * Foot).Resistance;
        Assert.InRange(Beside("loss: 50%"), withoutLayer, Beside("broken: 6"));
    }

    [Theory]
    [InlineData("at: 0.3 m")]
    [InlineData("along: [0.2 m, 0.5 m]")]
    public void Damage_between_the_bearing_and_the_first_section_weakens_the_tie(string where)
    {
        double Safety(params string[] settings) =>
            Case(TypeFour, ["limit_states.anchorage={}", .. settings]).Safety("anchorage");
        Assert.True(Safety($"beam.damage=[{{layer: bottom, broken: 12, {where}, age: 2}}]") < Safety() - 0.03);
    }

    [Theory]
    [InlineData("beam.tendons.bottom.from_bottom=2 m", "bottom")]
    [InlineData("beam.deck.bars=[{count: 4, diameter: 16, grade: Grade 60, from_top: 400}]", "deck")]
    [InlineData("beam.deck.cast=-5 d", "beam.deck.cast")]
    [InlineData("beam.deck.width=5 ft", "beam.deck.width")]
    [InlineData("beam.damage=[{layer: third, broken: 9, at: 50%, age: 2}]", "has only 8")]
    [InlineData(
        "beam.damage=[{layer: third, broken: 5, at: 50%, age: 1}, {layer: third, exposed: 4, at: 50%, age: 2}]",
        "has only 3"
    )]
    [InlineData("beam.damage=[{layer: third, loss: 10%, along: [5 m, 2 m], age: 2}]", "along")]
    [InlineData("beam.tendons.third.debonded=[{count: 9, length: 1 m}]", "debonded")]
    [InlineData("exposure.zones=[{name: a, class: XD3, along: [0 m, 15 m], both_ends: yes}]", "overlap")]
    [InlineData(
        "exposure.zones=[{name: a, class: XD3, along: [0 m, 3 m]}, {name: b, class: XD1, along: [2 m, 4 m]}]",
        "overlap"
    )]
    [InlineData("bridge.spacing=20 ft", "bridge.roadway")]
    public void What_cannot_be_built_is_refused_by_name(string setting, string named) =>
        Assert.Contains(named, Assert.Throws<InputException>(() => Case(TypeFour, setting)).Message);
}
