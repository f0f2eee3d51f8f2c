using System.Runtime.CompilerServices;

namespace ServiceLife.Reliability;

/// <summary>
/// For one structure, the exact probability that the leading load has left its safe range by each year.
/// Probabilities are carried as hazards, −ln(survival), which add over independent values and keep both tails.
/// </summary>
internal sealed class LeadingLoad(RandomVariable load, int horizon)
{
    /// <summary>A safe range this many standard deviations away means that the load has no effect.</summary>
    private const double Unreachable = 1e12;

    private readonly Distribution distribution = load.Distribution;
    private readonly Renewal renewal = LoadLayout.RenewalOf(load);
    private readonly double scale = load.IsRandom ? load.Distribution.StandardDeviation : 1;
    private readonly double[] hazards = new double[horizon];
    private readonly PoissonSurvivors survivors = new();
    private Spell[] spells = new Spell[horizon];
    private double[] aboves = new double[horizon];
    private int count;

    // Whether the spells are the years, and have no low end.
    private bool isByYear;

    public void Clear() => (count, isByYear) = (0, false);

    /// <summary>Takes a whole life at once: the highest value that is survived in each year.</summary>
    public void SetYears(ReadOnlySpan<double> limits)
    {
        if (isByYear && count == limits.Length)
        {
            Span<Spell> years = spells.AsSpan(0, limits.Length);
            for (int i = 0; i < years.Length; i++)
            {
                years[i].High = load.Initial(limits[i], i + 1);
            }

            return;
        }

        Clear();
        for (int year = 1; year <= limits.Length; year++)
        {
            Add(year, year - 1, year, new(double.NegativeInfinity, limits[year - 1]));
        }

        isByYear = true;
    }

    /// <summary>Adds the next spell of the life. An undefined range counts as one that no load survives.</summary>
    public void Add(int year, double start, double end, SafeRange range)
    {
        if (count == spells.Length)
        {
            Array.Resize(ref spells, 2 * count);
            aboves = new double[2 * count];
        }

        range = range.IsUndefined ? new(double.NegativeInfinity, double.NegativeInfinity) : range;
        ref Spell spell = ref spells[count++];
        if (spell.Year != year || spell.Start != start || spell.End != end)
        {
            int firstBlock = renewal.BlockAt(start + LoadTimeline.Instant);
            spell = new(
                year,
                start,
                end,
                firstBlock,
                Math.Max(firstBlock, renewal.BlockAt(end - LoadTimeline.Instant))
            );
        }

        spell.Low = double.IsNegativeInfinity(range.Low) ? range.Low : load.Initial(range.Low, year);
        spell.High = load.Initial(range.High, year);
    }

    /// <summary>
    /// The cumulative hazard of years 1 to <paramref name="lastYear"/>, with every range narrowed by <paramref
    /// name="narrowing"/> sd.
    /// </summary>
    public ReadOnlySpan<double> Hazards(int lastYear, double narrowing = 0)
    {
        int used = count;
        while (spells[used - 1].Year > lastYear)
        {
            used--;
        }

        ReadOnlySpan<Spell> life = spells.AsSpan(0, used);
        for (int i = 0; i < life.Length; i++)
        {
            aboves[i] = life[i].High - (narrowing * scale);
        }

        distribution.ExceedanceHazards(aboves.AsSpan(0, used));
        switch (renewal.Kind)
        {
            case RenewalKind.Blocks when isByYear && renewal is { Years: 1, Phase: 0 }:
                AddYears(aboves.AsSpan(0, used));
                break;
            case RenewalKind.Blocks:
                AddBlocks(life, narrowing * scale);
                break;
            case RenewalKind.Poisson:
                AddPoissonValues(life, narrowing * scale);
                break;
            default:
                AddPulses(life, narrowing * scale);
                break;
        }

        return hazards.AsSpan(0, lastYear);
    }

