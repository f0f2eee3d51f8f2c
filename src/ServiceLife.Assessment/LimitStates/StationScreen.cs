namespace ServiceLife.Assessment;

/// <summary>Tells which checks of a life cannot govern, because another has less room in every year.</summary>
internal sealed class StationScreen(CheckedLoads loads, TimeGrid grid, bool trustsFloors)
{
    private const int MostFloors = 3;

    /// <summary>The slowest cement has this share of its final strength after a year.</summary>
    private const double UnhardenedShare = 0.9;

    // By node, the room that some station is known not to exceed in the step that ends there.
    private readonly double[] needed = new double[grid.Count];

    /// <summary>Whether a check can be passed over at all.</summary>
    public bool HasBar(int lastNode) => !double.IsPositiveInfinity(needed[lastNode]);

    /// <param name="ceiling">More room than this is never needed.</param>
    public void Begin(double ceiling) => Array.Fill(needed, ceiling);

    /// <summary>Takes a track that has been followed up to a node.</summary>
    public void Tighten(CheckTrack track, int lastNode)
    {
        double before = loads.Room(track, grid.FirstChecked);
        for (int node = grid.FirstChecked; node <= lastNode; node++)
        {
            double now = loads.Room(track, node);
            needed[node] = Math.Max(before, now) is var most && most < needed[node] ? most : needed[node];
            before = now;
        }
    }

    /// <summary>Whether a track has more room than is needed throughout the step that ends at a node.</summary>
    public bool IsSpare(CheckTrack track, int node) =>
        Math.Min(loads.Room(track, Math.Max(grid.FirstChecked, node - 1)), loads.Room(track, node)) > needed[node];

    public bool IsAlwaysSpare(CheckTrack track, int lastNode)
    {
        int node = grid.FirstChecked;
        while (node <= lastNode && IsSpare(track, node))
        {
            node++;
        }

        return node > lastNode;
    }

    /// <summary>
    /// The same is told here without following it. Its floor at a node holds for all the years before, so a few floors,
    /// from the horizon backwards, clear the whole life.
    /// </summary>
    public bool Clears(CheckTrack track, SectionLife section, int lastNode)
    {
        (int first, int node) = (grid.FirstChecked, lastNode);
        double floor = trustsFloors ? track.Check.CapacityFloor(section, node) : double.NegativeInfinity;
        if (double.IsNegativeInfinity(floor))
        {
            return false;
        }

        // A moment gains only by hardening, so its first year may need no floor. Shear gains as a moment changes sign.
        double atFirst = RoomWith(track, first, UnhardenedShare * floor);
        if (track.Check is not MomentCheck || !(atFirst > MostNeeded(lastNode)))
        {
            atFirst = RoomWith(track, first, track.Check.CapacityFloor(section, first));
        }

        for (int floors = 0; floors < MostFloors && atFirst > needed[first]; floors++)
        {
            floor = floors == 0 ? floor : track.Check.CapacityFloor(section, node);
            (int from, double room) = (node, Math.Min(atFirst, RoomWith(track, node, floor)));
            while (node >= first && room > needed[node])
            {
                node--;
            }

            if (node < first || node == from)
            {
                return node != from;
            }
        }

        return false;
    }

    private double MostNeeded(int lastNode)
    {
        double most = double.NegativeInfinity;
        for (int node = grid.FirstChecked; node <= lastNode; node++)
        {
            most = needed[node] > most ? needed[node] : most;
        }

        return most;
    }

    private double RoomWith(CheckTrack track, int node, double capacity)
    {
        loads.Record(track, node, capacity);
        return loads.Room(track, node);
    }
}
