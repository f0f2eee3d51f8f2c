namespace ServiceLife.Reporting;

/// <summary>The opening of the report: the life, what governs it, what drives that, and how sure it is.</summary>
internal static class Verdict
{
    private const int MaxDecisions = 6;

    /// <summary>The case that the words are about: the design that was found, the least cost, or else the least safe.</summary>
    public static (StudyCase Case, string Why) Focus(Study study)
    {
        StudyCase? chosen = study.TargetSearches.Where(search => search.Choice.Good >= 0).Select(search => search.Tried[search.Choice.Good]).FirstOrDefault();
        CostRow? cheapest = study.Costs.Rows.FirstOrDefault(row => row is { IsOptimal: true, Costs.DesignPaths.Count: > 0 });
        return chosen is not null ? (chosen, "the design found")
            : cheapest is not null ? (study.Cases[cheapest.Case.Id - 1], "the least cost")
            : (LeastSafeFirst(study).First(), study.Cases.Count(IsInspected) == 1 ? "with the inspections" : "the least safe");
    }

    /// <summary>Cases that ignore the inspections, and those with no number at all, come last.</summary>
    public static IEnumerable<StudyCase> LeastSafeFirst(Study study) => study.Cases
        .OrderBy(item => item.Outcomes.All(outcome => outcome.Last.Pf is null)).ThenBy(item => !IsInspected(item))
        .ThenBy(item => item.Life?.Years ?? int.MaxValue).ThenBy(item => item.Outcomes.Min(outcome => outcome.Reserve));

    /// <summary>Pairs of a question and its answer.</summary>
    public static IEnumerable<(string Question, string Answer)> Of(Study study)
    {
        (StudyCase focus, string why) = Focus(study);
        string[] decisions = [.. Sentences.Decisions(study).Where(_ => study.Cases.Count > 1)];
        if (study.Cases.Count(item => item.Outcomes.Any(outcome => outcome.Last.Pf is null)) is > 0 and var failed)
        {
            yield return ("Incomplete", $"Numbers are missing in {Sentences.Count(failed, "case")}; the warnings say why. What follows rests on the rest.");
        }

        foreach (string decision in decisions.Take(MaxDecisions))
        {
            yield return ("Decision", decision);
        }

        if (decisions.Length > MaxDecisions)
        {
            yield return ("Decision", $"There are {decisions.Length - MaxDecisions} more, in cost.csv or design.csv.");
        }

        if (study.Cases.Count > 1)
        {
            yield return ("All cases", Tally(study));
            yield return ("In detail", $"Case {focus.Id}, {why}: {focus.Label}.");
        }

        Outcome governing = focus.Governing;
        if (focus.Outcomes.Any(outcome => outcome.Result.Life is not null))
        {
            yield return ("How long", Sentences.Life(focus) is { } life ? $"{(focus.Life?.Governing is null ? "On these inputs," : "The limit state")} {life}"
                : $"No life can be given, as that of {governing.Name} is not known ({governing.Life}).");
        }

        foreach (Outcome outcome in focus.Outcomes.Where(outcome => outcome.State is Flexure or Shear).Prepend(governing).DistinctBy(outcome => outcome.Name).Take(3))
        {
            yield return ("How safe", Safety(focus, outcome));
        }

        yield return ("What drives it", Drivers(governing));
        yield return ("How sure", Sureness(study, focus, governing));
    }

    private static bool IsInspected(StudyCase item) => item.Definition.Inspections.Count > 0 || item.Definition.Proof is not null;

    private static string Tally(Study study)
    {
        StudyCase[] judged = [.. study.Cases.Where(item => item.Outcomes.Any(outcome => outcome.MeetsTarget is not null))];
        int[] lives = [.. judged.Select(item => item.Life?.Years).OfType<int>().Order()];
        int[] positive = [.. lives.Where(years => years > 0)];
        string span = positive.Length == 0 ? "" : positive[0] == positive[^1] ? Sentences.Count(positive[0], "year") : $"{positive[0]} to {positive[^1]} years";
        int met = judged.Count(item => !item.Missed.Any());
        int unknown = judged.Count(item => item.Outcomes[0].IsTimed ? item.Life is null : item.Outcomes.Any(outcome => outcome.Last.Pf is null));
        (int Count, string Text)[] groups =
        [
            (met, judged.Any(item => item.Outcomes[0].IsTimed) ? "meeting every target to the horizon" : "meeting every target"),
            (positive.Length, $"meeting the targets for {span}"),
            (judged.Length - met - positive.Length - unknown, lives.Length > 0 ? "missing a target at once" : "not shown to meet a target"),
            (unknown, "with no answer"),
            (study.Cases.Count - judged.Length, "with no target"),
        ];
        return $"{study.Cases.Count} cases: {string.Join("; ", groups.Where(group => group.Count > 0).Select(group => $"{group.Count} {group.Text}"))}.";
    }

