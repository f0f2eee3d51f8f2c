namespace ServiceLife.Reporting;

/// <summary>Readings against the model before and after them, and fits against their data.</summary>
internal static class EvidenceCharts
{
    private const string ShareBelow = "Share of places with less (%)";

    /// <summary>Those of the first case that uses its inspections.</summary>
    public static IEnumerable<Chart> OfInspections(StudyCase[] cases, UnitSystem units) =>
        from row in cases.FirstOrDefault(item => item.Result.Inspections.Count > 0)?.Result.Inspections ?? []
        where row.Curves.Count > 0
        select Of(row, units[Unit.Millimetre]);

    public static IEnumerable<Chart> OfFits(Scenario scenario) =>
        scenario.Fits.DistinctBy(fit => Chart.Slug(fit.Path)).Select(fit => Of(fit, scenario.Source.Units[fit.Unit]));

    private static Chart Of(InspectionRow row, ShownUnit depth)
    {
        string quantity = $"{row.Quantity.Replace('_', ' ')} ({row.Unit})";
        (double, double)[] Points(int curve) =>
            [
                .. row.Curves[curve]
                    .Select(point => row.IsProfile ? (depth.Of(point.At), point.Value) : (point.Value, 100 * point.At)),
            ];
        return new(
            Chart.Slug($"inspection {row.Name}"),
            $"Inspection {row.Name} against the model{(row.IsProfile ? "'s mean" : "")}",
            row.IsProfile ? $"Depth ({depth.Symbol})" : quantity,
            row.IsProfile ? quantity : ShareBelow,
            [
                new("model before", 1, Points(1)) { Style = SeriesStyle.Companion },
                new("model after", 0, Points(2)) { Style = SeriesStyle.Companion },
                new("readings", 6, Points(0)) { Style = SeriesStyle.Dots },
            ]
        )
        {
            IsEvidence = true,
        };
    }

    private static Chart Of(FittedInput fit, ShownUnit unit)
    {
        IEnumerable<double> shares = Enumerable.Range(0, 50).Select(i => (i + 0.5) / 50);
        return new(
            Chart.Slug($"fit {fit.Path}"),
            $"The fit of the {KeyLabels.Of(fit.Path)}",
            unit.Symbol.Length > 0 ? $"Value ({unit.Symbol})" : "Value",
            "Share of values that are less (%)",
            [
                new(
                    $"{fit.Distribution.Family}, widened for the size of the sample",
                    0,
                    [
                        .. shares.Select(share =>
                            (unit.Of(fit.Distribution.FromStandardNormal(StandardNormal.Quantile(share))), 100 * share)
                        ),
                    ]
                )
                {
                    Style = SeriesStyle.Companion,
                },
                new(
                    "measurements",
                    6,
                    [.. InspectionRow.Ranked(fit.Values).Select(point => (unit.Of(point.Value), 100 * point.At))]
                )
                {
                    Style = SeriesStyle.Dots,
                },
            ]
        )
        {
            IsEvidence = true,
        };
    }
}
