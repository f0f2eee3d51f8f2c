namespace ServiceLife.Reliability;

/// <summary>The years at which results are given.</summary>
internal static class Epochs
{
    private static readonly int[] Spacings = [1, 2, 5, 10, 20, 25, 50, 100];

    /// <summary>
    /// The first year, the years asked for, and at most ten round steps, with the first of them halved.
    /// </summary>
    public static int[] Of(ReliabilityProblem problem)
    {
        int horizon = problem.Horizon ?? 1;
        int spacing = Spacings.First(years => 10 * years >= horizon);
        IEnumerable<int> regular = Enumerable.Range(1, horizon / spacing).Select(step => step * spacing);
        return problem.OnlyYears
            ??
            [
                .. regular
                    .Concat(problem.ReportYears)
                    .Concat([1, Math.Max(1, spacing / 2), horizon])
                    .Distinct()
                    .Order(),
            ];
    }
}
