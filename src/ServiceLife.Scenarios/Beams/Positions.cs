namespace ServiceLife.Scenarios;

/// <summary>Reads a position along the beam: a length from its left end, or a percentage.</summary>
internal static class Positions
{
    private const double Nearest = 0.005;

    /// <summary>Where a point load stands, as a fraction of the beam's length.</summary>
    public static double OfLoad(Entry entry, double length, Supports supports) =>
        Read(
            entry,
            length,
            fraction =>
                fraction is >= 0 and <= 1 && supports.Positions.All(support => Math.Abs(fraction - support) >= Nearest),
            "on the beam, and clear of its supports"
        );

    /// <summary>Where a tendon is held down, as a fraction of a span.</summary>
    public static double OfHoldDown(Entry entry, double span) =>
        Read(entry, span, fraction => fraction is >= Nearest and <= 0.5, "in the first half of the span");

    private static double Read(Entry entry, double length, Func<double, bool> isAllowed, string where)
    {
        double? given =
            entry.Text()?.EndsWith('%') == true ? entry.Number(Unit.Percent) / 100 : entry.Number(Unit.Metre) / length;
        double fraction = Math.Round(given ?? 0.4, 9);
        if (given is not null && !isAllowed(fraction))
        {
            entry.Error($"must lie {where}, of {length:G5} m; a bare number is in m");
        }

        entry.Context.List(entry.Path, entry.Context.Units[Unit.Metre].Show(length * fraction));
        return fraction;
    }
}
