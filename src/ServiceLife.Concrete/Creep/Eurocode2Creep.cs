namespace ServiceLife.Concrete;

/// <summary>EN 1992-1-1:2004, clause 3.1.4 and Annex B.</summary>
internal sealed class Eurocode2Creep : ProductCreepLaw
{
    private static readonly FixedPower ThreeTenths = new(0.3);

    private double notional;
    private double timeScale;
    private double finalDrying;
    private double dryingTime;

    /// <summary>φ_RH β(f_cm).</summary>
    protected override double Notional => notional;

    /// <summary>The age at loading, adjusted for the cement by B.9.</summary>
    public static double AdjustedAge(double loadedAt, CementClass cement) =>
        Math.Max(0.5, loadedAt * Math.Pow(1 + (9 / (2 + Math.Pow(loadedAt, 1.2))), (int)cement));

    /// <summary>β_c of B.7.</summary>
    public override double Development(double duration) => ThreeTenths.Of(duration / (timeScale + duration));

    public override double ReferenceModulus(double modulusGain) => 1.05;

    public double DryingShrinkage(double age) =>
        age > Conditions.DryingFrom
            ? finalDrying * (age - Conditions.DryingFrom) / (age - Conditions.DryingFrom + dryingTime)
            : 0;

    /// <summary>With the autogenous shrinkage of eq. 3.11 to 3.13.</summary>
    public override double Shrinkage(double age) =>
        DryingShrinkage(age)
        + (
            2.5e-6
            * Math.Max(0, Conditions.Strength - Eurocode2Concrete.MeanMargin - 10)
            * (1 - Math.Exp(-0.2 * Math.Sqrt(age)))
        );

    /// <summary>β(t₀) of B.5.</summary>
    protected override double AgeFactor(double loadedAt) =>
        1 / (0.1 + Math.Pow(AdjustedAge(loadedAt, Conditions.Cement), 0.2));

    protected override void Prepare()
    {
        (double strength, double humidity, double size, CementClass cement, _) = Conditions;

        // B.3, B.4 and B.8.
        double logRatio = Math.Log(Math.Min(1, 35 / strength));
        (double alpha1, double alpha2, double alpha3) = (
            Math.Exp(0.7 * logRatio),
            Math.Exp(0.2 * logRatio),
            Math.Exp(0.5 * logRatio)
        );
        notional = (1 + (alpha1 * (1 - humidity) / (0.1 * Math.Cbrt(size)))) * alpha2 * 16.8 / Math.Sqrt(strength);
        timeScale = Math.Min((1.5 * (1 + Math.Pow(1.2 * humidity, 18)) * size) + (250 * alpha3), 1500 * alpha3);

        // B.11, B.12, 3.10 and Table 3.3.
        (double drying1, double drying2) = cement switch
        {
            CementClass.Slow => (3, 0.13),
            CementClass.Normal => (4, 0.12),
            _ => (6, 0.11),
        };
        double sizeFactor = Interpolation.Linear([100, 200, 300, 500], [1.0, 0.85, 0.75, 0.70], size);
        finalDrying =
            sizeFactor
            * 0.85e-6
            * (220 + (110 * drying1))
            * Math.Exp(-drying2 * strength / 10)
            * 1.55
            * (1 - (humidity * humidity * humidity));
        dryingTime = 0.04 * size * Math.Sqrt(size);
    }
}
