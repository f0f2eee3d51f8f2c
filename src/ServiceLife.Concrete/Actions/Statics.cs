namespace ServiceLife.Concrete;

/// <summary>
/// The elastic moments of a beam of unit length and uniform stiffness. Sagging and downward are positive.
/// They come from the finite elements, unless the beam is simply supported.
/// </summary>
internal sealed class Statics
{
    private readonly BeamMesh mesh;

    // By the station of the force, then that of the moment.
    private readonly double[][] influence;

    // By the station of a free curvature, then that of the moment; empty for a determinate beam.
    private readonly double[][] restraint = [];

    /// <param name="mesh">The beam's stations.</param>
    /// <param name="asSimpleSpans">Whether each span stands by itself, as before a deck joins them.</param>
    public Statics(BeamMesh mesh, bool asSimpleSpans = false)
    {
        this.mesh = mesh;
        IEnumerable<int> stations = Enumerable.Range(0, mesh.Count);
        influence =
            mesh.Supports.IsSimple || asSimpleSpans
                ?
                [
                    .. mesh.Fractions.Select(force =>
                        mesh.Fractions.Select(at => mesh.Supports.SimpleMoment(at, force)).ToArray()
                    ),
                ]
                : [.. stations.Select(station => Solve(state => state.FixedForces[station] = 1))];
        if (mesh.Supports.Redundancy > 0 && !asSimpleSpans)
        {
            restraint =
            [
                .. stations.Select(station => Solve(state => state.Sections[station] = new ElasticResponse(1, 1))),
            ];
        }
    }

    /// <summary>The moment at a station under a unit force at another, over L.</summary>
    public double Influence(int station, int force) => influence[force][station];

    /// <summary>
    /// By station, the moment that the supports' restraint adds to a unit moment which bends one freely.
    /// </summary>
    public ReadOnlySpan<double> Restraint(int bent) => restraint[bent];

    /// <summary>The weight of each station's curvature in the deflection at one, over L², by virtual work.</summary>
    public double[] DeflectionWeights(int station) =>
        [.. Enumerable.Range(0, mesh.Count).Select(other => mesh.Weighted(influence[station], other))];

    private double[] Solve(Action<BeamState> act)
    {
        var state = new BeamState(mesh) { Length = 1 };
        Array.Fill(state.Sections, new ElasticResponse(1));
        act(state);
        var elements = new BeamElements(mesh, atEveryStation: true);
        elements.Load(state, 0);
        return
        [
            .. Enumerable
                .Range(0, mesh.Count)
                .Select(elements.Moment)
                .Select(moment => Math.Abs(moment) < 1e-12 ? 0 : moment),
        ];
    }
}
