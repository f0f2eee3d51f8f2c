namespace ServiceLife.Reporting;

/// <summary>An owner's questions, each answered in a sentence. The terminal and the page say the same.</summary>
internal static class Sentences
{
    /// <summary>Null if no life is known.</summary>
    public static string? Life(StudyCase item) =>
        item.Life switch
        {
            null => null,
            { Governing: null } =>
                $"every target is met until {item.When(item.Definition.Problem.Horizon)}, the horizon"
                    + $"{OrOnlyUntil(item, item.Outcomes.Min(outcome => outcome.Result.Life?.Earliest))}.",
            { Years: 0 } => $"{item.Governing.Name} {Life(item, item.Governing)}.",
            _ => $"{item.Governing.Name} governs, and {Life(item, item.Governing)}.",
        };

    /// <summary>What follows the name of a limit state.</summary>
    public static string Life(StudyCase item, Outcome outcome)
    {
        (CaseDefinition definition, LifeEstimate? life) = (item.Definition, outcome.Result.Life);
        string interval =
            life?.Earliest is null || life.Earliest == life.Latest
                ? ""
                : $" ({item.When(life.Earliest)} to "
                    + $"{(life.Latest is null ? "past the horizon" : item.When(life.Latest))} within sampling error)";
        return life?.Status switch
        {
            LifeStatus.BeyondHorizon => $"meets its target until {item.When(definition.Problem.Horizon)}, the "
                + $"horizon{OrOnlyUntil(item, life.Earliest)}",
            LifeStatus.Unresolved when life.Latest is { } latest =>
                $"misses its target in {item.When(latest + 1)} or earlier; there are too few samples to tell when",
            LifeStatus.MissedFromStart when outcome.IsCumulative || definition.Age == 0 =>
                "misses its target from the first year on",
            LifeStatus.MissedFromStart => "already misses its target in the coming year",
            LifeStatus.Ok or LifeStatus.Imprecise when outcome.YearsLeft == 0 =>
                $"already misses its target, which it last met in {item.When(life.Years)}{interval}",
            LifeStatus.Ok or LifeStatus.Imprecise =>
                $"meets its target for {(life.Status == LifeStatus.Ok ? "" : "roughly ")}{Count(outcome.YearsLeft, "year")} from "
                    + $"{(definition.Age == 0 && definition.Built is null ? "new" : $"{item.When(definition.Age)}, until {item.When(life.Years)}")}{interval}",
            _ => $"has no known life ({outcome.Life})",
        };
    }

    /// <summary>What each search found, and each least cost.</summary>
    public static IEnumerable<string> Decisions(Study study) =>
        study
            .TargetSearches.Select(Design)
            .Concat(
                study
                    .Costs.Rows.Where(row => row is { IsOptimal: true, Costs.DesignPaths.Count: > 0 })
                    .Select(LeastCost)
            );

    public static string Portfolio(PortfolioResult result)
    {
        HoldingResult[] rows = [.. result.Ranked];
        int without = rows.Count(row => row.Status is null);
        return $"Of {Count(rows.Length - without, "row")}{(without > 0 ? $" (for {without} more, no life could be computed)" : "")}, "
            + $"{rows.Count(row => row.RemainingYears == 0)} miss a target now, "
            + $"and {rows.Count(row => row.RemainingYears > 0)} more will within {result.Failures.Length} years. "
            + $"Expected failures in {result.LimitState} over that time: "
            + (result.HasSum ? $"{Rounded(result.Failures.Sum(), 2)}{LeftOut(result.RowsLeftOut)}." : "not known.")
            + (
                result.Unseen > 0
                    ? $" Rows in which no failure was sampled could add up to {Rounded(result.Unseen, 2)}."
                    : ""
            );
    }

