namespace ServiceLife.Scenarios;

/// <summary>
/// Finds the units that a table gives outside its headers: in a row, a column, a title or a footnote.
/// </summary>
/// <param name="place">Of the header.</param>
/// <param name="header">The header.</param>
/// <param name="columns">The wanted ones.</param>
/// <param name="hasReadings">Whether the first holds the table's readings, of which a title would speak.</param>
internal sealed class ColumnUnits(Place place, HeaderRow header, ColumnHeader[] columns, bool hasReadings)
{
    // For each column, one that gives each row the unit of its cell.
    private readonly ColumnHeader?[] ofUnits =
    [
        .. columns.Select((column, i) => UnitColumn(header, columns, column, hasReadings && i == 0)),
    ];

    public List<Remark> Remarks { get; } = [];

    /// <summary>Whether it is a row of units, which has at least one, and no number.</summary>
    public bool TakeFromRow(SheetRow row)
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

    /// <summary>
    /// The unit of each column. A title speaks of the readings; that of any other must stand right above it.
    /// </summary>
    /// <param name="first">The first row of data.</param>
    public string[] Settle(SheetRow first)
    {
        SheetCell[] above = [.. header.Above.SelectMany(Statements)];
        foreach (ColumnHeader column in columns.Distinct())
        {
            bool isOfReadings = hasReadings && column == columns[0];
            if (isOfReadings || IsFigures(first[column.Column].Text))
            {
                Take(column, isOfReadings ? above : [.. above.Where(cell => cell.Column == column.Column)]);
                if (
                    !hasReadings
                    && column.Unit.Length == 0
                    && new ColumnHeader(-1, "x").TakeUnitFromTitle(above) is { } general
                )
                {
                    Remarks.Add(TableRemarks.UnitOfTitleUnused(general).At(place));
                }
            }
        }

        return [.. columns.Select(column => column.Unit)];
    }

    public void TakeFromFootnotes(IEnumerable<SheetCell> notes) => Take(columns[0], hasReadings ? [.. notes] : []);

    /// <summary>The cell of a wanted column, with the unit that its row gives it.</summary>
    public string WithUnit(SheetRow row, int wanted)
    {
        string cell = row[columns[wanted].Column].Text;
        if (ofUnits[wanted] is not { } ofUnit || !IsFigures(cell))
        {
            return cell;
        }

        // Only right after the readings is "unit" sure not to mean a part of a building.
        string own = row[ofUnit.Column].Text;
        bool isSure = hasReadings && wanted == 0 && ofUnit.Column > columns[0].Column;
        return $"{cell} {(ColumnHeader.UnitIn(own) is { Length: > 0 } symbol ? symbol : isSure ? own : "")}".TrimEnd();
    }

    /// <summary>
    /// The next column or, for readings whose header has no unit, the one before, unless that is another's.
    /// </summary>
    private static ColumnHeader? UnitColumn(
        HeaderRow header,
        ColumnHeader[] wanted,
        ColumnHeader column,
        bool isOfReadings
    )
    {
        ColumnHeader? At(int index) =>
            Array.Find(header.Columns, other => other.Column == index && NamesUnits(other.BareName));
        bool mayLookLeft =
            isOfReadings
            && column.Unit.Length == 0
            && wanted.All(other => other.Column != column.Column - 2 || !ProfileColumns.IsDepth(other));
        return At(column.Column + 1) ?? (mayLookLeft ? At(column.Column - 1) : null);
    }

    private static bool NamesUnits(string name) =>
        name.ToUpperInvariant().TrimEnd(':') is "UNIT" or "UNITS" or "EINHEIT" or "UNITÉ" or "UNIDAD";

    /// <summary>"Units" and "cm" in two cells say what they would in one.</summary>
    private static IEnumerable<SheetCell> Statements(SheetRow row) =>
        row.Cells.Concat(
            from pair in row.Cells.Zip(row.Cells.Skip(1))
            where NamesUnits(pair.First.Text)
            select new SheetCell(-1, $"units: {pair.Second.Text}")
        );

    /// <summary>A number, or a range such as 10-20.</summary>
    private static bool IsFigures(string cell) =>
        QuantityText.IsBare(cell) || (cell is [.., >= '0' and <= '9'] && !cell.Any(char.IsLetter));

    private static bool IsUnit(string cell) =>
        ColumnHeader.UnitIn(cell) is not ("" or "fraction")
        || (cell.StartsWith("of ", StringComparison.Ordinal) && UnitWords.Basis(cell) is not null);

    private void Take(ColumnHeader column, SheetCell[] statements)
    {
        if (column.TakeUnitFromTitle(statements) is { } statement)
        {
            Remarks.Add(TableRemarks.UnitFromTitle(column.Unit, statement).At(place, column.Text));
        }
    }
}
