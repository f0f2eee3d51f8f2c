using System.Globalization;
using System.Runtime.CompilerServices;

namespace ServiceLife.Reliability;

/// <summary>A figure in a remark, which is shown in the units that the user asked for.</summary>
internal readonly record struct Amount(double Value, string Unit)
{
    /// <summary>To three digits, and without an exponent for large values.</summary>
    public override string ToString() =>
        $"{Value.ToString(Math.Abs(Value) >= 100 ? "0" : "G3", CultureInfo.InvariantCulture)} {Unit}".TrimEnd();
}

/// <summary>
/// Words with amounts among them. It is written as an interpolated string, which keeps each amount apart.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Phrase(int literalLength, int formattedCount) : IEquatable<Phrase>
{
    public List<(string Words, Amount? Amount)> Parts { get; } = new(literalLength > 0 ? (2 * formattedCount) + 1 : 0);

    public static implicit operator Phrase(string words) => $"{words}";

    public void AppendLiteral(string words) => Parts.Add((words, null));

    public void AppendFormatted(Amount amount) => Parts.Add(("", amount));

    public void AppendFormatted(Phrase phrase) => Parts.AddRange(phrase.Parts);

    public void AppendFormatted<T>(T value, string? format = null) =>
        AppendLiteral((value as IFormattable)?.ToString(format, CultureInfo.InvariantCulture) ?? $"{value}");

    /// <summary>The same with each amount converted.</summary>
    public Phrase In(Func<Amount, Amount> convert)
    {
        var converted = new Phrase(0, 0);
        converted.Parts.AddRange(
            Parts.Select(part => (part.Words, part.Amount is { } amount ? convert(amount) : part.Amount))
        );
        return converted;
    }

    public bool Equals(Phrase? other) => ToString() == other?.ToString();

    public override bool Equals(object? obj) => Equals(obj as Phrase);

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    public override string ToString() => string.Concat(Parts.Select(part => $"{part.Words}{part.Amount}"));
}
