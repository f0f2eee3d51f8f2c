using System.Xml.Linq;
using static ServiceLife.Reporting.Html;

namespace ServiceLife.Reporting;

/// <summary>The parts of the page that a study and a portfolio share.</summary>
internal static class CommonSections
{
    private const int MaxWarnings = 60;
    private const int MaxInputs = 2000;

    public static XElement Answers(IEnumerable<(string Question, string Answer)> answers) =>
        Tag(
            "dl",
            answers
                .GroupBy(pair => pair.Question)
                .SelectMany(group => group.Select(pair => Tag("dd", pair.Answer)).Prepend(Tag("dt", group.Key)))
        );

    public static XElement Inputs(IReadOnlyList<UnderstoodInput> inputs) =>
        Tag(
            "div",
            Class("inputs"),
            Table(
                ["Input", "Key", "Value", "From"],
                inputs
                    .Take(MaxInputs)
                    .Select(input =>
                        new object?[]
                        {
                            KeyLabels.Of(input.Path),
                            Cell(input.Path, "key"),
                            input.Value,
                            input.Value == UnderstoodInput.Unused ? ""
                            : input.Source is null ? Cell("given", "best")
                            : $"default: {input.Source}",
                        }
                    )
            ),
            inputs.Count > MaxInputs ? Note($"results.json has the other {inputs.Count - MaxInputs}.") : null
        );

    public static IEnumerable<XElement> Closing(Report report)
    {
        string[] warnings = [.. report.Failures, .. report.Warnings];
        AnalysisOptions options = report.Scenario.Cases[0].Options;
        yield return Section(
            "Models",
            Table(
                ["Subject", "Model and range"],
                ModelNotes.Of(report.Scenario.Cases).Select(row => new[] { row.Subject, row.Note })
            )
        );
        yield return Section(
            "Warnings",
            warnings.Length == 0 ? Tag("p", "There are none.") : List(warnings, MaxWarnings, "results.json")
        );
        if (report.Notes.ToArray() is { Length: > 0 } notes)
        {
            yield return Section(
                "Notes",
                Note("These say how the results were reached. They call for no action."),
                List(notes, MaxWarnings, "results.json")
            );
        }

        yield return Section(
            "Run",
            Tag(
                "p",
                $"ServiceLife {Study.ProgramVersion}; format {Scenario.Format}; method "
                    + $"{ResultTables.Word(options.Method)}; seed {options.Seed}; "
                    + $"{report.Scenario.Source.Units.Name.ToUpperInvariant()} units."
            ),
            Tag("div", Class("signatures"), Tag("p", "Prepared by, date"), Tag("p", "Checked by, date"))
        );
    }
}
