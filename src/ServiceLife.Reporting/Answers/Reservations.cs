using static ServiceLife.Reporting.PlainWords;

namespace ServiceLife.Reporting;

/// <summary>What would make a headline misleading on its own, in clauses that follow a "but".</summary>
internal static class Reservations
{
    public static IEnumerable<string> Of(Study study)
    {
        StudyCase[] cases =
            study.Optima.Length > 0
                ? [.. study.Optima.Select(best => study.Cases[best.Case.Id - 1])]
                : [.. study.ReliedOn];
        string?[] clauses =
        [
            .. Uncounted(cases.SelectMany(item => item.Definition.Uncounted)),
            study.TargetSearches.Count > 0 ? null
            : study.ComparesCosts ? MissedByChoice(cases)
            : MissedSooner(cases),
            study.TargetSearches.Count == 0 && !study.ComparesCosts && cases.Length > 1
                ? MissedWithoutALife(cases)
                : null,
            study.Optima.Any(best => best.LikelierCollapses.Count > 0)
                ? "the cost leaves out a likelier way to collapse"
                : null,
            Unjudged(study, cases),
            BelowFloor(study, cases),
            UnpricedDamage(study),
            RatedBelowOne(cases),
            BeyondTheModels(study.Scenario.Remarks.Concat(cases.SelectMany(item => item.Result.Remarks))),
            WithoutTarget(cases),
            .. Doubts(cases),
            cases.All(item => IgnoresInspections(study, item)) ? "this ignores the inspections" : null,
            IsIncomplete(study) ? "some numbers are missing" : null,
        ];
        return clauses.OfType<string>();
    }

    public static IEnumerable<string> Of(HoldingResult[] rows)
    {
        string?[] clauses =
        [
            UnrankedMisses(rows),
            FirstUnsafeRow(rows),
            .. Uncounted(rows.SelectMany(row => row.Uncounted)),
        ];
        return clauses.OfType<string>();
    }

    /// <summary>A clause for each reason why ways to collapse are not counted.</summary>
    public static IEnumerable<string> Uncounted(IEnumerable<UncountedCollapse> collapses) =>
        from collapse in collapses.Distinct()
        group collapse.Way by collapse.Obstacle into ways
        select $"{Listed(ways)} {(ways.Count() == 1 ? "is" : "are")} "
            + (ways.Key is null ? "left out" : $"not counted {ways.Key}");

    /// <summary>Where only a collapse is priced, neglect can come out cheapest.</summary>
    private static string? UnpricedDamage(Study study)
    {
        const double Much = 0.1;
        IEnumerable<ConditionRow> left =
            from best in study.ComparesCosts ? study.Optima : []
            let item = study.Cases[best.Case.Id - 1]
            where
                item.Result.Patches.Count == 0
                && !(best.Costs.Damage > 0 && item.Outcome(best.Costs.LimitState)?.State is CoverLimitState)
            from row in item.Result.Condition.Where(row => row.Zone == ConditionRow.WholeBeam).TakeLast(1)
            select row;
        return left.MaxBy(row => row.Damaged) is { Damaged: >= Much } worst
            ? $"it leaves {100 * worst.Damaged:0} % of the surface damaged in the end, which is not priced"
            : null;
    }

    private static string? MissedSooner(StudyCase[] cases)
    {
        IEnumerable<Outcome> sooner =
            from item in cases
            from other in item.Outcomes.Except(item.Foremost)
            where other.MeetsTarget == false && (other.YearsLeft ?? 0) < (item.Lead.YearsLeft ?? int.MaxValue)
            select other;
        return Targets(sooner) is { } which ? $"{which} missed sooner" : null;
    }

    private static string? MissedByChoice(StudyCase[] cases)
    {
        Outcome[] missed = [.. cases.SelectMany(item => item.Outcomes).Where(outcome => outcome.MeetsTarget == false)];
        bool isOne = missed.DistinctBy(Subject).Count() == 1;
        string when = missed.Min(outcome => outcome.YearsLeft) switch
        {
            null => "",
            0 => isOne ? " already" : ", one of them already",
            var years => $"{(isOne ? "" : ", the first")} after {Sentences.Count(years, "year")}",
        };
        return Targets(missed) is { } which ? $"{which} missed{when}" : null;
    }

    /// <summary>The headline of a life or a search says so itself for what it speaks of.</summary>
    private static string? Unjudged(Study study, StudyCase[] cases)
    {
        IEnumerable<Outcome> unknown =
            from item in cases
            from outcome in item.Outcomes
            where
                outcome is { State.TargetBeta: not null, MeetsTarget: null, Last.Pf: not null }
                && (study.ComparesCosts || outcome != item.Lead)
            select outcome;
        return study.TargetSearches.Count == 0 && Targets(unknown) is { } which
            ? $"it is not known whether {which} met"
            : null;
    }

