using System.Text;

namespace ServiceLife.Reporting;

internal static class PlainText
{
    /// <summary>
    /// Users' text without escape codes, broken characters or marks that reverse what follows, and cut in the middle if
    /// it is too long.
    /// </summary>
    public static string Of(string text, int most = int.MaxValue)
    {
        text = text.Length > most ? $"{text[..(most / 2)]}…{text[^((most / 2) - 1)..]}" : text;
        return !text.AsSpan().ContainsAnyExceptInRange(' ', '~')
            ? text
            : string.Concat(
                text.EnumerateRunes()
                    .Select(rune =>
                        Rune.IsControl(rune)
                        || rune.Value is (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF
                            ? " "
                            : rune.ToString()
                    )
            );
    }
}
