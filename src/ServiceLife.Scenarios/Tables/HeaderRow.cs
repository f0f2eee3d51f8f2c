namespace ServiceLife.Scenarios;

/// <summary>A row near the top of a sheet, taken as its header.</summary>
internal sealed class HeaderRow(Sheet sheet, SheetRow row)
{
    /// <summary>A header may lie under a title, within this many filled rows.</summary>
    public const int SearchedRows = 20;

    public Sheet Sheet => sheet;

    public SheetRow Row => row;

    public ColumnHeader[] Columns { get; } = [.. row.Cells.Select(cell => new ColumnHeader(cell.Column, cell.Text))];

    /// <summary>The row of a sheet that has most of some columns; null if the sheet is empty.</summary>
    /// <param name="sheet">Where to look.</param>
    /// <param name="wanted">The columns' names.</param>
    /// <param name="faults">Takes what kept it from reading on. Under the wrong separator, quotes seem
    /// misplaced.</param>
    public static HeaderRow? Best(Sheet sheet, IReadOnlyList<string> wanted, List<ScenarioException> faults)
    {
        List<HeaderRow> top = [];
        try
        {
            foreach (SheetRow row in sheet.Rows.Take(SearchedRows))
            {
                top.Add(new(sheet, row));
            }
        }
        catch (ScenarioException fault)
        {
            faults.Add(fault);
        }

        return Best(top, wanted);
    }

    /// <summary>Of those that have as many of the columns, the first with most words.</summary>
    public static HeaderRow? Best(IEnumerable<HeaderRow> rows, IReadOnlyList<string> wanted) =>
        rows.OrderByDescending(header => header.CountOf(wanted))
            .ThenByDescending(header => header.Row.Cells.Count(cell => cell.Text.Any(char.IsLetter)))
            .FirstOrDefault();

    public int CountOf(IReadOnlyList<string> wanted) => wanted.Count(name => Find(name).Length > 0);

    /// <summary>The columns that a name fits most closely. More than one leave it open.</summary>
    public ColumnHeader[] Find(string name)
    {
        int? least = Columns.Min(column => column.Distance(name));
        return least is null ? [] : [.. Columns.Where(column => column.Distance(name) == least)];
    }
}
