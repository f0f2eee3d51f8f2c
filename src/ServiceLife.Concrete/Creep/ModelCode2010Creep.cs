namespace ServiceLife.Concrete;

/// <summary>fib Model Code 2010, eq. 5.1-63 to 5.1-83.</summary>
internal sealed class ModelCode2010Creep : CreepLaw
{
    private double basic;
    private double drying;
    private double timeScale;
    private double basicShrinkage;
    private double dryingShrinkage;
    private double modulusRatio;
    private (double LoadedAt, double Basic, double Drying, double Exponent) loading;

    public override double Coefficient(double age, double loadedAt)
    {
        if (loadedAt != loading.LoadedAt)
        {
            double adjusted = Eurocode2Creep.AdjustedAge(loadedAt, Conditions.Cement);
            loading = (
                loadedAt,
                Math.Pow((30 / adjusted) + 0.035, 2),
                1 / (0.1 + Math.Pow(adjusted, 0.2)),
                1 / (2.3 + (3.5 / Math.Sqrt(adjusted)))
            );
        }

        double duration = age - loadedAt;
        return (basic * Math.Log(1 + (loading.Basic * duration)))
            + (drying * loading.Drying * Math.Pow(duration / (timeScale + duration), loading.Exponent));
    }

    public override double Shrinkage(double age)
    {
        double dried = Math.Max(0, age - Conditions.DryingFrom);
        return (basicShrinkage * (1 - Math.Exp(-0.2 * Math.Sqrt(age))))
            + (
                dryingShrinkage
                * Math.Sqrt(dried / ((0.035 * Conditions.NotionalSize * Conditions.NotionalSize) + dried))
            );
    }

    /// <summary>E_ci of eq. 5.1-21, for quartzite.</summary>
    public override double ReferenceModulus(double modulusGain) => modulusRatio;

    protected override void Prepare()
    {
        (double strength, double humidity, double size, CementClass cement, _) = Conditions;
        double alpha = Math.Sqrt(35 / strength);
        basic = 1.8 * Math.Pow(strength, -0.7);
        drying = 412 * Math.Pow(strength, -1.4) * (1 - humidity) / Math.Cbrt(size / 1000);
        timeScale = Math.Min((1.5 * size) + (250 * alpha), 1500 * alpha);
        modulusRatio = 21_500 * Math.Cbrt(strength / 10) / Eurocode2Concrete.Modulus(strength);
        loading = default;

        (double basic1, double drying1, double drying2) = cement switch
        {
            CementClass.Slow => (800, 3, 0.013),
            CementClass.Normal => (700, 4, 0.012),
            _ => (600, 6, 0.012),
        };
        double humidityFactor =
            humidity < 0.99 * Math.Min(1, Math.Pow(35 / strength, 0.1)) ? 1.55 * (1 - Math.Pow(humidity, 3)) : -0.25;
        basicShrinkage = basic1 * 1e-6 * Math.Pow(strength / (60 + strength), 2.5);
        dryingShrinkage = (220 + (110 * drying1)) * 1e-6 * Math.Exp(-drying2 * strength) * humidityFactor;
    }
}
