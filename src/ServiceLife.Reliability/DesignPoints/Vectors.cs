using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace ServiceLife.Reliability;

/// <summary>The entries of a vector that are not zero.</summary>
internal sealed record SparseVector(int[] Indices, double[] Values)
{
    public static SparseVector Of(double[] dense)
    {
        int[] used = [.. Enumerable.Range(0, dense.Length).Where(i => dense[i] != 0)];
        return new(used, [.. used.Select(i => dense[i])]);
    }

    public double Dot(ReadOnlySpan<double> dense)
    {
        double sum = 0;
        for (int i = 0; i < Indices.Length; i++)
        {
            sum += Values[i] * dense[Indices[i]];
        }

        return sum;
    }
}

/// <summary>Short names for the vector arithmetic of the searches.</summary>
internal static class Vectors
{
    /// <summary>Up to this length a plain loop is done before the library has chosen its own.</summary>
    private const int Short = 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        if (a.Length > Short || a.Length != b.Length)
        {
            return TensorPrimitives.Dot(a, b);
        }

        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    public static double Norm(ReadOnlySpan<double> a) => Math.Sqrt(Dot(a, a));

    public static double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b) =>
        a.IsEmpty ? 0 : TensorPrimitives.Distance(a, b);

    public static double[] Scaled(ReadOnlySpan<double> a, double factor)
    {
        var result = new double[a.Length];
        TensorPrimitives.Multiply(a, factor, result);
        return result;
    }

    /// <summary>a + factor × b.</summary>
    public static double[] Along(ReadOnlySpan<double> a, double factor, ReadOnlySpan<double> b)
    {
        var result = new double[a.Length];
        MultiplyAdd(a, factor, b, result);
        return result;
    }

    /// <summary>a += factor × b.</summary>
    public static void Accumulate(Span<double> a, double factor, ReadOnlySpan<double> b) =>
        MultiplyAdd(a, factor, b, a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MultiplyAdd(ReadOnlySpan<double> a, double factor, ReadOnlySpan<double> b, Span<double> result)
    {
        if (a.Length > Short || a.Length != b.Length)
        {
            TensorPrimitives.MultiplyAdd(b, factor, a, result);
            return;
        }

        for (int i = 0; i < a.Length; i++)
        {
            result[i] = a[i] + (factor * b[i]);
        }
    }
}
