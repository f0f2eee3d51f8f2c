namespace ServiceLife.Tables;

/// <summary>A sheet and its header row: those that the user has named, or else the only ones that have the wanted columns.</summary>
internal sealed class Table
{
    /// <summary>A header may lie under a title, within this many filled rows.</summary>
    public const int SearchedRows = 60;

    private readonly Sheet sheet;
    private readonly SheetRow header;
    private readonly int lastHeaderLine;
    private string otherSheets = "";

    private Table(TableSpec spec, Sheet sheet, SheetRow[] top, int headerLine)
    {
        (Spec, this.sheet) = (spec, sheet);
        header = Unquoted(
            Array.Find(top, row => row.Line == headerLine) ?? new(headerLine, []) { Width = top.Max(row => row.Width) },
            int.MaxValue
        );
        Above = [.. top.Where(row => row.Line < headerLine)];
        SheetRow[] under = [.. top.Where(row => row.Line > headerLine)];
        SheetRow? second = under is [var lower, ..] && HeaderRows.IsSecond(header, lower) ? lower : null;
        Columns =
        [
            .. (second is null ? header.Cells : HeaderRows.Joined(header, second)).Select(cell => new ColumnHeader(
                cell.Column,
                cell.Text
            )),
        ];
        SheetRow? below =
            under.ElementAtOrDefault(second is null ? 0 : 1) is { } next && HeaderRows.IsOfUnits(next) ? next : null;
        SheetRow? above =
            Above is [.., var last]
            && last.Cells.All(cell =>
                cell.Text.Trim('(', ')', '[', ']') is var bare
                && (bare is ['%', ..] || UnitWords.SymbolOf(bare) is not null)
            )
                ? last
                : null;
        foreach (ColumnHeader column in Columns)
        {
            column.TakeUnit(below?[column.Column].Text ?? "");
            column.TakeUnit(above?[column.Column].Text ?? "");
        }

        lastHeaderLine = (below ?? second)?.Line ?? headerLine;
        FirstRows = [.. top.Where(row => row.Line > lastHeaderLine).Select(Mended)];
    }

    public TableSpec Spec { get; }

    public Sheet Sheet => sheet;

    public SheetRow Header => header;

    public ColumnHeader[] Columns { get; }

    /// <summary>The names of the workbook's other visible sheets that hold anything.</summary>
    public string Unread { get; private set; } = "";

    /// <summary>Titles and the like.</summary>
    public SheetRow[] Above { get; }

    /// <summary>The start of the <see cref="Body"/>.</summary>
    public SheetRow[] FirstRows { get; }

    public IEnumerable<SheetRow> Body => sheet.Rows.Where(row => row.Line > lastHeaderLine).Select(Mended);

    /// <param name="spec">What is known.</param>
    /// <param name="wanted">The columns by which the header is known, each with the names that it may have.</param>
    /// <exception cref="InputException">The file cannot be read, or leaves the sheet or the header in doubt.</exception>
    public static Table Open(TableSpec spec, params string[][] wanted) =>
        Open(spec, Sheet.Open(spec.Path, spec.Separator), wanted);

    /// <inheritdoc cref="Open(TableSpec, string[][])"/>
    public static Table Open(TableSpec spec, Sheet[] all, params string[][] wanted)
    {
        string Names(IEnumerable<Sheet> sheets) =>
            string.Join(", ", sheets.Take(12).Select(each => $"'{each.Name}'{(each.IsVisible ? "" : " (hidden)")}"));
        Sheet[] sheets = Array.FindAll(all, each =>
            spec.Sheet is null
                ? each.IsVisible
                : spec.Sheet.Equals(each.Name?.Trim(), StringComparison.OrdinalIgnoreCase)
        );
        if (sheets.Length == 0)
        {
            throw spec.Refusal(
                0,
                all is [{ Name: null }]
                    ? "this is a text file, which has no sheets"
                    : $"there is no sheet '{spec.Sheet}'; the sheets are {Names(all)}"
            );
        }

        Table[] tables =
        [
            .. sheets
                .Select(each => On(each, spec, wanted))
                .OfType<Table>()
                .OrderByDescending(table => wanted.Count(names => table.Known(names).Length > 0)),
        ];

        // A title sheet may name a column without having a table.
        Table[] fitting = Array.FindAll(tables, table => table.HasFiguresUnder(wanted));
        if (fitting.Length > 1)
        {
            throw spec.Refusal(
                0,
                $"the sheets {Names(fitting.Select(table => table.sheet))} all have the columns; {spec.Add($"sheet: {TableSpec.Typed($"{fitting[0].sheet.Name}")}")} to say which is meant"
            );
        }

        Table chosen = fitting.Concat(tables).FirstOrDefault() ?? throw spec.Refusal(0, "the table is empty");
        chosen.otherSheets =
            all.Length > 1 ? $". That is on the sheet '{chosen.sheet.Name}'; 'sheet' chooses among {Names(all)}" : "";
        chosen.Unread =
            all.Length > 1 ? Names(all.Where(each => each != chosen.sheet && each.IsVisible && each.Rows.Any())) : "";
        chosen.CheckSeparator();
        return chosen;
    }

