namespace ServiceLife.Reporting;

/// <summary>The charts of resistance and deterioration against time.</summary>
internal static class BeamCharts
{
    private const string Years = "Age (years)";

    private static readonly string[] Fronts = ["carbonation"];

    public static IEnumerable<Chart> Of(StudyCase[] all)
    {
        StudyCase[] cases = [.. all.Where(item => item.Result.Resistance.Count > 0)];
        if (cases.Length == 0)
        {
            yield break;
        }

        string unit = cases[0].Result.Resistance[0].Unit;
        Series[] Resistance(Func<ResistanceRow, double?> sampled, Func<ResistanceRow, double?> perturbed, double tolerance) =>
            Lines(cases, "sampled", item => Points(item.Result.Resistance, sampled), tolerance, "stochastic FE (dashed)", item => Points(item.Result.Resistance, perturbed));
        yield return new("resistance-mean", "Mean imposed load at collapse", Years, $"Load ({unit})", Resistance(row => row.MeanSampled, row => row.MeanSfem, 3e-4)) { StartsAtZero = false };
        yield return new(
            "resistance-cov", "Scatter of the imposed load at collapse", Years, "Coefficient of variation (%)", Resistance(row => 100 * row.SdSampled / row.MeanSampled, row => 100 * row.SdSfem / row.MeanSfem, 0.01));

        foreach (string front in Fronts.Where(name => cases.Any(item => item.History($"{name}_depth").Length > 0)))
        {
            Series[] depths = Lines(cases, "mean depth", item => History(item, $"{front}_depth", row => row.Mean), 0.003, "95 % fractile (dashed)", item => History(item, $"{front}_depth", row => row.P95));
            Series[] covers =
            [
                new("cover, mean", 6, History(cases[0], "cover", row => row.Mean)),
                new("cover, 5 % fractile", 6, History(cases[0], "cover", row => row.P05)) { Style = SeriesStyle.Companion },
            ];
            bool oneCover = cases.Select(item => item.History("cover")[0].Mean).Distinct().Count() == 1;
            yield return new(front, $"Depth of the {front} front against the cover", Years, "Depth (mm)", oneCover ? [.. depths, .. covers] : depths);
        }

        yield return HistoryChart(cases, "steel_area_loss", "steel-loss", "Mean loss of bar and tendon area at midspan", "Area lost (%)");
        yield return HistoryChart(cases, "prestress_loss", "prestress-loss", "Mean prestress loss at midspan", "Share of the initial stress (%)");
    }

    private static Chart HistoryChart(StudyCase[] cases, string quantity, string file, string title, string label) =>
        new(file, title, Years, label, Lines(cases, "mean", item => History(item, quantity, row => row.Mean), 0.05, "", _ => []));

    private static (double X, double Y)[] History(StudyCase item, string quantity, Func<HistoryRow, double> value) =>
        [.. item.History(quantity).Select(row => ((double)row.Year, value(row)))];

    private static (double X, double Y)[] Points(IEnumerable<ResistanceRow> rows, Func<ResistanceRow, double?> value) =>
        [.. rows.Select(row => (X: (double)row.Year, Y: value(row) ?? double.NaN)).Where(point => double.IsFinite(point.Y))];

    /// <summary>A line for each case that differs visibly, labelled with the values that it was run at, and its dashed companion.</summary>
    private static Series[] Lines(
        StudyCase[] cases, string loneLabel, Func<StudyCase, (double X, double Y)[]> main, double tolerance, string companionLabel, Func<StudyCase, (double X, double Y)[]> companion)
    {
        var view = new SweepView(cases, item => [.. main(item).Select(point => point.Y)], tolerance);
        StudyCase[] shown = [.. SweepView.Evenly(view.Cases, ChartPainter.MaxSeries - 2)];
        return
        [
            .. shown.Select((item, i) => new Series(SweepView.Label(item, view.Paths, loneLabel), i, main(item))),
            .. shown.Select((item, i) => new Series(i == 0 ? companionLabel : "", i, companion(item)) { Style = SeriesStyle.Companion }),
        ];
    }
}
