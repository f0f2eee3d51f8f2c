namespace ServiceLife.Scenarios;

/// <summary>Reads a trend: for the mean and for the sd, a change per year or a table of factors by year.</summary>
internal static class TrendReader
{
    private const int MaxRows = 200;

    /// <param name="entry">The trend.</param>
    /// <param name="kind">Of the quantity, for a table of its values.</param>
    /// <param name="initialMean">Of the quantity.</param>
    public static Trend? Read(Entry entry, QuantityKind kind, double initialMean)
    {
        if (!entry.IsMap)
        {
            return Factor(entry) is { } both ? new Trend(both, both) : null;
        }

        if (entry.Node is MapNode { Pairs: [{ Key: [>= '0' and <= '9', ..] }, ..] })
        {
            return Table(entry) is { } both ? new Trend(both, both) : null;
        }

        if (entry["values"].IsGiven)
        {
            // The scatter stays as it is: a warmer climate is no more uncertain.
            return Table(entry["values"], kind, initialMean) is { } values
                ? new Trend(values, Factor(entry["sd"]) ?? TimeFactor.Linear(0))
                : null;
        }

        TimeFactor mean = Factor(entry["mean"]) ?? TimeFactor.Linear(0);
        return new Trend(mean, Factor(entry["sd"]) ?? mean);
    }

    private static TimeFactor? Factor(Entry entry)
    {
        if (entry.IsMap || entry.Node is ListNode)
        {
            return Table(entry);
        }

        double? perYear = entry.Number(Unit.PerYear);
        if (Math.Abs(perYear ?? 0) > 0.2 && entry.Text()?.Contains('%', StringComparison.Ordinal) == false)
        {
            entry.Error(
                $"a bare trend is a fraction, so this is {100 * perYear:G6} % a year; for {perYear:G6} % write "
                    + $"'{perYear:G6}%/yr'"
            );
        }

        return perYear is null ? null : TimeFactor.Linear(perYear.Value);
    }

    private static TimeFactor? Table(Entry entry, QuantityKind? kind = null, double initial = 1)
    {
        string form = kind is null
            ? "a table gives the factor on the initial value by year, such as {0: 100%, 50: 95%}"
            : "a table gives the mean by year, such as {0: 10, 100: 13}, from an initial mean that is not 0";
        if (!entry.IsMap || initial == 0)
        {
            entry.Error(form);
            return null;
        }

        Dictionary<double, double> rows = [];
        foreach ((string key, Entry row) in entry.Named(MaxRows))
        {
            double? factor = row.Required("95%").Number(kind?.Unit ?? Unit.Fraction) / initial;
            if (
                !QuantityText.TryParse(key, Unit.Year, false, out double year, out _)
                || year is < 0 or > ProblemRules.MaxHorizon
                || factor is < 0 or > 20
            )
            {
                row.Error($"{form}, with years from 0 to {ProblemRules.MaxHorizon} and factors from 0 to 20");
            }
            else if (!rows.TryAdd(year, factor ?? 1))
            {
                row.Error("this year is listed twice");
            }
            else if (kind is not null)
            {
                RandomValueReader.RequirePlausible(row, kind, factor * initial);
                if (year == 0 && Math.Abs((factor ?? 1) - 1) > 0.01)
                {
                    row.Say(
                        InputRemarks.TrendReplacesMean(
                            new((factor ?? 1) * initial, kind.Unit.Symbol),
                            new(initial, kind.Unit.Symbol)
                        )
                    );
                }
            }
        }

        return TimeFactor.Table(rows.Select(row => (row.Key, row.Value)));
    }
}
