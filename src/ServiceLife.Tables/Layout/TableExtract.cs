namespace ServiceLife.Tables;

/// <param name="Place">The file and line.</param>
/// <param name="Cells">Those of the wanted columns.</param>
internal sealed record TableRow(Place Place, string[] Cells)
{
    /// <summary>Why its cells cannot be used.</summary>
    public string? Fault { get; set; }

    /// <summary>Why the user must say whether it counts.</summary>
    public string? Doubt { get; set; }
}

/// <summary>What was taken from a table, and an account of every row that was not.</summary>
/// <param name="Spec">What the user has said of it.</param>
/// <param name="HeaderLine">0 if there is no header.</param>
/// <param name="Sheet">Null for text.</param>
/// <param name="Columns">Those that were asked for.</param>
/// <param name="Rows">Those that are used.</param>
internal sealed record TableExtract(
    TableSpec Spec,
    int HeaderLine,
    string? Sheet,
    ColumnHeader[] Columns,
    IReadOnlyList<TableRow> Rows
)
{
    public IReadOnlyList<(string Why, RowList Rows)> LeftOut { get; init; } = [];

    /// <inheritdoc cref="Table.Unread"/>
    public string UnreadSheets { get; init; } = "";

    /// <summary>The titles and footnotes, which may name a unit.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<Remark> Remarks { get; init; } = [];

    /// <summary>Where the columns of a role stand among <see cref="Columns"/>.</summary>
    public int[] this[string role] => [.. Enumerable.Range(0, Columns.Length).Where(i => Columns[i].Role == role)];

    /// <summary>Leaves out some rows, which a function tells with their index.</summary>
    public TableExtract Without(Func<TableRow, int, bool> goes, string why) =>
        RowList.Of(Rows.Where(goes).Select(row => row.Place.Line)) is { Ranges.Length: > 0 } gone
            ? this with
            {
                Rows = [.. Rows.Where((row, i) => !goes(row, i))],
                LeftOut = [.. LeftOut, (why, gone)],
            }
            : this;

    /// <summary>How it was read, for the list of inputs.</summary>
    /// <param name="units">By column, where the unit was settled by more than its header.</param>
    public string Account(IReadOnlyDictionary<int, string>? units = null)
    {
        string Described(ColumnHeader column, int i) =>
            $"'{column.Text.ReplaceLineEndings(" ")}'{((units?.GetValueOrDefault(i) ?? column.Unit) is { Length: > 0 } unit ? $" in {unit}" : "")}";
        string leftOut =
            LeftOut.Count == 0
                ? "none left out"
                : string.Join("; ", LeftOut.Select(rows => $"left out, {rows.Why}: {rows.Rows.Named}"));
        return $"{(Sheet is null ? "" : $"sheet '{Sheet}', ")}{(HeaderLine > 0 ? $"header in row {HeaderLine}" : "no header")}: "
            + $"{string.Join(", ", Columns.Select(Described))}; {Rows.Count} {(Rows.Count == 1 ? "row" : "rows")} used; {leftOut}{(UnreadSheets is "" ? "" : $"; sheets not read: {UnreadSheets}")}";
    }

    /// <summary>About a column as a whole.</summary>
    public InputException Refusal(int column, string message) =>
        Spec.Refusal(HeaderLine, $"'{Columns[column].Text}': {message}");

    /// <summary>The words that ask for a column's unit.</summary>
    public string AskUnit(int column, string example) =>
        $"{Spec.Add($"units: {{{Columns[column].Role}: {TableSpec.Typed(example)}}}")}, or whichever unit is right";
}
