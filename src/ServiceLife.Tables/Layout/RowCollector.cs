using System.Text.RegularExpressions;

namespace ServiceLife.Tables;

/// <summary>Takes the wanted cells from the rows under a header. Each row is used, left out for a stated reason, or asked about.</summary>
internal sealed partial class RowCollector
{
    /// <summary>The role of a survey's measured values. Their rows are judged more closely than any others.</summary>
    public const string Reading = "reading";

    private readonly Table table;
    private readonly TableSpec spec;
    private readonly ColumnHeader[] columns;
    private readonly ColumnHeader[] readings;
    private readonly List<(TableRow Row, RowLook Look)> taken = [];
    private readonly List<int> skipped = [];
    private readonly List<string> notes;

    // For each column, one that gives each row the unit of its cell.
    private readonly int?[] ofUnits;

    private RowCollector(Table table, ColumnHeader[] wanted)
    {
        (this.table, spec) = (table, table.Spec);
        columns = [.. wanted, .. spec.Where.Keys.Select(name => table.Named(name).As(RowSelection.Role))];
        readings = Array.FindAll(columns, column => column.Role == Reading);
        ofUnits = Array.ConvertAll(columns, UnitColumn);
        notes = [.. table.Above.Select(row => string.Join(' ', row.Cells.Select(cell => cell.Text)))];
    }

    /// <exception cref="InputException">The user must say what some rows are.</exception>
    public static TableExtract Read(Table table, params ColumnHeader[] wanted) =>
        new RowCollector(table, wanted).Collect();

    [GeneratedRegex("^(UNITS?|EINHEIT|UNITÉ|UNIDAD|BASIS):?$")]
    private static partial Regex NamesUnits();

    private TableExtract Collect()
    {
        RefuseReadingsAboveHeader();
        int before = 0;
        foreach (SheetRow row in table.Body.Where(row => row.Cells.Length > 0))
        {
            if (spec.Skip.Contains(row.Line))
            {
                skipped.Add(row.Line);
            }
            else if (!IsHeaderAgain(row))
            {
                Take(row, followsGap: row.Line > before + 1 && before > 0);
            }

            before = row.Line;
        }

        var all = new TableExtract(
            spec,
            table.Header.Line,
            table.Sheet.Name,
            columns,
            [.. taken.Select(each => each.Row)]
        )
        {
            Notes = notes,
            UnreadSheets = table.Unread,
            LeftOut = skipped.Count > 0 ? [("by skip_rows", RowList.Of(skipped))] : [],
            Remarks = table.Sheet.Warning is { } warning ? [warning.At(new(spec.Path, 0))] : [],
        };
        ShiftedRows.Mark(table, readings, taken);
        MarkDoubtfulPoints();
        TableExtract selected = RowSelection.Apply(all);
        HashSet<int> lines = [.. selected.Rows.Select(row => row.Place.Line)];
        HashSet<int> totals = Totals.Find(
            [.. taken.Where(each => lines.Contains(each.Row.Place.Line))],
            isSurvey: readings.Length > 0
        );
        TableExtract used = selected.Without(
            (row, _) => totals.Contains(row.Place.Line) && !spec.Keep.Contains(row.Place.Line),
            "as a total, a requirement or a statistic of the other rows"
        );
        RefuseDoubts(used);
        used =
            used.LeftOut.Count == selected.LeftOut.Count
                ? used
                : used with
                {
                    Remarks =
                    [
                        .. used.Remarks,
                        TableRemarks
                            .RowsLeftOut(used.LeftOut[^1].Why, used.LeftOut[^1].Rows)
                            .At(new(spec.Path, used.LeftOut[^1].Rows.Ranges[0].First)),
                    ],
                };

        // One formula that was never calculated means that none was.
        TableRow? stale = taken
            .Find(each =>
                each.Look.HasStaleFormula
                && lines.Contains(each.Row.Place.Line)
                && !totals.Contains(each.Row.Place.Line)
            )
            .Row;
        return stale is null ? used : throw spec.Refusal(stale.Place.Line, $"{stale.Fault}");
    }

