using static ServiceLife.Scenarios.Key;

namespace ServiceLife.Scenarios;

/// <summary>The keys of the climate, and of what attacks the steel.</summary>
internal static class ExposureKeys
{
    private const string OfClass = "from the class";
    private const string OfMix = "from the concrete";

    private static readonly QuantityKind Share = QuantityKind.Factor(0, 1).Fixed with { Ceiling = 1 };
    private static readonly QuantityKind Content = new QuantityKind(Unit.Special("%", 1), 0, 30).Fixed with
    {
        MostIfFraction = 8,
    };
    private static readonly QuantityKind Years = new QuantityKind(Unit.Year, 0, ProblemRules.MaxHorizon).Fixed;
    private static readonly QuantityKind Rate = new(Unit.MicronPerYear, 0, 5000);

    private static readonly Key OfCarbonation = Block(
        "carbonation",
        "carbonation",
        "The parameters of fib Bulletin 34, for the XC classes.",
        Random(
                "inverse_resistance",
                "inverse carbonation resistance",
                "R_ACC,0⁻¹, from the accelerated test.",
                new(Unit.Special("1e-11 (m2/s)/(kg/m3)", Carbonation.TableUnit), 0, 500)
            )
            .MeasuredBy("carbonation depths")
            .OrBy(OfMix),
        Random("test_factor", "carbonation test factor", "k_t, from the test to natural air.", QuantityKind.Factor(0))
            .MeasuredBy("carbonation depths")
            .Or(DurabilityDefaults.TestFactor),
        Random(
                "test_error",
                "carbonation test error",
                "ε_t, the error of that conversion.",
                new(Unit.Special("(mm2/yr)/(kg/m3)", 1), 0, 5000)
            )
            .MeasuredBy("carbonation depths")
            .Or(DurabilityDefaults.TestError),
        Random(
                "curing_exponent",
                "curing exponent",
                "b_c, for the effect of curing.",
                new QuantityKind(Unit.None, -2, 0).Fixed
            )
            .Or(DurabilityDefaults.CuringExponent),
        Random(
                "rain_exponent",
                "rain exponent",
                "b_w, for the effect of rain.",
                new QuantityKind(Unit.None, 0, 3).Fixed
            )
            .Or(DurabilityDefaults.RainExponent)
    );

    private static readonly Key OfChloride = Block(
        "chloride",
        "chloride",
        "The parameters of fib Bulletin 34, for the XD and XS classes.",
        Word(
                "model",
                "chloride model",
                "Life-365 counts contents in % of the concrete, and has its own defaults.",
                "fib34",
                "life365"
            )
            .Or("fib34", Sources.Fib34),
        Random(
                "migration_coefficient",
                "chloride migration coefficient",
                "D_RCM,0, from the rapid test; in Life-365, D at 28 days.",
                new QuantityKind(Unit.Special("1e-12 m2/s", ChlorideIngress.TableUnit), 0.01, 200)
                {
                    Floor = 0.001,
                }.Fixed
            )
            .MeasuredBy("chloride profiles")
            .OrBy(OfMix),
        Random(
                "ageing_exponent",
                "ageing exponent of chloride diffusion",
                "How fast the concrete tightens with age.",
                new QuantityKind(Unit.None, 0, 1) { Ceiling = 1 }.Fixed
            )
            .MeasuredBy("chloride profiles")
            .OrBy("from the cement and the class"),
        Random(
                "temperature_sensitivity",
                "effect of temperature on diffusion",
                "b_e, in the Arrhenius factor.",
                new QuantityKind(Unit.Special("K", 1), 0, 20_000).Fixed
            )
            .Or(DurabilityDefaults.TemperatureSensitivity),
        Random(
                "convection_zone",
                "depth of the convection zone",
                "Diffusion starts at this depth.",
                new QuantityKind(Unit.Millimetre, 0, 100).Fixed
            )
            .MeasuredBy("chloride profiles")
            .OrBy(OfClass),
        Random("surface_content", "surface chloride", "By mass of binder.", Content)
            .MeasuredBy("chloride profiles")
            .OrBy(OfClass),
        Random(
                "initial_content",
                "initial chloride",
                "By mass of binder, as cast.",
                Content with
                {
                    MostIfFraction = 1,
                }
            )
            .Or(0.1, Sources.Assumed),
        Random(
                "critical_content",
                "critical chloride",
                "By mass of binder. Corrosion starts when the steel has this much.",
                Content with
                {
                    MostIfFraction = 3,
                }
            )
            .Or(DurabilityDefaults.CriticalChloride),
        Random(
                "tendon_critical_content",
                "critical chloride of tendons",
                "By mass of binder, for prestressing steel.",
                Content with
                {
                    MostIfFraction = 3,
                }
            )
            .OrBy("critical_content, if that is given; or else about 0.4 %"),
        Random(
                "first_salt",
                "age at the first salt",
                "When salt first gets to the surface, as when a joint begins to leak.",
                Years
            )
            .OrBy("about 17 years under a joint, unless surface_content is given; or else 0"),
        Random(
                "build_up",
                "build-up of the surface chloride",
                "The time in which the surface content is then reached.",
                Years
            )
            .OrBy("from the class; 0 if surface_content is given")
    );

