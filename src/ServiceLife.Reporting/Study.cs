namespace ServiceLife.Reporting;

/// <summary>A scenario with its results.</summary>
internal sealed class Study
{
    public Study(Scenario scenario, IReadOnlyList<CaseResult> results)
    {
        Scenario = scenario;
        Cases =
        [
            .. scenario.Cases.Zip(results, (definition, result) =>
                StudyCase.In(scenario.Source.Units, definition, result)
            ),
        ];
        Costs = new CostOptimum([.. Cases.Select(item => item.Definition)], results);
        TargetSearches = scenario.Source.Design is { Goal: DesignGoal.MeetTargets } design
            ?
            [
                .. Cases
                    .GroupBy(item => item.Definition.Circumstances(design.Paths))
                    .Select(tried => new TargetSearch(tried.Key, [.. tried])),
            ]
            : [];
    }

    public static string ProgramVersion => typeof(Study).Assembly.GetName().Version?.ToString(3) ?? "";

    public Scenario Scenario { get; }

    public IReadOnlyList<StudyCase> Cases { get; }

    public CostOptimum Costs { get; }

    public IReadOnlyList<TargetSearch> TargetSearches { get; }

    /// <summary>Why numbers are missing. Each names its case.</summary>
    public IEnumerable<string> Failures =>
        Cases.SelectMany(item =>
            item.Result.Failure is { } cause
                ? [$"case {item.Id} failed: {cause}"]
                : item.Result.LimitStates.SelectMany(state =>
                    state
                        .Estimates.Where(estimate => estimate.Ahead.Status == EstimateStatus.Failed)
                        .TakeLast(1)
                        .Select(estimate =>
                            $"case {item.Id}, {state.Name}{(estimate.Year is { } year ? $", year {year}" : "")}: "
                            + $"{estimate.Ahead.Message}"
                        )
                )
        );

    /// <summary>What a reader of the results should know. Cases with the same warning share one line.</summary>
    public IEnumerable<string> Warnings =>
        Cases
            .SelectMany(item => item.Warnings.Select(text => (item.Id, text)))
            .GroupBy(warning => warning.text, warning => warning.Id)
            .Select(group => Cases.Count == 1 ? group.Key : $"{CaseList([.. group])}, {group.Key}")
            .Concat(Costs.Warnings);

    private string CaseList(int[] ids) =>
        ids.Length == Cases.Count ? "all cases"
        : ids.Length == 1 ? $"case {ids[0]}"
        : $"cases {string.Join(", ", ids.Take(8))}{(ids.Length > 8 ? $" and {ids.Length - 8} more" : "")}";
}

/// <summary>The cases that a search for a design tried under one set of swept values, in ascending order.</summary>
internal sealed record TargetSearch(string Circumstances, IReadOnlyList<StudyCase> Tried)
{
    public TargetChoice Choice { get; } = TargetChoice.Among([.. Tried.Select(item => item.MeetsTargets)]);

    public StudyCase? Chosen => Choice.Chosen is { } position ? Tried[position] : null;
}
