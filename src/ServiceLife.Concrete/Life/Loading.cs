namespace ServiceLife.Concrete;

/// <summary>The loads on one beam over its life, and the moments that they cause.</summary>
internal sealed class Loading
{
    private readonly Beam beam;
    private readonly BeamInputs inputs;
    private readonly TimeGrid grid;
    private readonly Outline outline = new();
    private readonly double[] lengths;
    private readonly double[] shares;

    // The beam's loads, then its self-weight.
    private readonly History[] histories;

    public Loading(Beam beam, BeamInputs inputs, TimeGrid grid)
    {
        (this.beam, this.inputs, this.grid) = (beam, inputs, grid);
        lengths = new double[grid.Count];
        shares = new double[beam.Loads.Length];
        History Of(IEnumerable<Input> sources, IReadOnlyList<double> points, double fromDay)
        {
            int stations = sources.Any(inputs.VariesAlong) ? beam.Mesh.Count : 1;
            double[][] values = [.. Enumerable.Range(0, sources.Any(inputs.VariesInTime) ? grid.Count : 1).Select(_ => new double[stations])];
            return new History(values, beam.Statics.MomentsOf(points), points.Count > 0, Enumerable.Range(0, grid.Count).Count(node => !grid.Acts(fromDay, node)));
        }

        histories = [.. beam.Loads.Select(load => Of([load.Value], load.Points, load.FromDay)), Of(WeightInputs(beam.Definition), [], 0)];
    }

    /// <summary>The index of self-weight, after the beam's own loads.</summary>
    public int SelfWeight => beam.Loads.Length;

    public static IEnumerable<Input> WeightInputs(BeamDefinition beam) => [.. beam.Shape.Dimensions, beam.Concrete.UnitWeight];

    /// <summary>Reads a new beam's loads up to a node.</summary>
    public void Read(int lastNode)
    {
        for (int node = 0; node <= lastNode; node++)
        {
            if (node == 0 || inputs.VariesInTime(beam.Definition.Span))
            {
                inputs.MoveTo(0, grid.Years[node]);
            }

            lengths[node] = inputs[beam.Definition.Span];
        }

        for (int load = 0; load < histories.Length; load++)
        {
            double[][] values = histories[load].Values;
            for (int node = 0; node < Math.Min(values.Length, lastNode + 1); node++)
            {
                for (int station = 0; station < values[node].Length; station++)
                {
                    inputs.MoveTo(station, grid.Years[node]);
                    values[node][station] = load == SelfWeight ? Weight() : inputs[beam.Loads[load].Value];
                }
            }
        }

        for (int load = 0; load < shares.Length; load++)
        {
            shares[load] = beam.Loads[load].SustainedShare is { } share ? inputs[share] : 1;
        }
    }

    public double Length(int node) => lengths[node];

    public bool IsPermanent(int load) => load == SelfWeight || beam.Loads[load].IsPermanent;

    public bool Acts(int load, int node) => node >= histories[load].FirstNode;

    /// <summary>The load's value at a station; for one that renews, its mean. It is 0 before it is applied.</summary>
    public double Value(int load, int station, int node)
    {
        double[] values = histories[load].At(node);
        return Acts(load, node) ? values[values.Length == 1 ? 0 : station] : 0;
    }

    /// <summary>The moment under a unit value of a load, whether or not it acts yet.</summary>
    public double UnitMoment(int load, int station, int node) =>
        histories[load].UnitMoments[station] * lengths[node] * (histories[load].IsPoints ? 1 : lengths[node]);

    public double Moment(int load, int station, int node)
    {
        double[] values = histories[load].At(node);
        return !Acts(load, node) ? 0
            : values.Length == 1 ? values[0] * UnitMoment(load, station, node)
            : beam.Statics.Moment(station, values) * lengths[node] * lengths[node];
    }

    public double PermanentMoment(int station, int node) => Combined(station, node, []);

    /// <summary>The permanent loads with the lasting share of the variable ones.</summary>
    public double SustainedMoment(int station, int node) => Combined(station, node, shares);

    /// <summary>All loads in full.</summary>
    public double PeakMoment(int station, int node)
    {
        double sum = 0;
        for (int load = 0; load < histories.Length; load++)
        {
            sum += Moment(load, station, node);
        }

        return sum;
    }

    private double Combined(int station, int node, ReadOnlySpan<double> variableShares)
    {
        double sum = 0;
        for (int load = 0; load < histories.Length; load++)
        {
            sum += IsPermanent(load) ? Moment(load, station, node) : variableShares.IsEmpty ? 0 : variableShares[load] * Moment(load, station, node);
        }

        return sum;
    }

    private double Weight()
    {
        beam.Definition.Shape.Draw(inputs, outline);
        return outline.Area * inputs[beam.Definition.Concrete.UnitWeight];
    }

    /// <summary>Values by node and station, where either has one entry if the load does not vary with it.</summary>
    private sealed record History(double[][] Values, double[] UnitMoments, bool IsPoints, int FirstNode)
    {
        public double[] At(int node) => Values[Values.Length == 1 ? 0 : node];
    }
}
