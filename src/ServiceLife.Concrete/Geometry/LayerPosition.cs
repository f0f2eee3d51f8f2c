using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>Where one layer lies in any section of any sampled beam. Immutable.</summary>
internal sealed record LayerPosition
{
    /// <summary>The inset of pieces that lie in the middle of their webs.</summary>
    public const double Centred = double.PositiveInfinity;

    private readonly SteelLayer layer;
    private readonly (HeldLevel Middle, HeldLevel Ends, HeldLevel Supports) levels;

    // Its pieces keep one lateral position, chosen where the section is narrowest along their path.
    private readonly SpanPlace narrowest;

    /// <param name="layer">The layer.</param>
    /// <param name="beam">Its beam.</param>
    /// <param name="nominal">That beam as drawn.</param>
    /// <param name="outline">Its section.</param>
    /// <param name="places">Enough places to follow a tendon's path.</param>
    public LayerPosition(SteelLayer layer, BeamDefinition beam, BeamInputs nominal, Outline outline, SpanPlace[] places)
    {
        this.layer = layer;

        // Steel at mid-height belongs to the face in tension, so that more cover costs it depth.
        bool hogs = beam.Supports.IsCantilever(beam.Supports.LongestSpan);
        double height = layer.IsInDeck ? outline.Height : outline.Height - outline.Joint;
        HeldLevel middle = layer.Level.Held(nominal, height, hogs);
        levels = (
            middle,
            layer.Profile?.AtEnds.Held(nominal, height, hogs) ?? middle,
            layer.Profile?.AtSupports.Held(nominal, height, topIfMidway: true) ?? middle
        );
        narrowest = places.MinBy(place => outline.WidthAt(Depth(nominal, outline, place)));
    }

    /// <summary>From each side of a web to the centre of the outermost piece.</summary>
    public double Inset { get; init; } = Centred;

    /// <summary>
    /// The depth of the layer's centre below the top, with a cover that is so much larger than drawn.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Depth(BeamInputs inputs, Outline outline, SpanPlace place, double inwards = 0)
    {
        double above = layer.IsInDeck ? 0 : outline.Joint;
        double height = outline.Height - above;

        double middle = levels.Middle.Depth(inputs, height, inwards);
        return above
            + (layer.Profile is { } profile ? OnProfile(profile, inputs, height, place, inwards, middle) : middle);
    }

    /// <summary>The left and right side of each web that it lies in.</summary>
    public Span<double> WebSides(BeamInputs inputs, Outline outline, Span<double> room) =>
        outline.SidesAt(Depth(inputs, outline, narrowest), room);

    /// <summary>The centres of the left and the right outermost piece in each web.</summary>
    public Span<double> Outermost(BeamInputs inputs, Outline outline, Span<double> room)
    {
        Span<double> sides = WebSides(inputs, outline, room);
        for (int left = 0; left + 1 < sides.Length; left += 2)
        {
            double inset = Math.Min(Inset, (sides[left + 1] - sides[left]) / 2);
            sides[left] += inset;
            sides[left + 1] -= inset;
        }

        return sides;
    }

    /// <summary>From the outermost piece, as drawn, to the nearest of some faces; infinite if there is none.</summary>
    public double Cover(BeamInputs inputs, Outline outline, SpanPlace place, Faces faces) =>
        Covers(inputs, outline, place, faces).Moved(0);

    /// <summary>The same, parted by what a change of the beam's cover does to it.</summary>
    public DrawnCover Covers(BeamInputs inputs, Outline outline, SpanPlace place, Faces faces)
    {
        Span<double> pieces = Outermost(inputs, outline, stackalloc double[outline.MostSides]);
        double depth = Depth(inputs, outline, place);
        double sinking = Depth(inputs, outline, place, inwards: 1) - depth;
        bool isInside = pieces.Length > 0 && depth > 0 && depth < outline.Height;
        (double behind, double ahead) = isInside
            ? outline.DistanceTo(faces, pieces, outline.Height - depth, looks: sinking > 0 ? -1 : 1)
            : (0, double.PositiveInfinity);
        double radius = layer.OuterDiameter(inputs) / 2;
        return new(behind - radius, ahead - radius, Math.Abs(sinking));
    }

    private double OnProfile(
        TendonProfile profile,
        BeamInputs inputs,
        double height,
        SpanPlace place,
        double inwards,
        double middle
    )
    {
        double left = (place.IsFirst ? levels.Ends : levels.Supports).Depth(inputs, height, inwards);
        double right = (place.IsLast ? levels.Ends : levels.Supports).Depth(inputs, height, inwards);
        return profile.Depth(left, middle, right, place.Within);
    }
}