    /// <summary>The hazard at which a load history with the standard normal severity u₀ causes failure.</summary>
    public static double HazardOf(double u0) =>
        u0 > 0
            ? Hazard.FromProbability(StandardNormal.Pf(Math.Min(u0, StandardNormal.Reach)))
            : -Math.Log(StandardNormal.Cdf(Math.Max(u0, -StandardNormal.Reach)));

    /// <summary>
    /// By how many sd the ranges may narrow before Pf reaches Φ(−u₀). This has the same zeros as u₀ − Φ⁻¹(Pf), but is
    /// finite for bounded loads and nearly linear in the resistance, so that FORM converges in a few steps.
    /// </summary>
    public double Margin(int year, double u0)
    {
        double room = RoomForOneValue(year, u0);
        if (!(Math.Abs(room) < Unreachable))
        {
            return room;
        }

        double target = Math.Log(HazardOf(u0));
        (double low, double high) = (double.NegativeInfinity, double.PositiveInfinity);
        (double x, double previousX, double previousMisfit, double stride) = (room, double.NaN, double.NaN, 1);
        for (int iteration = 0; iteration < 400; iteration++)
        {
            double misfit = Math.Log(Hazards(year, x)[^1]) - target;
            (low, high) = misfit < 0 ? (x, high) : (low, x);
            if (Math.Abs(misfit) < 1e-12 || high - low < 1e-13 * (1 + Math.Abs(x)))
            {
                return x;
            }

            // The log hazard of a Gumbel load is a straight line of slope π/√6, so the first step is exact for it.
            double slope = iteration == 0 ? Math.PI / Math.Sqrt(6) : (misfit - previousMisfit) / (x - previousX);
            double next = x - (misfit / slope);
            (previousX, previousMisfit) = (x, misfit);
            if (!(next > low && next < high) || (iteration > 10 && iteration % 2 == 0))
            {
                stride *= 2;
                next =
                    double.IsInfinity(low) ? high - stride
                    : double.IsInfinity(high) ? low + stride
                    : (low + high) / 2;
            }

            x = next;
        }

        return double.NaN;
    }

    /// <summary>
    /// The value, at time 0, of the limit that is nearest to the load's mean up to a year, and that limit's year.
    /// </summary>
    public (double Limit, int Year) TightestLimit(int year)
    {
        (double limit, int when, double least) = (double.NaN, year, double.PositiveInfinity);
        for (int i = 0; i < count && spells[i].Year <= year; i++)
        {
            double above = spells[i].High - distribution.Mean;
            double below = distribution.Mean - spells[i].Low;
            if (Math.Min(above, below) <= least)
            {
                (limit, when, least) = (
                    above <= below ? spells[i].High : spells[i].Low,
                    spells[i].Year,
                    Math.Min(above, below)
                );
            }
        }

        return (limit, when);
    }

    /// <summary>
    /// How the hazard up to a year is shared among the load's intervals of renewal: two entries an interval, for values
    /// that are too high and too low. Failures in different entries come from independent draws.
    /// </summary>
    public double[] HazardShares(int year)
    {
        ReadOnlySpan<double> cumulative = Hazards(year);
        int years = renewal.Kind == RenewalKind.Pulses ? 1 : (int)Math.Clamp(Math.Round(renewal.Years), 1, horizon);
        int gone = (int)renewal.Phase;
        var shares = new double[2 * (((year - 1 + gone) / years) + 1)];
        double before = 0;
        for (int i = 0; i < count && spells[i].Year <= year; i++)
        {
            int now = spells[i].Year - 1;
            Tails tails = TailsOf(i, 0);
            double share = Math.Max(0, cumulative[now] - before) / cumulative[^1];
            double low = tails.Below > 0 ? tails.Below / (tails.Above + tails.Below) : 0;
            shares[2 * ((now + gone) / years)] += share * (1 - low);
            shares[(2 * ((now + gone) / years)) + 1] += share * low;
            before = cumulative[now];
        }

        return shares.All(double.IsFinite) ? shares : [1];
    }

