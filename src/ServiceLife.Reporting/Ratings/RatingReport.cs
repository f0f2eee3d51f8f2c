using System.Xml.Linq;
using static ServiceLife.Reporting.Html;

namespace ServiceLife.Reporting;

/// <summary>A girder's rating as a table, a sentence, charts and a part of the page.</summary>
internal static class RatingReport
{
    /// <summary>
    /// Only a study with a rating has this file, so that one of a user's own under its name is left alone.
    /// </summary>
    public static IEnumerable<ResultTable> Tables(Study study) =>
        study.Cases.All(item => item.Definition.Rating is null)
            ? []
            :
            [
                ResultTable.Of(
                    "rating",
                    study.Cases.SelectMany(item =>
                        item.Result.Ratings.Select(row => (item.Id, item.Definition.Built, Of: row))
                    ),
                    ("case", row => row.Id),
                    ("time_years", row => row.Of.Year),
                    ("position", row => row.Of.Position),
                    ("limit_state", row => row.Of.LimitState),
                    ("level", row => row.Of.Level),
                    ("unit", row => row.Of.Unit),
                    ("dead", row => row.Of.Dead),
                    ("live", row => row.Of.Live),
                    ("resistance", row => row.Of.Resistance),
                    ("rating_factor", row => row.Of.Factor),
                    ("factored_resistance", row => row.Of.FactoredResistance),
                    ("utilisation", row => row.Of.Utilisation),
                    ("sense", row => SenseOf(row.Of)),
                    ("governs", row => row.Of.Governs),
                    ("posting_load", row => row.Of.Posting),
                    ("posting_unit", row => row.Of.Posting is null ? null : study.Scenario.Source.Units["t"].Symbol),
                    ("calendar_year", row => row.Built + row.Of.Year)
                ),
            ];

    /// <summary>Null if the case has no rating.</summary>
    public static string? Sentence(StudyCase item, UnitSystem units)
    {
        if (item.Result.Ratings.Count == 0)
        {
            return null;
        }

        string level = item.Result.Ratings[0].Level;
        string Of(int year) =>
            IsEurocode(item)
                ? item
                    .Result.Ratings.Where(row => row.Year == year)
                    .MaxBy(row => row.Utilisation ?? (row.Factor is null ? 0 : double.MaxValue))
                    is { } most
                    ? $"{(most.Utilisation is { } used ? $"{Math.Ceiling(100 * used):0} %" : "without limit")} "
                        + $"{When(item, year)} ({Where(most, units)})"
                    : ""
                : Least(item, year, level) is { } least
                    ? $"{Factor(least)} {When(item, year)} ({Where(least, units)})"
                    : "";

        string values = PlainWords.Listed(Years(item).Select(Of));
        IEnumerable<string> postings =
            from row in Levels(item).Select(each => Least(item, LoadRating.Today(item.Definition), each))
            where row?.Posting is not null
            select $"{Posting(row, units)} for the {row.Level}";
        return (
                IsEurocode(item)
                    ? $"The utilisation under {level} is {values}."
                    : $"The {level} rating factor is {values}."
            ) + (PlainWords.Listed(postings) is { Length: > 0 } posted ? $" It needs posting: {posted}." : "");
    }

    /// <summary>For the design load: along the span in some years, and the least of each year.</summary>
    public static IEnumerable<Chart> Charts(StudyCase item, UnitSystem units)
    {
        RatingRow[] rows =
        [
            .. item.Result.Ratings.Where(row => row.Level == item.Result.Ratings[0].Level && row.Factor is not null),
        ];
        if (rows.Length == 0)
        {
            yield break;
        }

        string label = $"Rating factor, {rows[0].Level}";
        Chart Framed(string file, string title, string axis, IEnumerable<Series> lines) =>
            new(file, title, axis, label, [.. lines])
            {
                Level = (1, "the code's limit"),
                Clip = (
                    Math.Min(0, rows.Min(row => row.Factor ?? 0)),
                    3 * Math.Max(1, rows.Where(row => row.Governs).Max(row => row.Factor ?? 0))
                ),
            };

        string[] limitStates = [.. rows.Select(row => row.LimitState).Distinct()];
        foreach (string state in limitStates.Where(state => state != RatingRow.Anchorage))
        {
            yield return Framed(
                Chart.Slug($"rating {state}"),
                $"Safety along the span: {InWords(state)}",
                $"From the left end ({units["m"].Symbol})",
                Years(item)
                    .Select(
                        (year, i) =>
                            new Series(
                                When(item, year),
                                i,
                                [
                                    .. rows.Where(row => row.Year == year && row.LimitState == state)
                                        .Select(row => (row.Position, row.Factor ?? 0)),
                                ]
                            )
                    )
            );
        }

        yield return Framed(
                "rating-in-time",
                "Least rating factor, with the expected loss of steel",
                Chart.Years,
                limitStates.Select(
                    (state, i) =>
                        new Series(
                            InWords(state),
                            i,
                            [
                                .. rows.Where(row => row.Governs && row.LimitState == state)
                                    .Select(row => ((double)row.Year, row.Factor ?? 0)),
                            ]
                        )
                )
            )
            .From(item.Definition.Built);
    }

