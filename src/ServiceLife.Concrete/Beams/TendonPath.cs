namespace ServiceLife.Concrete;

/// <summary>The nominal course of a tendon, on a fine division of the beam that does not follow the mesh.</summary>
internal sealed class TendonPath
{
    public const int Divisions = 120;

    private readonly Func<double, double> depthAt;
    private readonly double length;

    public TendonPath(SteelLayer layer, Supports supports, BeamInputs nominal, double height, double length)
    {
        this.length = length;
        depthAt = fraction => layer.Depth(nominal, height, supports.Locate(fraction), 0);
        Angles = new double[Divisions + 1];
        for (int i = 1; i <= Divisions && layer.Prestress?.PostTensioning is not null; i++)
        {
            // A kink on a division's boundary is met as the next division starts.
            (double from, double to) = ((i - 1.0) / Divisions, (double)i / Divisions);
            Angles[i] =
                Angles[i - 1]
                + (i == 1 ? 0 : Math.Abs(Slope(from, 1) - Slope(from, -1)))
                + Math.Abs(Slope(to, -1) - Slope(from, 1));
        }
    }

    /// <summary>The summed changes of angle from the left end, in radians, at each division.</summary>
    public double[] Angles { get; }

    /// <summary>
    /// How fast it descends to the right, just to the left (−1) or right (+1) of a fraction of the length.
    /// </summary>
    public double Slope(double fraction, int side) =>
        (depthAt(fraction + (side * 2e-7)) - depthAt(fraction + (side * 1e-7))) / (side * 1e-7 * length);
}
