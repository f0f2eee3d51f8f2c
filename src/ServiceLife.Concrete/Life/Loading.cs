using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>The loads on one beam over its life, and the elastic moments and shears that they cause.</summary>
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
        History Of(IEnumerable<Input> sources, LoadPattern pattern, double fromDay)
        {
            int stations = sources.Any(inputs.VariesAlong) ? beam.Mesh.Count : 1;
            double[][] Table() =>
                [
                    .. Enumerable
                        .Range(0, sources.Any(inputs.VariesInTime) ? grid.Count : 1)
                        .Select(_ => new double[stations]),
                ];
            return new History(
                Table(),
                Table(),
                pattern,
                Enumerable.Range(0, grid.Count).Count(node => !grid.Acts(fromDay, node))
            );
        }

        histories =
        [
            .. beam.Loads.Select((load, i) => Of([load.Value], beam.Patterns[i], load.FromDay)),
            Of(WeightInputs(beam.Definition), beam.Patterns[^1], 0),
        ];
    }

    /// <summary>The index of self-weight, after the beam's own loads.</summary>
    public int SelfWeight => beam.Loads.Length;

    public static IEnumerable<Input> WeightInputs(BeamDefinition beam) =>
        [.. beam.Shape.Dimensions, beam.Concrete.UnitWeight];

    /// <summary>Reads a new beam's loads up to a node.</summary>
    public void Read(int lastNode)
    {
        for (int node = 0; node <= lastNode; node++)
        {
            if (node == 0 || inputs.VariesInTime(beam.Definition.Length))
            {
                inputs.MoveTo(0, grid.Years[node]);
            }

            lengths[node] = inputs[beam.Definition.Length];
        }

        for (int load = 0; load < histories.Length; load++)
        {
            for (int node = 0; node < Math.Min(histories[load].Values.Length, lastNode + 1); node++)
            {
                Read(load, node);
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Value(int load, int station, int node)
    {
        double[] values = histories[load].ValuesAt(node);
        return Acts(load, node) ? values[values.Length == 1 ? 0 : station] : 0;
    }

    /// <summary>The nodal force under a unit value of a load.</summary>
    public double UnitForce(int load, int station, int node) =>
        histories[load].Pattern.Forces[station] * Spread(load, node);

    public double Force(int load, int station, int node) =>
        histories[load].IsField
            ? Acts(load, node)
                ? histories[load].ForcesAt(node)[station] * lengths[node]
                : 0
            : Value(load, station, node) * UnitForce(load, station, node);

    /// <summary>The moment under a unit value of a load, whether or not it acts yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double UnitMoment(int load, int station, int node) =>
        histories[load].Pattern.Moments[station] * lengths[node] * Spread(load, node);

    public double Moment(int load, int station, int node)
    {
        if (!histories[load].IsField)
        {
            return Value(load, station, node) * UnitMoment(load, station, node);
        }

        double[] forces = histories[load].ForcesAt(node);
        double sum = 0;
        for (int at = 0; at < forces.Length; at++)
        {
            sum += forces[at] * beam.Statics.Influence(station, at);
        }

        return Acts(load, node) ? sum * lengths[node] * lengths[node] : 0;
    }

    /// <summary>dM/dx just to the left (−1) or right (+1) of a station, under a unit value of a load.</summary>
    public double UnitShear(int load, int station, int side, int node) =>
        ShearOf(load, station, side, node, UnitMoment(load, station + side, node) - UnitMoment(load, station, node), 1);

    public double Shear(int load, int station, int side, int node) =>
        ShearOf(
            load,
            station,
            side,
            node,
            Moment(load, station + side, node) - Moment(load, station, node),
            ((2 * Value(load, station, node)) + Value(load, station + side, node)) / 3
        );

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Spread(int load, int node) => histories[load].Pattern.IsPoints ? 1 : lengths[node];

    private double ShearOf(int load, int station, int side, int node, double momentChange, double intensity)
    {
        double element = Math.Abs(beam.Mesh.Fractions[station + side] - beam.Mesh.Fractions[station]) * lengths[node];
        return side
            * (
                (momentChange / element)
                + (histories[load].Pattern.Covers(Math.Min(station, station + side)) ? intensity * element / 2 : 0)
            );
    }

    private double Combined(int station, int node, ReadOnlySpan<double> variableShares)
    {
        double sum = 0;
        for (int load = 0; load < histories.Length; load++)
        {
            sum +=
                IsPermanent(load) ? Moment(load, station, node)
                : variableShares.IsEmpty ? 0
                : variableShares[load] * Moment(load, station, node);
        }

        return sum;
    }

    private void Read(int load, int node)
    {
        History history = histories[load];
        double[] values = history.Values[node];
        for (int station = 0; station < values.Length; station++)
        {
            inputs.MoveTo(station, grid.Years[node]);
            values[station] = load == SelfWeight ? Weight() : inputs[beam.Loads[load].Value];
        }

        for (int station = 0; station < values.Length && history.IsField; station++)
        {
            history.Forces[node][station] = history.Pattern.Force(values, station);
        }
    }

    private double Weight()
    {
        beam.Definition.Shape.Draw(inputs, outline);
        return outline.Area * inputs[beam.Definition.Concrete.UnitWeight];
    }

    /// <summary>
    /// Values, and a field's nodal forces, by node and station. Either index has one entry if the load does not vary
    /// with it.
    /// </summary>
    private sealed record History(double[][] Values, double[][] Forces, LoadPattern Pattern, int FirstNode)
    {
        public bool IsField { get; } = Values[0].Length > 1;

        public double[] ValuesAt(int node) => Values[Values.Length == 1 ? 0 : node];

        public double[] ForcesAt(int node) => Forces[Forces.Length == 1 ? 0 : node];
    }
}
