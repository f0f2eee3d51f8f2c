namespace ServiceLife.Assessment;

/// <summary>
/// When within a time step a check loses its capacity. Corrosion may start late in a step and take a bar in a few
/// years,
/// so a straight line between the nodes would put the failures in the wrong years. The steel that is left is cheap to
/// know for every year, and the capacity is made to follow it.
/// </summary>
internal static class CorrosionTiming
{
    /// <summary>A step that takes less of the steel than this keeps its straight line.</summary>
    private const double LeastLoss = 0.005;

    /// <summary>
    /// Capacity falls at most this many times as fast as the steel. Any more is due to something else.
    /// </summary>
    private const double GreatestLeverage = 4;

    /// <summary>Sets the track's bows for the years of the step that ends at a node.</summary>
    /// <param name="track">With its capacities up to that node.</param>
    /// <param name="section">Where the check has just looked.</param>
    /// <param name="node">The end of the step.</param>
    public static void Bow(CheckTrack track, SectionLife section, int node)
    {
        TimeGrid grid = section.Life.Grid;
        (int firstYear, int endYear) = grid.YearsWithin(node - 1);
        double fall = track.Capacities[node - 1] - track.Capacities[node];
        if (firstYear == endYear || !(fall > 0))
        {
            return;
        }

        Wear wear = track.Check.WornMost(section, node - 1);
        double before = wear.Left(node - 1, 0);
        double lost = before - wear.Left(node - 1, 1);
        if (!(lost > LeastLoss))
        {
            return;
        }

        double explained = GreatestLeverage * lost * Math.Abs(track.Capacities[grid.FirstChecked]);
        double byCorrosion = Math.Min(fall, explained) * Math.Min(1, (lost / LeastLoss) - 1);
        for (int year = firstYear; year < endYear; year++)
        {
            double share = grid.At(year).Share;
            track.Bows[year - 1] = byCorrosion * (share - ((before - wear.Left(node - 1, share)) / lost));
        }
    }
}
