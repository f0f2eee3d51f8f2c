namespace ServiceLife.Reporting;

/// <summary>All that a run writes, apart from the form of the files. It has a study or a portfolio.</summary>
/// <param name="Scenario">Gives the name, the inputs and the settings.</param>
/// <param name="Warnings">About the results.</param>
/// <param name="Failures">Why numbers are missing.</param>
/// <param name="Tables">Each becomes a CSV file, and a part of the JSON file.</param>
/// <param name="Charts">Each has points to show, and a file name of its own.</param>
internal sealed record Report(
    Scenario Scenario,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<string> Failures,
    IReadOnlyList<ResultTable> Tables,
    IReadOnlyList<Chart> Charts
)
{
    public Study? Study { get; init; }

    public PortfolioResult? Portfolio { get; init; }

    /// <summary>Those about the scenario first, without its path.</summary>
    public IEnumerable<string> AllWarnings => Scenario.Warnings.Select(remark => remark.Text).Concat(Warnings);

    public static Report Of(Study study)
    {
        List<string> warnings = [.. study.Warnings];
        Chart[] charts = [.. StudyCharts.Of(study, warnings)];
        return new(
            study.Scenario,
            warnings,
            [.. study.Failures],
            [.. ResultTables.Of(study), .. DecisionTables.Of(study)],
            charts
        )
        {
            Study = study,
        };
    }
}
