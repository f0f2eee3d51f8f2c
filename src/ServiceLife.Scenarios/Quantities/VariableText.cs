namespace ServiceLife.Scenarios;

/// <summary>A variable in words, for the list of inputs as understood.</summary>
internal static class VariableText
{
    public static string Of(RandomVariable variable, Unit documented, UnitSystem units)
    {
        (Distribution distribution, ShownUnit unit) = (variable.Distribution, units[documented]);
        bool isBounded =
            distribution.Family is "beta" or "uniform"
            || distribution.Family.StartsWith("truncated", StringComparison.Ordinal);
        string?[] parts =
        [
            distribution.IsConstant
                ? unit.Show(distribution.Mean)
                : $"{distribution.Family}, mean {unit.Show(distribution.Mean)}, sd "
                    + $"{unit.Show(distribution.StandardDeviation, isDifference: true)}",
            isBounded ? Bounds(distribution, unit) : null,
            variable.CorrelationLength is { } length ? $"correlation length {units[Unit.Metre].Show(length)}" : null,
            variable.Renewal is { } renewal ? $"{Words(renewal.Kind)} {Unit.Year.Show(renewal.Years)}" : null,
            variable.Trend is { } trend
                ? $"trend of the mean {(unit.Offset == 0 ? trend.Mean : ByYear(trend.Mean, distribution.Mean, unit))}, of the sd {trend.Scatter}"
                : null,
        ];
        return string.Join("; ", parts.OfType<string>());
    }

    /// <summary>
    /// A factor on degrees Celsius is not one on degrees Fahrenheit, so the values are given instead.
    /// </summary>
    private static string ByYear(TimeFactor factor, double initial, ShownUnit unit) =>
        string.Join(
            ", ",
            (factor.Knots.Count > 1 ? factor.Knots : [100]).Select(year =>
                $"{unit.Show(initial * factor.At(year))} at {Unit.Year.Show(year)}"
            )
        );

    private static string Words(RenewalKind kind) =>
        kind switch
        {
            RenewalKind.Blocks => "renews every",
            RenewalKind.Poisson => "renews on average every",
            _ => "a pulse on average every",
        };

    private static string Bounds(Distribution distribution, ShownUnit unit)
    {
        (double min, double max) = distribution.Support;
        return double.IsInfinity(max) ? $"at least {unit.Show(min)}"
            : double.IsInfinity(min) ? $"at most {unit.Show(max)}"
            : $"from {unit.Show(min)} to {unit.Show(max)}";
    }
}
