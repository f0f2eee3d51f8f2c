namespace ServiceLife.Scenarios;

/// <summary>
/// Reads the two published databases of tests on corroded beams, which are told apart by their columns.
/// </summary>
internal static class BeamTestFile
{
    private static readonly string[] BendingColumns =
    [
        "W (mm)",
        "D (mm)",
        "L (mm)",
        "Shear Span (mm)",
        "Bottom Cover (mm)",
        "Top Cover (mm)",
        "Tension Ratio (%)",
        "Comp Ratio (%)",
        "fy (MPa)",
        "fsu (MPa)",
        "fc (MPa)",
        "Mass Loss (%)",
        "M_max_exp",
    ];

    private static readonly string[] ShearColumns =
    [
        "fc",
        "b",
        "h",
        "h0",
        "rho_l",
        "rho_v",
        "fyv",
        "lambda_s",
        "eta_l",
        "eta_w",
        "y",
    ];

    /// <exception cref="InputException">The file is neither, or has a bad row.</exception>
    public static TestComparison Compare(string path)
    {
        if (TestTable.Read(path, BendingColumns) is { } bending)
        {
            return CorrodedBeamTests.InBending([
                .. Rows(bending, path, BendingColumns, "Top Cover (mm)", "Comp Ratio (%)", "Mass Loss (%)")
                    .Select(Bending),
            ]);
        }

        return TestTable.Read(path, ShearColumns) is { } table
            ? CorrodedBeamTests.InShear([
                .. Rows(table, path, ShearColumns, "rho_v", "fyv", "eta_l", "eta_w").Select(Shear),
            ])
            : throw new InputException(
                new(path, 0),
                "",
                $"expected the columns of bending tests ({string.Join(", ", BendingColumns)}) or of shear tests "
                    + $"({string.Join(", ", ShearColumns)})"
            );
    }

    private static BendingTest Bending(Dictionary<string, double> row) =>
        new(
            row["W (mm)"],
            row["D (mm)"],
            row["L (mm)"],
            row["Shear Span (mm)"],
            row["Bottom Cover (mm)"],
            row["Top Cover (mm)"],
            row["Tension Ratio (%)"] / 100,
            row["Comp Ratio (%)"] / 100,
            row["fy (MPa)"],
            row["fsu (MPa)"],
            row["fc (MPa)"],
            row["Mass Loss (%)"] / 100,
            1e6 * row["M_max_exp"]
        );

    private static ShearTest Shear(Dictionary<string, double> row) =>
        new(
            row["fc"],
            row["b"],
            row["h"],
            row["h0"],
            row["rho_l"] / 100,
            row["rho_v"] / 100,
            row["fyv"],
            row["lambda_s"],
            row["eta_l"] / 100,
            row["eta_w"] / 100,
            1000 * row["y"]
        );

    private static IEnumerable<Dictionary<string, double>> Rows(
        TableExtract table,
        string path,
        string[] columns,
        params string[] mayBeZero
    )
    {
        var rows = TestTable.Numbers(table, table.Rows, columns);
        InputError[] faults =
        [
            .. from row in rows
            from cell in row.Values
            let isLoss = cell.Key is "Mass Loss (%)" or "eta_l" or "eta_w"
            where cell.Value < 0 || (cell.Value == 0 && !mayBeZero.Contains(cell.Key)) || (isLoss && cell.Value > 100)
            select new InputError(row.Place, cell.Key, $"{cell.Value:G6} is not a possible value"),
        ];
        return faults.Length > 0 ? throw new InputException([.. faults.Take(20)])
            : rows.Count == 0 ? throw new InputException(new(path, 0), "", "there are no tests under the header")
            : rows.Select(row => row.Values);
    }
}
