namespace ServiceLife.Concrete;

/// <summary>All the stations of a beam stepped together, for what no single section can tell: collapse and deflection.</summary>
internal sealed class WholeBeam
{
    private const int Imposed = 0;

    private readonly BeamLife life;
    private readonly BeamMesh mesh;
    private readonly SectionLife[] sections;
    private readonly SectionResponse[] responses;
    private readonly ServiceCurvature?[] curvatures;
    private readonly BeamState state;
    private readonly int[][] pointStations;
    private readonly double[] scratch;
    private int node;

    public WholeBeam(BeamLife life)
    {
        (this.life, mesh) = (life, life.Beam.Mesh);
        sections = new SectionLife[mesh.Count];
        responses = [.. mesh.Fractions.Select(_ => new SectionResponse())];
        curvatures = new ServiceCurvature[mesh.Count];
        state = new BeamState(mesh);
        pointStations = [.. life.Beam.Loads.Select(load => load.Points.Select(mesh.StationAt).ToArray()), []];
        scratch = new double[mesh.Count];
    }

    public SectionLife this[int station] => sections[station];

    /// <summary>Starts a life from the inputs' present values.</summary>
    public void Begin(int lastNode)
    {
        life.Begin(lastNode);
        for (int station = 0; station < mesh.Count; station++)
        {
            sections[station] = life.Cast(station);
        }
    }

    public void StepTo(int target)
    {
        node = target;
        foreach (SectionLife section in sections)
        {
            section.StepTo(target);
        }
    }

    /// <summary>The imposed load at collapse on top of the permanent loads: the least of M_R / m along the span.</summary>
    public double CollapseLoad()
    {
        double least = double.PositiveInfinity;
        for (int station = 1; station < mesh.Count - 1; station++)
        {
            double reserve = sections[station].Ultimate().Moment - life.Loading.PermanentMoment(station, node);
            least = Math.Min(least, reserve / life.Loading.UnitMoment(Imposed, station, node));
        }

        return least;
    }

    /// <summary>At midspan under the sustained loads, downward from the unstressed shape.</summary>
    public double SustainedDeflection()
    {
        for (int station = 0; station < mesh.Count; station++)
        {
            scratch[station] = (curvatures[station] ??= new ServiceCurvature(life, sections[station])).Sustained();
        }

        return life.Beam.Statics.Deflection(mesh.Midspan, scratch) * life.Loading.Length(node) * life.Loading.Length(node);
    }

    /// <summary>The beam now, under its permanent loads and a rising imposed load. The object is reused.</summary>
    public BeamState State()
    {
        state.Length = life.Loading.Length(node);
        Array.Clear(state.FixedForces);
        Array.Clear(state.RisingForces);
        for (int load = 0; load <= life.Loading.SelfWeight; load++)
        {
            if (life.Loading.IsPermanent(load))
            {
                for (int station = 0; station < mesh.Count; station++)
                {
                    scratch[station] = life.Loading.Value(load, station, node);
                }

                AddForces(load, state.FixedForces);
            }
        }

        Array.Fill(scratch, 1);
        AddForces(Imposed, state.RisingForces);
        for (int station = 0; station < mesh.Count; station++)
        {
            state.Sections[station] = responses[station].Of(sections[station].UnderRisingLoad());
        }

        return state;
    }

    private void AddForces(int load, double[] forces)
    {
        int[] points = pointStations[load];
        foreach (int station in points)
        {
            forces[station] += scratch[0] / points.Length;
        }

        for (int station = 0; station < mesh.Count && points.Length == 0; station++)
        {
            forces[station] += state.Length * mesh.Weighted(scratch, station);
        }
    }
}
