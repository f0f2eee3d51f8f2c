namespace ServiceLife.Scenarios;

/// <summary>Reads bending tests on corroded beams that are listed with the moments of their sound twins.</summary>
internal static class TwinTestFile
{
    /// <summary>The tests give only the yield strength; this is f_t / f_y of class B.</summary>
    private const double TensileOverYield = 1.08;

    private const string Loss = "mass_loss_pct";
    private const string Twin = "M_twin_kNm";

    private static readonly string[] Positive =
    [
        "b_mm",
        "h_mm",
        "bottom_to_bar_centre_mm",
        "rho_pct",
        "fy_sound_MPa",
        "fc_MPa",
        "M_test_kNm",
        Twin,
    ];

    private static readonly string[] Numeric = [.. Positive, "top_to_bar_centre_mm", "rho_top_pct", Loss];
    private static readonly string[] Columns = [.. Numeric, "series", "flag"];

    /// <summary>
    /// Null if the file has other columns. Rows with a flag, or without a twin or a loss, are left out.
    /// </summary>
    /// <exception cref="InputException">A row is bad, or too few series are left.</exception>
    public static (TwinComparison Comparison, int RowsLeftOut)? Compare(string path)
    {
        if (TestTable.Read(path, Columns) is not { } table)
        {
            return null;
        }

        IReadOnlyList<TableRow> all = table.Rows;
        List<TableRow> usable = [.. all.Where(row => Cell(row, "flag").Length == 0 && Cell(row, Twin).Length > 0)];
        TwinTest[] tests =
        [
            .. TestTable
                .Numbers(table, usable, Numeric)
                .Zip(usable, (numbers, row) => Test(Cell(row, "series"), numbers.Place, numbers.Values))
                .Where(test => test.Beam.Loss > 0),
        ];
        return tests.DistinctBy(test => test.Series).Count() < 3
            ? throw new InputException(
                new(path, 0),
                "",
                "a fit needs corroded beams with twins from three series or more"
            )
            : (new TwinComparison(tests), all.Count - tests.Length);
    }

    private static string Cell(TableRow row, string column) => row.Cells[Array.IndexOf(Columns, column)];

    private static TwinTest Test(string series, Place place, Dictionary<string, double> row)
    {
        bool IsImpossible(string column) =>
            row[column] < 0
            || (row[column] == 0 && Positive.Contains(column))
            || (column == Loss && row[column] >= 100);
        if (Array.Find(Numeric, IsImpossible) is { } faulty)
        {
            throw new InputException(place, faulty, $"{row[faulty]:G6} is not a possible value");
        }

        var beam = new BendingTest(
            row["b_mm"],
            row["h_mm"],
            Length: 0,
            ShearSpan: 0,
            row["bottom_to_bar_centre_mm"],
            row["top_to_bar_centre_mm"],
            row["rho_pct"] / 100,
            row["rho_top_pct"] / 100,
            row["fy_sound_MPa"],
            TensileOverYield * row["fy_sound_MPa"],
            row["fc_MPa"],
            row[Loss] / 100,
            1e6 * row["M_test_kNm"]
        );
        return new(series, beam, 1e6 * row[Twin]);
    }
}
