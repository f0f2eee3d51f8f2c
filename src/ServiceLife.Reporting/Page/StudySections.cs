using System.Xml.Linq;
using static ServiceLife.Reporting.Html;

namespace ServiceLife.Reporting;

/// <summary>The page of a study. Whatever the number of cases it shows a bounded selection, and says so.</summary>
internal static class StudySections
{
    private const int MaxRows = 60;
    private const int MaxStatesAcross = 3;
    private const int MaxCharts = 18;
    private const int MaxHeatMaps = 4;
    private const int MaxPanels = 40;
    private const int FigureBudget = 330;

    public static IEnumerable<XElement?> Of(Study study, Report report)
    {
        StudyCase focus = study.Verdict.Case;
        StudyCase[] panels = Selection(study, focus, Math.Clamp(FigureBudget / CasePanel.Weight(focus), 2, MaxPanels));
        return
        [
            FirstScreen.Of(study, report),
            Section(
                "In more detail",
                study.Cases.Count == 1 ? null : Note($"How long, how safe and how sure are those of {focus.Title}."),
                CommonSections.Answers(Details.Of(study))
            ),
            Section(
                study.Cases.Count == 1 ? "Results" : "Case by case",
                study.Cases.Count == 1 ? null : Picker(study, panels, focus),
                Tag("div", Class("panels"), panels.Select(item => CasePanel.Of(study, item, focus)))
            ),
            study.Cases.Count == 1 ? null : Comparison(study, report, focus),
            Alternatives(study),
            Choices(study, report, focus),
            Inspections(panels.Prepend(focus).FirstOrDefault(item => item.Result.Inspections.Count > 0)),
            Measurements(report),
            HandCheck(focus, study),
            Section(
                "Inputs",
                study.Cases.Count == 1
                    ? null
                    : Note($"Those of {focus.Title}. Each other case lists those in which it differs."),
                CommonSections.Inputs(study.Scenario.InputsOf(focus.Id))
            ),
        ];
    }

    /// <summary>The answers, the least and the most safe, and then an even spread.</summary>
    private static StudyCase[] Selection(Study study, StudyCase focus, int most)
    {
        StudyCase[] ranked =
        [
            .. study.Verdict.LeastSafeFirst.Select(each => each.Case).Concat(study.Cases).DistinctBy(item => item.Id),
        ];
        IEnumerable<StudyCase> answers = study
            .TargetSearches.Select(search => search.Chosen)
            .OfType<StudyCase>()
            .Concat(study.Costs.Rows.Where(row => row.IsOptimal == true).Select(row => study.Cases[row.Case.Id - 1]));
        IEnumerable<StudyCase> wanted =
        [
            focus,
            .. answers.Take(most / 4),
            .. ranked.Take(most / 4),
            .. SweepView.Evenly(ranked, Math.Max(2, most / 2)),
            .. SweepView.Evenly(study.Cases, most),
        ];
        return [.. wanted.DistinctBy(item => item.Id).Take(most).OrderBy(item => item.Id)];
    }

    private static string Selected(int shown, int all) =>
        $"{shown} of the {all} cases are shown: the answers, the least safe and an even spread of the rest. The "
        + $"CSV files have all.";

    private static XElement Picker(Study study, StudyCase[] panels, StudyCase focus)
    {
        IEnumerable<XElement> Options(StudyCase? chosen) =>
            panels.Select(item =>
                Tag(
                    "option",
                    Attribute("value", item.Id),
                    item.Id == chosen?.Id ? Attribute("selected", "") : null,
                    PlainText.Of(CasePanel.Title(item), 120)
                )
            );
        return Tag(
            "div",
            Class("picker"),
            Tag("label", "Show ", Tag("select", Attribute("id", "first"), Options(focus))),
            Tag(
                "label",
                "beside ",
                Tag(
                    "select",
                    Attribute("id", "second"),
                    Tag("option", Attribute("value", ""), "no other"),
                    Options(null)
                )
            ),
            panels.Length < study.Cases.Count
                ? Note(
                    $"{Selected(panels.Length, study.Cases.Count)} For the page of another, run it alone with --set."
                )
                : null
        );
    }

