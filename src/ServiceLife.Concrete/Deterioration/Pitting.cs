namespace ServiceLife.Concrete;

/// <summary>The deepest pits of a layer within one stretch of the beam.</summary>
/// <param name="Depth">
/// The mean over its pieces. For bars, a factor on the even penetration; for wires, the depth in mm at the reference
/// penetration.
/// </param>
/// <param name="WorstExcess">How much more its worst piece has, which is the one that ruptures first.</param>
internal sealed record Pitting(Input Depth, double WorstExcess)
{
    /// <summary>The even penetration, in mm, of Darmawan and Stewart's test.</summary>
    private const double ReferencePenetration = 0.083;

    private static readonly FixedPower WireGrowth = new(0.54);

    /// <summary>
    /// The Gumbel mode and inverse scale of the deepest pit on a length of one piece, from Stewart for bars and
    /// Darmawan and Stewart for wires.
    /// </summary>
    public static (double Mode, double InverseScale) Extremes(SteelKind kind, double diameter, double length)
    {
        (double mode, double inverseScale, double tested) =
            kind == SteelKind.Bar
                ? (
                    Interpolation.Linear([10, 16, 27], [5.08, 5.56, 6.55], diameter),
                    Interpolation.Linear([10, 16, 27], [1.02, 1.16, 1.07], diameter),
                    100
                )
                : (0.84, 8.10, 650);
        return (mode + (Math.Log(length / tested) / inverseScale), inverseScale);
    }

    /// <summary>In mm, for each unit of <see cref="Depth"/>.</summary>
    public static double Growth(SteelKind kind, double penetration) =>
        kind == SteelKind.Bar ? penetration : WireGrowth.Of(penetration / ReferencePenetration);

    /// <summary>The share of a round section that a hemispherical pit takes (Val and Melchers).</summary>
    public static double AreaShare(double diameter, double depth)
    {
        double p = depth / diameter;
        if (p is <= 0 or >= 1)
        {
            return p <= 0 ? 0 : 1;
        }

        // Their two segments come to this, as the angles of both follow from that whose sine is p.
        return 2 / Math.PI * ((Math.PI * p * p) + ((1 - (2 * p * p)) * Math.Asin(p)) - (p * Math.Sqrt(1 - (p * p))));
    }
}
