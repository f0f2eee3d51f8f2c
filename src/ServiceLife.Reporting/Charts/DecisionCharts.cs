namespace ServiceLife.Reporting;

/// <summary>
/// The charts behind an owner's decisions: the years ahead, a search for a design, and rival strategies.
/// </summary>
internal static class DecisionCharts
{
    private const int MaxPanels = 6;

    public static IEnumerable<Chart> Of(Study study, StudyCase[] cases) =>
        [
            .. YearsAhead(cases),
            .. SweepView.Evenly(study.TargetSearches, MaxPanels).Select(Search),
            .. CostsOfChoices(study),
        ];

    /// <summary>The probability that a target applies to, where that is not the plain cumulative one.</summary>
    private static IEnumerable<Chart> YearsAhead(StudyCase[] cases) =>
        from item in cases
        from outcome in item.Outcomes
        where outcome.Result.Life is not null && !outcome.IsCumulative
        group (Case: item, Outcome: outcome) by (
            outcome.Name,
            outcome.ProbabilityName,
            outcome.State.TargetBeta,
            HasCalendar: outcome.Case.Built is not null
        ) into alike
        let lines = SweepView
            .Evenly([.. alike], Chart.MaxSeries)
            .Select(
                (line, i) =>
                    Series.Of(
                        line.Case.Label is "" ? "Pf" : line.Case.Label,
                        i,
                        line.Outcome.JudgedCurve,
                        line.Outcome.Case.Built ?? 0
                    )
            )
        select new Chart(
            Chart.Slug($"remaining life {alike.Key.Name}"),
            $"{alike.Key.Name} in the years ahead",
            alike.Key.HasCalendar ? Chart.Calendar : Chart.Years,
            alike.Key.ProbabilityName,
            [.. lines]
        )
        {
            IsLogarithmic = true,
            Level = Chart.TargetLevel(alike.Key.TargetBeta),
        };

    public static Chart Search(TargetSearch search)
    {
        IEnumerable<IGrouping<string, Outcome>> states = search
            .Tried.SelectMany(item => item.Outcomes)
            .Where(outcome => outcome.State.TargetBeta is not null)
            .GroupBy(outcome => outcome.Name);
        IEnumerable<Series> lines = states
            .Take(Chart.MaxSeries)
            .Select(
                (state, i) =>
                    new Series(
                        state.Key,
                        i,
                        [
                            .. state
                                .Where(outcome => double.IsFinite(outcome.Reserve))
                                .Select(outcome => (outcome.Case.Swept[^1].Number ?? 0, outcome.Reserve)),
                        ]
                    )
            );
        Series[] answer =
            search.Chosen is { } chosen && chosen.Outcomes.Min(outcome => outcome.Reserve) is var reserve and < 3
                ?
                [
                    new(
                        $"the answer: {chosen.Definition.Swept[^1].Text}",
                        MaxPanels,
                        [(chosen.Definition.Swept[^1].Number ?? 0, reserve)]
                    )
                    {
                        Style = SeriesStyle.Highlight,
                    },
                ]
                : [];
        return new Chart(
            Chart.Slug($"design {search.Circumstances}"),
            "How far each value is from the "
                + $"target{(search.Setting.Length > 0 ? $" at {search.Setting}" : "")}; above 0 is safe enough",
            SweepView.Axis(search.Tried[0].Definition.Swept[^1]),
            "β less its target",
            [.. lines, .. answer]
        )
        {
            StartsAtZero = false,
            Clip = (-3, 3),
            IsAboutChoice = true,
            Level = (0, "target"),
        };
    }

    /// <summary>Total cost against each numeric choice, at the best of the other choices.</summary>
    private static IEnumerable<Chart> CostsOfChoices(Study study) =>
        from path in study.Costs.Rows.Take(1).SelectMany(row => row.Costs.DesignPaths)
        let rows = study
            .Costs.Rows.Select(row => (Row: row, Value: row.Case.Swept.First(value => value.Path == path)))
            .Where(entry => entry.Row.Total is not null)
            .ToList()
        where rows.Count > 1 && rows.All(entry => entry.Value.Number is not null)
        let groups = SweepView.Evenly([.. rows.GroupBy(entry => entry.Row.Circumstances)], MaxPanels)
        let lines = groups.Select(
            (rivals, i) =>
                new Series(
                    rivals.Key.Length > 0 ? rivals.First().Row.Setting : "total",
                    i,
                    [
                        .. rivals
                            .GroupBy(entry => entry.Value.Number ?? 0)
                            .Select(same => (X: same.Key, Y: same.Min(entry => entry.Row.Total) ?? 0))
                            .Where(point => point.Y <= 3 * rivals.Min(entry => entry.Row.Total))
                            .Order(),
                    ]
                )
        )
        let optima = groups
            .SelectMany(rivals => rivals)
            .Where(entry => entry.Row.IsOptimal == true)
            .Select(entry => (entry.Value.Number ?? 0, entry.Row.Total ?? 0))
        select new Chart(
            Chart.Slug($"total cost by {path}"),
            "Total cost of each choice",
            SweepView.Axis(rows[0].Value),
            new Money(rows[0].Row.Costs.Currency).Axis,
            [.. lines, new("optimum", MaxPanels, [.. optima]) { Style = SeriesStyle.Highlight }]
        )
        {
            StartsAtZero = false,
            IsAboutChoice = true,
        };
}
