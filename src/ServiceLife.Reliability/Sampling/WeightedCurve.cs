using System.Numerics.Tensors;

namespace ServiceLife.Reliability;

/// <summary>
/// Sums over independent weighted lives. Because one set of lives serves all years, the curve cannot fall.
/// </summary>
internal sealed class WeightedCurve(int horizon, Method method, double originShare) : SampledCurve
{
    private readonly Sums failed = new(horizon);
    private readonly Sums survived = new(horizon);
    private readonly Sums failedInYear = new(horizon);
    private readonly double[] undefinedFrom = new double[horizon];
    private readonly double[] largest = new double[horizon];

    // A life that fails outright costs one update here; the last entry holds those that never fail.
    private readonly Sums byFailureYear = new(horizon + 1);
    private readonly double[] largestByFailureYear = new double[horizon + 1];

    public long Count { get; private set; }

    public override Method Method => method;

    public override double BoundWhenUnseen => Math.Min(1, 3 / (originShare * Count));

    public void Add(double weight, int failureYear, bool undefined)
    {
        int i = Math.Min(failureYear - 1, horizon);
        Count++;
        byFailureYear.Add(i, weight);
        largestByFailureYear[i] = weight > largestByFailureYear[i] ? weight : largestByFailureYear[i];
        if (undefined)
        {
            undefinedFrom[i] += weight;
        }
    }

    /// <summary>Lives of weight 1 that fail at once or never. The undefined ones are among the failed.</summary>
    public void AddCounts(long lives, long failedAtOnce, long undefined)
    {
        Count += lives;
        foreach ((int i, long count) in (ReadOnlySpan<(int, long)>)[(0, failedAtOnce), (horizon, lives - failedAtOnce)])
        {
            byFailureYear.Values[i] += count;
            byFailureYear.Squares[i] += count;
            largestByFailureYear[i] = Math.Max(largestByFailureYear[i], Math.Sign(count));
        }

        undefinedFrom[0] += undefined;
    }

    public void Add(double weight, ReadOnlySpan<double> pf, int undefinedYear)
    {
        Count++;
        double before = 0;
        for (int i = 0; i < pf.Length; i++)
        {
            double share = weight * pf[i];
            failed.Add(i, share);
            survived.Add(i, weight - share);
            failedInYear.Add(i, share - before);
            largest[i] = share > largest[i] ? share : largest[i];
            before = share;
        }

        if (undefinedYear <= horizon)
        {
            undefinedFrom[undefinedYear - 1] += weight * (1 - (undefinedYear > 1 ? pf[undefinedYear - 2] : 0));
        }
    }

    /// <summary>Above one half, survival is the rarer event and the one that the weights estimate well.</summary>
    public override SampledValue Cumulative(int year)
    {
        SampledValue direct = Direct(year);
        if (direct.Value <= 0.5)
        {
            return direct;
        }

        SampledValue survival = Survivors(year);
        return new(Math.Max(0.5, 1 - survival.Value), survival.IsSeen ? survival.Error : BoundWhenUnseen / 3);
    }

    public override double Survival(int year) =>
        Direct(year).Value <= 0.5 ? base.Survival(year) : Math.Min(0.5, Survivors(year).Value);

    public override SampledValue Increment(int year) => Total(failedInYear, year, (year - 1)..year);

    public override double Undefined(int year) => undefinedFrom.Take(year).Sum() / Count;

    public override bool HangsOnOneSample(int year) => HangsOnOneSample(year, after: 0);

    /// <summary>The same for the failures after one year and by another.</summary>
    public bool HangsOnOneSample(int year, int after)
    {
        SampledValue value = Between(after, year);
        double most = Math.Max(
            largest[year - 1],
            TensorPrimitives.Max<double>(largestByFailureYear.AsSpan(after..year))
        );

        // A life that failed mostly before those years is no longer one of theirs.
        most = after > 0 && most <= largest[after - 1] * 1.5 ? 0 : most;
        return Direct(year).Value <= 0.5 && most / Count > 0.5 * value.Error && value.Cov > 1e-3;
    }

    /// <summary>The probability of failing after one year and by another. Its error errs on the high side.</summary>
    public SampledValue Between(int after, int year)
    {
        if (after == 0)
        {
            return Cumulative(year);
        }

        if (Direct(year).Value > 0.5)
        {
            return new(
                Math.Max(0, Cumulative(year).Value - Cumulative(after).Value),
                Cumulative(year).Error + (Survival(year) * Direct(after).Error)
            );
        }

        // A life's share only grows, so the square of its rise is at most the rise of its square.
        double Rise(double[] smooth, double[] outright) =>
            smooth[year - 1] - smooth[after - 1] + outright[after..year].Sum();

        return SampledValue.FromSums(
            Rise(failed.Values, byFailureYear.Values),
            Rise(failed.Squares, byFailureYear.Squares),
            Count
        );
    }

    private SampledValue Direct(int year) => Total(failed, year, ..year);

    private SampledValue Survivors(int year) => Total(survived, year, year..);

    private SampledValue Total(Sums smooth, int year, Range failureYears) =>
        SampledValue.FromSums(
            smooth.Values[year - 1] + byFailureYear.Values[failureYears].Sum(),
            smooth.Squares[year - 1] + byFailureYear.Squares[failureYears].Sum(),
            Count
        );

    private readonly struct Sums(int length)
    {
        public double[] Values { get; } = new double[length];

        public double[] Squares { get; } = new double[length];

        public void Add(int i, double value)
        {
            Values[i] += value;
            Squares[i] += value * value;
        }
    }
}
