using System.Text;
using System.Text.RegularExpressions;

namespace ServiceLife.Scenarios;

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

    /// <summary>The first few cells under it, where they have been asked for.</summary>
    public string[] FirstCells { get; set; } = [];

    /// <summary>Without unit and remarks, in lower case and without spaces.</summary>
    public string BareName => names[^1];

    /// <summary>
    /// How closely a name means this column: 0 for its very text, and more for less; null if it does not.
    /// </summary>
    public int? Distance(string name) => Array.IndexOf(names, Key(Plain(name))) is >= 0 and var index ? index : null;

    /// <summary>Whether only the unit, or a number such as that of "cover.1", tells the two apart.</summary>
    public bool IsTwinOf(ColumnHeader other) =>
        Numbering().Replace(names[1], "") == Numbering().Replace(other.names[1], "");

    /// <summary>Takes the unit from a row under the header. </summary>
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

    /// <summary>
    /// Takes what the rows above the header say, if it has said nothing itself. Returns the cell that told it.
    /// </summary>
    /// <param name="above">Those rows' cells, the nearest last.</param>
    public string? TakeUnitFromTitle(SheetCell[] above)
    {
        bool IsOwn(SheetCell cell) => cell.Column == Column;
        foreach (
            SheetCell cell in above
                .Where(cell => !IsOwn(cell) && cell.Text.Contains(' ', StringComparison.Ordinal))
                .Concat(above.Where(IsOwn))
                .Reverse()
        )
        {
            string told = IsOwn(cell) ? UnitIn(cell.Text) : "";
            told = told.Length > 0 || !StatesUnit().IsMatch(cell.Text) ? told : new ColumnHeader(0, cell.Text).Unit;
            told = told.Length > 0 ? told : UnitInSentence(cell.Text);
            if (
                told.Length > 0
                && told != "fraction"
                && (Unit.Length == 0 || (Unit == "%" && told.StartsWith("% of", StringComparison.Ordinal)))
            )
            {
                Unit = told;
                return cell.Text;
            }
        }

        return null;
    }

    /// <summary>The unit that a cell holds, with or without brackets; empty if it holds none.</summary>
    public static string UnitIn(string cell) =>
        new ColumnHeader(0, $"x ({Plain(cell).Trim('(', ')', '[', ']', ' ')})").Unit;

    /// <summary>As in "All dimensions in cm unless stated".</summary>
    private static string UnitInSentence(string text) =>
        AfterIn()
            .Matches(Plain(text))
            .Select(match => UnitWords.SymbolOf(match.Groups[1].Value.TrimEnd('.')))
            .FirstOrDefault(symbol => symbol is not (null or "fraction"))
        ?? "";

    [GeneratedRegex(@"\b(?:in|en|units?:?) +([^\s,;()]+)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AfterIn();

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

    [GeneratedRegex(@"^(1/[0-9]+|0[.,][0-9]+|[x×] ?10*)\s*\p{L}+$")]
    private static partial Regex ScaledUnit();

    [GeneratedRegex(@"(?<=\p{Ll})(Cm|Mm|In|Inch|Inches|Ft|MPa|Mpa|Ksi|Psi)$")]
    private static partial Regex JoinedUnit();

    [GeneratedRegex(@"\b(in|en|units?:?)\s+\S+\s*$|[)\]]\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StatesUnit();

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
                // A force or a mass for each of something that is not known, such as kN/cm.
                bool isOverSomething =
                    symbol is "kN" or "kip" or "lb" && text.AsSpan(words[i].Index + word.Length) is ['/', ..];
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
