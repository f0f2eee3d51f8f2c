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

    // For each column, one that gives each row the unit of its cell. Its place tells which: it is the next one.
    private readonly ColumnHeader?[] ofUnits =
    [
        .. columns.Select(column =>
            Array.Find(header.Columns, other =>
                other.BareName is "UNIT" or "UNITS" or "EINHEIT" or "UNITÉ" or "UNIDAD"
                && other.Column == column.Column + 1
            )
        ),
    ];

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

            RefuseOtherHeader(row);
            rows.Add(Of(row, units ??= UnitsOfColumns(row)));
            unnamed.Count(row);
            struck.AddRange(columns.Any(column => row[column.Column].IsStruck) ? [row.Line] : []);

            widths.Add(row.Width);
            hidden.AddRange(row.IsHidden ? [row.Line] : []);
            remarks.AddRange(row.Doubt is { } doubt && remarks.Count < 5 ? [doubt.At(new(path, row.Line))] : []);
        }

        Warn(hidden, TableRemarks.HiddenRows);
        Warn(struck, TableRemarks.StruckRows);
        Warn(
            [
                .. Above()
                    .Where(row => takesTitles && QuantityText.IsBare(row[columns[0].Column].Text))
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
            SpreadsOver = unnamed.SpreadColumn(rows.Count),
        };
        return all.Without(
            (_, i) => sumsUp[i],
            "as a total, a requirement or a statistic of the other rows",
            warns: true
        );
    }

    /// <summary>A number, or a range such as 10-20.</summary>
    private static bool IsFigures(string cell) =>
        QuantityText.IsBare(cell) || (cell is [.., >= '0' and <= '9'] && !cell.Any(char.IsLetter));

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
            && row.Cells.Any(cell => ofUnits.All(column => column?.Column != cell.Column) && IsUnit(cell.Text));
        foreach (ColumnHeader column in isOfUnits ? columns.Distinct() : [])
        {
            column.TakeUnit(row[column.Column].Text);
        }

        return isOfUnits;
    }

    private IEnumerable<SheetRow> Above() => header.Sheet.Rows.TakeWhile(row => row.Line < header.Row.Line);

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

    /// <summary>A title speaks of the readings. The unit of any other column must stand right above it.</summary>
    private string[] UnitsOfColumns(SheetRow first)
    {
        SheetCell[] above = [.. Above().SelectMany(row => row.Cells)];
        Place place = new(path, header.Row.Line);
        foreach (ColumnHeader column in columns.Distinct())
        {
            bool isOfReadings = takesTitles && column == columns[0];
            bool isOfNumbers = isOfReadings || IsFigures(first[column.Column].Text);
            if (
                isOfNumbers
                && column.TakeUnitFromTitle(
                    isOfReadings ? above : [.. above.Where(cell => cell.Column == column.Column)]
                )
                    is { } title
            )
            {
                remarks.Add(TableRemarks.UnitFromTitle(column.Unit, title).At(place, column.Text));
            }
            else if (
                isOfNumbers
                && !takesTitles
                && column.Unit.Length == 0
                && new ColumnHeader(-1, "x").TakeUnitFromTitle(above) is { } general
            )
            {
                remarks.Add(TableRemarks.UnitOfTitleUnused(general).At(place));
            }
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
            if (ofUnits[i] is { } ofUnit && IsFigures(cells[i]) && row[ofUnit.Column].Text is { Length: > 0 } own)
            {
                // Beside other columns than the readings, a "unit" may be a part of a building.
                string symbol = ColumnHeader.UnitIn(own);
                cells[i] = $"{cells[i]} {(symbol.Length == 0 && takesTitles && i == 0 ? own : symbol)}".TrimEnd();
            }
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
