namespace ServiceLife.Reporting;

/// <summary>Cost against safety, for each set of rivals.</summary>
internal static class CostCharts
{
    private const int MaxPanels = 6;

    public static IEnumerable<Chart> Of(Study study) =>
        SweepView
            .Evenly(
                [
                    .. study
                        .Costs.Rows.Where(IsPriced)
                        .GroupBy(row => row.Circumstances)
                        .Where(rivals => rivals.Count() > 1),
                ],
                MaxPanels
            )
            .Select(rivals => AgainstSafety([.. rivals]));

    public static bool IsPriced(CostRow row) =>
        row is { Total: not null, Estimate: { Beta: not null, Status: not EstimateStatus.Bound } };

    /// <summary>
    /// Whether they differ in one number, along which safety goes one way. Only then may a line join them.
    /// </summary>
    public static bool AreOneRange(CostRow[] rivals)
    {
        if (rivals[0].Costs.DesignPaths is not [var path] || rivals.Any(row => ValueOf(row, path) is null))
        {
            return false;
        }

        // Neighbours in a fine search may swap places by sampling error.
        const double Noise = 0.05;
        double[] betas = [.. rivals.OrderBy(row => ValueOf(row, path)).Select(row => row.Estimate.Beta ?? 0)];
        double[] steps = [.. betas.Zip(betas.Skip(1), (before, after) => after - before)];
        return Math.Abs(steps.Sum()) > 10 * Noise && steps.All(step => step * Math.Sign(steps.Sum()) > -Noise);
    }

    public static Chart AgainstSafety(CostRow[] rivals)
    {
        // A very unsafe design costs so much that it would flatten the curve around the optimum.
        double ceiling = 3 * (rivals.Min(row => row.Total) ?? 0);
        CostRow[] rows = [.. rivals.OrderBy(row => row.Estimate.Beta)];
        rows = rows.Count(row => row.Total <= ceiling) >= 3 ? [.. rows.Where(row => row.Total <= ceiling)] : rows;
        Series[] optimum =
        [
            .. from row in rivals
            where row.IsOptimal == true
            select new Series($"least cost: {row.Choice}", 6, Points([row], best => best.Total))
            {
                Style = SeriesStyle.Highlight,
            },
        ];
        CostRow first = rows[0];
        string period = first.Estimate.Year is { } year ? $" over {year - first.Case.Age} years" : "";
        return new(
            Chart.Slug($"cost {first.Circumstances}"),
            first.Setting.Length > 0 ? $"Cost against safety at {first.Setting}" : "Cost against safety",
            $"Safety: β of {first.Costs.LimitState}{period}",
            new Money(first.Costs.Currency).Axis,
            [.. AreOneRange(rivals) ? Lines(rows) : Dots(rows), .. optimum]
        )
        {
            IsAboutChoice = true,
        };
    }

    private static Series[] Lines(CostRow[] rows) =>
        [
            new("total", 0, Points(rows, row => row.Total)),
            new("construction and upkeep", 2, Points(rows, row => row.Costs.Construction + row.Upkeep)),
            new("expected damage", 1, Points(rows, row => row.Risk)),
        ];

    private static Series[] Dots(CostRow[] rows)
    {
        static Series Total(string label, int colour, params CostRow[] of) =>
            new(label, colour, Points(of, row => row.Total)) { Style = SeriesStyle.Dots };
        return rows.Length > Chart.MaxSeries
            ? [Total("total of a choice", 0, rows)]
            :
            [
                .. rows.OrderBy(row => row.Case.Id)
                    .Select((row, i) => Total(row.Choice is "" ? "total" : row.Choice, i, row)),
            ];
    }

    private static (double, double)[] Points(IEnumerable<CostRow> rows, Func<CostRow, double?> cost) =>
        [.. rows.Select(row => (row.Estimate.Beta ?? 0, cost(row) ?? 0))];

    private static double? ValueOf(CostRow row, string path) =>
        row.Case.Swept.FirstOrDefault(value => value.Path == path)?.Number;
}
