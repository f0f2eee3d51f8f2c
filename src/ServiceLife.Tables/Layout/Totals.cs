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
        rows = Array.FindAll(rows, each =>
            isSurvey
                ? each.Row.Cells[0].Length > 0 || each.Look.Statistic is not null
                : each.Look.Figures != 0 || each.Look.HasSummingFormula
        );
        LabelKind usual = rows.CountBy(each => each.Look.LabelKind).DefaultIfEmpty().MaxBy(kind => kind.Value).Key;
        int lastUsual = Array.FindLastIndex(rows, each =>
            each.Look.LabelKind == usual && !HasWord(each.Look) && each.Look.Statistic is null
        );
        int lastGap = Array.FindLastIndex(rows, each => each.Look.FollowsGap);

        // A table of nothing but means is a table of readings.
        bool areAllAlike = rows.All(each => each.Look.Statistic is { } word && word == rows[0].Look.Statistic);
        bool areWordsRare = 2 * rows.Count(each => HasWord(each.Look)) < rows.Length;
        HashSet<int> totals = [];
        (RunningStatistics block, RunningStatistics all) = (new(), new());
        foreach ((int i, (TableRow row, RowLook look)) in rows.Index())
        {
            string cell = isSurvey ? row.Cells[0] : "";
            bool Is(Func<RunningStatistics, double> statistic) =>
                new[] { block, all }.Any(above => above.Count >= 2 && Shows(cell, statistic(above)));
            bool IsSum() => Is(above => above.Mean * above.Count);
            bool IsMeanOrSum() => Is(above => above.Mean) || IsSum();
            bool IsComputed() =>
                IsMeanOrSum() || Is(above => above.StandardDeviation) || Is(above => above.PopulationStandardDeviation);
            bool isNamed = look.Statistic is not null && !areAllAlike;
            bool hasWord = isNamed || (areWordsRare && HasWord(look));
            bool followsTotal = i > 0 && totals.Contains(rows[i - 1].Row.Place.Line);
            bool isAtFoot =
                i > lastUsual
                || followsTotal
                || rows.Skip(i + 1)
                    .Take(LongestFooter)
                    .TakeWhile(next => !next.Look.FollowsGap)
                    .All(next => next.Look.Statistic is not null);
            bool isWordy = usual is LabelKind.None or LabelKind.Words;
            bool isApart =
                look.LabelKind != usual
                || (
                    isWordy
                    && (
                        (lastGap > 0 && i >= lastGap)
                        || (i > 0 && i == rows.Length - 1 && Decimals(cell) > Decimals(rows[i - 1].Row.Cells[0]))
                    )
                );
            if (
                (isNamed && (isAtFoot || Total().IsMatch(look.Label)) && (!look.HasOwnName || followsTotal))
                || (hasWord && IsComputed())
                || (look.HasSummingFormula && (hasWord || look.LabelKind != usual || usual == LabelKind.None))
            )
            {
                totals.Add(row.Place.Line);
            }
            else if (
                look.HasSummingFormula
                || (isSurvey ? hasWord : (isNamed && !look.HasOwnName) || (areWordsRare && Total().IsMatch(look.Label)))
            )
            {
                row.Doubt ??= "its label or its formula is like that of a statistic or a requirement";
            }
            else if (
                i > lastUsual
                && i > 1
                && usual != LabelKind.None
                && (isSurvey ? look.LabelKind > usual : look.LabelKind == LabelKind.None && !look.HasOwnName)
            )
            {
                row.Doubt ??= "it comes last and is labelled unlike the other rows, as a total would be";
            }
            else if (
                rows.Length - i <= LongestFooter
                && all.Count > 2
                && all.Maximum > all.Minimum
                && ((isApart && IsMeanOrSum()) || (isWordy && NumberIn(cell) > 2.5 * all.Maximum && IsSum()))
            )
            {
                row.Doubt ??= "it equals the mean or the sum of the rows above";
            }
            else if (NumberIn(cell) is { } number)
            {
                block = look.FollowsGap || followsTotal ? new() : block;
                block.Push(number);
                all.Push(number);
            }
        }

        return totals;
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

    [GeneratedRegex(
        @"\b((sub|grand)?totals?|sum|summe|gesamt)\b|^all\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Total();

    [GeneratedRegex($"^({Names})[.:]?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Name();

    [GeneratedRegex(
        $@"\b({Names})\b|^(?-i:[nσμØ∅Σ]) ?[=:]?$|x̄",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Word();
}
