namespace ServiceLife.Concrete;

/// <summary>The stations at which sections are analysed: the nodes of the finite elements.</summary>
internal sealed class BeamMesh
{
    /// <param name="elements">About this many; more if the fixed points need it.</param>
    /// <param name="fixedPoints">Fractions of the length that must be stations, because a moment or a tendon kinks there.</param>
    public BeamMesh(int elements, IEnumerable<double> fixedPoints)
    {
        double[] corners = [.. fixedPoints.Concat([0, 0.5, 1]).Select(point => Math.Round(point, 6)).Distinct().Order()];
        Fractions =
        [
            0,
            .. corners.Zip(corners.Skip(1)).SelectMany(stretch =>
            {
                int count = Math.Max(1, (int)Math.Ceiling(((stretch.Second - stretch.First) * elements) - 0.3));
                return Enumerable.Range(1, count).Select(i => double.Lerp(stretch.First, stretch.Second, (double)i / count));
            }),
        ];
        Midspan = StationAt(0.5);
    }

    /// <summary>Positions as fractions of the beam's length, from 0 to 1.</summary>
    public double[] Fractions { get; }

    public int Count => Fractions.Length;

    public int Midspan { get; }

    public bool IsSupport(int station) => IsEnd(station);

    /// <summary>Ends carry no moment.</summary>
    public bool IsEnd(int station) => station == 0 || station == Count - 1;

    public int StationAt(double fraction) => Enumerable.Range(0, Count).MinBy(station => Math.Abs(Fractions[station] - fraction));

    /// <summary>The station at or before a fraction of the length, and how far that is towards the next.</summary>
    public (int Station, double Share) Locate(double fraction)
    {
        int station = Array.FindLastIndex(Fractions, candidate => candidate <= fraction + 1e-6);
        return (station, fraction - Fractions[station] < 1e-6 ? 0 : (fraction - Fractions[station]) / (Fractions[station + 1] - Fractions[station]));
    }

    /// <summary>∫ Nᵢ v dξ for the linear shape function of a station, with v linear between stations.</summary>
    public double Weighted(ReadOnlySpan<double> values, int station)
    {
        double sum = 0;
        for (int other = station - 1; other <= station + 1; other += 2)
        {
            sum += other < 0 || other == Count ? 0 : Math.Abs(Fractions[other] - Fractions[station]) * ((2 * values[station]) + values[other]) / 6;
        }

        return sum;
    }
}
