namespace ServiceLife.Concrete;

/// <summary>A beam with its mesh and everything that follows from its nominal dimensions. Immutable, and shared by all its lives.</summary>
internal sealed class Beam
{
    public Beam(BeamDefinition definition, BeamInputs nominal)
    {
        Definition = definition;
        Layers = [.. definition.Layers];
        Loads = [.. definition.Loads];
        Nominal = nominal;
        NominalCover = nominal[definition.Cover];
        IEnumerable<double> holdDowns = Layers.Select(layer => layer.Profile?.HarpAt).OfType<double>().SelectMany(harp => new[] { harp, 1 - harp });
        Mesh = new BeamMesh(definition.Elements, [.. holdDowns, .. Loads.SelectMany(load => load.Points)]);
        Statics = new Statics(Mesh);
        var outline = new Outline();
        definition.Shape.Draw(nominal, outline);
        Placements = [.. Layers.Select(layer => Mesh.Fractions.Select(fraction => SteelPlacement.Of(layer, definition, nominal, outline, fraction)).ToArray())];
    }

    public BeamDefinition Definition { get; }

    public SteelLayer[] Layers { get; }

    public BeamLoad[] Loads { get; }

    public BeamInputs Nominal { get; }

    public double NominalCover { get; }

    public BeamMesh Mesh { get; }

    public Statics Statics { get; }

    /// <summary>By layer, then station.</summary>
    public SteelPlacement[][] Placements { get; }
}
