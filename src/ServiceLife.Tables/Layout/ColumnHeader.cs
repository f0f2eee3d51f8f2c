using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace ServiceLife.Tables;

/// <summary>A column's header, parted into its name, its unit and any remark in brackets.</summary>
internal sealed partial class ColumnHeader
{
    /// <summary>A longer cell is a sentence, and is not searched for a unit.</summary>
    private const int LongestHeader = 200;

    // The whole header; without its unit; and without any brackets.
    private readonly string[] names;

    public ColumnHeader(int column, string text)
    {
        (Column, Text) = (column, text);
        string plain = Plain(text);
        string withoutUnit = plain.Length > LongestHeader ? plain : Brackets().Replace(plain, TakeFromBrackets);
        string bare = Brackets().Replace(withoutUnit, " ");
        if (
            Unit.Length == 0
            && plain.Length <= LongestHeader
            && TakeFromWords(JoinedUnit().Replace(bare, " $0"), isInBrackets: false) is { } name
        )
        {
            (withoutUnit, bare) = (
                name + string.Concat(Brackets().Matches(withoutUnit).Select(match => match.Value)),
                name
            );
        }

        Unit = Unit switch
        {
            "" when plain.StartsWith('%') => UnitWords.Basis(plain) ?? "%",
            "%" => UnitWords.Basis(plain) ?? Unit,
            "ppm" or "g/kg" when UnitWords.Basis(plain) == UnitWords.OfBinder => $"{Unit} of binder",
            _ => Unit,
        };
        names = [Key(plain), Key(withoutUnit), Key(bare)];
    }

    /// <summary>From 0.</summary>
    public int Column { get; }

    public string Text { get; }

    /// <summary>A symbol, or whatever looks like one; empty if there is none.</summary>
    public string Unit { get; private set; } = "";

    /// <summary>What it is read for.</summary>
    public string Role { get; private set; } = "";

    /// <summary>Its name by its place, such as "column B".</summary>
    public string Position =>
        $"column {XLHelper.GetColumnLetterFromNumber(Math.Min(Column + 1, XLHelper.MaxColumnNumber))}";

    /// <summary>Without unit and remarks, in capitals and without spaces.</summary>
    public string BareName => names[^1];

    /// <summary>
    /// How closely a name means this column: 0 for its very text, and more for less; null if it does not.
    /// </summary>
    public int? Distance(string name) => Array.IndexOf(names, Key(Plain(name))) is >= 0 and var index ? index : null;

    /// <summary>Whether only the unit, or a number such as that of "cover.1", tells the two apart.</summary>
    public bool IsTwinOf(ColumnHeader other) =>
        Numbering().Replace(names[1], "") == Numbering().Replace(other.names[1], "");

    /// <summary>The place, from 0, of a name such as "column B"; null for any other name.</summary>
    public static int? ColumnAt(string name) =>
        name.ToUpperInvariant().Split(' ') is ["COLUMN", var letters] && XLHelper.IsValidColumn(letters)
            ? XLHelper.GetColumnNumberFromLetter(letters) - 1
            : null;

    /// <summary>The same in a role, and in the unit that the user has given for that, if any.</summary>
    public ColumnHeader As(string role, string? unit = null) =>
        new(Column, Text)
        {
            Role = role,
            Unit =
                unit is null ? Unit
                : UnitIn(unit) is { Length: > 0 } known ? known
                : unit,
        };

    /// <summary>Takes the unit from a cell under or above the header.</summary>
    public void TakeUnit(string cell)
    {
        string own = UnitIn(cell) is "" && Unit == "%" ? UnitWords.Basis(cell) ?? "" : UnitIn(cell);
        own = own == "fraction" && cell.Length < 4 && Unit.Length > 0 ? "" : own;
        own = own == "%" ? UnitWords.Basis($"{Text} {cell}") ?? own : own;
        bool agrees = Unit.Length == 0 || own.StartsWith(Unit, StringComparison.Ordinal);
        Unit =
            own.Length == 0 ? Unit
            : agrees ? own
            : $"{Unit} and {own}";
    }

    /// <summary>The unit that a cell holds, with or without brackets; empty if it holds none.</summary>
    public static string UnitIn(string cell) =>
        new ColumnHeader(0, $"x ({Plain(cell).Trim('(', ')', '[', ']', ' ')})").Unit;

