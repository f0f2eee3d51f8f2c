using static ServiceLife.Reporting.PlainWords;

namespace ServiceLife.Reporting;

/// <summary>The headline of a scenario that asks what to choose, or where to begin.</summary>
internal static class DecisionHeadline
{
    public static string OfSearch(IReadOnlyList<TargetSearch> searches)
    {
        SweptValue[] found =
        [
            .. searches
                .Select(search => search.Chosen?.Definition.Swept[^1])
                .OfType<SweptValue>()
                .OrderBy(value => value.Number),
        ];
        string label = searches[0].Tried[0].Definition.Swept[^1].Label;
        if (found.Length == 0)
        {
            return searches.Select(search => search.Choice.Outcome).Distinct().ToArray() switch
            {
                [TargetOutcome.WholeRange] => $"Every {label} that was tried meets every target",
                [TargetOutcome.NoneInRange] => $"No {label} that was tried meets every target",
                _ => $"The search found no limit to the {label}",
            };
        }

        TargetChoice choice = searches.First(search => search.Chosen is not null).Choice;
        string answer =
            $"Every target is met if the {label} is at {(choice.Good > choice.Bad ? "least" : "most")} {found[0].Text}";
        answer +=
            found[0].Text == found[^1].Text
                ? ""
                : $" to {found[^1].Text}, {Depending([.. searches.Select(search => search.Tried[0])])}";
        return found.Length < searches.Count
            ? $"{answer}; {searches.Count - found.Length} of the {searches.Count} searches found no limit"
            : answer;
    }

    public static string OfCosts(Study study)
    {
        CostRow[] optima = study.Optima;
        string[] choices = [.. optima.Select(best => best.Choice).Distinct()];
        int unsettled = study.Costs.Rows.DistinctBy(row => row.Circumstances).Count() - optima.Length;
        string answer = choices switch
        {
            [] => "No choice can be named as the cheapest",
            [var only] => $"{Chosen(optima[0], only)} least",
            _ => $"The cheapest choice runs from {ByValue(optima).First()} to {ByValue(optima).Last()}, "
                + Depending([.. optima.Select(best => study.Cases[best.Case.Id - 1])], optima[0].Costs.DesignPaths),
        };
        return choices.Length > 0 && unsettled > 0
            ? $"{answer}; in {Sentences.Count(unsettled, "setting")} there is no optimum"
            : answer;
    }

    public static string OfPortfolio(PortfolioResult? result)
    {
        HoldingResult[] all = [.. result?.Ranked ?? []];
        HoldingResult[] ranked = [.. all.Where(row => row.Status is not null)];
        (int now, int later) = (
            ranked.Count(row => row.RemainingYears == 0),
            ranked.Count(row => row.RemainingYears > 0)
        );
        string answer =
            ranked.Length == 0 ? "No row could be ranked"
            : now + later == 0
                ? $"All {Sentences.Count(ranked.Length, "row")} meet their targets for the next "
                    + $"{result?.Failures.Length} years"
            : $"See to {ranked[0].Holding.Id} first: {now + later} of {Sentences.Count(ranked.Length, "row")} "
                + $"will miss a target within {result?.Failures.Length} years"
                + (now == 0 ? "" : $", and {now} {(now == 1 ? "does" : "do")} already");
        return ranked.Length > 0 && ranked.Length < all.Length
            ? $"{answer}; {all.Length - ranked.Length} could not be ranked"
            : answer;
    }

    /// <summary>The choice with its verb. A name that the user gave stands in quotes.</summary>
    private static string Chosen(CostRow best, string choice)
    {
        SweptValue[] values = [.. best.Case.Swept.Where(value => best.Costs.DesignPaths.Contains(value.Path))];
        return values switch
        {
            [{ Number: null } named] when named.Words == named.Text => $"“{Capital(choice)}” costs",
            [_] => $"{(best.Case.Beam is null ? choice : Capital(choice))} "
                + $"{(char.IsAsciiDigit(choice[0]) ? "cost" : "costs")}",
            _ => $"{Capital(Listed(values.Select(value => value.Words)))} cost",
        };
    }

    private static IEnumerable<string> ByValue(CostRow[] optima) =>
        optima
            .OrderBy(best => best.Case.Swept.First(value => best.Costs.DesignPaths.Contains(value.Path)).Number)
            .Select(best => best.Choice)
            .Distinct();
}
