namespace ServiceLife.Assessment;

/// <param name="Case">The case.</param>
/// <param name="Costs">Its costs.</param>
/// <param name="Result">Of the limit state that does the damage.</param>
internal sealed record CostRow(CaseDefinition Case, CaseCosts Costs, LimitStateResult Result)
{
    /// <summary>Its Pf at the horizon, given survival until today.</summary>
    public Estimate Estimate => Result.Estimates[^1].Ahead;

    /// <summary>The swept values that are not design choices.</summary>
    public string Circumstances => Case.Circumstances(Costs.DesignPaths);

    public double Upkeep => Costs.Upkeep(Case.Age);

    public double? Risk { get; } = Costs.Risk(Result, Case.Age);

    public double? Total => Costs.Construction + Upkeep + Risk;

    public bool? MeetsFloors => Costs.MeetsFloors(Result, Case.Age);

    /// <summary>The other limit states that miss their targets, which the cost does not see.</summary>
    public IReadOnlyList<string> AlsoMissed { get; private init; } = [];

    /// <summary>Those of which that is not known.</summary>
    public IReadOnlyList<string> AlsoUnknown { get; private init; } = [];

    /// <summary>
    /// Null when a rival case failed, or has only a bound that leaves room for it, so that the optimum is not known.
    /// </summary>
    public bool? IsOptimal { get; init; }

    /// <summary>
    /// How much lower the total could be: two sampling errors, or the whole risk when Pf is only a bound.
    /// </summary>
    public double Doubt =>
        (Risk ?? 0) * (Estimate.Status == EstimateStatus.Bound ? 1 : Math.Min(1, 2 * (Estimate.PfCov ?? 0)));

    public static CostRow Of(CaseDefinition definition, CaseCosts costs, CaseResult result) =>
        new(definition, costs, result.LimitStates.First(state => state.Name == costs.LimitState))
        {
            AlsoMissed =
            [
                .. TargetChoice.StatesWith(false, definition, result).Where(name => name != costs.LimitState),
            ],
            AlsoUnknown =
            [
                .. TargetChoice.StatesWith(null, definition, result).Where(name => name != costs.LimitState),
            ],
        };
}

/// <summary>The least total cost among the cases that differ only in their design (Koris and Bódi).</summary>
internal sealed class CostOptimum
{
    public CostOptimum(IReadOnlyList<CaseDefinition> cases, IReadOnlyList<CaseResult> results)
    {
        IEnumerable<CostRow> rows = cases
            .Zip(results)
            .SelectMany(pair =>
                pair.First.Costs is { } costs ? [CostRow.Of(pair.First, costs, pair.Second)] : Array.Empty<CostRow>()
            );
        Rows =
        [
            .. rows.GroupBy(row => row.Circumstances)
                .SelectMany(rivals => Judge([.. rivals]))
                .OrderBy(row => row.Case.Id),
        ];
    }

    public IReadOnlyList<CostRow> Rows { get; }

    public List<string> Warnings { get; } = [];

    private CostRow[] Judge(CostRow[] rivals)
    {
        string where = rivals[0].Circumstances.Length > 0 ? $" at {rivals[0].Circumstances}" : "";
        if (rivals.Any(row => row.Total is null))
        {
            Warnings.Add($"there is no cost optimum{where}, because a case has no Pf");
            return rivals;
        }

        CostRow[] safe = [.. rivals.Where(row => row.MeetsFloors == true)];
        CostRow? best = safe.MinBy(row => row.Total);
        CostRow[] unsettled =
        [
            .. rivals.Where(row =>
                row.Case.Id != best?.Case.Id
                && row.MeetsFloors != false
                && row.Estimate.Status == EstimateStatus.Bound
                && (best is null || row.Total - row.Doubt < best.Total)
            ),
        ];
        if (unsettled.Length > 0)
        {
            Warnings.Add(
                $"there is no cost optimum{where}, because it could be case "
                    + $"{string.Join(" or ", unsettled.Take(8).Select(row => row.Case.Id))}"
                    + $"{(unsettled.Length > 8 ? " or others" : "")}, whose Pf is only a bound; raise "
                    + $"analysis.max_samples"
            );
            return rivals;
        }

        if (best is null)
        {
            Warnings.Add($"there is no cost optimum{where}, because no case meets the least beta");
            return [.. rivals.Select(row => row with { IsOptimal = false })];
        }

        if (best.AlsoMissed.Count > 0)
        {
            Warnings.Add(
                $"the least cost{where} misses the target of {string.Join(" and ", best.AlsoMissed)}; "
                    + $"the costs and their floors see only {best.Costs.LimitState}, so name a system as "
                    + $"cost.limit_state"
            );
        }

        if (best.AlsoUnknown.Count > 0)
        {
            Warnings.Add(
                $"it is not known whether the least cost{where} meets the target of "
                    + $"{string.Join(" and ", best.AlsoUnknown)}"
            );
        }

        if (rivals.Any(row => row.Total < best.Total))
        {
            Warnings.Add($"the least beta sets the optimum{where}; a less safe case would cost less");
        }

        foreach (SweptValue chosen in best.Case.Swept.Where(value => best.Costs.DesignPaths.Contains(value.Path)))
        {
            double?[] tried =
            [
                .. rivals.Select(row => row.Case.Swept.First(value => value.Path == chosen.Path).Number),
            ];
            if (tried.Min() < tried.Max() && (chosen.Number == tried.Min() || chosen.Number == tried.Max()))
            {
                Warnings.Add(
                    $"the least cost{where} is at the end of the range of {chosen.Path} ({chosen.Text}); the true "
                        + $"optimum may lie beyond it"
                );
            }
        }

        if (
            safe.FirstOrDefault(row =>
                row.Case.Id != best.Case.Id && row.Total - best.Total < double.Hypot(row.Doubt, best.Doubt)
            ) is
            { } close
        )
        {
            Warnings.Add(
                $"cases {best.Case.Id} and {close.Case.Id} cost the same within sampling error, so either may be "
                    + $"the optimum{where}"
            );
        }

        return [.. rivals.Select(row => row with { IsOptimal = row.Case.Id == best.Case.Id })];
    }
}
