using static ServiceLife.Reporting.PlainWords;

namespace ServiceLife.Reporting;

/// <summary>
/// One line that answers the question that a scenario asks. The report opens with it, and the terminal ends with it.
/// </summary>
/// <param name="Answer">Without a full stop.</param>
/// <param name="Reservation">
/// A sentence on what would make the answer misleading on its own; empty if nothing would.
/// </param>
internal sealed record Headline(string Answer, string Reservation = "")
{
    public static Headline Of(Report report) =>
        report.Study is { } study ? Of(study) : new(DecisionHeadline.OfPortfolio(report.Portfolio));

    public static Headline Of(Study study)
    {
        string answer =
            study.Cases.All(item => item.Outcomes.All(outcome => outcome.Last.Pf is null))
                ? "No result could be computed"
            : study.TargetSearches.Count > 0 ? DecisionHeadline.OfSearch(study.TargetSearches)
            : study.ComparesCosts ? DecisionHeadline.OfCosts(study)
            : study.ReliedOn is [var only] ? LifeHeadline.OfOneCase(only)
            : LifeHeadline.OfSweep(study.ReliedOn);
        string reservations = string.Join(", and ", Reservations(study));
        return new(answer, reservations.Length > 0 ? $"But {reservations}." : "");
    }

    public override string ToString() => Reservation.Length > 0 ? $"{Answer}. {Reservation}" : Answer;

    private static IEnumerable<string> Reservations(Study study)
    {
        StudyCase[] cases =
            study.Optima.Length > 0
                ? [.. study.Optima.Select(best => study.Cases[best.Case.Id - 1])]
                : [.. study.ReliedOn];
        string[] unlisted =
        [
            .. cases
                .SelectMany(item => item.Result.Remarks)
                .Where(BeamRemarks.IsAboutUnlisted)
                .Select(remark => remark.Topic)
                .Distinct(),
        ];
        if (unlisted.Length > 0)
        {
            yield return $"{Listed(unlisted)}, which this leaves out, may be less safe";
        }

        bool IsMissedSooner(StudyCase item, Outcome other) =>
            other.MeetsTarget == false
            && (
                study.ComparesCosts
                || (!item.Foremost.Contains(other) && (other.YearsLeft ?? 0) < (item.Lead.YearsLeft ?? int.MaxValue))
            );
        string[] missed =
        [
            .. study.TargetSearches.Count > 0
                ? []
                : cases
                    .SelectMany(item => item.Outcomes.Where(other => IsMissedSooner(item, other)))
                    .Select(Subject)
                    .Distinct(),
        ];
        if (missed.Length > 0)
        {
            string which =
                missed.Length > 2 ? $"{missed.Length} targets are"
                : missed.Length == 2 ? $"the targets for {Listed(missed)} are"
                : $"the target for {missed[0]} is";
            yield return $"{which} missed{(study.ComparesCosts ? " within the years studied" : " sooner")}";
        }

        int incomplete = study.Cases.Count(item => item.Outcomes.Any(outcome => outcome.Last.Pf is null));
        if (incomplete > 0 && study.Cases.Any(item => item.Outcomes.Any(outcome => outcome.Last.Pf is not null)))
        {
            yield return "some numbers are missing";
        }
    }
}
