namespace ServiceLife.Scenarios;

/// <summary>
/// Finds what is wrong between the keys of a beam. Each check needs only its own keys to be sound, so other errors do
/// not hide it.
/// </summary>
internal static class BeamFaults
{
    /// <summary>In mm: drawings round their dimensions.</summary>
    private const double Rounding = 1;

    private const int PlacesPerSpan = 20;

    private static readonly string[] PlacingKeys =
    [
        "count",
        "area",
        "diameter",
        "from_bottom",
        "from_top",
        "from_side",
        "profile",
        "harp_at",
        "ducts",
        "end_from_bottom",
        "end_from_top",
        "support_from_bottom",
        "support_from_top",
    ];

    /// <param name="beam">Its keys.</param>
    /// <param name="definition">As it was read.</param>
    /// <param name="table">Its inputs.</param>
    /// <param name="layers">The keys of its layers of steel.</param>
    /// <param name="coverMatters">Whether any result depends on beam.cover.</param>
    public static void CheckGeometry(
        Entry beam,
        BeamDefinition definition,
        InputTable table,
        IReadOnlyList<Entry> layers,
        bool coverMatters
    )
    {
        if (!beam["section"].IsSound)
        {
            return;
        }

        Outline outline = table.Outline(definition);
        CheckOutline(beam, definition, table, outline);
        if (beam["section"].IsSound)
        {
            CheckSteel(beam, definition, table.Nominal(), outline, layers, coverMatters);
        }
    }

    public static void CheckTrends(InputTable table, ReadContext context, int horizon)
    {
        foreach (
            RandomVariable variable in table
                .Variables.Select(variable => variable.Variable)
                .Where(variable => variable.Trend?.Mean.LeastUpTo(horizon) < 0)
        )
        {
            context
                .Origins[(ProblemPart.Variable, variable.Name)]
                .Error(
                    "its trend takes the mean below zero within the horizon; a trend in % is written like -0.05%/yr"
                );
        }
    }

    private static void CheckOutline(Entry beam, BeamDefinition definition, InputTable table, Outline outline)
    {
        (Entry section, Supports supports) = (beam["section"], definition.Supports);
        double span = table.Mean(definition.Length) * supports.Share(supports.LongestSpan);
        double slenderness =
            beam["span"].IsSound && beam["spans"].IsSound && beam["ends"].IsSound
                ? 1000 * span * (supports.IsCantilever(supports.LongestSpan) ? 2 : 1) / outline.Height
                : double.NaN;
        if (definition.Shape is PolygonShape && OutlineFaults.Find(outline) is { } fault)
        {
            section.Error($"the outline is not sound: {fault}; list each ring's vertices in order around it");
        }
        else if (outline.Height < 30 || slenderness is > 100 or < 2)
        {
            section.Error(
                $"a height of {outline.Height:G4} mm on a span of {span:G4} m is not a beam; check the units"
            );
        }
        else if (slenderness < 3)
        {
            section.Warn("the span is under three times the height, where plane sections do not hold");
        }
    }

    private static void CheckSteel(
        Entry beam,
        BeamDefinition definition,
        BeamInputs nominal,
        Outline outline,
        IReadOnlyList<Entry> layers,
        bool coverMatters
    )
    {
        double cover = beam["cover"].IsSound ? nominal[definition.Cover] : 0;
        double stirrup = definition.Stirrups is { } stirrups ? nominal[stirrups.Diameter] : 0;
        double nearest = double.PositiveInfinity;
        foreach ((SteelLayer layer, Entry entry) in definition.Layers.Zip(layers).Where(pair => IsPlaced(pair.Second)))
        {
            SteelPlacement[] placements = SteelPlacement.Along(
                layer,
                definition,
                nominal,
                outline,
                Places(layer, definition.Supports)
            );
            double least = placements.Min(placement => placement.Cover);
            nearest = Math.Min(nearest, least);
            if (!placements.All(placement => placement.Fits))
            {
                entry.Error("this steel does not lie inside the concrete; check its position, count and size");
            }
            else if (least < cover - Rounding)
            {
                entry.Error(
                    $"its position leaves a cover of {least:0.#} mm, less than beam.cover ({cover:0.#} mm); move "
                        + $"it inwards or lower the cover"
                );
            }
            else if (least < cover + stirrup - Rounding)
            {
                entry.Warn(
                    $"with a cover of {least:0.#} mm it overlaps the stirrups; it stays where it is given, and "
                        + $"only the stirrups get beam.cover"
                );
            }
        }

        if (coverMatters && stirrup == 0 && nearest > cover + (5 * Rounding) && double.IsFinite(nearest))
        {
            beam["cover"]
                .Warn(
                    $"no steel is this near an exposed face (the nearest has {nearest:0.#} mm); "
                        + "depassivation is checked at beam.cover, but each layer corrodes where it is placed, "
                        + "so move the layers if the cover is what you measured"
                );
        }
    }

    private static bool IsPlaced(Entry layer) =>
        !layer.Context.Errors.Any(error =>
            error.Path == layer.Path || PlacingKeys.Any(key => Entry.IsWithin(error.Path, $"{layer.Path}.{key}"))
        );

    private static IEnumerable<SpanPlace> Places(SteelLayer layer, Supports supports) =>
        (
            layer.Profile is { } profile
                ? new BeamMesh(PlacesPerSpan, profile.HoldDowns(supports), supports).Fractions
                : [0]
        ).Select(supports.Locate);
}
