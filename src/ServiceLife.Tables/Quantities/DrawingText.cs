using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLife.Tables;

/// <summary>Respells bar sizes and spacings, as drawings give them, as ordinary quantities.</summary>
internal static partial class DrawingText
{
    /// <summary>The one number that is a size both in inches (32.3 mm) and in soft metric (9.5 mm).</summary>
    private const string Ambiguous = "10";

    /// <summary>Nominal diameters in inches (ASTM A615), by the bar's number and by its soft metric number.</summary>
    private static readonly (int Number, int? Metric, double Inches)[] Numbered =
    [
        (3, null, 0.375),
        (4, 13, 0.5),
        (5, 16, 0.625),
        (6, 19, 0.75),
        (7, 22, 0.875),
        (8, 25, 1),
        (9, 29, 1.128),
        (10, 32, 1.27),
        (11, 36, 1.41),
        (14, 43, 1.693),
        (18, 57, 2.257),
    ];

    /// <summary>Nominal diameters in mm (CSA G30.18).</summary>
    private static readonly Dictionary<string, double> Canadian = new()
    {
        ["10M"] = 11.3,
        ["15M"] = 16.0,
        ["20M"] = 19.5,
        ["25M"] = 25.2,
        ["30M"] = 29.9,
        ["35M"] = 35.7,
        ["45M"] = 43.7,
        ["55M"] = 56.4,
    };

    /// <summary>Any other text stays as it is.</summary>
    public static string BarSize(string text)
    {
        if (Canadian.TryGetValue(text, out double diameter))
        {
            return FormattableString.Invariant($"{diameter} mm");
        }

        if (BarNumber().Match(text) is { Success: true } match)
        {
            int number = int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
            double inches = Array.Find(Numbered, bar => bar.Number == number || bar.Metric == number).Inches;
            return inches > 0 ? FormattableString.Invariant($"{inches} in") : text;
        }

        return DiameterMark().Replace(text, "");
    }

    /// <summary>Whether only the grade can tell which size is meant.</summary>
    public static bool IsAmbiguous(string text) => BarNumber().Match(text).Groups[1].Value == Ambiguous;

    public static string Spacing(string text) => SpacingMark().Replace(text, "");

    /// <summary>
    /// To YAML, the # of 'diameter: #8' starts a comment. This quotes such sizes, unless the value follows on the lines
    /// below, which shows that it is a comment.
    /// </summary>
    public static string WithBarNumbersQuoted(string yaml) =>
        UnquotedBarNumbers()
            .Replace(yaml, match => HasValueBelow(yaml, match) ? match.Value : Hash().Replace(match.Value, "\"$0\""));

    private static bool HasValueBelow(string yaml, Match match)
    {
        int lineStart = yaml.LastIndexOf('\n', match.Index) + 1;
        string before = yaml[lineStart..match.Index];
        string? next = yaml[match.Index..]
            .Split('\n')
            .Skip(1)
            .FirstOrDefault(line => line.Trim() is not ("" or ['#', ..]));
        bool startsItsLine = before.Trim() is "" or "-";
        return startsItsLine && next is not null && next.Length - next.TrimStart().Length > before.Length;
    }

    [GeneratedRegex(@"^(?:#|No\.?) ?([0-9]{1,2})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BarNumber();

    // D is left out: D19 is a diameter in Japan, and an area in the United States.
    [GeneratedRegex(@"^[Øø⌀∅ΦφϕTHYBRN] ?(?=[0-9])|(?<=[0-9m]) ?([Øø⌀∅Φφϕ]|dia\.?)$")]
    private static partial Regex DiameterMark();

    [GeneratedRegex(
        @"^@ ?| ?(c/c|o\.?c\.?|crs|ctrs|centres|centers)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SpacingMark();

    [GeneratedRegex(
        @"(?<![\w.])[\w.]*diameter: +(#[0-9]{1,2}(?= *([,}#]|\r?$))|\[ *#[0-9]{1,2}( *, *#[0-9]{1,2})* *\])",
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.CultureInvariant
    )]
    private static partial Regex UnquotedBarNumbers();

    [GeneratedRegex("#[0-9]+")]
    private static partial Regex Hash();
}
