namespace ServiceLife.Concrete;

/// <summary>A beam with its mesh and everything that follows from its nominal dimensions. Immutable, and shared by all its lives.</summary>
internal sealed class Beam
{
    private const int MostFieldStretches = 60;

    public Beam(BeamDefinition definition, BeamInputs nominal)
    {
        Definition = definition;
        Layers = [.. definition.Layers];
        Loads = [.. definition.Loads];
        Nominal = nominal;
        NominalCover = nominal[definition.Cover];
        IEnumerable<double> holdDowns = Layers.Select(layer => layer.Profile?.HarpAt).OfType<double>().SelectMany(harp => new[] { harp, 1 - harp });
        var outline = new Outline();
        definition.Shape.Draw(nominal, outline);
        double[] kinks = [.. holdDowns, .. Loads.SelectMany(load => load.Points)];
        FieldMesh = new BeamMesh(Math.Min(MostFieldStretches, (int)Math.Round(nominal[definition.Span] / outline.Height)), kinks);
        Mesh = new BeamMesh(definition.Elements, definition.HasFields ? FieldMesh.Fractions : kinks);
        Statics = new Statics(Mesh);
        Placements = [.. Layers.Select(layer => Mesh.Fractions.Select(fraction => SteelPlacement.Of(layer, definition, nominal, outline, fraction)).ToArray())];
    }

    public BeamDefinition Definition { get; }

    public SteelLayer[] Layers { get; }

    public BeamLoad[] Loads { get; }

    public BeamInputs Nominal { get; }

    public double NominalCover { get; }

    public BeamMesh Mesh { get; }

    /// <summary>
    /// Where fields take their values: about one section height apart, the length over which a section fails. The weakest
    /// point of an exponentially correlated field keeps falling as more points are looked at, so this must not follow the mesh.
    /// </summary>
    public BeamMesh FieldMesh { get; }

    public Statics Statics { get; }

    /// <summary>By layer, then station.</summary>
    public SteelPlacement[][] Placements { get; }
}
