using System.Globalization;

namespace ServiceLife.Tables;

/// <summary>Knows the marks for a gap in a weather file, and the readings that no weather has.</summary>
internal static class WeatherCells
{
    private static readonly HashSet<string> Gaps = new(
        ["", "NA", "N/A", "#N/A", "NaN", "null", "M", "-", "--", "*"],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly double[] GapCodes =
    [
        -9999,
        -9900,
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

    /// <summary>The US service marks a suspect value with s.</summary>
    public static bool IsGap(string cell) =>
        Gaps.Contains(cell)
        || cell is [.., (>= '0' and <= '9') or 'T', 's']
        || (
            cell.Contains("99", StringComparison.Ordinal)
            && double.TryParse(
                cell.Replace(',', '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double code
            )
            && GapCodes.Contains(code)
        );

    /// <summary>In °C.</summary>
    public static double? Temperature(double? value, Place place) =>
        value is < -90 or > 60 ? throw Impossible($"{value:0.#} degC is not a temperature of the air", place) : value;

    /// <summary>In %. Sensors read a little over saturation in fog, and nothing at all when they fail.</summary>
    public static double? Humidity(double? value, Place place) =>
        value switch
        {
            < 0 or > 110 => throw Impossible($"{value:0.#} % is not a relative humidity", place),
            0 => null,
            > 100 => 100,
            _ => value,
        };

    /// <summary>In mm.</summary>
    public static double? Rain(double? value, Place place) =>
        value is < 0 or > 900 ? throw Impossible($"{value:0.#} mm is not a depth of rain", place) : value;

    /// <summary>In %, from two temperatures in °C: the Magnus formula with the constants of Alduchov and Eskridge (1996).</summary>
    public static double HumidityAt(double temperature, double dewPoint)
    {
        static double VapourPressure(double celsius) => Math.Exp(17.625 * celsius / (celsius + 243.04));
        return Math.Min(100, 100 * VapourPressure(dewPoint) / VapourPressure(temperature));
    }

    private static InputException Impossible(string cause, Place place) =>
        new(
            place,
            "",
            $"{cause}; check its unit and that it is no running total, and leave the cell empty if it marks a gap"
        );
}
