namespace ServiceLife.Assessment;

/// <summary>
/// Whether the supports must hold the beam down. The models assume that they can, and no limit state checks it.
/// </summary>
internal static class UpliftCheck
{
    /// <summary>In N: less is rounding.</summary>
    private const double Nothing = 1;

    /// <summary>For the support that pulls most, if one does.</summary>
    public static IEnumerable<Remark> Remarks(RandomBeam random, BeamLife life)
    {
        BeamMesh mesh = random.Beam.Mesh;

        // The shear rises by the reaction. Each side takes its own worst pattern, which errs towards a warning.
        double Lift(int station, int side, int node)
        {
            Effect shear = Effect.Shear(station, side);
            bool isOnBeam = station + side >= 0 && station + side < mesh.Count;
            return isOnBeam
                ? random.HeavyEffect(life.Loading, shear, -side, node) - (side * life.Loading.Permanent(shear, node))
                : 0;
        }

        var pulls =
            from station in Enumerable.Range(0, mesh.Count)
            where mesh.IsSupport(station) && !IsClamp(mesh, station)
            from node in Enumerable.Range(life.Grid.FirstChecked, life.Grid.Count - life.Grid.FirstChecked)
            let force = Lift(station, -1, node) + Lift(station, 1, node)
            where force > Nothing
            orderby force descending
            select (Force: force, Distance: mesh.Fractions[station] * life.Loading.Length(node));
        return pulls.Take(1).Select(pull => BeamRemarks.Uplift(pull.Distance / 1000, pull.Force / 1000));
    }

    private static bool IsClamp(BeamMesh mesh, int station) =>
        (station == 0 || station == mesh.Count - 1) && !mesh.IsLooseEnd(station);
}
