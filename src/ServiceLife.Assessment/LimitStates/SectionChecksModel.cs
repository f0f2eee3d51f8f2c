using System.Runtime.CompilerServices;

namespace ServiceLife.Assessment;

/// <summary>
/// Steps the stations of a sampled beam and keeps, for each check and node, what is left for the loads that renew.
/// Years between nodes are interpolated. Margins are in units of the imposed load, so that stations can be compared.
/// </summary>
internal sealed class SectionChecksModel : LimitStateModel
{
    private const double Unfailing = 1e9;

    private readonly SampledInputs inputs;
    private readonly BeamLife life;
    private readonly TimeGrid grid;
    private readonly ModelFactors factors;
    private readonly BeamVariable[] variables;
    private readonly Track[] tracks;
    private readonly Track[] byCriticality;
    private readonly List<Track> active = [];

    // Indices into the beam's loads, self-weight included.
    private readonly int[] renewing;
    private readonly int[] lasting;
    private readonly int[] renewingVariables;
    private readonly bool mayScreen;
    private string? trouble;
    private int proofNode;

    public SectionChecksModel(
        RandomBeam beam,
        RandomSpace space,
        SampledInputs inputs,
        SectionCheck[] checks,
        ModelFactors factors
    )
    {
        (this.inputs, this.factors, grid, variables) = (inputs, factors, beam.Grid, beam.Variables);
        life = new BeamLife(beam.Beam, inputs, grid);
        BeamLoad[] loads = beam.Beam.Loads;
        renewing =
        [
            .. Enumerable.Range(0, loads.Length).Where(load => space.Variables[loads[load].Value.Index].IsLoad),
        ];
        lasting = [.. Enumerable.Range(0, loads.Length + 1).Except(renewing)];
        renewingVariables = [.. renewing.Select(load => loads[load].Value.Index)];
        mayScreen = renewing.Length <= 1 && beam.ChangesSteadily;

        var nominal = new Loading(beam.Beam, beam.Beam.Nominal, grid);
        nominal.Read(0);
        double largest = checks.Max(check => Math.Abs(check.UnitEffect(nominal, 0, 0)));
        double least = largest > 0 ? 0.05 * largest : 1;
        tracks =
        [
            .. checks.Select(check => new Track(
                check,
                Math.Max(least, Math.Abs(check.UnitEffect(nominal, 0, 0))),
                grid.Count,
                renewing.Length
            )),
        ];
        byCriticality = [.. tracks.OrderByDescending(track => track.Check.UnitEffect(nominal, 0, 0))];
    }

    /// <summary>
    /// Whether to skip stations that cannot govern. The results are the same; tests turn it off to show that.
    /// </summary>
    public bool Screens { get; set; } = true;

    /// <summary>It bears on the whole beam only, so that design points are still those of failure in service.</summary>
    public ProofLoad? Proof { get; init; }

    /// <summary>
    /// Whether the last beam would not have carried the proof load, and so is not the one that stands.
    /// </summary>
    public bool FailsProof { get; private set; }

    public override void Realise(ReadOnlySpan<double> z, int part, int lastYear)
    {
        inputs.Realise(z);
        active.Clear();
        (trouble, FailsProof) = (null, false);
        proofNode = Proof is not null && part == LimitStateFunction.AllParts ? grid.At(Proof.Age).Node : -1;
        try
        {
            life.Begin(Math.Max(proofNode, grid.Covering(lastYear)));
            if (part != LimitStateFunction.AllParts)
            {
                Follow(tracks[part], life.Cast(tracks[part].Check.Station));
                return;
            }

            double needed = double.PositiveInfinity;
            foreach (Track track in byCriticality)
            {
                SectionLife section = life.Cast(track.Check.Station);
                if (double.IsPositiveInfinity(needed) || !(LeastRoom(track, section) > needed))
                {
                    Follow(track, section);
                    needed = Screens && mayScreen && Proof is null ? Math.Min(needed, MostRoom(track)) : needed;
                }
            }
        }
        catch (ArithmeticException error)
        {
            trouble = error.Message;
        }

        if (FailsProof)
        {
            active.Clear();
        }
    }

    public override double Margin(int year, ReadOnlySpan<double> loads)
    {
        (int node, double share) = grid.At(year);
        double least = trouble is null
            ? FailsProof
                ? Unfailing
                : double.PositiveInfinity
            : double.NaN;
        foreach (Track track in active)
        {
            least = Math.Min(least, MarginOf(track, node, share, loads));
        }

        return least;
    }

