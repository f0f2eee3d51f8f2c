namespace ServiceLife.Scenarios;

/// <summary>The defaults that a weather file gives the climate. Each is null where it gives none.</summary>
internal sealed record WeatherDefaults(DefaultValue? Temperature, DefaultValue? Humidity, DefaultValue? TimeOfWetness);

/// <summary>Reads exposure.weather.</summary>
internal static class WeatherReader
{
    /// <param name="exposure">The scenario's.</param>
    /// <param name="usesRain">Whether its ingress model has a time of wetness.</param>
    public static WeatherDefaults Read(Entry exposure, bool usesRain)
    {
        Entry weather = exposure["weather"];
        if (weather.Text() is not { } name)
        {
            return new(null, null, null);
        }

        double[] means = weather.Context.Files is { } files
            ? FromFile(weather, files, needsRain: usesRain && !exposure["time_of_wetness"].IsGiven)
            : weather.Context.Readings.GetValueOrDefault(weather.Path, []);
        weather.Context.List(weather.Path, name);
        DefaultValue? Mean(int index) =>
            index < means.Length ? DefaultValue.Exact(means[index], "the weather file's mean") : null;
        return new(Mean(0), Mean(1), Mean(2));
    }

    /// <summary>The temperature, the humidity and, if it is known, the time of wetness. None after an error.</summary>
    private static double[] FromFile(Entry weather, DataFiles files, bool needsRain)
    {
        try
        {
            Climate climate = files.Weather(weather);
            climate.Table?.Report(weather);
            foreach (string guess in climate.Guesses)
            {
                weather.Say(TableRemarks.GuessedUnit(guess));
            }

            if (needsRain && climate.WhyNoWetness is { } cause)
            {
                weather.Say(InputRemarks.NoRainRecord(cause));
            }

            double[] means = [climate.Temperature, climate.Humidity];
            return weather.Context.Readings[weather.Path] = climate.TimeOfWetness is { } wetness
                ? [.. means, wetness]
                : means;
        }
        catch (ScenarioException error)
        {
            weather.Context.Errors.AddRange(error.Errors);
            return [];
        }
    }
}
