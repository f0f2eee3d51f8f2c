using System.Text;
using System.Text.RegularExpressions;
using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace ServiceLife.Reporting;

/// <summary>Draws a chart's files with ScottPlot.</summary>
internal sealed partial class ChartPainter(Chart chart)
{
    private const int Width = 960;
    private const int Height = 560;

    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle,
        MarkerShape.FilledSquare,
        MarkerShape.FilledTriangleUp,
        MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown,
        MarkerShape.OpenCircle,
        MarkerShape.OpenSquare,
        MarkerShape.OpenDiamond,
    ];

    private readonly ChartFont font = ChartFont.Registered;
    private readonly ChartFrame frame = new(chart);

    /// <summary>Whether a name had characters that the font lacks.</summary>
    public bool LacksCharacters { get; private set; }

    public (byte[] Png, byte[] Svg) Paint()
    {
        using var plot = new Plot();
        plot.Title(Plain(chart.Title, 95), 17);
        plot.XLabel(Plain(chart.XLabel, 80), 15);
        plot.YLabel(Plain(chart.YLabel, 60), 15);
        plot.Axes.Left.TickLabelStyle.FontSize = plot.Axes.Bottom.TickLabelStyle.FontSize = plot.Legend.FontSize ??= 13;
        foreach (Series series in chart.Series.Where(series => series.Points.Count > 0))
        {
            Add(plot, series);
        }

        if (chart.Level is var (level, label))
        {
            plot.Add.HorizontalLine(frame.Scaled(level), 1.5f, Colors.Black, LinePattern.Dashed).LegendText = Plain(
                label,
                44
            );
        }

        plot.Axes.SetLimits(frame.Left, frame.Right, frame.Bottom, frame.Top);
        (plot.Axes.Bottom.TickGenerator, plot.Axes.Left.TickGenerator) = (Ticks(frame.XTicks), Ticks(frame.YTicks));
        plot.Legend.ShadowColor = plot.Legend.OutlineColor = Colors.Transparent;
        if (plot.Legend.GetItems().Length > 0)
        {
            // An empty legend at the edge makes the library draw nothing at all.
            plot.ShowLegend(Edge.Right);
        }

        return (Png(plot), Encoding.UTF8.GetBytes(Portable(plot.GetSvgXml(Width, Height))));
    }

    private static NumericManual Ticks(IEnumerable<(double At, string Label)> ticks) =>
        new([.. ticks.Select(tick => Tick.Major(tick.At, tick.Label))]);

    /// <summary>
    /// The lightest filter and compression: the defaults take longer than drawing does, for a slightly smaller file.
    /// </summary>
    private static byte[] Png(Plot plot)
    {
        using var surface = SKSurface.Create(new SKImageInfo(Width, Height));
        plot.Render(surface.Canvas, Width, Height);
        using SKPixmap pixels = surface.PeekPixels();
        using SKData? data = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 3));
        return data?.ToArray() ?? throw new IOException("a chart could not be encoded");
    }

    /// <summary>Skia numbers clip paths across the whole process, and names a font that the viewer may lack.</summary>
    private static string Portable(string svg)
    {
        Dictionary<string, int> ids = [];
        return ClipId()
            .Replace(svg, match => $"clip{(ids.TryAdd(match.Value, ids.Count) ? ids.Count - 1 : ids[match.Value])}")
            .Replace(
                $"font-family=\"{EmbeddedFont.Name}\"",
                $"font-family=\"{EmbeddedFont.Name}, Helvetica, Arial, sans-serif\"",
                StringComparison.Ordinal
            );
    }

    [GeneratedRegex("(?<=id=\"|url\\(#)cl_[0-9a-f]+")]
    private static partial Regex ClipId();

    private void Add(Plot plot, Series series)
    {
        Color colour = Color.FromHex(Chart.Colours[series.Colour % Chart.MaxSeries]);
        if (series.Band.Count > 1)
        {
            FillY band = plot.Add.FillY(
                [.. series.Band.Select(at => at.X)],
                [.. series.Band.Select(at => frame.Scaled(at.Low))],
                [.. series.Band.Select(at => frame.Scaled(at.High))]
            );
            (band.FillColor, band.LineWidth, band.LegendText) = (colour.WithAlpha(0.2), 0, Plain(series.BandLabel, 44));
        }

        Scatter line = plot.Add.Scatter(
            series.Points.Select(point => point.X).ToArray(),
            series.Points.Select(point => frame.Scaled(point.Y)).ToArray(),
            colour
        );
        MarkerShape marker = Markers[series.Colour % Chart.MaxSeries];
        line.LegendText = Plain(series.Label, 44);
        (line.LineWidth, line.LinePattern, line.MarkerShape, line.MarkerSize) = series.Style switch
        {
            SeriesStyle.Companion => (
                1.5f,
                LinePattern.DenselyDashed,
                series.Points.Count > 1 ? MarkerShape.None : MarkerShape.Cross,
                7f
            ),
            SeriesStyle.Highlight => (0f, LinePattern.Solid, MarkerShape.OpenCircle, 20f),
            SeriesStyle.Dots => (0f, LinePattern.Solid, marker, 8f),
            _ => (2f, LinePattern.Solid, marker, series.Points.Count > 40 ? 3f : 7f),
        };
        line.MarkerLineWidth = series.Style == SeriesStyle.Highlight ? 2 : 1;
    }

    private string Plain(string text, int most)
    {
        string plain = PlainText.Of(text, most);
        string drawable = font.Drawable(plain);
        LacksCharacters |= drawable != plain;
        return drawable;
    }
}
