namespace ServiceLife.Concrete;

/// <summary>
/// The stations at which sections are analysed, and those of them that are nodes of the finite elements.
/// </summary>
internal sealed class BeamMesh
{
    /// <summary>Points nearer than this share of the length are one station.</summary>
    public const double Same = 1e-4;

    private readonly bool[] isSupport;

    /// <param name="elements">About this many in the longest span; more if the fixed points need it.</param>
    /// <param name="fixedPoints">
    /// Fractions of the length that must be stations, because a moment or a tendon kinks there.
    /// </param>
    /// <param name="supports">A simply supported beam when null.</param>
    /// <param name="hinges">
    /// Stretches on each side of a possible plastic hinge, which are one element whatever the mesh.
    /// </param>
    public BeamMesh(
        int elements,
        IEnumerable<double> fixedPoints,
        Supports? supports = null,
        IReadOnlyList<(double From, double To)>? hinges = null
    )
        : this(
            supports ?? Supports.Simple,
            Divided(elements, fixedPoints, supports ?? Supports.Simple, hinges ?? []),
            null
        ) { }

    private BeamMesh(Supports supports, double[] fractions, int[]? nodes)
    {
        (Supports, Fractions, Nodes) = (supports, fractions, nodes ?? [.. Enumerable.Range(0, fractions.Length)]);
        Midspan = StationAt(supports.FractionAt(supports.LongestSpan, 0.5));
        int[] supported = [.. supports.Positions.Select(StationAt)];
        isSupport = [.. Fractions.Select((_, station) => supported.Contains(station))];
    }

    public Supports Supports { get; }

    /// <summary>The stations whose curvature bends the elements. The others only have their moment checked.</summary>
    public int[] Nodes { get; }

    /// <summary>Positions as fractions of the beam's length, from 0 to 1.</summary>
    public double[] Fractions { get; }

    public int Count => Fractions.Length;

    /// <summary>The middle of the longest span.</summary>
    public int Midspan { get; }

    public bool IsSupport(int station) => isSupport[station];

    /// <summary>Whether a station is an end that is free to rotate, and so carries no moment.</summary>
    public bool IsLooseEnd(int station) =>
        (station == 0 && Supports.Left != End.Fixed) || (station == Count - 1 && Supports.Right != End.Fixed);

    public int StationAt(double fraction) =>
        Enumerable.Range(0, Count).MinBy(station => Math.Abs(Fractions[station] - fraction));

    /// <summary>The station at or before a fraction of the length, and how far that is towards the next.</summary>
    public (int Station, double Share) Locate(double fraction)
    {
        int station = Array.FindLastIndex(Fractions, candidate => candidate <= fraction + Same);
        return (
            station,
            fraction - Fractions[station] < Same
                ? 0
                : (fraction - Fractions[station]) / (Fractions[station + 1] - Fractions[station])
        );
    }

    /// <summary>∫ Nᵢ v dξ for the linear shape function of a station, with v linear between stations.</summary>
    public double Weighted(ReadOnlySpan<double> values, int station)
    {
        double sum = 0;
        for (int other = station - 1; other <= station + 1; other += 2)
        {
            sum +=
                other < 0 || other == Count
                    ? 0
                    : Math.Abs(Fractions[other] - Fractions[station]) * ((2 * values[station]) + values[other]) / 6;
        }

        return sum;
    }

    /// <summary>With further stations. None of the present ones moves or goes.</summary>
    public BeamMesh With(IEnumerable<double> points) => new(Supports, Apart(Fractions.Concat(points)), null);

    public BeamMesh WithNodes(IEnumerable<int> nodes) => new(Supports, Fractions, [.. nodes]);

    /// <summary>In order along the beam. Of points that are one station, the first listed stands for it.</summary>
    private static double[] Apart(IEnumerable<double> points)
    {
        List<double> kept = [];
        foreach (double point in points.Where(point => point is >= 0 and <= 1))
        {
            if (!kept.Exists(other => Math.Abs(other - point) < Same))
            {
                kept.Add(point);
            }
        }

        return [.. kept.Order()];
    }

    private static double[] Divided(
        int elements,
        IEnumerable<double> fixedPoints,
        Supports supports,
        IReadOnlyList<(double From, double To)> hinges
    )
    {
        double density = elements / supports.Share(supports.LongestSpan);
        IEnumerable<double> middles = Enumerable
            .Range(0, supports.SpanCount)
            .Select(span => supports.FractionAt(span, 0.5));
        double[] corners = Apart([
            .. supports.Joints,
            .. fixedPoints,
            .. middles,
            .. hinges.SelectMany(hinge => new[] { hinge.From, hinge.To }),
        ]);
        IEnumerable<double> After(double from, double to)
        {
            bool inHinge = hinges.Any(hinge => from > hinge.From - Same && to < hinge.To + Same);
            int count = inHinge ? 1 : Math.Max(1, (int)Math.Ceiling(((to - from) * density) - 0.3 - 1e-9));
            return Enumerable.Range(1, count).Select(i => i == count ? to : double.Lerp(from, to, (double)i / count));
        }

        return [0, .. corners.Zip(corners.Skip(1), After).SelectMany(stations => stations)];
    }
}