    private void Take(SheetRow row, bool followsGap)
    {
        SheetCell[] cells = Array.ConvertAll(columns, column => row[column.Column]);
        bool isNote =
            row.Cells is [{ IsFigure: false } only]
            && (
                readings.Length == 0
                    ? columns.Length > 2 && only.Text.Contains(' ', StringComparison.Ordinal) && followsGap
                    : readings.All(column => column.Column != only.Column)
            );
        if (
            isNote
            || row.Cells is [{ Text: var label }, { IsFigure: false }] && NamesUnits().IsMatch(label.ToUpperInvariant())
        )
        {
            notes.AddRange(
                notes.Count < 2 * Table.SearchedRows ? [string.Join(' ', row.Cells.Select(cell => cell.Text))] : []
            );
        }

        var read = new TableRow(new(spec.Path, row.Line), [.. cells.Select((cell, i) => WithUnit(cell, row, i))])
        {
            Fault = cells.Select(cell => cell.Fault).FirstOrDefault(fault => fault is not null),
            Doubt =
                row.IsHidden ? "hidden"
                : cells.Any(cell => cell.IsStruck) ? "struck through"
                : readings.Any(column => row[column.Column].IsHiddenZero)
                    ? "its reading is 0, which the workbook does not show"
                : row.Width > 1 && row.Cells.Any(cell => HoldsRows(cell.Text))
                    ? "a quoted cell holds line breaks and separators, as when a quote is misplaced"
                : isNote && readings.Length > 0 && taken.Count > 0 && SurveyDates.YearIn(row.Cells[0].Text) is not null
                    ? SurveyDates.Heading
                : null,
        };
        taken.Add((read, new RowLook(row, table, columns, followsGap)));
    }

    /// <summary>Whether a line within a cell has enough separators to be a row of its own.</summary>
    private bool HoldsRows(string cell) =>
        cell.AsSpan().ContainsAny('\n', '\r') && cell.AsSpan().Count(table.Sheet.Separator) >= table.Header.Width - 1;

    /// <summary>Files that were joined, one for each month or county, repeat their header. In a survey it starts another block.</summary>
    private bool IsHeaderAgain(SheetRow row)
    {
        if (
            row.Cells.Length < columns.DistinctBy(column => column.Column).Count()
            || Array.Exists(columns, column => row[column.Column].IsFigure)
        )
        {
            return false;
        }

        bool Repeats(ColumnHeader column, SheetCell cell) =>
            cell.Text.Equals(column.Text, StringComparison.OrdinalIgnoreCase);
        string[] names = [.. row.Cells.Select(cell => new ColumnHeader(cell.Column, cell.Text).BareName)];
        if (!columns.All(column => names.Contains(column.BareName)))
        {
            return false;
        }

        string others =
            $"{spec.Add($"skip_rows: [{row.Line}-end]")} to read only the first, or 'header_row: {row.Line}' to read the second";
        return !columns.All(column => Repeats(column, row[column.Column]))
                ? throw spec.Refusal(
                    row.Line,
                    $"a second table starts here, with its columns in other places or units; {others}"
                )
            : readings.Length > 0 && !spec.Keep.Contains(row.Line)
                ? throw spec.Refusal(
                    row.Line,
                    $"the header comes again, so a second block of readings starts here; {others}, or 'keep_rows: [{row.Line}]' to pool them"
                )
            : true;
    }

