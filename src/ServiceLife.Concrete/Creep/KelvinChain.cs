using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace ServiceLife.Concrete;

/// <summary>The creep φ of a stress that is applied evenly during one step.</summary>
/// <param name="Within">What comes out by the end of that step.</param>
/// <param name="Pending">What is still to come then.</param>
internal readonly record struct StepCreep(double Within, ByUnit Pending);

/// <summary>
/// Writes creep as Σ Aᵢ (1 − e^(−d/τᵢ)), so that each step needs only one number for each unit instead of the whole
/// stress history. The times τ are fixed for a grid; the weights A are a least-squares fit to the creep law.
/// </summary>
internal sealed class KelvinChain
{
    public const int Samples = 18;

    /// <summary>
    /// After so many τ, under 1e-17 is left. It is dropped, as some processors are very slow on numbers that underflow.
    /// </summary>
    private const double Spent = 40;

    // By sample, what a creep of 1 there adds to the weights.
    private readonly ByUnit[] fit;

    // By node, the share of pending creep that is still pending after the step that ends there.
    private readonly ByUnit[] decays;

    // The same for the creep of a stress that is applied evenly during that step.
    private readonly ByUnit[] lags;

    public KelvinChain(IReadOnlyList<double> days)
    {
        double[] times = Geometric(0.01, days[^1], ByUnit.Count);
        Durations = Geometric(0.01, 1.5 * days[^1], Samples);
        Matrix<double> basis = Matrix<double>.Build.Dense(Samples, ByUnit.Count, (sample, unit) =>
            1 - Math.Exp(-Durations[sample] / times[unit])
        );
        fit = [.. basis.PseudoInverse().ToColumnArrays().Select(ByUnit.Of)];

        ByUnit[] ByNode(Func<double, double> ofStepOverTime) =>
            [
                .. from node in Enumerable.Range(0, days.Count)
                let step = node == 0 ? 0 : days[node] - days[node - 1]
                select ByUnit.Of([.. times.Select(time => ofStepOverTime(step / time))]),
            ];
        decays = ByNode(step => step < Spent ? Math.Exp(-step) : 0);
        lags = ByNode(step => step < 1e-6 ? 1 - (step / 2) : (1 - Math.Exp(-step)) / step);
    }

    public int Nodes => decays.Length;

    /// <summary>The durations of load, in days, at which <see cref="Fit"/> takes the creep law.</summary>
    public double[] Durations { get; }

    /// <summary>The weights A.</summary>
    public ByUnit Fit(ReadOnlySpan<double> creep)
    {
        ByUnit weights = default;
        for (int sample = 0; sample < creep.Length; sample++)
        {
            weights += creep[sample] * fit[sample];
        }

        return weights;
    }

    /// <summary>For the step that ends at a node.</summary>
    public StepCreep During(int node, in ByUnit weights)
    {
        ByUnit pending = weights * lags[node];
        return new((weights - pending).Sum, pending);
    }

    /// <summary>Takes out of some pending creep what comes out in that step, and returns it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Release(int node, ref ByUnit pending)
    {
        ByUnit left = pending * decays[node];
        double released = (pending - left).Sum;
        pending = left;
        return released;
    }

    private static double[] Geometric(double first, double last, int count) =>
        [.. Enumerable.Range(0, count).Select(i => first * Math.Pow(last / first, i / (count - 1.0)))];
}
