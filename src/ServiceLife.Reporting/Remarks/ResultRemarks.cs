using static ServiceLife.Reliability.Remark;

namespace ServiceLife.Reporting;

/// <summary>What there is to say about the precision of results, and about the files that hold them.</summary>
internal static class ResultRemarks
{
    private const string MoreSamples = "raise analysis.max_samples";

    public static Remark OnlyABound(Estimate estimate, bool leavesOpen)
    {
        string finding = estimate.Message ?? "no failure was found in the years ahead, so pf is an upper bound";
        return leavesOpen ? Warning(finding, $"for a number, {MoreSamples}") : Note(finding);
    }

    public static Remark Imprecise(Estimate estimate, bool leavesOpen)
    {
        string when = estimate.Year is { } year ? $" at age {year}" : "";
        Phrase finding =
            $"the sampling error of Pf{when} is {100 * estimate.PfCov:0} %, which is more than was asked for";
        return (leavesOpen ? Warning(finding, $"{MoreSamples}, and lower analysis.target_cov") : Note(finding)) with
        {
            Severity = estimate.PfCov ?? 0,
        };
    }

    public static Remark Caveat(string message) => Note(message);

    public static Remark BarelyMet() =>
        Warning("it meets its target only within sampling error", "lower analysis.target_cov to settle that");

    public static Remark ChartsShowASelection() =>
        Note("its charts show an even selection of the cases; the tables have all");

    public static Remark PortfolioAssumptions(string assumptions) => Note(assumptions);

    public static Remark RowsHaveWarnings(int count) =>
        Warning(
            count == 1 ? "1 row has warnings of its own" : $"{count} rows have warnings of their own",
            "read them in the message column of portfolio.csv"
        );

    public static Remark ForeignWorkbook(string name) =>
        Warning(
            $"{name} is not from an earlier run, so it is left as it is and does not hold these results",
            "move it away to get a new one"
        );

    public static Remark MissingCharacters() =>
        Warning("the chart files show '?' for characters that their font lacks", "report.html has the names in full");

    public static Remark NoCharts(string cause) =>
        Warning($"charts cannot be drawn on this machine: {cause}", "use those in report.html");

    public static Remark UnusedCheckpoints(int count, bool areDamaged)
    {
        string why = areDamaged ? "damaged, or in another format" : "of other cases, another seed or another version";
        return Warning(
            $"{Sentences.Count(count, "checkpoint")} not used: {why}",
            "check that the command is the same as before"
        );
    }
}
