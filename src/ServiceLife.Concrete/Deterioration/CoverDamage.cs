namespace ServiceLife.Concrete;

/// <summary>The loss of radius, in mm, at which rust damages the cover.</summary>
internal static class CoverDamage
{
    /// <summary>Alonso and others (1998): the first visible crack.</summary>
    public static double AtCracking(double cover, double diameter) => (7.53 + (9.32 * cover / diameter)) / 1000;

    /// <summary>
    /// DuraCrete: the crack starts 0.05 mm wide, and grows by 0.0104 mm for each µm lost. Spalling is a width of 1 mm.
    /// </summary>
    public static double AtWidth(double cover, double diameter, double width) =>
        AtCracking(cover, diameter) + (Math.Max(0, width - 0.05) / 10.4);
}
