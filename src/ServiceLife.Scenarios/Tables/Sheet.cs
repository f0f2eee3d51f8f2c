namespace ServiceLife.Scenarios;

/// <summary>
/// One sheet of a workbook, or all of a text file. Its rows are read anew each time that they are enumerated.
/// </summary>
/// <param name="Name">Null for a text file.</param>
/// <param name="IsVisible">False if the workbook hides it.</param>
/// <param name="Rows">Only those with a filled cell.</param>
internal sealed record Sheet(string? Name, bool IsVisible, IEnumerable<SheetRow> Rows);

/// <param name="Line">In the file, from 1.</param>
/// <param name="Cells">Only the filled ones, from left to right.</param>
internal sealed record SheetRow(int Line, SheetCell[] Cells)
{
    /// <summary>How many cells a line of text has, the empty ones too; 0 in a workbook.</summary>
    public int Width { get; init; }

    /// <summary>Whether an empty row comes before it.</summary>
    public bool FollowsGap { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Why a cell may hold rows of its own.</summary>
    public Remark? Doubt { get; init; }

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

    public bool IsStruck { get; init; }
}
