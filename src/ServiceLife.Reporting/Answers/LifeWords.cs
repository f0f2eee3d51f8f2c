using static ServiceLife.Reporting.PlainWords;

namespace ServiceLife.Reporting;

/// <summary>
/// How long one limit state meets its target, and how likely it is to be reached, each in a sentence.
/// </summary>
internal static class LifeWords
{
    public static string Life(StudyCase item, Outcome outcome)
    {
        LifeEstimate? life = outcome.Result.Life;
        string verdict = life?.Status switch
        {
            null => outcome.MeetsTarget switch
            {
                true => "is met",
                false => "is missed",
                null => "could not be judged",
            },
            LifeStatus.BeyondHorizon => $"is met until {item.When(item.Definition.Problem.Horizon)}, the end of the "
                + $"study{OrOnlyUntil(item, life)}",
            LifeStatus.MissedFromStart when outcome.IsCumulative || item.Definition.Age == 0 =>
                "is missed from the first year on",
            LifeStatus.MissedFromStart => "is already missed in the coming year",
            LifeStatus.Unresolved when life.Latest is { } latest =>
                $"is missed by {item.When(latest + 1)}; there are too few samples to tell when",
            LifeStatus.Unresolved => "could not be judged, as there are too few samples",
            LifeStatus.Failed => "could not be judged",
            _ when outcome.YearsLeft == 0 =>
                $"is already missed, and was last met {(item.Definition.Built is null ? "at" : "in")} "
                    + $"{item.When(life.Years)}",
            _ => $"is met for {YearsAhead(item, outcome)}",
        };
        string target = life?.IsByFloor == true ? "life-safety minimum" : "target";
        return $"The {target} for {Subject(outcome)} {verdict}.";
    }

    /// <summary>Null if sampling error does not move the life.</summary>
    public static string? Interval(StudyCase item, Outcome outcome) =>
        outcome.Result.Life is { Status: LifeStatus.Ok or LifeStatus.Imprecise, Earliest: { } earliest } life
        && earliest != life.Latest
            ? $"Within sampling error it ends between {item.When(earliest)} and "
                + $"{(life.Latest is null ? "the end of the study, or later" : item.When(life.Latest))}."
            : null;

    public static string Chance(StudyCase item, Outcome outcome)
    {
        if (outcome.Last.Pf is null)
        {
            return $"For {outcome.Name} there is no number: {outcome.Last.Message}.";
        }

        string chance = $"The chance of {Event(outcome)}{Period(item, outcome)} is {Odds(outcome.Last)}";
        return (outcome.State.TargetBeta, outcome.JudgedBeta) switch
        {
            (null, _) => $"{chance}.",
            ({ } target, { } worst) when outcome.IsAnnual =>
                $"{chance}. In the worst year it is {Odds(StandardNormal.Pf(worst))}, where the target allows "
                    + $"{Odds(StandardNormal.Pf(target))}.",
            ({ } target, _) => $"{chance}, where the target allows "
                + $"{Odds(StandardNormal.Pf(target))}{(outcome.IsAnnual ? " a year" : "")}.",
        };
    }

    /// <summary>What follows the name of an event.</summary>
    public static string Period(StudyCase item, Outcome outcome) =>
        !outcome.IsTimed
            ? ""
            : $" {(outcome.IsFromToday ? "between today and" : "by")} {item.When(item.Definition.Problem.Horizon)}";

    private static string YearsAhead(StudyCase item, Outcome outcome) =>
        (outcome.Result.Life?.Status == LifeStatus.Ok ? "" : "roughly ")
        + Sentences.Count(outcome.YearsLeft, item.Definition.Age > 0 ? "more year" : "year")
        + (item.Definition.Built is null ? "" : $", until {item.When(outcome.Result.Life?.Years)}");

    private static string OrOnlyUntil(StudyCase item, LifeEstimate life) =>
        life.Earliest is null ? "" : $" (within sampling error, perhaps only until {item.When(life.Earliest)})";
}
