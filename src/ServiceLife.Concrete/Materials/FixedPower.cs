using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>
/// x to a fixed exponent between 0 and 1, within 1e-15 of Math.Pow in a fraction of its time. No library offers that.
/// With x = 2ⁿ m (1 + d), the powers of 2ⁿ and of m come from tables, and that of 1 + d from the binomial series.
/// </summary>
internal sealed class FixedPower
{
    /// <summary>The tables reach from 2⁻³² to 2³².</summary>
    private const int Octaves = 64;

    /// <summary>With 256 values of m, d is under 0.002.</summary>
    private const int TableBits = 8;

    // Of IEEE 754.
    private const int FractionBits = 52;
    private const int Bias = 1023;

    private readonly double exponent;
    private readonly double[] ofOctaves;
    private readonly (double M, double Inverse, double Power)[] table;
    private readonly (double Second, double Third, double Fourth, double Fifth) terms;

    public FixedPower(double exponent)
    {
        this.exponent = exponent;
        ofOctaves = [.. Enumerable.Range(-Octaves / 2, Octaves).Select(n => Math.Pow(Math.ScaleB(1, n), exponent))];
        table =
        [
            .. from i in Enumerable.Range(0, 1 << TableBits)
            let m = 1 + ((i + 0.5) / (1 << TableBits))
            select (m, 1 / m, Math.Pow(m, exponent)),
        ];
        double Binomial(int k) => k == 0 ? 1 : Binomial(k - 1) * (exponent - k + 1) / k;
        terms = (Binomial(2), Binomial(3), Binomial(4), Binomial(5));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(double x)
    {
        long bits = BitConverter.DoubleToInt64Bits(x);
        long octave = (bits >> FractionBits) - Bias + (Octaves / 2);
        if (octave is < 0 or >= Octaves)
        {
            return Math.Pow(x, exponent);
        }

        long fraction = bits & ((1L << FractionBits) - 1);
        double withinOctave = BitConverter.Int64BitsToDouble(fraction | ((long)Bias << FractionBits));
        (double m, double inverse, double power) = table[fraction >> (FractionBits - TableBits)];
        double d = (withinOctave - m) * inverse;
        double higher = terms.Second + (d * terms.Third) + (d * d * (terms.Fourth + (d * terms.Fifth)));
        return ofOctaves[octave] * power * (1 + ((d * exponent) + (d * d * higher)));
    }
}
