namespace ServiceLife.Reporting;

/// <summary>Counts, numbers and an inventory in words, which the terminal and the page share.</summary>
internal static class Sentences
{
    public static string Portfolio(PortfolioResult result)
    {
        HoldingResult[] rows = [.. result.Ranked];
        int without = rows.Count(row => row.Status is null);
        string unknown = without > 0 ? $" (for {without} more, no life could be computed)" : "";
        return $"Of {Count(rows.Length - without, "row")}{(without > 0 ? " with a life" : "")}{unknown}, "
            + $"{rows.Count(row => row.RemainingYears == 0)} miss a target now, "
            + $"and {rows.Count(row => row.RemainingYears > 0)} others will within {result.Failures.Length} years. "
            + $"Expected {(result.LimitState == "ultimate" ? "collapses" : $"failures in {result.LimitState}")} over that time: "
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

    public static string OwnFault(Exception error) =>
        $"this is a fault in servicelife {Study.ProgramVersion}, not in your input: "
        + $"{error.GetBaseException().Message} ({error.GetBaseException().TargetSite?.DeclaringType?.Name})";
}
