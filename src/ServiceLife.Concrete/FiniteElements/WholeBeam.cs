namespace ServiceLife.Concrete;

/// <summary>What a deflection is made of.</summary>
internal enum DeflectionKind
{
    /// <summary>Camber, the lasting loads with creep and shrinkage, and the rest of the variable load.</summary>
    Total,

    /// <summary>The variable load alone.</summary>
    Live,
}

/// <summary>
/// All the stations of a beam stepped together, for what no single section can tell: collapse and deflection.
/// </summary>
internal sealed class WholeBeam
{
    private const int Imposed = 0;

    private readonly BeamLife life;
    private readonly BeamMesh mesh;
    private readonly SectionLife[] sections;
    private readonly SectionResponse[] responses;
    private readonly ServiceCurvature?[] curvatures;
    private readonly BeamState state;
    private readonly BeamElements elements;
    private readonly double[][] deflectionWeights;
    private int node;
    private int curvatureNode;
    private bool hasCollapsed;

    public WholeBeam(BeamLife life)
    {
        (this.life, mesh) = (life, life.Beam.Mesh);
        sections = new SectionLife[mesh.Count];
        responses = [.. mesh.Fractions.Select(_ => new SectionResponse())];
        curvatures = new ServiceCurvature[mesh.Count];
        (state, elements) = (new BeamState(mesh), new BeamElements(mesh));
        deflectionWeights =
        [
            .. Enumerable
                .Range(0, mesh.Supports.SpanCount)
                .Select(span =>
                    life.Beam.Statics.DeflectionWeights(mesh.StationAt(mesh.Supports.DeflectionPoint(span)))
                ),
        ];
    }

    public SectionLife this[int station] => sections[station];

    /// <summary>Starts a life from the inputs' present values.</summary>
    public void Begin(int lastNode)
    {
        life.Begin(lastNode);
        Cast();
    }

    /// <summary>Casts every station of a life that has begun.</summary>
    public void Cast()
    {
        (curvatureNode, hasCollapsed) = (-1, false);
        for (int station = 0; station < mesh.Count; station++)
        {
            sections[station] = life.Cast(station);
            responses[station].Forget();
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

    /// <summary>
    /// The imposed load at collapse on top of the permanent loads: by finite elements, or where statics suffices the
    /// least of M_R / m.
    /// </summary>
    /// <param name="permanentFactor">Multiplies the permanent loads.</param>
    public double CollapseLoad(double permanentFactor = 1)
    {
        if (mesh.Supports.Redundancy > 0)
        {
            double load = elements.Collapse(State(permanentFactor), fromLast: hasCollapsed);
            hasCollapsed = true;
            return load;
        }

        double least = double.PositiveInfinity;
        for (int station = 0; station < mesh.Count; station++)
        {
            double unit = life.Loading.UnitMoment(Imposed, station, node);
            if (unit != 0)
            {
                double ultimate = sections[station]
                    .Strength.Ultimate(unit > 0 ? Bending.Sagging : Bending.Hogging)
                    .Moment;
                least = Math.Min(
                    least,
                    (ultimate - (permanentFactor * life.Loading.PermanentMoment(station, node))) / unit
                );
            }
        }

        return least;
    }

    /// <summary>
    /// Under the sustained loads, downward from the unstressed shape, cracked as far as all the loads crack it.
    /// </summary>
    public double SustainedDeflection(int span)
    {
        double sum = 0;
        for (int station = 0; station < mesh.Count; station++)
        {
            sum +=
                deflectionWeights[span][station]
                * CurvatureAt(station)
                    .Sustained(life.Loading.PeakMoment(station, node) + sections[station].SecondaryMoment);
        }

        return sum * life.Loading.Length(node) * life.Loading.Length(node);
    }

    /// <summary>With the imposed load briefly at a value.</summary>
    public double Deflection(int span, DeflectionKind kind, double imposed)
    {
        double sum = 0;
        for (int station = 0; station < mesh.Count; station++)
        {
            ServiceCurvature curvature = CurvatureAt(station);
            double peak = curvature.PermanentMoment + (imposed * life.Loading.UnitMoment(Imposed, station, node));
            sum +=
                deflectionWeights[span][station]
                * (kind == DeflectionKind.Live ? curvature.Live(peak) : curvature.Total(peak));
        }

        return sum * life.Loading.Length(node) * life.Loading.Length(node);
    }

    /// <summary>The beam now, under its permanent loads and a rising imposed load. The object is reused.</summary>
    public BeamState State(double permanentFactor = 1)
    {
        state.Length = life.Loading.Length(node);
        for (int station = 0; station < mesh.Count; station++)
        {
            double force = 0;
            for (int load = 0; load <= life.Loading.SelfWeight; load++)
            {
                force += life.Loading.IsPermanent(load) ? life.Loading.Force(load, station, node) : 0;
            }

            state.FixedForces[station] = permanentFactor * force;
            state.RisingForces[station] = life.Loading.UnitForce(Imposed, station, node);
            state.Sections[station] = responses[station].Of(sections[station].Strength.Now());
        }

        return state;
    }

    private ServiceCurvature CurvatureAt(int station)
    {
        for (int other = 0; other < mesh.Count && curvatureNode != node; other++)
        {
            (curvatures[other] ??= new ServiceCurvature(sections[other])).Now();
        }

        curvatureNode = node;
        return curvatures[station] ?? throw new InvalidOperationException("The beam has not been stepped.");
    }
}
