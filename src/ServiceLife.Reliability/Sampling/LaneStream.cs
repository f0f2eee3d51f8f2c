using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ServiceLife.Reliability;

/// <summary>
/// Eight xoshiro256++ generators side by side, for filling whole columns of samples. The count is fixed, so that the
/// numbers do not depend on the width of the processor's vectors.
/// </summary>
internal sealed class LaneStream(RandomStream seeds)
{
    private readonly ulong[] state = [.. Enumerable.Range(0, 4 * Vector512<ulong>.Count).Select(_ => seeds.NextSeed())];
    private readonly uint[] halfWords = new uint[FormulaColumns.Length];

    /// <param name="column">Of a formula.</param>
    public void FillNormal(Span<double> column)
    {
        FillBits(MemoryMarshal.Cast<uint, Vector512<ulong>>(halfWords.AsSpan()));
        BoxMuller.Transform(halfWords, column);
    }

    /// <summary>Above 0 and below 1, in steps of 2⁻⁵².</summary>
    /// <param name="values">A multiple of eight.</param>
    public void FillUniform(Span<double> values)
    {
        FillBits(MemoryMarshal.Cast<double, Vector512<ulong>>(values));
        foreach (ref Vector<double> lanes in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            // Random bits under the exponent of 1 are a number from 1 to 2.
            Vector<double> fromOne = Vector.AsVectorDouble(Vector.AsVectorUInt64(lanes) >> 12) | Vector<double>.One;
            lanes = fromOne - new Vector<double>(1 - (0.5 / (1UL << 52)));
        }
    }

    private void FillBits(Span<Vector512<ulong>> bits)
    {
        Span<Vector512<ulong>> words = MemoryMarshal.Cast<ulong, Vector512<ulong>>(state.AsSpan());
        (Vector512<ulong> s0, Vector512<ulong> s1, Vector512<ulong> s2, Vector512<ulong> s3) = (
            words[0],
            words[1],
            words[2],
            words[3]
        );
        foreach (ref Vector512<ulong> lanes in bits)
        {
            Vector512<ulong> sum = s0 + s3;
            lanes = ((sum << 23) | (sum >> 41)) + s0;
            Vector512<ulong> shifted = s1 << 17;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= shifted;
            s3 = (s3 << 45) | (s3 >> 19);
        }

        (words[0], words[1], words[2], words[3]) = (s0, s1, s2, s3);
    }
}
