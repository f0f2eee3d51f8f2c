using static ServiceLife.Tests.Girders;

namespace ServiceLife.Tests;

/// <summary>Leaving a formula's range, or not knowing a value, never makes a girder safer.</summary>
public class RangeLaws
{
    /// <summary>Each list runs from within the range of the lanes' formulas to far beyond it, and only harms.</summary>
    [Theory]
    [InlineData("{girders: 4, spacing: 8.5 ft, roadway: 27 ft, skew: #}", 0.0, 30.0, 59.0, 61.0, 75.0)]
    [InlineData("{girders: 3, spacing: 8.5 ft, roadway: 22 ft, skew: #}", 0.0, 30.0, 59.0, 61.0, 75.0)]
    [InlineData("{girders: 4, spacing: # ft, roadway: 48 ft}", 13.0, 15.9, 16.1, 17.0)]
    [InlineData("{girders: 4, spacing: 8.5 ft, roadway: # ft}", 16.0, 19.0, 27.0, 36.0)]
    public void The_share_of_the_shear_never_falls_as_the_deck_gets_worse(string bridge, params double[] values)
    {
        double[] shares =
        [
            .. values
                .Select(value =>
                    ShearShare(bridge.Replace("#", FormattableString.Invariant($"{value}"), StringComparison.Ordinal))
                )
                .OfType<double>(),
        ];
        Assert.InRange(shares.Length, 3, values.Length);
        Assert.Equal(shares.Order(), shares);
    }

    [Fact]
    public void The_share_that_a_refusal_suggests_is_no_less_than_at_the_end_of_the_range()
    {
        string refusal = Assert
            .Throws<InputException>(() => Case(TypeFour, "bridge.skew=70", "bridge.share=0.3"))
            .Message;
        double suggested = double.Parse(
            refusal.Split("shear_share: ")[^1].Split('\'')[0],
            System.Globalization.CultureInfo.InvariantCulture
        );
        Assert.InRange(suggested, ShearShare("{girders: 4, spacing: 8.5 ft, roadway: 27 ft, skew: 60}").Value, 2);
    }

    [Fact]
    public void A_typed_share_of_the_moment_does_not_lower_that_of_the_shear() =>
        Near(Case(TypeFour).Rated().Least("shear"), Case(TypeFour, "bridge.share=0.5").Rated().Least("shear"), 0.05);

    [Theory]
    [InlineData(1965, "2", "4", "5")]
    [InlineData(2000, "5", "9", "A")]
    public void An_unknown_design_load_gives_no_more_strands_than_a_known_one(int built, params string[] known)
    {
        int Strands(string load) =>
            Archetype($"time.built={built}", $"beam.archetype.design_load={load}")
                .Beam.Beam.Layers.Sum(layer => layer.Count);
        Assert.All(known, load => Assert.InRange(Strands("0"), 1, Strands(load)));
    }

    [Fact]
    public void An_archetype_gains_nothing_by_its_skew() =>
        Assert.InRange(Archetype("bridge.skew=60").Safety("flexure"), -1, Archetype().Safety("flexure") + 1e-9);

    [Theory]
    [InlineData(3.6, 2)]
    [InlineData(34, 1)]
    public void An_archetype_takes_any_roadway(double roadway, int type) =>
        Assert.InRange(
            Archetype(
                    "beam.span=12",
                    FormattableString.Invariant($"bridge.roadway={roadway}"),
                    $"beam.archetype.type={type}"
                )
                .Safety("flexure"),
            0.1,
            0.9
        );

    private static CaseDefinition Archetype(params string[] settings) =>
        Case(
            """
            format: 1
            beam: {span: 18 m, archetype: {material: 5, type: 2, design_load: 5}, cover: 38 mm}
            bridge: {roadway: 9 m}
            exposure: {class: XC1}
            loads: {traffic: {model: HL-93}}
            time: {built: 1965, horizon: 2}
            limit_states: {flexure: {}}
            """,
            settings
        );

    /// <summary>Null where the scenario is refused until it gives that share.</summary>
    private static double? ShearShare(string bridge)
    {
        try
        {
            CaseDefinition girder = Case(TypeFour, $"bridge={bridge}", "bridge.share=0.5");
            return girder.Beam.Beam.Definition.Traffic.Shares.Of(isShear: true, 80 * Foot, ShareUse.Design).Axles;
        }
        catch (InputException refusal) when (refusal.Errors.All(error => error.Path == "bridge.shear_share"))
        {
            return null;
        }
    }
}
