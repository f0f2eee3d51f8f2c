namespace ServiceLife.Cli;

/// <summary>An owner's questions, each answered in a sentence.</summary>
internal static class Answers
{
    private const int MaxSentences = 12;

    public static void Print(Study study, IReadOnlyList<StudyCase> shown, Terminal terminal)
    {
        foreach (string sentence in shown.Where(item => item.Definition.Age > 0 || item.Definition.Built is not null)
            .Select(Life).OfType<string>().Take(MaxSentences))
        {
            terminal.Line(sentence);
        }

        foreach (string sentence in study.TargetSearches.Select(Design)
            .Concat(study.Costs.Rows.Where(row => row.IsOptimal == true).Select(LeastCost)).Take(Summary.MaxRows))
        {
            terminal.Line(sentence);
        }
    }

    public static void PrintInspections(Study study, Terminal terminal)
    {
        static string Cell((double Mean, double Sd) value) => double.IsNaN(value.Sd) ? $"{value.Mean:G3}" : $"{value.Mean:G3} ± {value.Sd:G2}";
        if (study.Cases.FirstOrDefault(item => item.Result.Inspections.Count > 0) is { } first)
        {
            terminal.Table(
                [$"Inspection, case {first.Id}", "Quantity", "Places", "Measured", "Model before", "Model after"],
                first.Result.Inspections.Select(row => new[]
                {
                    row.Inspection.Name, $"{row.Inspection.Of.Quantity} ({row.Inspection.Of.Unit})",
                        $"{row.Inspection.Places}", Cell(row.Measured), Cell(row.Before), Cell(row.After),
                }));
        }
    }

    public static void PrintPortfolio(Scenario scenario, PortfolioResult result, Terminal terminal)
    {
        const int Shown = 15;
        HoldingResult[] ranked = [.. result.Ranked];
        int years = result.Failures.Length;
        terminal.Line(scenario.Name);
        terminal.Table(
            ["Rank", "Row", "Id", "Beams", "Built", "Remaining life", "Governing", $"Pf of {result.LimitState} in {years} yr", "Risk"],
            ranked.Where(row => row.Status is not null).Take(Shown).Select((row, i) => new[]
            {
                $"{i + 1}", $"{row.Holding.Line}", row.Holding.Id, $"{row.Holding.Count:G6}", $"{row.Built}",
                row.RemainingYears switch { null => $"over {years} yr", 0 => "none", var left => $"{left} yr" },
                row.Governing ?? "", row.Pf is null ? "" : Summary.Probability(row.Pf), $"{row.Risk:G3}",
            }));
        int refused = ranked.Count(row => row.Fault is not null);
        terminal.Line(
            $"Of {ranked.Length - refused} rows{(refused > 0 ? $" ({refused} more have no result)" : "")}, {ranked.Count(row => row.RemainingYears == 0)} miss a target now, "
            + $"and {ranked.Count(row => row.RemainingYears > 0)} more will within {years} years. Expected failures in {result.LimitState} over that time: {result.Failures.Sum():G2}.");
    }

    private static string? Life(StudyCase item)
    {
        CaseDefinition definition = item.Definition;
        string When(int? age) => definition.Built is { } built ? $"{built + age}" : $"age {age}";
        if (RemainingLife.Of(definition, item.Result) is not { } life)
        {
            return null;
        }

        LifeEstimate? governing = life.Governing?.Life;
        string interval = governing?.Earliest is null || governing.Earliest == governing.Latest ? ""
            : $" ({When(governing.Earliest)} to {(governing.Latest is null ? "past the horizon" : When(governing.Latest))} within sampling error)";
        return $"Case {item.Id}: " + (life.Governing is null ? $"every target is met until {When(definition.Problem.Horizon)}, the horizon."
            : life.Years == 0 ? $"{life.Governing.Name} already misses its target in {When(definition.Age + 1)}."
            : $"{life.Governing.Name} governs, and meets its target for {life.Years} years from {When(definition.Age)}, until {When(governing?.Years)}{interval}.");
    }

    private static string Design(TargetSearch search)
    {
        string Value(int position) => search.Tried[position].Definition.Swept[^1].Text;
        (string path, TargetChoice choice) = (search.Tried[0].Definition.Swept[^1].Path, search.Choice);
        string range = $"{path} from {Value(0)} to {Value(search.Tried.Count - 1)}";
        return $"Design{(search.Circumstances.Length > 0 ? $" at {search.Circumstances}" : "")}: " + choice.Outcome switch
        {
            TargetOutcome.Found => $"{path} = {Value(choice.Good)} (case {search.Tried[choice.Good].Id}) is the {(choice.Good > choice.Bad ? "least" : "most")} that meets every target; "
                + $"{Value(choice.Bad)} misses {string.Join(" and ", search.Tried[choice.Bad].Missed)}.",
            TargetOutcome.WholeRange => $"all {search.Tried.Count} values tried of {range} meet every target; widen the range to find the limit.",
            _ => $"none of the {search.Tried.Count} values tried of {range} meets every target.",
        };
    }

    private static string LeastCost(CostRow best)
    {
        string values = best.Case.Circumstances([]);
        return $"Least cost: case {best.Case.Id}{(values.Length > 0 ? $" ({values})" : "")}, total {best.Total:G6} at Pf {Summary.Probability(best.Estimate)}.";
    }
}