    private static readonly Key OfCorrosion = Block(
        "corrosion",
        "corrosion",
        "What happens once the steel has lost its protection.",
        Random("rate", "corrosion rate", "The loss of radius at 20 °C, before any slowing.", Rate)
            .MeasuredBy("measuring the loss of steel")
            .OrBy("in salt, from the class; or else by the model"),
        Exact(
                "slowing",
                "slowing of corrosion",
                "n in the factor (1 + τ)^−n on that rate, τ years after corrosion began.",
                new(Unit.None, 0, 0.9)
            )
            .OrBy("0.4; 0 if the rate is given"),
        Exact(
                "spared_share",
                "share of spared steel",
                "In salt, the pieces that need twice the critical chloride, and corrode half as fast.",
                new(Unit.Percent, 0, 95)
            )
            .OrBy("50 %; 0 if the rate is given"),
        Word("model", "corrosion model", "Under carbonation, the table of rates by humidity.", "parrott", "tuutti")
            .Or("parrott", "Parrott's rates by humidity (unchecked)"),
        Random("factor", "corrosion rate factor", "The true rate over that table's.", QuantityKind.Factor(0, 100))
            .MeasuredBy("measuring the loss of steel")
            .OrBy("1, with the scatter of the class"),
        Exact("wet_rate", "least corrosion rate", "The rate that wetting gives, whatever the humidity.", Rate)
            .OrBy(OfClass),
        Word("form", "form of corrosion", "Whether the steel is lost evenly or in pits.", "even", "pitting")
            .OrBy("pitting in salt, or else even"),
        Exact(
                "tendon_weakening",
                "weakening of corroded tendons",
                "k in the factor exp(−k Q) on a tendon that has lost the share Q of its mass.",
                new(Unit.None, 0, 10)
            )
            .Or(DamageRules.Default.TendonWeakening, "fitted to the tests of Li and others (2024)"),
        Random(
                "model_uncertainty",
                "strength of corroded steel",
                "True over computed, on the area of steel that has lost 10 %.",
                QuantityKind.Factor(0.1, 10)
            )
            .Or(ModelDefaults.CorrodedBending)
    );

    private static readonly Key OfWholeBeam = Block(
        "exposure",
        "exposure",
        "The climate, and what attacks the steel.",
        Word(
                "class",
                "exposure class",
                "Of EN 206. The XC classes carbonate, and XD and XS bring chlorides.",
                ExposureClass.All.Keys
            )
            .Required("XC3"),
        Random(
                "relative_humidity",
                "humidity",
                "The yearly mean of the air's relative humidity.",
                new(Unit.Percent, 5, 100) { Ceiling = 100 }
            )
            .MeasuredBy("a record of the humidity")
            .OrBy(OfClass),
        Random("temperature", "temperature", "The yearly mean.", new(Unit.Celsius, -20, 50) { Floor = -60 })
            .OrBy("10 °C with an XD class anywhere, or else 20 °C"),
        Exact(
                "monthly_temperature",
                "temperature of month",
                "Twelve means, in place of the yearly one. Only Life-365 uses more than their mean.",
                new(Unit.Celsius, -50, 50)
            )
            .List(length: 12),
        Random("co2", "CO₂ in the air", "The yearly mean.", new(Unit.PartsPerMillion, 100, 100_000) { Floor = 0 })
            .MeasuredBy("carbonation depths")
            .Or(DurabilityDefaults.Co2),
        Word("co2_path", "CO₂ path", "It sets the mean CO₂ by calendar year, and needs time.built.", Co2Path.All.Keys),
        Block(
            "weather",
            "weather file",
            "An EPW file or a station's table, which sets the defaults of temperature, humidity and time of wetness. The file's name alone will do.",
            [
                TableKeys.File,
                .. TableKeys.Layout($"role ({string.Join(", ", StationColumns.Roles)})"),
                Word(
                        "empty_rain",
                        "meaning of empty cells of rain",
                        "Whether an empty cell means no rain, or no reading.",
                        "dry",
                        "missing"
                    )
                    .OrBy("missing, if they are few and other cells are 0"),
                Word(
                    "daily_rows",
                    "meaning of daily rows",
                    "Says that one row a day holds that day's means, whatever hour it shows.",
                    "means"
                ),
            ]
        ) with
        {
            MayBePlain = true,
        },
        Word("faces", "exposed faces", "The faces that are exposed.", "bottom", "sides", "top").List().OrBy("all"),
        Random(
                "driving_rain",
                "driving rain",
                "p_SR. Rain slows carbonation, but counts only where no soffit is exposed.",
                Share
            )
            .OrBy("none with a soffit, or else from the class"),
        Random("time_of_wetness", "time of wetness", "The share of days with 2.5 mm of rain or more.", Share)
            .Or(0.2, Sources.Assumed),
        OfCarbonation,
        OfChloride,
        OfCorrosion
    );

    private static readonly string[] OfSiteOnly =
    [
        "monthly_temperature",
        "co2",
        "co2_path",
        "weather",
        "time_of_wetness",
    ];

    private static readonly Key Zones = Block(
            "zones",
            "zones",
            "Stretches with another exposure, each with any of the keys above that are not about the site's "
                + "air. They must not overlap.",
            [
                Text("name", "name of the {owner}", "For results, inspections and repairs.").OrBy("its number"),
                StretchKeys.Along.Required("[0 m, 1.5 m]"),
                StretchKeys.BothEnds,
                .. OfWholeBeam.Keys.Where(key => !OfSiteOnly.Contains(key.Name)).Select(InZone),
            ]
        )
        .ListOf("{name} zone", "zone {name}");

    public static Key Exposure { get; } = OfWholeBeam with { Keys = [.. OfWholeBeam.Keys, Zones] };

    /// <summary>A block passes the zone's label on to its own keys.</summary>
    private static Key InZone(Key key) =>
        key with
        {
            Label = key.Type == KeyType.Block ? "{owner}" : $"{key.Label} in the {{owner}}",
            Keys = [.. key.Keys.Select(InZone)],
            RequiredLike = null,
        };
}
