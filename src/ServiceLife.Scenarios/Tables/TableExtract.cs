namespace ServiceLife.Scenarios;

/// <summary>What was taken from a table, and an account of every row that was not.</summary>
/// <param name="Header">Where the header is.</param>
/// <param name="Sheet">Null for text.</param>
/// <param name="Columns">Those that were asked for.</param>
/// <param name="Rows">Those that are used.</param>
internal sealed record TableExtract(Place Header, string? Sheet, ColumnHeader[] Columns, IReadOnlyList<TableRow> Rows)
{
    public IReadOnlyList<(string Why, int[] Lines)> LeftOut { get; init; } = [];

    /// <summary>A wanted column whose header seems to cover the next column too.</summary>
    public ColumnHeader? SpreadsOver { get; init; }

    public IReadOnlyList<Remark> Remarks { get; init; } = [];

    /// <summary>Such as "row 8" or "12 rows (3, 4, 5, 9, 10, ...)".</summary>
    public static string Named(IReadOnlyList<int> lines) =>
        lines is [int only] ? $"row {only}"
        : lines.Count <= 8 ? $"rows {string.Join(", ", lines)}"
        : $"{lines.Count} rows ({string.Join(", ", lines.Take(5))}, ...)";

    /// <summary>Leaves out some rows.</summary>
    /// <param name="goes">Tells a row and its index.</param>
    /// <param name="why">For the account.</param>
    /// <param name="warns">Whether their author may not have meant that.</param>
    public TableExtract Without(Func<TableRow, int, bool> goes, string why, bool warns = false)
    {
        int[] lines = [.. Rows.Where(goes).Select(row => row.Place.Line)];
        return lines.Length == 0
            ? this
            : this with
            {
                Rows = [.. Rows.Where((row, i) => !goes(row, i))],
                LeftOut = [.. LeftOut, (why, lines)],
                Remarks = warns
                    ? [.. Remarks, TableRemarks.RowsLeftOut(Named(lines), why).At(Header with { Line = lines[0] })]
                    : Remarks,
            };
    }

    /// <summary>Lists how it was read among the inputs, and passes on its warnings.</summary>
    /// <param name="file">The key that names it.</param>
    /// <param name="assumed">The unit of the first column if its header gives none.</param>
    public void Report(Entry file, string assumed = "")
    {
        string Described(ColumnHeader column, int i) =>
            $"'{column.Text.ReplaceLineEndings(" ")}'"
            + (
                column.Unit.Length > 0 ? $" in {column.Unit}"
                : i == 0 && assumed.Length > 0 ? $" in {assumed} unless a cell says otherwise"
                : ""
            );
        string leftOut =
            LeftOut.Count == 0
                ? "none left out"
                : string.Join("; ", LeftOut.Select(rows => $"left out, {rows.Why}: {Named(rows.Lines)}"));
        file.Context.List(
            file.Path,
            $"{file.Text()}{(Sheet is null ? "" : $", sheet '{Sheet}'")}, header in row {Header.Line}: "
                + $"{string.Join(", ", Columns.Select(Described))}; "
                + $"{Rows.Count} {(Rows.Count == 1 ? "row" : "rows")} used; {leftOut}"
        );
        file.Context.Remarks.AddRange(Remarks);
    }
}
