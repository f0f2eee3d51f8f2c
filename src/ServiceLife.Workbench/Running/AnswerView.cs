using System.Xml.Linq;
using static ServiceLife.Reporting.Html;

namespace ServiceLife.Workbench;

/// <summary>The report's first screen, with a pinned run beside it.</summary>
internal static class AnswerView
{
    /// <summary>Of a pinned curve that has no live one to share a colour with. The lead chart uses the first three.</summary>
    private const int PinnedColour = 3;

    /// <summary>Less corrosion than this share of the surface is not worth a chart.</summary>
    private const double LeastPercent = 1;

    private const int MostRows = 1000;
    private const int MostDifferences = 6;
    private const int WarningsInView = 3;

    /// <summary>It has no facts and no warnings, as its few lives would speak in them.</summary>
    public static string Rough(Report report, Report? pinned) =>
        Written(
            Tag(
                "section",
                Attribute("id", "answer"),
                FirstScreen.Title(Headline.Of(report) with { Reservation = "" }),
                Pinned(report, pinned),
                Tag("div", Class("pictures"), Lead(report, pinned))
            )
        );

    public static string Final(Report report, Report? pinned)
    {
        XElement answer = report.Study is { } study
            ? FirstScreen.Of(report, [Lead(report, pinned), .. Condition(report)], KeyFacts.Of(study))
            : PortfolioSections
                .Of(report.Portfolio ?? throw new ArgumentException("it has no results"), report)
                .OfType<XElement>()
                .First();

        // The warnings stand right under the headline, where they need no scrolling.
        answer.Descendants("div").Where(part => part.Attribute("class")?.Value == "alarm").Remove();
        answer
            .Element("h2")
            ?.AddAfterSelf(
                Pinned(report, pinned),
                BeforeInspections(report),
                Warnings([.. report.Failures, .. report.Warnings])
            );
        return Written(answer, Cases(report));
    }

    /// <summary>The section and the elevation of one case, which is named if there are others. Empty if it is no beam.</summary>
    public static string Drawing(Scenario scenario, CaseDefinition item)
    {
        string? which =
            scenario.Source.Portfolio is not null ? "The template, which each row changes"
            : item.Swept.Count > 0 ? $"The beam of the case: {SweptValue.InWords(item.Swept)}"
            : null;
        return item is { Beam: { } beam, IsMember: false }
            ? Written(
                which is null ? null : Tag("h3", which),
                new BeamDrawing(beam.Beam, scenario.Source.Units).Draw("section")
            )
            : "";
    }

    private static XElement? Warnings(string[] all) =>
        all.Length == 0
            ? null
            : Tag(
                "div",
                Class("alarm"),
                Tag("b", "Before you rely on this"),
                List([.. all.Take(WarningsInView)], WarningsInView, ""),
                all.Length > WarningsInView
                    ? Tag(
                        "details",
                        Tag("summary", $"{all.Length - WarningsInView} more"),
                        List(all[WarningsInView..], MostRows, "the tables")
                    )
                    : null
            );

    /// <summary>Every row of an inventory, every rival choice, or the life of every case that the chart does not name.</summary>
    private static XElement? Cases(Report report) =>
        report switch
        {
            { Portfolio: { } portfolio } => Listed(
                "Ranking",
                PortfolioReport.RankingHeader(portfolio),
                [.. PortfolioReport.Ranking(portfolio)]
            ),
            { Study: { } study } when Alternative.Of(study).Length > 0 => Listed(
                "Choices side by side",
                Alternative.Header,
                [.. Alternative.Rows(study)]
            ),
            {
                Study:
                {
                    ComparesCosts: false,
                    TargetSearches: [],
                    Verdict: { ComparesLives: true, LeastSafeFirst.Length: > BarCharts.MostBars } verdict
                }
            } => Listed(
                "Cases side by side",
                ["Case", "Life"],
                [.. verdict.LeastSafeFirst.Select(each => new[] { each.Case.Label, each.Life })]
            ),
            _ => null,
        };