    /// <summary>Null if the case has no rating.</summary>
    public static XElement? Part(StudyCase item, UnitSystem units)
    {
        XElement Entry(RatingRow? row) =>
            Cell(
                row is null
                    ? ""
                    : $"{(row.Factor < 1 ? "✗ " : "")}{Factor(row)}, "
                        + $"{Where(row, units)}{(row.Posting is null ? "" : $"; post {Posting(row, units)}")}",
                row?.Factor < 1 ? "missed" : null
            );

        return item.Result.Ratings.Count == 0
            ? null
            : Tag(
                "div",
                Tag("h3", "Rating"),
                Table(
                    ["Least factor", .. Years(item).Select(year => When(item, year))],
                    Levels(item)
                        .Select(level =>
                            (object?[])[level, .. Years(item).Select(year => Entry(Least(item, year, level)))]
                        )
                ),
                InlineChart.Grid(Charts(item, units)),
                Note(
                    "A factor is how many times the load the code allows. It counts the mean loss of steel, "
                        + "while β counts the chance of a far larger one. Permit loads are not rated."
                )
            );
    }

    private static bool IsEurocode(StudyCase item) => item.Definition.Rating?.Code is Concrete.Eurocode2;

    /// <summary>As built, today and the last. A new girder's first year is left out if it rates as built.</summary>
    private static IEnumerable<int> Years(StudyCase item)
    {
        int today = LoadRating.Today(item.Definition);
        IEnumerable<string> Factors(int year) =>
            Levels(item).Select(level => Least(item, year, level)).OfType<RatingRow>().Select(Factor);
        bool isAsBuilt = item.Definition.Age == 0 && Factors(0).SequenceEqual(Factors(today));
        return new[] { 0, isAsBuilt ? 0 : today, item.Result.Ratings[^1].Year }.Distinct();
    }

    private static IEnumerable<string> Levels(StudyCase item) =>
        item.Result.Ratings.Select(row => row.Level).Distinct();

    private static RatingRow? Least(StudyCase item, int year, string level) =>
        item
            .Result.Ratings.Where(row => row.Governs && row.Year == year && row.Level == level)
            .MinBy(row => row.Factor);

    /// <summary>Rounded down, so that a miss never reads as 1.00.</summary>
    private static string Factor(RatingRow row) => $"{Math.Floor(100 * (row.Factor ?? 0)) / 100:0.00}";

    private static string Posting(RatingRow row, UnitSystem units) =>
        $"{Math.Floor(row.Posting ?? 0):0} {units["t"].Symbol}";

    private static string When(StudyCase item, int year) =>
        year == 0 ? "as built" : $"{(item.Definition.Built is null ? "at" : "in")} {item.When(year)}";

    private static string Where(RatingRow row, UnitSystem units) =>
        $"{InWords(row.LimitState)} at {row.Position:0.#} {units["m"].Symbol}";

    private static string InWords(string limitState) =>
        limitState switch
        {
            RatingRow.Flexure => "bending",
            RatingRow.Joint => "interface shear",
            RatingRow.Service => "tension in service",
            _ => limitState,
        };

    private static string SenseOf(RatingRow row) =>
        row.LimitState is RatingRow.Flexure or RatingRow.Service ? (row.Sign > 0 ? "sagging" : "hogging")
        : row.Sign > 0 ? "positive"
        : "negative";
}
