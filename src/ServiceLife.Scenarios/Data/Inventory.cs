using System.Text.RegularExpressions;

namespace ServiceLife.Scenarios;

/// <summary>Reads a portfolio's table, and knows the ways of the US National Bridge Inventory.</summary>
internal static partial class Inventory
{
    /// <summary>The role of the rows' names, which no short name can be.</summary>
    public const string Id = "(id)";

    /// <summary>Item 5A: 1 for the route on a bridge; 2, or A to Z, for those that pass under it.</summary>
    private static readonly string[] RecordType = ["RECORD_TYPE_005A", "RECORD_TYP", "5A - Record Type"];

    /// <param name="spec">Its columns are those of <paramref name="names"/>.</param>
    /// <param name="names">In the order in which the rows' cells are wanted.</param>
    /// <exception cref="InputException">The table is at fault.</exception>
    public static TableExtract Read(TableSpec spec, string[] names)
    {
        // The federal form of the SNBI is JSON, and no table at all.
        if (Path.GetExtension(spec.Path).Equals(".json", StringComparison.OrdinalIgnoreCase))
        {
            RefuseSnbi(spec, TextFile.Read(spec.Path, Sheet.MostBytes).Text);
        }

        var table = Table.Open(spec, [.. names.Select(name => spec.Columns[name])]);
        RefuseSnbi(spec, string.Join(' ', table.Columns.Select(column => column.Text)));
        ColumnHeader[] route = [.. table.Known(RecordType).Take(1).Select(column => column.As(RecordType[0]))];
        TableExtract rows = RowCollector
            .Read(table, [.. names.Select(name => table.OfRole(name)[0]), .. route])
            .Without(
                (row, _) => route.Length > 0 && row.Cells[names.Length] is "2.0" or ['2' or (>= 'A' and <= 'Z')],
                "as a route under a bridge"
            );
        if (Array.IndexOf(names, Id) is >= 0 and var id)
        {
            MarkNoStructures(rows, id);
        }

        return rows;
    }

    /// <summary>With 'if_empty' a heading would be ranked, and a row that was pasted twice would count twice.</summary>
    private static void MarkNoStructures(TableExtract table, int id)
    {
        Dictionary<string, int> seen = [];
        foreach (TableRow row in table.Rows.Where(row => !table.Spec.Keep.Contains(row.Place.Line)))
        {
            string all = string.Join('\n', row.Cells);
            string? doubt =
                row.Cells.Where((_, column) => column != id).All(cell => cell is "") ? "has nothing but a name"
                : row.Cells[id] != "" && !seen.TryAdd(all, row.Place.Line) ? $"repeats row {seen[all]}"
                : null;
            row.Fault ??= doubt is null
                ? null
                : $"this row {doubt}; list it under skip_rows, or under keep_rows if it is a structure of its own";
        }
    }

    /// <summary>Read as they stand, its feet would pass for metres.</summary>
    private static void RefuseSnbi(TableSpec spec, string start)
    {
        if (SnbiTag().IsMatch(start))
        {
            throw spec.Refusal(
                0,
                "this follows the SNBI (Specifications for the National Bridge Inventory), which is not read; use the same bridges in the format of the 1995 Coding Guide, which the nbi template reads"
            );
        }
    }

    [GeneratedRegex(@"(?<![A-Za-z])B\.?(ID\.?01|SP\.?0[46]|G\.?03)(?![0-9])")]
    private static partial Regex SnbiTag();
}
