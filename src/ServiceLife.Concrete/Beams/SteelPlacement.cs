namespace ServiceLife.Concrete;

/// <summary>Where a layer sits in the nominal section.</summary>
/// <param name="Fits">Whether all its pieces lie inside the concrete.</param>
/// <param name="SideCover">To the nearest exposed face other than the soffit and the top; infinite if there is none.</param>
/// <param name="LeastCover">To the nearest face, exposed or not.</param>
/// <param name="Cover">To the nearest exposed face.</param>
internal readonly record struct SteelPlacement(bool Fits, double SideCover, double LeastCover, double Cover)
{
    public static SteelPlacement Of(SteelLayer layer, BeamDefinition beam, BeamInputs nominal, Outline outline, double fraction)
    {
        double radius = layer.Diameter(nominal) / 2;
        double y = outline.Height - layer.Depth(nominal, outline.Height, fraction, 0);
        (double Left, double Right)[] webs = outline.SolidAt(y);
        if (webs.Length == 0)
        {
            return new(false, 0, 0, 0);
        }

        // Evenly spread pieces, but no nearer to a side than the cover and the stirrups allow.
        int perWeb = (int)Math.Ceiling((double)layer.Count / webs.Length);
        double clear = nominal[beam.Cover] + (beam.Stirrups is { } stirrups ? nominal[stirrups.Diameter] : 0) + radius;
        double Inset(double width) => layer.FromSide ?? Math.Min(width / 2, Math.Max(width / (perWeb + 1), clear));
        double[] outermost = [.. webs.SelectMany(web => new[] { web.Left + Inset(web.Right - web.Left), web.Right - Inset(web.Right - web.Left) })];

        var faces = outline.OuterEdges().Select(edge => (edge, Cover: outermost.Min(x => edge.DistanceTo(x, y)) - radius)).ToList();
        var exposed = faces.Where(face => beam.Exposure.Faces.HasFlag(face.edge.Face)).ToList();
        bool fits = faces.All(face => face.Cover >= 0)
            && 2 * radius * layer.Count <= webs.Sum(web => web.Right - web.Left)
            && webs.All(web => 2 * Inset(web.Right - web.Left) <= web.Right - web.Left + 1e-6);
        return new(
            fits,
            exposed.Where(face => !face.edge.IsSoffitOrTop).Select(face => face.Cover).DefaultIfEmpty(double.PositiveInfinity).Min(),
            faces.Min(face => face.Cover),
            exposed.Min(face => face.Cover));
    }
}
