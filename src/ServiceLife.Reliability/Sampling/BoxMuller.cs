using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ServiceLife.Reliability;

/// <summary>
/// Pairs of normals from a radius and an angle, with no branch, in SIMD lanes. Radius and angle have single precision,
/// which doubles the lanes; the radius gets 39 random bits, so the tails are true down to a probability of 1e-11. The
/// runtime's Log and SinCos take any argument, and are slower.
/// </summary>
internal static class BoxMuller
{
    /// <summary>Turns the i-th word of each half of the bits into the i-th normal of each half of the values.</summary>
    /// <param name="bits">As many as there are values. They are overwritten.</param>
    /// <param name="values">A multiple of 32.</param>
    public static void Transform(Span<uint> bits, Span<double> values)
    {
        int half = values.Length / 2;
        Span<Vector<uint>> radii = MemoryMarshal.Cast<uint, Vector<uint>>(bits[..half]);
        Span<Vector<uint>> angles = MemoryMarshal.Cast<uint, Vector<uint>>(bits[half..]);
        for (int i = 0; i < radii.Length; i++)
        {
            radii[i] = Vector.AsVectorUInt32(Log(Uniform(radii[i], angles[i])));
        }

        Span<Vector<double>> first = MemoryMarshal.Cast<double, Vector<double>>(values[..half]);
        Span<Vector<double>> second = MemoryMarshal.Cast<double, Vector<double>>(values[half..]);
        for (int i = 0; i < radii.Length; i++)
        {
            // The angle covers half of the circle, and the sign of the radius the rest.
            Vector<float> radius =
                Vector.SquareRoot(Vector.AsVectorSingle(radii[i]) * -2) ^ Vector.AsVectorSingle(angles[i] >> 8 << 31);
            (Vector<float> sin, Vector<float> cos) = SinCos(angles[i]);
            (Vector<double> lower, Vector<double> upper) = (Vector.WidenLower(radius), Vector.WidenUpper(radius));
            (first[2 * i], first[(2 * i) + 1]) = (lower * Vector.WidenLower(cos), upper * Vector.WidenUpper(cos));
            (second[2 * i], second[(2 * i) + 1]) = (lower * Vector.WidenLower(sin), upper * Vector.WidenUpper(sin));
        }
    }

    /// <summary>Above 0 and below 1, from the top 31 bits of one word and the last 8 of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Uniform(Vector<uint> high, Vector<uint> low)
    {
        Vector<float> coarse = Vector.ConvertToSingle(Vector.AsVectorInt32(high >> 1)) * (1f / (1L << 31));
        Vector<float> fine =
            (Vector.ConvertToSingle(Vector.AsVectorInt32(low << 24 >> 24)) + new Vector<float>(0.5f))
            * (1f / (1L << 39));
        return Vector.MinNative(coarse + fine, new Vector<float>(1 - (1f / (1 << 24))));
    }

    /// <summary>
    /// Of a positive number, split into a power of two and a factor m within √2 of 1: ln m = 2 artanh((m − 1) / (m +
    /// 1)).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Log(Vector<float> x)
    {
        Vector<int> power = (Vector.AsVectorInt32(x) - Vector.AsVectorInt32(new Vector<float>(0.70710678f))) >> 23;
        Vector<float> factor = Vector.AsVectorSingle(Vector.AsVectorInt32(x) - (power << 23));
        Vector<float> ratio = (factor - Vector<float>.One) / (factor + Vector<float>.One);
        return (Vector.ConvertToSingle(power) * 0.69314718f)
            + ((ratio + ratio) * Series(ratio * ratio, 1f / 3, 1f / 5, 1f / 7, 1f / 9));
    }

    /// <summary>Of an angle within ±π/2, from the top 23 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<float> Sin, Vector<float> Cos) SinCos(Vector<uint> bits)
    {
        Vector<float> half =
            (Vector.ConvertToSingle(Vector.AsVectorInt32(bits) >> 9) + new Vector<float>(0.5f))
            * (MathF.PI / (1 << 24));
        Vector<float> square = half * half;

        // Taylor's series of the half angle, whose next terms are below the precision.
        Vector<float> sin = half * Series(square, -1f / 6, 1f / 120, -1f / 5040, 1f / 362880);
        Vector<float> cos = Series(square, -1f / 2, 1f / 24, -1f / 720, 1f / 40320);
        return (2 * sin * cos, (cos - sin) * (cos + sin));
    }

    /// <summary>1 + a x + b x² + c x³ + d x⁴.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Series(Vector<float> x, float a, float b, float c, float d)
    {
        Vector<float> sum = Vector.MultiplyAddEstimate(x, new(d), new Vector<float>(c));
        sum = Vector.MultiplyAddEstimate(x, sum, new(b));
        sum = Vector.MultiplyAddEstimate(x, sum, new(a));
        return Vector.MultiplyAddEstimate(x, sum, Vector<float>.One);
    }
}
