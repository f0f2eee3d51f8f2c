namespace ServiceLife.Reliability;

/// <summary>A change with time: x(t) = m f(t) + (x₀ − m) g(t), where m is the mean at time 0.</summary>
public sealed class Trend
{
    internal Trend(TimeFactor mean, TimeFactor scatter) => (Mean, Scatter) = (mean, scatter);

    internal TimeFactor Mean { get; }

    internal TimeFactor Scatter { get; }

    /// <summary>f = 1 + a t and g = 1 + b t.</summary>
    /// <param name="meanPerYear">a, as a fraction.</param>
    /// <param name="sdPerYear">b, as a fraction; a when not given.</param>
    public static Trend Linear(double meanPerYear, double? sdPerYear = null) =>
        new(TimeFactor.Linear(meanPerYear), TimeFactor.Linear(sdPerYear ?? meanPerYear));

    /// <summary>
    /// f and g by year: linear between the rows, level after the last, and 1 at year 0 unless listed.
    /// </summary>
    public static Trend Table(IReadOnlyList<(double Year, double MeanFactor, double SdFactor)> rows) =>
        new(
            TimeFactor.Table(rows.Select(row => (row.Year, row.MeanFactor))),
            TimeFactor.Table(rows.Select(row => (row.Year, row.SdFactor)))
        );

    /// <summary>The same course, with time counted from a later year.</summary>
    internal Trend From(double years) => new(Mean.From(years), Scatter.From(years));

    internal double MeanFactor(double years) => Mean.At(years);

    internal double ScatterFactor(double years) => Scatter.At(years);
}
