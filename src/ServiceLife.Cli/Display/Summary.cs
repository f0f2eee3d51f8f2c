namespace ServiceLife.Cli;

/// <summary>The short answer in the terminal: for each case, how many years, and how safe at the horizon.</summary>
internal static class Summary
{
    private const int MaxRows = 60;

    public static void Print(Study study, string folder, Terminal terminal)
    {
        terminal.Line(study.Scenario.Name);
        string[] states = [.. study.Cases.SelectMany(item => item.Result.LimitStates).Select(state => state.Name).Distinct()];
        bool hasLives = study.Cases.Any(item => item.Result.LimitStates.Any(state => state.Life is not null));
        string[] leading = ["Case", .. study.Scenario.SweptPaths.Select(SweepView.ShortName)];
        string[] Leading(StudyCase item) => [$"{item.Id}", .. item.Definition.Swept.Select(value => value.Text)];
        int rowCount = study.Cases.Count;
        if (hasLives && states.Length <= 3 && study.Cases.Count > 1)
        {
            terminal.Table(
                [.. leading, .. states.SelectMany(name => new[] { $"{name}: life", "beta" })],
                study.Cases.Take(MaxRows).Select(item => (string[])[.. Leading(item), .. states.SelectMany(name => LifeAndBeta(item.Result.LimitStates.FirstOrDefault(state => state.Name == name)))]));
        }
        else
        {
            rowCount = study.Cases.Sum(item => item.Result.LimitStates.Count);
            terminal.Table(
                [.. leading, "Limit state", .. hasLives ? ["Life"] : Array.Empty<string>(), "beta", "Pf", "Status"],
                study.Cases.SelectMany(item => item.Result.LimitStates.Select(state => (string[])
                    [.. Leading(item), state.Name, .. LifeAndBeta(state).Skip(hasLives ? 0 : 1), Probability(state.Estimates[^1]), ResultTables.Word(state.Estimates[^1].Status)])).Take(MaxRows));
        }

        if (rowCount > MaxRows)
        {
            terminal.Line($"The first {MaxRows} of {rowCount} rows are shown.");
        }

        PrintKey(study, terminal);
        foreach (CostRow best in study.Costs.Rows.Where(row => row.IsOptimal == true).Take(MaxRows))
        {
            string values = string.Join(", ", best.Case.Swept.Select(value => $"{value.Path} = {value.Text}"));
            terminal.Line($"Least cost: case {best.Case.Id}{(values.Length > 0 ? $" ({values})" : "")}, total {best.Total:G5} at Pf {Probability(best.Estimate)}.");
        }

        terminal.Line($"Results are in {folder}");
    }

    private static void PrintKey(Study study, Terminal terminal)
    {
        LimitStateResult[] states = [.. study.Cases.SelectMany(item => item.Result.LimitStates)];
        string[] targets = [.. states.Where(state => state.Life is not null).Select(state => $"{state.Name} {state.Life?.TargetBeta:0.##}").Distinct()];
        if (targets.Length > 0)
        {
            terminal.Line($"Life is the last year in which the cumulative beta meets its target ({string.Join(", ", targets.Take(12))}).");
        }

        if (states.Select(state => state.Estimates[^1].Year).Distinct().ToList() is [{ } horizon])
        {
            terminal.Line($"Beta is for failure at any time in {horizon} years.");
        }
    }

    private static string[] LifeAndBeta(LimitStateResult? state)
    {
        if (state is null)
        {
            return ["", ""];
        }

        Estimate last = state.Estimates[^1];
        string life = state.Life?.Status switch
        {
            null => "",
            LifeStatus.Ok => $"{state.Life.Years} yr",
            LifeStatus.Imprecise => $"about {state.Life.Years} yr",
            LifeStatus.BeyondHorizon => $"over {last.Year} yr",
            LifeStatus.MissedFromStart => "never met",
            LifeStatus.Unresolved => "too few samples",
            _ => "failed",
        };
        return [life, last.Beta is { } beta ? $"{last.Status switch { EstimateStatus.Bound => "> ", EstimateStatus.Imprecise => "~", _ => "" }}{beta:0.00}" : "none"];
    }

    private static string Probability(Estimate estimate) => estimate switch
    {
        { Pf: null } => "none",
        { Status: EstimateStatus.Bound } => $"< {estimate.Pf:0.0e0}",
        { PfCov: { } cov } => $"{estimate.Pf:0.00e0} (error {100 * cov:0.0} %)",
        _ => $"{estimate.Pf:0.00e0}",
    };
}
