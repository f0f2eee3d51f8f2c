using System.Runtime.CompilerServices;

namespace ServiceLife.Assessment;

/// <summary>Sets a check's capacity against the loads of one life.</summary>
internal sealed class CheckedLoads
{
    private readonly BeamLife life;
    private readonly ModelFactors factors;
    private readonly VariableLoad[] loads;

    // By variable load, how many times its harm counts in the year that is being asked about.
    private readonly double[] amounts;

    // By year, then variable load.
    private readonly bool[] counts;
    private readonly bool alwaysCount;

    public CheckedLoads(RandomBeam beam, RandomSpace space, BeamLife life, ModelFactors factors)
    {
        (this.life, this.factors) = (life, factors);
        loads =
        [
            .. from index in beam.Beam.VariableLoads
            let variable = beam.Beam.Loads[index].Value.Index
            select new VariableLoad(index, variable, space.Variables[variable].IsLoad, beam.Variables[variable].Scale),
        ];
        amounts = new double[loads.Length];
        counts =
        [
            .. from year in Enumerable.Range(1, beam.Epochs[^1])
            from load in loads
            select beam.Beam.Loads[load.Index].CountsIn(year),
        ];
        alwaysCount = !counts.Contains(false);
    }

    public int Count => loads.Length;

    public bool SeveralRenew => loads.Count(load => load.Renews) > 1;

    /// <summary>Whether a variable is the value of the only variable load, and that counts in every year.</summary>
    public bool IsOnlyLoad(int variable) =>
        alwaysCount && loads is [{ Renews: true } only] && only.Variable == variable;

    public void Record(CheckTrack track, int node, double capacity)
    {
        (SectionCheck check, Loading loading, BeamInputs inputs) = (track.Check, life.Loading, life.Inputs);
        inputs.MoveTo(check.Station, life.Grid.Years[node]);
        double effectFactor = factors.EffectIn(inputs) / track.Scale;
        track.Capacities[node] = factors.ResistanceIn(inputs) * capacity / track.Scale;
        track.Reserves[node] = track.Capacities[node] - (effectFactor * check.PermanentEffect(loading, node));
        for (int i = 0; i < loads.Length; i++)
        {
            VariableLoad load = loads[i];
            double harm =
                !loading.Acts(load.Index, node) ? 0
                : load.Renews
                    ? load.Scale * loading.Amplification(load.Index) * check.UnitHarm(loading, load.Index, node)
                : check.Harm(loading, load.Index, node);
            track.Harms[i][node] = effectFactor * harm;
        }
    }

    /// <summary>The value of the one renewing load that uses up the reserve; with no such load, the margin.</summary>
    public double Room(CheckTrack track, int node)
    {
        (double margin, double perUnit) = (track.Reserves[node], 1);
        for (int i = 0; i < loads.Length; i++)
        {
            (margin, perUnit) = loads[i].Renews
                ? (margin, track.Harms[i][node])
                : (margin - track.Harms[i][node], perUnit);
        }

        return perUnit > 0 ? margin / perUnit : margin * double.PositiveInfinity;
    }

    /// <summary>Just after the track's node has been recorded.</summary>
    public bool Carries(ProofLoad proof, CheckTrack track, int node) =>
        track.Reserves[node] * track.Scale
        > factors.EffectIn(life.Inputs) * proof.Load * track.Check.UnitProofEffect(life.Loading, node);

    /// <summary>How many times each harm counts. A negative value of a load is no load. The memory is reused.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double[] AmountsIn(int year, ReadOnlySpan<double> values)
    {
        for (int i = 0; i < loads.Length; i++)
        {
            amounts[i] =
                !Counts(i, year) ? 0
                : loads[i].Renews ? Math.Max(0, values[loads[i].Variable])
                : 1;
        }

        return amounts;
    }

    /// <summary>Of the load that a variable is the value of; −1 if none counts in the year.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(int variable, int year)
    {
        int index = loads.Length - 1;
        while (index >= 0 && loads[index].Variable != variable)
        {
            index--;
        }

        return index >= 0 && Counts(index, year) ? index : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Counts(int load, int year) => counts[((year - 1) * loads.Length) + load];

    /// <param name="Index">Among the beam's loads.</param>
    /// <param name="Variable">The index of its value.</param>
    /// <param name="Renews">Whether its value comes year by year, and not with the beam.</param>
    /// <param name="Scale">From the unit of that value to the mechanics'.</param>
    private readonly record struct VariableLoad(int Index, int Variable, bool Renews, double Scale);
}