    private double RoomForOneValue(int year, double u0)
    {
        (double low, double high) = (double.NegativeInfinity, double.PositiveInfinity);
        for (int i = 0; i < count && spells[i].Year <= year; i++)
        {
            (low, high) = (double.MaxNative(low, spells[i].Low), double.MinNative(high, spells[i].High));
        }

        return Math.Min(high - distribution.FromStandardNormal(u0), distribution.FromStandardNormal(-u0) - low) / scale;
    }

    /// <summary>Of a spell, by its index, as <see cref="Hazards"/> last narrowed it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tails TailsOf(int spell, double narrowing) =>
        new(
            aboves[spell],
            spells[spell].Low is var low && double.IsNegativeInfinity(low) ? 0 : distribution.Cdf(low + narrowing)
        );

    /// <summary>Each year has a value of its own.</summary>
    private void AddYears(ReadOnlySpan<double> ofYears)
    {
        double total = 0;
        for (int i = 0; i < ofYears.Length; i++)
        {
            hazards[i] = total += ofYears[i];
        }
    }

    /// <summary>One value must survive every spell of its block.</summary>
    private void AddBlocks(ReadOnlySpan<Spell> life, double narrowing)
    {
        (double closed, Tails open, int openBlock) = (0, default, 0);
        for (int i = 0; i < life.Length; i++)
        {
            ref readonly Spell spell = ref life[i];
            Tails tails = TailsOf(i, narrowing);
            (closed, open) =
                spell.FirstBlock == openBlock ? (closed, open.Worst(tails)) : (closed + open.Hazard, tails);
            if (spell.LastBlock > spell.FirstBlock)
            {
                int wholeBlocks = spell.LastBlock - spell.FirstBlock - 1;
                (closed, open) = (closed + open.Hazard + (wholeBlocks == 0 ? 0 : wholeBlocks * tails.Hazard), tails);
            }

            openBlock = spell.LastBlock;
            hazards[spell.Year - 1] = closed + open.Hazard;
        }
    }

    private void AddPulses(ReadOnlySpan<Spell> life, double narrowing)
    {
        double total = 0;
        for (int i = 0; i < life.Length; i++)
        {
            ref readonly Spell spell = ref life[i];
            double resting = load.Initial(0, spell.Year);
            bool standsAtRest = resting > spell.Low + narrowing && resting < spell.High - narrowing;
            total += standsAtRest
                ? spell.Duration / renewal.Years * TailsOf(i, narrowing).Probability
                : double.PositiveInfinity;
            hazards[spell.Year - 1] = total;
        }
    }

    private void AddPoissonValues(ReadOnlySpan<Spell> life, double narrowing)
    {
        survivors.Begin(life.Length);
        for (int i = 0; i < life.Length; i++)
        {
            Tails tails = TailsOf(i, narrowing);
            double renewals = life[i].Duration / renewal.Years;
            hazards[life[i].Year - 1] = survivors.Through(Hazard.ToProbability(tails.Above), tails.Below, renewals);
        }
    }

    /// <summary>Low and High are in terms of the value at time 0, before any trend.</summary>
    private record struct Spell(int Year, double Start, double End, int FirstBlock, int LastBlock)
    {
        public double Low;
        public double High;

        public readonly double Duration => End - Start;
    }

    /// <param name="Above">The hazard of a value above the range.</param>
    /// <param name="Below">The probability of a value below it.</param>
    private readonly record struct Tails(double Above, double Below)
    {
        public double Probability => Math.Min(1, Reliability.Hazard.ToProbability(Above) + Below);

        public double Hazard => Below == 0 ? Above : Reliability.Hazard.FromProbability(Probability);

        public Tails Worst(Tails other) =>
            new(Above > other.Above ? Above : other.Above, Below > other.Below ? Below : other.Below);
    }
}
