using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;

namespace ServiceLife.Concrete;

/// <summary>
/// Writes creep as Σ Aᵢ (1 − e^(−d/τᵢ)), so that each step needs only one number for each unit instead of the whole
/// stress history. The times τ are fixed for a grid; the weights A are a least-squares fit to the creep law.
/// </summary>
internal sealed class KelvinChain
{
    public const int Units = 12;
    public const int Samples = 18;

    private readonly double[] fit;
    private readonly double[] decays;
    private readonly double[] lags;

    public KelvinChain(IReadOnlyList<double> days)
    {
        double[] times = Geometric(0.01, days[^1], Units);
        Durations = Geometric(0.01, 1.5 * days[^1], Samples);
        Matrix<double> basis = Matrix<double>.Build.Dense(Samples, Units, (sample, unit) =>
            1 - Math.Exp(-Durations[sample] / times[unit])
        );
        fit = basis.PseudoInverse().ToRowMajorArray();
        double[] steps =
        [
            .. days.SelectMany((day, node) => times.Select(time => node == 0 ? 0 : (day - days[node - 1]) / time)),
        ];
        decays = [.. steps.Select(step => Math.Exp(-step))];
        lags = [.. steps.Select(step => step < 1e-6 ? 1 - (step / 2) : (1 - Math.Exp(-step)) / step)];
    }

    public int Nodes => decays.Length / Units;

    /// <summary>The durations of load, in days, at which <see cref="Fit"/> takes the creep law.</summary>
    public double[] Durations { get; }

    /// <summary>
    /// For the step that ends at a node: the share of each unit's pending creep that is still pending after it.
    /// </summary>
    public ReadOnlySpan<double> Decay(int node) => decays.AsSpan(node * Units, Units);

    /// <summary>The same for the creep of a stress that is applied evenly during that step.</summary>
    public ReadOnlySpan<double> Lag(int node) => lags.AsSpan(node * Units, Units);

    public void Fit(ReadOnlySpan<double> creep, Span<double> weights)
    {
        for (int unit = 0; unit < Units; unit++)
        {
            ReadOnlySpan<double> row = fit.AsSpan(unit * Samples, Samples);
            double sum = 0;
            for (int sample = 0; sample < row.Length; sample++)
            {
                sum += row[sample] * creep[sample];
            }

            weights[unit] = sum;
        }
    }

    /// <summary>The creep that comes out in a step, of amounts of which given shares stay pending.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Released(ReadOnlySpan<double> amounts, ReadOnlySpan<double> staying)
    {
        Vector256<double> sum = Vector256<double>.Zero;
        for (int unit = 0; unit < Units; unit += Vector256<double>.Count)
        {
            sum += Vector256.Create(amounts[unit..]) * (Vector256<double>.One - Vector256.Create(staying[unit..]));
        }

        return Vector256.Sum(sum);
    }

    /// <summary>Carries the pending creep over a step in which the stress changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Carry(
        Span<double> pending,
        ReadOnlySpan<double> decay,
        ReadOnlySpan<double> weights,
        ReadOnlySpan<double> lag,
        double stressChange
    )
    {
        for (int unit = 0; unit < Units; unit += Vector256<double>.Count)
        {
            Vector256<double> added = Vector256.Create(weights[unit..]) * Vector256.Create(lag[unit..]) * stressChange;
            ((Vector256.Create<double>(pending[unit..]) * Vector256.Create(decay[unit..])) + added).CopyTo(
                pending[unit..]
            );
        }
    }

    private static double[] Geometric(double first, double last, int count) =>
        [.. Enumerable.Range(0, count).Select(i => first * Math.Pow(last / first, i / (count - 1.0)))];
}
