using System.Globalization;
using System.Text.RegularExpressions;
using MathNet.Numerics.Statistics;

namespace ServiceLife.Scenarios;

/// <summary>
/// Finds the rows that sum up others. Any two of three signs do: a label that says so, a place or label that sets the
/// row
/// apart, and a value that is a statistic of the rows above. A formula over its own column, or a plain "Total", is
/// enough alone.
/// </summary>
internal sealed partial class SummaryRows
{
    private const int LeastSummed = 3;

    /// <summary>A block of statistics has no more rows than this.</summary>
    private const int LongestBlock = 12;

    private const string Statistics =
        @"(sub|grand )?totals?|sum|mean|average|avg|median|min|max|minimum|maximum|sd|std|st\.? ?dev\w*|"
        + @"std\.? ?dev\w*|standard deviation|variance|mittelwert|mittel|durchschnitt|summe|gesamt|"
        + "standardabweichung|anzahl|moyenne|somme|écart.type|promedio|suma|m[eé]dia|soma|totale|somma|"
        + "gemiddelde|totaal|átlag|összesen|szórás|średnia|průměr|count|cov|characteristic|percentile|fractile|cv";

    private const string Words =
        $@"{Statistics}|range|no\. of \w+|number of \w+|required|specified|nominal|design|limit|target|soll\w*";

    private readonly List<TableRow> rows;

    // Of each number column: since the last summary or gap, and over all the rows so far.
    private readonly RunningStatistics[] ofBlock;
    private readonly RunningStatistics[] ofAll;
    private readonly string? usualShape;

    private SummaryRows(List<TableRow> rows)
    {
        this.rows = rows;
        (ofBlock, ofAll) = (
            [.. rows[0].Cells.Select(_ => new RunningStatistics())],
            [.. rows[0].Cells.Select(_ => new RunningStatistics())]
        );
        KeyValuePair<string, int> commonest = rows.Take(1000)
            .CountBy(row => Shape(row.Label))
            .MaxBy(shape => shape.Value);
        usualShape =
            commonest.Value >= LeastSummed && 2 * commonest.Value > Math.Min(1000, rows.Count) ? commonest.Key : null;
    }

    /// <summary>By row: whether it is one, and whether it has a name among places that are numbered.</summary>
    public static (bool[] SumUp, bool[] AreOdd) Find(List<TableRow> rows) =>
        rows.Count == 0 ? ([], []) : new SummaryRows(rows).Find();

    public static bool IsStatisticName(string cell) =>
        cell.Length is > 1 and < 25 && char.IsLetter(cell[^2]) && StatisticName().IsMatch(cell);

