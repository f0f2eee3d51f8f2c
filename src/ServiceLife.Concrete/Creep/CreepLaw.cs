namespace ServiceLife.Concrete;

/// <param name="Strength">f_cm at 28 days, in MPa.</param>
/// <param name="Humidity">From 0 to 1.</param>
/// <param name="NotionalSize">2 A / u, in mm.</param>
/// <param name="Cement">Its rate of hardening.</param>
/// <param name="DryingFrom">The age in days at which curing ends.</param>
internal readonly record struct CreepConditions(
    double Strength,
    double Humidity,
    double NotionalSize,
    CementClass Cement,
    double DryingFrom
);

/// <summary>
/// A model of creep and shrinkage at 20 °C. Ages are in days, and shrinkage is positive for shortening. It is reused
/// from beam to beam.
/// </summary>
internal abstract class CreepLaw
{
    protected CreepConditions Conditions { get; private set; }

    public CreepLaw For(CreepConditions conditions)
    {
        Conditions = conditions;
        Prepare();
        return this;
    }

    /// <summary>φ(t, t₀).</summary>
    public abstract double Coefficient(double age, double loadedAt);

    /// <summary>Since casting.</summary>
    public abstract double Shrinkage(double age);

    /// <summary>The modulus that φ refers to, over E_cm at 28 days.</summary>
    /// <param name="modulusGain">The modulus at loading, over that at 28 days.</param>
    public abstract double ReferenceModulus(double modulusGain);

    /// <summary>The Kelvin weights of φ for a load applied during the step that ends at a node.</summary>
    public virtual ByUnit Weights(KelvinChain chain, int node, double loadedAt)
    {
        Span<double> curve = stackalloc double[KelvinChain.Samples];
        for (int i = 0; i < curve.Length; i++)
        {
            curve[i] = Coefficient(loadedAt + chain.Durations[i], loadedAt);
        }

        return chain.Fit(curve);
    }

    /// <summary>Works out what depends only on the conditions.</summary>
    protected abstract void Prepare();
}

/// <summary>
/// A law of the form φ = notional × f(t₀) × g(t − t₀), whose chain needs fitting only once for each section.
/// </summary>
internal abstract class ProductCreepLaw : CreepLaw
{
    private ByUnit shape;
    private (double LoadedAt, double Factor)[] ageFactors = [];
    private CreepConditions fitted;

    protected abstract double Notional { get; }

    public abstract double Development(double duration);

    public override double Coefficient(double age, double loadedAt) =>
        Notional * AgeFactor(loadedAt) * Development(age - loadedAt);

    public override ByUnit Weights(KelvinChain chain, int node, double loadedAt)
    {
        if (fitted != Conditions || ageFactors.Length != chain.Nodes)
        {
            fitted = Conditions;
            Span<double> curve = stackalloc double[KelvinChain.Samples];
            for (int i = 0; i < curve.Length; i++)
            {
                curve[i] = Development(chain.Durations[i]);
            }

            shape = chain.Fit(curve);
            ageFactors = ageFactors.Length == chain.Nodes ? ageFactors : new (double, double)[chain.Nodes];
        }

        ageFactors[node] = ageFactors[node].LoadedAt == loadedAt ? ageFactors[node] : (loadedAt, AgeFactor(loadedAt));
        return Notional * ageFactors[node].Factor * shape;
    }

    /// <summary>It may depend on the cement, but on nothing else that differs from beam to beam.</summary>
    protected abstract double AgeFactor(double loadedAt);
}
