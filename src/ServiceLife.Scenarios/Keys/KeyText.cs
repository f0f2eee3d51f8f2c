namespace ServiceLife.Scenarios;

/// <summary>A key's unit, range and default in words, for the schema and the manual.</summary>
internal static class KeyText
{
    public static string Unit(Key key) => key.Kind?.Unit.Symbol ?? "";

    /// <summary>For a random value, that of its mean.</summary>
    public static string Range(Key key) =>
        key.Kind is { } kind && double.IsFinite(kind.Most) && kind.Least < kind.Most
            ? $"{Number(kind.Least)} to {Number(kind.Most)}"
            : "";

    public static string Default(Key key) =>
        key switch
        {
            { RequiredLike: not null } => "required",
            { DefaultRule: { } rule } => rule,
            { DefaultWord: var (word, _) } => word,
            { Default: { Sd: > 0 } random } => $"{random.Family}, {Number(random.Mean)} ± {Number(random.Sd)}",
            { Default: { } exact } => Number(exact.Mean),
            _ => "",
        };

    private static string Number(double value) =>
        Math.Abs(value) is >= 1000 and < 1e7
            ? FormattableString.Invariant($"{value:0}")
            : FormattableString
                .Invariant($"{value:G4}")
                .Replace("E+0", "e", StringComparison.Ordinal)
                .Replace("E+", "e", StringComparison.Ordinal)
                .Replace("E-0", "e-", StringComparison.Ordinal);
}
