namespace ServiceLife.Reporting;

/// <summary>Chooses the charts of a study.</summary>
internal static class StudyCharts
{
    private const int MaxPerLimitState = 6;

    /// <summary>Each has points to show, and a file name of its own.</summary>
    public static IEnumerable<Chart> Of(Study study, List<Remark> remarks)
    {
        StudyCase[] cases = [.. study.Cases.Where(item => item.Result.Failure is null)];
        IEnumerable<string> states = cases
            .SelectMany(item => item.Result.LimitStates)
            .Select(state => state.Name)
            .Distinct();
        HashSet<string> names = [];
        return states
            .SelectMany(state => ProbabilityCharts(cases, state, remarks))
            .Concat(BeamCharts.Of(cases))
            .Concat(CostCharts(study))
            .Concat(DecisionCharts.Of(study, cases))
            .Concat(EvidenceCharts.OfInspections(cases, study.Scenario.Source.Units))
            .Concat(EvidenceCharts.OfFits(study.Scenario))
            .Where(chart => chart.HasPoints)
            .Select(chart =>
                chart with
                {
                    FileName = Enumerable
                        .Range(1, int.MaxValue)
                        .Select(n => n == 1 ? chart.FileName : $"{chart.FileName}-{n}")
                        .First(names.Add),
                }
            );
    }

    /// <summary>
    /// One chart for each value of the other swept paths, with a line for each value of the last one that matters.
    /// </summary>
    private static IEnumerable<Chart> ProbabilityCharts(StudyCase[] all, string name, List<Remark> remarks)
    {
        LimitStateResult? Of(StudyCase item) => item.Result.LimitStates.FirstOrDefault(state => state.Name == name);
        var view = new SweepView([.. all.Where(item => Of(item) is not null)], item =>
            [.. Of(item)?.Estimates.Select(estimate => estimate.Beta ?? 0) ?? []]
        );
        if (Of(view.Cases[0])?.Estimates[0].Year is null)
        {
            return
                view.Paths.Length == 0 || view.Cases.Any(item => item.Definition.Swept[view.Paths[^1]].Number is null)
                ? []
                :
                [
                    AgainstSweep(view, name, item =>
                        Of(item)?.Estimates[0] is { Status: not EstimateStatus.Bound } only ? only.Beta : null
                    ),
                ];
        }

        var panels = view.Cases.GroupBy(item => SweepView.Label(item, view.Paths.SkipLast(1))).ToList();
        if (panels.Count > MaxPerLimitState || panels.Any(panel => panel.Count() > Chart.MaxSeries))
        {
            remarks.Add(ResultRemarks.ChartsShowASelection().About(name));
        }

        return SweepView
            .Evenly(panels, MaxPerLimitState)
            .Select(panel =>
            {
                // An annual target, or one from today, is no level on this axis.
                double?[] targets =
                [
                    .. panel
                        .Select(item =>
                            item.Outcome(name) is { IsCumulative: true } outcome ? outcome.State.TargetBeta : null
                        )
                        .Distinct(),
                ];
                IEnumerable<Series> lines = SweepView
                    .Evenly([.. panel], Chart.MaxSeries)
                    .Select(
                        (item, i) =>
                            Series.Of(
                                SweepView.Label(item, view.Paths.TakeLast(1), "Pf"),
                                i,
                                item.Outcome(name)?.CumulativeCurve ?? []
                            )
                    );
                string title = panel.Key.Length > 0 ? $"{name} at {panel.Key}" : name;
                return new Chart(
                    Chart.Slug($"pf {name} {panel.Key}"),
                    title,
                    Chart.Years,
                    "Cumulative probability of failure",
                    [.. lines]
                )
                {
                    IsLogarithmic = true,
                    Level = Chart.TargetLevel(targets is [var only] ? only : null),
                };
            });
    }

