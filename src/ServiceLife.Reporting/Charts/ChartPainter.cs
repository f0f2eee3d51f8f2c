using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace ServiceLife.Reporting;

/// <summary>Draws a chart with ScottPlot.</summary>
internal static partial class ChartPainter
{
    public const int MaxSeries = 8;

    private const int Width = 960;
    private const int Height = 560;

    // Okabe and Ito's colours, which the colour-blind can tell apart. The markers do the same in grey.
    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#777777"];

    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.FilledTriangleUp, MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown, MarkerShape.OpenCircle, MarkerShape.OpenSquare, MarkerShape.OpenDiamond,
    ];

    public static (byte[] Png, byte[] Svg) Paint(Chart chart)
    {
        _ = ChartFont.Registered;
        using var plot = new Plot();
        plot.Title(Plain(chart.Title, 95), 17);
        plot.XLabel(Plain(chart.XLabel, 80), 15);
        plot.YLabel(Plain(chart.YLabel, 60), 15);
        plot.Axes.Left.TickLabelStyle.FontSize = plot.Axes.Bottom.TickLabelStyle.FontSize = plot.Legend.FontSize ??= 13;
        double Scaled(double y) => chart.LogFloor is null ? y : Math.Log10(y);
        foreach (Series series in chart.Series.Where(series => series.Points.Count > 0))
        {
            Style(plot.Add.Scatter(series.Points.Select(point => point.X).ToArray(), series.Points.Select(point => Scaled(point.Y)).ToArray()), series);
        }

        if (chart.Level is var (level, label))
        {
            plot.Add.HorizontalLine(Scaled(level), 1.5f, Colors.Black, LinePattern.Dashed).LegendText = Plain(label, 44);
        }

        SetLimits(plot, chart);
        plot.Legend.ShadowColor = plot.Legend.OutlineColor = Colors.Transparent;
        if (plot.Legend.GetItems().Length > 0)
        {
            // An empty legend at the edge makes the library draw nothing at all.
            plot.ShowLegend(Edge.Right);
        }

        return (Png(plot), Encoding.UTF8.GetBytes(Portable(plot.GetSvgXml(Width, Height))));
    }

    private static void Style(Scatter line, Series series)
    {
        line.Color = Color.FromHex(Colours[series.Colour % MaxSeries]);
        line.LegendText = Plain(series.Label, 44);
        (line.LineWidth, line.LinePattern, line.MarkerShape, line.MarkerSize) = series.Style switch
        {
            SeriesStyle.Companion => (1.5f, LinePattern.DenselyDashed, series.Points.Count > 1 ? MarkerShape.None : MarkerShape.Cross, 7f),
            SeriesStyle.Highlight => (0f, LinePattern.Solid, MarkerShape.OpenCircle, 20f),
            _ => (2f, LinePattern.Solid, Markers[series.Colour % MaxSeries], series.Points.Count > 40 ? 3f : 7f),
        };
        line.MarkerLineWidth = series.Style == SeriesStyle.Highlight ? 2 : 1;
    }

    private static void SetLimits(Plot plot, Chart chart)
    {
        (double X, double Y)[] points = [.. chart.Series.SelectMany(series => series.Points)];
        double[] ys = [.. points.Select(point => point.Y), .. chart.Level is var (level, _) ? [level] : Array.Empty<double>()];
        (double left, double right) = Padded(points.Min(point => point.X), points.Max(point => point.X), 0.03);
        plot.Axes.SetLimitsX(left, right);
        plot.Axes.Bottom.TickGenerator = new NumericAutomatic { LabelFormatter = Tick };
        if (chart.LogFloor is not { } floor)
        {
            (double bottom, double top) = Padded(chart.StartsAtZero ? Math.Min(0, ys.Min()) : ys.Min(), ys.Max(), 0.06);
            plot.Axes.SetLimitsY(chart.StartsAtZero && ys.Min() >= 0 ? -0.01 * top : bottom, top);
            plot.Axes.Left.TickGenerator = new NumericAutomatic { LabelFormatter = Tick };
            return;
        }

        int highest = (int)Math.Ceiling(Math.Log10(Math.Max(ys.Max(), floor)));
        int lowest = Math.Min(highest - 1, (int)Math.Floor(Math.Log10(Math.Max(ys.Min(), floor))));
        var ticks = new NumericManual();
        for (int power = lowest; power <= highest; power++)
        {
            ticks.AddMajor(power, power == 0 ? "1" : $"1e{power}");
            for (int step = 2; step < 10 && power < highest; step++)
            {
                ticks.AddMinor(power + Math.Log10(step));
            }
        }

        plot.Axes.Left.TickGenerator = ticks;
        plot.Axes.SetLimitsY(lowest, highest + 0.05);
    }

    private static (double Low, double High) Padded(double low, double high, double share)
    {
        double margin = high > low ? share * (high - low) : high == 0 ? 1 : share * Math.Abs(high);
        return (low - margin, high + margin);
    }

    private static string Tick(double value) => (Math.Abs(value) < 1e-13 ? 0 : value).ToString("G8", CultureInfo.InvariantCulture);

    private static string Plain(string text, int most) =>
        string.Concat(
            (text.Length > most ? $"{text[..(most / 2)]}…{text[^((most / 2) - 1)..]}" : text).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? ' ' : c));

    /// <summary>The lightest filter and compression: the defaults take longer than drawing does, for a slightly smaller file.</summary>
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
        return ClipId().Replace(svg, match => $"clip{(ids.TryAdd(match.Value, ids.Count) ? ids.Count - 1 : ids[match.Value])}")
            .Replace($"font-family=\"{ChartFont.Name}\"", $"font-family=\"{ChartFont.Name}, Helvetica, Arial, sans-serif\"", StringComparison.Ordinal);
    }

    [GeneratedRegex("(?<=id=\"|url\\(#)cl_[0-9a-f]+")]
    private static partial Regex ClipId();
}
