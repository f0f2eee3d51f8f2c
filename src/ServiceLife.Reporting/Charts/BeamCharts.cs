namespace ServiceLife.Reporting;

/// <summary>The charts of resistance and deterioration against time.</summary>
internal static class BeamCharts
{
    private const int CoverColour = 6;

    private static readonly string[] Fronts = ["carbonation", "chloride"];

    public static IEnumerable<Chart> Of(StudyCase[] all)
    {
        StudyCase[] cases = [.. all.Where(item => item.Result.Resistance.Count > 0)];
        if (cases.Length == 0)
        {
            yield break;
        }

        Chart Resistance(
            string file,
            string title,
            string label,
            Func<ResistanceRow, double?> sampled,
            Func<ResistanceRow, double?> perturbed
        ) =>
            ByCase(
                new(file, title, Chart.Years, label, []),
                cases,
                new("sampled", item => Points(item, sampled)),
                new("stochastic FE (dashed)", item => Points(item, perturbed))
            );
        Chart Mean(string quantity, string file, string title, string label) =>
            ByCase(
                new(file, title, Chart.Years, label, []),
                cases,
                new("mean", item => History(item, quantity, row => row.Mean)),
                null
            );

        Chart means = Resistance(
            "resistance-mean",
            "Mean imposed load at collapse",
            $"Load ({cases[0].Result.Resistance[0].Unit})",
            row => row.MeanSampled,
            row => row.MeanSfem
        );
        yield return means with
        {
            StartsAtZero = false,
        };
        yield return Resistance(
            "resistance-cov",
            "Scatter of the collapse load",
            "Coefficient of variation (%)",
            row => 100 * row.SdSampled / row.MeanSampled,
            row => 100 * row.SdSfem / row.MeanSfem
        );
        foreach (string front in Fronts.Where(name => cases.Any(item => item.History($"{name}_depth").Length > 0)))
        {
            yield return FrontChart(cases, front);
        }

        yield return Mean(
            "steel_area_loss",
            "steel-loss",
            "Mean loss of bar and tendon area",
            "Area lost at midspan (%)"
        );
        yield return Mean("stirrup_area_loss", "stirrup-loss", "Mean loss of stirrup area", "Area lost at midspan (%)");
        yield return Mean("prestress_loss", "prestress-loss", "Mean prestress loss", "Stress lost at midspan (%)");
    }

    private static Chart FrontChart(StudyCase[] cases, string front)
    {
        Chart chart = ByCase(
            new(front, $"Depth of the {front} front", Chart.Years, $"Depth ({cases[0].History("cover")[0].Unit})", []),
            cases,
            new("mean depth", item => History(item, $"{front}_depth", row => row.Mean)),
            new("95 % fractile (dashed)", item => History(item, $"{front}_depth", row => row.P95))
        );
        StudyCase[] covers =
        [
            .. SweepView.Evenly([.. cases.DistinctBy(item => item.Definition.Beam?.Beam.NominalCover)], 2),
        ];
        IEnumerable<Series> levels = covers.SelectMany(
            (item, i) =>
                new Series[]
                {
                    new(
                        covers.Length == 1 ? "cover, mean" : $"cover of case {item.Id}, mean",
                        CoverColour + i,
                        History(item, "cover", row => row.Mean)
                    ),
                    new("its 5 % fractile", CoverColour + i, History(item, "cover", row => row.P05))
                    {
                        Style = SeriesStyle.Companion,
                    },
                }
        );
        return chart with { Series = [.. chart.Series, .. levels] };
    }

    private static (double X, double Y)[] History(StudyCase item, string quantity, Func<HistoryRow, double> value) =>
        [.. item.History(quantity).Select(row => ((double)row.Year, value(row)))];

    private static (double X, double Y)[] Points(StudyCase item, Func<ResistanceRow, double?> value) =>
        [
            .. item
                .Result.Resistance.Select(row => (X: (double)row.Year, Y: value(row) ?? double.NaN))
                .Where(point => double.IsFinite(point.Y)),
        ];

    /// <summary>
    /// A line for each value of one swept path: the climate if that matters, or else the first path that does.
    /// The title says at which values the others that matter are held.
    /// </summary>
    private static Chart ByCase(Chart frame, StudyCase[] cases, Curve main, Curve? companion)
    {
        var view = new SweepView(cases, item => [.. main.Points(item).Select(point => point.Y)]);
        int[] varied =
        [
            .. view
                .Paths.OrderBy(path =>
                    !cases[0].Definition.Swept[path].Path.StartsWith("exposure", StringComparison.OrdinalIgnoreCase)
                )
                .Take(1),
        ];
        IGrouping<string, StudyCase> held = view
            .Cases.GroupBy(item => SweepView.Label(item, view.Paths.Except(varied)))
            .First();
        StudyCase[] shown = [.. SweepView.Evenly([.. held], CoverColour)];
        IEnumerable<Series> dashed = companion is null
            ? []
            : shown.Select(
                (item, i) =>
                    new Series(i == 0 ? companion.Label : "", i, companion.Points(item))
                    {
                        Style = SeriesStyle.Companion,
                    }
            );
        return frame with
        {
            Title = held.Key.Length > 0 ? $"{frame.Title} at {held.Key}" : frame.Title,
            Series =
            [
                .. shown.Select(
                    (item, i) => new Series(SweepView.Label(item, varied, main.Label), i, main.Points(item))
                ),
                .. dashed,
            ],
        };
    }

    private sealed record Curve(string Label, Func<StudyCase, (double X, double Y)[]> Points);
}
