namespace ServiceLife.Reporting;

/// <summary>The charts behind an owner's decisions: the years ahead, a search for a design, and rival strategies.</summary>
internal static class DecisionCharts
{
    private const int MaxPanels = 6;

    public static IEnumerable<Chart> Of(Study study, StudyCase[] cases) =>
        [.. YearsAhead(cases), .. SweepView.Evenly(study.TargetSearches, MaxPanels).Select(Search), .. CostsOfChoices(study)];

    /// <summary>The probability that a target applies to, where that is not the plain cumulative one.</summary>
    private static IEnumerable<Chart> YearsAhead(StudyCase[] cases) =>
        from item in cases
        from pair in item.Definition.Problem.LimitStates.Zip(item.Result.LimitStates)
        where pair.Second.Life is not null && (pair.First.TargetIsAnnual || pair.First is { HasSurvived: true, Age: > 0 })
        group (Case: item, Result: pair.Second) by (pair.First.Name, pair.First.TargetIsAnnual,
            pair.First.TargetBeta, HasCalendar: item.Definition.Built is not null) into alike
        let lines = SweepView.Evenly([.. alike], ChartPainter.MaxSeries).Select((line, i) => new Series(
            SweepView.Label(line.Case, Enumerable.Range(0, line.Case.Definition.Swept.Count), "Pf"), i,
                PointsAhead(line.Case.Definition, line.Result, alike.Key.TargetIsAnnual))).ToList()
        select new Chart(
            Chart.Slug($"remaining life {alike.Key.Name}"),
            $"{alike.Key.Name} in the years ahead",
            alike.Key.HasCalendar ? "Year" : Chart.Years,
            alike.Key.TargetIsAnnual ? "Probability of failure in the year" : "Probability of failure from today",
            lines)
        {
            LogFloor = Math.Min(1e-9, lines.SelectMany(line => line.Points).Select(point => point.Y).DefaultIfEmpty(1).Max() / 1000),
            Level = (StandardNormal.Pf(alike.Key.TargetBeta ?? 0), FormattableString.Invariant($"target, β = {alike.Key.TargetBeta:0.##}")),
        };

    private static (double X, double Y)[] PointsAhead(CaseDefinition definition, LimitStateResult result, bool isAnnual) =>
    [
        .. from estimate in result.Estimates
           where estimate.Year > definition.Age && (isAnnual || estimate.Ahead.Status != EstimateStatus.Bound)
           let pf = (isAnnual ? estimate.AnnualPf : estimate.Ahead.Pf) ?? 0
           where pf > 0
           select ((double)(definition.Built ?? 0) + (estimate.Year ?? 0), pf),
    ];

    private static Chart Search(TargetSearch search)
    {
        (double, double)[] Points(IEnumerable<StudyCase> of, string name) =>
        [
            .. from item in of
               from pair in item.Definition.Problem.LimitStates.Zip(item.Result.LimitStates)
               let beta = pair.First.TargetIsAnnual
                   ? pair.Second.Estimates.Where(estimate => !(estimate.Year <= item.Definition.Age)).Min(estimate => estimate.AnnualBeta)
                   : pair.Second.Estimates[^1].Ahead.Beta
               where pair.First.Name == name && beta is not null
               select (item.Definition.Swept[^1].Number ?? 0, beta - pair.First.TargetBeta ?? 0),
        ];
        string[] names = [.. search.Tried.SelectMany(item => item.Definition.Problem.LimitStates)
            .Where(state => state.TargetBeta is not null).Select(state => state.Name).Distinct()];
        Series[] lines = [.. names.Take(ChartPainter.MaxSeries).Select((name, i) => new Series(name, i, Points(search.Tried, name)))];
        return new Chart(Chart.Slug($"design {search.Circumstances}"), $"Safety against the design {search.Circumstances}".TrimEnd(),
            Axis(search.Tried[0].Definition.Swept[^1]), "β less its target", lines)
        {
            StartsAtZero = false,
            Level = (0, "target"),
        };
    }

    /// <summary>Total cost against each numeric choice, at the best of the other choices.</summary>
    private static IEnumerable<Chart> CostsOfChoices(Study study) =>
        from path in study.Costs.Rows.Take(1).SelectMany(row => row.Costs.DesignPaths)
        let rows = study.Costs.Rows.Select(row => (Row: row, Value: row.Case.Swept.First(value => value.Path == path)))
            .Where(entry => entry.Row.Total is not null).ToList()
        where rows.Count > 1 && rows.All(entry => entry.Value.Number is not null)
        let groups = SweepView.Evenly([.. rows.GroupBy(entry => entry.Row.Circumstances)], MaxPanels)
        let lines = groups.Select((rivals, i) => new Series(
            rivals.Key.Length > 0 ? rivals.Key : "total",
            i,
            [
                .. rivals.GroupBy(entry => entry.Value.Number ?? 0).Select(same => (X: same.Key, Y: same.Min(entry => entry.Row.Total) ?? 0))
                    .Where(point => point.Y <= 3 * rivals.Min(entry => entry.Row.Total)).Order(),
            ]))
        let optima = groups.SelectMany(rivals => rivals).Where(entry => entry.Row.IsOptimal == true)
            .Select(entry => (entry.Value.Number ?? 0, entry.Row.Total ?? 0))
        select new Chart(
            Chart.Slug($"total cost by {path}"),
            "Total cost of each choice",
            Axis(rows[0].Value),
            "Cost (the scenario's currency)",
            [.. lines, new("optimum", MaxPanels, [.. optima]) { Style = SeriesStyle.Highlight }])
        {
            StartsAtZero = false,
        };

    private static string Axis(SweptValue value) => value.Unit.Length > 0 ? $"{value.Path} ({value.Unit})" : value.Path;
}
