namespace ServiceLife.Concrete;

/// <summary>
/// The outlines and drawn covers of one beam over its life. Each is found once for all the stations and times that
/// share it. Asking for one may move the inputs.
/// </summary>
internal sealed class SampledGeometry
{
    private readonly Beam beam;
    private readonly BeamInputs inputs;
    private readonly TimeGrid grid;

    // By station, then node. Either index has one entry if nothing varies with it.
    private readonly DrawnOutline[][] outlines;

    // By layer, then station in the same way.
    private readonly DrawnCovers[][] covers;
    private readonly Input[] drawnFrom;
    private long edition;

    // Counts the lives that differ in geometry from the one before.
    private int life;
    private int lastNode;

    public SampledGeometry(Beam beam, BeamInputs inputs, TimeGrid grid)
    {
        (this.beam, this.inputs, this.grid) = (beam, inputs, grid);
        int Stations(IEnumerable<Input> sources) => sources.Any(inputs.VariesAlong) ? beam.Mesh.Count : 1;
        int Nodes(IEnumerable<Input> sources) => sources.Any(inputs.VariesInTime) ? grid.Count : 1;
        static T[] Many<T>(int count, Func<T> create) => [.. Enumerable.Range(0, count).Select(_ => create())];

        Input[] dimensions = [.. beam.Definition.Shape.Dimensions];
        drawnFrom = [.. dimensions.Union(beam.Layers.SelectMany(layer => layer.PlacingInputs))];
        bool isShapeFixed = dimensions.All(inputs.IsFixed);
        outlines = Many(Stations(dimensions), () => Many(Nodes(dimensions), () => new DrawnOutline(isShapeFixed)));
        bool hasSameFaces = beam.Definition.Exposure.All.DistinctBy(zone => zone.Faces).Count() == 1;
        covers =
        [
            .. from layer in beam.Layers
            let sources = layer.PlacingInputs.Concat(dimensions)
            select Many(layer.Profile is null && hasSameFaces ? Stations(sources) : beam.Mesh.Count, () =>
                new DrawnCovers(Nodes(sources), sources.All(inputs.IsFixed), sources.Any(inputs.Turns))
            ),
        ];
    }

    /// <summary>Most of a gradient leaves the geometry alone, and what has been drawn then stays.</summary>
    public void Begin(int lastNode)
    {
        bool isAsDrawn = life > 0 && lastNode == this.lastNode && inputs.AreAsAt(edition, drawnFrom);
        (life, edition, this.lastNode) = (isAsDrawn ? life : life + 1, inputs.Edition, lastNode);
    }

    public Outline OutlineAt(int station, int node)
    {
        DrawnOutline[] byNode = outlines[outlines.Length == 1 ? 0 : station];
        DrawnOutline drawn = byNode[byNode.Length == 1 ? 0 : node];
        if (drawn.IsStaleIn(life))
        {
            inputs.MoveTo(station, grid.Years[node]);
            beam.Definition.Shape.Draw(inputs, drawn.Outline);
            drawn.Life = life;
        }

        return drawn.Outline;
    }

    /// <summary>
    /// A layer's cover to the nearest exposed face, as drawn: by node, or one value if it stays the same.
    /// </summary>
    public ReadOnlySpan<DrawnCover> CoversOf(int layer, int station)
    {
        DrawnCovers drawn = covers[layer][covers[layer].Length == 1 ? 0 : station];
        if (drawn.IsStaleIn(life))
        {
            (drawn.Count, drawn.Life) = (Draw(drawn, layer, station), life);
        }

        return drawn.ByNode.AsSpan(0, drawn.Count);
    }

    /// <summary>Returns how many values it takes.</summary>
    private int Draw(DrawnCovers drawn, int layer, int station)
    {
        int last = Math.Min(drawn.ByNode.Length - 1, lastNode);
        DrawnCover first = drawn.ByNode[0] = CoverAt(layer, station, 0);

        // Where every dimension follows a straight line, a cover that ends as it began has not felt them.
        if (last == 0 || (!drawn.Turns && !Differ(first, CoverAt(layer, station, last))))
        {
            return 1;
        }

        bool changes = false;
        for (int node = 1; node <= last; node++)
        {
            changes |= Differ(drawn.ByNode[node] = CoverAt(layer, station, node), first);
        }

        return changes ? last + 1 : 1;
    }

    private DrawnCover CoverAt(int layer, int station, int node)
    {
        Outline outline = OutlineAt(station, node);
        inputs.MoveTo(station, grid.Years[node]);
        return beam
            .Layout.Positions[layer]
            .Covers(inputs, outline, beam.Places[station], beam.Plans[station].Exposure.Faces);
    }

    private static bool Differ(DrawnCover a, DrawnCover b) =>
        Math.Abs(a.Behind - b.Behind) > 1e-9 || Math.Abs(a.Ahead - b.Ahead) > 1e-9;

    private abstract class Drawn(bool isFixed)
    {
        /// <summary>The last that it was drawn in; 0 if none.</summary>
        public int Life { get; set; }

        public bool IsStaleIn(int life) => isFixed ? Life == 0 : Life != life;
    }

    private sealed class DrawnOutline(bool isFixed) : Drawn(isFixed)
    {
        public Outline Outline { get; } = new();
    }

    private sealed class DrawnCovers(int nodes, bool isFixed, bool turns) : Drawn(isFixed)
    {
        public bool Turns => turns;
        public int Count { get; set; }

        public DrawnCover[] ByNode { get; } = new DrawnCover[nodes];
    }
}
