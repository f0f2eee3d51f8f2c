namespace ServiceLife.Reporting;

/// <summary>An owner's questions, each answered in a sentence. The terminal and the page say the same.</summary>
internal static class Sentences
{
    /// <summary>Null if no life is known.</summary>
    public static string? Life(StudyCase item)
    {
        CaseDefinition definition = item.Definition;
        if (item.Life is not { } life)
        {
            return null;
        }

        LifeEstimate? governing = life.Governing?.Life;
        string interval = governing?.Earliest is null || governing.Earliest == governing.Latest ? ""
            : $" ({item.When(governing.Earliest)} to {(governing.Latest is null ? "past the horizon" : item.When(governing.Latest))} within sampling error)";
        return life.Governing is null ? $"every target is met until {item.When(definition.Problem.Horizon)}, the horizon."
            : life.Years == 0 ? $"{life.Governing.Name} already misses its target in {(definition.Age == 0 ? "the first year" : item.When(definition.Age + 1).Replace("age", "year", StringComparison.Ordinal))}."
            : $"{life.Governing.Name} governs, and meets its target for {(governing?.Status == LifeStatus.Imprecise ? "roughly " : "")}{Count(life.Years, "year")} "
                + $"from {(definition.Age == 0 && definition.Built is null ? "new" : $"{item.When(definition.Age)}, until {item.When(governing?.Years)}")}{interval}.";
    }

    /// <summary>What each search found, and each least cost.</summary>
    public static IEnumerable<string> Decisions(Study study) =>
        study.TargetSearches.Select(Design).Concat(study.Costs.Rows.Where(row => row.IsOptimal == true).Select(LeastCost));

    public static string Portfolio(PortfolioResult result)
    {
        HoldingResult[] rows = [.. result.Ranked];
        int without = rows.Count(row => row.Status is null);
        return $"Of {Count(rows.Length - without, "row")}{(without > 0 ? $" ({without} more have no life)" : "")}, "
            + $"{rows.Count(row => row.RemainingYears == 0)} miss a target now, "
            + $"and {rows.Count(row => row.RemainingYears > 0)} more will within {result.Failures.Length} years. "
            + $"Expected failures in {result.LimitState} over that time: {Rounded(result.Failures.Sum(), 2)}.";
    }

    public static string Count(int? count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>To some significant digits, without an exponent for large sums of money.</summary>
    public static string Rounded(double? value, int digits) =>
        value is not { } number || !double.IsFinite(number) ? ""
        : Math.Abs(number) >= Math.Pow(10, digits) - 0.5 && Math.Abs(number) < 1e12 ? $"{number:0}"
        : (number + 0.0).ToString($"G{digits}", System.Globalization.CultureInfo.InvariantCulture).Replace("E-0", "e-", StringComparison.Ordinal);

    private static string Design(TargetSearch search)
    {
        string Value(int position) => search.Tried[position].Definition.Swept[^1].Text;
        (string path, TargetChoice choice) = (search.Tried[0].Definition.Swept[^1].Path, search.Choice);
        string range = $"{path} from {Value(0)} to {Value(search.Tried.Count - 1)}";
        return $"Design{(search.Circumstances.Length > 0 ? $" at {search.Circumstances}" : "")}: " + choice.Outcome switch
        {
            TargetOutcome.Found => $"{path} = {Value(choice.Good)} (case {search.Tried[choice.Good].Id}) is the {(choice.Good > choice.Bad ? "least" : "most")} "
                + $"that meets every target; {Value(choice.Bad)} misses {string.Join(" and ", search.Tried[choice.Bad].Missed)}.",
            TargetOutcome.WholeRange => $"all {search.Tried.Count} values tried of {range} meet every target; widen the range to find the limit.",
            _ => $"none of the {search.Tried.Count} values tried of {range} meets every target.",
        };
    }

    private static string LeastCost(CostRow best)
    {
        string values = best.Case.Circumstances([]);
        return $"Least cost: case {best.Case.Id}{(values.Length > 0 ? $" ({values})" : "")}, total {Rounded(best.Total, 6)} at Pf {Outcome.Probability(best.Estimate)}.";
    }
}
