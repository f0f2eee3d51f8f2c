using System.Numerics;

namespace ServiceLife.Tables;

/// <summary>Marks the rows whose cells may stand under the wrong headers.</summary>
internal static class ShiftedRows
{
    /// <param name="table">Their table.</param>
    /// <param name="readings">The columns of a survey's readings; none for any other table.</param>
    /// <param name="rows">All that were taken.</param>
    public static void Mark(Table table, ColumnHeader[] readings, List<(TableRow Row, RowLook Look)> rows)
    {
        RowLook[] filled = [.. rows.Select(each => each.Look).Where(look => look.Figures != 0)];
        int usualWidth = filled
            .Select(look => look.Width)
            .Prepend(table.Header.Width)
            .CountBy(width => width)
            .MaxBy(group => group.Value)
            .Key;
        int widest = Math.Max(usualWidth, table.Columns is [.., var last] ? last.Column + 1 : 0);
        int[] counts = [.. Enumerable.Range(0, 64).Select(column => filled.Count(look => Has(look.Figures, column)))];
        ulong mostlyFigures = Mask(column => 2 * counts[column] > filled.Length);
        ulong seldomFigures = ~mostlyFigures & Mask(column => counts[column] <= 1 + (filled.Length / 100));

        // Under merged cells, several columns of readings have one header.
        ulong unnamed = Mask(column =>
            table.Header.Line > 0
            && readings.All(reading => reading.Column != column)
            && table.Columns.LastOrDefault(header => header.Column <= column) is { } over
            && over.Column < column
            && readings.Any(reading => reading.Column == over.Column)
        );
        foreach (
            (TableRow row, RowLook look) in rows.Where(each =>
                !table.Spec.Keep.Contains(each.Row.Place.Line) && each.Row.Cells.Any(SheetCell.StartsWithFigure)
            )
        )
        {
            bool lacksFigure = (mostlyFigures & ~look.Figures) != 0;
            if (look.Width > 0 && (look.Width > widest || look.LastColumn >= table.Header.Width))
            {
                row.Fault ??= "this row has more cells than the header; a value may hold the separator";
            }
            else if (lacksFigure && look.Width < usualWidth)
            {
                row.Fault ??=
                    $"this row has {look.Width} cells, and the others {usualWidth}; put in a separator for each empty cell";
            }
            else if (lacksFigure && readings.Length > 0 && (look.Figures & seldomFigures) != 0)
            {
                row.Doubt ??=
                    "its numbers stand in other columns than those of the other rows, as if its cells had shifted";
            }
            else if (FirstUnnamed(look, unnamed) is { } column)
            {
                string all = string.Join(
                    ", ",
                    readings.Select(reading => reading.Position).Append(new ColumnHeader(column, "").Position)
                );
                row.Doubt ??=
                    $"a number beside the readings has no header. If it is a reading too, list every such column, as in 'columns: {{reading: [{all}]}}'. If not";
            }
        }
    }

    /// <summary>A number that follows a word belongs to that word, as in a calculation at the side.</summary>
    private static int? FirstUnnamed(RowLook look, ulong unnamed) =>
        (look.Figures & unnamed & ~look.AfterWords) is not 0 and var beside
            ? BitOperations.TrailingZeroCount(beside)
            : null;

    private static bool Has(ulong mask, int column) => ((mask >> column) & 1) == 1;

    private static ulong Mask(Func<int, bool> holds) =>
        Enumerable.Range(0, 64).Where(holds).Aggregate(0UL, (mask, column) => mask | (1UL << column));
}
