using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ServiceLife.Reliability;

/// <summary>What a stream of random numbers is for. Each purpose has its own numbers.</summary>
internal enum RandomPurpose
{
    Exploration,
    Quadrature,
    Pilot,
    Estimate,
    Subset,
    Moments,
    Evidence,
}

/// <summary>
/// xoshiro256++ with ziggurat normals, keyed by seed, purpose and block, so that results do not depend on threads.
/// It is written here because System.Random may change between runtimes, and MathNet's generators take only 32-bit seeds.
/// </summary>
internal sealed class RandomStream
{
    private const int Layers = 256;
    private const double TailStart = 3.6541528853610088;
    private const double LayerArea = 0.00492867323399;

    private static readonly double[] Edges = BuildEdges();
    private static readonly double[] Heights = [.. Edges.Select(Bell)];

    private ulong s0;
    private ulong s1;
    private ulong s2;
    private ulong s3;

    public RandomStream(ulong seed, RandomPurpose purpose, long block)
    {
        ulong key = Mix(Mix(Mix(seed) + (ulong)purpose) + (ulong)block);
        s3 = Mix(s2 = Mix(s1 = Mix(s0 = Mix(key))));
    }

    /// <summary>Above 0 and below 1.</summary>
    public double NextUniform() => ((Next() >> 12) + 0.5) / (1UL << 52);

    public int NextIndex(int count) => (int)(NextUniform() * count);

    public void FillNormal(Span<double> values)
    {
        foreach (ref double value in values)
        {
            value = Normal(Next());
        }
    }

    /// <summary>Turns random bits, held in the place of the values, into normals.</summary>
    /// <param name="values">A multiple of four.</param>
    public void BitsToNormal(Span<double> values)
    {
        for (int done = InsideLayers(values); done < values.Length; done += InsideLayers(values[done..]))
        {
            for (int end = done + Vector256<double>.Count; done < end; done++)
            {
                values[done] = Normal(BitConverter.DoubleToUInt64Bits(values[done]));
            }
        }
    }

    /// <summary>For another generator.</summary>
    public ulong NextSeed() => Mix(Next());

    /// <summary>One step of SplitMix64.</summary>
    private static ulong Mix(ulong x)
    {
        x += 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }

    private static double Bell(double x) => Math.Exp(-0.5 * x * x);

    private static double[] BuildEdges()
    {
        var edges = new double[Layers + 1];
        (edges[0], edges[1]) = (LayerArea / Bell(TailStart), TailStart);
        for (int i = 2; i < Layers; i++)
        {
            edges[i] = Math.Sqrt(-2 * Math.Log((LayerArea / edges[i - 1]) + Bell(edges[i - 1])));
        }

        return edges;
    }

    /// <summary>
    /// <see cref="Normal"/> four at a time, until one falls at its layer's edge; returns how many it did.
    /// It calls nothing, so that its vectors stay in registers.
    /// </summary>
    private static int InsideLayers(Span<double> values)
    {
        // A byte cannot reach past the table, so the checks of bounds are left out.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector256<double> Pick(ref double table, byte a, byte b, byte c, byte d) =>
            Vector256.Create(Unsafe.Add(ref table, (nuint)a), Unsafe.Add(ref table, (nuint)b), Unsafe.Add(ref table, (nuint)c), Unsafe.Add(ref table, (nuint)d));

        ref double outer = ref Edges[0];
        ref double inner = ref Edges[1];
        Span<Vector256<ulong>> groups = MemoryMarshal.Cast<double, Vector256<ulong>>(values);
        for (int i = 0; i < groups.Length; i++)
        {
            Vector256<ulong> bits = groups[i];
            ref ulong word = ref Unsafe.As<Vector256<ulong>, ulong>(ref groups[i]);
            (byte a, byte b, byte c, byte d) = ((byte)word, (byte)Unsafe.Add(ref word, 1), (byte)Unsafe.Add(ref word, 2), (byte)Unsafe.Add(ref word, 3));

            // The top 53 bits as a signed fraction: 52 of them under the exponent of 1, less 1 or 2 by the sign.
            Vector256<double> fromOne = ((bits << 1) >> 12).AsDouble() | Vector256<double>.One;
            Vector256<double> offset = (Vector256<double>.One.AsUInt64() + ((bits >> 63) << 52)).AsDouble();
            Vector256<double> x = (fromOne - offset) * Pick(ref outer, a, b, c, d);
            if (!Vector256.LessThanAll(Vector256.Abs(x), Pick(ref inner, a, b, c, d)))
            {
                return i * Vector256<double>.Count;
            }

            groups[i] = x.AsUInt64();
        }

        return values.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Normal(ulong bits)
    {
        int layer = (byte)bits;
        double x = ((long)bits >> 11) * (1.0 / (1L << 52)) * Edges[layer];
        return Math.Abs(x) < Edges[layer + 1] ? x : AtEdge(layer, x);
    }

    private double AtEdge(int layer, double x)
    {
        if (layer == 0)
        {
            return Math.CopySign(StandardNormal.Beta(NextUniform() * StandardNormal.Pf(TailStart)), x);
        }

        return double.Lerp(Heights[layer], Heights[layer + 1], NextUniform()) < Bell(x) ? x : Normal(Next());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Next()
    {
        ulong result = BitOperations.RotateLeft(s0 + s3, 23) + s0;
        ulong shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = BitOperations.RotateLeft(s3, 45);
        return result;
    }
}
