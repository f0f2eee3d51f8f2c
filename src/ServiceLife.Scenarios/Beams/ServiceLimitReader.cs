namespace ServiceLife.Scenarios;

/// <summary>Reads the limits on deflection, cracking and stress.</summary>
internal static class ServiceLimitReader
{
    private const string Frequent = "psi_1 of EN 1990 for offices and homes (unchecked)";

    private static readonly DefaultValue OfTraffic = DefaultValue.Exact(0.8, "Service III of AASHTO LRFD");

    public static LimitStateFactory Deflection(LimitStateSource source, DeflectionKind kind, bool isAdded)
    {
        Entry entry = source.Entry;
        bool isRatio = !entry["limit"].IsGiven;
        DefaultValue ratio =
            kind == DeflectionKind.Live
                ? (
                    source.Beam.Traffic is null
                        ? DefaultValue.Exact(360, "ACI 318 for floors (unchecked)")
                        : DefaultValue.Exact(800, "AASHTO LRFD, 2.5.2.6.2 (unchecked)")
                )
                : DefaultValue.Exact(isAdded ? 500 : 250, "EN 1992-1-1, 7.4.1 (unchecked)");
        Input limit = isRatio ? source.Table.Read(entry["span_ratio"], ratio) : source.Table.Read(entry["limit"]);
        Input error = source.ModelUncertainty(
            kind == DeflectionKind.Live ? ModelDefaults.LiveDeflection : ModelDefaults.LongTermDeflection
        );
        double? DayOfFinishes(RandomBeam beam)
        {
            double day = Assessment.Deflection.DayOfFinishes(beam.Beam);
            return day <= TimeGrid.DaysPerYear
                ? day
                : throw new InputException(
                    entry.Place,
                    entry.Path,
                    "this counts from the day of the permanent load, which must then be within the first year"
                );
        }

        var factors = new ModelFactors(PredictionError(source), null);
        return beam => new Deflection(source.Name, beam, factors)
        {
            Kind = kind,
            Limit = limit,
            LimitIsRatio = isRatio,
            Error = error,
            AfterDay = isAdded ? DayOfFinishes(beam) : null,
        };
    }

    public static LimitStateFactory CrackWidth(LimitStateSource source)
    {
        bool prestressed = source.Has(tendons: true);
        Input limit = source.Table.Read(
            source.Entry["limit"],
            DefaultValue.Exact(prestressed ? 0.2 : 0.3, "EN 1992-1-1 Table 7.1N")
        );
        Input error = source.ModelUncertainty(ModelDefaults.CrackWidth);
        bool byGergelyLutz = source.Entry["model"].Choice() != "eurocode";
        double share = Share(source, prestressed ? 0.5 : 0.3, prestressed ? Frequent : LoadDefaults.QuasiPermanent);
        return Moment(
            source,
            share,
            [limit, error],
            (section, sense) =>
                ServiceLimits.AtCrackWidth(
                    section,
                    sense,
                    section.Inputs[limit] / section.Inputs[error],
                    byGergelyLutz
                ),
            isChecked: (beam, station, sense) =>
                (beam.IsPrestressed && !(sense == Bending.Hogging && beam.Definition.Deck?.IsStaged == true))
                || beam.IsBent(station, sense)
        );
    }

    public static LimitStateFactory Decompression(LimitStateSource source)
    {
        Input error = source.ModelUncertainty(ModelDefaults.Stress);

        // A later deck has no prestress to lose, but once it has cracked the girder's top is no longer held.
        static Lanes Opening(SectionState section, Bending sense) =>
            section.MomentAtTension(sense, 0, ofDeck: section.TopConcrete.TensileStrength);

        // The error is on what the loads must supply, which a secondary moment does not change.
        Lanes LimitMoment(SectionState section, Bending sense) =>
            section.SecondaryMoment + ((Opening(section, sense) - section.SecondaryMoment) / section.Inputs[error]);

        static bool HasPrestress(Beam beam, int station, Bending _) =>
            (beam.Mesh.IsSupport(station) && !beam.Mesh.Supports.IsJointed)
            || beam.Mesh.Supports.FromLooseEnd(beam.Mesh.Fractions[station]) > beam.EndZone - BeamMesh.Same;

        LimitStateFactory create = Moment(
            source,
            Share(source, 0.5, Frequent),
            [error],
            LimitMoment,
            isChecked: HasPrestress
        );
        return source.Has(tendons: true) ? create : Skip(source, "tendons");
    }

