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
        if (!weather.IsGiven)
        {
            return new(null, null, null);
        }

        var source = new TableSource(weather, [.. StationColumns.Roles]);
        (string? emptyRain, string? dailyRows) = weather.IsMap
            ? (weather["empty_rain"].Word(), weather["daily_rows"].Word())
            : (null, null);
        _ = weather.IsMap ? weather["file"].Required("file: station.csv") : null;
        Climate? climate = source.Read(
            () => Climate.Read(source.Spec, emptyRain is null ? null : emptyRain == "dry", dailyRows is not null),
            read => read,
            $"{emptyRain} {dailyRows}"
        );
        if (climate is not null)
        {
            string[] own = Array.FindAll(
                ["temperature", "monthly_temperature", "relative_humidity", "time_of_wetness"],
                key => exposure[key].IsGiven
            );
            source.Report(
                climate.Account
                    + (
                        own.Length > 0
                            ? $"; the scenario's own {string.Join(" and ", own)} {(own.Length == 1 ? "counts" : "count")} in place of the file's"
                            : ""
                    ),
                []
            );
        }

        // What the file gives is kept with the case, so that a worker needs no files.
        DefaultValue? Mean(string key, YearlyMean? mean, bool isUsed)
        {
            (ReadContext context, bool isNeeded) = (weather.Context, isUsed && !exposure[key].IsGiven);
            context.Errors.AddRange(isNeeded ? mean?.Fault?.Errors ?? [] : []);
            if (isNeeded && mean?.Absence is { } cause)
            {
                weather.Say(InputRemarks.NoRainRecord(cause));
            }

            if (mean?.Value is { } value)
            {
                context.Readings[$"{weather.Path}.{key}"] = [value];
            }

            return context.Readings.GetValueOrDefault($"{weather.Path}.{key}") is [var kept]
                ? DefaultValue.Exact(kept, "the weather file's mean")
                : null;
        }

        return new(
            Mean("temperature", climate?.Temperature, isUsed: !exposure["monthly_temperature"].IsGiven),
            Mean("relative_humidity", climate?.Humidity, isUsed: true),
            Mean("time_of_wetness", climate?.TimeOfWetness, usesRain)
        );
    }
}
