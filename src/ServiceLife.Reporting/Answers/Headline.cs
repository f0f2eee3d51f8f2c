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
        report.Study is { } study
            ? Of(study)
            : new(
                DecisionHeadline.OfPortfolio(report.Portfolio),
                But(Reservations.Of([.. report.Portfolio?.Ranked ?? []]))
            );

    public static Headline Of(Study study)
    {
        string answer =
            study.Cases.All(item => item.Outcomes.All(outcome => outcome.Last.Pf is null))
                ? "No result could be computed"
            : study.TargetSearches.Count > 0 ? DecisionHeadline.OfSearch(study.TargetSearches)
            : study.ComparesCosts ? DecisionHeadline.OfCosts(study)
            : study.ReliedOn is [var only] ? LifeHeadline.OfOneCase(only)
            : LifeHeadline.OfSweep(study.ReliedOn, study.Verdict);
        return new(answer, But(Reservations.Of(study)));
    }

    public override string ToString() => Reservation.Length > 0 ? $"{Answer}. {Reservation}" : Answer;

    private static string But(IEnumerable<string> clauses) =>
        string.Join(", and ", clauses) is { Length: > 0 } all ? $"But {all}." : "";
}
