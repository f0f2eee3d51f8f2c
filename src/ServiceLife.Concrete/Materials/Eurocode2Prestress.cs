namespace ServiceLife.Concrete;

/// <summary>EN 1992-1-1:2004, clauses 3.3.2 and 8.10.2. Stresses in MPa, lengths in mm.</summary>
internal static class Eurocode2Prestress
{
    /// <summary>The relaxation loss at constant length, eq. 3.28 to 3.30.</summary>
    /// <param name="relaxationClass">1, 2 or 3.</param>
    /// <param name="lossAt1000Hours">ρ₁₀₀₀ in %.</param>
    /// <param name="stress">σ_pi.</param>
    /// <param name="strength">f_pk.</param>
    /// <param name="hours">Since tensioning.</param>
    public static double Relaxation(int relaxationClass, double lossAt1000Hours, double stress, double strength, double hours) =>
        RelaxationAfter(0, relaxationClass, lossAt1000Hours, stress, strength, hours);

    /// <summary>
    /// The total loss after a further time, by the equivalent time of Annex D: the time in which
    /// <paramref name="stress"/>, the present stress plus the loss so far, would have given that loss.
    /// </summary>
    public static double RelaxationAfter(double lossSoFar, int relaxationClass, double lossAt1000Hours, double stress, double strength, double hours)
    {
        if (!(stress > 0 && lossAt1000Hours > 0))
        {
            return lossSoFar;
        }

        (double a, double b) = relaxationClass switch { 1 => (5.39, 6.7), 2 => (0.66, 9.1), _ => (1.98, 8.0) };
        double mu = Math.Min(0.9, stress / strength);
        double exponent = 0.75 * (1 - mu);
        double logLossAt1000 = Math.Log(stress * a * lossAt1000Hours * 1e-5) + (b * mu);
        double equivalent = lossSoFar > 0 ? Math.Exp((Math.Log(lossSoFar) - logLossAt1000) / exponent) : 0;
        return Math.Exp(logLossAt1000 + (exponent * Math.Log(equivalent + (hours / 1000))));
    }

    /// <summary>l_pt of eq. 8.15 and 8.16, for gradual release and good bond, with the design bond strength.</summary>
    /// <param name="kind">Wire is taken as indented.</param>
    /// <param name="diameter">Nominal.</param>
    /// <param name="stress">At release.</param>
    /// <param name="tensileStrength">f_ctm at release.</param>
    public static double TransferLength(SteelKind kind, double diameter, double stress, double tensileStrength) =>
        ShapeFactor(kind) * diameter * stress / ((kind == SteelKind.Strand ? 3.2 : 2.7) * 0.7 * tensileStrength / 1.5);

    /// <summary>The stress that each mm beyond the transfer length anchors, eq. 8.20 and 8.21, with the mean bond strength.</summary>
    public static double AnchorageGradient(SteelKind kind, double diameter, double tensileStrength) =>
        (kind == SteelKind.Strand ? 1.2 : 1.4) * tensileStrength / (ShapeFactor(kind) * diameter);

    private static double ShapeFactor(SteelKind kind) => kind == SteelKind.Strand ? 0.19 : 0.25;
}
