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
    private readonly bool[] isUnnamedBeside =
    [
        .. columns.Select(column =>
            header.Row[column.Column + 1].Text.Length == 0
            && (header.Row.Width == 0 || header.Row.Width > column.Column + 1)
        ),
    ];
    private readonly int[] numbersBeside = new int[columns.Length];

    // A column that gives each row the unit of its reading. Its place tells which: it is the next one.
    private readonly ColumnHeader? ofUnits = Array.Find(header.Columns, other =>
        other.BareName is "UNIT" or "UNITS" or "EINHEIT" or "UNITÉ" or "UNIDAD" && other.Column == columns[0].Column + 1
    );

    public TableExtract Collect()
    {
        string[]? units = null;
        List<int> repeatedHeaders = [];
        foreach (SheetRow row in header.Sheet.Rows.Where(row => row.Line > header.Row.Line))
        {
            if (units is null && TakesUnits(row))
            {
                continue;
            }

            if (columns.All(column => row[column.Column].Text == column.Text))
            {
                repeatedHeaders.Add(row.Line);
                continue;
            }

            rows.Add(Of(row, units ??= UnitsOfColumns()));
            for (int i = 0; i < columns.Length; i++)
            {
                numbersBeside[i] += isUnnamedBeside[i] && QuantityText.IsBare(row[columns[i].Column + 1].Text) ? 1 : 0;
            }

            widths.Add(row.Width);
            hidden.AddRange(row.IsHidden ? [row.Line] : []);
            remarks.AddRange(row.Doubt is { } doubt && remarks.Count < 5 ? [doubt.At(new(path, row.Line))] : []);
        }

        Warn(hidden, TableRemarks.HiddenRows);
        int usual =
            widths.Count == 0
                ? 0
                : widths.Prepend(header.Row.Width).CountBy(width => width).MaxBy(group => group.Value).Key;
        (bool[] sumsUp, bool[] areOdd) = SummaryRows.Find(rows);
        Warn([.. rows.Where((_, i) => areOdd[i] && !sumsUp[i]).Select(row => row.Place.Line)], TableRemarks.OddLabels);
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
            SpreadsOver = columns.Where((_, i) => 2 * numbersBeside[i] > rows.Count).FirstOrDefault(),
        };
        return all.Without(
            (_, i) => sumsUp[i],
            "as a total, a requirement or a statistic of the other rows",
            warns: true
        );
    }

    private static bool IsUnit(string cell) =>
        ColumnHeader.UnitIn(cell) is not ("" or "fraction")
        || (cell.StartsWith("of ", StringComparison.Ordinal) && UnitWords.Basis(cell) is not null);

    private void Warn(List<int> lines, Func<string, Remark> remark) =>
        remarks.AddRange(lines.Count > 0 ? [remark(TableExtract.Named(lines)).At(new(path, lines[0]))] : []);

    /// <summary>A row of units has at least one, and no number.</summary>
    private bool TakesUnits(SheetRow row)
    {
        bool isOfUnits =
            row.Cells.All(cell => QuantityText.Split(cell.Text).Digits.Length == 0)
            && row.Cells.Any(cell => cell.Column != ofUnits?.Column && IsUnit(cell.Text));
        foreach (ColumnHeader column in isOfUnits ? columns.Distinct() : [])
        {
            column.TakeUnit(row[column.Column].Text);
        }

        return isOfUnits;
    }

    private string[] UnitsOfColumns()
    {
        SheetCell[] above =
        [
            .. header.Sheet.Rows.TakeWhile(row => row.Line < header.Row.Line).SelectMany(row => row.Cells),
        ];
        if (takesTitles && columns[0].TakeUnitFromTitle(above) is { } title)
        {
            remarks.Add(
                TableRemarks.UnitFromTitle(columns[0].Unit, title).At(new(path, header.Row.Line), columns[0].Text)
            );
        }

        return [.. columns.Select(column => column.Unit)];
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

        if (
            takesTitles
            && ofUnits is not null
            && QuantityText.IsBare(cells[0])
            && row[ofUnits.Column].Text is { Length: > 0 } own
        )
        {
            cells[0] = $"{cells[0]} {(ColumnHeader.UnitIn(own) is { Length: > 0 } symbol ? symbol : own)}";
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
                        $"other cells have commas, so the point in '{doubtful}' could mark thousands; write "
                        + "all numbers one way",
                };
            }
        }
    }
}
