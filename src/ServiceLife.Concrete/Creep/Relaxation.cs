using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ServiceLife.Concrete;

/// <summary>
/// The relaxation of a section's tendons, EN 1992-1-1, eq. 3.28 to 3.30, under a varying stress by the equivalent time
/// of Annex D. Its logarithms are much of a life's cost, so four tendons are stepped at once.
/// </summary>
internal sealed class Relaxation(int tendons)
{
    /// <summary>Stands for "no loss" and "no stress", which have no logarithm.</summary>
    private const double Tiny = 1e-12;

    private readonly double[] coefficients = Lanes(tendons);
    private readonly double[] growths = Lanes(tendons);
    private readonly double[] strengths = Lanes(tendons);
    private readonly double[] logLosses = Lanes(tendons);

    public int Count => tendons;

    /// <summary>Each tendon's present stress, to be set before <see cref="Advance"/>.</summary>
    public double[] Stresses { get; } = Lanes(tendons);

    public double[] Losses { get; } = Lanes(tendons);

    /// <param name="tendon">From 0.</param>
    /// <param name="relaxationClass">1, 2 or 3.</param>
    /// <param name="lossAt1000Hours">ρ₁₀₀₀ in %.</param>
    /// <param name="strength">f_pk.</param>
    public void Begin(int tendon, int relaxationClass, double lossAt1000Hours, double strength)
    {
        (double a, growths[tendon]) = relaxationClass switch
        {
            1 => (5.39, 6.7),
            2 => (0.66, 9.1),
            _ => (1.98, 8.0),
        };
        (coefficients[tendon], strengths[tendon]) = (Math.Max(Tiny, a * lossAt1000Hours * 1e-5), strength);
        (Losses[tendon], logLosses[tendon]) = (0, -60);
    }

    public void Advance(double hours)
    {
        for (int i = 0; i < Losses.Length; i += Vector256<double>.Count)
        {
            // The equivalent time is that in which the present stress plus the loss so far would have given that loss.
            Vector256<double> stress = Vector256.MaxNative(
                Vector256.Create(Stresses, i) + Vector256.Create(Losses, i),
                Vector256.Create(Tiny)
            );
            Vector256<double> mu = Vector256.MinNative(stress / Vector256.Create(strengths, i), Vector256.Create(0.9));
            Vector256<double> exponent = 0.75 * (Vector256<double>.One - mu);
            Vector256<double> logAt1000Hours =
                Log(stress * Vector256.Create(coefficients, i)) + (Vector256.Create(growths, i) * mu);
            Vector256<double> logEquivalent = (Vector256.Create(logLosses, i) - logAt1000Hours) / exponent;
            Vector256<double> equivalent = Exp(Vector256.MaxNative(logEquivalent, Vector256.Create(-300.0)));
            Vector256<double> logLoss = logAt1000Hours + (exponent * Log(equivalent + Vector256.Create(hours / 1000)));
            logLoss.CopyTo(logLosses, i);
            Exp(logLoss).CopyTo(Losses, i);
        }
    }

    /// <summary>Takes the tendons of another into the lanes from a first, to be advanced with others.</summary>
    public void Borrow(Relaxation other, int first)
    {
        for (int t = 0, lane = first; t < other.Count; t++, lane++)
        {
            (coefficients[lane], growths[lane]) = (other.coefficients[t], other.growths[t]);
            (strengths[lane], Stresses[lane]) = (other.strengths[t], other.Stresses[t]);
            (logLosses[lane], Losses[lane]) = (other.logLosses[t], other.Losses[t]);
        }
    }

    public void HandBack(Relaxation other, int first)
    {
        for (int t = 0, lane = first; t < other.Count; t++, lane++)
        {
            (other.logLosses[t], other.Losses[t]) = (logLosses[lane], Losses[lane]);
        }
    }

    // For one tendon the plain functions answer sooner.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Log(Vector256<double> x) =>
        tendons == 1 ? Vector256.Create(Math.Log(x[0])) : Vector256.Log(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Exp(Vector256<double> x) =>
        tendons == 1 ? Vector256.Create(Math.Exp(x[0])) : Vector256.Exp(x);

    // Unused lanes keep harmless values.
    private static double[] Lanes(int count) => [.. Enumerable.Repeat(1e-3, (count + 3) / 4 * 4)];
}
