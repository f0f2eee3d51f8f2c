using static ServiceLife.Reporting.PlainWords;

namespace ServiceLife.Reporting;

/// <summary>What each search found, and each least cost, in a sentence.</summary>
internal static class DecisionWords
{
    public static IEnumerable<string> Of(Study study) =>
        study.TargetSearches.Select(Design).Concat(study.Optima.Select(best => LeastCost(study, best)));

    private static string Design(TargetSearch search)
    {
        TargetChoice choice = search.Choice;
        string Value(int position) => search.Tried[position].Definition.Swept[^1].Text;
        string Misses() => $"{Value(choice.Bad)} misses the target for {Listed(search.Tried[choice.Bad].Missed)}";
        string label = search.Tried[0].Definition.Swept[^1].Label;
        string tried =
            $"the {search.Tried.Count} values of the {label} that were tried, from {Value(0)} to "
            + $"{Value(search.Tried.Count - 1)}";
        string finding = choice.Outcome switch
        {
            TargetOutcome.Found =>
                $"the {(choice.Good > choice.Bad ? "least" : "greatest")} {label} that meets every target is "
                    + $"{Value(choice.Good)}; {Misses()}.",
            TargetOutcome.Bracketed =>
                $"there is no answer, as values between {Value(choice.Good)} and {Value(choice.Bad)} have no verdict. "
                    + $"A {label} of {Value(choice.Good)} meets every target, and {Misses()}.",
            TargetOutcome.Unknown => "there is no answer, as there is no verdict for "
                + $"{search.Tried.Count(item => item.MeetsTargets is null)} of {tried}.",
            TargetOutcome.WholeRange => $"every target is met by all of {tried}; widen the range to find the limit.",
            _ => $"a target is missed by all of {tried}.",
        };
        bool isRough = search.Tried.SelectMany(item => item.Outcomes).Any(outcome => outcome.IsUndecided);
        finding += search.FarEnd is { } end
            ? $" Some values beyond {end.Definition.Swept[^1].Text} miss a target again."
            : "";
        return At(search.Setting, finding)
            + (
                isRough
                    ? " Some values are too near a target for the precision reached, so this answer is rough; "
                        + "lower analysis.target_cov, or raise analysis.max_samples."
                    : ""
            );
    }

    private static string LeastCost(Study study, CostRow best)
    {
        var money = Money.For([.. study.Costs.Rows.Where(row => row.Circumstances == best.Circumstances)]);
        string total = Sentences.AtMost(best.Estimate) + money.Of(best.Total) + Money.Basis(best);
        return At(
            best.Setting,
            $"the least cost is {total}, for {best.Choice} (case {best.Case.Id}). Its chance of failure {(best.Case.Problem.Horizon is null ? "" : "over the years studied ")}is "
                + $"{Odds(best.Estimate)}."
        );
    }

    private static string At(string setting, string finding) =>
        setting.Length > 0 ? $"At {setting}, {finding}" : Capital(finding);
}
