namespace ServiceLife.Concrete;

/// <summary>Where a layer sits in the nominal section.</summary>
/// <param name="Fits">Whether all its pieces lie inside the concrete.</param>
/// <param name="SideCover">
/// To the nearest exposed face other than the soffit and the top; infinite if there is none.
/// </param>
/// <param name="Cover">To the nearest exposed face.</param>
/// <param name="AboveSoffit">To its centre.</param>
/// <param name="BelowTop">Likewise.</param>
internal readonly record struct SteelPlacement(
    bool Fits,
    double SideCover,
    double Cover,
    double AboveSoffit,
    double BelowTop
)
{
    /// <summary>At each place.</summary>
    public static SteelPlacement[] Along(
        SteelLayer layer,
        BeamDefinition beam,
        BeamInputs nominal,
        Outline outline,
        IEnumerable<SpanPlace> places
    )
    {
        double radius = layer.Diameter(nominal) / 2;
        double[] heights = Heights(layer, nominal, outline, places);
        (double Left, double Right)[] webs = NarrowestWebs(outline, heights);
        if (webs.Length == 0)
        {
            return new SteelPlacement[heights.Length];
        }

        (double Left, double Right)[] ends = Outermost(layer, beam, nominal, webs);
        bool hasRoom =
            2 * radius * layer.Across <= webs.Sum(web => web.Right - web.Left)
            && ends.All(end => end.Left <= end.Right + 1e-6);
        double[] outermost = [.. ends.SelectMany(end => new[] { end.Left, end.Right })];
        var byHeight = heights
            .Distinct()
            .ToDictionary(y => y, y => At(y, outermost, radius, outline, beam.Exposure.Faces));
        return [.. heights.Select(y => byHeight[y] with { Fits = hasRoom && byHeight[y].Fits })];
    }

    /// <summary>
    /// The outermost pieces in each web. They keep one lateral position, chosen where the section is narrowest along
    /// their path.
    /// </summary>
    public static (double Left, double Right)[] Outermost(
        SteelLayer layer,
        BeamDefinition beam,
        BeamInputs nominal,
        Outline outline,
        IEnumerable<SpanPlace> places
    ) => Outermost(layer, beam, nominal, NarrowestWebs(outline, Heights(layer, nominal, outline, places)));

    /// <summary>Evenly spread pieces, but no nearer to a side than the cover and the stirrups allow.</summary>
    private static (double Left, double Right)[] Outermost(
        SteelLayer layer,
        BeamDefinition beam,
        BeamInputs nominal,
        (double Left, double Right)[] webs
    )
    {
        double perWeb = Math.Ceiling((double)layer.Across / webs.Length);
        double clear =
            nominal[beam.Cover]
            + (beam.Stirrups is { } stirrups ? nominal[stirrups.Diameter] : 0)
            + (layer.Diameter(nominal) / 2);
        double Inset(double width) => layer.FromSide ?? Math.Min(width / 2, Math.Max(width / (perWeb + 1), clear));
        return
        [
            .. webs.Select(web => (web.Left + Inset(web.Right - web.Left), web.Right - Inset(web.Right - web.Left))),
        ];
    }

    private static double[] Heights(
        SteelLayer layer,
        BeamInputs nominal,
        Outline outline,
        IEnumerable<SpanPlace> places
    ) => [.. places.Select(place => outline.Height - layer.Depth(nominal, outline.Height, place, 0))];

    private static (double Left, double Right)[] NarrowestWebs(Outline outline, double[] heights) =>
        outline.SolidAt(heights.MinBy(y => outline.WidthAt(outline.Height - y)));

    private static SteelPlacement At(double y, double[] outermost, double radius, Outline outline, Faces exposedFaces)
    {
        var faces = outline
            .OuterEdges()
            .Select(edge => (edge, Cover: outermost.Min(x => edge.DistanceTo(x, y)) - radius))
            .ToList();
        var exposed = faces.Where(face => exposedFaces.HasFlag(face.edge.Face)).ToList();
        return new(
            faces.All(face => face.Cover >= 0)
                && outermost.All(x => outline.SolidAt(y).Any(web => web.Left <= x && x <= web.Right)),
            exposed
                .Where(face => !face.edge.IsSoffitOrTop)
                .Select(face => face.Cover)
                .DefaultIfEmpty(double.PositiveInfinity)
                .Min(),
            exposed.Select(face => face.Cover).DefaultIfEmpty(double.PositiveInfinity).Min(),
            y,
            outline.Height - y
        );
    }
}
