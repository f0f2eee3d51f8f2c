namespace ServiceLife.Tables;

/// <summary>Judges a survey of percentages, such as losses of section.</summary>
internal static class Percentages
{
    /// <summary>A workbook holds 20 % as 0.2, and only the cell's format says so. An empty cell may be no loss.</summary>
    /// <param name="survey">The readings.</param>
    /// <param name="unit">Theirs. Nothing is asked of any other than %.</param>
    /// <param name="most">The largest percentage that makes sense.</param>
    /// <exception cref="InputException">They can be read in two ways.</exception>
    public static void RefuseFractions(SurveyTable survey, Unit unit, double most)
    {
        TableExtract table = survey.Table;
        foreach (
            int column in survey.Columns.Where(column => unit.Symbol == "%" && table.Columns[column].Unit != "fraction")
        )
        {
            if (
                table.Columns[column].BareName is var name
                && ((string[])["REMAIN", "RESIDUAL", "RESTQ"]).Any(word =>
                    name.Contains(word, StringComparison.Ordinal)
                )
                && !table.Spec.Units.ContainsKey(RowCollector.Reading)
            )
            {
                throw table.Refusal(
                    column,
                    $"this seems to be what remains; give what is lost. If it is that, {table.AskUnit(column, "%")}"
                );
            }

            bool IsFraction(TableRow row) =>
                QuantityText.TryParse(row.Cells[column], Unit.None, false, out double value, out _)
                && value > 0
                && value <= Math.Min(1, most / 100);
            TableRow[] rows = survey.RowsOf(column);
            if (
                survey.Gaps.Ranges is [var (gap, _), ..]
                && !rows.Any(row => row.Cells[column].All(letter => letter is '0' or '.' or ',' or '%' or ' '))
            )
            {
                throw table.Spec.Refusal(
                    gap,
                    $"{survey.Gaps.Named}: no reading, which could mean 0 %; write 0 if it does, or {table.Spec.Add($"skip_rows: [{survey.Gaps}]")}"
                );
            }

            if (Array.Find(rows, IsFraction) is not { } small)
            {
                continue;
            }

            if (rows.Any(row => row.Cells[column].EndsWith('%')))
            {
                throw table.Spec.Refusal(
                    small.Place.Line,
                    $"other cells have %, so {small.Cells[column]} could be a fraction; write all of them with %"
                );
            }

            if (
                table.Columns[column].Unit is ""
                && rows.All(row => IsFraction(row) || row.Cells[column].All(letter => letter is '0' or '.' or ','))
            )
            {
                throw table.Refusal(
                    column,
                    $"these could be percentages or fractions, as none is above 1; {table.AskUnit(column, "fraction")}"
                );
            }
        }
    }
}
