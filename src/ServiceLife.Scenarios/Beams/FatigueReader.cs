namespace ServiceLife.Scenarios;

/// <summary>Reads the limits on stress ranges, and on accumulated fatigue damage.</summary>
internal static class FatigueReader
{
    private const string Whole = "the whole load";

    public static LimitStateFactory ConcreteRange(LimitStateSource source)
    {
        Input share = source.Table.Read(
            source.Entry["strength_share"],
            QuantityKind.Factor(0.05, 1),
            DefaultValue.Exact(0.4, Sources.Naaman)
        );
        Input error = source.ModelUncertainty(ModelDefaults.Stress);
        double LimitMoment(SectionLife section, Bending sense)
        {
            BeamInputs inputs = section.Life.Inputs;
            return ServiceLimits.AtConcreteRange(
                section,
                sense,
                section.RestingMoment,
                inputs[share] * section.Concrete.ReferenceStrength,
                1 / inputs[error]
            );
        }

        return ServiceLimitReader.Moment(
            source,
            ServiceLimitReader.Share(source, 1, Whole),
            [share, error],
            LimitMoment,
            isRange: true
        );
    }

    public static LimitStateFactory SteelRange(LimitStateSource source, bool ofTendons)
    {
        double tendonStrength = source.Beam.Layers.Min(layer => layer.Prestress?.CharacteristicStrength) ?? 1860;
        Input limit = source.Table.Read(
            source.Entry["limit"],
            new(Unit.Megapascal, 10, 1000),
            DefaultValue.Exact(ofTendons ? 0.1 * tendonStrength : 137.9, Sources.Naaman)
        );
        Input error = source.ModelUncertainty(ModelDefaults.Stress);
        double LimitMoment(SectionLife section, Bending sense) =>
            ServiceLimits.AtSteelRange(
                section,
                sense,
                ofTendons,
                section.RestingMoment,
                section.Life.Inputs[limit] / section.Life.Inputs[error]
            );
        LimitStateFactory create = ServiceLimitReader.Moment(
            source,
            ServiceLimitReader.Share(source, 1, Whole),
            [limit, error],
            LimitMoment,
            isRange: true
        );
        return source.Has(ofTendons) ? create : ServiceLimitReader.Skip(source, ofTendons ? "tendons" : "bars");
    }

    public static LimitStateFactory Damage(LimitStateSource source)
    {
        (Entry entry, InputTable table) = (source.Entry, source.Table);
        Input cycles = table.Read(entry["cycles"], new(Unit.None, 1, 1e9) { MayBeField = false });
        Input load = table.Read(entry["load"], LoadReader.KindOf(source.Beam.Loads[0]) with { MayBeField = false });
        table.OfUse.Add(load);
        Input strength = table.Read(
            entry["strength_factor"],
            QuantityKind.Factor(0.1, 5),
            DefaultValue.Lognormal(1.185, 0.1, "an assumed scatter, with the S-N curve as its 5 % fractile")
        );
        Input critical = table.Read(
            entry["critical_damage"],
            QuantityKind.Factor(),
            DefaultValue.Lognormal(1, 0.3, "JCSS Probabilistic Model Code, after Wirsching")
        );
        Input error = source.ModelUncertainty(ModelDefaults.Stress);
        return beam => new FatigueDamage(source.Name, beam)
        {
            Cycles = cycles,
            Load = load,
            Strength = strength,
            CriticalDamage = critical,
            Error = error,
        };
    }
}
