using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>
/// The loads on one beam over its life, and their elastic effects. Permanent loads give one value; a variable load
/// gives an envelope, because it is absent wherever it would relieve.
/// </summary>
internal sealed class Loading
{
    private readonly Beam beam;
    private readonly BeamInputs inputs;
    private readonly TimeGrid grid;
    private readonly SampledGeometry geometry;
    private readonly double[] lengths;
    private readonly double[] shares;
    private readonly double[] amplifications;

    // The beam's loads, then its self-weight.
    private readonly History[] histories;

    // The node from which the permanent loads stay as they are, and their effects then; NaN until asked for.
    private readonly int settledFrom;
    private readonly double[] settled;

    // The same for all the loads, and their sustained moment.
    private readonly int allSettledFrom;
    private readonly double[] sustained;

    public Loading(Beam beam, BeamInputs inputs, TimeGrid grid, SampledGeometry geometry, LoadPattern[] patterns)
    {
        (this.beam, this.inputs, this.grid, this.geometry) = (beam, inputs, grid, geometry);
        lengths = new double[grid.Count];
        (shares, amplifications) = ([.. patterns.Select(_ => 1.0)], [.. patterns.Select(_ => 1.0)]);
        History Of(IEnumerable<Input> sources, LoadPattern pattern, double fromDay)
        {
            int stations = sources.Any(inputs.VariesAlong) ? beam.Mesh.Count : 1;
            int nodes = sources.Any(inputs.VariesInTime) ? grid.Count : 1;
            int firstNode = Enumerable.Range(0, grid.Count).Count(node => !grid.Acts(fromDay, node));
            return new([.. Enumerable.Range(0, nodes).Select(_ => new double[stations])], pattern, firstNode);
        }

        histories =
        [
            .. beam.Loads.Select(
                (load, i) =>
                    Of(
                        load.IsDeck ? [load.Value, .. beam.Definition.Shape.Dimensions] : [load.Value],
                        patterns[i],
                        load.FromDay
                    )
            ),
            Of(WeightInputs(beam.Definition), patterns[^1], 0),
        ];
        bool changes =
            inputs.VariesInTime(beam.Definition.Length)
            || beam.PermanentLoads.Any(load => histories[load].Values.Length > 1);
        settledFrom = changes ? int.MaxValue : beam.PermanentLoads.Max(load => histories[load].FirstNode);
        settled = new double[3 * beam.Mesh.Count];
        bool anyChanges = changes || histories.Any(history => history.Values.Length > 1);
        allSettledFrom = anyChanges ? int.MaxValue : histories.Max(history => history.FirstNode);
        sustained = new double[beam.Mesh.Count];
    }

    /// <summary>The index of self-weight, after the beam's own loads.</summary>
    public int SelfWeight => beam.Loads.Length;

    /// <summary>
    /// Where the lasting share of the variable loads lies. Sections must be cast again after a change.
    /// </summary>
    public Arrangement SustainedOn
    {
        get;
        set
        {
            field = value;
            Array.Fill(sustained, double.NaN);
        }
    } = Arrangement.Full;

    public static IEnumerable<Input> WeightInputs(BeamDefinition beam) =>
        [.. beam.Shape.Dimensions, beam.Concrete.UnitWeight];

    /// <summary>Reads a new beam's loads up to a node.</summary>
    public void Read(int lastNode)
    {
        Array.Fill(settled, double.NaN);
        Array.Fill(sustained, double.NaN);
        for (int node = 0; node <= lastNode; node++)
        {
            if (node == 0 || inputs.VariesInTime(beam.Definition.Length))
            {
                inputs.MoveTo(0, grid.Years[node]);
            }

            lengths[node] = inputs[beam.Definition.Length];
        }

        foreach (int load in beam.VariableLoads)
        {
            amplifications[load] = 1;
            for (int i = 0; i < beam.Loads[load].Amplifiers.Count; i++)
            {
                amplifications[load] *= inputs[beam.Loads[load].Amplifiers[i]];
            }
        }

        for (int load = 0; load < histories.Length; load++)
        {
            for (int node = 0; node < Math.Min(histories[load].Values.Length, lastNode + 1); node++)
            {
                Read(load, node);
            }
        }

        foreach (int load in beam.VariableLoads)
        {
            shares[load] = beam.Loads[load].SustainedShare is { } share ? inputs[share] : 1;
        }
    }

