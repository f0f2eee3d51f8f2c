namespace ServiceLife.Reporting;

/// <summary>A case, with the limit state by which it is compared with the others.</summary>
internal sealed record Standing(StudyCase Case, Outcome Outcome)
{
    /// <summary>Its life from today, up to the horizon; null if that is not known.</summary>
    public int? Years =>
        Outcome.YearsLeft ?? (Outcome.Result.Life?.Status == LifeStatus.BeyondHorizon ? Outcome.YearsStudied : null);

    /// <summary>Such as "40 yr, ended by shear".</summary>
    public string Life =>
        Outcome.YearsLeft is null
            ? Outcome.LifeLeft
            : $"{Outcome.LifeLeft}, {(Outcome.YearsLeft > 0 ? "ended by" : "for")} {PlainWords.Subject(Outcome)}";
}

/// <summary>
/// How a study's cases rank, and which one the first screen is about. It is worked out once. Every sentence, chart
/// and drawing reads it, so they cannot disagree.
/// </summary>
internal sealed class Verdict
{
    public Verdict(Study study)
    {
        IReadOnlyList<StudyCase> cases = study.ReliedOn;

        // Collapse counts before all else. Where it ends no life, the lives are those of the other targets.
        Standing[] ofCollapse = [.. cases.Select(item => new Standing(item, item.Lead))];
        Standing[] ofAnyTarget = [.. cases.Select(item => new Standing(item, item.Governing))];
        Standing[]? lives =
            TellLives(ofCollapse) ? ofCollapse
            : ofCollapse.All(each => each.Outcome.MeetsTarget != false) && TellLives(ofAnyTarget) ? ofAnyTarget
            : null;
        ComparesLives = lives is not null;
        LeastSafeFirst =
        [
            .. (lives ?? ByChance(cases))
                .OrderBy(each => each.Outcome.Last.Pf is null)
                .ThenBy(each => ComparesLives ? each.Outcome.MostYearsLeft ?? int.MaxValue : 0)
                .ThenBy(each =>
                    ComparesLives || !double.IsFinite(each.Outcome.Reserve)
                        ? each.Outcome.Reserve
                        : each.Outcome.JudgedBeta
                )
                .ThenBy(each => each.Outcome.Reserve),
        ];
        (Case, Why, Governing) = OfSearch(study) ?? OfCosts(study) ?? OfSweep(study);
    }

    /// <summary>Otherwise the cases are compared by their chance of failure.</summary>
    public bool ComparesLives { get; }

    /// <summary>The cases that are relied on. Those with no result come last.</summary>
    public Standing[] LeastSafeFirst { get; }

    /// <summary>The design that was found, the least cost, or else the least safe.</summary>
    public StudyCase Case { get; }

    /// <summary>Which of those it is.</summary>
    public string Why { get; }

    /// <summary>The limit state that decides it.</summary>
    public Outcome Governing { get; }

    /// <summary>Lives say nothing if all are over already, or all pass the horizon.</summary>
    private static bool TellLives(Standing[] all) =>
        all.Any(each => each.Outcome.YearsLeft is not null) && all.Any(each => each.Years > 0);

    /// <summary>Chances compare only within one limit state, so they are those of the one that is furthest from safe.</summary>
    private static IEnumerable<Standing> ByChance(IReadOnlyList<StudyCase> cases)
    {
        string shared = cases.Select(item => item.Lead).MinBy(lead => lead.Reserve)?.Name ?? "";
        return from item in cases
            let outcome = item.Outcome(shared)
            where outcome is not null
            select new Standing(item, outcome);
    }

    /// <summary>There the limit state that governs is the one that the next value misses.</summary>
    private static (StudyCase, string, Outcome)? OfSearch(Study study)
    {
        TargetSearch[] found = [.. study.TargetSearches.Where(search => search.Chosen is not null)];
        return
            found.MaxBy(search => (search.IsLowerLimit ? 1 : -1) * search.Chosen?.Definition.Swept[^1].Number)
                is { Chosen: { } chosen } hardest
            ? (
                chosen,
                found.Length == 1 ? "the design that was found" : "the most demanding design that was found",
                hardest.Tried[hardest.Choice.Bad].Missed.Select(chosen.Outcome).FirstOrDefault() ?? chosen.Lead
            )
            : null;
    }

    private (StudyCase, string, Outcome)? OfCosts(Study study)
    {
        HashSet<int> optima = [.. study.Optima.Select(best => best.Case.Id)];
        return
            LeastSafeFirst
                .Select(each => each.Case)
                .Concat(study.Cases)
                .FirstOrDefault(item => optima.Contains(item.Id))
                is { } cheapest
            ? (
                cheapest,
                optima.Count == 1 ? "the choice that costs least" : "the least safe of the cheapest choices",
                cheapest.Lead
            )
            : null;
    }

    private (StudyCase, string, Outcome) OfSweep(Study study)
    {
        (StudyCase least, Outcome outcome) = LeastSafeFirst[0];
        bool hasEstimate = study
            .Cases.SelectMany(item => item.Outcomes)
            .Any(each => each.Last.Status is EstimateStatus.Ok or EstimateStatus.Imprecise);
        string which =
            ComparesLives && !least.Foremost.Contains(outcome)
                ? "the case with the shortest life"
                : "the least safe case";
        return study.ReliedOn.Count == 1
            ? (least, "the beam as it was found", least.Lead)
            : (
                least,
                hasEstimate ? $"{which}{(study.Failures.Any() ? " that has a result" : "")}" : "one case",
                outcome
            );
    }
}
