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
        int? built = cases.Select(item => item.Definition.Built).Distinct().ToArray() is [var only] ? only : null;
        HashSet<string> names = [];
        return states
            .SelectMany(state => ProbabilityCharts(cases, state, remarks))
            .Concat(BeamCharts.Of(cases))
            .Concat(ConditionCharts.Of(cases).Where(chart => !chart.IsFlatAtZero))
            .Concat(RatingCharts(study))
            .Concat(CostCharts.Of(study))
            .Concat(SpendingCharts.Of(study, study.Verdict.Case))
            .Concat(DecisionCharts.Of(study, cases))
            .Concat(EvidenceCharts.OfInspections(cases, study.Scenario.Source.Units))
            .Concat(EvidenceCharts.OfFits(study.Scenario))
            .Where(chart => chart.HasPoints)
            .Select(chart => chart.Merged().From(built))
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
                    Chart.Slug($"pf {name} {SweepView.InFileName(panel.First(), view.Paths.SkipLast(1))}"),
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

    /// <summary>Of the case that the report is about.</summary>
    private static IEnumerable<Chart> RatingCharts(Study study) =>
        study.Cases.Any(item => item.Result.Ratings.Count > 0) && study.Verdict.Case is var focus
            ? RatingReport
                .Charts(focus, study.Scenario.Source.Units)
                .Select(chart =>
                    focus.Label.Length > 0 ? chart with { Title = $"{chart.Title}, {focus.Title}" } : chart
                )
            : [];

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
        ).OfBeta(null);
    }
}