    public double Length(int node) => lengths[node];

    public bool Acts(int load, int node) => node >= histories[load].FirstNode;

    /// <summary>The share of a load that lasts.</summary>
    public double SustainedShare(int load) => shares[load];

    /// <summary>
    /// The product of a load's amplifiers. It is in its <see cref="Value"/>, but not in its unit effects.
    /// </summary>
    public double Amplification(int load) => amplifications[load];

    /// <summary>The moments of a unit cycle of fatigue.</summary>
    public Envelope CycleEnvelope(int station, int node) =>
        beam.CyclePattern.Envelope(Effect.Moment(station)).Times(Scale(0, Effect.Moment(station), node));

    /// <summary>The load's value at a station; for one that renews, its mean. It is 0 before it is applied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Value(int load, int station, int node)
    {
        double[] values = histories[load].ValuesAt(node);
        return Acts(load, node) ? values[values.Length == 1 ? 0 : station] : 0;
    }

    /// <summary>The effect of a load at that value, wherever it can lie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int load, Effect effect, int node) =>
        histories[load].IsField
            ? Of(load, effect, node, Arrangement.Full)
            : Value(load, 0, node) * UnitFull(load, effect, node);

    /// <summary>The same under a unit value, whether or not it acts yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double UnitFull(int load, Effect effect, int node) =>
        histories[load].Pattern.Full(effect) * Scale(load, effect, node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Permanent(Effect effect, int node)
    {
        if (node < settledFrom || effect.PointsAt != effect.Station)
        {
            return SumOfPermanent(effect, node);
        }

        ref double known = ref settled[(3 * effect.Station) + effect.Side + 1];
        return double.IsNaN(known) ? known = SumOfPermanent(effect, node) : known;
    }

    /// <summary>The effect of the permanent loads that were there before the deck had hardened.</summary>
    public double OnGirderAlone(Effect effect, int node)
    {
        double sum = 0;
        foreach (int load in beam.PermanentLoads)
        {
            sum += beam.IsOnGirderAlone(load == SelfWeight ? null : beam.Loads[load]) ? Of(load, effect, node) : 0;
        }

        return sum;
    }

    public double PermanentMoment(int station, int node) => Permanent(Effect.Moment(station), node);

    /// <summary>Under a unit value of a variable load, whether or not it acts yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Envelope UnitEnvelope(int load, Effect effect, int node) =>
        histories[load].Pattern.Envelope(effect).Times(Scale(load, effect, node));

    /// <summary>Under a variable load at its <see cref="Value"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Envelope Envelope(int load, Effect effect, int node) =>
        histories[load] is { IsField: true } field && Acts(load, node)
            ? field.Pattern.EnvelopeOf(effect, field.ValuesAt(node)).Times(Scale(load, effect, node))
            : UnitEnvelope(load, effect, node).Times(Value(load, 0, node));

    /// <summary>The extreme moment in a sense under all the loads at their values.</summary>
    public double PeakMoment(int station, Bending sense, int node)
    {
        double sum = PermanentMoment(station, node);
        foreach (int load in beam.VariableLoads)
        {
            sum += (int)sense * Envelope(load, Effect.Moment(station), node).Towards((int)sense);
        }

        return sum;
    }

    /// <summary>Under a unit extreme value of a variable load in one arrangement.</summary>
    public double UnitMoment(int load, int station, int node, Arrangement arrangement)
    {
        double sum = 0;
        foreach (LoadPart part in histories[load].Pattern.Parts)
        {
            sum += arrangement.Has(part.Span) ? part.AreaFactor * part.Of(Effect.Moment(station)) : 0;
        }

        return sum * Scale(load, Effect.Moment(station), node);
    }

    /// <summary>The nodal force likewise.</summary>
    public double UnitForce(int load, int station, int node, Arrangement arrangement)
    {
        double sum = 0;
        foreach (LoadPart part in histories[load].Pattern.Parts)
        {
            sum += arrangement.Has(part.Span) ? part.AreaFactor * part.Forces[station] : 0;
        }

        return sum * Spread(load, node);
    }

    public double PermanentForce(int station, int node)
    {
        double sum = 0;
        foreach (int load in beam.PermanentLoads)
        {
            History history = histories[load];
            foreach (LoadPart part in Acts(load, node) ? history.Pattern.Parts : [])
            {
                double[] values = history.ValuesAt(node);
                sum +=
                    Spread(load, node)
                    * (history.IsField ? part.Force(values, station) : values[0] * part.Forces[station]);
            }
        }

        return sum;
    }

    /// <summary>The permanent loads with the lasting share of the variable ones.</summary>
    public double SustainedMoment(int station, int node)
    {
        if (node >= allSettledFrom && !double.IsNaN(sustained[station]))
        {
            return sustained[station];
        }

        double sum = PermanentMoment(station, node);
        foreach (int load in beam.VariableLoads)
        {
            sum += SustainedMoment(load, station, node);
        }

        return node >= allSettledFrom ? sustained[station] = sum : sum;
    }

    /// <summary>One load's part of that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SustainedMoment(int load, int station, int node)
    {
        bool isFull = SustainedOn == Arrangement.Full || load == SelfWeight || beam.Loads[load].IsPermanent;
        Effect moment = Effect.Moment(station);
        return shares[load] * (isFull ? Of(load, moment, node) : Of(load, moment, node, SustainedOn));
    }

    private double SumOfPermanent(Effect effect, int node)
    {
        double sum = 0;
        foreach (int load in beam.PermanentLoads)
        {
            sum += Of(load, effect, node);
        }

        return sum;
    }

    private double Of(int load, Effect effect, int node, Arrangement arrangement)
    {
        double[] values = histories[load].ValuesAt(node);
        double sum = 0;
        foreach (LoadPart part in Acts(load, node) ? histories[load].Pattern.Parts : [])
        {
            if (arrangement.Has(part.Span))
            {
                sum += values.Length > 1 ? part.Of(effect, values) : values[0] * part.Of(effect);
            }
        }

        return sum * Scale(load, effect, node);
    }

    /// <summary>From a beam of unit length to this one, for a force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Spread(int load, int node) => histories[load].Pattern.IsPoints ? 1 : lengths[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Scale(int load, Effect effect, int node) =>
        Spread(load, node) * (effect.IsShear ? 1 : lengths[node]);

    private void Read(int load, int node)
    {
        double[] values = histories[load].Values[node];
        for (int station = 0; station < values.Length; station++)
        {
            Outline? weighed = load == SelfWeight || beam.Loads[load].IsDeck ? geometry.OutlineAt(station, node) : null;
            inputs.MoveTo(station, grid.Years[node]);
            values[station] =
                weighed is null ? amplifications[load] * inputs[beam.Loads[load].Value]
                : load == SelfWeight ? weighed.Girder.Area * inputs[beam.Definition.Concrete.UnitWeight]
                : (beam.Definition.Deck?.WeighedArea(weighed, inputs) ?? 0) * inputs[beam.Loads[load].Value];
        }
    }

    /// <summary>Values by node and station. Either index has one entry if the load does not vary with it.</summary>
    private sealed record History(double[][] Values, LoadPattern Pattern, int FirstNode)
    {
        public bool IsField { get; } = Values[0].Length > 1;

        public double[] ValuesAt(int node) => Values[Values.Length == 1 ? 0 : node];
    }
}
