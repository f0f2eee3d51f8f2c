namespace ServiceLife.Reporting;

/// <summary>The opening of the report: the life, what governs it, what drives that, and how sure it is.</summary>
internal static class Verdict
{
    private const int MaxLines = 6;

    /// <summary>
    /// The case that the words are about: the design that was found, the least cost, or else the least safe.
    /// </summary>
    public static (StudyCase Case, string Why) Focus(Study study)
    {
        StudyCase? chosen = study.TargetSearches.Select(search => search.Chosen).OfType<StudyCase>().FirstOrDefault();
        CostRow? cheapest = study.Costs.Rows.FirstOrDefault(row =>
            row is { IsOptimal: true, Costs.DesignPaths.Count: > 0 }
        );
        return chosen is not null ? (chosen, "the design found")
            : cheapest is not null ? (study.Cases[cheapest.Case.Id - 1], "the least cost")
            : (
                LeastSafeFirst(study).First(),
                study.Cases.Count(IsInspected) == 1 ? "with the inspections"
                : study
                    .Cases.SelectMany(item => item.Outcomes)
                    .Any(outcome => outcome.Last.Status is EstimateStatus.Ok or EstimateStatus.Imprecise)
                    ? "the least safe"
                : "as no case has an estimate"
            );
    }

    /// <summary>
    /// Collapse counts before all else. Cases that ignore the inspections, and those with no number at all, come last.
    /// </summary>
    public static IEnumerable<StudyCase> LeastSafeFirst(Study study) =>
        study
            .Cases.OrderBy(item => item.Outcomes.All(outcome => outcome.Last.Pf is null))
            .ThenBy(item => !IsInspected(item))
            .ThenBy(item =>
                item.Outcomes.Where(outcome => outcome.IsCollapse).Min(outcome => outcome.MostYearsLeft) ?? int.MaxValue
            )
            .ThenBy(item => item.Outcomes.Min(outcome => outcome.MostYearsLeft) ?? int.MaxValue)
            .ThenBy(
                item => item.Outcomes.Select(outcome => outcome.Reserve).Order().ToArray(),
                Comparer<double[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b))
            );

    /// <summary>Pairs of a question and its answer.</summary>
    public static IEnumerable<(string Question, string Answer)> Of(Study study)
    {
        (StudyCase focus, string why) = Focus(study);
        string[] decisions = [.. Sentences.Decisions(study)];
        if (study.Cases.Count(item => item.Outcomes.Any(outcome => outcome.Last.Pf is null)) is > 0 and var failed)
        {
            yield return (
                "Incomplete",
                $"Numbers are missing{(study.Cases.Count > 1 ? $" in {Sentences.Count(failed, "case")}" : "")}; "
                    + $"the warnings say why."
            );
        }

        foreach (
            string finding in focus.Result.Remarks.Where(BeamRemarks.IsAboutUnlisted).Select(remark => remark.Message)
        )
        {
            yield return ("Not checked", $"{char.ToUpperInvariant(finding[0])}{finding[1..]}.");
        }

        foreach (string decision in decisions.Take(MaxLines))
        {
            yield return ("Decision", decision);
        }

        if (decisions.Length > MaxLines)
        {
            yield return ("Decision", $"There are {decisions.Length - MaxLines} more, in cost.csv or design.csv.");
        }

        if (study.Cases.Count > 1)
        {
            yield return ("All cases", Tally(study));
            yield return ("In detail", $"Case {focus.Id}, {why}: {focus.Label}.");
        }

        foreach ((string, string) pair in OfCase(study, focus))
        {
            yield return pair;
        }
    }

    /// <summary>
    /// What governs comes first, but never crowds out collapse, another missed target, or a limit state that has none.
    /// </summary>
    private static IEnumerable<(string Question, string Answer)> OfCase(Study study, StudyCase item)
    {
        Outcome governing = item.Governing;
        Outcome[] others =
        [
            .. item
                .Outcomes.Where(outcome => outcome != governing && (outcome.IsCollapse || outcome.MeetsTarget != true))
                .OrderBy(outcome => !outcome.IsCollapse)
                .ThenBy(outcome => outcome.Reserve),
        ];
        Outcome[] told = [.. others.Prepend(governing).Take(MaxLines)];
        if (governing.Result.Life is not null)
        {
            yield return (
                "How long",
                Sentences.Life(item) is { } life
                    ? $"{(item.Life?.Governing is null ? "On these inputs," : "The limit state")} {life}"
                : governing.MeetsTarget == false
                    ? $"The limit state {governing.Name} {Sentences.Life(item, governing)}."
                : $"No life can be given, as that of {governing.Name} is not known ({governing.Life})."
            );
        }

        foreach (
            Outcome other in told.Skip(1)
                .Where(outcome =>
                    outcome.Result.Life is not null && (outcome.MeetsTarget != true || governing.MeetsTarget != true)
                )
        )
        {
            yield return ("How long", $"The limit state {other.Name} {Sentences.Life(item, other)}.");
        }

        foreach (Outcome outcome in told)
        {
            yield return ("How safe", Safety(item, outcome));
        }

        if (others.Length >= MaxLines)
        {
            yield return (
                "How safe",
                $"The table below has {others.Length + 1 - MaxLines} more that are not shown to meet a target."
            );
        }

        Outcome[] explained =
        [
            .. told.Where(outcome => outcome.Last.Pf is not null && (outcome == governing || outcome.IsCollapse))
                .Take(governing.IsCollapse ? 1 : 2),
        ];
        foreach (Outcome outcome in explained)
        {
            yield return ("What drives it", Drivers(outcome));
        }

        if (explained.Length > 0)
        {
            yield return (
                "How sure",
                string.Join(' ', explained.Select(MethodError).Distinct().Append(InputDoubt(study, item, explained[0])))
            );
        }
    }

    private static bool IsInspected(StudyCase item) =>
        item.Definition.Inspections.Count > 0 || item.Definition.Proof is not null;

    private static string Tally(Study study)
    {
        StudyCase[] judged =
        [
            .. study.Cases.Where(item => item.Outcomes.Any(outcome => outcome.State.TargetBeta is not null)),
        ];
        StudyCase[] missing = [.. judged.Where(item => item.Outcomes.Any(outcome => outcome.MeetsTarget == false))];
        int[] lives = [.. missing.Select(item => item.Life?.Years).OfType<int>().Order()];
        int met = judged.Count(item => item.MeetsTargets == true);
        string span =
            lives.Length == 0 || lives[^1] == 0
                ? ""
                : $", after {(lives[0] == lives[^1] ? "" : $"{lives[0]} to ")}{Sentences.Count(lives[^1], "year")}";
        (int Count, string Text)[] groups =
        [
            (met, "every target is met"),
            (missing.Length, $"a target is missed{span}"),
            (judged.Length - met - missing.Length, "that is not known"),
            (study.Cases.Count - judged.Length, "there is no target"),
        ];
        IEnumerable<string> misses = missing
            .SelectMany(item => item.Outcomes)
            .Where(outcome => outcome.MeetsTarget == false)
            .CountBy(outcome => outcome.Name)
            .Take(MaxLines)
            .Select(group => $"{group.Key} in {group.Value}");
        return $"Of the {study.Cases.Count} cases, {string.Join("; ", groups.Where(group => group.Count > 0).Select(group => $"in {group.Count} {group.Text}"))}."
            + (missing.Length > 0 ? $" The misses: {string.Join(", ", misses)}." : "");
    }

    private static string Safety(StudyCase item, Outcome outcome)
    {
        if (outcome.Last.Pf is not { } pf)
        {
            return $"For {outcome.Name} there is no number: {outcome.Last.Message}.";
        }

        string period = !outcome.IsTimed
            ? ""
            : $" {(outcome.IsFromToday ? "between today and" : "at any time up to")} "
                + $"{item.When(item.Definition.Problem.Horizon)}";
        string odds = pf switch
        {
            0 => "0",
            > 0.999 => "practically 100 %",
            > 0.05 => $"{100 * pf:0.#} %",
            < 1e-9 => $"{pf:0.0e0}",
            _ => $"1 in {TwoDigits(1 / pf):N0}",
        };
        string[] scales =
        [
            .. outcome.Last.Beta is null ? [] : new[] { $"β {outcome.Beta}" },
            outcome.State.TargetBeta is null ? "no target"
            : outcome.IsAnnual && outcome.JudgedBeta is { } annual
                ? $"β of the worst year {annual:0.00}, target {outcome.Target}"
            : $"target {outcome.Target}",
        ];
        return $"The chance of {Meaning(outcome)}{period} is {(outcome.Last.Status == EstimateStatus.Bound ? "below " : "")}{odds} ({string.Join("; ", scales)}).";
    }

    private static double TwoDigits(double value) =>
        Math.Pow(10, Math.Floor(Math.Log10(value)) - 1) is var step ? step * Math.Round(value / step) : value;

    private static string Meaning(Outcome outcome) =>
        outcome.State switch
        {
            Flexure => $"collapse in bending ({outcome.Name})",
            Shear => $"collapse in shear ({outcome.Name})",
            Depassivation { IsAnywhere: true } => $"corrosion starting anywhere on the beam ({outcome.Name})",
            CoverCracking { IsAnywhere: true } => $"rust cracking the cover anywhere on the beam ({outcome.Name})",
            Depassivation => $"corrosion starting at a given section ({outcome.Name})",
            CoverCracking => $"rust cracking the cover at a given section ({outcome.Name})",
            _ => $"passing the limit state {outcome.Name}",
        };

    private static string Drivers(Outcome outcome)
    {
        Sensitivity[] drivers = [.. outcome.Drivers.Take(3).Where(row => row.Alpha * row.Alpha >= 0.02)];
        return drivers.Length == 0
            ? $"This run has no sensitivities for {outcome.Name}, as it found no failure to describe."
            : $"The shares of the uncertainty in "
                + $"{outcome.Name}{(drivers[0].Year is { } year ? $" at age {year}" : "")} are "
                + $"{string.Join(", ", drivers.Select(row => $"{100 * row.Alpha * row.Alpha:0} % from {InWords(row.Variable)}"))}.";
    }

    private static string InWords(string variable) =>
        variable.Split('.') switch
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

    private static string MethodError(Outcome outcome) =>
        outcome.Last switch
        {
            { Status: EstimateStatus.Bound } =>
                $"No failure was sampled in {outcome.Name}, so its chance is only an upper bound.",
            { PfCov: { } cov } => $"The sampling error of Pf in {outcome.Name} is {100 * cov:0.#} %"
                + $"{(outcome.Last.Status == EstimateStatus.Imprecise ? ", which is more than was asked for" : "")}.",
            _ => $"The method, {ResultTables.Word(outcome.Last.Method).ToUpperInvariant()}, is an approximation "
                + $"with no stated error.",
        };

    private static string InputDoubt(Study study, StudyCase item, Outcome outcome)
    {
        UnderstoodInput[] defaults = [.. study.Scenario.InputsOf(item.Id).Where(input => input.Source is not null)];
        double share = outcome
            .Drivers.Where(row => defaults.Any(input => input.Path == row.Variable))
            .Sum(row => row.Alpha * row.Alpha);
        return item.Definition.Beam is null
            ? "The formulas and distributions are taken as given."
            : $"No figure here says how well the models and inputs fit this beam. {defaults.Length} inputs "
                + $"are defaults, "
                + $"{defaults.Count(input => input.IsDoubtful)} of them marked as assumed or unchecked"
                + $"{(outcome.Drivers.Length > 0 ? $"; defaults carry {100 * share:0} % of the uncertainty in {outcome.Name}" : "")}.";
    }
}
