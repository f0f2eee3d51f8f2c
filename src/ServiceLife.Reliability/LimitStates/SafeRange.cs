using System.Runtime.CompilerServices;

namespace ServiceLife.Reliability;

/// <summary>An open interval of load values. It is empty when High ≤ Low, and undefined when either is NaN.</summary>
internal readonly record struct SafeRange(double Low, double High)
{
    public static SafeRange Everything => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsUndefined => double.IsNaN(Low) || double.IsNaN(High);

    /// <summary>Where margin + slope × (x − at) is positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SafeRange OfLine(double margin, double slope, double at)
    {
        if (slope == 0 || double.IsInfinity(margin))
        {
            // The load has no effect. A far limit that moves with the margin, unlike an infinite one, still guides a
            // search.
            return new(double.NegativeInfinity, margin == 0 ? -1e30 : margin * 1e30);
        }

        double limit = at - (margin / slope);
        return slope < 0 ? new(double.NegativeInfinity, limit) : new(limit, double.PositiveInfinity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SafeRange Intersect(SafeRange other) => new(Math.Max(Low, other.Low), Math.Min(High, other.High));
}
