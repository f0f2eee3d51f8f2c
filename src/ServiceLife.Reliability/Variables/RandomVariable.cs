using System.Runtime.CompilerServices;

namespace ServiceLife.Reliability;

/// <summary>A named input of a reliability problem.</summary>
/// <param name="Name">How formulas and correlations refer to it; case-sensitive.</param>
/// <param name="Distribution">Its distribution at time 0.</param>
public sealed record RandomVariable(string Name, Distribution Distribution)
{
    /// <summary>The value that a partial factor is measured against; the mean when not given.</summary>
    public double? Nominal { get; init; }

    /// <summary>How the mean and the scatter change with time.</summary>
    public Trend? Trend { get; init; }

    /// <summary>When a new, independent value is drawn. Without it, one value holds for the whole life.</summary>
    public Renewal? Renewal { get; init; }

    /// <summary>Makes the variable a field along the member, with correlation exp(−distance / length).</summary>
    public double? CorrelationLength { get; init; }

    /// <summary>
    /// The share of a field's variance that is common to the whole member. Only the rest varies along it.
    /// </summary>
    internal double CommonShare { get; init; }

    internal bool IsRandom => !Distribution.IsConstant;

    /// <summary>Whether it takes new random values over time. Loads do, though any variable may.</summary>
    internal bool IsLoad => Renewal is not null && (IsRandom || Renewal.Kind == RenewalKind.Pulses);

    internal bool IsField => CorrelationLength is not null && IsRandom;

    /// <summary>The value at a time, of a draw that was <paramref name="initial"/> at time 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double At(double initial, double years) =>
        Trend is null
            ? initial
            : (Distribution.Mean * Trend.MeanFactor(years))
                + ((initial - Distribution.Mean) * Trend.ScatterFactor(years));

    /// <summary>The inverse of <see cref="At"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Initial(double value, double years) =>
        Trend is null
            ? value
            : Distribution.Mean
                + ((value - (Distribution.Mean * Trend.MeanFactor(years))) / Trend.ScatterFactor(years));
}
