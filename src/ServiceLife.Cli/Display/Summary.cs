namespace ServiceLife.Cli;

/// <summary>The short answer in the terminal: for each case, how many years, and how safe at the horizon.</summary>
internal static class Summary
{
    public const int MaxRows = 60;

    public static void Print(Study study, Terminal terminal)
    {
        terminal.Line(study.Scenario.Name);
        IReadOnlyList<StudyCase> cases = Shown(study);
        string[] states = [.. cases.SelectMany(item => item.Result.LimitStates).Select(state => state.Name).Distinct()];
        bool hasLives = cases.Any(item => item.Result.LimitStates.Any(state => state.Life is not null));
        string[] leading = ["Case", .. study.Scenario.SweptPaths.Select(SweepView.ShortName)];
        string[] Leading(StudyCase item) => [$"{item.Id}", .. item.Definition.Swept.Select(value => value.Text)];
        int rowCount = cases.Count;
        if (hasLives && states.Length <= 3 && cases.Count > 1)
        {
            terminal.Table(
                [.. leading, .. states.SelectMany(name => new[] { $"{name}: life", "beta" })],
                cases.Take(MaxRows).Select(item => (string[])[.. Leading(item),
                    .. states.SelectMany(name => LifeAndBeta(item.Result.LimitStates.FirstOrDefault(state => state.Name == name)))]));
        }
        else
        {
            rowCount = cases.Sum(item => item.Result.LimitStates.Count);
            terminal.Table(
                [.. leading, "Limit state", .. hasLives ? ["Life"] : Array.Empty<string>(), "beta", "Pf", "Status"],
                cases.SelectMany(item => item.Result.LimitStates.Select(state => (string[])
                    [.. Leading(item), state.Name, .. LifeAndBeta(state)
                        .Skip(hasLives ? 0 : 1), Probability(state.Estimates[^1].Ahead), ResultTables.Word(state.Estimates[^1].Ahead.Status)])).Take(MaxRows));
        }

        if (rowCount > MaxRows)
        {
            terminal.Line($"The first {MaxRows} of {rowCount} rows are shown.");
        }

        Answers.PrintInspections(study, terminal);
        PrintKey(study, terminal);
        Answers.Print(study, cases, terminal);
    }

    /// <summary>Of a search, only the answers and the nearest misses, unless it has none.</summary>
    private static IReadOnlyList<StudyCase> Shown(Study study)
    {
        StudyCase[] answers =
        [
            .. study.TargetSearches.SelectMany(search =>
                search.Tried.Where((_, i) => search.Choice.Good < 0 || i == search.Choice.Good || i == search.Choice.Bad)),
            .. study.Cases.Where(item => study.TargetSearches.Count == 0 && study.Costs.Rows.Any(row => row.IsOptimal == true && row.Case.Id == item.Id)),
        ];
        return study.Scenario.Source.Design is not null && answers.Length > 0 ? answers : study.Cases;
    }

    private static void PrintKey(Study study, Terminal terminal)
    {
        LimitStateResult[] states = [.. study.Cases.SelectMany(item => item.Result.LimitStates)];
        string[] targets =
        [
            .. study.Cases.SelectMany(item => item.Definition.Problem.Horizon is null ? [] : item.Definition.Problem.LimitStates)
            .Where(state => state.TargetBeta is not null)
                .Select(state => $"{state.Name} {state.TargetBeta:0.##}{(state.TargetIsAnnual ? " a year" : "")}").Distinct(),
        ];
        if (targets.Length > 0)
        {
            terminal.Line($"Life is the last age at which beta meets its target ({string.Join(", ", targets.Take(12))}).");
        }

        if (states.Select(state => state.Estimates[^1].Year).Distinct().ToList() is [{ } horizon])
        {
            string survived = string.Join(", ", states.Where(state => state.Estimates[^1].GivenSurvival is not null).Select(state => state.Name).Distinct());
            terminal.Line(
                $"Beta is for failure at any time in {horizon} years{(survived.Length > 0 ? $"; for {survived}, from today and given survival so far" : "")}.");
        }
    }

    private static string[] LifeAndBeta(LimitStateResult? state)
    {
        if (state is null)
        {
            return ["", ""];
        }

        Estimate last = state.Estimates[^1].Ahead;
        string life = state.Life?.Status switch
        {
            null => "",
            LifeStatus.Ok => $"{state.Life.Years} yr",
            LifeStatus.Imprecise => $"about {state.Life.Years} yr",
            LifeStatus.BeyondHorizon => $"over {state.Estimates[^1].Year} yr",
            LifeStatus.MissedFromStart => state.Estimates[^1].GivenSurvival is null ? "never met" : "missed now",
            LifeStatus.Unresolved => "too few samples",
            _ => "failed",
        };
        return [life, last.Beta is { } beta
            ? $"{last.Status switch { EstimateStatus.Bound => "> ", EstimateStatus.Imprecise => "~", _ => "" }}{beta:0.00}" : "none"];
    }

    public static string Probability(Estimate estimate) => estimate switch
    {
        { Pf: null } => "none",
        { Status: EstimateStatus.Bound } => $"< {estimate.Pf:0.0e0}",
        { PfCov: { } cov } => $"{estimate.Pf:0.00e0} (error {100 * cov:0.0} %)",
        _ => $"{estimate.Pf:0.00e0}",
    };
}
