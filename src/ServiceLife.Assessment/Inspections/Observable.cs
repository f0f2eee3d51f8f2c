namespace ServiceLife.Assessment;

/// <summary>Something that can be measured at a place on the beam.</summary>
/// <param name="Quantity">As in the results.</param>
/// <param name="Unit">Of its readings.</param>
/// <param name="Inputs">What it depends on.</param>
/// <param name="Read">Its value on a section that has been cast.</param>
internal sealed record Observable(
    string Quantity,
    string Unit,
    IReadOnlyList<Input> Inputs,
    Func<SectionState, Lanes> Read
)
{
    /// <summary>A depth or a layer, which tells it from others of the same quantity.</summary>
    public double Where { get; private init; }

    /// <summary>Where it is measured; null for the exposure at midspan.</summary>
    public string? Zone { get; init; }

    /// <summary>Where it is read, if not at the usual station of its zone.</summary>
    public int? Station { get; init; }

    /// <summary>The inputs whose scatter from place to place its readings measure.</summary>
    public IReadOnlyList<Input> Measures { get; private init; } = Inputs;

    /// <summary>A reading at or below this says only that the value is no higher. All are assumed.</summary>
    public double Resolution { get; init; } = double.NegativeInfinity;

    /// <summary>Whether a higher reading is better.</summary>
    public bool IsResistance { get; private init; }

    /// <summary>The rate, if it needs both an onset and a rate, so that no scale makes it nearly linear.</summary>
    public Input? SecondStage { get; private init; }

    /// <summary>Whether it is of the places at which no damage is recorded.</summary>
    public bool AvoidsRecordedDamage { get; private init; }

    /// <summary>For a loss of steel: what is positive where the loss is above the resolution.</summary>
    public Observable? Detection { get; private init; }

    public static Observable Cover(BeamDefinition beam) =>
        new("cover", "mm", [beam.Cover], section => section.Cover) { Resolution = 1, IsResistance = true };

    /// <summary>At age 0, the strength at 28 days.</summary>
    public static Observable CoreStrength(BeamDefinition beam) =>
        new("core_strength", "MPa", [beam.Concrete.Strength], section =>
            section.Node == 0 ? section.Concrete.At28Days.Strength : section.Concrete.Strength
        )
        {
            Resolution = 1,
            IsResistance = true,
        };

    /// <summary>An indicator cannot show less than about 1 mm.</summary>
    public static Observable CarbonationDepth(Carbonation model) =>
        new(model.DepthName, "mm", [.. model.Inputs], section => Max(0, section.FrontDepth - LostCover(section)))
        {
            Resolution = 1,
        };

    /// <param name="model">The ingress.</param>
    /// <param name="depth">In mm.</param>
    /// <param name="initial">The mix's own content. Within 0.05 % of it, a reading cannot tell how much has come
    /// in.</param>
    public static Observable ChlorideContent(ChlorideIngress model, double depth, double initial) =>
        new("chloride_content", "%", [.. model.Inputs.Except([model.Critical, model.CriticalOfTendons])], section =>
            model.Content(section.Deterioration.Front, section.Node, depth + LostCover(section))
        )
        {
            Where = depth,
            Resolution = initial + 0.05,
        };

    /// <summary>Callipers on a cleaned bar show about 0.1 mm, which is 1 % of the area of a usual one.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="exposure">Where the readings are taken.</param>
    /// <param name="layer">On which steel.</param>
    /// <param name="recorded">
    /// The share that its damages say is lost all along. Readings tell only of more than that.
    /// </param>
    public static Observable SectionLoss(BeamDefinition beam, Exposure exposure, int layer, double recorded = 0)
    {
        double resolution = 1 + (100 * recorded);
        Input[] pits = beam.Layers[layer].Pitting is { } pitting && exposure.Corrosion.Pits ? [pitting.Depth] : [];
        Input[] inputs = [.. CorrosionHistory.InputsOf(exposure), beam.Cover, .. pits];
        return new("section_loss", "%", inputs, section => 100 * section.ReadLoss(layer))
        {
            Where = layer,
            Measures = [exposure.Corrosion.Rate, .. pits],
            Resolution = resolution,
            Detection = new("detection", "", inputs, section =>
                Detectable(section.Corroding(layer), section.Node, Math.Min(0.999, resolution / 100))
            )
            {
                Zone = exposure.Zone,
            },
            Zone = exposure.Zone,
        };
    }

    /// <summary>Positive where the outermost steel is still passive.</summary>
    public static Observable PassiveMargin(BeamDefinition beam, Exposure exposure) =>
        new("no_corrosion", "%", [beam.Cover, .. exposure.IngressInputs], section =>
            section.Deterioration.PassiveMargin(section.Node, withTendons: false)
        )
        {
            Measures = [],
            Zone = exposure.Zone,
        };

    /// <summary>The same, for the places at which a rate was read.</summary>
    public static Observable ActivePlaces(BeamDefinition beam, Exposure exposure) =>
        PassiveMargin(beam, exposure) with
        {
            Quantity = "corroding_places",
        };

    /// <summary>Positive where rust has not yet cracked the cover.</summary>
    public static Observable SoundCover(BeamDefinition beam, Exposure exposure) =>
        new("delamination", "%", [beam.Cover, .. CorrosionHistory.InputsOf(exposure)], section =>
            RustCracks.Visible.MarginAt(section.Deterioration, section.Node)
        )
        {
            Measures = [],
            SecondStage = exposure.Corrosion.Rate,
            AvoidsRecordedDamage = true,
            Zone = exposure.Zone,
        };

    /// <summary>A rating sees the cover of all the zones.</summary>
    public static Observable RatedCover(BeamDefinition beam) =>
        SoundCover(beam, beam.Exposure) with
        {
            Quantity = "condition_rating",
            Unit = "1",
            Inputs = [.. beam.Exposure.All.SelectMany(zone => SoundCover(beam, zone).Inputs).Distinct()],
        };

    /// <summary>
    /// At places where steel corrodes. A reading does not say for how long it has, so that is taken as half the age.
    /// </summary>
    public static Observable CorrosionRate(Exposure exposure)
    {
        Corrosion corrosion = exposure.Corrosion;
        Lanes Read(SectionState section) =>
            1000
            * section.Deterioration.OutermostPace
            * corrosion.RateNow(section.Inputs, section.Inputs[exposure.RelativeHumidity])
            * Math.Pow(1 + (section.Life.Grid.Years[section.Node] / 2), -corrosion.Slowing);
        Input[] humidity = corrosion.Table is null ? [] : [exposure.RelativeHumidity];

        // Below 0.1 µA/cm², steel counts as passive.
        return new("corrosion_rate", "um/yr", [corrosion.Rate, corrosion.Temperature, .. humidity], Read)
        {
            Measures = [corrosion.Rate],
            Resolution = 1.16,
            Zone = exposure.Zone,
        };
    }

    /// <summary>Depths are read from the surface that is left.</summary>
    private static double LostCover(SectionState section) =>
        section.Plan.LostCover(section.Life.Grid.Years[section.Node]);

    /// <summary>
    /// The logarithm of the corrosion since time 0, over what steel needs to begin and then to lose a share of its
    /// area. Unlike the loss, it is not flat before corrosion begins.
    /// </summary>
    private static Lanes Detectable(CorrodingSteel steel, int node, double loss)
    {
        CorrosionHistory history = steel.History;
        Lanes Reached(int at) => Log(Max(1e-12, history.Clock.At(at)) / Max(1e-12, steel.ClockAtReading(loss, at)));
        Lanes most = Reached(node);
        for (int cover = 0; cover < history.Sequence.At(node); cover++)
        {
            most = Max(most, Reached(history.Sequence.Last(cover, node)));
        }

        return most;
    }
}

/// <summary>What was found at a number of places on the beam, far enough apart to be independent.</summary>
/// <param name="Name">As in the results.</param>
/// <param name="Age">In years.</param>
/// <param name="Of">What was measured.</param>
/// <param name="Places">How many.</param>
/// <param name="Readings">One for each place or slice; null when all that is known is that each value was
/// positive.</param>
internal sealed record Inspection(string Name, int Age, Observable Of, int Places, double[]? Readings)
{
    public ChlorideProfile? Profile { get; init; }

    /// <summary>In place of readings, where some values may have been negative.</summary>
    public PlaceCount? Count { get; init; }

    /// <summary>In place of readings: that its places were sought out as ones where steel corrodes.</summary>
    public bool ArePickedAsActive { get; init; }

    /// <summary>In place of readings: a <see cref="ConditionRating"/>.</summary>
    public int? Rating { get; init; }
}
