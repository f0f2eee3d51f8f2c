using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLife.Tables;

/// <summary>Reads a number with an optional unit, the same way under every locale.</summary>
internal static partial class QuantityText
{
    public static bool TryParse(string text, Unit unit, bool isDifference, out double value, out string cause)
    {
        (string digits, string symbol) = Split(unit.Respell(text));
        value = double.NaN;
        if (ThousandsOrDecimals().IsMatch(digits))
        {
            cause =
                $"'{digits}' could be {digits.Replace(",", "", StringComparison.Ordinal)} or "
                + $"{digits.Replace(',', '.')}; write one of those";
        }
        else if (
            !double.TryParse(
                digits.Replace(',', '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double number
            ) || !(Math.Abs(number) < 1e300)
        )
        {
            cause = $"'{text}' is not a number; expected {unit.Dimension}";
        }
        else if (unit.Convert(number, symbol, isDifference) is { } converted)
        {
            (value, cause) = (converted, "");
        }
        else
        {
            cause =
                $"'{text}' is not "
                + $"{unit.Dimension}{(unit.Symbols.Any() ? $"; use {string.Join(", ", unit.Symbols)}" : "")}";
        }

        return cause.Length == 0;
    }

    /// <summary>Both parts are empty if the text is not a quantity.</summary>
    public static (string Digits, string Symbol) Split(string text)
    {
        text = text.Length > 200 ? "" : text.Replace('−', '-').Replace('–', '-');
        text = text.AsSpan().ContainsAny("¼½¾")
            ? VulgarFraction()
                .Replace(text, quarter => $" {"¼½¾".IndexOf(quarter.Value[^1], StringComparison.Ordinal) + 1}/4")
                .Trim()
            : text;
        Match match = NumberAndUnit().Match(InInches(text) ?? Ungrouped(text));
        return (match.Groups["number"].Value, match.Groups["unit"].Value);
    }

    /// <summary>Whether it is a number without a unit.</summary>
    public static bool IsBare(string text) =>
        (text is [>= '0' and <= '9', ..] && text.All(letter => char.IsAsciiDigit(letter) || letter == '.'))
        || Split(text) is ({ Length: > 0 }, "");

    /// <summary>Such as 1.250, which is 1250 to someone who writes decimal commas.</summary>
    public static bool MayBeThousands(string digits) =>
        digits.Contains('.', StringComparison.Ordinal) && ThousandsOrDecimals().IsMatch(digits.Replace('.', ','));

    /// <summary>A length as US drawings give it: 90'-6", 5 ft 6 in, 1 1/2 in. Null for any other text.</summary>
    private static string? InInches(string text)
    {
        if (
            FeetAndInches().Match(text) is not { Success: true } match
            || !(match.Groups["feet"].Success || match.Groups["over"].Success)
        )
        {
            return null;
        }

        double Part(string name, double absent) =>
            match.Groups[name].Success ? double.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : absent;
        return Part("part", 0) < Part("over", 1) && (!match.Groups["feet"].Success || Part("inches", 0) < 12)
            ? FormattableString.Invariant(
                $"{(12 * Part("feet", 0)) + Part("inches", 0) + (Part("part", 0) / Part("over", 1)):R} in"
            )
            : null;
    }

    /// <summary>Drops the marks between thousands where they can be nothing else: 1,250,000, 1.250,5, 1'250.</summary>
    private static string Ungrouped(string text)
    {
        Match match = Grouped().Match(text);
        (string mark, Group groups, Group decimals) = (
            match.Groups["mark"].Value,
            match.Groups["group"],
            match.Groups["decimals"]
        );
        bool isCertain = decimals.Success
            ? decimals.Value[..1] != mark
            : groups.Captures.Count > 1 || mark is not ("," or ".");
        return match.Success && isCertain
            ? $"{match.Groups["lead"].Value}{string.Concat(groups.Captures.Select(group => group.Value))}{decimals.Value}{match.Groups["rest"].Value}"
            : text;
    }

    [GeneratedRegex(@"^(?<number>[+-]?([0-9]+([.,][0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?)\s*(?<unit>[^0-9.,].*)?$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(" ?[¼½¾]")]
    private static partial Regex VulgarFraction();

    [GeneratedRegex("^[+-]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex ThousandsOrDecimals();

    [GeneratedRegex(
        @"^(?<lead>[+-]?[1-9][0-9]{0,2})(?<mark>[,.'’])(?<group>[0-9]{3})(\k<mark>(?<group>[0-9]{3}))*(?<decimals>[.,][0-9]+)?(?<rest>[^0-9.,].*)?$"
    )]
    private static partial Regex Grouped();

    [GeneratedRegex(
        @"^((?<feet>[0-9]+) ?('|′|ft)[ -]*)?((?<inches>[0-9]+(\.[0-9]+)?)([ -](?<part>[0-9]+)/(?<over>[0-9]+))?|(?<part>[0-9]+)/(?<over>[0-9]+)) ?(""|″|in)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FeetAndInches();
}
