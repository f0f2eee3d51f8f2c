using System.Xml.Linq;
using static ServiceLife.Reporting.Html;

namespace ServiceLife.Reporting;

/// <summary>
/// What a reader sees without scrolling: the headline, one chart, a few facts, and what they rest on.
/// </summary>
internal static class FirstScreen
{
    private const int MostWarnings = 2;

    public static XElement Of(Study study, Report report)
    {
        var lead = LeadChart.Of(study);
        XElement? chart =
            lead.Lines is { } lines ? InlineChart.Figure(lines)
            : lead.Bars is { } bars ? InlineBars.Figure(bars)
            : null;
        StudyCase focus = study.Verdict.Case;
        Chart[] plan = study.ComparesCosts && lead.Bars is not null ? SpendingCharts.Of(study, focus) : [];
        XElement? beneath =
            plan.Length > 0
                ? Tag("div", Class("pair"), plan.Select(each => InlineChart.Figure(each.From(focus.Definition.Built))))
            : Tornado.Of(study) is { } tornado ? InlineBars.Figure(BarCharts.OfTornado(tornado, study))
            : null;
        return Of(report, [chart, beneath], KeyFacts.Of(study));
    }

    public static XElement Of(
        Report report,
        XElement?[] figures,
        IEnumerable<(string Question, string Answer)> facts
    ) =>
        Tag(
            "section",
            Attribute("id", "answer"),
            Title(Headline.Of(report)),
            Tag("div", Class("pictures"), figures),
            Tag("div", Class("facts"), CommonSections.Answers(facts.Select(Unbroken)), Alarm(report))
        );

    public static XElement Title(Headline headline) =>
        headline.Reservation.Length == 0
            ? Tag("h2", Class("headline"), headline.Answer)
            : Tag("h2", Class("headline"), $"{headline.Answer}. ", Tag("small", headline.Reservation));

    /// <summary>Keeps a percent sign on the line of its number.</summary>
    private static (string, string) Unbroken((string Question, string Answer) fact) =>
        (fact.Question, fact.Answer.Replace(" %", "\u00A0%", StringComparison.Ordinal));

    private static XElement? Alarm(Report report)
    {
        string[] warnings = [.. report.Failures, .. report.Warnings];
        return warnings.Length == 0
            ? null
            : Tag(
                "div",
                Class("alarm"),
                Tag("b", "Before you rely on this"),
                Tag("ul", warnings.Take(MostWarnings).Select(warning => Tag("li", PlainText.Of(warning, 400)))),
                warnings.Length > MostWarnings
                    ? Tag("a", Attribute("href", "#warnings"), $"Read all {warnings.Length} warnings")
                    : null
            );
    }
}
