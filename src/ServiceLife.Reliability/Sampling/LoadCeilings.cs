namespace ServiceLife.Reliability;

/// <summary>
/// The highest value of the integrated load that a life need be asked about. A life of little weight adds little to Pf,
/// so it has a lower one.
/// </summary>
internal sealed class LoadCeilings
{
    /// <summary>What is left out is at most this share of the least Pf.</summary>
    private const double NegligibleShare = 3e-4;

    /// <summary>A larger Pf counts as this, for the sake of its annual values.</summary>
    private const double LargestPf = 1e-4;

    /// <summary>Of a life's own Pf, so that its failure can still be explained.</summary>
    private const double MostLeftOut = 1e-3;

    // For weights up to 100, up to 10, and so on.
    private readonly double[] byDecade;

    /// <param name="passage">With the load.</param>
    /// <param name="leastPf">Among the years, by FORM.</param>
    public LoadCeilings(FirstPassage passage, double leastPf)
    {
        double lost = NegligibleShare * Math.Min(LargestPf, leastPf);
        byDecade =
        [
            .. Enumerable
                .Range(-2, 14)
                .Select(decade => passage.CeilingFor(Math.Min(MostLeftOut, lost * Math.Pow(10, decade)))),
        ];
    }

    private LoadCeilings() => byDecade = [double.PositiveInfinity];

    public static LoadCeilings None { get; } = new();

    /// <summary>For a life's weight, which the proposal's defensive share keeps below 100.</summary>
    public double For(double weight) => byDecade[(int)Math.Clamp(2 - Math.Log10(weight), 0, byDecade.Length - 1)];
}
