namespace ServiceLife.Scenarios;

/// <summary>What an exposure class of EN 206 stands for.</summary>
/// <param name="Humidity">In %.</param>
/// <param name="DrivingRain">p_SR of fib Bulletin 34.</param>
/// <param name="WetRate">DuraCrete's rate times its wet fraction, in µm a year, for a class that liquid water wets.</param>
/// <param name="RateCov">The scatter of DuraCrete's rate.</param>
internal sealed record ExposureClass(double Humidity, double DrivingRain, double WetRate, double RateCov)
{
    public static readonly IReadOnlyDictionary<string, ExposureClass> All = new Dictionary<string, ExposureClass>
    {
        ["XC1"] = new(50, 0, 0, 0.5),
        ["XC2"] = new(90, 0, 4, 0.75),
        ["XC3"] = new(70, 0, 0, 0.5),
        ["XC4"] = new(80, 0.1, 5 * 0.75, 0.6),
    };
}
