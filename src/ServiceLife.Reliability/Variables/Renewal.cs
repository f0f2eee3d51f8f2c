namespace ServiceLife.Reliability;

internal enum RenewalKind
{
    Blocks,
    Poisson,
    Pulses,
}

/// <summary>When a variable takes a new, independent value.</summary>
public sealed record Renewal
{
    private Renewal(RenewalKind kind, double years)
    {
        if (!(years > 0 && double.IsFinite(years)))
        {
            throw new ArgumentException("the time between renewals must be positive");
        }

        (Kind, Years) = (kind, years);
    }

    internal RenewalKind Kind { get; }

    /// <summary>The time between renewals, or its mean.</summary>
    internal double Years { get; }

    /// <summary>How much of the first block had gone by at time 0.</summary>
    internal double Phase { get; private init; }

    /// <summary>One value for each block of this many years, counted from time 0.</summary>
    public static Renewal Every(double years) => new(RenewalKind.Blocks, years);

    /// <summary>A first value at time 0, and new ones at the times of a Poisson process.</summary>
    public static Renewal AtPoissonTimes(double meanYearsBetween) => new(RenewalKind.Poisson, meanYearsBetween);

    /// <summary>
    /// Brief pulses at the times of a Poisson process, and zero between them. Pulses of two variables never coincide.
    /// </summary>
    public static Renewal AsPulses(double meanYearsBetween) => new(RenewalKind.Pulses, meanYearsBetween);

    /// <summary>The same renewals, with time counted from a later year.</summary>
    internal Renewal From(double years)
    {
        double phase = (Phase + years) % Years;
        return this with { Phase = Kind == RenewalKind.Blocks && Years - phase > 1e-6 ? phase : 0 };
    }

    /// <summary>The block, from 0, that a time lies in.</summary>
    internal int BlockAt(double years) => (int)((years + Phase) / Years);

    internal double StartOf(int block) => Math.Max(0, (block * Years) - Phase);
}