    [GeneratedRegex($"^({Statistics})[.:]?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StatisticName();

    /// <summary>P12 and P7 have one shape, and "Lowest" another.</summary>
    private static string Shape(string label) =>
        label.Length == 0 ? ""
        : !label.Any(char.IsLetter) ? "number"
        : (label.Any(char.IsDigit) && !Fractile().IsMatch(label)) || label.Length < 3 ? "code"
        : "words";

    private static double? NumberIn(string cell) =>
        double.TryParse(
            Digits(cell).Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        )
            ? number
            : null;

    private static string Digits(string cell) =>
        cell.Split(' ') is [var digits, [not (>= '0' and <= '9'), ..]] ? digits : cell.TrimEnd('%');

    private static int Decimals(string cell) =>
        Digits(cell).Contains('E', StringComparison.OrdinalIgnoreCase) ? 20
        : cell.IndexOfAny(['.', ',']) is >= 0 and var mark ? Digits(cell).Length - mark - 1
        : 0;

    [GeneratedRegex($"^({Words})[.:]?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PlainLabel();

    [GeneratedRegex($@"\b({Words})\b|^[nσμØ∅Σ] ?[=:]?$|x̄", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LabelWithWord();

    [GeneratedRegex("[0-9] ?%|[0-9]th ")]
    private static partial Regex Fractile();

    /// <summary>These also name places, such as that of the largest shear.</summary>
    [GeneratedRegex(@"^(min|max)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Extreme();

    private (bool[] SumUp, bool[] AreOdd) Find()
    {
        (bool[] sumsUp, bool[] areOdd) = (new bool[rows.Count], new bool[rows.Count]);
        int lastGap = rows.FindLastIndex(row => row.FollowsGap);
        // A table of nothing but means is a table of readings.
        bool hasPlainRows = rows.Exists(row => !row.NamesStatistic);
        bool hasFooter = lastGap >= LeastSummed && rows.Count - lastGap <= LongestBlock;
        for (int i = 0; i < rows.Count; i++)
        {
            TableRow row = rows[i];
            bool isOdd = usualShape is not null && Shape(row.Label) != usualShape;
            bool isLikeTheData = usualShape is "code" or "number" && !isOdd;
            bool followsSummary = i > 0 && sumsUp[i - 1];
            bool isApart = isOdd || (!isLikeTheData && ((hasFooter && i >= lastGap) || followsSummary));
            bool hasWord = !isLikeTheData && LabelWithWord().IsMatch(row.Label);
            bool isLast = i == rows.Count - 1 || rows[i + 1].FollowsGap;
            bool isNearAnEnd = isLast || followsSummary || rows.Count - i <= LongestBlock;

            // A reading with an odd name equals the rounded mean too often for that to tell.
            bool hasFinerDigits =
                i > 0
                && row.Cells.Zip(rows[i - 1].Cells)
                    .Any(pair => NumberIn(pair.First) is not null && Decimals(pair.First) > Decimals(pair.Second));
            bool onlyOddName =
                row.Label.Length > 0 && !followsSummary && !(hasFooter && i >= lastGap) && !hasFinerDigits;
            sumsUp[i] =
                row.HasSummingFormula
                || (row.NamesStatistic && hasPlainRows)
                || PlainLabel().IsMatch(row.Label)
                || (hasWord && isApart && (followsSummary || !Extreme().IsMatch(row.Label)))
                || (hasWord && IsStatistic(row, isLabelled: true))
                || (isApart && isNearAnEnd && !onlyOddName && IsStatistic(row, isLabelled: followsSummary))
                || (isLast && !isLikeTheData && row.Cells.Index().Any(cell => IsSum(cell.Item, cell.Index)));
            areOdd[i] = isOdd && usualShape is "code" or "number" && Shape(row.Label) == "words";
            Count(row, sumsUp[i], followsSummary);
        }

        return (sumsUp, areOdd);
    }

    private void Count(TableRow row, bool isSummary, bool followsSummary)
    {
        for (int column = 0; column < ofAll.Length && !isSummary; column++)
        {
            ofBlock[column] = followsSummary || row.FollowsGap ? new() : ofBlock[column];
            if (NumberIn(row.Cells[column]) is { } number)
            {
                ofBlock[column].Push(number);
                ofAll[column].Push(number);
            }
        }
    }

    /// <summary>
    /// A reading may equal the least or the largest of the others by chance, so those count only beside a label.
    /// </summary>
    private bool IsStatistic(TableRow row, bool isLabelled) =>
        row.Cells.Any(cell => NumberIn(cell) is not null)
        && row.Cells.Index()
            .Where(cell => NumberIn(cell.Item) is not null)
            .All(cell => Matches(cell.Item, cell.Index, above => above.Minimum == above.Maximum && !isLabelled
                        ? [above.Mean * above.Count]
                    : isLabelled
                        ?
                        [
                            above.Mean * above.Count,
                            above.Mean,
                            above.StandardDeviation,
                            above.PopulationStandardDeviation,
                            above.Count,
                            above.Minimum,
                            above.Maximum,
                        ]
                    :
                    [
                        above.Mean * above.Count,
                        above.Mean,
                        above.StandardDeviation,
                        above.PopulationStandardDeviation,
                    ]));

    private bool IsSum(string cell, int column) =>
        Matches(cell, column, above =>
            above.Minimum > 0
            && above.Count > LeastSummed
            && above.Mean * above.Count > 3 * above.Maximum
            && above.Maximum > above.Minimum
                ? [above.Mean * above.Count]
                : []
        );

    /// <summary>To the digits that the cell shows.</summary>
    private bool Matches(string cell, int column, Func<RunningStatistics, double[]> statistics) =>
        NumberIn(cell) is { } number
        && new[] { ofBlock[column], ofAll[column] }
            .Where(above => above.Count >= LeastSummed)
            .SelectMany(statistics)
            .Any(value =>
                Math.Abs(value - number) <= (0.5 * Math.Pow(10, -Decimals(cell))) + (1e-9 * Math.Abs(number))
            );
}
