namespace ServiceLife.Workbench;

/// <summary>A table that was dropped on the page, and what its header was found to be.</summary>
/// <param name="File">From the scenario's folder.</param>
/// <param name="Columns">In order.</param>
internal sealed record Upload(string File, UploadedColumn[] Columns)
{
    private static readonly string[] Endings = [".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls"];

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

    /// <summary>Keeps it beside the scenario.</summary>
    /// <exception cref="InputException">It cannot be read as a table.</exception>
    public static Upload Of(Folder folder, string scenario, string name, byte[] bytes)
    {
        string kept = folder.Keep(Path.Combine(Path.GetDirectoryName(scenario) ?? "", name), bytes);
        var table = Table.Open(new(folder.PathOf(kept)));
        ColumnHeader[] headers = table.Columns;
        return headers.Length == 0
            ? throw new Refusal($"no row of {name} looks like a header; name each column in one row")
            : new(
                Path.GetFileName(kept),
                [
                    .. headers.Select(header => new UploadedColumn(
                        header.Text,
                        header.Unit,
                        [.. table.FirstRows.Take(3).Select(row => row[header.Column].Text)]
                    )),
                ]
            );
    }
}

internal sealed record UploadedColumn(string Header, string Unit, string[] FirstCells);
