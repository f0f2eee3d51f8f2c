namespace ServiceLife.Concrete;

/// <summary>What corrosion leaves of a piece of steel. A loss is a fraction of the original area.</summary>
internal static class CorrodedSteel
{
    /// <summary>
    /// Strands have no ductility left at this loss (Giriraju and others 2022); wires are taken alike.
    /// </summary>
    private const double BrittleTendonLoss = 0.12;

    /// <summary>Bars are brittle from this loss on.</summary>
    private const double BrittleBarLoss = 0.20;

    /// <summary>
    /// The loss when the radius has shrunk evenly. Of a strand, the six outer wires corrode, and then the core.
    /// </summary>
    public static double AreaLoss(SteelKind kind, double diameter, double penetration) =>
        kind == SteelKind.Strand
            ? ((6 * RoundLoss(diameter / 3, penetration)) + RoundLoss(diameter / 3, penetration - (diameter / 6))) / 7
            : RoundLoss(diameter, penetration);

    /// <summary>
    /// On the remaining area: 1 − 0.005 Q for bars, with Q in %. Tendons lose strength through their ductility.
    /// </summary>
    public static double StrengthFactor(SteelKind kind, double loss) => kind == SteelKind.Bar ? 1 - (0.5 * loss) : 1;

    /// <summary>
    /// The share of the area that counts. The model's error grows with the loss, and is in full from 10 % on.
    /// </summary>
    public static double EffectiveShare(double loss, double error) =>
        loss == 0 ? 1 : Math.Min(1, (1 - loss) * Math.Pow(error, ErrorShare(loss)));

    public static double ErrorShare(double loss) => Math.Min(1, loss / 0.10);

    /// <summary>Turns sound steel into corroded steel.</summary>
    /// <param name="steel">The layer.</param>
    /// <param name="kind">Of the steel.</param>
    /// <param name="loss">Over all its pieces.</param>
    /// <param name="worstLoss">Of the worst piece.</param>
    /// <param name="error">The model's error for corroded members.</param>
    public static void Weaken(ref SteelState steel, SteelKind kind, double loss, double worstLoss, double error)
    {
        steel.Area *= EffectiveShare(loss, error);
        steel.Yield *= StrengthFactor(kind, loss);
        steel.Hardening *= StrengthFactor(kind, loss);
        steel.RuptureStrain = RuptureStrain(kind, worstLoss, steel.Yield / steel.Modulus, steel.RuptureStrain);
    }

    /// <summary>The plastic part of the ultimate strain falls linearly to nothing at the brittle loss.</summary>
    public static double RuptureStrain(SteelKind kind, double loss, double yieldStrain, double ultimateStrain) =>
        ultimateStrain <= yieldStrain
            ? ultimateStrain
            : double.Lerp(
                ultimateStrain,
                yieldStrain,
                Math.Min(1, loss / (kind == SteelKind.Bar ? BrittleBarLoss : BrittleTendonLoss))
            );

    private static double RoundLoss(double diameter, double penetration)
    {
        double left = penetration <= 0 ? 1 : Math.Max(0, 1 - (2 * penetration / diameter));
        return 1 - (left * left);
    }
}
