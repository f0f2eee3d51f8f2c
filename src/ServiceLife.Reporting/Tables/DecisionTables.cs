namespace ServiceLife.Reporting;

/// <summary>The tables of inspections, and of a search for a design that meets its targets.</summary>
internal static class DecisionTables
{
    public static IEnumerable<ResultTable> Of(Study study)
    {
        yield return ResultTable.Of(
            "inspections",
            study.Cases.SelectMany(item => item.Result.Inspections.Select(row => (item.Id, Of: row))),
            ("case", row => row.Id),
            ("inspection", row => row.Of.Name),
            ("quantity", row => row.Of.Quantity),
            ("unit", row => row.Of.Unit),
            ("time_years", row => row.Of.Age),
            ("places", row => row.Of.Places),
            ("measured_mean", row => row.Of.Measured.Mean),
            ("measured_sd", row => row.Of.Measured.Sd),
            ("before_mean", row => row.Of.Before.Mean),
            ("before_sd", row => row.Of.Before.Sd),
            ("after_mean", row => row.Of.After.Mean),
            ("after_sd", row => row.Of.After.Sd)
        );
        yield return ResultTable.Of(
            "design",
            study.TargetSearches.SelectMany(search =>
                search.Tried.Select((item, i) => (Case: item, IsChosen: i == search.Choice.Chosen))
            ),
            ("case", row => row.Case.Id),
            ("meets_targets", row => row.Case.MeetsTargets),
            ("missed", row => string.Join(' ', row.Case.Missed)),
            ("chosen", row => row.IsChosen)
        );
    }
}
