namespace ServiceLife.Scenarios;

/// <param name="Place">The file and line.</param>
/// <param name="Cells">Those of the wanted columns.</param>
/// <param name="Units">What their headers give in brackets.</param>
/// <param name="Fault">Why the cells cannot be trusted.</param>
internal sealed record TableRow(Place Place, string[] Cells, string[] Units, string? Fault)
{
    /// <summary>A cell, with its header's unit if it is a number that has none of its own.</summary>
    public string Quantity(int column) =>
        QuantityText.Split(Cells[column]) is ({ Length: > 0 }, "")
            ? $"{Cells[column]} {Units[column]}".TrimEnd()
            : Cells[column];

    /// <summary>The numbers in some rows.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="columns">Their headers.</param>
    /// <param name="unit">Of them all; null for plain numbers, in whatever units the headers give.</param>
    /// <exception cref="ScenarioException">With every cell that is not a number.</exception>
    public static List<(Place Place, Dictionary<string, double> Values)> Numbers(
        IEnumerable<TableRow> rows,
        string[] columns,
        Unit? unit
    )
    {
        List<Remark> errors = [];
        double Number(TableRow row, int i)
        {
            if (
                !QuantityText.TryParse(
                    unit is null ? row.Cells[i] : row.Quantity(i),
                    unit ?? Unit.None,
                    false,
                    out double value,
                    out string cause
                ) || row.Fault is not null
            )
            {
                errors.Add(new(row.Place, columns[i], row.Fault ?? cause));
            }

            return value;
        }

        var numbers = rows.Select(row =>
                (row.Place, columns.Select((column, i) => (column, Number(row, i))).ToDictionary())
            )
            .ToList();
        return errors.Count == 0 ? numbers : throw new ScenarioException([.. errors.Take(20)]);
    }
}