    /// <summary>The columns that the first of some names fits most closely.</summary>
    public ColumnHeader[] Known(IEnumerable<string> names) =>
        names.Select(Find).FirstOrDefault(found => found.Length > 0) ?? [];

    /// <summary>The columns that the user has given a role, or else those that usually have it, each with the unit that was given.</summary>
    /// <exception cref="InputException">A named column is missing, or is there twice.</exception>
    public ColumnHeader[] OfRole(string role, Func<IEnumerable<ColumnHeader>>? usual = null) =>
        [
            .. from column in Spec.Columns.TryGetValue(role, out string[]? names)
                ? names.Select(Named)
                : usual?.Invoke() ?? []
            select column.As(role, Spec.Units.GetValueOrDefault(role)),
        ];

    /// <exception cref="InputException">It is missing, or is there twice.</exception>
    public ColumnHeader Named(string name) =>
        Find(name) switch
        {
            [var only]
                when Spec.HeaderRow is not null
                    || !QuantityText.IsBare(only.Text)
                    || !header.Cells.All(cell => IsLikeFirstRow(cell)) => only,
            { Length: > 1 } both => throw Spec.Refusal(
                header.Line,
                $"two columns are named '{name}'; write {string.Join(" or ", both.Take(4).Select(each => $"'{each.Position}' ({each.Text})"))} in its place"
            ),
            _ => throw Missing(
                $"there is no column '{name}'{Spelling.Suggest(name, Columns.Select(column => column.Text))}"
            ),
        };

    /// <summary>Says what the table has in place of a column.</summary>
    public InputException Missing(string finding) =>
        Spec.Refusal(
            header.Line,
            Spec.HeaderRow is null
            && header.Cells.Any(cell => QuantityText.IsBare(cell.Text))
            && header.Cells.All(IsLikeFirstRow)
                ? $"this row holds numbers, so the table seems to have no header; {Spec.Add("header_row: none")} and name its columns 'column A', 'column B' and so on, or give the header's row"
                : $"{finding}; the columns are {string.Join(", ", Columns.Take(20).Select(column => column.Text[..Math.Min(60, column.Text.Length)]))}{otherSheets}"
        );

    /// <summary>Null if it is empty.</summary>
    private static Table? On(Sheet sheet, TableSpec spec, string[][] wanted)
    {
        SheetRow[] top =
        [
            .. sheet
                .Rows.SkipWhile(row => row.Line < spec.HeaderRow - SearchedRows)
                .Where(row => !spec.Skip.Contains(row.Line))
                .Take(spec.HeaderRow is null ? SearchedRows : 2 * SearchedRows),
        ];
        return top.Length == 0 ? null : new(spec, sheet, top, spec.HeaderRow ?? HeaderRows.Find(top, wanted));
    }

    private bool IsLikeFirstRow(SheetCell cell) =>
        FirstRows is [] || FirstRows[0][cell.Column].IsFigure == cell.IsFigure;

    private bool HasFiguresUnder(string[][] wanted) =>
        wanted.All(names => Known(names).Length > 0)
        && FirstRows.Any(row => wanted.Length == 0 || wanted.Any(names => row[Known(names)[0].Column].IsFigure));

    /// <summary>"column B" names a column by its place, whether or not it has a header.</summary>
    private ColumnHeader[] Find(string name)
    {
        int? least = Columns.Min(column => column.Distance(name));
        return least is not null ? Array.FindAll(Columns, column => column.Distance(name) == least)
            : ColumnHeader.ColumnAt(name) is { } place
                ? [Array.Find(Columns, column => column.Column == place) ?? new(place, name)]
            : [];
    }

    /// <summary>Decimal commas can outvote the semicolons between them.</summary>
    private void CheckSeparator()
    {
        foreach (
            char other in ";\t|".Where(other =>
                Spec.Separator is null && sheet.Name is null && other != sheet.Separator
            )
        )
        {
            bool Holds(SheetRow row) => row.Cells.Any(cell => cell.Text.Contains(other, StringComparison.Ordinal));
            if (Holds(header) && FirstRows.Take(3).All(Holds))
            {
                throw Spec.Refusal(
                    header.Line,
                    $"it is not certain what separates the cells; {Spec.Add(other == '\t' ? "separator: tab" : $"separator: \"{other}\"")}"
                );
            }
        }
    }

    private SheetRow Unquoted(SheetRow row, int width) =>
        sheet.Name is null ? TextSheet.WithoutApostrophes(row, width, sheet.Separator) : row;

    /// <summary>A table of one column has no separator, so a comma between digits is a decimal one.</summary>
    private SheetRow Mended(SheetRow row) =>
        header.Width == 1
        && Spec.Separator is null
        && sheet.Separator == ','
        && row is { Width: 2, Cells: [var whole, var decimals] }
        && int.TryParse(whole.Text, out _)
        && int.TryParse(decimals.Text, out _)
            ? new(row.Line, [new(0, $"{whole.Text},{decimals.Text}")]) { Width = 1 }
            : Unquoted(row, header.Width);
}
