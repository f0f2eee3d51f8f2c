using System.Text.RegularExpressions;

namespace ServiceLife.Scenarios;

/// <summary>Reads a portfolio's table, and knows the ways of the US National Bridge Inventory.</summary>
internal static partial class Inventory
{
    /// <summary>Item 5A: 1 for the route on a bridge; 2, or A to Z, for those that pass under it.</summary>
    private const string RecordType = "RECORD_TYPE_005A";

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
        ColumnHeader[] route = [.. table.Known([RecordType]).Take(1).Select(column => column.As(RecordType))];
        return RowCollector
            .Read(table, [.. names.Select(name => table.OfRole(name)[0]), .. route])
            .Without(
                (row, _) => route.Length > 0 && row.Cells[names.Length] is ['2' or (>= 'A' and <= 'Z')],
                "as a route under a bridge"
            );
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
