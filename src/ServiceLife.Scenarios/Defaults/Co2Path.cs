namespace ServiceLife.Scenarios;

/// <summary>
/// Atmospheric CO₂ in ppm by calendar year: the record to 2010, then a shared socioeconomic pathway (the RCMIP tables).
/// </summary>
internal static class Co2Path
{
    public const string Source = "RCMIP tables of the SSP pathways";

    public static readonly double[] Years =
    [
        1950,
        1960,
        1970,
        1980,
        1990,
        2000,
        2010,
        2020,
        2030,
        2040,
        2050,
        2060,
        2070,
        2080,
        2090,
        2100,
        2150,
    ];

    private static readonly double[] Past = [313, 317, 325, 339, 354, 369, 389];

    public static IReadOnlyDictionary<string, double[]> All { get; } =
        new Dictionary<string, double[]>(StringComparer.OrdinalIgnoreCase)
        {
            ["SSP1-2.6"] = [.. Past, 414, 440, 458, 469, 474, 473, 467, 457, 446, 411],
            ["SSP2-4.5"] = [.. Past, 414, 444, 475, 507, 537, 564, 585, 598, 603, 626],
            ["SSP5-8.5"] = [.. Past, 415, 452, 500, 563, 643, 744, 864, 998, 1135, 1737],
        };
}
