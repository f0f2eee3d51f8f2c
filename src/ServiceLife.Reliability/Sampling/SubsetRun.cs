namespace ServiceLife.Reliability;

/// <summary>
/// One population of subset simulation (Au and Beck 2001), moved by adaptive conditional sampling (Papaioannou and
/// others 2015). It can descend on to failure by an earlier year, which is a subset of failure by a later one.
/// </summary>
internal sealed class SubsetRun(ILifeMargin problem, int size, RandomStream random)
{
    private const double LevelShare = 0.15;

    private List<Member> members = [];
    private int marginYear;

    // Every member fails by this year; Never before the first descent.
    private int failedBy = FirstPassage.Never;
    private double stepSize = 0.6;

    /// <summary>The probability of the region that the population samples.</summary>
    public double RegionProbability { get; private set; } = 1;

    public long Evaluations { get; private set; }

    /// <summary>
    /// Descends until a fair share of the population fails by the year. False if it stalls or runs out of levels first.
    /// </summary>
    public bool Descend(int year, int horizon, int maxLevels)
    {
        if (members.Count == 0)
        {
            marginYear = year;
            members = [.. Enumerable.Range(0, size).Select(_ => Evaluate(Fresh(), horizon))];
        }

        int lastYear = Math.Min(failedBy, horizon);
        for (int level = 0; Failures(year).Count() < LevelShare * members.Count; level++)
        {
            if (marginYear != year)
            {
                marginYear = year;
                members = [.. members.Select(member => Evaluate(member.Point, lastYear))];
            }

            // On a plateau, the quantile ties with the top of the population; only those strictly below are a subset.
            double[] margins = [.. members.Select(member => member.Margin).Order()];
            double threshold = margins[(int)(LevelShare * members.Count)];
            List<Member> seeds = [.. members.Where(member => member.Margin < threshold)];
            if (seeds.Count == 0 && margins[^1] > threshold)
            {
                threshold = Math.BitIncrement(threshold);
                seeds = [.. members.Where(member => member.Margin < threshold)];
            }

            if (seeds.Count == 0 || level == maxLevels)
            {
                return Failures(year).Any();
            }

            Regrow(seeds, threshold, lastYear);
        }

        return true;
    }

    /// <summary>Keeps only the members that fail by the year, as the start of a descent to an earlier one.</summary>
    public void RestrictTo(int year)
    {
        failedBy = year;
        List<Member> kept = [.. members.Where(member => member.FailureYear <= year)];
        if (kept.Count < 0.6 * size)
        {
            Regrow(kept, double.PositiveInfinity, year);
        }
        else
        {
            RegionProbability *= (double)kept.Count / members.Count;
            members = kept;
        }
    }

    public IEnumerable<double[]> Failures(int year) =>
        members.Where(member => member.FailureYear <= year).Select(member => member.Point);

    public double Pf(int year) => RegionProbability * Failures(year).Count() / members.Count;

    public double UndefinedShare(int year) =>
        (double)members.Count(member => member.FailureYear <= year && member.IsUndefined)
        / Math.Max(1, Failures(year).Count());

    private double[] Fresh()
    {
        var point = new double[problem.Dimension];
        random.FillNormal(point);
        return point;
    }

    private Member Evaluate(double[] point, int lastYear)
    {
        Evaluations++;
        LifeOutcome outcome = problem.Evaluate(point, Math.Min(marginYear, lastYear), lastYear);
        bool undefined = double.IsNaN(outcome.Margin);
        return new Member(point, undefined ? double.NegativeInfinity : outcome.Margin, outcome.FailureYear, undefined);
    }

    private void Regrow(List<Member> seeds, double threshold, int lastYear)
    {
        RegionProbability *= (double)seeds.Count / members.Count;
        for (int i = seeds.Count - 1; i > 0; i--)
        {
            int other = random.NextIndex(i + 1);
            (seeds[i], seeds[other]) = (seeds[other], seeds[i]);
        }

        members = new(size);
        (int tried, int accepted) = (0, 0);
        for (int chain = 0; chain < seeds.Count; chain++)
        {
            Member current = seeds[chain];
            members.Add(current);
            while (members.Count < (long)size * (chain + 1) / seeds.Count)
            {
                // This move leaves the normal density unchanged, so staying in the region is the only test.
                double[] moved = Vectors.Along(
                    Vectors.Scaled(current.Point, Math.Sqrt(1 - (stepSize * stepSize))),
                    stepSize,
                    Fresh()
                );
                Member candidate = Evaluate(moved, lastYear);
                bool inside =
                    (candidate.Margin < threshold || double.IsPositiveInfinity(threshold))
                    && candidate.FailureYear <= failedBy;
                (current, tried, accepted) = (inside ? candidate : current, tried + 1, accepted + (inside ? 1 : 0));
                members.Add(current);
            }

            if (tried >= size / 10)
            {
                stepSize = Math.Clamp(stepSize * Math.Exp(((double)accepted / tried) - 0.44), 0.01, 1);
                (tried, accepted) = (0, 0);
            }
        }
    }

    private sealed record Member(double[] Point, double Margin, int FailureYear, bool IsUndefined);
}
