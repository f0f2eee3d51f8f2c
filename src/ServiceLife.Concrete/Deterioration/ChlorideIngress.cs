using MathNet.Numerics;

namespace ServiceLife.Concrete;

/// <summary>
/// The chloride model of fib Bulletin 34. The front is the depth of the critical content. Contents are in % of the
/// binder.
/// </summary>
internal sealed record ChlorideIngress : Ingress
{
    /// <summary>From the tables' 1e-12 m²/s to mm²/yr, with a year of 365 days.</summary>
    public const double TableUnit = 31.536;

    private const double ReferenceYears = 0.0767;
    private const double ReferenceKelvin = 293;

    /// <summary>The front's depth when the mix itself is above the critical content.</summary>
    private const double Everywhere = 1e5;

    /// <summary>D_RCM,0, in mm²/yr.</summary>
    public required Input Migration { get; init; }

    /// <summary>a.</summary>
    public required Input Ageing { get; init; }

    /// <summary>b_e, in K.</summary>
    public required Input TemperatureSensitivity { get; init; }

    /// <summary>In °C.</summary>
    public required Input Temperature { get; init; }

    /// <summary>C_S,Δx.</summary>
    public required Input Surface { get; init; }

    /// <summary>C₀.</summary>
    public required Input Initial { get; init; }

    /// <summary>C_crit.</summary>
    public required Input Critical { get; init; }

    /// <summary>Δx, in mm.</summary>
    public required Input ConvectionZone { get; init; }

    public override string DepthName => "chloride_depth";

    public override IEnumerable<Input> Inputs =>
        [Migration, Ageing, TemperatureSensitivity, Temperature, Surface, Initial, Critical, ConvectionZone];

    public override IEnumerable<Input> SpreadInputs => [Migration, Ageing, TemperatureSensitivity, Temperature];

    public override IEnumerable<(Input Input, int Sign)> Drivers =>
        [(Ageing, -1), (Migration, 1), (Surface, 1), (Critical, -1)];

    /// <summary>k_e.</summary>
    public static double TemperatureFactor(double sensitivity, double celsius) =>
        Math.Exp(sensitivity * ((1 / ReferenceKelvin) - (1 / (celsius + 273.15))));

    /// <summary>The content at a depth. Within the convection zone it is that of the surface.</summary>
    /// <param name="inputs">At the time of the sample.</param>
    /// <param name="depth">In mm.</param>
    /// <param name="spread">The front's 2 √(D t) then, which knows of coatings and new concrete.</param>
    public double Content(BeamInputs inputs, double depth, double spread)
    {
        double share = spread > 0 ? SpecialFunctions.Erfc(Math.Max(0, depth - inputs[ConvectionZone]) / spread) : 0;
        return double.Lerp(inputs[Initial], inputs[Surface], share);
    }

    public override IngressFront CreateFront(BeamInputs inputs) => new Front(this, inputs);

    /// <summary>Where the temperature changes, k_e is its mean so far: an extension of the Bulletin.</summary>
    private sealed class Front(ChlorideIngress model, BeamInputs inputs) : IngressFront
    {
        private readonly bool changes = inputs.VariesInTime(model.Temperature);
        private double depthInSpreads;
        private double migration;
        private double spread;
        private double offset;
        private double ageing;
        private double factor;
        private double warmedYears;
        private double time;

        public override double Spread => spread;

        public override double Clock => time;

        public override double Origin => offset;

        public override void Begin()
        {
            double rise = inputs[model.Surface] - inputs[model.Initial];
            double ratio = (inputs[model.Critical] - inputs[model.Initial]) / Math.Max(1e-3, rise);

            // A surface content below the critical one puts the front outside the concrete, which still gives a search
            // a gradient.
            depthInSpreads =
                ratio <= 0 ? 0
                : ratio < 1 ? SpecialFunctions.ErfcInv(ratio)
                : -Constants.SqrtPi / 2 * Math.Log(ratio);
            (migration, spread) = (inputs[model.Migration], 0);
            offset =
                ratio <= 0 ? Everywhere
                : ratio < 1 ? inputs[model.ConvectionZone]
                : 0;
            (ageing, factor, warmedYears, time) = (inputs[model.Ageing], Factor(), 0, 0);
        }

        public override double AdvanceTo(double years)
        {
            double now = changes ? Factor() : factor;
            warmedYears += (factor + now) / 2 * (years - time);
            (factor, time) = (now, years);
            spread =
                years > 0
                    ? 2 * Math.Sqrt(migration * warmedYears * inputs.Powers.Of(ReferenceYears / years, ageing))
                    : 0;
            return years > 0 ? DepthAt(spread) : 0;
        }

        public override double DepthAt(double spread) => offset + (depthInSpreads * spread);

        private double Factor() => TemperatureFactor(inputs[model.TemperatureSensitivity], inputs[model.Temperature]);
    }
}