    public override SafeRange SafeRange(int year, Span<double> loads, int load)
    {
        (int node, double share) = grid.At(year);
        int index = Array.IndexOf(renewingVariables, load);
        loads[load] = 0;
        SafeRange range = trouble is null ? Reliability.SafeRange.Everything : new(double.NaN, double.NaN);
        foreach (Track track in active)
        {
            double slope = index < 0 ? 0 : -Between(track.UnitEffects[index], node, share);
            range = range.Intersect(Reliability.SafeRange.OfLine(MarginOf(track, node, share, loads), slope, 0));
        }

        return range;
    }

    public override string ExplainUndefined() => trouble ?? "a sampled beam has no defined state";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Between(double[] byNode, int node, double share) =>
        share == 0 ? byNode[node] : byNode[node] + (share * (byNode[node + 1] - byNode[node]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MarginOf(Track track, int node, double share, ReadOnlySpan<double> loads)
    {
        double margin = Between(track.Reserves, node, share);
        for (int i = 0; i < renewing.Length; i++)
        {
            margin -= Between(track.UnitEffects[i], node, share) * loads[renewingVariables[i]];
        }

        return margin;
    }

    private void Follow(Track track, SectionLife section)
    {
        active.Add(track);
        track.Check.Begin(section);
        for (int node = grid.FirstChecked; node <= life.LastNode; node++)
        {
            double capacity = track.Check.Capacity(section, node);
            Record(track, node, capacity);
            FailsProof |= node == proofNode && !CarriesProof(track.Check, node, capacity);
        }
    }

    private bool CarriesProof(SectionCheck check, int node, double capacity)
    {
        double action = (Proof?.Load ?? 0) * check.UnitEffect(life.Loading, 0, node);
        foreach (int load in lasting)
        {
            action += life.Loading.IsPermanent(load) ? check.Effect(life.Loading, load, node) : 0;
        }

        return (factors.Resistance is { } resistance ? inputs[resistance] : 1) * capacity
            > (factors.Effect is { } effect ? inputs[effect] : 1) * action;
    }

    private void Record(Track track, int node, double capacity)
    {
        inputs.MoveTo(track.Check.Station, grid.Years[node]);
        double effectFactor = (factors.Effect is { } effect ? inputs[effect] : 1) / track.Scale;
        double reserve = (factors.Resistance is { } resistance ? inputs[resistance] : 1) * capacity / track.Scale;
        foreach (int load in lasting)
        {
            reserve -= effectFactor * track.Check.Effect(life.Loading, load, node);
        }

        track.Reserves[node] = reserve;
        for (int i = 0; i < renewing.Length; i++)
        {
            double unit = life.Loading.Acts(renewing[i], node)
                ? track.Check.UnitEffect(life.Loading, renewing[i], node)
                : 0;
            track.UnitEffects[i][node] = effectFactor * unit * variables[renewingVariables[i]].Scale;
        }
    }

    /// <summary>
    /// The value of the one renewing load that uses up the reserve; NaN if that load relieves the station.
    /// </summary>
    private double Room(Track track, int node) =>
        renewing.Length == 0 ? track.Reserves[node]
        : track.UnitEffects[0][node] > 0 ? track.Reserves[node] / track.UnitEffects[0][node]
        : double.NaN;

    private double MostRoom(Track track)
    {
        double most = double.NegativeInfinity;
        for (int node = grid.FirstChecked; node <= life.LastNode; node++)
        {
            most = Math.Max(most, Room(track, node));
        }

        return double.IsNaN(most) ? double.PositiveInfinity : most;
    }

    private double LeastRoom(Track track, SectionLife section)
    {
        (int first, int last) = (grid.FirstChecked, life.LastNode);
        double floor = Math.Min(track.Check.CapacityFloor(section, first), track.Check.CapacityFloor(section, last));
        Record(track, first, floor);
        Record(track, last, floor);
        return Math.Min(Room(track, first), Room(track, last));
    }

    private sealed class Track(SectionCheck check, double scale, int nodes, int loads)
    {
        public SectionCheck Check => check;

        /// <summary>The effect of a unit imposed load on the nominal beam.</summary>
        public double Scale => scale;

        public double[] Reserves { get; } = new double[nodes];

        public double[][] UnitEffects { get; } = [.. Enumerable.Range(0, loads).Select(_ => new double[nodes])];
    }
}
