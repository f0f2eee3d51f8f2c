namespace ServiceLife.Scenarios;

/// <summary>
/// Counts the numbers that stand right of a wanted column under no header, as they do under merged cells.
/// </summary>
internal sealed class UnnamedColumns(HeaderRow header, ColumnHeader[] columns)
{
    private readonly int[] counts = new int[columns.Length];

    // For each wanted column, the next one that has a header.
    private readonly int[] ends =
    [
        .. columns.Select(column =>
            header
                .Columns.Select(other => other.Column)
                .FirstOrDefault(other => other > column.Column, header.Row.Width > 0 ? header.Row.Width : int.MaxValue)
        ),
    ];

    /// <summary>The rows that have such a number beside the first column.</summary>
    public List<int> Lines { get; } = [];

    /// <summary>A number after a label belongs to that label, as in a calculation at the side.</summary>
    public void Count(SheetRow row)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            int start = columns[i].Column;
            if (
                ends[i] > start + 1
                && Array.Find(row.Cells, cell => cell.Column > start) is { Text: not null } next
                && next.Column < ends[i]
                && QuantityText.Split(next.Text).Digits.Length > 0
            )
            {
                counts[i]++;
                Lines.AddRange(i == 0 ? [row.Line] : []);
            }
        }
    }

    /// <summary>The first column beside which a quarter of the rows, and more than one, have such a number.</summary>
    public ColumnHeader? SpreadColumn(int rows) =>
        columns.Where((_, i) => 4 * counts[i] >= rows && counts[i] >= Math.Clamp(rows, 1, 2)).FirstOrDefault();
}