    public static LimitStateFactory Stress(LimitStateSource source, bool isCompression)
    {
        DerivedProperty limit = StressLimit(source, isCompression);
        Input error = source.ModelUncertainty(ModelDefaults.Stress);

        return Moment(source, Share(source, 1, "the whole load"), [limit.Input, error], (section, sense) =>
        {
            InputsAt inputs = section.Inputs;
            Lanes Allowed(Lanes face) =>
                limit.Of(inputs, isCompression ? section.StrengthAt(face) : section.TensileStrengthAt(face))
                / inputs[error];

            return isCompression
                ? ServiceLimits.AtAnyCompressedFace(section, sense, face =>
                    ServiceLimits.AtCompression(section, sense, face, Allowed(face))
                )
                : section.MomentAtTension(sense, Allowed(section.TensionFace(sense)), ofDeck: Allowed(0));
        });
    }

    public static LimitStateFactory AtTransfer(LimitStateSource source, bool isCompression)
    {
        (DerivedProperty limit, Input error) = (
            StressLimit(source, isCompression),
            source.ModelUncertainty(ModelDefaults.Stress)
        );
        return beam => new TransferStress(source.Name, beam)
        {
            IsCompression = isCompression,
            Limit = limit,
            Error = error,
        };
    }

    public static LimitStateFactory Moment(
        LimitStateSource source,
        double share,
        Input?[] reads,
        Func<SectionState, Bending, Lanes> limitMoment,
        bool isRange = false,
        Func<Beam, int, Bending, bool>? isChecked = null
    )
    {
        var factors = new ModelFactors(PredictionError(source), source.LoadFactor);
        return beam => new ServiceMoment(source.Name, beam, factors)
        {
            LimitMoment = limitMoment,
            Reads = reads,
            VariableShare = share,
            IsRange = isRange,
            IsChecked = isChecked,
        };
    }

    public static double Share(LimitStateSource source, double fallback, string why) =>
        source
            .Entry["load_share"]
            .Setting(fallback < 1 && source.Beam.Traffic is not null ? OfTraffic : DefaultValue.Exact(fallback, why));

    /// <summary>A sweep may take the steel away, so this is a warning and not an error.</summary>
    public static LimitStateFactory Skip(LimitStateSource source, string steel)
    {
        source.Entry.Say(InputRemarks.LimitStateLeftOut(steel));
        return _ => null;
    }

    /// <summary>
    /// Naaman and Siriaksorn's ε: an error on the resistance as a moment, where the model uncertainty is one on the
    /// response.
    /// </summary>
    private static Input? PredictionError(LimitStateSource source) =>
        source.Entry["prediction_error"].IsGiven
            ? source.Table.Add(
                new RandomVariable(
                    source.Entry["prediction_error"].Path,
                    Distribution.Normal(1, source.Entry["prediction_error"].Setting())
                ),
                QuantityKind.Factor()
            )
            : null;

    private static DerivedProperty StressLimit(LimitStateSource source, bool isCompression) =>
        source.Entry["limit"].IsGiven
            ? new(source.Table.Read(source.Entry["limit"]), false)
            : new(
                source.Table.Read(
                    source.Entry["strength_share"],
                    isCompression
                        ? DefaultValue.Exact(0.6, "EN 1992-1-1, 5.10.2.2 and 7.2 (unchecked)")
                        : DefaultValue.Exact(1, "cracking")
                ),
                true
            );
}