    private void RefuseReadingsAboveHeader()
    {
        // A line of the title, such as "Job no., 4711", has words where the readings have short names or none.
        int[] lines =
        [
            .. from row in table.Above
            where spec.HeaderRow is null && readings.Any(column => QuantityText.IsBare(row[column.Column].Text))
            where new RowLook(row, table, columns, false).LabelKind != LabelKind.Words
            select row.Line,
        ];
        if (lines.Length > 0)
        {
            throw spec.Refusal(
                lines[0],
                $"{RowList.Of(lines).Named}: a number above the header; move it below if it is a reading, or {spec.Add($"header_row: {table.Header.Line}")}"
            );
        }
    }

    /// <summary>Among decimal commas, 1.250 may well be a thousand and more.</summary>
    private void MarkDoubtfulPoints()
    {
        static IEnumerable<string> Digits(TableRow row, char mark) =>
            row
                .Cells.Where(cell => cell.Contains(mark, StringComparison.Ordinal))
                .Select(cell => QuantityText.Split(cell).Digits);
        bool hasCommas = taken.Exists(each =>
            Digits(each.Row, ',').Any(digits => digits.Contains(',', StringComparison.Ordinal))
        );
        foreach ((TableRow row, _) in hasCommas ? taken : [])
        {
            if (Digits(row, '.').FirstOrDefault(QuantityText.MayBeThousands) is { } doubtful)
            {
                row.Fault ??=
                    $"other cells have commas, so the point in '{doubtful}' could mark thousands; write all numbers one way";
            }
        }
    }

    private void RefuseDoubts(TableExtract used)
    {
        int last = used.Rows.LastOrDefault(row => row.Cells.Any(SheetCell.StartsWithFigure))?.Place.Line ?? 0;
        InputError[] doubts =
        [
            .. from row in used.Rows
            where row.Doubt is not null && !spec.Keep.Contains(row.Place.Line)
            where row.Doubt == SurveyDates.Heading ? row.Place.Line < last : row.Cells.Any(cell => cell.Length > 0)
            group row.Place.Line by row.Doubt into alike
            let rows = RowList.Of(alike)
            let skipping = alike.Key == SurveyDates.Heading ? $"{alike.First()}-end" : $"{rows}"
            let remedy = alike.Key.EndsWith(RowSelection.Merged, StringComparison.Ordinal)
                ? "fill it in, or list each of these rows under skip_rows or keep_rows"
                : $"{spec.Add($"skip_rows: [{skipping}]")} to leave that out, or 'keep_rows: [{rows}]' to use it"
            select spec.Refusal(alike.First(), $"{rows.Named}: {alike.Key}; {remedy}").Errors[0],
        ];
        if (doubts.Length > 0)
        {
            throw new InputException(doubts);
        }
    }

    /// <summary>The next column if it is headed "unit" or, for readings, the one before unless that follows a column of figures.</summary>
    private int? UnitColumn(ColumnHeader column)
    {
        bool IsAt(int place) =>
            Array.Exists(table.Columns, other => other.Column == place && NamesUnits().IsMatch(other.BareName));
        return spec.Units.ContainsKey(column.Role) ? null
            : IsAt(column.Column + 1) ? column.Column + 1
            : column is { Role: Reading, Unit: "" }
            && IsAt(column.Column - 1)
            && columns.All(other => other.Column != column.Column - 2)
                ? column.Column - 1
            : null;
    }

    /// <summary>Only right after the readings is "unit" sure not to mean a part of a building.</summary>
    private string WithUnit(SheetCell cell, SheetRow row, int wanted)
    {
        // A laboratory may give the sign of a bound a column of its own.
        cell = cell.IsFigure && row[cell.Column - 1].Text == "<" ? cell with { Text = $"<{cell.Text}" } : cell;
        if (ofUnits[wanted] is not { } place || !cell.IsFigure || cell.Text.Any(char.IsLetter))
        {
            return cell.Text;
        }

        bool isSure = columns[wanted].Role == Reading && place > cell.Column;
        return $"{cell.Text} {(ColumnHeader.UnitIn(row[place].Text) is { Length: > 0 } symbol ? symbol : isSure ? row[place].Text : "")}".TrimEnd();
    }
}
