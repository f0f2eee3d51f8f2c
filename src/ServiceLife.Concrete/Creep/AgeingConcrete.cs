namespace ServiceLife.Concrete;

/// <summary>
/// The concrete of one section on a time grid: its strength, stiffness, creep and shrinkage at each node.
/// </summary>
internal sealed class AgeingConcrete(ConcreteDefinition definition, TimeGrid grid)
{
    private readonly Gains[] gains = new Gains[grid.Count];
    private readonly CreepLaw creep = definition.CreateCreepLaw();
    private double transferAge = double.NaN;
    private double modulus;
    private double tensileStrength;
    private double creepFactor;
    private double shrinkageFactor;

    /// <summary>f_ctm at 28 days without its scatter, which governs bond.</summary>
    public double MeanTensileStrength { get; private set; }

    /// <summary>
    /// Reads the inputs at time 0. Creep and shrinkage are early processes, so they keep those values.
    /// </summary>
    public void Cast(BeamInputs inputs)
    {
        if (inputs[definition.TransferAge] != transferAge)
        {
            Age(inputs[definition.TransferAge]);
        }

        double strength = inputs[definition.Strength];
        modulus = definition.Modulus.Of(inputs, Eurocode2Concrete.Modulus(strength));
        MeanTensileStrength = Eurocode2Concrete.TensileStrength(strength);
        tensileStrength = definition.TensileStrength.Of(inputs, MeanTensileStrength);
    }

    public void BeginCreep(BeamInputs inputs, double humidity, Outline outline)
    {
        (creepFactor, shrinkageFactor) = (inputs[definition.CreepFactor], inputs[definition.ShrinkageFactor]);
        creep.For(
            new(
                inputs[definition.Strength],
                humidity,
                2 * outline.Area / outline.Perimeter,
                definition.Cement,
                inputs[definition.Curing]
            )
        );
    }

    public double StrengthGain(int node) => gains[node].Strength;

    public double TensileGain(int node) => gains[node].Tensile;

    public double Modulus(int node) => modulus * gains[node].Modulus;

    public double TensileStrength(int node) => tensileStrength * gains[node].Tensile;

    /// <summary>The modulus for a stress applied during the step that ends at a node.</summary>
    public double StepModulus(int node) => modulus * gains[node].StepModulus;

    /// <summary>The Kelvin weights, as strain per MPa, for a stress applied during that step.</summary>
    public void StepCreep(int node, Span<double> weights)
    {
        creep.Weights(grid.Chain, node, gains[node].StepAge, weights);
        double scale = creepFactor / (creep.ReferenceModulus(gains[node].StepModulus) * modulus);
        foreach (ref double weight in weights)
        {
            weight *= scale;
        }
    }

    /// <summary>The free shortening since casting.</summary>
    public double Shrinkage(int node) => shrinkageFactor * creep.Shrinkage(transferAge + grid.Days[node]);

    /// <summary>φ at a node, for a load applied so many days after transfer.</summary>
    public double CreepCoefficient(int node, double loadedOnDay = 0) =>
        grid.Days[node] > loadedOnDay
            ? creepFactor * creep.Coefficient(transferAge + grid.Days[node], transferAge + loadedOnDay)
            : 0;

    /// <summary>E_cm / (1 + φ), eq. 7.20.</summary>
    public double EffectiveModulus(int node, double loadedOnDay) => modulus / (1 + CreepCoefficient(node, loadedOnDay));

    private void Age(double atTransfer)
    {
        transferAge = atTransfer;
        CementClass cement = definition.Cement;
        for (int node = 0; node < gains.Length; node++)
        {
            double age = atTransfer + grid.Days[node];
            double middle = Math.Sqrt(age * (atTransfer + grid.Days[Math.Max(0, node - 1)]));
            gains[node] = new Gains(
                Eurocode2Concrete.StrengthGain(age, cement),
                Eurocode2Concrete.ModulusGain(age, cement),
                Eurocode2Concrete.TensileGain(age, cement),
                Eurocode2Concrete.ModulusGain(middle, cement),
                middle
            );
        }
    }

    private readonly record struct Gains(
        double Strength,
        double Modulus,
        double Tensile,
        double StepModulus,
        double StepAge
    );
}