    [GeneratedRegex(
        @"^(in|m)([.,;]| +(from|below|deep|avg|average|mean)\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LeadingUnit();

    /// <summary>Full-width brackets and raised digits become ordinary ones.</summary>
    private static string Plain(string text) =>
        string.Concat(
                text.Select(letter =>
                    letter switch
                    {
                        >= '！' and <= '～' => (char)(letter - '！' + '!'),
                        '【' => '[',
                        '】' => ']',
                        '²' => '2',
                        '³' => '3',
                        'µ' => 'μ',
                        _ => letter,
                    }
                )
            )
            .Normalize(NormalizationForm.FormC);

    /// <summary>Headers are often wrapped, so white space does not count.</summary>
    private static string Key(string name) =>
        string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();

    [GeneratedRegex(@"[(\[{](?<inner>[^()\[\]{}]*)[)\]}]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"[._#-]?\(?[0-9]{1,2}\)?$")]
    private static partial Regex Numbering();

    [GeneratedRegex(@"%|[^\s_/,;:%]+")]
    private static partial Regex Words();

    [GeneratedRegex(
        @"([\s_]+(in|en)|[\s_]+(m|ma|wt|gew|mass)[.-]*)*[\s_/,;:-]*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking
    )]
    private static partial Regex Joint();

    [GeneratedRegex(@"^(1/[0-9]+|0[.,][0-9]+|[x×] ?10*)\s*[°\p{L}]+$|^[°\p{L}]+ ?[x×*/] ?(10+|0[.,]0*1)$")]
    private static partial Regex ScaledUnit();

    [GeneratedRegex(@"(?<=\p{Ll})(Cm|Mm|In|Inch|Inches|Ft|MPa|Mpa|Ksi|Psi)$")]
    private static partial Regex JoinedUnit();

    [GeneratedRegex(@"^(/|[ _]per[ _])")]
    private static partial Regex PerSomething();

    /// <summary>Returns what is left of the brackets.</summary>
    private string TakeFromBrackets(Match brackets)
    {
        string inner = brackets.Groups["inner"].Value.Trim();
        if (Unit.Length > 0)
        {
            return brackets.Value;
        }

        bool isOdd =
            ScaledUnit().IsMatch(inner)
            || (UnitWords.Resembles(inner) && !inner.Contains('%', StringComparison.Ordinal));
        if ((UnitWords.SymbolOf(inner) ?? (isOdd ? inner : null)) is { } symbol)
        {
            Unit = symbol;
            return " ";
        }

        return TakeFromWords(inner, isInBrackets: true) is not null && Unit == "%" ? " " : brackets.Value;
    }

    /// <summary>Returns the name before the unit; null if there is no unit.</summary>
    private string? TakeFromWords(string text, bool isInBrackets)
    {
        Match[] words = [.. Words().Matches(text).Cast<Match>()];
        for (int i = isInBrackets ? 0 : 1; i < words.Length; i++)
        {
            // In "at 30 mm" the unit is that of a position, and "in" or "m" before other words is no unit.
            (string word, string[] rest) = (
                words[i].Value.TrimEnd('.'),
                [.. words[(i + 1)..].Select(later => later.Value).Where(later => later != "per")]
            );
            bool isPosition =
                i > 0
                && words[i - 1].Value.All(letter => char.IsAsciiDigit(letter) || letter is '.' or '-')
                && UnitWords.SymbolOf(word) is "mm" or "cm" or "in" or "m"
                && words[i - 1].Value.Length < 4
                && text[words[i].Index - 1] == ' ';
            bool isWeak =
                word.Length < 3
                && word.ToUpperInvariant() is "IN" or "M"
                && rest.Length > 0
                && !(isInBrackets && i == 0 && LeadingUnit().IsMatch(text));
            string? symbol = (rest.Length > 0 ? UnitWords.SymbolOf($"{word}/{rest[0]}") : null)
                ?? (isPosition || isWeak || word is "-" or "–" ? null : UnitWords.SymbolOf(word));
            if (symbol is not null)
            {
                // An amount for each of something that is not known, such as kN/cm or mm/min.
                bool isOverSomething =
                    symbol == UnitWords.SymbolOf(word)
                    && symbol != "%"
                    && PerSomething().IsMatch(text.AsSpan(words[i].Index + word.Length));
                bool isUnderSomething =
                    isInBrackets && i == 1 && symbol is "m" or "ft" && text[words[i].Index - 1] == '/';
                Unit =
                    isOverSomething ? text[words[i].Index..]
                    : isUnderSomething ? text
                    : symbol;
                return Joint().Replace(text[..words[i].Index], "");
            }
        }

        return null;
    }
}
