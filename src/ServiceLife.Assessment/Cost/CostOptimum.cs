namespace ServiceLife.Assessment;

/// <summary>The costs of one case, in any one currency.</summary>
/// <param name="Construction">C₀.</param>
/// <param name="Maintenance">C₁, over the whole horizon.</param>
/// <param name="Damage">D, the cost of a failure.</param>
/// <param name="LimitState">The one whose Pf at the horizon is the chance of that damage.</param>
/// <param name="DesignPaths">The swept paths that can be chosen. The other swept paths are circumstances, each with its own optimum.</param>
internal sealed record CaseCosts(double Construction, double Maintenance, double Damage, string LimitState, IReadOnlyList<string> DesignPaths);

/// <param name="Case">The case.</param>
/// <param name="Costs">Its costs.</param>
/// <param name="Estimate">Its Pf at the horizon.</param>
/// <param name="Circumstances">The swept values that are not design choices.</param>
internal sealed record CostRow(CaseDefinition Case, CaseCosts Costs, Estimate Estimate, string Circumstances)
{
    public double? Risk => Costs.Damage * Estimate.Pf;

    public double? Total => Costs.Construction + Costs.Maintenance + Risk;

    /// <summary>Null when a rival case failed, so that the optimum is not known.</summary>
    public bool? IsOptimal { get; init; }

    /// <summary>How much lower the total could be: two sampling errors, or the whole risk when Pf is only a bound.</summary>
    public double Doubt => (Risk ?? 0) * (Estimate.Status == EstimateStatus.Bound ? 1 : Math.Min(1, 2 * (Estimate.PfCov ?? 0)));
}

/// <summary>The least of C = C₀ + C₁ + D Pf among the cases that differ only in their design (Koris and Bódi).</summary>
internal sealed class CostOptimum
{
    public CostOptimum(IReadOnlyList<CaseDefinition> cases, IReadOnlyList<CaseResult> results)
    {
        IEnumerable<CostRow> rows = cases.Zip(results).SelectMany(pair => pair.First.Costs is { } costs ? [RowOf(pair.First, costs, pair.Second)] : Array.Empty<CostRow>());
        Rows = [.. rows.GroupBy(row => row.Circumstances).SelectMany(rivals => Judge([.. rivals])).OrderBy(row => row.Case.Id)];
    }

    public IReadOnlyList<CostRow> Rows { get; }

    public List<string> Warnings { get; } = [];

    private static CostRow RowOf(CaseDefinition definition, CaseCosts costs, CaseResult result) => new(
        definition,
        costs,
        result.LimitStates.First(state => state.Name == costs.LimitState).Estimates[^1],
        string.Join(", ", definition.Swept.Where(value => !costs.DesignPaths.Contains(value.Path)).Select(value => $"{value.Path} = {value.Text}")));

    private CostRow[] Judge(CostRow[] rivals)
    {
        string where = rivals[0].Circumstances.Length > 0 ? $" at {rivals[0].Circumstances}" : "";
        if (rivals.Any(row => row.Total is null))
        {
            Warnings.Add($"there is no cost optimum{where}, because a case has no Pf");
            return rivals;
        }

        CostRow best = rivals.OrderBy(row => row.Total).First();
        foreach (SweptValue chosen in best.Case.Swept.Where(value => best.Costs.DesignPaths.Contains(value.Path)))
        {
            double?[] tried = [.. rivals.Select(row => row.Case.Swept.First(value => value.Path == chosen.Path).Number)];
            if (tried.Min() < tried.Max() && (chosen.Number == tried.Min() || chosen.Number == tried.Max()))
            {
                Warnings.Add($"the least cost{where} is at the end of the range of {chosen.Path} ({chosen.Text}); the true optimum may lie beyond it");
            }
        }

        if (rivals.FirstOrDefault(row => row.Case.Id != best.Case.Id && row.Total - best.Total < double.Hypot(row.Doubt, best.Doubt)) is { } close)
        {
            Warnings.Add($"cases {best.Case.Id} and {close.Case.Id} cost the same within sampling error, so either may be the optimum{where}");
        }

        return [.. rivals.Select(row => row with { IsOptimal = row.Case.Id == best.Case.Id })];
    }
}
