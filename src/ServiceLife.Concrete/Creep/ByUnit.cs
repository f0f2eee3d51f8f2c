using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ServiceLife.Concrete;

/// <summary>One number for each of the twelve units of a Kelvin chain. All twelve are computed at once.</summary>
internal readonly record struct ByUnit(Vector256<double> Quick, Vector256<double> Middle, Vector256<double> Slow)
{
    public const int Count = 12;

    public double Sum => Vector256.Sum(Quick + Middle + Slow);

    public static ByUnit Of(double[] values) =>
        new(Vector256.Create(values, 0), Vector256.Create(values, 4), Vector256.Create(values, 8));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByUnit operator +(in ByUnit a, in ByUnit b) =>
        new(a.Quick + b.Quick, a.Middle + b.Middle, a.Slow + b.Slow);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByUnit operator -(in ByUnit a, in ByUnit b) =>
        new(a.Quick - b.Quick, a.Middle - b.Middle, a.Slow - b.Slow);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByUnit operator *(in ByUnit a, in ByUnit b) =>
        new(a.Quick * b.Quick, a.Middle * b.Middle, a.Slow * b.Slow);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByUnit operator *(double factor, in ByUnit a) =>
        new(factor * a.Quick, factor * a.Middle, factor * a.Slow);
}
