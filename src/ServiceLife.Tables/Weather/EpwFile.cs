using System.Globalization;

namespace ServiceLife.Tables;

/// <summary>An EnergyPlus weather file: eight lines of header, and then one for each hour, with no quotes.</summary>
internal static class EpwFile
{
    private const int HeaderLines = 8;

    // Positions on a line, counted from 0.
    private const int Month = 1,
        Day = 2,
        Hour = 3,
        Minute = 4,
        Temperature = 6,
        Humidity = 8,
        Rain = 33,
        RainHours = 34;

    /// <summary>The format's mark for a missing temperature.</summary>
    private const double NoTemperature = 99.9;

    /// <exception cref="InputException">The file cannot be read.</exception>
    public static Climate Read(TableSpec spec)
    {
        string[] lines = TextFile
            .Read(spec.Path, Sheet.MostBytes)
            .Text.ReplaceLineEndings("\n")
            .Split('\n', Sheet.MostRows + 2);
        if (
            lines.Length is < HeaderLines or > Sheet.MostRows + 1
            || !lines[HeaderLines - 1].StartsWith("DATA PERIODS", StringComparison.OrdinalIgnoreCase)
        )
        {
            throw spec.Refusal(
                HeaderLines,
                $"this is not an EPW file, whose eighth line starts with DATA PERIODS, and which has at most {Sheet.MostRows:N0} lines"
            );
        }

        List<(DateTime Time, double? Temperature, double? Humidity, double? Rain, double? Hours)> rows = [];

        // The format does not use its field of the year. So each year of the file is taken as a leap year, which has every date.
        int year = 2000;
        foreach (
            (int index, string line) in lines
                .Index()
                .Skip(HeaderLines)
                .Where(line => line.Item.Any(char.IsLetterOrDigit))
        )
        {
            (string[] cells, Place place) = (
                line.Split(',', StringSplitOptions.TrimEntries),
                new(spec.Path, index + 1)
            );
            double? Field(int position) =>
                WeatherCells.IsGap(cells.ElementAtOrDefault(position) ?? "") ? null
                : double.TryParse(cells[position], NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                    ? value
                : throw new InputException(place, $"field {position + 1}", $"'{cells[position]}' is not a number");
            if (
                cells.Length <= Humidity
                || (Field(Month), Field(Day), Field(Hour), Field(Minute) ?? 0)
                    is not
                    (
                        { } month
                            and >= 1
                            and <= 12,
                        { } day
                            and >= 1,
                        { } hour
                            and >= 1
                            and <= 24,
                        var minute
                            and >= 0
                            and <= 60
                    )
                || day > DateTime.DaysInMonth(2000, (int)month)
            )
            {
                throw new InputException(
                    place,
                    "",
                    "a line needs nine fields, with a month, a day, an hour from 1 to 24 and a minute from 0 to 60"
                );
            }

            year += rows is [.., var last] && last.Time.Month > month && year < 2096 ? 4 : 0;

            // Hour 1 ends at one o'clock, so hour 24 belongs to its own day.
            rows.Add(
                (
                    new DateTime(year, (int)month, (int)day).AddHours(hour - 1).AddMinutes(Math.Max(0, minute - 1)),
                    WeatherCells.Temperature(
                        Field(Temperature) is { } value and not NoTemperature ? value : null,
                        place
                    ),
                    WeatherCells.Humidity(Field(Humidity), place),
                    WeatherCells.Rain(Field(Rain), place),
                    Field(RainHours)
                )
            );
        }

        var times = new WeatherYear(spec, [.. rows.Select(row => row.Time)]);
        double?[] rain = [.. rows.Select(row => row.Rain)];
        Rainfall.SpreadPeriods(rain, [.. rows.Select(row => row.Hours)]);
        return new(
            YearlyMean.Of(() => times.Mean("temperature", [.. rows.Select(row => row.Temperature)])),
            YearlyMean.Of(() => times.Mean("relative humidity", [.. rows.Select(row => row.Humidity)])),
            YearlyMean.Of(() => Rainfall.TimeOfWetness(spec, times, rain)),
            $"an EPW file of {rows.Count} lines"
        );
    }
}
