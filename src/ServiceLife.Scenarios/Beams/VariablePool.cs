using System.Collections.Concurrent;

namespace ServiceLife.Scenarios;

/// <summary>
/// Lets the cases of one scenario share the inputs that they have in common, which are most of their memory.
/// Thread-safe.
/// </summary>
internal sealed class VariablePool
{
    /// <summary>By name, the first that was read.</summary>
    private readonly ConcurrentDictionary<string, BeamVariable> first = [];

    /// <summary>An earlier input that is the same in every way, or else this one.</summary>
    public BeamVariable Share(BeamVariable input)
    {
        BeamVariable known = first.GetOrAdd(input.Variable.Name, input);
        (Distribution own, Distribution other) = (input.Variable.Distribution, known.Variable.Distribution);
        bool isGivenByItsMoments =
            own is ConstantDistribution or NormalDistribution or LognormalDistribution or GumbelDistribution;
        bool isAlike =
            isGivenByItsMoments
            && own.GetType() == other.GetType()
            && (own.Mean, own.StandardDeviation) == (other.Mean, other.StandardDeviation);
        return isAlike && known == input with { Variable = input.Variable with { Distribution = other } }
            ? known
            : input;
    }
}
