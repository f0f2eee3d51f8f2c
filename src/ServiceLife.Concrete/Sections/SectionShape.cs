namespace ServiceLife.Concrete;

/// <summary>Draws a cross-section from its dimensions.</summary>
internal abstract record SectionShape
{
    public abstract IEnumerable<Input> Dimensions { get; }

    public void Draw(BeamInputs inputs, Outline outline)
    {
        outline.Clear();
        DrawRings(inputs, outline);
        outline.Finish();
    }

    /// <summary>
    /// Any positive dimensions must give a sound outline: samples can make flanges thicker than the beam is high.
    /// </summary>
    protected abstract void DrawRings(BeamInputs inputs, Outline outline);
}

/// <param name="Width">In mm.</param>
/// <param name="Thickness">At its tip.</param>
/// <param name="Taper">How much thicker it is at the web.</param>
internal sealed record Flange(Input Width, Input Thickness, Input? Taper)
{
    public IEnumerable<Input> Dimensions => Taper is { } taper ? [Width, Thickness, taper] : [Width, Thickness];

    /// <summary>The thickness at the tip and at the web, within the height that is left.</summary>
    public (double Tip, double Root) Thicknesses(BeamInputs inputs, double room) =>
        (
            Math.Min(room, inputs[Thickness]),
            Math.Min(room, inputs[Thickness] + (Taper is { } taper ? inputs[taper] : 0))
        );
}

/// <summary>One web with optional flanges: a rectangle, a tee or an I.</summary>
internal sealed record FlangedShape(Input Height, Input WebWidth, Flange? Top, Flange? Bottom) : SectionShape
{
    public override IEnumerable<Input> Dimensions =>
        [Height, WebWidth, .. Top?.Dimensions ?? [], .. Bottom?.Dimensions ?? []];

    protected override void DrawRings(BeamInputs inputs, Outline outline)
    {
        (double height, double web) = (inputs[Height], inputs[WebWidth] / 2);
        (double topTip, double topRoot) = Top?.Thicknesses(inputs, height) ?? default;
        (double bottomTip, double bottomRoot) = Bottom?.Thicknesses(inputs, height - topRoot) ?? default;
        if (Bottom is not null)
        {
            outline.Add(inputs[Bottom.Width] / 2, 0);
            outline.Add(inputs[Bottom.Width] / 2, bottomTip);
        }

        outline.Add(web, bottomRoot);
        outline.Add(web, height - topRoot);
        if (Top is not null)
        {
            outline.Add(inputs[Top.Width] / 2, height - topTip);
            outline.Add(inputs[Top.Width] / 2, height);
        }

        outline.Mirror();
    }
}

/// <summary>An outer ring and voids, vertex by vertex.</summary>
internal sealed record PolygonShape((Input X, Input Y)[][] Rings) : SectionShape
{
    public override IEnumerable<Input> Dimensions =>
        Rings.SelectMany(ring => ring).SelectMany(vertex => new[] { vertex.X, vertex.Y });

    protected override void DrawRings(BeamInputs inputs, Outline outline)
    {
        foreach ((Input X, Input Y)[] ring in Rings)
        {
            foreach ((Input x, Input y) in ring)
            {
                outline.Add(inputs[x], inputs[y]);
            }

            outline.CloseRing();
        }
    }
}
