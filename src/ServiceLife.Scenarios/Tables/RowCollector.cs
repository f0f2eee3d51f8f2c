namespace ServiceLife.Scenarios;

/// <summary>
/// Takes the wanted cells from the rows under a header, and names each row that may not be what it seems.
/// </summary>
/// <param name="path">Of the file.</param>
/// <param name="header">Its header.</param>
/// <param name="columns">The wanted ones.</param>
/// <param name="takesTitles">Whether the first holds the table's readings, of which a title or a column of units would
/// speak.</param>
internal sealed class RowCollector(string path, HeaderRow header, ColumnHeader[] columns, bool takesTitles)
{
    private readonly List<TableRow> rows = [];
    private readonly List<int> widths = [];
    private readonly List<int> hidden = [];
    private readonly List<Remark> remarks = [];
    private readonly List<int> struck = [];
    private readonly UnnamedColumns unnamed = new(header, columns);

    private readonly ColumnUnits columnUnits = new(new(path, header.Row.Line), header, columns, takesTitles);

    // Rows without a reading, where a footnote would be.
    private readonly List<SheetCell> notes = [];

    public TableExtract Collect()
    {
        string[]? units = null;
        List<int> repeatedHeaders = [];
        foreach (SheetRow row in header.Sheet.Rows.Where(row => row.Line > header.Row.Line))
        {
            if (units is null && columnUnits.TakeFromRow(row))
            {
                continue;
            }

            if (columns.All(column => row[column.Column].Text == column.Text))
            {
                repeatedHeaders.Add(row.Line);
                continue;
            }

            RefuseOtherHeader(row);
            rows.Add(Of(row, units ??= columnUnits.Settle(row)));
            unnamed.Count(row);
            notes.AddRange(
                row is { Cells: [var only] } && only.Column != columns[0].Column && notes.Count < HeaderRow.SearchedRows
                    ? [only]
                    : []
            );
            struck.AddRange(columns.Any(column => row[column.Column].IsStruck) ? [row.Line] : []);

            widths.Add(row.Width);
            hidden.AddRange(row.IsHidden ? [row.Line] : []);
            remarks.AddRange(row.Doubt is { } doubt && remarks.Count < 5 ? [doubt.At(new(path, row.Line))] : []);
        }

        columnUnits.TakeFromFootnotes(notes);
        remarks.AddRange(columnUnits.Remarks);
        Warn(hidden, TableRemarks.HiddenRows);
        Warn(struck, TableRemarks.StruckRows);
        Warn(
            [
                .. header
                    .Above.Where(row => takesTitles && QuantityText.IsBare(row[columns[0].Column].Text))
                    .Select(row => row.Line),
            ],
            TableRemarks.NumbersAboveHeader
        );
        Warn(takesTitles ? unnamed.Lines : [], TableRemarks.NumbersWithoutHeader);
        int usual =
            widths.Count == 0
                ? 0
                : widths.Prepend(header.Row.Width).CountBy(width => width).MaxBy(group => group.Value).Key;
        (bool[] sumsUp, bool[] areOdd) = SummaryRows.Find(rows);
        Warn(
            [
                .. rows.Where((_, i) => areOdd[i] && !sumsUp[i] && rows[i].Cells[0].Length > 0)
                    .Select(row => row.Place.Line),
            ],
            TableRemarks.OddLabels
        );
        Warn(repeatedHeaders, TableRemarks.RepeatedHeaders);
        Warn(
            [
                .. rows.Where((row, i) => widths[i] != usual && !sumsUp[i] && row.Fault is null)
                    .Select(row => row.Place.Line),
            ],
            named => TableRemarks.UnevenRows(named, usual)
        );
        MarkDoubtfulPoints();
        var all = new TableExtract(new(path, header.Row.Line), header.Sheet.Name, columns, rows)
        {
            Remarks = remarks,
            SpreadsOver = unnamed.SpreadColumn(rows.Count),
        };
        return all.Without(
            (_, i) => sumsUp[i],
            "as a total, a requirement or a statistic of the other rows",
            warns: true
        );
    }

    private void Warn(List<int> lines, Func<string, Remark> remark) =>
        remarks.AddRange(lines.Count > 0 ? [remark(TableExtract.Named(lines)).At(new(path, lines[0]))] : []);

    /// <summary>Read under the first header, the rows of a table with its columns elsewhere would be misread.</summary>
    private void RefuseOtherHeader(SheetRow row)
    {
        if (columns.All(column => Array.Exists(row.Cells, cell => cell.Text == column.Text)))
        {
            throw new ScenarioException(
                new(path, row.Line),
                "",
                "a second table starts here, with its columns in other places; put it on a sheet or in a file "
                    + "of its own"
            );
        }
    }

    private TableRow Of(SheetRow row, string[] units)
    {
        bool isTooLong = row.Width > 0 && row.Cells[^1].Column >= header.Row.Width;
        string? fault = isTooLong ? "this row has more cells than the header; a value may hold the separator" : null;
        var cells = new string[columns.Length];
        bool hasSummingFormula = false;
        for (int i = 0; i < columns.Length; i++)
        {
            SheetCell cell = row[columns[i].Column];
            (cells[i], fault, hasSummingFormula) = (cell.Text, fault ?? cell.Fault, hasSummingFormula || cell.SumsUp);
            cells[i] = columnUnits.WithUnit(row, i);
        }

        return new(new(path, row.Line), cells, units, fault)
        {
            Label = LabelOf(row),
            FollowsGap = row.FollowsGap,
            HasSummingFormula = hasSummingFormula,
            NamesStatistic =
                takesTitles
                && Array.Exists(row.Cells, cell =>
                    cell.Column < columns[0].Column && SummaryRows.IsStatisticName(cell.Text)
                ),
        };
    }

    /// <summary>
    /// The table's first column or, where that is empty or holds the readings, the first cell that starts with a
    /// letter.
    /// </summary>
    private string LabelOf(SheetRow row)
    {
        int first = header.Columns[0].Column;
        string inFirst = row[first].Text;
        bool isLabel = inFirst.Length > 0 && (first != columns[0].Column || char.IsLetter(inFirst[0]));
        return isLabel ? inFirst : row.Cells.FirstOrDefault(cell => char.IsLetter(cell.Text[0])).Text ?? "";
    }

    /// <summary>Among decimal commas, 1.250 may well be a thousand and more.</summary>
    private void MarkDoubtfulPoints()
    {
        static IEnumerable<string> Digits(TableRow row, char mark) =>
            row
                .Cells.Where(cell => cell.Contains(mark, StringComparison.Ordinal))
                .Select(cell => QuantityText.Split(cell).Digits);
        if (!rows.Exists(row => Digits(row, ',').Any(digits => digits.Contains(',', StringComparison.Ordinal))))
        {
            return;
        }

        for (int i = 0; i < rows.Count; i++)
        {
            if (
                rows[i].Fault is null
                && Digits(rows[i], '.').FirstOrDefault(QuantityText.MayBeThousands) is { } doubtful
            )
            {
                rows[i] = rows[i] with
                {
                    Fault =
                        $"other cells have commas, so the point in '{doubtful}' could mark thousands; write "
                        + "all numbers one way",
                };
            }
        }
    }
}
