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
    private readonly double[]?[] weights = new double[life.Beam.Mesh.Supports.SpanCount][];
    private int preparedNode;

    /// <summary>The weight of each station's curvature in a span's deflection, over L².</summary>
    public static double[] WeightsOf(Beam beam, int span) =>
        beam.Statics.DeflectionWeights(beam.Mesh.StationAt(beam.Mesh.Supports.DeflectionPoint(span)));

    public void Forget() => preparedNode = -1;

    /// <summary>Under the sustained loads, cracked as far as all the loads crack it.</summary>
    public double Sustained(int span)
    {
        double[] weight = Prepare(span);
        double sum = 0;
        for (int station = 0; station < weight.Length; station++)
        {
            sum += weight[station] * CurvatureAt(station).Sustained();
        }

        return sum * Math.Pow(life.Loading.Length(whole.Node), 2);
    }

    /// <summary>With the variable loads at given values, by load.</summary>
    public double Under(int span, DeflectionKind kind, ReadOnlySpan<double> values)
    {
        double[] weight = Prepare(span);
        double sum = 0;
        for (int station = 0; station < weight.Length; station++)
        {
            if (weight[station] != 0)
            {
                ServiceCurvature curvature = CurvatureAt(station);
                sum +=
                    weight[station] * (kind == DeflectionKind.Live ? curvature.Live(values) : curvature.Total(values));
            }
        }

        return sum * Math.Pow(life.Loading.Length(whole.Node), 2);
    }

    private ServiceCurvature CurvatureAt(int station) => curvatures[station] ??= new ServiceCurvature(whole[station]);

    private double[] Prepare(int span)
    {
        for (int station = 0; station < curvatures.Length && preparedNode != whole.Node; station++)
        {
            CurvatureAt(station).Now();
        }

        preparedNode = whole.Node;
        return weights[span] ??= WeightsOf(life.Beam, span);
    }
}
