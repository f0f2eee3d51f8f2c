namespace ServiceLife.Reliability;

/// <summary>
/// Converts between a probability p and its hazard −ln(1 − p) without losing a small p.
/// The runtime's ExpM1 and LogP1 subtract from 1 literally, and MathNet's are too slow for the yearly loop.
/// </summary>
internal static class Hazard
{
    private const double SeriesLimit = 1e-3;

    public static double ToProbability(double h) =>
        h < SeriesLimit ? h * (1 - (h / 2 * (1 - (h / 3 * (1 - (h / 4 * (1 - (h / 5)))))))) : 1 - Math.Exp(-h);

    public static double FromProbability(double p) =>
        p < SeriesLimit
            ? p * (1 + (p * (0.5 + (p * ((1.0 / 3) + (p * (0.25 + (p / 5))))))))
            : -Math.Log(Math.Max(0, 1 - p));
}
