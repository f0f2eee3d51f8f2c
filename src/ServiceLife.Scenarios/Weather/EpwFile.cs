namespace ServiceLife.Scenarios;

/// <summary>An EnergyPlus weather file: eight lines of header, and then one for each hour, with no quotes.</summary>
internal static class EpwFile
{
    private const int HeaderLines = 8;

    // Positions on a line, counted from 0.
    private const int Hour = 3;
    private const int Minute = 4;
    private const int Temperature = 6;
    private const int Humidity = 8;
    private const int Rain = 33;

    /// <summary>The format's mark for a missing temperature.</summary>
    private const double NoTemperature = 99.9;

    /// <exception cref="ScenarioException">The file cannot be read.</exception>
    public static WeatherRecord Read(string path)
    {
        string[] lines = TextFile.Read(path, Limits.TableBytes).Text.ReplaceLineEndings("\n").Split('\n');
        if (
            lines.Length < HeaderLines
            || !lines[HeaderLines - 1].StartsWith("DATA PERIODS", StringComparison.OrdinalIgnoreCase)
        )
        {
            throw new ScenarioException(
                new(path, HeaderLines),
                "",
                "this is not an EPW file, whose eighth line starts with DATA PERIODS"
            );
        }

        IEnumerable<WeatherReading> readings =
            from line in lines.Index().Skip(HeaderLines)
            where line.Item.Any(char.IsLetterOrDigit)
            select Reading(line.Item.Split(',', StringSplitOptions.TrimEntries), new(path, line.Index + 1));
        return new(path, [.. readings], []);
    }

    private static WeatherReading Reading(string[] cells, Place place)
    {
        if (cells.Length <= Humidity)
        {
            throw new ScenarioException(place, "", $"this line has {cells.Length} fields; the humidity is the ninth");
        }

        double? Field(int position) =>
            WeatherCells.Number(cells.ElementAtOrDefault(position) ?? "", Unit.None, place, $"field {position + 1}");

        // Hour 1 ends at one o'clock, so hour 24 belongs to its own day.
        if ((Field(Hour), Field(Minute) ?? 0) is not ({ } hour and >= 1 and <= 24, var minute and >= 0 and <= 60))
        {
            throw new ScenarioException(place, "", "the hour must be from 1 to 24, and the minute from 0 to 60");
        }

        DateTime time = WeatherCells.Day(cells[..Hour], place).AddHours(hour - 1).AddSeconds(minute);
        double? temperature = Field(Temperature) is { } value and not NoTemperature ? value : null;
        return WeatherCells.Possible(new(time, temperature, Field(Humidity), Field(Rain)), place);
    }
}
