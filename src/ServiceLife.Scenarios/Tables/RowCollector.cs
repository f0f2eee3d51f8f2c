namespace ServiceLife.Scenarios;

/// <summary>
/// Takes the wanted cells from the rows under a header, and names each row that may not be what it seems.
/// </summary>
internal sealed class RowCollector(string path, HeaderRow header, ColumnHeader[] columns)
{
    private readonly List<TableRow> rows = [];
    private readonly List<int> widths = [];
    private readonly List<int> hidden = [];
    private readonly List<Remark> warnings = [];

    public TableExtract Collect()
    {
        string[]? units = null;
        foreach (SheetRow row in header.Sheet.Rows.Where(row => row.Line > header.Row.Line))
        {
            if (units is null && TakesUnits(row))
            {
                continue;
            }

            rows.Add(Of(row, units ??= [.. columns.Select(column => column.Unit)]));
            widths.Add(row.Width);
            hidden.AddRange(row.IsHidden ? [row.Line] : []);
            warnings.AddRange(
                row.Doubt is { } doubt && warnings.Count < 5 ? [new(new(path, row.Line), "", doubt)] : []
            );
        }

        Warn(hidden, "hidden, and used all the same; delete what is not meant to count");
        int usual =
            widths.Count == 0
                ? 0
                : widths.Prepend(header.Row.Width).CountBy(width => width).MaxBy(group => group.Value).Key;
        bool[] sumsUp = SummaryRows.Find(rows);
        Warn(
            [
                .. rows.Where((row, i) => widths[i] != usual && !sumsUp[i] && row.Fault is null)
                    .Select(row => row.Place.Line),
            ],
            $"not {usual} cells like the others; check that no value has slipped into another column"
        );
        MarkDoubtfulPoints();
        var all = new TableExtract(new(path, header.Row.Line), header.Sheet.Name, columns, rows)
        {
            Warnings = warnings,
        };
        return all.Without((_, i) => sumsUp[i], "as a total or a statistic of the other rows", warns: true);
    }

    private void Warn(List<int> lines, string what) =>
        warnings.AddRange(
            lines.Count > 0 ? [new(new(path, lines[0]), "", $"{TableExtract.Named(lines)}: {what}")] : []
        );

    /// <summary>A row of units has at least one, and no number.</summary>
    private bool TakesUnits(SheetRow row)
    {
        bool isOfUnits =
            row.Cells.All(cell => QuantityText.Split(cell.Text).Digits.Length == 0)
            && row.Cells.Any(cell => ColumnHeader.UnitIn(cell.Text).Length > 0);
        foreach (ColumnHeader column in isOfUnits ? columns.Distinct() : [])
        {
            column.TakeUnit(row[column.Column].Text);
        }

        return isOfUnits;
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
        }

        return new(new(path, row.Line), cells, units, fault)
        {
            Label = LabelOf(row),
            FollowsGap = row.FollowsGap,
            HasSummingFormula = hasSummingFormula,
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
                        $"other cells have commas, so the point in '{doubtful}' could mark thousands; write all numbers one way",
                };
            }
        }
    }
}
