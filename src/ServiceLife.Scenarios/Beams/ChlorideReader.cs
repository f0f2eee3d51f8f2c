namespace ServiceLife.Scenarios;

/// <summary>Reads the chloride model, and the pitting that goes with it.</summary>
internal static class ChlorideReader
{
    /// <summary>A field this short has independent values at its points.</summary>
    private const double Independent = 1e-6;

    private static readonly QuantityKind Content = new QuantityKind(Unit.Special("%", 1), 0, 30).Fixed;

    public static ChlorideIngress Read(
        Entry model,
        InputTable table,
        ExposureClass kind,
        ConcreteReader concrete,
        Input temperature
    )
    {
        if (concrete.IsPrestressed && !model["critical_content"].IsGiven)
        {
            model["critical_content"]
                .Warn("the default is that of ordinary bars; prestressing steel is usually given a lower one");
        }

        var migration = new QuantityKind(Unit.Special("1e-12 m2/s", ChlorideIngress.TableUnit), 0.01, 200)
        {
            Floor = 0.001,
        };
        return new ChlorideIngress
        {
            Migration = table.Read(
                model["migration_coefficient"],
                migration.Fixed,
                DurabilityDefaults.Migration(concrete, model["migration_coefficient"])
            ),
            Ageing = table.Read(
                model["ageing_exponent"],
                new QuantityKind(Unit.None, 0, 1) { Ceiling = 1 }.Fixed,
                DurabilityDefaults.Ageing(concrete.Cement.Binder, kind.IsAirborne)
            ),
            TemperatureSensitivity = table.Read(
                model["temperature_sensitivity"],
                new QuantityKind(Unit.Special("K", 1), 0, 20_000).Fixed,
                DurabilityDefaults.TemperatureSensitivity
            ),
            Temperature = temperature,
            Surface = table.Read(
                model["surface_content"],
                Content,
                kind.SurfaceChloride?.Invoke(concrete.WaterCementRatio ?? 0.5)
            ),
            Initial = table.Read(model["initial_content"], Content, DefaultValue.Exact(0.1, Sources.Assumed)),
            Critical = table.Read(model["critical_content"], Content, DurabilityDefaults.CriticalChloride),
            ConvectionZone = table.Read(
                model["convection_zone"],
                new QuantityKind(Unit.Millimetre, 0, 100).Fixed,
                DurabilityDefaults.ConvectionZone(kind.IsSplashed)
            ),
        };
    }

    /// <summary>The deepest pits of like pieces within one stretch of the beam. Each stretch has its own.</summary>
    /// <param name="entry">The layer or the stirrups.</param>
    /// <param name="table">Takes the variable.</param>
    /// <param name="kind">Of the steel.</param>
    /// <param name="diameter">Of one piece, in mm.</param>
    /// <param name="count">Of pieces.</param>
    /// <param name="length">Of each within a stretch, in mm.</param>
    public static Pitting ReadPitting(
        Entry entry,
        InputTable table,
        SteelKind kind,
        double diameter,
        int count,
        double length
    )
    {
        int pieces = count * (kind == SteelKind.Strand ? 6 : 1);
        (double mode, double inverseScale) = Pitting.Extremes(kind, diameter, length);
        var fallback = new DefaultValue(
            "gumbel",
            mode + (MathNet.Numerics.Constants.EulerMascheroni / inverseScale),
            Math.PI / (Math.Sqrt(6.0 * pieces) * inverseScale),
            $"{(kind == SteelKind.Bar ? "Stewart" : "Darmawan and Stewart (unchecked)")}, for each {length:0} mm"
        );
        Input depth = table.Read(
            entry["pitting"],
            new QuantityKind(kind == SteelKind.Bar ? Unit.None : Unit.Millimetre, 0, 30) { MayBeField = false }.Fixed,
            fallback
        );
        table.Change(depth, variable => variable with { CorrelationLength = Independent });
        return new Pitting(depth, table[depth].IsRandom ? Math.Log(pieces) / inverseScale : 0);
    }
}
