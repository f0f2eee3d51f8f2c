using System.Xml.Linq;
using static ServiceLife.Reporting.Html;

namespace ServiceLife.Reporting;

/// <summary>
/// Draws a chart into the page. It is written by hand because a page has up to some hundreds of charts:
/// one of these takes 2 kB, and one of ScottPlot's over ten times that, and far longer to draw.
/// </summary>
internal static class InlineChart
{
    private const double Width = 440;
    private const double Height = 260;

    private const double PlotTop = 8;

    private const double PlotHeight = Height - PlotTop - 42;
    private const int MaxPoints = 120;
    private const int MaxMarkers = 30;

    // In the order of the colours, and like those of the chart files. The last three are open.
    private static readonly string[] Markers =
    [
        "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
        "M-3-3h6v6h-6z",
        "M0-4l4 7h-8z",
        "M0-4l4 4-4 4-4-4z",
        "M0 4l4-7h-8z",
        "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
        "M-3-3h6v6h-6z",
        "M0-4l4 4-4 4-4-4z",
    ];

    /// <summary>What the style sheet needs for the series.</summary>
    public static string Styles =>
        string.Concat(Chart.Colours.Select((colour, i) => $".c{i}{{color:{colour};marker:url(#m{i})}}"));

    /// <summary>Once in a page.</summary>
    public static XElement Definitions =>
        Tag(
            "svg",
            Class("definitions"),
            Attribute("aria-hidden", "true"),
            Tag(
                "defs",
                Markers.Select(
                    (path, i) =>
                        Tag(
                            "marker",
                            Attribute("id", $"m{i}"),
                            Attribute("markerUnits", "userSpaceOnUse"),
                            Attribute("overflow", "visible"),
                            Tag(
                                "path",
                                Attribute("d", path),
                                Attribute("fill", i < 5 ? Chart.Colours[i] : "#fff"),
                                Attribute("stroke", i < 5 ? "none" : Chart.Colours[i])
                            )
                        )
                )
            )
        );

    public static XElement Grid(IEnumerable<Chart> charts) =>
        Tag("div", Class("figures"), charts.Where(chart => chart.HasPoints && !chart.IsFlatAtZero).Select(Figure));

    public static XElement Figure(Chart chart) => Figure(chart, hasReadings: false);

