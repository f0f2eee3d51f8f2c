using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace ServiceLife.Scenarios;

/// <summary>What the look of a cell says about its meaning.</summary>
internal readonly record struct CellStyle(string? Format, bool IsStruck);

/// <summary>Turns the cells of a worksheet into the text that someone would type for them.</summary>
/// <param name="xml">The worksheet.</param>
/// <param name="sharedTexts">The workbook's.</param>
/// <param name="styles">The workbook's.</param>
/// <param name="countsFrom1904">Whether its dates do.</param>
internal sealed partial class WorkbookCells(
    XmlReader xml,
    Lazy<string[]> sharedTexts,
    CellStyle[] styles,
    bool countsFrom1904
)
{
    private const int DaysFrom1900To1904 = 1462;

    private static readonly ConcurrentDictionary<string, string> UnitsOfFormats = new();

    private readonly List<SheetCell> filled = [];

    /// <summary>
    /// A workbook holds 5 % as 0.05, unless its format only quotes the sign, and a date as a count of days.
    /// </summary>
    public static string Text(object? value, string? format, bool countsFrom1904 = false)
    {
        string codes = format is null or "General" ? "" : Literals().Replace(format, "");
        return value switch
        {
            double share when codes.Contains('%', StringComparison.Ordinal) => FormattableString.Invariant(
                $"{100 * share:G14}%"
            ),
            double days and > 0 and < 2e6 when DateCodes().IsMatch(codes) => Text(
                DateTime.FromOADate(days + (countsFrom1904 && days >= 1 ? DaysFrom1900To1904 : 0)),
                null
            ),
            double number when UnitIn(format) is { Length: > 0 } unit => FormattableString.Invariant(
                $"{number} {unit}"
            ),
            DateTime time => time.AddMilliseconds(500)
                .ToString(time.Year < 1900 ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            _ => TextFile.Plain(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "").Trim(),
        };
    }

    /// <summary>The filled cells of the row at which the reader stands.</summary>
    public SheetCell[] OfRow()
    {
        filled.Clear();
        (int depth, int column) = (xml.Depth, -1);
        bool hasCells = !xml.IsEmptyElement;
        while (hasCells && xml.Read() && xml.Depth > depth)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is { } name ? ColumnOf(name) : column + 1;
                if (!xml.IsEmptyElement && Cell(column) is { Text.Length: > 0 } cell)
                {
                    filled.Add(cell);
                }
            }
        }

        return [.. filled];
    }

    private static int ColumnOf(string name) =>
        name.TakeWhile(char.IsAsciiLetter)
            .Aggregate(0, (column, letter) => (26 * column) + char.ToUpperInvariant(letter) - 'A' + 1) - 1;

    [GeneratedRegex(
        @"""[^""]*""|\\.|\[[^\]]*\]|[_*].|General",
        RegexOptions.NonBacktracking | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Literals();

    [GeneratedRegex(@"""(?<text>[^""]*)""|\\(?<text>.)")]
    private static partial Regex LiteralText();

    [GeneratedRegex("[dmyhsDMYHS]")]
    private static partial Regex DateCodes();

    [GeneratedRegex(
        @"\b(SUM|AVERAGE|STDEV|VAR|MIN|MAX|COUNT|MEDIAN|SUBTOTAL|AGGREGATE|PERCENTILE|QUARTILE|GEOMEAN)[A-Z.]*\(([0-9]+,)*\$?(?<column>[A-Z]+)\$?[0-9]+:\$?\k<column>\$?[0-9]+"
    )]
    private static partial Regex OverOneColumn();

    private SheetCell Cell(int column)
    {
        (string? type, string? style, int depth) = (xml.GetAttribute("t"), xml.GetAttribute("s"), xml.Depth);
        (string? value, string? formula) = (null, null);
        xml.Read();
        while (xml.Depth > depth)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "v":
                    value = xml.ReadElementContentAsString();
                    break;
                case "f":
                    formula = xml.ReadElementContentAsString();
                    break;
                case "is":
                    value = Workbook.RichText(xml);
                    xml.Read();
                    break;
                default:
                    xml.Skip();
                    break;
            }
        }

        bool sumsUp =
            formula is not null
            && OverOneColumn().Matches(formula).Any(match => ColumnOf(match.Groups["column"].Value) == column);
        if (type == "e")
        {
            return new(column, value ?? "#N/A") { Fault = $"the cell holds the error {value}", SumsUp = sumsUp };
        }

        CellStyle look = int.TryParse(style, out int index) ? styles.ElementAtOrDefault(index) : default;
        return formula is not null && (value is null || (value.Length == 0 && type != "str"))
            ? new(column, $"={formula}")
            {
                Fault = $"the formula ={formula} has no stored value; open the workbook and save it",
                SumsUp = sumsUp,
            }
            : new(column, Text(Typed(type, value), look.Format, countsFrom1904))
            {
                SumsUp = sumsUp,
                IsStruck = look.IsStruck,
            };
    }

    private object? Typed(string? type, string? value) =>
        type switch
        {
            _ when string.IsNullOrEmpty(value) => null,
            "s" => sharedTexts.Value[int.Parse(value, CultureInfo.InvariantCulture)],
            "b" => value == "1",
            null or "n" => double.Parse(value, CultureInfo.InvariantCulture),
            _ => value,
        };

    /// <summary>A unit that only the cell's format shows; empty if there is none.</summary>
    private static string UnitIn(string? format)
    {
        if (format is null || !format.AsSpan().ContainsAny('"', '\\'))
        {
            return "";
        }

        return UnitsOfFormats.GetOrAdd(format, static code =>
        {
            IEnumerable<string> literals = LiteralText()
                .Matches(code.Split(';')[0])
                .Select(match => match.Groups["text"].Value);
            string shown = string.Concat(literals).Trim().Replace('²', '2').Replace('³', '3');
            bool isUnknownUnit = shown.Contains('/', StringComparison.Ordinal) && UnitWords.Resembles(shown);
            return UnitWords.SymbolOf(shown) switch
            {
                "fraction" or "%" => "",
                { } symbol => symbol,
                null => isUnknownUnit ? shown : "",
            };
        });
    }
}
