namespace ServiceLife.Reporting;

/// <summary>The Pf that a target applies to, if the normal image of one variable were shifted.</summary>
internal sealed class ShiftedCurve
{
    private readonly Outcome outcome;
    private readonly double[] cumulative;
    private readonly double[] years;
    private readonly double[] alphas;

    public ShiftedCurve(Outcome outcome, string variable)
    {
        (this.outcome, cumulative) = (outcome, outcome.Result.ByYear ?? []);
        IGrouping<int, Sensitivity>[] epochs =
        [
            .. outcome.Result.Sensitivities.GroupBy(row => row.Year ?? 0).OrderBy(epoch => epoch.Key),
        ];
        years = [.. epochs.Select(epoch => (double)epoch.Key)];
        alphas = [.. epochs.Select(epoch => epoch.FirstOrDefault(row => row.Variable == variable)?.Alpha ?? 0)];
    }

    private IEnumerable<int> YearsAhead => Enumerable.Range(outcome.Case.Age + 1, outcome.YearsStudied);

    /// <summary>The least β of the years ahead.</summary>
    public double Beta(double shift) =>
        StandardNormal.Beta(Math.Clamp(YearsAhead.Max(year => Judged(year, shift)), 1e-300, 1 - 1e-15));

    /// <summary>It moves the computed life, so that no shift gives exactly that.</summary>
    public int YearsLeft(double shift) =>
        Math.Clamp((outcome.YearsLeft ?? 0) + YearsMet(shift) - YearsMet(0), 0, outcome.YearsStudied);

    private int YearsMet(double shift) =>
        YearsAhead.TakeWhile(year => Judged(year, shift) <= StandardNormal.Pf(outcome.State.TargetBeta ?? 0)).Count();

    private double Judged(int year, double shift)
    {
        double move = years.Length == 0 ? 0 : shift * Concrete.Interpolation.Linear(years, alphas, year);
        double By(int age) =>
            cumulative[age] is > 0 and < 1 and var pf
                ? StandardNormal.Pf(StandardNormal.Beta(pf) + move)
                : cumulative[age];
        double past =
            outcome.IsAnnual ? By(year - 1)
            : outcome.IsFromToday ? By(outcome.Case.Age)
            : 0;
        return past < 1 ? (By(year) - past) / (1 - past) : 1;
    }
}