    private static Chart AgainstSweep(SweepView view, string name, Func<StudyCase, double?> beta)
    {
        int last = view.Paths[^1];
        IEnumerable<Series> lines = SweepView
            .Evenly(
                [.. view.Cases.GroupBy(item => SweepView.Label(item, view.Paths.SkipLast(1), "β"))],
                Chart.MaxSeries
            )
            .Select(
                (line, i) =>
                    new Series(
                        line.Key,
                        i,
                        [
                            .. line.Where(item => beta(item) is not null)
                                .Select(item => (item.Definition.Swept[last].Number ?? 0, beta(item) ?? 0))
                                .Order(),
                        ]
                    )
            );
        return new Chart(
            Chart.Slug($"beta {name}"),
            name,
            SweepView.Axis(view.Cases[0].Definition.Swept[last]),
            "Reliability index β",
            [.. lines]
        )
        {
            StartsAtZero = false,
        };
    }

    private static bool IsPriced(CostRow row) =>
        row is { Total: not null, Estimate: { Beta: not null, Status: not EstimateStatus.Bound } };

    private static IEnumerable<Chart> CostCharts(Study study) =>
        SweepView
            .Evenly(
                [
                    .. study
                        .Costs.Rows.Where(IsPriced)
                        .GroupBy(row => row.Circumstances)
                        .Where(rivals => rivals.Count() > 1),
                ],
                MaxPerLimitState
            )
            .Select(group =>
            {
                // A very unsafe design costs so much that it would flatten the curve around the optimum.
                double ceiling = 3 * (group.Min(row => row.Total) ?? 0);
                CostRow[] rows = [.. group.OrderBy(row => row.Estimate.Beta)];
                rows =
                    rows.Count(row => row.Total <= ceiling) >= 3 ? [.. rows.Where(row => row.Total <= ceiling)] : rows;
                (double, double)[] Points(IEnumerable<CostRow> of, Func<CostRow, double?> cost) =>
                    [.. of.Select(row => (row.Estimate.Beta ?? 0, cost(row) ?? 0))];
                bool isOneRange =
                    rows[0].Costs.DesignPaths is [var path]
                    && rows.All(row => row.Case.Swept.Any(value => value.Path == path && value.Number is not null));
                Series Total(string label, int colour, params CostRow[] of) =>
                    new(label, colour, Points(of, row => row.Total)) { Style = SeriesStyle.Dots };

                // Rivals that do not lie along one range have no order, so no line joins them.
                Series[] series =
                    isOneRange
                        ?
                        [
                            new("total", 0, Points(rows, row => row.Total)),
                            new("construction and upkeep", 1, Points(rows, row => row.Costs.Construction + row.Upkeep)),
                            new("expected damage", 2, Points(rows, row => row.Risk)),
                        ]
                    : rows.Length > Chart.MaxSeries ? [Total("total of a case", 0, rows)]
                    :
                    [
                        .. rows.OrderBy(row => row.Case.Id)
                            .Select(
                                (row, i) =>
                                    Total($"total, {study.Cases[row.Case.Id - 1].Label}".TrimEnd(',', ' '), i, row)
                            ),
                    ];
                Series[] optimum =
                [
                    .. rows.Where(row => row.IsOptimal == true)
                        .Select(row => new Series(
                            FormattableString.Invariant($"optimum: case {row.Case.Id}, Pf = {row.Estimate.Pf:0.0e0}"),
                            6,
                            Points([row], best => best.Total)
                        )
                        {
                            Style = SeriesStyle.Highlight,
                        }),
                ];
                return new Chart(
                    Chart.Slug($"cost {group.Key}"),
                    group.Key.Length > 0 ? $"Cost against safety at {group.Key}" : "Cost against safety",
                    "Reliability index β of "
                        + $"{rows[0].Costs.LimitState}{(rows[0].Estimate.Year is { } year ? $" over {year - rows[0].Case.Age} years" : "")}",
                    "Cost (the scenario's currency)",
                    [.. series, .. optimum]
                )
                {
                    IsAboutChoice = true,
                };
            });
}
