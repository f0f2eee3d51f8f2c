using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>
/// What a law of creep and shrinkage gives at each node, under one set of conditions. It is kept for as long as those
/// stay the same, as they do from station to station and through most of a gradient.
/// </summary>
internal sealed class CreepCourse(ConcreteDefinition definition, TimeGrid grid)
{
    private readonly StepCreep[] steps = new StepCreep[grid.Count];
    private readonly bool[] hasStep = new bool[grid.Count];
    private readonly double[] shrinkages = new double[grid.Count];
    private readonly List<(double LoadedAt, double[] ByNode)> coefficients = [];
    private (CreepConditions Conditions, double TransferAge) held;

    // How many of those coefficients are of the held conditions. The rest is spare memory.
    private int loadings;

    public CreepLaw Law { get; } = definition.CreateCreepLaw();

    /// <summary>Whether a section of the present life relies on it.</summary>
    public bool IsTaken { get; set; }

    /// <summary>False if another section needs it to stay as it is.</summary>
    public bool TryTake(CreepConditions conditions, double transferAge)
    {
        if (held != (conditions, transferAge))
        {
            if (IsTaken)
            {
                return false;
            }

            held = (conditions, transferAge);
            Law.For(conditions);
            Array.Clear(hasStep);
            loadings = 0;
            Array.Fill(shrinkages, double.NaN);
        }

        return IsTaken = true;
    }

    /// <summary>Of the step that ends at a node, for φ over the modulus at 28 days.</summary>
    /// <param name="node">Of the grid.</param>
    /// <param name="loadedAt">The age in the middle of the step.</param>
    /// <param name="modulusGain">The modulus then, over that at 28 days.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly StepCreep During(int node, double loadedAt, double modulusGain)
    {
        if (!hasStep[node])
        {
            WorkOut(node, loadedAt, modulusGain);
        }

        return ref steps[node];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Shrinkage(int node, double age) =>
        double.IsNaN(shrinkages[node]) ? shrinkages[node] = Law.Shrinkage(age) : shrinkages[node];

    /// <summary>φ at the age of a node.</summary>
    public double Coefficient(int node, double age, double loadedAt)
    {
        for (int i = 0; i < loadings; i++)
        {
            if (coefficients[i].LoadedAt == loadedAt)
            {
                ref double known = ref coefficients[i].ByNode[node];
                return double.IsNaN(known) ? known = Law.Coefficient(age, loadedAt) : known;
            }
        }

        if (loadings == coefficients.Count)
        {
            coefficients.Add((loadedAt, new double[grid.Count]));
        }

        double[] byNode = coefficients[loadings].ByNode;
        Array.Fill(byNode, double.NaN);
        coefficients[loadings++] = (loadedAt, byNode);
        return Coefficient(node, age, loadedAt);
    }

    private void WorkOut(int node, double loadedAt, double modulusGain)
    {
        ByUnit weights = 1 / Law.ReferenceModulus(modulusGain) * Law.Weights(grid.Chain, node, loadedAt);
        (steps[node], hasStep[node]) = (grid.Chain.During(node, weights), true);
    }
}
