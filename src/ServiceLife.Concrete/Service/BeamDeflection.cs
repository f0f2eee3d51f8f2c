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
/// The deflections of a whole beam by virtual work, downward from the unstressed shape, at the node that it has been
/// stepped to. The variable loads lie where their lasting share has lain.
/// </summary>
internal sealed class BeamDeflection(WholeBeam whole, BeamLife life)
{
    private readonly ServiceCurvature?[] curvatures = new ServiceCurvature[life.Beam.Mesh.Count];

    // By span, for each place where its deflection may be largest. Its middle or tip comes first.
    private readonly double[][]?[] weights = new double[life.Beam.Mesh.Supports.SpanCount][][];
    private readonly double[] bent = new double[life.Beam.Mesh.Count];
    private int preparedNode;

    /// <summary>The weight of each station's curvature in a span's deflection, over L².</summary>
    public static double[] WeightsOf(Beam beam, int span) =>
        beam.Statics.DeflectionWeights(beam.Mesh.StationAt(beam.Mesh.Supports.DeflectionPoint(span)));

    public void Forget() => preparedNode = -1;

    /// <summary>
    /// At a span's middle or tip under the sustained loads, cracked as far as all the loads crack it.
    /// </summary>
    public double Sustained(int span) => SustainedAlong(span)[0];

    /// <summary>The same at each place of the span.</summary>
    public double[] SustainedAlong(int span)
    {
        double[][] places = Prepare(span);
        for (int station = 0; station < bent.Length; station++)
        {
            bent[station] = CurvatureAt(station).Sustained();
        }

        return Array.ConvertAll(places, Integrated);
    }

    /// <summary>The largest in a span.</summary>
    /// <param name="span">Counted from 0.</param>
    /// <param name="kind">What counts.</param>
    /// <param name="values">Of the variable loads, by load.</param>
    /// <param name="before">What is taken off at each place, as <see cref="SustainedAlong"/> gave it.</param>
    public double Under(int span, DeflectionKind kind, ReadOnlySpan<double> values, double[]? before = null)
    {
        double[][] places = Prepare(span);
        for (int station = 0; station < bent.Length; station++)
        {
            ServiceCurvature curvature = CurvatureAt(station);
            bent[station] = kind == DeflectionKind.Live ? curvature.Live(values) : curvature.Total(values);
        }

        double largest = double.NegativeInfinity;
        for (int place = 0; place < places.Length; place++)
        {
            largest = Math.Max(largest, Integrated(places[place]) - (before?[place] ?? 0));
        }

        return largest;
    }

    private double Integrated(double[] weight)
    {
        double sum = 0;
        for (int station = 0; station < weight.Length; station++)
        {
            sum += weight[station] * bent[station];
        }

        double length = life.Loading.Length(whole.Node);
        return sum * length * length;
    }

    /// <summary>Between supports, the largest deflection lies in the middle half.</summary>
    private double[][] PlacesOf(int span)
    {
        (BeamMesh mesh, Supports supports) = (life.Beam.Mesh, life.Beam.Mesh.Supports);
        IEnumerable<int> middle = Enumerable
            .Range(0, mesh.Count)
            .Where(station =>
                !supports.IsCantilever(span)
                && Math.Abs(mesh.Fractions[station] - supports.FractionAt(span, 0.5))
                    < (supports.Share(span) / 4) + BeamMesh.Same
            );
        return [WeightsOf(life.Beam, span), .. middle.Select(life.Beam.Statics.DeflectionWeights)];
    }

    private ServiceCurvature CurvatureAt(int station) => curvatures[station] ??= new ServiceCurvature(whole[station]);

    private double[][] Prepare(int span)
    {
        for (int station = 0; station < curvatures.Length && preparedNode != whole.Node; station++)
        {
            CurvatureAt(station).Now();
        }

        preparedNode = whole.Node;
        return weights[span] ??= PlacesOf(span);
    }
}
