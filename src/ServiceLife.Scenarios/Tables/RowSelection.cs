namespace ServiceLife.Scenarios;

/// <summary>The key 'where': the values that some columns must have for a row to count.</summary>
internal sealed class RowSelection(Entry where)
{
    private readonly (string Column, Entry Entry, string[] Values)[] conditions =
    [
        .. where
            .Named(20)
            .Select(pair =>
                (
                    pair.Name,
                    pair.Entry,
                    pair.Entry.Required("soffit").Items(1000).Select(item => item.Text()).OfType<string>().ToArray()
                )
            ),
    ];

    public IEnumerable<string> Columns => conditions.Select(condition => condition.Column);

    /// <summary>The table's last columns must be these.</summary>
    /// <param name="table">All its rows.</param>
    /// <param name="hasData">Whether a row would be missed.</param>
    /// <exception cref="ScenarioException">No row has a value that is asked for.</exception>
    public TableExtract Apply(TableExtract table, Func<TableRow, bool> hasData)
    {
        TableExtract all = table;
        foreach ((int i, (string name, Entry entry, string[] values)) in conditions.Index())
        {
            int column = table.Columns.Length - conditions.Length + i;
            string[] present = [.. all.Rows.Select(row => row.Cells[column]).Distinct()];
            if (Array.Find(values, value => !present.Any(cell => Same(cell, value))) is { } absent)
            {
                throw new ScenarioException(
                    entry.Place,
                    entry.Path,
                    $"no row has '{absent}'; the column holds "
                        + $"{string.Join(", ", present.Take(12).Select(cell => $"'{cell}'"))}"
                );
            }

            // Beam 1.1 is not beam 1.10, so the very text comes before an equal number.
            string[] Matching(string value) =>
                Array.FindAll(present, cell => cell.Equals(value.Trim(), StringComparison.OrdinalIgnoreCase))
                    is { Length: > 0 } exact
                    ? exact
                    : Array.FindAll(present, cell => Same(cell, value));
            HashSet<string> chosen = [.. values.SelectMany(Matching)];
            table = table
                .Without(
                    (row, _) => row.Cells[column].Length == 0 && hasData(row),
                    $"as '{name}' is empty (fill in merged cells)",
                    warns: true
                )
                .Without((row, _) => !chosen.Contains(row.Cells[column]), $"by '{name}'");
        }

        return table;
    }

    private static bool Same(string cell, string value) =>
        cell.Equals(value.Trim(), StringComparison.OrdinalIgnoreCase)
        || (
            QuantityText.TryParse(cell, Unit.None, false, out double first, out _)
            && QuantityText.TryParse(value, Unit.None, false, out double second, out _)
            && first == second
        );
}
