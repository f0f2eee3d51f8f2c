using System.Runtime.CompilerServices;

namespace ServiceLife.Reliability;

/// <summary>A factor that is piecewise linear in time.</summary>
internal sealed class TimeFactor
{
    private readonly double[] years;
    private readonly double[] factors;
    private readonly double finalSlope;
    private readonly (double Year, double Factor) last;

    private TimeFactor(double[] years, double[] factors, double finalSlope)
    {
        if (
            !double.IsFinite(finalSlope)
            || !years.Concat(factors).All(double.IsFinite)
            || years[0] < 0
            || years.Distinct().Count() < years.Length
        )
        {
            throw new ArgumentException("a trend needs finite numbers, and distinct years from 0 on");
        }

        (this.years, this.factors, this.finalSlope, last) = (years, factors, finalSlope, (years[^1], factors[^1]));
    }

    /// <summary>The years at which the slope may change.</summary>
    public IReadOnlyList<double> Knots => years;

    public static TimeFactor Linear(double perYear) => new([0], [1], perYear);

    public static TimeFactor Table(IEnumerable<(double Year, double Factor)> rows)
    {
        var sorted = rows.OrderBy(row => row.Year).ToList();
        if (sorted.Count == 0 || sorted[0].Year > 0)
        {
            sorted.Insert(0, (0, 1));
        }

        return new([.. sorted.Select(row => row.Year)], [.. sorted.Select(row => row.Factor)], 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double year)
    {
        if (year >= last.Year)
        {
            return last.Factor + (finalSlope * (year - last.Year));
        }

        int found = Array.BinarySearch(years, year);
        int next = found >= 0 ? found + 1 : ~found;
        return double.Lerp(
            factors[next - 1],
            factors[next],
            (year - years[next - 1]) / (years[next] - years[next - 1])
        );
    }

    /// <summary>The same course, with time counted from a later year.</summary>
    public TimeFactor From(double start)
    {
        double[] knots = [start, .. years.Where(year => year > start)];
        return new([.. knots.Select(year => year - start)], [.. knots.Select(At)], finalSlope);
    }

    public double LeastUpTo(double horizon) => years.Where(year => year < horizon).Append(horizon).Min(At);

    public override string ToString() =>
        years.Length == 1 && factors[0] == 1
            ? FormattableString.Invariant($"{100 * finalSlope:G6} %/yr")
            : string.Join(
                ", ",
                years.Zip(factors, (year, factor) => FormattableString.Invariant($"x{factor:G6} at {year:G6} yr"))
            );
}