    private static string Safety(StudyCase item, Outcome outcome)
    {
        if (outcome.Last.Pf is not { } pf)
        {
            return $"For {outcome.Name} there is no number: {outcome.Last.Message}.";
        }

        string period = !outcome.IsTimed ? "" : $" {(outcome.IsFromToday ? "between today and" : "at any time up to")} {item.When(item.Definition.Problem.Horizon)}";
        string odds = pf switch { 0 => "0", > 0.999 => "practically 100 %", > 0.05 => $"{100 * pf:0.#} %", < 1e-9 => $"{pf:0.0e0}", _ => $"1 in {TwoDigits(1 / pf):N0}" };
        string target = outcome.State.TargetBeta is null ? ""
            : outcome.State.TargetIsAnnual && outcome.IsTimed ? $"; the least β of a reported year is {outcome.JudgedBeta:0.00}, against a target of {outcome.Target}"
            : $", against a target of {outcome.Target}";
        return $"The chance of {Meaning(outcome)}{period} is {(outcome.Last.Status == EstimateStatus.Bound ? "below " : "")}{odds} (β {outcome.Beta}{target}).";
    }

    private static double TwoDigits(double value) => Math.Pow(10, Math.Floor(Math.Log10(value)) - 1) is var step ? step * Math.Round(value / step) : value;

    private static string Meaning(Outcome outcome) => outcome.State switch
    {
        Flexure => $"collapse in bending ({outcome.Name})",
        Shear => $"collapse in shear ({outcome.Name})",
        Depassivation => $"corrosion starting at a given section ({outcome.Name})",
        CoverCracking => $"rust cracking the cover at a given section ({outcome.Name})",
        _ => $"passing the limit state {outcome.Name}",
    };

    private static string Drivers(Outcome outcome)
    {
        Sensitivity[] drivers = [.. outcome.Drivers.Take(3).Where(row => row.Alpha * row.Alpha >= 0.02)];
        return drivers.Length == 0
            ? $"This run has no sensitivities for {outcome.Name}, as they need a design point."
            : $"The shares of the uncertainty in {outcome.Name}{(drivers[0].Year is { } year ? $" at age {year}" : "")} are "
                + $"{string.Join(", ", drivers.Select(row => $"{100 * row.Alpha * row.Alpha:0} % from {InWords(row.Variable)}"))}.";
    }

    private static string InWords(string variable) => variable.Split('.') switch
    {
        ["limit_states", _, "model_uncertainty"] => "the error of its model",
        ["loads", "model_uncertainty"] => "the error of the load effect",
        ["loads", "imposed" or "permanent"] and [_, var load] => $"the {load} load",
        ["beam", "cover"] => "the cover",
        ["beam", "concrete", "strength"] => "the concrete's strength",
        ["beam", "steels", var grade, var property] => $"the {property.Replace('_', ' ')} of {grade}",
        ["exposure", "corrosion", "rate" or "factor"] => "the corrosion rate",
        ["exposure", "corrosion", "model_uncertainty"] => "the strength of corroded steel",
        ["exposure", "carbonation", "inverse_resistance"] => "the concrete's resistance to carbonation",
        ["exposure", var model, var parameter] => $"the {model} model's {parameter.Replace('_', ' ')}",
        _ => variable,
    };

    private static string Sureness(Study study, StudyCase item, Outcome outcome)
    {
        string method = outcome.Last switch
        {
            { Pf: null } => "",
            { Status: EstimateStatus.Bound } => "No failure was sampled, so the chance is only an upper bound. ",
            { PfCov: { } cov } => $"The sampling error of Pf in {outcome.Name} is {100 * cov:0.#} %"
                + $"{(outcome.Last.Status == EstimateStatus.Imprecise ? ", which is more than was asked for" : "")}. ",
            _ => $"The method, {ResultTables.Word(outcome.Last.Method).ToUpperInvariant()}, is an approximation with no stated error. ",
        };
        if (item.Definition.Beam is null)
        {
            return $"{method}The formulas and distributions are taken as given.";
        }

        UnderstoodInput[] defaults = [.. study.Scenario.InputsOf(item.Id).Where(input => input.Source is not null)];
        double share = outcome.Drivers.Where(row => defaults.Any(input => input.Path == row.Variable)).Sum(row => row.Alpha * row.Alpha);
        return $"{method}A larger doubt is whether the models and inputs fit this beam: {defaults.Length} inputs are defaults, "
            + $"{defaults.Count(input => input.IsDoubtful)} of them marked as assumed or unchecked"
            + $"{(outcome.Drivers.Length > 0 ? $"; defaults carry {100 * share:0} % of the uncertainty" : "")}.";
    }
}
