using System.Text.RegularExpressions;

namespace ServiceLife.Tables;

/// <summary>The ways in which tables spell their units.</summary>
internal static partial class UnitWords
{
    /// <summary>A content by the mass of the binder, said so.</summary>
    public const string OfBinder = "% of binder";

    public const string OfConcrete = "% of concrete";

    /// <summary>A header that names both.</summary>
    public const string OfEither = "% of binder or concrete";

    private static readonly (string Symbol, string Pattern)[] Spellings =
    [
        ("mm", "mm|millimet(re|er|ro)[sn]?|мм"),
        ("cm", "cm|[cz]entimet(re|er|ro)[sn]?|см"),
        ("m", "m|met(re|er|ro)[sn]?|м"),
        ("in", @"in\.?|ins|inch|inches|zoll|""|′′"),
        ("ft", @"ft\.?|feet|foot|lf|'|′"),
        ("mm2", "mm2|sqmm"),
        ("cm2", "cm2"),
        ("m2", "m2"),
        ("in2", "in2|sqin"),
        ("ft2", "ft2|sqft"),
        ("MPa", "mpa|megapascals?|n/?mm-?2|mn/m2|мпа"),
        ("GPa", "gpa|kn/mm2"),
        ("kPa", "kpa|kn/m2"),
        ("kN/cm2", "kn/cm2"),
        ("psi", "psi|lbf?/in2"),
        ("ksi", "ksi|kips?/in2"),
        ("kN", "kn|kilonewtons?"),
        ("kip", "kips?"),
        ("lb", "lbs?|lbf"),
        ("kN/m", "kn/m"),
        ("kip/ft", "kips?/ft|k/ft|klf"),
        ("lb/ft", "lbf?/ft|plf"),
        ("kg/m3", "kg/m3"),
        ("lb/yd3", "lbs?/(yd3|cy)|pcy"),
        ("ppm", "ppm|mg/kg"),
        ("g/kg", "g/kg|‰"),
        ("kgf/cm2", "(kgf?|kp)/cm2"),
        ("fraction", "fraction|-|–"),
        ("mm/h", "mm/?(h|hr|hour)(-1)?"),
        ("in/h", "(in|inch|inches)/(h|hr|hour)"),
        ("mm/d", "mm/(d|day|tag)"),
        ("in/d", "(in|inch|inches)/(d|day)"),
        ("mV", "mv|millivolts?"),
        ("uA/cm2", "[uμ]a/cm2"),
        ("um/yr", "[uμ]m/(a|y|yr|year)"),
        ("degC", "([°º]|deg(rees)?)c|celsius"),
        ("degF", "([°º]|deg(rees)?)f|fahrenheit"),
        ("%", "((m|ma|mass|masse|gew|wt|weight)[.-]*)?(%|pct|percent|prozent)((by|of)?(mass|weight|wt\\.?|w/w|m/m))?"),
    ];

    private static readonly Regex AnySpelling = new(
        $"^(?:{string.Join('|', Spellings.Select((unit, i) => $"(?<u{i}>{unit.Pattern})"))})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    );

    /// <summary>The symbol of a text that is nothing but a unit; null for any other.</summary>
    public static string? SymbolOf(string text)
    {
        string plain = Separators().Replace(Per().Replace(text.Trim(), "/"), "");
        Match match = AnySpelling.Match(plain);
        return !match.Success
            ? null
            : Spellings[Enumerable.Range(0, Spellings.Length).First(i => match.Groups[$"u{i}"].Success)].Symbol;
    }

    /// <summary>What a header says that a percentage is of; null if it does not say.</summary>
    public static string? Basis(string header) =>
        Binder().IsMatch(header) && Concrete().IsMatch(header) ? OfEither
        : Binder().IsMatch(header) ? OfBinder
        : Concrete().IsMatch(header) ? OfConcrete
        : null;

    /// <summary>What one unit of a column is in the unit of another; null if they differ and cannot be converted.</summary>
    public static double? Ratio(ColumnHeader above, ColumnHeader below)
    {
        // Moments have many spellings, and no key takes one. They are only told apart.
        static string MomentOf(ColumnHeader column) =>
            string.Concat(Moment().Match(column.Text).Value.Where(char.IsLetter)).ToUpperInvariant();
        return MomentOf(above) != MomentOf(below) ? null
            : above.Unit == below.Unit || MomentOf(above).Length > 0 ? 1
            : above.Unit.Length == 0 || below.Unit.Length == 0 ? null
            : new[] { Unit.Kilonewton, Unit.Megapascal, Unit.Millimetre, Unit.KilonewtonPerMetre }
                .Select(unit => unit.Convert(1, above.Unit, true) / unit.Convert(1, below.Unit, true))
                .FirstOrDefault(ratio => ratio is not null);
    }

    /// <summary>Whether a text that is no known unit still looks like one, and so must not pass for a remark.</summary>
    public static bool Resembles(string text) => UnitLike().IsMatch(text.Trim());

    [GeneratedRegex(
        @"(?<!\p{L})(([kM]?N|kips?|k|lbf?|t)[ .·*_-]?(mm|m|ft|in)|(ft|in)[ .·*_-]?(kips?|lbf?))(?![\p{L}0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Moment();

    [GeneratedRegex(@"[ _]per[ _]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Per();

    [GeneratedRegex(@"[\s^]")]
    private static partial Regex Separators();

    [GeneratedRegex(
        @"binder|zement|(?<!\p{L}(?<!of))([cs]ement|ciment|liant)|\bcem\b|bindemittel|bwo[cb]|%\s*/\s*z\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Binder();

    [GeneratedRegex(
        @"concrete|(\bof|\bby|\bwt\.?|%) ?conc\b|sample|b[eé]ton|probe|einwaage|hormig|calcestr|betão|dust|dry|bwoc",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Concrete();

    [GeneratedRegex(
        @"[%‰°]|^\p{L}{1,3}[0-9]?/\p{L}{1,4}\^?[0-9]?$|^(dm|[uμ]m|km|yd|mils?|pa|bar|kgf?|kp|mn|knm|t|k|f|c|v|n|h|d|yr)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UnitLike();
}
