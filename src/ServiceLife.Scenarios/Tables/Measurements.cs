namespace ServiceLife.Scenarios;

/// <summary>Reads measured values, which are listed in the scenario or stand in a column of a file.</summary>
internal static class Measurements
{
    /// <summary>Empty after an error.</summary>
    /// <param name="entry">Has values, or file and column.</param>
    /// <param name="unit">The values' documented unit.</param>
    /// <param name="mayBeRatio">Whether a second column, named by 'over', may divide the first.</param>
    public static double[] Read(Entry entry, Unit unit, bool mayBeRatio = false)
    {
        int errors = entry.Context.Errors.Count;
        if (entry["values"].IsGiven == entry["file"].IsGiven)
        {
            entry.Error("give either values: [...], or file and column");
            entry.Abandon();
            return [];
        }

        double[] values = entry["values"].IsGiven
            ? [.. entry["values"].Items(Limits.Nodes).Select(item => item.Required("32").Number(unit) ?? 0)]
            : FromFile(entry, unit, mayBeRatio ? entry["over"].Text() : null);
        if (values.Length == 0 && entry.Context.Errors.Count == errors)
        {
            entry.Error("there are no values");
        }

        return entry.Context.Errors.Count == errors ? values : [];
    }

    private static double[] FromFile(Entry entry, Unit unit, string? divisor)
    {
        if ((entry["file"].Text(), entry["column"].Required("column: depth").Text()) is not (not null, { } column))
        {
            return [];
        }

        if (entry.Context.Files is not { } files)
        {
            return entry.Context.Readings.GetValueOrDefault(entry.Path, []);
        }

        try
        {
            string[] columns = [.. new[] { column, divisor }.OfType<string>().Distinct()];

            // Empty cells lie below a column that is shorter than the others.
            TableRow[] filled =
            [
                .. files.Rows(entry["file"], columns).Where(row => row.Cells.Any(cell => cell.Length > 0)),
            ];
            if (divisor is null && filled.FirstOrDefault() is { } first)
            {
                entry.Context.BareNumbers.Note(entry["column"], first.Quantity(0), unit);
            }

            if (divisor is not null && filled.FirstOrDefault()?.Units.Distinct().Count() > 1)
            {
                entry["over"].Error("the two columns' headers must give the same unit");
            }

            var rows = TableRow.Numbers(filled, columns, divisor is null ? unit : null);
            entry.Context.Errors.AddRange(
                rows.Where(row => divisor is not null && row.Values[divisor] == 0)
                    .Take(20)
                    .Select(row => new Remark(row.Place, $"{divisor}", "a divisor must not be 0"))
            );
            return entry.Context.Readings[entry.Path] = [
                .. rows.Select(row => row.Values[column] / (divisor is null ? 1 : row.Values[divisor])),
            ];
        }
        catch (ScenarioException error)
        {
            entry.Context.Errors.AddRange(error.Errors);
            return [];
        }
    }
}
