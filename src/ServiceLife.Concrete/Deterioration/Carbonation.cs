namespace ServiceLife.Concrete;

/// <summary>The carbonation model of fib Bulletin 34.</summary>
internal sealed record Carbonation : Ingress
{
    /// <summary>From the tables' 1e-11 (m²/s)/(kg/m³) to (mm²/yr)/(kg/m³), with a year of 365 days.</summary>
    public const double TableUnit = 315.36;

    private const double ReferenceHumidity = 0.65;
    private const double ReferenceYears = 0.0767;

    public required Input Humidity { get; init; }

    /// <summary>t_c, in days.</summary>
    public required Input Curing { get; init; }

    /// <summary>b_c.</summary>
    public required Input CuringExponent { get; init; }

    /// <summary>R_ACC,0⁻¹, in (mm²/yr)/(kg/m³).</summary>
    public required Input InverseResistance { get; init; }

    /// <summary>k_t.</summary>
    public required Input TestFactor { get; init; }

    /// <summary>ε_t, in (mm²/yr)/(kg/m³).</summary>
    public required Input TestError { get; init; }

    /// <summary>C_s, in kg/m³.</summary>
    public required Input Co2 { get; init; }

    /// <summary>p_SR.</summary>
    public required Input DrivingRain { get; init; }

    /// <summary>ToW.</summary>
    public required Input TimeOfWetness { get; init; }

    /// <summary>b_w.</summary>
    public required Input RainExponent { get; init; }

    public override string DepthName => "carbonation_depth";

    public override IEnumerable<Input> Inputs =>
        [
            Humidity,
            Curing,
            CuringExponent,
            InverseResistance,
            TestFactor,
            TestError,
            Co2,
            DrivingRain,
            TimeOfWetness,
            RainExponent,
        ];

    public override IEnumerable<(Input Input, int Sign)> Drivers =>
        [(InverseResistance, 1), (TestFactor, 1), (RainExponent, 1)];

    /// <summary>k_e: 1 at 65 %, 0 at saturation.</summary>
    /// <param name="relativeHumidity">From 0 to 1.</param>
    public static double HumidityFactor(double relativeHumidity) =>
        Math.Pow((1 - Math.Pow(relativeHumidity, 5)) / (1 - Math.Pow(ReferenceHumidity, 5)), 2.5);

    /// <summary>k_c: 1 at 7 days.</summary>
    public static double CuringFactor(double days, double exponent) => Math.Pow(days / 7, exponent);

    /// <summary>w: 0 for a sheltered face.</summary>
    public static double WeatherExponent(double drivingRain, double timeOfWetness, double exponent) =>
        drivingRain * timeOfWetness > 0 ? Math.Pow(drivingRain * timeOfWetness, exponent) / 2 : 0;

    /// <summary>W(t).</summary>
    public static double WeatherFactor(double years, double exponent) =>
        exponent == 0 ? 1 : Math.Pow(ReferenceYears / years, exponent);

    public override IngressFront CreateFront(BeamInputs inputs) => new Front(this, inputs);

    /// <summary>
    /// Where the climate changes, k_e C_s t becomes the integral of k_e C_s: an extension of the Bulletin.
    /// </summary>
    private sealed class Front(Carbonation model, BeamInputs inputs) : IngressFront
    {
        private readonly bool changes = model.Inputs.Any(inputs.VariesInTime);
        private double humidity = double.NaN;
        private double humidityFactor;
        private double curingFactor;
        private double weatherExponent;
        private double rate;
        private double squaredDepth;
        private double time;

        public override double Clock => time;

        public override void Begin()
        {
            curingFactor = CuringFactor(inputs[model.Curing], inputs[model.CuringExponent]);
            weatherExponent = WeatherExponent(
                inputs[model.DrivingRain],
                inputs[model.TimeOfWetness],
                inputs[model.RainExponent]
            );
            (rate, squaredDepth, time) = (Rate(), 0, 0);
        }

        public override double AdvanceTo(double years)
        {
            double now = changes ? Rate() : rate;
            squaredDepth += (rate + now) / 2 * (years - time);
            (rate, time) = (now, years);
            return years > 0 ? Math.Sqrt(squaredDepth) * WeatherFactor(years, weatherExponent) : 0;
        }

        private double Rate()
        {
            if (inputs[model.Humidity] != humidity)
            {
                humidityFactor = HumidityFactor(humidity = inputs[model.Humidity]);
            }

            return 2
                * humidityFactor
                * curingFactor
                * ((inputs[model.TestFactor] * inputs[model.InverseResistance]) + inputs[model.TestError])
                * inputs[model.Co2];
        }
    }
}
