using System.Globalization;
using System.Text.RegularExpressions;
using MathNet.Numerics.Statistics;

namespace ServiceLife.Tables;

/// <summary>Finds the rows that sum up others. A label or a formula must say so; a row that only looks like one is asked about.</summary>
internal static partial class Totals
{
    private const string Names =
        @"(sub|grand )?totals?|sum|mean|average|avg|median|min|max|minimum|maximum|lowest|highest|sd|std|st\.? ?dev\w*|"
        + @"std\.? ?dev\w*|standard deviation|variance|mittelwert|mittel|durchschnitt|summe|gesamt|"
        + "standardabweichung|anzahl|moyenne|somme|écart.type|promedio|suma|m[eé]dia|soma|totale|somma|"
        + "gemiddelde|totaal|átlag|összesen|szórás|średnia|průměr|count|cov|characteristic|percentile|fractile|cv|"
        + @"range|no\. of \w+|number of \w+|required|specified|nominal|design|limit|target|soll\w*";

    /// <summary>A block of statistics has no more rows than this.</summary>
    private const int LongestFooter = 12;

    public static bool IsName(string cell) =>
        cell.Length is > 1 and < 25 && char.IsLetter(cell[0]) && Name().IsMatch(cell);

    /// <summary>Their lines. The rows that may be such get a doubt.</summary>
    public static HashSet<int> Find((TableRow Row, RowLook Look)[] rows, bool isSurvey)
    {
        rows = isSurvey
            ? Array.FindAll(rows, each => each.Row.Cells[0].Length > 0 || each.Look.Statistic is not null)
            : rows;

        // A table of nothing but means is a table of readings.
        bool areAllAlike = rows.Select(each => each.Look.Statistic?.ToUpperInvariant()).Distinct().Count() == 1;
        HashSet<int> totals =
        [
            .. rows.Where(each => each.Look.HasSummingFormula || (each.Look.Statistic is not null && !areAllAlike))
                .Select(each => each.Row.Place.Line),
        ];
        if (isSurvey && rows.Length > 0)
        {
            JudgeByValues(rows, totals);
        }

        return totals;
    }

    private static void JudgeByValues((TableRow Row, RowLook Look)[] rows, HashSet<int> totals)
    {
        LabelKind usual = rows.CountBy(each => each.Look.LabelKind).MaxBy(kind => kind.Value).Key;
        int lastUsual = Array.FindLastIndex(rows, each =>
            each.Look.LabelKind == usual && !totals.Contains(each.Row.Place.Line)
        );
        int lastGap = Array.FindLastIndex(rows, each => each.Look.FollowsGap);
        bool areWordsRare = 2 * rows.Count(each => HasWord(each.Look)) < rows.Length;
        (RunningStatistics block, RunningStatistics all) = (new(), new());
        foreach ((int i, (TableRow row, RowLook look)) in rows.Index())
        {
            (string cell, int line) = (row.Cells[0], row.Place.Line);
            bool Is(Func<RunningStatistics, double> statistic) =>
                new[] { block, all }.Any(above =>
                    above.Count >= 2 && above.Maximum > above.Minimum && Shows(cell, statistic(above))
                );
            bool IsMeanOrSum() => Is(above => above.Mean) || Is(above => above.Mean * above.Count);
            bool IsSpread() => Is(above => above.StandardDeviation) || Is(above => above.PopulationStandardDeviation);
            bool isOdd = usual != LabelKind.None && look.LabelKind > usual && all.Count > 1;
            bool isNearEnd = rows.Length - i <= LongestFooter || rows[i + 1].Look.FollowsGap;
            bool isApart =
                look.LabelKind != usual
                || (
                    usual is LabelKind.None or LabelKind.Words
                    && (
                        (lastGap > 0 && i >= lastGap)
                        || (i > 0 && Decimals(cell) > Decimals(rows[i - 1].Row.Cells[0]) && i == rows.Length - 1)
                    )
                );
            if (areWordsRare && HasWord(look) && (IsMeanOrSum() || IsSpread()))
            {
                totals.Add(line);
            }
            else if ((areWordsRare && HasWord(look)) || (isOdd && i > lastUsual))
            {
                row.Doubt ??= "labelled like a statistic or a requirement, or unlike the other rows";
            }
            else if (
                isNearEnd
                && (look.LabelKind != usual || usual is LabelKind.None or LabelKind.Words)
                && all.Count > 2
                && (
                    (isApart && IsMeanOrSum())
                    || (Is(above => above.Mean * above.Count) && NumberIn(cell) > 2.5 * all.Maximum)
                )
            )
            {
                row.Doubt ??= "it equals the mean or the sum of the rows above";
            }
            else if (!totals.Contains(line) && NumberIn(cell) is { } number)
            {
                block = look.FollowsGap || (i > 0 && totals.Contains(rows[i - 1].Row.Place.Line)) ? new() : block;
                block.Push(number);
                all.Push(number);
            }
        }
    }

    private static bool HasWord(RowLook look) =>
        (look.LabelKind == LabelKind.Words || look.Label.Length == 1 || look.Label.Length > 7)
        && Word().IsMatch(look.Label);

    private static double? NumberIn(string cell) =>
        double.TryParse(
            cell.Split(' ', '%')[0].Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        )
            ? number
            : null;

    private static int Decimals(string cell) =>
        cell.Split(' ', '%')[0].Split('.', ',') is [_, var decimals] ? decimals.Length : 0;

    /// <summary>To the digits that the cell has.</summary>
    private static bool Shows(string cell, double value) =>
        Math.Abs(value - NumberIn(cell) ?? double.NaN)
        <= (0.5 * Math.Pow(10, -Decimals(cell))) + (1e-9 * Math.Abs(value));

    [GeneratedRegex($"^({Names})[.:]?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Name();

    [GeneratedRegex(
        $@"\b({Names})\b|^(?-i:[nσμØ∅Σ]) ?[=:]?$|x̄",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Word();
}
