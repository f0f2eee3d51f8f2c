namespace ServiceLife.Concrete;

/// <summary>
/// A beam with its mesh and everything that follows from its nominal dimensions. Immutable, and shared by all its
/// lives.
/// </summary>
internal sealed class Beam
{
    /// <summary>
    /// Shear is checked from this many section heights, about d, off a support (EN 1992-1-1, 6.2.1(8)).
    /// </summary>
    public const double ShearDistance = 0.9;

    private const int MostFieldStretches = 60;

    /// <summary>A plastic hinge reaches this many section heights to each side (EN 1992-1-1, 5.6.3).</summary>
    private const double HingeReach = 0.6;

    public Beam(BeamDefinition definition, BeamInputs nominal)
    {
        Definition = definition;
        Layers = [.. definition.Layers];
        Loads = [.. definition.Loads];
        Nominal = nominal;
        NominalCover = nominal[definition.Cover];
        Layout = new SteelLayout(definition, nominal);
        Outline outline = Layout.Outline;
        HeightShare = outline.Height / nominal[definition.Length];

        Supports supports = definition.Supports;
        double[] points = [.. Loads.SelectMany(load => load.Points)];
        double[] kinks = [.. points, .. Layers.SelectMany(layer => layer.Profile?.HoldDowns(supports) ?? [])];
        FieldMesh = new BeamMesh(
            FieldStretches(nominal[definition.Length], outline.Height),
            [.. supports.Joints, .. kinks]
        );

        // Where moments can redistribute, the elements' length at a hinge sets its rotation capacity, so it must not
        // follow the mesh.
        (double From, double To)[] hinges =
            supports.Redundancy == 0
                ? []
                :
                [
                    .. supports
                        .Clamps.Concat(points)
                        .Select(hinge => (hinge - (HingeReach * HeightShare), hinge + (HingeReach * HeightShare))),
                ];
        IEnumerable<double> shearPoints = supports.Positions.SelectMany(support =>
            new[] { support - (ShearDistance * HeightShare), support + (ShearDistance * HeightShare) }
        );
        IEnumerable<double> further =
        [
            .. definition.ChecksShear ? shearPoints : [],
            .. definition.HasFields ? FieldMesh.Fractions : [],
        ];
        Mesh = new BeamMesh(
            definition.Elements,
            [.. kinks, .. further.Where(point => !hinges.Any(hinge => point > hinge.From && point < hinge.To))],
            supports,
            hinges
        );
        int ducts = Math.Max(1, Layers.Sum(layer => layer.Prestress?.PostTensioning?.Ducts ?? 0));
        ShorteningShare = (ducts - 1) / (2.0 * ducts);
        Statics = new Statics(Mesh);
        Patterns =
        [
            .. Loads.Select(load => new LoadPattern(Mesh, Statics, load.Points, load.Spans)),
            new LoadPattern(Mesh, Statics, [], []),
        ];
        Places = [.. Mesh.Fractions.Select(supports.Locate)];
        Placements = [.. Layers.Select((_, layer) => Places.Select(place => Layout.At(layer, place)).ToArray())];
        Paths =
        [
            .. Layers.Select(
                (layer, i) =>
                    layer.Prestress is null
                        ? null
                        : new TendonPath(
                            layer,
                            Layout.Positions[i],
                            supports,
                            nominal,
                            outline.Height,
                            nominal[definition.Length]
                        )
            ),
        ];
    }

    public BeamDefinition Definition { get; }

    public SteelLayer[] Layers { get; }

    public BeamLoad[] Loads { get; }

    public BeamInputs Nominal { get; }

    public double NominalCover { get; }

    public SteelLayout Layout { get; }

    /// <summary>The section's height over the beam's length.</summary>
    public double HeightShare { get; }

    public BeamMesh Mesh { get; }

    /// <summary>
    /// Where fields take their values: about one section height apart, the length over which a section fails. The
    /// weakest point of an exponentially correlated field keeps falling as more points are looked at, so this must not
    /// follow the mesh.
    /// </summary>
    public BeamMesh FieldMesh { get; }

    public Statics Statics { get; }

    /// <summary>Those of the loads, then that of self-weight.</summary>
    public LoadPattern[] Patterns { get; }

    /// <summary>By station.</summary>
    public SpanPlace[] Places { get; }

    /// <summary>By layer, then station.</summary>
    public SteelPlacement[][] Placements { get; }

    /// <summary>By layer; null for bars.</summary>
    public TendonPath?[] Paths { get; }

    /// <summary>j of EN 1992-1-1, eq. 5.44, for all the ducts stressed in turn.</summary>
    public double ShorteningShare { get; }

    public bool IsPrestressed => Array.Exists(Layers, layer => layer.Prestress is not null);

    /// <summary>
    /// Into how many stretches fields divide a beam. The count is even, so that a field has a value at midspan.
    /// </summary>
    public static int FieldStretches(double length, double height) =>
        Math.Clamp(2 * (int)Math.Round(length / height / 2), 2, MostFieldStretches);

    /// <summary>The stations that some load bends, each with the way in which it does.</summary>
    public IEnumerable<(int Station, Bending Sense)> BentStations() =>
        from station in Enumerable.Range(0, Mesh.Count)
        from sense in Enum.GetValues<Bending>().Reverse()
        where Patterns.Any(pattern => (int)sense * pattern.Moments[station] > 1e-9)
        select (station, sense);
}
