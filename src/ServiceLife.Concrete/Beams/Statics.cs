namespace ServiceLife.Concrete;

/// <summary>The moments of a beam of unit length under unit loads. Sagging and downward are positive.</summary>
internal sealed class Statics
{
    private readonly BeamMesh mesh;

    // By the station of the moment, then that of the force.
    private readonly double[][] influence;
    private readonly double[][] spreadInfluence;

    public Statics(BeamMesh mesh)
    {
        this.mesh = mesh;
        influence = [.. mesh.Fractions.Select(at => mesh.Fractions.Select(force => Math.Min(at, force) * (1 - Math.Max(at, force))).ToArray())];
        spreadInfluence = [.. influence.Select(line => Enumerable.Range(0, mesh.Count).Select(station => mesh.Weighted(line, station)).ToArray())];
    }

    /// <summary>The moment at each station under a unit load of this kind: to be multiplied by L for points, else by L².</summary>
    public double[] MomentsOf(IReadOnlyList<double> points) =>
        points.Count == 0
            ? [.. spreadInfluence.Select(line => line.Sum())]
            : [.. influence.Select(line => points.Average(point => line[mesh.StationAt(point)]))];

    /// <summary>The moment under a distributed load that is linear between stations, over L².</summary>
    public double Moment(int station, ReadOnlySpan<double> intensities)
    {
        double sum = 0;
        for (int i = 0; i < intensities.Length; i++)
        {
            sum += spreadInfluence[station][i] * intensities[i];
        }

        return sum;
    }

    /// <summary>The deflection over L², by virtual work: curvature acts on the conjugate beam as a load does.</summary>
    public double Deflection(int station, ReadOnlySpan<double> curvatures) => Moment(station, curvatures);
}
