namespace ServiceLife.Reliability;

/// <summary>Variables, and the limit states to be checked on them.</summary>
/// <param name="Variables">The inputs, constant or random.</param>
/// <param name="LimitStates">Each gets a result of its own.</param>
public sealed record ReliabilityProblem(IReadOnlyList<RandomVariable> Variables, IReadOnlyList<LimitState> LimitStates)
{
    /// <summary>Pairs that are not listed are independent.</summary>
    public IReadOnlyList<Correlation> Correlations { get; init; } = [];

    /// <summary>Named formulas that limit states and other definitions may use, in any order.</summary>
    public IReadOnlyDictionary<string, string> Definitions { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// The last year, at most 1000. Year k is checked with t = k. Without a horizon there is one result.
    /// </summary>
    public int? Horizon { get; init; }

    /// <summary>Years that must appear in the results; more may.</summary>
    public IReadOnlyList<int> ReportYears { get; init; } = [];

    /// <summary>
    /// For a rough analysis: the only years at which design points are sought. The last is the horizon.
    /// </summary>
    internal int[]? OnlyYears { get; init; }

    /// <summary>The ascending positions along a member at which fields take values. Failure at any of them is failure.
    /// </summary>
    public IReadOnlyList<double> Stations { get; init; } = [0];
}
