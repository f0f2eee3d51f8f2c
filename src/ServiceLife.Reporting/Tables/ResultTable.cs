namespace ServiceLife.Reporting;

/// <summary>One tidy table. A cell is text, a number, a truth value, or null for "does not apply".</summary>
/// <param name="Name">The file's name without its ending.</param>
/// <param name="Columns">The header.</param>
/// <param name="Rows">Enumerated once for each format.</param>
internal sealed record ResultTable(string Name, IReadOnlyList<string> Columns, IEnumerable<object?[]> Rows)
{
    public static ResultTable Of<T>(
        string name,
        IEnumerable<T> items,
        params (string Column, Func<T, object?> Cell)[] columns
    ) =>
        new(
            name,
            [.. columns.Select(column => column.Column)],
            items.Select(item => columns.Select(column => Finite(column.Cell(item))).ToArray())
        );

    // Adding zero turns -0 into 0.
    private static object? Finite(object? cell) =>
        cell is double number
            ? double.IsFinite(number)
                ? number + 0.0
                : null
            : cell;
}
