using static ServiceLife.Reporting.PlainWords;

namespace ServiceLife.Reporting;

/// <summary>What the first screen has no room for: each decision, each limit state, and how sure it all is.</summary>
internal static class Details
{
    private const int MaxLines = 6;

    /// <summary>Pairs of a question and its answer. A question may come several times.</summary>
    public static IEnumerable<(string Question, string Answer)> Of(Study study)
    {
        StudyCase item = study.Verdict.Case;
        Outcome[] told =
        [
            .. item
                .Outcomes.OrderBy(outcome => outcome != item.Lead)
                .ThenBy(outcome => !outcome.IsCollapse)
                .ThenBy(outcome => outcome.Reserve)
                .Take(MaxLines),
        ];
        return
        [
            .. Decisions(study).Select(answer => ("Decision", answer)),
            .. study.Cases.Count > 1 ? [("All cases", Tally(study))] : Array.Empty<(string, string)>(),
            .. told.Where(outcome => outcome.Result.Life is not null)
                .Select(outcome =>
                    ("How long", $"{LifeWords.Life(item, outcome)} {LifeWords.Interval(item, outcome)}".TrimEnd())
                ),
            .. told.Select(outcome => ("How safe", LifeWords.Chance(item, outcome))),
            .. item.Lead.Last.Pf is null
                ? []
                : new[] { ("How sure", $"{MethodError(item.Lead)} {InputDoubt(study, item)}") },
        ];
    }

    private static string[] Decisions(Study study)
    {
        string[] all = [.. DecisionWords.Of(study)];
        return all.Length > MaxLines
            ? [.. all.Take(MaxLines), $"There are {all.Length - MaxLines} more, in cost.csv or design.csv."]
            : all;
    }

    private static string Tally(Study study)
    {
        IEnumerable<string> lines =
            from outcome in study.Cases.SelectMany(item => item.Outcomes)
            where outcome.State.TargetBeta is not null
            group outcome.MeetsTarget by Subject(outcome) into verdicts
            let unknown = verdicts.Count(meets => meets is null)
            select $"The target for {verdicts.Key} is met in {verdicts.Count(meets => meets == true)} of them, "
                + $"and missed in {verdicts.Count(meets => meets == false)}"
                + (unknown > 0 ? $"; in {unknown} that is not known." : ".");
        return $"There are {study.Cases.Count} cases. {string.Join(' ', lines.Take(MaxLines))}".TrimEnd();
    }

    private static string MethodError(Outcome outcome) =>
        outcome.Last switch
        {
            { Status: EstimateStatus.Bound } =>
                $"No failure was sampled in {outcome.Name}, so its chance is only an upper bound.",
            { PfCov: { } cov } => $"The sampling error is {100 * cov:0.#} % of the chance of failure.",
            _ => $"The method, {ResultTables.Word(outcome.Last.Method).ToUpperInvariant()}, is an approximation "
                + "with no stated error.",
        };

    private static string InputDoubt(Study study, StudyCase item)
    {
        UnderstoodInput[] defaults = [.. study.Scenario.InputsOf(item.Id).Where(input => input.Source is not null)];
        double share = item
            .Lead.Drivers.Where(row => defaults.Any(input => input.Path == row.Variable))
            .Sum(row => row.Alpha * row.Alpha);
        string carried = item.Lead.Drivers.Length > 0 ? $" Defaults carry {100 * share:0} % of the uncertainty." : "";
        return item.Definition.Beam is null
            ? "The formulas and distributions are taken as given."
            : $"The models and inputs are far more uncertain than the calculation: {defaults.Length} inputs are defaults, and "
                + $"{defaults.Count(input => input.IsDoubtful)} of those are marked as assumed or unchecked.{carried}";
    }
}
