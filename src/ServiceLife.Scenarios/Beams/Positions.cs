namespace ServiceLife.Scenarios;

/// <summary>Reads a position along the beam: a length from its left end, or a percentage of its length.</summary>
internal static class Positions
{
    private const double NearestToEnd = 0.005;

    /// <summary>As a fraction of the length, at most <paramref name="most"/>.</summary>
    public static double Read(Entry entry, double length, double most = 1 - NearestToEnd)
    {
        double? fraction = entry.Text()?.EndsWith('%') == true ? entry.Number(Unit.Percent) / 100 : entry.Number(Unit.Metre) / length;
        if (fraction < NearestToEnd || fraction > most + 1e-9)
        {
            entry.Error($"must lie from {100 * NearestToEnd:G3} % to {100 * most:G3} % of the length of {length:G5} m; a bare number is in m");
            fraction = null;
        }

        entry.Context.List(entry.Path, Unit.Metre.Show(length * (fraction ?? 0.5)));
        return Math.Min(most, fraction ?? 0.5);
    }
}
