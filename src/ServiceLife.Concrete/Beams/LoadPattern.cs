namespace ServiceLife.Concrete;

/// <summary>Where a load acts: as nodal forces and as moments, for a unit value on a beam of unit length.</summary>
internal sealed class LoadPattern
{
    private readonly BeamMesh mesh;
    private readonly bool[] covers;

    /// <param name="mesh">The beam's stations.</param>
    /// <param name="statics">Its influence lines.</param>
    /// <param name="points">Fractions of the length that share the load; empty for a distributed one.</param>
    /// <param name="spans">The spans, from 0, that a distributed load covers; empty for all.</param>
    public LoadPattern(BeamMesh mesh, Statics statics, IReadOnlyList<double> points, IReadOnlyList<int> spans)
    {
        this.mesh = mesh;
        IsPoints = points.Count > 0;
        covers =
        [
            .. mesh.Fractions.Zip(mesh.Fractions.Skip(1), (from, to) =>
                !IsPoints && (spans.Count == 0 || spans.Contains(mesh.Supports.Locate((from + to) / 2).Span))
            ),
        ];
        double[] uniform = [.. mesh.Fractions.Select(_ => 1.0)];
        int[] loaded = [.. points.Select(mesh.StationAt)];
        Forces =
        [
            .. uniform.Select(
                (_, station) =>
                    IsPoints ? loaded.Count(point => point == station) / (double)points.Count : Force(uniform, station)
            ),
        ];
        Moments =
        [
            .. uniform.Select(
                (_, station) => Forces.Select((force, at) => force * statics.Influence(station, at)).Sum()
            ),
        ];
    }

    public bool IsPoints { get; }

    /// <summary>To be multiplied by L for a distributed load.</summary>
    public double[] Forces { get; }

    /// <summary>To be multiplied by L for points, and by L² for a distributed load.</summary>
    public double[] Moments { get; }

    /// <summary>Whether a distributed load lies on the element that starts at a station.</summary>
    public bool Covers(int element) => covers[element];

    /// <summary>The nodal force, over L, of a distributed load that is linear between stations.</summary>
    public double Force(ReadOnlySpan<double> intensities, int station)
    {
        double sum = 0;
        for (int other = station - 1; other <= station + 1; other += 2)
        {
            bool loaded = other >= 0 && other < mesh.Count && covers[Math.Min(station, other)];
            sum += loaded
                ? Math.Abs(mesh.Fractions[other] - mesh.Fractions[station])
                    * ((2 * intensities[station]) + intensities[other])
                    / 6
                : 0;
        }

        return sum;
    }
}
