using System.Text.RegularExpressions;

namespace ServiceLife.Tables;

/// <summary>Reads a column's cells as numbers in one unit.</summary>
internal sealed partial class NumberColumn
{
    private const int MostErrors = 20;
    private const int MostRemembered = 10_000;

    private readonly TableExtract table;
    private readonly int column;
    private readonly Unit unit;

    /// <param name="table">Its table.</param>
    /// <param name="column">Its place there.</param>
    /// <param name="unit">That of the result.</param>
    /// <param name="symbol">That of a bare number; by default what the table says.</param>
    /// <exception cref="InputException">The table's unit is of another kind, or is in doubt.</exception>
    public NumberColumn(TableExtract table, int column, Unit unit, string? symbol = null)
    {
        (this.table, this.column, this.unit) = (table, column, unit);
        Symbol = unit == Unit.None ? "" : symbol ?? SymbolOf(table, column, unit);
        if (unit.Convert(1, Symbol, isDifference: false) is null)
        {
            throw table.Refusal(
                column,
                $"the header's unit, '{Symbol}', is not {unit.Dimension}; use {string.Join(", ", unit.Symbols)}, in the header or under 'units'"
            );
        }
    }

    /// <summary>Gives the number of a cell, or else the cause.</summary>
    public delegate bool Parser(string cell, out double value, out string cause);

    /// <summary>That of a bare number; empty if the table does not say.</summary>
    public string Symbol { get; }

    /// <summary>The header's unit or, if it has none, that of a note which is plainly about all readings.</summary>
    /// <exception cref="InputException">A note names another unit, and may or may not be about this column.</exception>
    public static string SymbolOf(TableExtract table, int column, Unit unit)
    {
        ColumnHeader header = table.Columns[column];
        bool isOfChloride = unit.Symbols.Contains("%ofbinder");
        if (header.Unit is "" && isOfChloride && UnitWords.Basis(header.Text) is { } named)
        {
            return named;
        }

        if (header.Unit.Length > 0)
        {
            // A note may say what a percentage is of. That matters only to a unit that tells them apart.
            string? basis = table
                .Notes.Select(note => note.Split('%', 2) is [_, var after] ? UnitWords.Basis($"%{after}") : null)
                .FirstOrDefault(said => said is not null);
            string own = header.Unit == "%" ? basis ?? "%" : header.Unit;
            return own is ['%', ..] && !isOfChloride ? "%" : own;
        }

        (string Note, string Symbol)[] stated =
        [
            .. from note in table.Notes
            from match in StatedUnit().Matches(note[..Math.Min(note.Length, 500)])
            let found = ColumnHeader.UnitIn(match.Groups["unit"].Value)
            where
                found is not ("" or "fraction")
                && (unit.Convert(1, found, false) is not null || (found[0] == '%' && unit.Symbol == "%"))
            select (note, found),
        ];
        string[] symbols = [.. stated.Select(each => each.Symbol).Distinct()];
        bool isPlain =
            symbols.Length == 1
            && header.Role == RowCollector.Reading
            && stated.Any(each =>
                AboutAll().IsMatch(each.Note)
                || each.Note.StartsWith(header.Text, StringComparison.OrdinalIgnoreCase) && !each.Note.Any(char.IsDigit)
            );
        return symbols.All(each => each == unit.Symbol) ? symbols.FirstOrDefault("")
            : isPlain ? symbols[0]
            : throw table.Refusal(
                column,
                $"it has no unit, and the table says '{stated[0].Note}'; {table.AskUnit(column, symbols[0])}"
            );
    }

    /// <summary>Whether a cell leaves its unit to be assumed.</summary>
    public bool IsAssumed(TableRow row) =>
        Symbol.Length == 0 && !row.Cells[column].Any(letter => char.IsLetter(letter) || letter is '"' or '%' or '″');

    public bool TryParse(string cell, out double value, out string cause) =>
        QuantityText.TryParse(
            Symbol == "psi" && cell is [>= '1' and <= '9', .., ',', _, _, _]
                    ? $"{cell.Replace(",", "", StringComparison.Ordinal)} psi"
                : cell is [.., (>= '0' and <= '9') or '.' or '¼' or '½' or '¾']
                && (Symbol == "in" || QuantityText.IsBare(cell))
                    ? $"{cell} {Symbol}".TrimEnd()
                : cell,
            unit,
            false,
            out value,
            out cause
        );

    /// <exception cref="InputException">With the cells that are not numbers.</exception>
    public double[] Read(IReadOnlyList<TableRow> rows, Parser? parser = null)
    {
        List<InputError> errors = [];
        Dictionary<string, double> known = [];
        var values = new double[rows.Count];
        for (int i = 0; i < rows.Count && errors.Count < MostErrors; i++)
        {
            (string cell, string? cause) = (rows[i].Cells[column], rows[i].Fault);
            if (cause is null && !known.TryGetValue(cell, out values[i]))
            {
                cause = (parser ?? TryParse)(cell, out values[i], out string why) ? null : why;
                if (cause is null && known.Count < MostRemembered)
                {
                    known[cell] = values[i];
                }
            }

            errors.AddRange(cause is null ? [] : [new InputError(rows[i].Place, table.Columns[column].Text, cause)]);
        }

        return errors.Count == 0 ? values : throw new InputException(errors);
    }

    /// <summary>As in "All dimensions in cm", "Cover (cm)" or "Units: cm".</summary>
    [GeneratedRegex(
        @"(\b(in|en|units?|einheit):? +|[(\[])(?<unit>%[^,;()\[\]]*|[^\s\d,;()\[\]][^\s,;()\[\]]*?)(?=[.]?($|[\s,;)\]]))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StatedUnit();

    [GeneratedRegex(
        @"\b(all|alle|units?|einheit|readings|values|results)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AboutAll();
}