    private static XElement Comparison(Study study, Report report, StudyCase focus)
    {
        string[] states = [.. study.Cases.SelectMany(item => item.Outcomes).Select(outcome => outcome.Name).Distinct()];
        StudyCase[] shown = Selection(study, focus, MaxRows);
        bool hasLives = shown.Any(item => item.Outcomes.Any(outcome => outcome.Result.Life is not null));
        bool isWide = states.Length > MaxStatesAcross;
        IEnumerable<object?> Cells(Outcome? outcome) =>
            [
                .. hasLives ? [outcome?.LifeLeft] : Array.Empty<string?>(),
                Cell(outcome?.Mark + outcome?.BetaForTarget, outcome?.MeetsTarget == false ? "missed" : null),
            ];
        IEnumerable<string> Titles(string prefix) => hasLives ? [$"{prefix}life", $"{prefix}β"] : [$"{prefix}β"];
        Chart[] charts = [.. report.Charts.Where(chart => !chart.IsAboutChoice && !chart.IsEvidence)];
        return Section(
            "Cases side by side",
            Table(
                [
                    "Case",
                    .. study.Scenario.SweptPaths.Select(KeyLabels.Of),
                    .. isWide ? ["Governing", .. Titles("Its ")] : states.SelectMany(name => Titles($"{name}: ")),
                ],
                shown.Select(item =>
                    (object?[])
                        [
                            item.Id,
                            .. item.Definition.Swept.Select(value => PlainText.Of(value.Text, 120)),
                            .. isWide
                                ? [item.Governing.Name, .. Cells(item.Governing)]
                                : states.SelectMany(name => Cells(item.Outcome(name))),
                        ]
                )
            ),
            Note(
                (hasLives ? "Life is how long the target is met. " : "")
                    + "β is over the years to the horizon, or that of the worst year. "
                    + $"✗ marks a missed target, ? one that could not be judged, > a bound and ~ an imprecise "
                    + $"value. {(shown.Length < study.Cases.Count ? Selected(shown.Length, study.Cases.Count) : "")}"
            ),
            study.Scenario.Source.Design is null
                ? states.Take(MaxHeatMaps).Select(name => HeatMap.Of(study, name))
                : null,
            InlineChart.Grid(charts.Take(MaxCharts)),
            charts.Length > MaxCharts ? Note($"The charts folder has {charts.Length - MaxCharts} more.") : null
        );
    }

    private static XElement? Alternatives(Study study) =>
        Alternative.Of(study).Length == 0
            ? null
            : Section(
                "Choices side by side",
                Table(Alternative.Header, Alternative.Rows(study).Take(MaxRows)),
                Note(Alternative.Key)
            );

    private static XElement? Choices(Study study, Report report, StudyCase focus)
    {
        HashSet<int> shown = [.. Selection(study, focus, MaxRows).Select(item => item.Id)];
        CostRow[] rows = [.. study.Costs.Rows.Where(row => shown.Contains(row.Case.Id))];
        Chart[] charts = [.. report.Charts.Where(chart => chart.IsAboutChoice).Take(MaxCharts)];
        var money = Money.For(study.Costs.Rows);
        return rows.Length == 0 && charts.Length == 0
            ? null
            : Section(
                rows.Length > 0 ? "Cost" : "Search",
                rows.Length == 0
                    ? null
                    : Table(
                        ["Case", "Name", "Construction", "Upkeep", "Expected damage", "Total", "Pf", ""],
                        rows.Select(row =>
                            new object?[]
                            {
                                row.Case.Id,
                                study.Cases[row.Case.Id - 1].Label,
                                money.Number(row.Costs.Construction),
                                money.Number(row.Upkeep),
                                Sentences.AtMost(row.Estimate) + money.Number(row.Risk),
                                Cell(
                                    Sentences.AtMost(row.Estimate) + money.Number(row.Total),
                                    row.IsOptimal == true ? "best" : null
                                ),
                                Tag("td", Outcome.Probability(row.Estimate)),
                                row.MeetsFloors == false
                                    ? Cell("✗ below the least β", "missed")
                                    : Cell(
                                        row is { IsOptimal: true, Costs.DesignPaths.Count: > 0 } ? "least cost" : "",
                                        "best"
                                    ),
                            }
                        )
                    ),
                rows.Length == 0
                    ? null
                    : Note(
                        $"Present values{(money.Currency is "" ? "" : $", in {money.Currency}")}. "
                            + (rows.Length < study.Costs.Rows.Count ? Selected(rows.Length, study.Cases.Count) : "")
                    ),
                InlineChart.Grid(charts)
            );
    }

    private static XElement? Measurements(Report report) =>
        report.Charts.Where(chart => chart.IsEvidence).Take(MaxCharts).ToArray() is { Length: > 0 } charts
            ? Section("Measurements against the model", InlineChart.Grid(charts))
            : null;

    private static XElement? Inspections(StudyCase? item) =>
        item is null
            ? null
            : Section(
                "Inspections",
                Table(
                    ["Inspection", "When", "Quantity", "Places", "Measured", "Model before", "Model after"],
                    item.Result.Inspections.Select(row =>
                        new object?[]
                        {
                            row.Name,
                            item.When(row.Age),
                            $"{row.Quantity} ({row.Unit})",
                            row.Places,
                            row.Measured,
                            row.Before,
                            row.After,
                        }
                    )
                ),
                Note($"Mean ± standard deviation at one place, in case {item.Id}.")
            );

    private static XElement? HandCheck(StudyCase item, Study study) =>
        item.Result.Failure is not null
        || HandFigures.Of(item.Definition, study.Scenario.Source.Units) is not [_, ..] rows
            ? null
            : Section(
                "Figures to check by hand",
                Note(
                    $"{(study.Cases.Count > 1 ? $"Case {item.Id}, at" : "At")} midspan unless said, with every "
                        + $"input at its mean, before any inspection."
                ),
                Table(["Figure", "Value", "Unit"], rows)
            );
}
