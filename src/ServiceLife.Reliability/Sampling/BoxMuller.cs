using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ServiceLife.Reliability;

/// <summary>
/// Pairs of normals from a radius and an angle, with no branch, in SIMD lanes. Radius and angle have single precision, which doubles the lanes;
/// the radius gets 39 random bits, so the tails are true down to a probability of 1e-11.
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
            radii[i] = Vector.AsVectorUInt32(Uniform(radii[i], angles[i]));
        }

        Span<float> logs = MemoryMarshal.Cast<uint, float>(bits[..half]);
        TensorPrimitives.Log(logs, logs);

        Span<Vector<double>> first = MemoryMarshal.Cast<double, Vector<double>>(values[..half]);
        Span<Vector<double>> second = MemoryMarshal.Cast<double, Vector<double>>(values[half..]);
        for (int i = 0; i < radii.Length; i++)
        {
            // The angle covers half of the circle, and the sign of the radius the rest.
            Vector<float> radius = Vector.SquareRoot(Vector.AsVectorSingle(radii[i]) * -2) ^ Vector.AsVectorSingle(angles[i] >> 8 << 31);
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
        Vector<float> fine = (Vector.ConvertToSingle(Vector.AsVectorInt32(low << 24 >> 24)) + new Vector<float>(0.5f)) * (1f / (1L << 39));
        return Vector.MinNative(coarse + fine, new Vector<float>(1 - (1f / (1 << 24))));
    }

    /// <summary>Of an angle within ±π/2, from the top 23 bits. The runtime's SinCos is several times slower, because it takes any angle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<float> Sin, Vector<float> Cos) SinCos(Vector<uint> bits)
    {
        Vector<float> one = Vector<float>.One;
        Vector<float> half = (Vector.ConvertToSingle(Vector.AsVectorInt32(bits) >> 9) + new Vector<float>(0.5f)) * (MathF.PI / (1 << 24));
        Vector<float> square = half * half;

        // Taylor's series of the half angle, whose next terms are below the precision.
        Vector<float> sin = half * (one + (square * (new Vector<float>(-1f / 6) + (square * (new Vector<float>(1f / 120)
            + (square * (new Vector<float>(-1f / 5040) + (square * (1f / 362880)))))))));
        Vector<float> cos = one + (square * (new Vector<float>(-1f / 2) + (square * (new Vector<float>(1f / 24)
            + (square * (new Vector<float>(-1f / 720) + (square * (1f / 40320))))))));
        return (2 * sin * cos, (cos - sin) * (cos + sin));
    }
}
