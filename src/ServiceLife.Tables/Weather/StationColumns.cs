namespace ServiceLife.Tables;

/// <summary>
/// The headers by which a weather table's columns are known: plain English, and those of the German (DWD), Canadian
/// (ECCC) and US (LCD, GSOD, GHCN) services, of TMY3, and of the archives of Iowa Mesonet, Meteostat and Open-Meteo.
/// </summary>
internal static class StationColumns
{
    /// <summary>By role, in order of preference. After a bar stands a unit that the service does not print.</summary>
    private static readonly Dictionary<string, string> Headers = new()
    {
        ["date"] = "date, datetime, date/time, date_time, timestamp, MESS_DATUM, valid, datum",
        ["year"] = "year",
        ["month"] = "month",
        ["day"] = "day",
        ["time"] = "hour, time",
        ["temperature"] =
            "outdoor temperature, outside temperature, temperature, temp, air temperature, air_temperature, mean temperature, mean temp, TMK|degC, TT_TU|degC, TT_10|degC, TT_TER|degC, "
            + "HourlyDryBulbTemperature, TAVG, dry-bulb, dry bulb, tmpf|degF, tmpc|degC, temperature_2m, temperature_2m_mean",
        ["highest"] = "TMAX, max temp, max temperature, maximum temperature",
        ["lowest"] = "TMIN, min temp, min temperature, minimum temperature",
        ["humidity"] =
            "outdoor humidity, outside humidity, relative humidity, relative_humidity, humidity, humid, rh, rel hum, UPM, RF_TU, RF_10, RF_TER, HourlyRelativeHumidity, RHAV, RHum, relh, "
            + "relative_humidity_2m, relative_humidity_2m_mean",
        ["dew_point"] = "dew point, dew_point, dew-point, dew point temp, DEWP",
        ["rain"] =
            "precipitation, precip, total precip, precip. amount, rain, rainfall, RSK|mm, R1|mm, RWS_10|mm, HourlyPrecipitation, PRCP, Lprecip depth, "
            + "p01i|in, p01m|mm, precipitation_sum",
        ["rain_hours"] = "Lprecip quantity",
    };

    public static IEnumerable<string> Roles => Headers.Keys;

    /// <summary>The names by which the header row is found.</summary>
    public static string[] Names(TableSpec spec, params string[] roles) =>
        [.. roles.SelectMany(role => spec.Columns.GetValueOrDefault(role) ?? Usual(role).Select(header => header[0]))];

    /// <summary>Null if the table has no such column.</summary>
    /// <exception cref="InputException">It has two.</exception>
    public static ColumnHeader? Find(Table table, string role) =>
        table.OfRole(role, () =>
            Usual(role)
                .Select(header =>
                    table
                        .Known([header[0]])
                        .Select(column => column.As(role, column.Unit is "" ? header.ElementAtOrDefault(1) : null))
                        .ToArray()
                )
                .FirstOrDefault(found => found.Length > 0)
            ?? []
        ) switch
        {
            [] => null,
            [var only] => only,
            var several => throw table.Spec.Refusal(
                table.Header.Line,
                $"the {role} could be {string.Join(" or ", several.Take(4).Select(column => $"'{column.Text}'"))}; {table.Spec.Add($"columns: {{{role}: {several[0].Position}}}")} to choose one"
            ),
        };

    /// <summary>Reports of airports give the rain so far in the hour.</summary>
    public static bool IsSoFarInTheHour(ColumnHeader rain) =>
        rain.BareName is "HOURLYPRECIPITATION" or "P01I" or "P01M";

    /// <summary>Whether an empty cell is dry, where the service has said so; otherwise null.</summary>
    public static bool? IsEmptyDry(ColumnHeader rain) =>
        rain.BareName switch
        {
            "HOURLYPRECIPITATION" => true,
            "TOTALPRECIP" or "PRECIP.AMOUNT" => false,
            _ => null,
        };

    private static IEnumerable<string[]> Usual(string role) =>
        Headers[role].Split(", ").Select(header => header.Split('|'));
}
