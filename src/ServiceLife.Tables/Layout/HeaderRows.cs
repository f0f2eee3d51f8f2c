namespace ServiceLife.Tables;

/// <summary>Tells the rows of a header from the titles above them and the data below.</summary>
internal static class HeaderRows
{
    /// <summary>Of the rows that name most of the columns, the last before the figures start. A title may name a column too.</summary>
    public static int Find(SheetRow[] top, string[][] wanted)
    {
        int[][] found =
        [
            .. from row in top
            let cells = row.Cells.Select(cell => new ColumnHeader(cell.Column, cell.Text.Trim('\''))).ToArray()
            select wanted
                .Select(names => Array.Find(cells, cell => names.Any(name => cell.Distance(name) is not null))?.Column)
                .OfType<int>()
                .ToArray(),
        ];
        int most = found.Max(columns => columns.Length);
        if (most == 0)
        {
            SheetRow[] wide = Array.FindAll(top, row => 2 * row.Cells.Length > top.Max(each => each.Cells.Length));
            return (
                wide.TakeWhile(row => !row.Cells.Any(cell => cell.IsFigure)).LastOrDefault(row => !IsOfUnits(row))
                ?? wide.FirstOrDefault(row =>
                    !row.Cells.Any(cell => cell.IsFigure) && !IsOfUnits(row) && row != top[^1]
                )
                ?? wide[0]
            ).Line;
        }

        int best = Array.FindIndex(found, columns => columns.Length == most);
        bool EndsSearch(SheetRow row) =>
            found[best].Any(column => row[column].IsFigure) && (top[best].Cells.Length > 1 || row.Cells.Length == 1);
        for (int i = best + 1; i < top.Length && !EndsSearch(top[i]); i++)
        {
            best = found[i].Length == most && top[i].Cells.Length >= top[best].Cells.Length ? i : best;
        }

        return top[best].Line;
    }

    /// <summary>It has at least one unit, and no number but a scale such as that of "0.1 mm".</summary>
    public static bool IsOfUnits(SheetRow row) =>
        row.Cells.All(cell =>
            !cell.IsFigure || cell.Text.Split(' ') is ["0.1" or "0,1" or "0.01" or "1/10" or "1/100", _]
        )
        && row.Cells.Any(cell =>
            !cell.IsFigure
            && (
                ColumnHeader.UnitIn(cell.Text) is not ("" or "fraction")
                || cell.Text.StartsWith("of ", StringComparison.Ordinal)
            )
        );

    /// <summary>Under a merged header stand words, such as "from" and "to", or the numbers 1, 2, 3.</summary>
    public static bool IsSecond(SheetRow header, SheetRow row) =>
        header.Cells.Length > 0
        && row.Cells.Zip(row.Cells.Skip(1))
            .Any(pair => header[pair.First.Column].Text != "" && header[pair.Second.Column].Text == "")
        && (
            row.Cells.All(cell => !cell.IsFigure)
            || row.Cells.Select(cell => cell.Text).SequenceEqual(row.Cells.Select((_, i) => $"{i + 1}"))
        )
        && (row[header.Cells[0].Column].Text == "" || header[header.Cells[0].Column + 1].Text == "");

    /// <summary>Each column gets the words above it and its own.</summary>
    public static IEnumerable<SheetCell> Joined(SheetRow header, SheetRow second) =>
        from column in header.Cells.Concat(second.Cells).Select(cell => cell.Column).Distinct().Order()
        select new SheetCell(
            column,
            $"{header.Cells.LastOrDefault(cell => cell.Column <= column).Text} {second[column].Text}".Trim()
        );
}
