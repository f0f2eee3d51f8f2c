using System.Runtime.CompilerServices;

namespace ServiceLife.Reliability;

/// <summary>Walks through a life in spells: stretches within one year during which no sampled load changes.</summary>
internal sealed class LoadTimeline(RandomSpace space, LoadLayout layout, int[] sampled)
{
    /// <summary>Times closer than this, in years, are the same time.</summary>
    public const double Instant = 1e-9;

    private static readonly Distribution UnitGap = Distribution.Exponential(1);

    private readonly Renewal[] renewals = [.. sampled.Select(v => LoadLayout.RenewalOf(space.Variables[v]))];
    private readonly CorrelatedGroup[] groups = [.. space.Groups.Where(group => sampled.Contains(group.Members[0]))];
    private readonly double[] z = new double[
        sampled.Contains(layout.Leading) ? layout.FullDimension : layout.SampledDimension
    ];
    private readonly int[] slot = new int[sampled.Length];
    private readonly double[] drawn = new double[sampled.Length];
    private readonly double[] nextChange = new double[sampled.Length];
    private int lastYear;

    /// <summary>The value of each sampled load during the spell, by variable index.</summary>
    public double[] Loads { get; } = new double[space.Variables.Length];

    public int Year { get; private set; }

    public double Start { get; private set; }

    /// <summary>Equal to <see cref="Start"/> for a pulse.</summary>
    public double End { get; private set; }

    public void Begin(ReadOnlySpan<double> u, int years)
    {
        (lastYear, Year, End) = (years, 0, 0);
        if (sampled.Length == 0)
        {
            return;
        }

        u[..z.Length].CopyTo(z);
        foreach (CorrelatedGroup group in groups)
        {
            for (int block = 0; block < layout.Slots(group.Members[0]); block++)
            {
                group.Correlate(z, layout.Offsets, block);
            }
        }

        for (int i = 0; i < sampled.Length; i++)
        {
            (slot[i], nextChange[i]) = (-1, 0);
            Renew(i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        Start = End;
        if (Start > Year - Instant && ++Year > lastYear)
        {
            return false;
        }

        End = Year;
        if (sampled.Length > 0)
        {
            ChangeLoads();
        }

        return true;
    }

    private void ChangeLoads()
    {
        bool pulsing = false;
        for (int i = 0; i < sampled.Length; i++)
        {
            bool isPulse = renewals[i].Kind == RenewalKind.Pulses;
            bool due = nextChange[i] < Start + Instant && !(isPulse && pulsing);
            if (due)
            {
                Renew(i);
            }

            pulsing |= isPulse && due;
            Loads[sampled[i]] = isPulse && !due ? 0 : space.Variables[sampled[i]].At(drawn[i], Year);
            End = Math.Min(End, nextChange[i]);
        }

        End = pulsing ? Start : Math.Max(Start, End);
    }

    private void Renew(int i)
    {
        int load = sampled[i];
        int slots = layout.Slots(load);
        int at = layout.Offsets[load] + ++slot[i];
        drawn[i] = space.Variables[load].Distribution.FromStandardNormal(z[at]);
        nextChange[i] =
            slot[i] == slots - 1 ? double.PositiveInfinity
            : renewals[i].Kind == RenewalKind.Blocks ? renewals[i].StartOf(slot[i] + 1)
            : nextChange[i] + (renewals[i].Years * UnitGap.FromStandardNormal(z[at + slots]));
    }
}
