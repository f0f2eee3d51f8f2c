namespace ServiceLife.Scenarios;

/// <summary>Reads the numbers and dates of a weather file.</summary>
internal static class WeatherCells
{
    private static readonly string[] Gaps = ["", "NA", "N/A", "#N/A", "NaN", "null", "M", "-", "--"];
    private static readonly double[] GapCodes =
    [
        -9999,
        -999.9,
        -999,
        -99.99,
        -99.9,
        -99,
        99.99,
        999,
        999.9,
        999.99,
        9999,
        9999.9,
    ];

    /// <summary>Null for a word or a code that marks a gap.</summary>
    /// <exception cref="ScenarioException">It is no such number.</exception>
    public static double? Number(string cell, Unit unit, Place place, string column)
    {
        (string digits, _) = QuantityText.Split(cell);
        bool isCode =
            QuantityText.TryParse(digits, Unit.None, false, out double bare, out _) && GapCodes.Contains(bare);
        return isCode || Gaps.Contains(cell, StringComparer.OrdinalIgnoreCase) ? null
            : QuantityText.TryParse(cell, unit, false, out double value, out string cause) ? value
            : throw new ScenarioException(place, column, cause);
    }

    /// <exception cref="ScenarioException">A reading is one that no weather has.</exception>
    public static WeatherReading Possible(WeatherReading reading, Place place)
    {
        // Sensors read a little over saturation in fog, and nothing at all when they fail.
        string? cause = reading switch
        {
            { Temperature: < -90 or > 60 } => $"{reading.Temperature:0.#} degC is not a temperature of the air",
            { Humidity: < 0 or > 110 } => $"{reading.Humidity:0.#} % is not a relative humidity",
            { Rain: < 0 or > 900 } => $"{reading.Rain:0.#} mm is not a depth of rain",
            _ => null,
        };
        return cause is null
            ? reading with
            {
                Humidity = reading.Humidity switch
                {
                    0 => null,
                    > 100 => 100,
                    var humidity => humidity,
                },
            }
            : throw new ScenarioException(place, "", $"{cause}; leave the cell empty if it marks a gap");
    }

    /// <param name="cells">The year, month and day.</param>
    /// <param name="place">Of their row.</param>
    /// <exception cref="ScenarioException">There is no such day.</exception>
    public static DateTime Day(string[] cells, Place place)
    {
        double[] parts = [.. cells.Select(cell => Number(cell, Unit.None, place, "date") ?? 0)];
        return
            parts is [>= 1 and <= 9999, >= 1 and <= 12, >= 1]
            && parts.All(double.IsInteger)
            && parts[2] <= DateTime.DaysInMonth((int)parts[0], (int)parts[1])
            ? new((int)parts[0], (int)parts[1], (int)parts[2])
            : throw new ScenarioException(place, "", $"year, month and day {string.Join(", ", cells)} are not a date");
    }
}
