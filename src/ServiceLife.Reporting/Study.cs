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
        HasInspectedCase = Cases.Any(item => item.IsInspected);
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

    public Verdict Verdict => field ??= new(this);

    public CostOptimum Costs { get; }

    public IReadOnlyList<TargetSearch> TargetSearches { get; }

    /// <summary>The least cost under each set of circumstances, if there is anything to choose.</summary>
    public CostRow[] Optima =>
        [.. Rivals.SelectMany(rivals => rivals).Where(row => row is { IsOptimal: true, Costs.DesignPaths.Count: > 0 })];

    /// <summary>
    /// The costs under each set of circumstances. Nobody can choose to ignore the inspections, and a search for the
    /// targets has not tried the cheapest values.
    /// </summary>
    public CostRow[][] Rivals =>
        [
            .. from row in Costs.Rows
            where TargetSearches.Count == 0 && !(row.Case.IgnoresInspections && HasInspectedCase)
            group row by row.Circumstances into rivals
            select rivals.ToArray(),
        ];

    public bool ComparesCosts => Rivals is [[{ Costs.DesignPaths.Count: > 0 }, _, ..], ..];

    public bool HasInspectedCase { get; }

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

    /// <summary>
    /// Of a search, the answers and the nearest misses; empty if there is no search, or it found nothing.
    /// </summary>
    public StudyCase[] Answers =>
        Scenario.Source.Design is null ? []
        : TargetSearches.Count == 0 ? [.. Optima.Select(row => Cases[row.Case.Id - 1])]
        :
        [
            .. TargetSearches.SelectMany(search =>
                search.Tried.Where(
                    (_, i) => search.Choice.Good < 0 || i == search.Choice.Good || i == search.Choice.Bad
                )
            ),
        ];

    /// <summary>Without the steps of a search, and without cases that ignore the inspections for comparison.</summary>
    public IReadOnlyList<StudyCase> ReliedOn =>
        Answers is { Length: > 0 } answers ? answers
        : HasInspectedCase ? [.. Cases.Where(item => !item.IgnoresInspections)]
        : Cases;

    public IEnumerable<RemarkGroup> Remarks
    {
        get
        {
            HashSet<int> reliedOn = [.. ReliedOn.Select(item => item.Id)];
            return RemarkGroup
                .AcrossCases(Cases, item => reliedOn.Contains(item.Id))
                .Concat(RemarkGroup.JoinSubjects(Costs.Remarks.Select(RemarkGroup.Alone)));
        }
    }
}

/// <summary>The cases that a search for a design tried under one set of swept values, in ascending order.</summary>
internal sealed record TargetSearch(string Circumstances, IReadOnlyList<StudyCase> Tried)
{
    public TargetChoice Choice { get; } = TargetChoice.Among([.. Tried.Select(item => item.MeetsTargets)]);

    /// <summary>The swept values for people.</summary>
    public string Setting => Tried[0].Definition.Setting([Tried[0].Definition.Swept[^1].Path]);

    /// <summary>
    /// Where more of a good thing fails another target, the last value beyond the answer up to which all that were
    /// tried meet every target. Null if they all do.
    /// </summary>
    public StudyCase? FarEnd
    {
        get
        {
            StudyCase[] onwards =
                Choice.Chosen is not { } good ? []
                : good > Choice.Bad ? [.. Tried.Skip(good)]
                : [.. Tried.Take(good + 1).Reverse()];
            return Array.FindIndex(onwards, item => item.MeetsTargets == false) is > 0 and var miss
                ? onwards.Take(miss).Last(item => item.MeetsTargets == true)
                : null;
        }
    }

    /// <summary>Whether the values above the answer are the safe ones.</summary>
    public bool IsLowerLimit => Choice.Good > Choice.Bad;

    public StudyCase? Chosen => Choice.Chosen is { } position ? Tried[position] : null;
}
