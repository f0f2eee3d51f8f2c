namespace ServiceLife.Reliability;

/// <summary>
/// Moves a proposal, while a beam's lives are sampled, towards the failures that cause the largest errors. Each life is
/// weighed by the proposal that it came from, so all of them stay in the estimate and it stays unbiased.
/// </summary>
/// <param name="first">The proposal to start with. A share of the lives stays on it.</param>
/// <param name="years">Those that may count.</param>
internal sealed class Reaiming(Proposal first, IReadOnlyList<int> years)
{
    private const double KeptShare = 0.2;

    /// <summary>An error nearer than this to its target is met before a new aim could pay.</summary>
    private const double FarOff = 1.25;

    /// <summary>Bounds the memory, in coordinates.</summary>
    private const int MostKept = 400_000;

    private readonly Proposal first = first;

    // Since the last look: the lives that may fail, with what each adds to each year.
    private readonly List<(double[] Point, double[] Shares)> failures = [];
    private long nextLook = 512;

    public Proposal Proposal { get; private set; } = first;

    public void Add(SampledLife life)
    {
        if (life.Weight * life.PfBy(years[^1]) > 0 && failures.Count * life.Point.Length < MostKept)
        {
            failures.Add(([.. life.Point], [.. years.Select(year => life.Weight * life.PfBy(year))]));
        }
    }

    /// <summary>Looks at the errors each time that the lives have doubled.</summary>
    /// <param name="curve">Of these lives.</param>
    /// <param name="goal">With the years that they are still for.</param>
    public void Review(WeightedCurve curve, SamplingGoal goal)
    {
        if (curve.Count < nextLook)
        {
            return;
        }

        nextLook = 2 * curve.Count;
        int[] counting = [.. goal.Counting(curve).Where(year => curve.Cumulative(year).IsSeen)];
        if (counting.Any(year => curve.Cumulative(year).Cov > FarOff * goal.TargetCov))
        {
            Reaim([.. years.Select(year => counting.Contains(year) ? curve.Cumulative(year) : default)]);
        }

        failures.Clear();
    }

    /// <summary>Lowers the sum of the years' relative variances, each weighted by itself.</summary>
    private void Reaim(SampledValue[] byYear)
    {
        double[] emphasis = [.. byYear.Select(pf => pf.IsSeen ? pf.Cov / pf.Value : 0)];
        double Variance(double[] shares) => shares.Zip(emphasis, (share, weight) => Math.Pow(share * weight, 2)).Sum();
        (double[] Point, double Importance)[] samples =
        [
            .. failures.Select(life => (life.Point, Variance(life.Shares))),
        ];
        double least = 1e-5 * samples.Sum(sample => sample.Importance);
        if (
            Proposal.Adapted([.. samples.Where(sample => sample.Importance > least)], byVariance: true) is
            { Length: > 0 } adapted
        )
        {
            Proposal = first.With([
                .. Component.Normalised(adapted, 1 - KeptShare),
                .. Component.Normalised(first.Components, KeptShare),
            ]);
        }
    }
}
