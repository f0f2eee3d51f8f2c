namespace ServiceLife.Scenarios;

/// <summary>A published table of laboratory tests, whose columns have fixed names and units.</summary>
internal static class TestTable
{
    /// <summary>Null if it lacks one of the columns. Each has its name for its role.</summary>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static TableExtract? Read(string path, string[] columns)
    {
        var table = Table.Open(new(path), [.. columns.Select(name => new[] { name })]);
        return columns.All(name => table.Known([name]).Length > 0)
            ? RowCollector.Read(table, [.. columns.Select(name => table.Named(name).As(name))])
            : null;
    }

    /// <summary>The plain numbers of each row, by column.</summary>
    /// <exception cref="InputException">With the cells that are not numbers.</exception>
    public static List<(Place Place, Dictionary<string, double> Values)> Numbers(
        TableExtract table,
        IReadOnlyList<TableRow> rows,
        string[] columns
    )
    {
        Dictionary<string, double[]> numbers = columns.ToDictionary(
            name => name,
            name => new NumberColumn(table, table[name][0], Unit.None).Read(rows)
        );
        return [.. rows.Select((row, i) => (row.Place, columns.ToDictionary(name => name, name => numbers[name][i])))];
    }
}
