using System.Globalization;

namespace ServiceLife.Tables;

/// <summary>Makes yearly means of a record, if it covers whole days in every month.</summary>
internal sealed class WeatherYear
{
    /// <summary>With fewer days of readings than this, a month's mean is not known.</summary>
    private const int LeastDaysInMonth = 14;

    /// <summary>Clocks that are put back repeat an hour. More repeats than this share are several records in one.</summary>
    private const double MostRepeated = 0.01;

    /// <summary>In hours. Stations that read at 7, 14 and 21 pause for 10. Two or three readings a day may pause for 12.</summary>
    private const int LongestPause = 10;

    private readonly TableSpec spec;
    private readonly DateTime[] times;
    private readonly int[][] days;

    /// <param name="spec">Of the file.</param>
    /// <param name="times">Of each line, in any order.</param>
    /// <exception cref="InputException">They are not those of one site.</exception>
    public WeatherYear(TableSpec spec, DateTime[] times)
    {
        (this.spec, this.times) = (spec, times);
        days =
        [
            .. Enumerable
                .Range(0, times.Length)
                .OrderBy(line => times[line])
                .GroupBy(line => times[line].Date, (_, lines) => lines.ToArray()),
        ];
        int repeated = times.Length - times.Distinct().Count();
        if (repeated > MostRepeated * times.Length)
        {
            throw spec.Refusal(
                0,
                $"{repeated} rows have the date and hour of another; {spec.Add("where: {HEADER: STATION}")} to choose one station, or name the column of the hour as 'time' under 'columns'"
            );
        }
    }

    /// <summary>The lines of each day, in order of time.</summary>
    public int[][] Days => days;

    public bool IsDaily => times.Length < 1.5 * days.Length;

    /// <summary>The usual time between two lines.</summary>
    public TimeSpan Step =>
        days.SelectMany(day => day)
            .Zip(days.SelectMany(day => day).Skip(1), (line, next) => times[next] - times[line])
            .CountBy(step => step)
            .DefaultIfEmpty()
            .MaxBy(step => step.Value)
            .Key;

    public DateTime TimeOf(int line) => times[line];

    /// <summary>Of a temperature or a humidity. A day is warmer and drier than its night, so only whole days count.</summary>
    /// <exception cref="InputException">A month has too few of those.</exception>
    public YearlyMean Mean(string key, double?[] values)
    {
        double? mean = OverMonths(
            day => IsDaily ? day.Average(line => values[line]) : OverHours(day, values),
            out string gap
        );
        if (mean is not null)
        {
            return new(mean);
        }

        bool hasPartDays = OverMonths(day => day.Average(line => values[line]), out _) is not null;
        throw spec.Refusal(
            0,
            (
                hasPartDays
                    ? $"it has no {key} for over {LongestPause} hours of each day, so its mean is not that of whole days"
                    : $"{gap} has fewer than {LeastDaysInMonth} days with a {key}, so the year's mean is not known"
            ) + $"; give exposure.{key.Replace(' ', '_')}, or another file"
        );
    }

    /// <summary>Each month counts by its length, so that gaps, or a record of a year and a half, favour no season.</summary>
    /// <param name="ofDay">Null for a day that does not count.</param>
    /// <param name="gap">The month that has too few days, if the result is null.</param>
    public double? OverMonths(Func<int[], double?> ofDay, out string gap)
    {
        const int CommonYear = 2001;
        double sum = 0;
        for (int month = 1; month <= 12; month++)
        {
            double[] values = [.. days.Where(day => times[day[0]].Month == month).Select(ofDay).OfType<double>()];
            if (values.Length < LeastDaysInMonth)
            {
                gap = CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month);
                return null;
            }

            sum += values.Average() * DateTime.DaysInMonth(CommonYear, month);
        }

        gap = "";
        return sum / 365;
    }

    /// <summary>Each reading stands for the hours nearest to it, round the clock, as stations may read more often by day.</summary>
    private double? OverHours(int[] day, double?[] values)
    {
        (double Hour, double Value)[] read =
        [
            .. day.Where(line => values[line] is not null)
                .Select(line => (times[line].TimeOfDay.TotalHours, values[line] ?? 0)),
        ];
        (double Hours, double Value)[] spans =
        [
            .. read.Select(
                (now, i) =>
                    (
                        read[(i + 1) % read.Length].Hour + (i + 1 == read.Length ? 24 : 0) - now.Hour,
                        (now.Value + read[(i + 1) % read.Length].Value) / 2
                    )
            ),
        ];
        return spans.Length == 0 || spans.Any(span => span.Hours > (spans.Length > 3 ? LongestPause : 12) + 0.1)
            ? null
            : spans.Sum(span => span.Hours * span.Value) / 24;
    }
}