    private static XElement Listed(string title, string[] header, string[][] rows) =>
        Tag(
            "section",
            Attribute("id", "cases"),
            Tag("h3", title),
            Table(header, rows.Take(MostRows)),
            rows.Length > MostRows
                ? Note($"These are the first {MostRows} of {rows.Length}; the tables have all.")
                : null
        );

    /// <summary>The condition, and the damage and the spending of the case that the answer is about.</summary>
    private static IEnumerable<XElement> Condition(Report report) =>
        report
            .Charts.Where(chart =>
                chart is { FileName: "condition" or "damaged-area" or "spending", IsFlatAtZero: false }
            )
            .Where(chart =>
                chart.FileName != "condition"
                || chart.Series.Any(series => series.Points.Any(point => point.Y >= LeastPercent))
            )
            .OrderBy(chart => chart.FileName == "condition")
            .Select(InlineChart.Figure);

    private static XElement? Pinned(Report report, Report? pinned)
    {
        if (pinned is null)
        {
            return null;
        }

        static Dictionary<string, UnderstoodInput> InputsOf(Report run) =>
            run.Scenario.InputsOf(run.Study?.Verdict.Case.Id ?? 1).ToDictionary(input => input.Path);
        (Dictionary<string, UnderstoodInput> then, Dictionary<string, UnderstoodInput> now) = (
            InputsOf(pinned),
            InputsOf(report)
        );

        // A default that has moved only follows from something that was typed.
        string[] differences =
        [
            .. from path in now.Keys.Union(then.Keys)
            let both = new[] { then.GetValueOrDefault(path), now.GetValueOrDefault(path) }
            where both[0]?.Value != both[1]?.Value && both.Any(input => input is { Source: null })
            select $"{KeyLabels.Of(path)} {both[0]?.Value ?? "not given"} (now {both[1]?.Value ?? "not given"})",
        ];
        string had =
            differences.Length == 0
                ? "Its inputs were the same."
                : $"It had {string.Join("; ", differences.Take(MostDifferences))}{(differences.Length > MostDifferences ? $"; and {differences.Length - MostDifferences} more differences" : "")}.";
        return Tag("p", Class("pinned"), Tag("b", "Pinned: "), $"{$"{Headline.Of(pinned)}".TrimEnd('.')}. {had}");
    }

    private static XElement? BeforeInspections(Report report) =>
        report.Study is { HasInspectedCase: true, Cases: [{ IgnoresInspections: true } before, _] }
            ? Tag("p", Class("pinned"), Tag("b", "Without the inspections: "), LifeHeadline.OfOneCase(before))
            : null;

    private static XElement? Lead(Report report, Report? pinned)
    {
        LeadChart? lead = report.Study is { } study ? LeadChart.Of(study) : null;
        if (lead?.Lines is not { } chart)
        {
            return lead?.Bars is { } bars ? InlineBars.Figure(bars) : null;
        }

        // Curves are set beside each other only where their axes mean the same.
        IEnumerable<Series> before =
            pinned?.Study is { } other
            && LeadChart.Of(other).Lines is { } old
            && (old.Title, old.XLabel) == (chart.Title, chart.XLabel)
                ? old.Series.Where(series => series.Style == SeriesStyle.Main).Take(3)
                : [];
        IEnumerable<Series> dashed = before.Select(
            (series, i) =>
                series with
                {
                    Label = $"pinned: {series.Label}",
                    Style = SeriesStyle.Companion,
                    Colour = chart.Series.FirstOrDefault(live => live.Label == series.Label)?.Colour
                        ?? PinnedColour + i,
                    Band = [],
                }
        );
        return InlineChart.Figure(chart with { Series = [.. chart.Series, .. dashed] }, hasReadings: true);
    }

    private static string Written(params XElement?[] parts) =>
        string.Concat(parts.Select(part => part?.ToString(SaveOptions.DisableFormatting)));
}
