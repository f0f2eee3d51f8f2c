using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>
/// The parabola–rectangle law of EN 1992-1-1, eq. 3.17 and 3.18, with no tension. Strains are shortenings.
/// </summary>
internal readonly record struct ConcreteLaw(double Strength, double PeakStrain, double CrushingStrain, double Exponent)
{
    /// <summary>Linear in compression, for cracked sections in service.</summary>
    public static ConcreteLaw Linear(double modulus) => new(modulus, 1, 0.1, 1);
}

/// <summary>One layer of steel in a section at one time: bilinear, and alike in tension and compression.</summary>
internal struct SteelState
{
    public double Area;

    /// <summary>Below the top.</summary>
    public double Depth;

    /// <summary>The steel's strain less that of the concrete beside it.</summary>
    public double InitialStrain;

    /// <summary>The strain, either way, that the concrete takes before this steel joins in.</summary>
    public double Slack;

    public double Modulus;
    public double Yield;
    public double Hardening;

    /// <summary>The total strain at which it breaks.</summary>
    public double RuptureStrain;

    /// <summary>The tensile stress at which it slips, near the end of a pretensioned tendon.</summary>
    public double Anchorable;

    public static SteelState Elastic(double area, double depth, double modulus, double initialStrain) =>
        new()
        {
            Area = area,
            Depth = depth,
            Modulus = modulus,
            InitialStrain = initialStrain,
            Yield = double.MaxValue,
            Anchorable = double.MaxValue,
        };

    public static double HardeningOf(double modulus, double yield, double tensile, double ultimateStrain) =>
        Math.Clamp((tensile - yield) / Math.Max(1e-6, ultimateStrain - (yield / modulus)), 0, modulus);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly (double Stress, double Tangent) At(double concreteStrain, double slipStress)
    {
        double strain = concreteStrain + InitialStrain;
        if (Slack > 0)
        {
            if (Math.Abs(strain) <= Slack)
            {
                return (0, 0);
            }

            strain -= Math.CopySign(Slack, strain);
        }

        double elastic = Modulus * strain;
        (double stress, double tangent) =
            Math.Abs(elastic) <= Yield
                ? (elastic, Modulus)
                : (Math.CopySign(Yield + (Hardening * (Math.Abs(strain) - (Yield / Modulus))), strain), Hardening);
        return stress > slipStress ? (slipStress, 0) : (stress, tangent);
    }
}
