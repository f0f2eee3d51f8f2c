namespace ServiceLife.Concrete;

/// <summary>The tension zone of a cracked section, as crack-width formulas see it. Lengths in mm.</summary>
/// <param name="Width">Of the concrete at the outermost steel.</param>
/// <param name="Height">h.</param>
/// <param name="Depth">d, of the steel in the zone.</param>
/// <param name="NeutralAxis">x.</param>
/// <param name="Cover">To the outermost steel's surface.</param>
/// <param name="Diameter">Equivalent.</param>
/// <param name="Spacing">Of the outermost steel.</param>
/// <param name="BondedArea">A_s + ξ₁² A_p.</param>
/// <param name="BondFactor">k₁: 0.8 for ribbed bars, 1.6 for plain ones and tendons.</param>
/// <param name="Pieces">The number of bars or tendons in the zone.</param>
internal readonly record struct TensionZone(
    double Width,
    double Height,
    double Depth,
    double NeutralAxis,
    double Cover,
    double Diameter,
    double Spacing,
    double BondedArea,
    double BondFactor,
    double Pieces
);

/// <summary>The width of flexural cracks against the steel's stress, both ways.</summary>
internal static class CrackWidth
{
    /// <summary>k_t of eq. 7.9 for long-term load.</summary>
    public const double LongTerm = 0.4;

    /// <summary>The steel stress at which EN 1992-1-1, eq. 7.8 to 7.14, gives a width.</summary>
    public static double EurocodeStress(
        in TensionZone zone,
        double width,
        double tensileStrength,
        double steelModulus,
        double concreteModulus,
        double duration = LongTerm
    )
    {
        double effectiveHeight = Math.Min(
            Math.Min(2.5 * (zone.Height - zone.Depth), (zone.Height - zone.NeutralAxis) / 3),
            zone.Height / 2
        );
        double ratio = Math.Max(1e-6, zone.BondedArea / (zone.Width * Math.Max(1e-3, effectiveHeight)));
        double spacing =
            zone.Spacing <= 5 * (zone.Cover + (zone.Diameter / 2))
                ? (3.4 * zone.Cover) + (0.425 * zone.BondFactor * 0.5 * zone.Diameter / ratio)
                : 1.3 * (zone.Height - zone.NeutralAxis);
        double meanStress = steelModulus * width / spacing;
        return Math.Min(
            meanStress + (duration * tensileStrength * (1 + (steelModulus / concreteModulus * ratio)) / ratio),
            meanStress / 0.6
        );
    }

    /// <summary>The steel stress at which Gergely and Lutz's w = 1.1e-5 β f_s (d_c A)^⅓ gives a width.</summary>
    public static double GergelyLutzStress(in TensionZone zone, double width)
    {
        double gradient =
            (zone.Height - zone.NeutralAxis) / Math.Max(0.05 * zone.Height, zone.Depth - zone.NeutralAxis);
        double areaPerPiece = 2 * (zone.Height - zone.Depth) * zone.Width / zone.Pieces;
        return width / (1.1e-5 * gradient * Math.Cbrt(Math.Max(1, (zone.Cover + (zone.Diameter / 2)) * areaPerPiece)));
    }
}
