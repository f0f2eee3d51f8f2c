namespace ServiceLife.Scenarios;

/// <summary>One line of a weather file. A reading that is missing is null.</summary>
/// <param name="Time">When it was taken.</param>
/// <param name="Temperature">In °C.</param>
/// <param name="Humidity">In %.</param>
/// <param name="Rain">In mm, since the line before.</param>
internal sealed record WeatherReading(DateTime Time, double? Temperature, double? Humidity, double? Rain);

/// <summary>The yearly means of a site's weather.</summary>
/// <param name="Temperature">In °C.</param>
/// <param name="Humidity">In %.</param>
/// <param name="TimeOfWetness">The share of wet days; null if the record cannot tell.</param>
/// <param name="WhyNoWetness">In that case, the reason.</param>
/// <param name="Guesses">About units that the file does not state.</param>
internal sealed record Climate(
    double Temperature,
    double Humidity,
    double? TimeOfWetness,
    string? WhyNoWetness,
    IReadOnlyList<string> Guesses
)
{
    /// <summary>Null for an EPW file.</summary>
    public TableExtract? Table { get; init; }
}

/// <summary>A weather file's readings, and the climate that they give.</summary>
/// <param name="Path">Of the file.</param>
/// <param name="Readings">In any order.</param>
/// <param name="Guesses">About units that the file does not state.</param>
internal sealed record WeatherRecord(string Path, IReadOnlyList<WeatherReading> Readings, IReadOnlyList<string> Guesses)
{
    /// <summary>The rain, in mm, that makes a day count towards the time of wetness (fib Bulletin 34).</summary>
    private const double WetDay = 2.5;

    /// <summary>With fewer days of readings than this, a month's mean is not known.</summary>
    private const int LeastDaysInMonth = 14;

    /// <summary>
    /// Clocks that are put back repeat an hour. More repeats than this share are several records in one.
    /// </summary>
    private const double MostRepeated = 0.01;

    /// <summary>In hours. Stations that read at 7, 14 and 21 pause for 10.</summary>
    private const int LongestPause = 12;

    /// <summary>In mm a year: more than the wettest places on earth have.</summary>
    private const int MostRain = 15_000;

    /// <exception cref="ScenarioException">The record is not that of one site all through the year.</exception>
    public Climate Means()
    {
        // A day is warmer and drier than its night. One reading a day is taken to be that day's mean.
        bool isHourly = Readings.Count > 1.5 * Readings.DistinctBy(reading => reading.Time.Date).Count();
        int[] hours = [.. Readings.Select(reading => reading.Time.Hour).Distinct().Order()];
        if (
            isHourly
            && hours.Length > 1
            && hours.Zip([.. hours.Skip(1), hours[0] + 24], (hour, next) => next - hour).Max() > LongestPause
        )
        {
            throw Refusal(
                $"it has no readings for over {LongestPause} hours of each day, so its means are not those of whole days"
            );
        }

        int repeated = Readings.Count - Readings.DistinctBy(reading => reading.Time).Count();
        if (repeated > MostRepeated * Readings.Count)
        {
            throw Refusal(
                $"{repeated} rows have the date and hour of another; give one station, and the hour if there are "
                    + $"several rows a day"
            );
        }

        WeatherReading[][] days = [.. Readings.GroupBy(reading => reading.Time.Date).Select(day => day.ToArray())];
        double Mean(string name, Func<WeatherReading, double?> value) =>
            YearlyMean(days, day => MeanOverTime(day, value), out string gap)
            ?? throw Refusal(
                $"{gap} has fewer than {LeastDaysInMonth} days with a {name}, so the year's mean is not known"
            );

        double temperature = Mean("temperature", reading => reading.Temperature);
        double humidity = Mean("humidity", reading => reading.Humidity);
        double? wetness = YearlyMean(days, WasWet, out _);
        if (365 * days.Average(day => day.Sum(reading => reading.Rain)) > MostRain)
        {
            throw Refusal(
                $"its rain adds up to over {MostRain} mm a year; give the rain since the row before, and not a running total"
            );
        }

        int missing = Readings.Count(reading => reading.Rain is null);
        string? noRain =
            missing == Readings.Count ? "the file gives no rain"
            : wetness is null ? $"rain is missing in {missing} of the file's {Readings.Count} rows"
            : wetness == 0
                ? $"no day in the file has {WetDay} mm of rain, which mostly means that rain was not recorded"
            : null;
        return new(temperature, humidity, noRain is null ? wetness : null, noRain, Guesses);
    }

    /// <summary>
    /// 1 or 0; null if a part of the day is missing. Sums of decimals get the benefit of their rounding.
    /// </summary>
    private static double? WasWet(WeatherReading[] day) =>
        day.Any(reading => reading.Rain is null) ? null
        : day.Sum(reading => reading.Rain) >= WetDay - 1e-9 ? 1
        : 0;

    /// <summary>
    /// Each month counts by its length, so that gaps, or a record of a year and a half, favour no season.
    /// </summary>
    private static double? YearlyMean(WeatherReading[][] days, Func<WeatherReading[], double?> ofDay, out string gap)
    {
        const int CommonYear = 2001;
        double sum = 0;
        for (int month = 1; month <= 12; month++)
        {
            double[] values = [.. days.Where(day => day[0].Time.Month == month).Select(ofDay).OfType<double>()];
            if (values.Length < LeastDaysInMonth)
            {
                gap = System.Globalization.CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month);
                return null;
            }

            sum += values.Average() * DateTime.DaysInMonth(CommonYear, month);
        }

        gap = "";
        return sum / 365;
    }

    /// <summary>
    /// Each reading stands for the hours nearest to it, round the clock, as stations may read more often by day.
    /// </summary>
    private static double? MeanOverTime(WeatherReading[] day, Func<WeatherReading, double?> value)
    {
        (double Hour, double Value)[] read =
        [
            .. day.Where(reading => value(reading) is not null)
                .Select(reading => (reading.Time.TimeOfDay.TotalHours, value(reading) ?? 0))
                .Order(),
        ];
        return read.Length == 0
            ? null
            : read.Zip([.. read.Skip(1), read[0] with { Hour = read[0].Hour + 24 }], (now, next) =>
                    (next.Hour - now.Hour) * (now.Value + next.Value) / 2
                )
                .Sum() / 24;
    }

    private ScenarioException Refusal(string cause) => new(new(Path, 0), "", cause);
}
