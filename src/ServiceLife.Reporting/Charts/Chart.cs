namespace ServiceLife.Reporting;

/// <summary>What a chart shows, apart from how it is drawn.</summary>
/// <param name="FileName">Without its ending; made by <see cref="Slug"/>.</param>
/// <param name="Title">Above it.</param>
/// <param name="XLabel">With the unit.</param>
/// <param name="YLabel">With the unit.</param>
/// <param name="Series">In the order of the legend.</param>
internal sealed record Chart(string FileName, string Title, string XLabel, string YLabel, IReadOnlyList<Series> Series)
{
    public const string Years = "Age (years)";

    public const string Calendar = "Year";
    public const int MaxSeries = 8;

    /// <summary>
    /// Okabe and Ito's colours, which the colour-blind can tell apart. Each has a marker of its own, which does the
    /// same in grey.
    /// </summary>
    public static IReadOnlyList<string> Colours { get; } =
    ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#777777"];

    public bool IsLogarithmic { get; init; }

    public bool StartsAtZero { get; init; } = true;

    /// <summary>A level line, such as a target.</summary>
    public (double Y, string Label)? Level { get; init; }

    /// <summary>Whether the ticks of a logarithmic axis read "1 in 1,000".</summary>
    public bool ShowsOdds { get; init; }

    /// <summary>Where an upright line marks today.</summary>
    public double? Today { get; init; }

    /// <summary>The axis goes no further than this, as long as some point lies inside.</summary>
    public (double Low, double High)? Clip { get; init; }

    /// <summary>Whether it belongs with the costs and searches in the page.</summary>
    public bool IsAboutChoice { get; init; }

    /// <summary>Whether it belongs with the inspections in the page.</summary>
    public bool IsEvidence { get; init; }

    public bool HasPoints => Series.Any(series => series.Points.Count > 0);

    public bool IsFlatAtZero =>
        !IsLogarithmic && Series.SelectMany(series => series.Points).All(point => Math.Abs(point.Y) < 1e-9);

    /// <summary>Users' text reduced to what is safe in a file name on every system.</summary>
    public static string Slug(string text) =>
        string.Join(
            '-',
            string.Concat(text.Take(80).Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );

    public static bool IsOwnFile(string name) =>
        name.Split('.') is [var stem, "png" or "svg"] && stem.All(c => char.IsAsciiLetterOrDigit(c) || c == '-');

    /// <summary>The level of a target β on an axis of Pf; null if there is no target.</summary>
    public static (double Y, string Label)? TargetLevel(double? beta) =>
        beta is { } target ? (StandardNormal.Pf(target), $"target, β = {target:0.##}") : null;

    /// <summary>As a chart of β. Far above or below the target, its value changes no decision.</summary>
    public Chart OfBeta(double? target) =>
        this with
        {
            StartsAtZero = false,
            Clip = (Math.Min(-1, (target ?? 0) - 2), Math.Max(6, (target ?? 0) + 2)),
            Level = target is { } level ? (level, $"target, β = {level:0.##}") : null,
        };

    /// <summary>With calendar years in place of ages.</summary>
    public Chart From(int? built) =>
        built is not { } first || XLabel != Years
            ? this
            : this with
            {
                XLabel = Calendar,
                Series =
                [
                    .. Series.Select(series =>
                        series with
                        {
                            Points = [.. series.Points.Select(point => (first + point.X, point.Y))],
                            Band = [.. series.Band.Select(band => (first + band.X, band.Low, band.High))],
                        }
                    ),
                ],
            };

    /// <summary>With one line, under both names, for lines that would hide each other.</summary>
    public Chart Merged()
    {
        List<Series> kept = [];
        foreach (Series series in Series)
        {
            int twin = kept.FindIndex(series.CoincidesWith);
            if (twin < 0)
            {
                kept.Add(series);
            }
            else
            {
                kept[twin] = kept[twin] with
                {
                    Label = string.Join(
                        "; ",
                        new[] { kept[twin].Label, series.Label }.Where(label => label.Length > 0)
                    ),
                };
            }
        }

        return this with
        {
            Series = kept,
        };
    }
}

internal enum SeriesStyle
{
    Main,

    /// <summary>A companion of the main series of the same colour.</summary>
    Companion,

    /// <summary>Markers alone, where a line would join things that have no order.</summary>
    Dots,

    /// <summary>Points to be picked out, with no line.</summary>
    Highlight,
}

/// <param name="Label">In the legend; empty for none.</param>
/// <param name="Colour">An index into the palette, which also chooses the marker.</param>
/// <param name="Points">In the order in which they are joined.</param>
internal sealed record Series(string Label, int Colour, IReadOnlyList<(double X, double Y)> Points)
{
    public SeriesStyle Style { get; init; }

    /// <summary>A shaded range about the line.</summary>
    public IReadOnlyList<(double X, double Low, double High)> Band { get; init; } = [];

    public string BandLabel { get; init; } = "";

    /// <summary>Pf with its sampling error.</summary>
    public static Series Of(string label, int colour, CurvePoint[] curve, int firstYear = 0) =>
        new(label, colour, [.. curve.Select(point => ((double)firstYear + point.Age, point.Pf))])
        {
            Band = curve.Any(point => point.Cov > 0)
                ? [.. curve.Select(point => ((double)firstYear + point.Age, point.Low, point.High))]
                : [],
            BandLabel = colour == 0 ? "two sampling errors" : "",
        };

    /// <summary>To half a percent, which no eye can tell apart.</summary>
    public bool CoincidesWith(Series other) =>
        Style == other.Style
        && Style is SeriesStyle.Main or SeriesStyle.Companion
        && Points.Count == other.Points.Count
        && Points
            .Zip(other.Points)
            .All(pair =>
                pair.First.X == pair.Second.X
                && Math.Abs(pair.First.Y - pair.Second.Y) <= 0.005 * Math.Abs(pair.First.Y)
            );
}
