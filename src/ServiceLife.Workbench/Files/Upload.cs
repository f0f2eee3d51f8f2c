namespace ServiceLife.Workbench;

/// <summary>A table that was dropped on the page, and how its start is read.</summary>
/// <param name="File">Its name.</param>
/// <param name="Columns">In order; none for an EPW file.</param>
internal sealed record Upload(string File, UploadedColumn[] Columns)
{
    private const int ShownRows = 6;
    private const int ShownColumns = 300;

    private static readonly string[] Endings = [".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".epw"];

    /// <summary>Those of a workbook.</summary>
    public string[] Sheets { get; init; } = [];

    public string? Sheet { get; init; }

    /// <summary>0 if it has none.</summary>
    public int HeaderRow { get; init; }

    /// <exception cref="Refusal">That is not the plain name of a table.</exception>
    public static void CheckName(string name)
    {
        if (name.AsSpan().ContainsAny("/\\:") || name.StartsWith('.') || name.Any(char.IsControl))
        {
            throw new Refusal("the name of an upload may not lead to another folder", Refusal.Forbidden);
        }

        if (!Endings.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase))
        {
            throw new Refusal($"a table's name ends in one of {string.Join(", ", Endings)}");
        }
    }

    /// <summary>Nothing is written.</summary>
    /// <param name="spec">The file's name, and the sheet and the header's row if the user has picked them.</param>
    /// <param name="bytes">Its content.</param>
    /// <exception cref="InputException">It cannot be read as a table.</exception>
    public static Upload Of(TableSpec spec, byte[] bytes)
    {
        if (Climate.IsEpw(spec.Path))
        {
            return new(spec.Path, []);
        }

        Sheet[] sheets = Tables.Sheet.Open(spec.Path, bytes, spec.Separator);
        string? fullest = sheets
            .Where(each => each is { IsVisible: true, Name: not null })
            .MaxBy(each => each.Rows.Take(ShownRows).Sum(row => row.Cells.Count(cell => cell.IsFigure)))
            ?.Name;
        var table = Table.Open(spec with { Sheet = spec.Sheet ?? fullest?.Trim() }, sheets);
        SheetRow[] first = [.. table.FirstRows.Take(ShownRows)];
        ILookup<int?, string> weatherRoles = StationColumns.Roles.ToLookup(role =>
            table.Known(StationColumns.Names(spec, role)) is [var only] ? only.Column : (int?)null
        );
        UploadedColumn Described(int place)
        {
            ColumnHeader header = Array.Find(table.Columns, column => column.Column == place) ?? new(place, "");
            string name =
                header.Text.Length > 0 && table.Known([header.Text]).Length == 1 ? header.Text : header.Position;
            return new(
                header.Text,
                name,
                header.Unit,
                [.. first.Select(row => row[place].Text)],
                weatherRoles[place].FirstOrDefault("")
            );
        }

        return new(
            spec.Path,
            [
                .. first
                    .Prepend(table.Header)
                    .SelectMany(row => row.Cells)
                    .Select(cell => cell.Column)
                    .Distinct()
                    .Order()
                    .Take(ShownColumns)
                    .Select(Described),
            ]
        )
        {
            Sheets = [.. sheets.Select(each => each.Name).OfType<string>()],
            Sheet = table.Sheet.Name,
            HeaderRow = table.Header.Line,
        };
    }
}

/// <param name="Header">As it is written.</param>
/// <param name="Name">As a scenario must name it.</param>
/// <param name="Unit">What the table says.</param>
/// <param name="FirstCells">Under the header.</param>
/// <param name="WeatherRole">That which its header gives it in a weather table.</param>
internal sealed record UploadedColumn(string Header, string Name, string Unit, string[] FirstCells, string WeatherRole);
