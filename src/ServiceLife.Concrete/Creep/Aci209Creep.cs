namespace ServiceLife.Concrete;

/// <summary>ACI 209R-92, eq. 2-8 to 2-10, for moist-cured concrete of its standard composition.</summary>
internal sealed class Aci209Creep : ProductCreepLaw
{
    private double ultimate;
    private double ultimateShrinkage;

    protected override double Notional => ultimate;

    public override double Development(double duration) => 1 - (10 / (10 + Math.Pow(duration, 0.6)));

    /// <summary>Its φ refers to the modulus at loading.</summary>
    public override double ReferenceModulus(double modulusGain) => modulusGain;

    public override double Shrinkage(double age) =>
        age > Conditions.DryingFrom
            ? ultimateShrinkage * (age - Conditions.DryingFrom) / (35 + age - Conditions.DryingFrom)
            : 0;

    protected override double AgeFactor(double loadedAt) => loadedAt > 7 ? 1.25 * Math.Pow(loadedAt, -0.118) : 1;

    protected override void Prepare()
    {
        double percent = Math.Max(40, 100 * Conditions.Humidity);
        double volumePerSurface = Conditions.NotionalSize / 2;
        ultimate = 2.35 * (1.27 - (0.0067 * percent)) * 2 / 3 * (1 + (1.13 * Math.Exp(-0.0213 * volumePerSurface)));
        double curing = Interpolation.Linear(
            [1, 3, 7, 14, 28, 90],
            [1.2, 1.1, 1.0, 0.93, 0.86, 0.75],
            Conditions.DryingFrom
        );
        double humidity = percent <= 80 ? 1.40 - (0.0102 * percent) : 3.00 - (0.030 * percent);
        ultimateShrinkage = 780e-6 * Math.Max(0.2, curing * humidity * 1.2 * Math.Exp(-0.00472 * volumePerSurface));
    }
}
