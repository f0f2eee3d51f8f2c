using static ServiceLife.Reporting.PlainWords;

namespace ServiceLife.Reporting;

/// <summary>The one picture that shows the headline: lines or bars, by the question that was asked.</summary>
internal sealed record LeadChart(Chart? Lines, Bars? Bars)
{
    /// <summary>A smaller chance lies below the axis.</summary>
    private const double LeastDrawn = 1e-8;

    public static LeadChart Of(Study study)
    {
        StudyCase focus = study.Verdict.Case;
        LeadChart chosen =
            study.TargetSearches.Count > 0
                ? new(DecisionCharts.Search(study.TargetSearches.First(search => search.Tried.Contains(focus))), null)
            : study.ComparesCosts ? OfCosts(study, focus)
            : study.ReliedOn.Count > 1 ? OfSweep(study.ReliedOn, study.Verdict)
            : focus.Lead.IsTimed ? new(AgainstTime(study, focus), null)
            : new(null, BarCharts.OfShares(focus.Lead));
        return new(
            chosen.Lines is { HasPoints: true } ? chosen.Lines : null,
            chosen.Bars is { Rows.Count: > 0 } ? chosen.Bars : null
        );
    }

    private static LeadChart OfCosts(Study study, StudyCase focus)
    {
        CostRow[] rivals = Array.Find(study.Rivals, rows => rows.Any(row => row.Case.Id == focus.Id))
            ?? study.Rivals[0];
        CostRow[] priced = [.. rivals.Where(CostCharts.IsPriced)];
        return priced.Length >= 4 && CostCharts.AreOneRange(priced) && study.Optima.Length > 0
            ? new(CostCharts.AgainstSafety(priced), null)
            : new(null, BarCharts.OfCosts(rivals, study));
    }

    /// <summary>The life against the last swept number, with a line for each value of the other paths.</summary>
    private static LeadChart OfSweep(IReadOnlyList<StudyCase> cases, Verdict verdict)
    {
        bool hasLives = verdict.ComparesLives;
        Standing[] leads = [.. verdict.LeastSafeFirst.OrderBy(each => each.Case.Id)];
        double? Height(Standing each) =>
            hasLives ? each.Years
            : each.Outcome.Last.Status == EstimateStatus.Bound ? null
            : each.Outcome.JudgedBeta;
        int[] varied = SweepView.Varied(cases);
        int across = varied.LastOrDefault(
            path => cases.All(item => item.Definition.Swept[path].Number is not null),
            -1
        );
        if (across < 0 || cases.Count < 4 || (hasLives && cases.Count <= BarCharts.MostBars))
        {
            return new(null, BarCharts.OfCases(verdict));
        }

        IGrouping<string, Standing>[] lines =
        [
            .. leads.GroupBy(each => SweepView.Label(each.Case, varied.Except([across]))),
        ];
        Series Line(IGrouping<string, Standing> line, int colour) =>
            new(
                line.Key,
                colour,
                [
                    .. line.Where(each => Height(each) is not null)
                        .Select(each => (each.Case.Definition.Swept[across].Number ?? 0, Height(each) ?? 0))
                        .Order(),
                ]
            );
        Outcome first = leads[0].Outcome;
        string subjects = Listed(leads.Select(each => Subject(each.Outcome)).Distinct().Take(3));
        string selection = lines.Length > Chart.MaxSeries ? $", for {Chart.MaxSeries} of {lines.Length} settings" : "";
        var chart = new Chart(
            "",
            (hasLives ? $"How long the target for {subjects} is met" : $"Safety against {subjects}; higher is safer")
                + selection,
            SweepView.Axis(cases[0].Definition.Swept[across]),
            hasLives ? (first.Case.Age > 0 ? "Years left" : "Years") : "Reliability index β",
            [.. SweepView.Evenly(lines, Chart.MaxSeries).Select(Line)]
        );
        int[] ends =
        [
            .. leads
                .Where(each => each.Outcome.Result.Life?.Status == LifeStatus.BeyondHorizon)
                .Select(each => each.Outcome.YearsStudied)
                .Distinct(),
        ];
        chart =
            hasLives && ends.Length > 1
                ? chart with
                {
                    Title = $"{chart.Title}, up to the years studied in each case",
                }
                : chart;
        double? target =
            leads.DistinctBy(each => each.Outcome.State.TargetBeta).Count() == 1 ? first.State.TargetBeta : null;
        return new(
            hasLives
                ? chart with
                {
                    Level = ends is [var end] ? (end, "the end of the study; the life may be longer") : null,
                }
                : chart.OfBeta(target),
            null
        );
    }

    /// <summary>
    /// With the other ways to collapse that are judged alike, and the same beam without its inspections.
    /// </summary>
    private static Chart AgainstTime(Study study, StudyCase item)
    {
        Outcome lead = item.Lead;
        int firstYear = item.Definition.Built ?? 0;
        (string Label, Outcome Of)[] lines =
        [
            .. from outcome in item.Foremost
            where outcome.ProbabilityName == lead.ProbabilityName && outcome.State.TargetBeta == lead.State.TargetBeta
            where outcome == lead || outcome.Last.Pf > LeastDrawn
            orderby outcome != lead, outcome.Reserve
            select (Subject(outcome), outcome),
            .. from other in study.Cases
            where other.IgnoresInspections && other.Outcome(lead.Name) is not null
            select ($"{Subject(lead)} without the inspections", other.Outcome(lead.Name) ?? lead),
        ];
        double? allowed = lead.State.TargetBeta is { } target ? StandardNormal.Pf(target) : null;
        Series[] crossing = lead is { YearsLeft: > 0, Result.Life.Years: { } last }
            ?
            [
                new(
                    $"the target is last met {(firstYear > 0 ? "in" : "at")} {item.When(last)}",
                    6,
                    [(firstYear + last, allowed ?? 0)]
                )
                {
                    Style = SeriesStyle.Highlight,
                },
            ]
            : [];
        return new(
            "",
            lead.IsAnnual ? "The chance of failure in each year"
                : lead.IsFromToday ? "The chance of failure from today until each year"
                : "The chance of failure by each year",
            item.Definition.Built is null ? Chart.Years : Chart.Calendar,
            "Chance",
            [
                .. lines
                    .Take(Chart.MaxSeries - 2)
                    .Select((line, i) => Series.Of(line.Label, i, line.Of.JudgedCurve, firstYear)),
                .. crossing,
            ]
        )
        {
            IsLogarithmic = true,
            ShowsOdds = true,
            Level = allowed is { } pf ? (pf, $"the target, {Odds(pf)}") : null,
            Today = item.Definition.Age > 0 ? firstYear + item.Definition.Age : null,
        };
    }
}
