using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLife.Scenarios;

/// <summary>Reads a number with an optional unit, the same way under every locale.</summary>
internal static partial class QuantityText
{
    public static bool TryParse(string text, Unit unit, bool isDifference, out double value, out string cause)
    {
        Match match = NumberAndUnit().Match(text.Replace('−', '-'));
        string digits = match.Groups["number"].Value;
        string symbol = match.Groups["unit"].Value;
        value = double.NaN;
        if (ThousandsOrDecimals().IsMatch(digits))
        {
            cause = $"'{digits}' could be {digits.Replace(",", "", StringComparison.Ordinal)} or {digits.Replace(',', '.')}; write one of those";
        }
        else if (!double.TryParse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) || !(Math.Abs(number) < 1e300))
        {
            cause = $"'{text}' is not a number; expected {unit.Dimension}";
        }
        else if (unit.Convert(number, symbol, isDifference) is { } converted)
        {
            (value, cause) = (converted, "");
        }
        else
        {
            cause = $"'{text}' is not {unit.Dimension}{(unit.Symbols.Any() ? $"; use {string.Join(", ", unit.Symbols)}" : "")}";
        }

        return cause.Length == 0;
    }

    /// <summary>Both parts are empty if the text is not a quantity.</summary>
    public static (string Digits, string Symbol) Split(string text) =>
        NumberAndUnit().Match(text.Replace('−', '-')) is var match ? (match.Groups["number"].Value, match.Groups["unit"].Value) : default;

    [GeneratedRegex(@"^(?<number>[+-]?([0-9]+[.,]?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?)\s*(?<unit>[^0-9.,].*)?$", RegexOptions.NonBacktracking)]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex("^[+-]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex ThousandsOrDecimals();
}
