namespace ServiceLife.Tables;

/// <summary>The key 'where': the values that some columns must have for a row to count.</summary>
internal static class RowSelection
{
    public const string Role = "where";
    public const string Merged = "is empty, as under a merged cell";

    /// <exception cref="InputException">No row has a value that is asked for.</exception>
    public static TableExtract Apply(TableExtract all)
    {
        TableExtract table = all;
        foreach ((int column, (string name, string[] values)) in all[Role].Zip(all.Spec.Where))
        {
            string[] present = [.. all.Rows.Select(row => row.Cells[column]).Distinct()];
            string[] Matching(string value) =>
                // Beam 1.1 is not beam 1.10, so the very text comes before an equal number.
                Array.FindAll(present, cell => cell.Equals(value, StringComparison.OrdinalIgnoreCase))
                    is { Length: > 0 } exact
                    ? exact
                : Array.FindAll(present, cell => IsSameNumber(cell, value) || $"{SurveyDates.YearIn(cell)}" == value)
                    is { Length: > 0 } equal
                    ? equal
                : throw all.Refusal(
                    column,
                    $"no row has '{value}'; the column holds {string.Join(", ", present.Take(12).Select(cell => $"'{cell}'"))}"
                );
            HashSet<string> chosen = [.. values.SelectMany(Matching)];

            // Under a merged cell, only the first row has the value.
            bool IsUndecided(TableRow row) =>
                row.Cells[column] is "" or "\"" or "''" or "〃" or "”" or "ditto" or "do."
                && row.Cells.Any(SheetCell.StartsWithFigure);
            foreach (TableRow row in table.Rows.Where(IsUndecided))
            {
                row.Doubt ??= $"'{name}' {Merged}";
            }

            table = table.Without((row, _) => !chosen.Contains(row.Cells[column]) && !IsUndecided(row), $"by '{name}'");
        }

        return table;
    }

    private static bool IsSameNumber(string cell, string value) =>
        QuantityText.TryParse(value, Unit.None, false, out double second, out _)
        && QuantityText.TryParse(cell, Unit.None, false, out double first, out _)
        && first == second;
}
