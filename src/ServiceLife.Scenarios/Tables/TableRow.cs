namespace ServiceLife.Scenarios;

/// <param name="Place">The file and line.</param>
/// <param name="Cells">Those of the wanted columns.</param>
/// <param name="Units">What their headers give.</param>
/// <param name="Fault">Why the cells cannot be trusted.</param>
internal sealed record TableRow(Place Place, string[] Cells, string[] Units, string? Fault)
{
    /// <summary>The first cell that could name it.</summary>
    public string Label { get; init; } = "";

    /// <inheritdoc cref="SheetRow.FollowsGap"/>
    public bool FollowsGap { get; init; }

    public bool HasSummingFormula { get; init; }

    /// <summary>Whether a cell before its reading is nothing but a word such as "Mean".</summary>
    public bool NamesStatistic { get; init; }

    /// <summary>A cell, with its header's unit if it is a number that has none of its own.</summary>
    public string Quantity(int column) =>
        Units[column].Length > 0 && QuantityText.IsBare(Cells[column])
            ? $"{Cells[column]} {Units[column]}"
            : Cells[column];

    /// <summary>The plain numbers in the first columns of some rows, in whatever units the headers give.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="columns">The headers of those columns.</param>
    /// <exception cref="ScenarioException">With the cells that are not numbers.</exception>
    public static List<(Place Place, Dictionary<string, double> Values)> Numbers(
        IReadOnlyList<TableRow> rows,
        string[] columns
    )
    {
        double[][] numbers =
        [
            .. columns.Select((name, column) => Numbers(rows, name, row => row.Cells[column], Unit.None)),
        ];
        return
        [
            .. rows.Select(
                (row, i) => (row.Place, columns.Select((name, column) => (name, numbers[column][i])).ToDictionary())
            ),
        ];
    }

    /// <summary>One number of each row.</summary>
    /// <exception cref="ScenarioException">With the cells that are not numbers.</exception>
    public static double[] Numbers(IReadOnlyList<TableRow> rows, string column, Func<TableRow, string> cell, Unit unit)
    {
        const int MostErrors = 20;
        const int MostRemembered = 10_000;
        List<InputError> errors = [];
        Dictionary<string, double> known = [];
        var values = new double[rows.Count];
        for (int i = 0; i < rows.Count && errors.Count < MostErrors; i++)
        {
            (string text, string cause) = (cell(rows[i]), "");
            if (
                rows[i].Fault is not null
                || !(
                    known.TryGetValue(text, out values[i])
                    || QuantityText.TryParse(text, unit, false, out values[i], out cause)
                )
            )
            {
                errors.Add(new(rows[i].Place, column, rows[i].Fault ?? cause));
            }
            else if (known.Count < MostRemembered)
            {
                known[text] = values[i];
            }
        }

        return errors.Count == 0 ? values : throw new ScenarioException(errors);
    }
}
