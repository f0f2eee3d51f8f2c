namespace ServiceLife.Concrete;

/// <param name="Strength">f_cm at 28 days, in MPa.</param>
/// <param name="Humidity">From 0 to 1.</param>
/// <param name="NotionalSize">2 A / u, in mm.</param>
/// <param name="Cement">Its rate of hardening.</param>
/// <param name="DryingFrom">The age in days at which curing ends.</param>
internal readonly record struct CreepConditions(double Strength, double Humidity, double NotionalSize, CementClass Cement, double DryingFrom);

/// <summary>EN 1992-1-1:2004, clause 3.1.4 and Annex B, at 20 °C. Ages in days; shrinkage is positive for shortening.</summary>
internal readonly struct Eurocode2Creep
{
    private readonly CreepConditions conditions;
    private readonly double timeScale;
    private readonly double finalDrying;
    private readonly double dryingTime;

    public Eurocode2Creep(CreepConditions conditions)
    {
        this.conditions = conditions;
        (double strength, double humidity, double size, CementClass cement, _) = conditions;

        // B.3, B.4 and B.8.
        double logRatio = Math.Log(Math.Min(1, 35 / strength));
        (double alpha1, double alpha2, double alpha3) = (Math.Exp(0.7 * logRatio), Math.Exp(0.2 * logRatio), Math.Exp(0.5 * logRatio));
        Notional = (1 + (alpha1 * (1 - humidity) / (0.1 * Math.Cbrt(size)))) * alpha2 * 16.8 / Math.Sqrt(strength);
        timeScale = Math.Min((1.5 * (1 + Math.Pow(1.2 * humidity, 18)) * size) + (250 * alpha3), 1500 * alpha3);

        // B.11, B.12 and 3.10.
        (double drying1, double drying2) = cement switch { CementClass.Slow => (3, 0.13), CementClass.Normal => (4, 0.12), _ => (6, 0.11) };
        finalDrying = SizeFactor(size) * 0.85e-6 * (220 + (110 * drying1)) * Math.Exp(-drying2 * strength / 10) * 1.55 * (1 - (humidity * humidity * humidity));
        dryingTime = 0.04 * size * Math.Sqrt(size);
    }

    /// <summary>φ_RH β(f_cm).</summary>
    public double Notional { get; }

    /// <summary>β(t₀) of B.5, with the age adjusted for the cement by B.9.</summary>
    public static double AgeFactor(double loadedAt, CementClass cement) =>
        1 / (0.1 + Math.Pow(Math.Max(0.5, loadedAt * Math.Pow(1 + (9 / (2 + Math.Pow(loadedAt, 1.2))), (int)cement)), 0.2));

    /// <summary>β_c of B.7.</summary>
    public double Development(double duration) => Math.Pow(duration / (timeScale + duration), 0.3);

    /// <summary>φ(t, t₀), which refers to the modulus 1.05 E_cm.</summary>
    public double Coefficient(double age, double loadedAt) => Notional * AgeFactor(loadedAt, conditions.Cement) * Development(age - loadedAt);

    public double DryingShrinkage(double age) =>
        age > conditions.DryingFrom ? finalDrying * (age - conditions.DryingFrom) / (age - conditions.DryingFrom + dryingTime) : 0;

    /// <summary>Eq. 3.11 to 3.13.</summary>
    public double AutogenousShrinkage(double age) =>
        2.5e-6 * Math.Max(0, conditions.Strength - Eurocode2Concrete.MeanMargin - 10) * (1 - Math.Exp(-0.2 * Math.Sqrt(age)));

    public double Shrinkage(double age) => DryingShrinkage(age) + AutogenousShrinkage(age);

    /// <summary>k_h of Table 3.3.</summary>
    private static double SizeFactor(double size) => Interpolation.Linear([100, 200, 300, 500], [1.0, 0.85, 0.75, 0.70], size);
}
