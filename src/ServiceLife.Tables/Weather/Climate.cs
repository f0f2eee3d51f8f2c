namespace ServiceLife.Tables;

/// <summary>A yearly mean, or why the file cannot give it. That is an error only to a scenario which needs the mean.</summary>
internal sealed record YearlyMean(double? Value, InputException? Fault = null)
{
    /// <summary>Why there is neither: nothing was recorded.</summary>
    public string? Absence { get; init; }

    public static YearlyMean Of(Func<YearlyMean> judge)
    {
        try
        {
            return judge();
        }
        catch (InputException fault)
        {
            return new(null, fault);
        }
    }
}

/// <summary>The yearly means of a site's weather.</summary>
/// <param name="Temperature">In °C.</param>
/// <param name="Humidity">In %.</param>
/// <param name="TimeOfWetness">The share of wet days.</param>
/// <param name="Account">How the file was read.</param>
internal sealed record Climate(YearlyMean Temperature, YearlyMean Humidity, YearlyMean TimeOfWetness, string Account)
{
    public static bool IsEpw(string path) => Path.GetExtension(path).Equals(".epw", StringComparison.OrdinalIgnoreCase);

    /// <param name="spec">Of an EPW file or a station's table.</param>
    /// <param name="isEmptyRainDry">What an empty cell of rain means; null if the user has not said.</param>
    /// <param name="areDailyMeans">Whether one row a day holds that day's means, whatever its hour.</param>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static Climate Read(TableSpec spec, bool? isEmptyRainDry, bool areDailyMeans) =>
        IsEpw(spec.Path) ? EpwFile.Read(spec) : new StationTable(spec).Read(isEmptyRainDry, areDailyMeans);
}