    /// <summary>A row that has a Pf but no life may be the worst of all.</summary>
    public static string Unranked(PortfolioResult result) =>
        result
            .Ranked.Where(row => row is { Status: null, Pf: not null })
            .OrderBy(row => row.Pf?.Status == EstimateStatus.Bound)
            .ThenByDescending(row => row.Pf?.Pf)
            .Select(row => $"{row.Holding.Id}, Pf {(row.Pf is { } pf ? Outcome.Probability(pf) : "")}")
            .ToList()
            is { Count: > 0 } rows
            ? $" Not ranked, for want of a life: "
                + $"{string.Join("; ", rows.Take(3))}{(rows.Count > 3 ? $"; and {rows.Count - 3} more" : "")}."
            : "";

    /// <summary>What follows a sum over an inventory that lacks some rows.</summary>
    public static string LeftOut(int rows) => rows > 0 ? $", leaving out {Count(rows, "row")}" : "";

    /// <summary>What goes before a cost that rests on an upper bound of Pf.</summary>
    public static string AtMost(Estimate? estimate) => estimate?.Status == EstimateStatus.Bound ? "< " : "";

    public static string Count(int? count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>To some significant digits, without an exponent for large sums of money.</summary>
    public static string Rounded(double? value, int digits) =>
        value is not { } number || !double.IsFinite(number) ? ""
        : Math.Abs(number) >= Math.Pow(10, digits) - 0.5 && Math.Abs(number) < 1e12 ? $"{number:0}"
        : (number + 0.0)
            .ToString($"G{digits}", System.Globalization.CultureInfo.InvariantCulture)
            .Replace("E-0", "e-", StringComparison.Ordinal);

    private static string OrOnlyUntil(StudyCase item, int? earliest) =>
        earliest is null ? "" : $" (within sampling error, perhaps only until {item.When(earliest)})";

    private static string Design(TargetSearch search)
    {
        string Value(int position) => search.Tried[position].Definition.Swept[^1].Text;
        (string path, TargetChoice choice) = (search.Tried[0].Definition.Swept[^1].Path, search.Choice);
        string range = $"{path} from {Value(0)} to {Value(search.Tried.Count - 1)}";
        return $"Design{(search.Circumstances.Length > 0 ? $" at {search.Circumstances}" : "")}: "
            + choice.Outcome switch
            {
                TargetOutcome.Found => $"{path} = {Value(choice.Good)} (case {search.Tried[choice.Good].Id}) is the "
                    + $"{(choice.Good > choice.Bad ? "least" : "most")} "
                    + $"that meets every target; {Value(choice.Bad)} misses "
                    + $"{string.Join(" and ", search.Tried[choice.Bad].Missed)}.",
                TargetOutcome.Bracketed =>
                    $"no answer, as values between {Value(choice.Good)} and {Value(choice.Bad)} have no verdict. "
                        + $"{path} = {Value(choice.Good)} (case {search.Tried[choice.Good].Id}) meets every target, "
                        + $"and {Value(choice.Bad)} misses {string.Join(" and ", search.Tried[choice.Bad].Missed)}.",
                TargetOutcome.Unknown =>
                    $"no answer, as there is no verdict for {search.Tried.Count(item => item.MeetsTargets is null)} "
                        + $"of the {search.Tried.Count} values tried of {range}.",
                TargetOutcome.WholeRange =>
                    $"all {search.Tried.Count} values tried of {range} meet every target; widen the range to "
                        + $"find the limit.",
                _ => $"none of the {search.Tried.Count} values tried of {range} meets every target.",
            }
            + (
                search.Tried.SelectMany(item => item.Outcomes).Any(outcome => outcome.IsUndecided)
                    ? " Some values are too near a target for the precision reached, so this answer is rough; "
                        + "lower analysis.target_cov, or raise analysis.max_samples."
                    : ""
            );
    }

    private static string LeastCost(CostRow best)
    {
        string values = best.Case.Circumstances([]);
        return $"Least cost: case {best.Case.Id}{(values.Length > 0 ? $" ({values})" : "")}, total {AtMost(best.Estimate)}{Rounded(best.Total, 6)} at Pf {Outcome.Probability(best.Estimate)}.";
    }
}
