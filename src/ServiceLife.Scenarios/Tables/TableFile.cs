namespace ServiceLife.Scenarios;

/// <summary>A file of data, known by its content and not by its name.</summary>
/// <param name="Sheets">For text, one for each separator that it may have.</param>
/// <param name="Doubt">What the user should know of how it was read.</param>
internal sealed record TableFile(IReadOnlyList<Sheet> Sheets, Remark? Doubt = null)
{
    public bool IsWorkbook => Sheets is [] or [{ Name: not null }, ..];

    /// <exception cref="ScenarioException">It is too large, or of a kind that is not read.</exception>
    public static TableFile Open(string path)
    {
        byte[] bytes = TextFile.ReadBytes(path, Limits.TableBytes);
        return bytes switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => Workbook.Open(path, bytes),
            [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, _, 0, ..] => LegacyWorkbook.Open(bytes),
            _ => TextTable.Open(path, bytes),
        };
    }

    public static ScenarioException TooManyRows(string path) =>
        new(new(path, 0), "", $"the table has more than the limit of {Limits.TableRows:N0} rows");
}
