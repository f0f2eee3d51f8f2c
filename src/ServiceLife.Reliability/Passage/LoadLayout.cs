namespace ServiceLife.Reliability;

/// <summary>
/// Gives each value that a load takes over the life its own coordinate, after those of the lifelong variables.
/// The leading load comes last, because methods that integrate it out replace all its coordinates by one, or by none.
/// </summary>
internal sealed class LoadLayout
{
    public const int None = -1;
    private const int MaxCoordinates = 6000;

    private readonly int[] slots;

    public LoadLayout(LimitStateFunction function, RandomSpace space, int horizon)
    {
        Horizon = horizon;
        RandomVariable[] variables = space.Variables;
        All = space.WithCorrelated(function.Parts.SelectMany(part => part.Variables).Where(v => variables[v].IsLoad));

        // The load with the most values gains most from exact integration.
        Leading = All.Where(v => function.SeparatesFrom(v) && space.WithCorrelated([v]).Length == 1)
            .OrderBy(v => variables[v].Renewal?.Years)
            .ThenByDescending(v => variables[v].Distribution.StandardDeviation)
            .ThenBy(v => variables[v].Name, StringComparer.Ordinal)
            .FirstOrDefault(None);
        Sampled = [.. All.Where(v => v != Leading)];

        slots = new int[variables.Length];
        Offsets = new int[variables.Length];
        FullDimension = SampledDimension = space.Dimension;
        foreach (int v in All.OrderBy(v => v == Leading))
        {
            Renewal renewal = RenewalOf(variables[v]);
            double expected = (horizon + renewal.Phase) / renewal.Years;
            if (expected > 100_000)
            {
                throw TooOften(variables[v]);
            }

            // More Poisson renewals than this have a probability below 1e-14.
            slots[v] = (int)
                Math.Ceiling(
                    renewal.Kind == RenewalKind.Blocks
                        ? expected - LoadTimeline.Instant
                        : expected + (8 * Math.Sqrt(expected)) + 14
                );
            slots[v] = Math.Max(1, slots[v]);
            Offsets[v] = FullDimension;
            FullDimension += renewal.Kind == RenewalKind.Blocks ? slots[v] : 2 * slots[v];
            SampledDimension = v == Leading ? SampledDimension : FullDimension;
            if (SampledDimension - space.Dimension > MaxCoordinates)
            {
                throw TooOften(variables[v]);
            }
        }
    }

    public int Horizon { get; }

    public int[] All { get; }

    /// <summary>The load that can be integrated out exactly, or <see cref="None"/>.</summary>
    public int Leading { get; }

    /// <summary>All loads but the leading one.</summary>
    public int[] Sampled { get; }

    /// <summary>
    /// The first coordinate of each load, by variable index. Its values come first, then any Poisson gaps.
    /// </summary>
    public int[] Offsets { get; }

    /// <summary>The coordinates of everything but the leading load.</summary>
    public int SampledDimension { get; }

    public int FullDimension { get; }

    public static Renewal RenewalOf(RandomVariable load) =>
        load.Renewal ?? throw new ArgumentException($"{load.Name} does not renew");

    public int Slots(int load) => slots[load];

    private static ProblemException TooOften(RandomVariable load) =>
        new(
            ProblemPart.Variable,
            "it renews too often to simulate over this horizon; give the largest value of each year instead",
            load.Name
        );
}
