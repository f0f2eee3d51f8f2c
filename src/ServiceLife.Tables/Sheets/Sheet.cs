namespace ServiceLife.Tables;

/// <summary>One sheet of a workbook, or all of a text file.</summary>
/// <param name="Name">Null for a text file.</param>
/// <param name="IsVisible">False if the workbook hides it.</param>
/// <param name="Rows">Only those with a filled cell.</param>
internal sealed record Sheet(string? Name, bool IsVisible, IEnumerable<SheetRow> Rows)
{
    public const int MostBytes = 1 << 28;
    public const int MostRows = 1 << 20;
    public const int MostColumns = 1 << 14;

    /// <summary>That of a text file.</summary>
    public char Separator { get; init; }

    public Remark? Warning { get; init; }

    /// <summary>The kind of file is known by its first bytes, and not by its name.</summary>
    /// <exception cref="InputException">It is too large, damaged, or of a kind that is not read.</exception>
    public static Sheet[] Open(string path, char? separator = null) =>
        Open(path, TextFile.ReadBytes(path, MostBytes), separator);

    /// <inheritdoc cref="Open(string, char?)"/>
    public static Sheet[] Open(string path, byte[] bytes, char? separator = null)
    {
        try
        {
            return bytes switch
            {
                [(byte)'P', (byte)'K', 3, 4, ..] => Workbook.Xlsx(bytes),
                [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, _, 0, ..] => Workbook.Xls(bytes),
                _ => [TextSheet.Open(path, bytes, separator)],
            };
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The libraries throw many kinds of exception for a damaged file, and all mean the same to the user.
            throw new InputException(
                new(path, 0),
                "",
                $"this cannot be read as a table ({error.Message}); save it as xlsx or CSV"
            );
        }
    }
}

/// <param name="Line">In the file, from 1.</param>
/// <param name="Cells">Only the filled ones, from left to right.</param>
internal sealed record SheetRow(int Line, SheetCell[] Cells)
{
    /// <summary>How many cells a line of text has, the empty ones too; 0 in a workbook.</summary>
    public int Width { get; init; }

    public bool IsHidden { get; init; }

    public SheetCell this[int column]
    {
        get
        {
            foreach (SheetCell cell in Cells)
            {
                if (cell.Column == column)
                {
                    return cell;
                }
            }

            return new(column, "");
        }
    }
}

/// <param name="Column">From 0.</param>
/// <param name="Text">As it would be typed.</param>
internal readonly record struct SheetCell(int Column, string Text)
{
    /// <summary>Why it has no value.</summary>
    public string? Fault { get; init; }

    /// <summary>Whether its formula sums up cells of its own column.</summary>
    public bool SumsUp { get; init; }

    /// <summary>Whether it is a formula that was never calculated.</summary>
    public bool IsStale { get; init; }

    /// <summary>Whether it holds 0, which its format shows as nothing or as a dash.</summary>
    public bool IsHiddenZero { get; init; }

    public bool IsStruck { get; init; }

    public bool IsFigure => StartsWithFigure(Text);

    /// <summary>Such as 31, -0.4, 10-20, 2 cm or &lt;0.05.</summary>
    public static bool StartsWithFigure(string text) =>
        text.AsSpan().TrimStart("<≤+-−., ") is [>= '0' and <= '9' or '¼' or '½' or '¾', ..];
}
