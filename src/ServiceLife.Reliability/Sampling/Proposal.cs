using static ServiceLife.Reliability.Vectors;

namespace ServiceLife.Reliability;

/// <summary>A unit normal about a centre, with its share of the samples.</summary>
internal sealed record Component(double[] Centre, double Share)
{
    /// <summary>With shares that add up to a total; none if they have none.</summary>
    public static Component[] Normalised(IEnumerable<Component> components, double total)
    {
        Component[] all = [.. components];
        double sum = all.Sum(component => component.Share);
        return sum > 0 ? [.. all.Select(component => component with { Share = component.Share / sum * total })] : [];
    }
}

/// <summary>
/// The density that importance sampling draws from: unit normals about the places of failure, and two defensive
/// components. The original density bounds every weight; a widened one reaches failure domains that no search found.
/// </summary>
internal sealed class Proposal
{
    private const double WideShare = 0.04;
    private const int MaxComponents = 500;

    private readonly int dimension;
    private readonly double wideScale;
    private readonly Component[] components;
    private readonly double[] cumulativeShares;
    private readonly double[] logOffsets;
    private readonly double[] terms;

    // A centre that raises one of hundreds of load values is mostly zeros.
    private readonly SparseVector?[] sparse;

    /// <param name="dimension">Of the samples.</param>
    /// <param name="shifted">Shares need not add up to 1.</param>
    /// <param name="reach">How far from the origin the wide component should reach.</param>
    public Proposal(int dimension, IEnumerable<Component> shifted, double reach)
    {
        this.dimension = dimension;
        Reach = reach;
        wideScale = Math.Sqrt(1 + (reach * reach / Math.Max(1, dimension)));
        List<Component> merged = Merge(shifted);
        double total = merged.Sum(component => component.Share);
        OriginShare = merged.Count == 0 ? 0.5 : 0.06;
        components =
        [
            .. merged.Select(component =>
                component with
                {
                    Share = component.Share / total * (1 - OriginShare - WideShare),
                }
            ),
        ];
        double running = 0;
        cumulativeShares = [.. components.Select(component => running += component.Share)];
        logOffsets =
        [
            .. components.Select(component =>
                Math.Log(component.Share) - (0.5 * Dot(component.Centre, component.Centre))
            ),
        ];
        terms = new double[components.Length];
        sparse =
        [
            .. components.Select(component =>
                component.Centre.Count(x => x != 0) < dimension / 12 ? SparseVector.Of(component.Centre) : null
            ),
        ];
    }

    public double Reach { get; }

    public double OriginShare { get; }

    public IReadOnlyList<Component> Components => components;

    private double ShiftedShare => components.Length == 0 ? 0 : cumulativeShares[^1];

    public Proposal With(IEnumerable<Component> shifted) => new(dimension, shifted, Reach);

    /// <summary>Draws a sample and returns its weight.</summary>
    /// <param name="random">The source of randomness.</param>
    /// <param name="u">Receives the sample.</param>
    public double Draw(RandomStream random, Span<double> u)
    {
        double pick = random.NextUniform();
        random.FillNormal(u);
        if (pick < ShiftedShare)
        {
            int found = Array.BinarySearch(cumulativeShares, pick);
            Accumulate(u, 1, components[found < 0 ? ~found : found].Centre);
        }
        else if (pick > ShiftedShare + OriginShare)
        {
            Accumulate(u, wideScale - 1, u);
        }

        double wide =
            (1 - ShiftedShare - OriginShare)
            * Math.Exp((0.5 * Dot(u, u) * (1 - (1 / (wideScale * wideScale)))) - (dimension * Math.Log(wideScale)));
        return 1 / (OriginShare + wide + ShiftedDensity(u));
    }

    /// <summary>One step of expectation–maximisation towards the samples, each counted by its importance.</summary>
    /// <param name="samples">From this proposal.</param>
    /// <param name="byVariance">
    /// Whether an importance is a sample's part of a variance, and not of a probability.
    /// </param>
    public Component[] Adapted(IReadOnlyList<(double[] Point, double Importance)> samples, bool byVariance = false)
    {
        double[][] sums = [.. components.Select(_ => new double[dimension])];
        var totals = new double[components.Length];
        var squares = new double[components.Length];
        foreach ((double[] point, double importance) in samples)
        {
            double density = ShiftedDensity(point);
            for (int k = 0; k < components.Length; k++)
            {
                double share = importance * (terms[k] / density);
                if (share > 1e-6 * importance)
                {
                    Accumulate(sums[k], share, point);
                    totals[k] += share;
                    squares[k] += share * share;
                }
            }
        }

        return
        [
            .. Enumerable
                .Range(0, components.Length)
                .Where(k => squares[k] > 0)
                .Select(k =>
                {
                    double[] shift = Along(Scaled(sums[k], 1 / totals[k]), -1, components[k].Centre);
                    double trust = FailureClusters.Shrinkage(shift, totals[k] * totals[k] / squares[k] / 1.5);
                    // A variance falls as one over the share, so the best shares go with its root.
                    double share = byVariance ? Math.Sqrt(totals[k] * components[k].Share) : totals[k];
                    return new Component(Along(components[k].Centre, trust, shift), share);
                }),
        ];
    }

    /// <summary>Near centres sample the same region, and each would cost a dot product for every sample.</summary>
    private static List<Component> Merge(IEnumerable<Component> components)
    {
        List<Component> merged = [];
        foreach (
            Component component in components
                .Where(component => component.Share > 0)
                .OrderByDescending(component => component.Share)
        )
        {
            int twin = merged.FindIndex(other => Distance(other.Centre, component.Centre) < 0.35);
            if (twin >= 0)
            {
                merged[twin] = merged[twin] with { Share = merged[twin].Share + component.Share };
            }
            else if (merged.Count < MaxComponents)
            {
                merged.Add(component);
            }
        }

        return merged;
    }

    /// <summary>
    /// The shifted components' density over the original one. Leaves each one's part in <see cref="terms"/>.
    /// </summary>
    private double ShiftedDensity(ReadOnlySpan<double> u)
    {
        double sum = 0;
        for (int k = 0; k < components.Length; k++)
        {
            sum += terms[k] = Math.Exp(logOffsets[k] + (sparse[k]?.Dot(u) ?? Dot(components[k].Centre, u)));
        }

        return sum;
    }
}
