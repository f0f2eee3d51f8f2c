namespace ServiceLife.Scenarios;

/// <summary>Reads the loads. Self-weight is not among them: it follows from the section.</summary>
internal static class LoadReader
{
    private static readonly QuantityKind Distributed = new(Unit.KilonewtonPerMetre, 0, 2000) { Floor = double.NegativeInfinity };
    private static readonly QuantityKind Concentrated = new(Unit.Kilonewton, 0, 50_000) { Floor = double.NegativeInfinity, MayBeField = false };

    /// <summary>The imposed load comes first.</summary>
    public static List<BeamLoad> Read(Entry loads, InputTable table, double length)
    {
        List<BeamLoad> all = [ReadLoad(loads["imposed"], "imposed", table, length, isPermanent: false)];
        if (loads["permanent"].IsGiven)
        {
            all.Add(ReadLoad(loads["permanent"], "permanent", table, length, isPermanent: true));
        }

        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (Entry other in loads["others"].Items(Limits.Loads))
        {
            string name = other["name"].Required("snow").Text() ?? other.Path;
            if (!names.Add(name))
            {
                other.Error("each load needs a name of its own");
            }

            all.Add(ReadLoad(other, name, table, length, isPermanent: !other["renews"].IsGiven));
        }

        return all;
    }

    private static BeamLoad ReadLoad(Entry entry, string name, InputTable table, double length, bool isPermanent)
    {
        // A plain number has no keys of its own, so its settings are read from a stand-in that has none either.
        Entry keys = entry.IsMap ? entry : new Entry(entry.Context, entry.Path, entry.Place, null);
        double[] points = [.. keys["at"].Items(50).Select(position => Positions.Read(position, length))];
        Input value = table.Read(entry, (points.Length > 0 ? Concentrated : Distributed) with { MayRenew = !isPermanent });
        return new BeamLoad(name, value)
        {
            Points = points,
            IsPermanent = isPermanent,
            SustainedShare = isPermanent ? null : table.Read(keys["sustained"], QuantityKind.Factor(0, 1).Fixed with { MayBeField = false }, LoadDefaults.SustainedShare(table[value])),
            FromDay = keys["from"].Setting(Unit.Day, 0, ProblemRules.MaxHorizon * TimeGrid.DaysPerYear, 28, Sources.Assumed),
        };
    }
}
