using System.Globalization;

namespace ServiceLife.Reporting;

/// <summary>
/// The ranges of a chart's axes, which the files and the page share. On a logarithmic axis, values are powers of ten.
/// </summary>
internal sealed class ChartFrame
{
    private readonly bool isLogarithmic;
    private readonly bool showsOdds;

    public ChartFrame(Chart chart)
    {
        (isLogarithmic, showsOdds) = (chart.IsLogarithmic, chart.ShowsOdds);
        (double X, double Y)[] points = [.. chart.Series.SelectMany(series => series.Points)];
        double[] ys =
        [
            .. points.Select(point => point.Y),
            .. chart.Level is var (level, _) ? [level] : Array.Empty<double>(),
        ];
        (Left, Right) = Padded(
            Math.Min(chart.Today ?? double.MaxValue, points.Min(point => point.X)),
            points.Max(point => point.X),
            0.03
        );
        if (isLogarithmic)
        {
            // A Pf far below all that matters would squeeze the rest into the top of the chart.
            double floor = Math.Min(
                Math.Min(showsOdds ? 1e-7 : 1e-9, points.Max(point => point.Y) / 1000),
                chart.Level?.Y ?? 1
            );
            int highest = (int)Math.Ceiling(Scaled(ys.Max()));
            (Bottom, Top) = (
                Math.Min(highest - 1, Math.Floor(Scaled(Math.Max(ys.Min(), floor)) - 0.02)),
                highest + 0.05
            );
            return;
        }

        ys =
        [
            .. ys,
            .. chart.Series.SelectMany(series => series.Band).SelectMany(band => new[] { band.Low, band.High }),
        ];
        if (chart.Clip is var (low, high) && points.Any(point => point.Y > low && point.Y < high))
        {
            ys = [.. ys.Select(y => Math.Clamp(y, low, high))];
        }

        (double bottom, Top) = Padded(
            chart.StartsAtZero ? Math.Min(0, ys.Min()) : ys.Min(),
            chart.StartsAtZero ? Math.Max(0, ys.Max()) : ys.Max(),
            0.06
        );
        Bottom = chart.StartsAtZero && ys.Min() >= 0 ? -0.01 * Top : bottom;
    }

    public double Left { get; }

    public double Right { get; }

    public double Bottom { get; }

    public double Top { get; }

    public IEnumerable<(double At, string Label)> XTicks => RoundTicks(Left, Right);

    public IEnumerable<(double At, string Label)> YTicks =>
        !isLogarithmic
            ? RoundTicks(Bottom, Top)
            : Enumerable
                .Range((int)Bottom, (int)Math.Floor(Top) - (int)Bottom + 1)
                .Where(power => power % Math.Ceiling((Top - Bottom) / 12) == 0)
                .Select(power => ((double)power, PowerLabel(power)));

    public double Scaled(double y) => isLogarithmic ? Math.Log10(Math.Max(y, 1e-300)) : y;

    private string PowerLabel(int power) =>
        (showsOdds, power) switch
        {
            (_, 0) => "1",
            (true, >= -5) => FormattableString.Invariant($"1 in {Math.Pow(10, -power):N0}"),
            (true, >= -8) => FormattableString.Invariant($"1 in {Math.Pow(10, -power - 6):0} million"),
            _ => $"1e{power}",
        };

    /// <summary>Values that differ only by rounding count as one, so that a constant is not drawn as a slope.</summary>
    private static (double Low, double High) Padded(double low, double high, double share)
    {
        double margin =
            high - low > 1e-6 * Math.Abs(high) ? share * (high - low)
            : high == 0 ? 1
            : share * Math.Abs(high);
        return (low - margin, high + margin);
    }

    private static IEnumerable<(double At, string Label)> RoundTicks(double low, double high)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10((high - low) / 7)));
        double step =
            decade
            * ((high - low) / 7 / decade) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            };
        return Enumerable
            .Range(0, 9)
            .Select(i => (step * (Math.Ceiling(low / step) + i)) + 0.0)
            .Where(at => at <= high)
            .Select(at =>
                (
                    at,
                    at.ToString("G8", CultureInfo.InvariantCulture)
                        .Replace("E-0", "e-", StringComparison.Ordinal)
                        .Replace("E+", "e", StringComparison.Ordinal)
                )
            );
    }
}