    /// <summary>
    /// The ranking goes by any target, so a row that only starts to rust can come before one that is unsafe.
    /// </summary>
    private static string? FirstUnsafeRow(HoldingResult[] ranked) =>
        ranked.Where(row => row.YearsSafeFromCollapse is not null).MinBy(row => row.YearsSafeFromCollapse) is { } first
        && first != ranked[0]
            ? $"{first.Holding.Id} is the first to miss a target for collapse, "
                + (
                    first.YearsSafeFromCollapse is > 0 and var years
                        ? $"after {Sentences.Count(years, "year")}"
                        : "and does so already"
                )
            : null;

    /// <summary>
    /// Without time, or with too few samples, a miss has no year and so no place in a range of lives.
    /// </summary>
    private static string? MissedWithoutALife(StudyCase[] cases)
    {
        Outcome[][] missed =
        [
            .. cases.Select(item =>
                item.Foremost.Where(outcome => outcome is { MeetsTarget: false, YearsLeft: null }).ToArray()
            ),
        ];
        return Targets(missed.SelectMany(own => own)) is { } which
            ? $"{which} missed in {missed.Count(own => own.Length > 0)} of the {cases.Length} cases"
            : null;
    }

    private static string? WithoutTarget(StudyCase[] cases)
    {
        IEnumerable<Outcome> likelier =
            from item in cases
            from other in item.Outcomes.Except(item.Foremost)
            where
                other is { State.TargetBeta: null, Last.Status: not EstimateStatus.Bound }
                && other.Last.Pf > item.Lead.Last.Pf
                && other.State != AnyCollapse.Among(item.Definition.Problem.LimitStates)
            select other;
        return likelier.MaxBy(outcome => outcome.Last.Pf) is { } worst
            ? $"{Subject(worst)} has no target, and its chance is {Odds(worst.Last)}"
            : null;
    }

    /// <summary>The warnings that bear on the very number in the headline.</summary>
    private static string?[] Doubts(StudyCase[] cases)
    {
        Remark[] warnings =
        [
            .. cases
                .SelectMany(item => item.Foremost)
                .SelectMany(outcome => outcome.Result.Remarks)
                .Where(remark => remark.IsWarning),
        ];
        static bool DeniesSurvival(Remark remark) => remark.Kind == nameof(SolverRemarks.UnlikelySurvival);
        return
        [
            warnings.Any(DeniesSurvival) ? "by the model it has probably failed already, so check the inputs" : null,
            warnings.Any(remark => !DeniesSurvival(remark)) ? "the method that was used may be far off" : null,
        ];
    }

    private static string? UnrankedMisses(HoldingResult[] rows) =>
        rows.Where(row => row is { Status: null, MissesATarget: true }).MaxBy(row => row.Pf?.Pf) is { } worst
            ? $"{worst.Holding.Id} is not ranked and surely misses a target, in a year that is not known"
            : null;

    private static string? BelowFloor(Study study, StudyCase[] cases)
    {
        IEnumerable<StudyCase> answers =
            study.TargetSearches.Count > 0
                ? study.TargetSearches.Select(search => search.Chosen).OfType<StudyCase>()
                : cases;
        HashSet<int> ids = [.. answers.Select(item => item.Id)];
        int below = study.Costs.Rows.Count(row => row.MeetsFloors == false && ids.Contains(row.Case.Id));
        return below == 0
            ? null
            : "the life-safety minimum under 'cost' is "
                + $"missed{(below < ids.Count ? $" in {Sentences.Count(below, "case")}" : "")}";
    }

    private static string? BeyondTheModels(IEnumerable<Remark> remarks) =>
        remarks
            .Where(remark => remark.Kind == nameof(BeamRemarks.AcceptedLimit))
            .Select(remark => remark.Topic)
            .Distinct()
            .ToArray()
            is { Length: > 0 } limits
            ? $"it lies outside the models, as it accepts {Listed(limits)}"
            : null;

    private static string? RatedBelowOne(StudyCase[] cases) =>
        cases
            .Select(item => LoadRating.Governing(item.Result.Ratings, item.Definition))
            .FirstOrDefault(row => row?.Factor < 1)
            is { } low
            ? $"note that the {low.Level} rating factor is below 1"
            : null;

    private static bool IgnoresInspections(Study study, StudyCase item) =>
        !item.IsInspected && study.Scenario.InputsOf(item.Id).Any(input => input.Path == InspectionReader.SwitchPath);

    private static bool IsIncomplete(Study study) =>
        study.Cases.SelectMany(item => item.Outcomes).DistinctBy(outcome => outcome.Last.Pf is null).Count() > 1;

    /// <summary>With their verb; null if there are none.</summary>
    private static string? Targets(IEnumerable<Outcome> outcomes) =>
        outcomes.Select(Subject).Distinct().ToArray() switch
        {
            [] => null,
            [var only] => $"the target for {only} is",
            [var first, var second] => $"the targets for {first} and {second} are",
            var many => $"{many.Length} targets are",
        };
}
