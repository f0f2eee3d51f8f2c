using static ServiceLife.Reporting.PlainWords;

namespace ServiceLife.Reporting;

/// <summary>The headline of a scenario that asks how long, or how safe.</summary>
internal static class LifeHeadline
{
    private const int MostNamed = 3;

    public static string OfOneCase(StudyCase item)
    {
        Outcome lead = item.Lead;
        return lead.Result.Life?.Status switch
        {
            null => OfChance(item, lead),
            LifeStatus.BeyondHorizon => $"{Meets(item.Foremost)} {ToTheHorizon(item)}",
            _ when lead.YearsLeft == 0 => $"{Misses([lead])} {Already(item, lead)}",
            LifeStatus.Ok or LifeStatus.Imprecise => $"{Meets(item.Foremost)} {Until(item, lead)}",
            _ when lead.MeetsTarget == false =>
                $"{Misses([lead])} by {item.When(lead.Result.Life.Latest + 1)} at the latest",
            _ => $"It is not known how long the target for {Subject(lead)} is met",
        };
    }

    public static string OfSweep(IReadOnlyList<StudyCase> cases, Verdict verdict)
    {
        Outcome[] leads = [.. cases.Select(item => item.Lead)];
        Outcome[] known =
        [
            .. leads
                .Where(lead => lead.YearsLeft is not null || lead.Result.Life?.Status == LifeStatus.BeyondHorizon)
                .OrderBy(lead => lead.YearsLeft ?? (lead.YearsStudied + 0.5)),
        ];
        Outcome[] judged = [.. cases.SelectMany(item => item.Foremost)];
        if (known.Length == 0)
        {
            return OfChances(
                cases,
                verdict.ComparesLives ? leads : [.. verdict.LeastSafeFirst.Select(each => each.Outcome)]
            );
        }

        string all =
            known.Length == cases.Count ? $"all {cases.Count} cases" : $"{known.Length} of the {cases.Count} cases";
        string more = leads[0].Case.Age > 0 ? "more " : "";
        (string least, string most) = (Years(known[0]), Years(known[^1]));
        string answer =
            known[^1].YearsLeft == 0 ? $"{Misses(known)} in {all}"
            : least == most ? $"{Meets(judged)} for {least} {more}years in {all}"
            : known[0].YearsLeft == 0 ? $"{Meets(judged)} for anything from 0 to {most} {more}years, {Depending(cases)}"
            : $"{Meets(judged)} for {least} to {most} {more}years, {Depending(cases)}";
        return known.Length < cases.Count
            ? $"{answer}; for {Sentences.Count(cases.Count - known.Length, "case")} the life is not known"
            : answer;
    }

    private static string OfChance(StudyCase item, Outcome lead) =>
        lead.Last.Pf is null
            ? $"There is no result for {Subject(lead)}"
            : $"The chance of {Event(lead)}{LifeWords.Period(item, lead)} is {Odds(lead.Last)}"
                + (lead.State.TargetBeta, lead.MeetsTarget) switch
                {
                    (not null, true) => ", which meets the target",
                    (not null, false) => ", which misses the target",
                    _ => "",
                };

    private static string OfChances(IReadOnlyList<StudyCase> cases, Outcome[] leads)
    {
        Outcome[] ordered =
        [
            .. leads
                .Where(lead => lead.Last.Pf is not null)
                .OrderBy(lead => lead.Last.Status != EstimateStatus.Bound)
                .ThenBy(lead => lead.Last.Pf),
        ];
        if (ordered is not [var safest, ..])
        {
            return $"There is no result for {Subject(leads[0])}";
        }

        string what = Event(safest);
        (string least, string most) = (Odds(safest.Last), Odds(ordered[^1].Last));
        return least == most
            ? $"The chance of {what} is {least} in {Sentences.Count(ordered.Length, "case")}"
            : $"The chance of {what} is from {least} to {most}, {Depending(cases)}";
    }

    /// <summary>A beam is not called safe while a way to collapse is uncounted against the scenario's will.</summary>
    private static string Meets(Outcome[] outcomes) =>
        outcomes[0].IsCollapse ? $"{(outcomes.Any(HasObstacle) ? "Meets the target" : "Safe")} {InWhat(outcomes)}"
        : outcomes.DistinctBy(outcome => outcome.Name).Count() == 1 ? $"Meets the target for {Subject(outcomes[0])}"
        : "Meets every target";

    private static bool HasObstacle(Outcome outcome) => outcome.Case.Uncounted.Any(way => way.Obstacle is not null);

    private static string Misses(Outcome[] outcomes) =>
        outcomes[0].IsCollapse
            ? $"Not safe enough {InWhat(outcomes)}"
            : $"Misses the target for {Listed(outcomes.Select(Subject).Distinct().Take(MostNamed))}";

    private static string InWhat(Outcome[] collapses) =>
        collapses.Select(WayToCollapse).OfType<string>().ToArray() is { Length: > 0 } ways
            ? $"in {Listed(ways)}"
            : "against collapse";

    private static string Until(StudyCase item, Outcome lead)
    {
        string about = lead.Result.Life?.Status == LifeStatus.Imprecise ? "about " : "";
        string years = about + Sentences.Count(lead.YearsLeft, item.Definition.Age > 0 ? "more year" : "year");
        return item.Definition.Built is null ? $"for {years}" : $"until {item.When(lead.Result.Life?.Years)}, {years}";
    }

    private static string ToTheHorizon(StudyCase item)
    {
        string years = Sentences.Count(item.Lead.YearsStudied, item.Definition.Age > 0 ? "more year" : "year");
        return item.Definition.Built is null
            ? $"for at least {years}"
            : $"until {item.When(item.Definition.Problem.Horizon)} at least, {years}";
    }

    private static string Already(StudyCase item, Outcome lead) =>
        item.Definition.Age == 0 ? "from the first year on"
        : lead.Result.Life?.Years is { } last && last < item.Definition.Age ? $"since {item.When(last + 1)}"
        : "today";

    private static string Years(Outcome lead) => lead.YearsLeft is { } years ? $"{years}" : $"over {lead.YearsStudied}";
}
