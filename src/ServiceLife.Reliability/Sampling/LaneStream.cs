using System.Numerics;
using System.Runtime.InteropServices;

namespace ServiceLife.Reliability;

/// <summary>
/// Eight xoshiro256++ generators side by side, for filling whole columns of samples. The count is fixed, so that the
/// numbers do not depend on the width of the processor's vectors.
/// </summary>
internal sealed class LaneStream
{
    private const int Lanes = 8;

    private readonly ulong[] state = new ulong[4 * Lanes];
    private readonly RandomStream scalar;

    /// <param name="scalar">Seeds the lanes, and serves the rare normal that needs a second try.</param>
    public LaneStream(RandomStream scalar)
    {
        this.scalar = scalar;
        for (int i = 0; i < state.Length; i++)
        {
            state[i] = scalar.NextSeed();
        }
    }

    /// <param name="values">A multiple of eight.</param>
    public void FillNormal(Span<double> values)
    {
        FillBits(MemoryMarshal.Cast<double, ulong>(values));
        scalar.BitsToNormal(values);
    }

    /// <summary>Above 0 and below 1, in steps of 2⁻⁵².</summary>
    /// <param name="values">A multiple of eight.</param>
    public void FillUniform(Span<double> values)
    {
        FillBits(MemoryMarshal.Cast<double, ulong>(values));
        foreach (ref Vector<double> lanes in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            // Random bits under the exponent of 1 are a number from 1 to 2.
            Vector<double> fromOne = Vector.AsVectorDouble(Vector.AsVectorUInt64(lanes) >> 12) | Vector<double>.One;
            lanes = fromOne - new Vector<double>(1 - (0.5 / (1UL << 52)));
        }
    }

    private void FillBits(Span<ulong> bits)
    {
        Span<Vector<ulong>> words = MemoryMarshal.Cast<ulong, Vector<ulong>>(state.AsSpan());
        Span<Vector<ulong>> output = MemoryMarshal.Cast<ulong, Vector<ulong>>(bits);
        int groups = Lanes / Vector<ulong>.Count;
        for (int group = 0; group < groups; group++)
        {
            (Vector<ulong> s0, Vector<ulong> s1) = (words[group], words[groups + group]);
            (Vector<ulong> s2, Vector<ulong> s3) = (words[(2 * groups) + group], words[(3 * groups) + group]);
            for (int i = group; i < output.Length; i += groups)
            {
                Vector<ulong> sum = s0 + s3;
                output[i] = ((sum << 23) | (sum >> 41)) + s0;
                Vector<ulong> shifted = s1 << 17;
                s2 ^= s0;
                s3 ^= s1;
                s1 ^= s2;
                s0 ^= s3;
                s2 ^= shifted;
                s3 = (s3 << 45) | (s3 >> 19);
            }

            (words[group], words[groups + group], words[(2 * groups) + group], words[(3 * groups) + group]) = (s0, s1, s2, s3);
        }
    }
}
