namespace ServiceLife.Tables;

/// <summary>In the order in which a label is less like that of a reading.</summary>
internal enum LabelKind
{
    None,

    /// <summary>Such as 7 or P12.</summary>
    Numbered,

    /// <summary>Such as A or NW.</summary>
    Letters,
    Words,
}

/// <summary>What is kept of a whole row, to tell whether it is like the others.</summary>
internal sealed class RowLook
{
    public RowLook(SheetRow row, Table table, ColumnHeader[] wanted, bool followsGap)
    {
        (Width, FollowsGap, LastColumn) = (row.Width, followsGap, row.Cells[^1].Column);
        foreach (SheetCell cell in row.Cells.Where(cell => cell.Column < 64))
        {
            Figures |= cell.IsFigure ? 1UL << cell.Column : 0;
            AfterWords |= cell.IsFigure ? 0 : 2UL << cell.Column;
        }

        // The label stands in the table's first column. Where that is empty or holds the readings, it is the first word.
        int start = wanted[0].Role == RowCollector.Reading ? wanted[0].Column : -1;
        SheetCell first = row[table.Columns is [var leftmost, ..] ? leftmost.Column : 0];
        Label =
            first.SumsUp ? ""
            : first.Text.Length > 0 && first.Column != start ? first.Text
            : Array.Find(row.Cells, cell => !cell.IsFigure && (cell.Column < start || first.Column == start)).Text
                ?? "";
        Statistic = Array
            .Find(row.Cells, cell => (cell.Column < start || cell.Text == Label) && Totals.IsName(cell.Text))
            .Text;
        HasOwnName = row.Cells.Count(cell => start < 0 ? !cell.IsFigure : cell.Column < start) > 1;
        HasStaleFormula = Array.Exists(wanted, column => row[column.Column].IsStale);
        HasSummingFormula = Array.Exists(wanted, column => row[column.Column].SumsUp);
    }

    /// <inheritdoc cref="SheetRow.Width"/>
    public int Width { get; }

    /// <summary>That of its last filled cell.</summary>
    public int LastColumn { get; }

    public bool FollowsGap { get; }

    /// <summary>A bit for each of the first 64 columns that holds a figure.</summary>
    public ulong Figures { get; }

    /// <summary>A bit for each column that comes right after a word.</summary>
    public ulong AfterWords { get; }

    public string Label { get; }

    /// <summary>A cell before its reading that is nothing but a word such as "Mean".</summary>
    public string? Statistic { get; }

    /// <summary>Whether a second cell names it, so that a word such as "Average" may only be a grade.</summary>
    public bool HasOwnName { get; }

    public bool HasSummingFormula { get; }

    public bool HasStaleFormula { get; }

    public LabelKind LabelKind =>
        Label.Length == 0 ? LabelKind.None
        : Label.Any(char.IsDigit) && !Label.Contains('%', StringComparison.Ordinal) ? LabelKind.Numbered
        : Label.Length < 3 ? LabelKind.Letters
        : LabelKind.Words;
}