    /// <param name="chart">What is drawn.</param>
    /// <param name="hasReadings">Whether each point carries its values in words, for a script to show.</param>
    public static XElement Figure(Chart chart, bool hasReadings)
    {
        chart = chart.Merged();
        var frame = new ChartFrame(chart);
        double plotLeft = chart.ShowsOdds ? 100 : 68;
        double plotWidth = Width - plotLeft - 14;
        double X(double x) => Math.Round(plotWidth * (x - frame.Left) / (frame.Right - frame.Left), 1);
        double Y(double scaled) =>
            Math.Round(Math.Clamp(PlotHeight * (frame.Top - scaled) / (frame.Top - frame.Bottom), -1e4, 1e4), 1);
        string Points(IEnumerable<(double X, double Y)> points) =>
            string.Join(' ', points.Select(point => $"{X(point.X)},{Y(frame.Scaled(point.Y))}"));
        XElement Band(Series series)
        {
            var band = SweepView.Evenly(series.Band, MaxPoints).ToList();
            return Tag(
                "polygon",
                Class(Style(series)),
                new XAttribute(
                    "points",
                    Points([.. band.Select(at => (at.X, at.Low)), .. band.Select(at => (at.X, at.High)).Reverse()])
                )
            );
        }

        Series[] drawn = [.. chart.Series.Where(series => series.Points.Count > 0)];
        XElement plot = Tag(
            "svg",
            Attribute("x", plotLeft),
            Attribute("y", PlotTop),
            Attribute("width", plotWidth),
            Attribute("height", PlotHeight),
            Path(
                "grid",
                string.Concat(
                    frame
                        .XTicks.Select(tick => $"M{X(tick.At)} 0V{PlotHeight}")
                        .Concat(frame.YTicks.Select(tick => $"M0 {Y(tick.At)}H{plotWidth}"))
                )
            ),
            drawn.Where(series => series.Band.Count > 1).Select(Band),
            chart.Level is var (level, _) ? Path("level", $"M0 {Y(frame.Scaled(level))}H{plotWidth}") : null,
            chart.Today is { } today ? Path("today", $"M{X(today)} 0V{PlotHeight}") : null,
            drawn.Select(series =>
                series.Style == SeriesStyle.Highlight
                    ? Tag("g", series.Points.Select(point => Ring(X(point.X), Y(frame.Scaled(point.Y)), 9)))
                    : Tag(
                        "polyline",
                        Class(Style(series)),
                        new XAttribute("points", Points(SweepView.Evenly(series.Points, MaxPoints)))
                    )
            ),
            from series in hasReadings ? drawn : []
            from point in SweepView.Evenly(series.Points, MaxPoints)
            select Tag(
                "circle",
                Attribute("data-reading", Reading(chart, series, point)),
                Attribute("cx", X(point.X)),
                Attribute("cy", Y(frame.Scaled(point.Y)))
            )
        );
        XElement picture = Tag(
            "svg",
            Attribute("viewBox", $"0 0 {Width} {Height}"),
            Attribute("role", "img"),
            Attribute("aria-label", $"{chart.YLabel} against {chart.XLabel}"),
            plot,
            Path("thin", $"M{plotLeft} {PlotTop}h{plotWidth}v{PlotHeight}H{plotLeft}z"),
            frame.XTicks.Select(tick => Label(plotLeft + X(tick.At), PlotTop + PlotHeight + 16, tick.Label)),
            Tag(
                "g",
                Class("end"),
                frame.YTicks.Select(tick => Label(plotLeft - 5, PlotTop + Y(tick.At) + 4, tick.Label))
            ),
            Label(plotLeft + (plotWidth / 2), Height - 6, PlainText.Of(chart.XLabel, 56)),
            chart.ShowsOdds
                ? null
                : Tag(
                    "g",
                    Attribute("transform", "rotate(-90)"),
                    Label(-PlotTop - (PlotHeight / 2) - 6, 12, PlainText.Of(chart.YLabel, 40))
                )
        );
        return Tag("figure", Class("chart"), Tag("figcaption", chart.Title), picture, Legend(chart, drawn));
    }

    public static XElement Label(double x, double y, string text) =>
        Tag("text", Attribute("x", x), Attribute("y", y), text);

    public static XElement Path(string style, string path) => Tag("path", Class(style), new XAttribute("d", path));

    /// <summary>Under the chart, as text that wraps, so that it can neither cover the data nor be cut off.</summary>
    private static XElement Legend(Chart chart, Series[] drawn)
    {
        static XElement? Item(string label, XElement sample) =>
            label.Length == 0 ? null : Tag("li", Tag("svg", Attribute("viewBox", "0 0 28 14"), sample), label);
        return Tag(
            "ul",
            Class("legend"),
            drawn.Select(series =>
                Item(
                    series.Label,
                    series.Style == SeriesStyle.Highlight
                        ? Ring(14, 7, 5.5)
                        : Tag("polyline", Class(Style(series)), Attribute("points", "0,7 14,7 28,7"))
                )
            ),
            drawn
                .Where(series => series.Band.Count > 1)
                .Select(series =>
                    Item(
                        series.BandLabel,
                        Tag("polygon", Class(Style(series)), Attribute("points", "0,1 28,1 28,13 0,13"))
                    )
                ),
            chart.Level is var (_, name) ? Item(name, Path("level", "M0 7H28")) : null,
            chart.Today is null ? null : Item("today", Path("today", "M14 0V14"))
        );
    }

    private static string Reading(Chart chart, Series series, (double X, double Y) point) =>
        $"{(series.Label.Length > 0 ? series.Label : chart.YLabel)}: "
        + (chart.ShowsOdds ? PlainWords.Odds(point.Y) : $"{point.Y:G3}")
        + $" · {chart.XLabel}: {point.X:G4}";

    private static XElement Ring(double x, double y, double radius) =>
        Tag("circle", Class("ring"), Attribute("cx", x), Attribute("cy", y), Attribute("r", radius));

    private static string Style(Series series) =>
        $"c{series.Colour % Chart.MaxSeries}"
        + series.Style switch
        {
            SeriesStyle.Companion when series.Points.Count > 1 => " dashed",
            SeriesStyle.Dots => " dots",
            _ => series.Points.Count > MaxMarkers ? " dense" : "",
        };
}
