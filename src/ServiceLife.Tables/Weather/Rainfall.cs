namespace ServiceLife.Tables;

/// <summary>Judges a record of rain as a whole, and gives its time of wetness.</summary>
internal static class Rainfall
{
    /// <summary>The rain, in mm, that makes a day count towards the time of wetness (fib Bulletin 34).</summary>
    private const double WetDay = 2.5;

    /// <summary>In mm a year. Few inhabited places lie outside (assumed).</summary>
    private const double Least = 40,
        Most = 4500;

    private const string Otherwise = "or give exposure.time_of_wetness";

    /// <summary>In the unit of the amounts; null if a month has too few whole days.</summary>
    public static double? Yearly(WeatherYear year, double?[] rain) =>
        365 * year.OverMonths(day => OfDay(day, rain), out _);

    /// <param name="spec">Of the file.</param>
    /// <param name="year">Its times.</param>
    /// <param name="rain">In mm, since the line before.</param>
    /// <exception cref="InputException">These are not such amounts.</exception>
    public static YearlyMean TimeOfWetness(TableSpec spec, WeatherYear year, double?[] rain)
    {
        double? yearly = Yearly(year, rain);
        if (yearly is null or 0)
        {
            int missing = rain.Count(amount => amount is null);
            return new(null)
            {
                Absence =
                    missing == rain.Length ? "the file gives no rain"
                    : yearly is null ? $"rain is missing in {missing} of the file's {rain.Length} rows"
                    : "the file has no rain on any day, which mostly means that it was not recorded",
            };
        }

        if (IsRunningTotal(year, rain))
        {
            throw spec.Refusal(
                0,
                $"its rain only rises until it is set back, as a running total does; give the rain since the row before, {Otherwise}"
            );
        }

        // Sums of decimals get the benefit of their rounding.
        return yearly is >= Least and <= Most
            ? new(
                year.OverMonths(
                    day =>
                        OfDay(day, rain) is { } amount
                            ? amount >= WetDay - 1e-9
                                ? 1
                                : 0
                            : null,
                    out _
                )
            )
            : throw spec.Refusal(
                0,
                $"its rain adds up to {yearly:0} mm a year, which few places have; check the unit, which may be tenths or inches, and that it is no running total, {Otherwise}"
            );
    }

    /// <summary>Where an amount covers several hours, what earlier lines of those hours have is not counted again.</summary>
    /// <param name="rain">Of lines an hour apart. It is changed.</param>
    /// <param name="hours">The period that ends at each line.</param>
    public static void SpreadPeriods(double?[] rain, double?[] hours)
    {
        for (int line = 0; line < rain.Length; line++)
        {
            for (
                int back = 1;
                rain[line] is { } amount && back < hours[line] && hours[line] <= 24 && back <= line;
                back++
            )
            {
                rain[line] = Math.Max(0, amount - (rain[line - back] ??= 0));
            }
        }
    }

    private static double? OfDay(int[] day, double?[] rain) =>
        day.Any(line => rain[line] is null) ? null : day.Sum(line => rain[line]);

    /// <summary>Real rain eases as often as it grows, and at any hour. A total stays level, and falls only when it is set back.</summary>
    private static bool IsRunningTotal(WeatherYear year, double?[] rain)
    {
        int[] lines = [.. year.Days.SelectMany(day => day)];
        int PlaceOf(int line) => year.IsDaily ? (int)year.TimeOf(line).DayOfWeek : year.TimeOf(line).Hour;
        (int Line, double? Change)[] afterRain =
        [
            .. lines
                .Zip(lines.Skip(1))
                .Where(pair => rain[pair.First] > 0)
                .Select(pair => (pair.Second, rain[pair.Second] - rain[pair.First])),
        ];
        int[] falls = [.. afterRain.Where(step => step.Change < 0).Select(step => PlaceOf(step.Line))];
        int rises = afterRain.Count(step => step.Change > 0);
        bool fallsAtOneTime =
            falls.Length > 0 && falls.CountBy(place => place).Max(alike => alike.Value) > 0.9 * falls.Length;
        bool startsAtOthers =
            fallsAtOneTime
            && lines
                .Zip(lines.Skip(1))
                .Where(pair => rain[pair.Second] > rain[pair.First])
                .Select(pair => PlaceOf(pair.Second))
                .Distinct()
                .Count() > 1;
        return afterRain.Count(step => step.Change == 0) > falls.Length
            && (startsAtOthers || rises > 3 * Math.Max(3, falls.Length));
    }
}
