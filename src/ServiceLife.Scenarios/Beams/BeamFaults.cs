namespace ServiceLife.Scenarios;

/// <summary>
/// Finds what is wrong between the keys of a beam. Each check needs only its own keys to be sound, so other errors do
/// not hide it.
/// </summary>
internal static class BeamFaults
{
    /// <summary>In mm: drawings round their dimensions.</summary>
    private const double Rounding = 1;

    private static readonly string[] PlacingKeys =
    [
        "count",
        "area",
        "diameter",
        "from_bottom",
        "from_top",
        "from_side",
        "rows",
        "row_spacing",
        "profile",
        "harp_at",
        "ducts",
        "duct_diameter",
        "end_from_bottom",
        "end_from_top",
        "support_from_bottom",
        "support_from_top",
    ];

    /// <param name="beam">Its keys.</param>
    /// <param name="definition">As it was read.</param>
    /// <param name="table">Its inputs.</param>
    /// <param name="steel">Has the keys of its layers and its stirrups.</param>
    /// <param name="coverMatters">Whether any result depends on beam.cover.</param>
    public static void CheckGeometry(
        Entry beam,
        BeamDefinition definition,
        InputTable table,
        SteelReader steel,
        bool coverMatters
    )
    {
        if (!beam["section"].IsSound || (definition.Deck is { } deck && !table.AreSound(deck.Thickness)))
        {
            return;
        }

        Outline outline = table.Outline(definition);
        CheckOutline(beam, definition, table, outline);
        if (beam["section"].IsSound)
        {
            CheckSteel(beam, definition, table.Nominal(), steel.Entries, coverMatters);
            CheckStirrups(steel.StirrupEntries, definition, table.Nominal(), outline);
        }
    }

    /// <summary>Strand that must carry traffic, or is partly debonded, may well fail at the bearing first.</summary>
    public static void CheckBearings(Entry beam, BeamDefinition definition)
    {
        SteelLayer[] strands = [.. definition.Layers.Where(layer => layer.Prestress is { PostTensioning: null })];
        bool isAtRisk = strands.Any(layer => definition.Traffic is not null || layer.Debonded.Count > 0);
        if (isAtRisk && definition.Supports.LooseEnds.Any(end => end.IsOnBearing) && !beam["past_bearing"].IsGiven)
        {
            beam["past_bearing"]
                .Error(
                    "the strands' anchorage may govern this girder; say how far they run on beyond the centre of the "
                        + "bearing, with a line such as 'past_bearing: 150 mm' under beam"
                );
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
        if (
            definition.GirderShape is PolygonShape
            && OutlineFaults.Find(table.Outline(definition with { Shape = definition.GirderShape })) is { } fault
        )
        {
            section.Error($"the outline is not sound: {fault}; list each ring's vertices in order around it");
        }
        else if (outline.Height < 30 || slenderness is > 100 or < 2)
        {
            // The height is at fault unless it is that of a beam by itself.
            Entry odd =
                outline.Height is >= 100 and <= 3000 && beam["span"].IsGiven && span is < 1 or > 60 ? beam["span"]
                : section["height"].IsGiven ? section["height"]
                : section;
            odd.Error(
                $"a height of {SectionReader.Length(beam, outline.Height)} on a span of {beam.Context.Units.Convert(new(span, "m"))} is not a beam; "
                    + $"the span must be 2 to 100 times the height, and the height at least {SectionReader.Length(beam, 30)}"
            );
        }
        else if (slenderness < 3)
        {
            section.Passes(
                ModelLimit.DeepBeam,
                "the span is under three times the height, where plane sections do not hold",
                "check it as a deep beam"
            );
        }
    }

    private static void CheckSteel(
        Entry beam,
        BeamDefinition definition,
        BeamInputs nominal,
        List<Entry> entries,
        bool coverMatters
    )
    {
        int[] placed = [.. Enumerable.Range(0, entries.Count).Where(layer => IsPlaced(entries[layer]))];
        var layout = new SteelLayout(
            definition with
            {
                Layers = [.. placed.Select(layer => definition.Layers[layer])],
            },
            nominal
        );
        double cover = beam["cover"].IsSound ? nominal[definition.Cover] : 0;
        double stirrup = definition.StirrupDiameter(nominal);
        double nearest = double.PositiveInfinity;
        foreach ((int index, int layer) in placed.Index())
        {
            SteelPlacement[] placements = [.. layout.Places.Select(place => layout.At(index, place))];
            nearest = Math.Min(nearest, placements.Min(placement => placement.Cover));
            CheckLayer(
                entries[layer],
                definition.Layers[layer],
                nominal,
                placements,
                cover,
                stirrup,
                layout.Outline.Height
            );
            if (beam["cover"].IsSound && entries[layer].IsSound)
            {
                CheckRow(entries[layer], layout, index, definition.Layers[layer]);
            }
        }

        if (coverMatters && nearest > cover + stirrup + (5 * Rounding) && double.IsFinite(nearest))
        {
            beam["cover"].Say(InputRemarks.CoverReachesNoLayer(nearest));
        }
    }

    private static void CheckRow(Entry entry, SteelLayout layout, int index, SteelLayer layer)
    {
        // A row is fullest where one of its layers begins.
        (double needed, double clear) = (layer.Along?.Ends ?? [0])
            .Select(end => layout.Widths(index, end))
            .MaxBy(widths => widths.Needed - widths.Clear);
        if (needed > clear + Rounding)
        {
            Entry count = entry["count"];
            string message =
                $"the steel at this level needs {SectionReader.Length(entry, needed)} side by side, and the cover leaves {SectionReader.Length(entry, clear)}; put some in another row, as with 'rows: 2, row_spacing: 50 mm'";
            entry.Context.Errors.Add(new(count.Place, count.Path, message) { IsCrowding = true });
        }
    }

    private static void CheckStirrups(Entry[] entries, BeamDefinition definition, BeamInputs nominal, Outline outline)
    {
        foreach ((Entry own, Stirrups zone) in entries.Zip(definition.Stirrups).Where(each => each.First.IsSound))
        {
            double widest = outline.Measured.LeastWidth.One / zone.Legs;
            if (nominal[zone.Spacing] < 2 * nominal[zone.Diameter])
            {
                own["spacing"]
                    .Error(
                        $"these leave no room for concrete; this must be at least {SectionReader.Length(own, 2 * nominal[zone.Diameter])}"
                    );
            }
            else if (nominal[zone.Diameter] > widest)
            {
                own[own["legs"].IsGiven ? "legs" : "diameter"]
                    .Error($"these do not fit in the web, which has {SectionReader.Length(own, widest)} for each leg");
            }
        }
    }

    private static void CheckLayer(
        Entry entry,
        SteelLayer layer,
        BeamInputs nominal,
        SteelPlacement[] placements,
        double cover,
        double stirrup,
        double height
    )
    {
        double least = placements.Min(placement => placement.TypedCover);
        double ductWall = (layer.OuterDiameter(nominal) - layer.Diameter(nominal)) / 2;
        string? fault = !placements.All(placement => placement.Fits)
            ? layer.HasDucts
                ? "these ducts do not lie inside the concrete all along"
                : "this steel does not lie inside the concrete"
            : least + ductWall < cover - Rounding
                ? $"its position leaves a cover of {SectionReader.Length(entry, least)}, less than beam.cover ({SectionReader.Length(entry, cover)})"
                : null;
        if (fault is not null)
        {
            RefusePosition(entry, fault, cover + stirrup + (layer.Diameter(nominal) / 2), height);
        }
        else if (least < cover + stirrup - Rounding)
        {
            entry.Say(InputRemarks.LayerInsideCover(least, stirrup > 0));
        }
    }

    /// <summary>Marks the distance that puts the steel too near a face, or else the whole layer.</summary>
    /// <param name="layer">Its keys.</param>
    /// <param name="fault">What was found.</param>
    /// <param name="margin">In mm, from a face to the centre of a piece that has its cover.</param>
    /// <param name="height">Of the section, in mm.</param>
    private static void RefusePosition(Entry layer, string fault, double margin, double height)
    {
        bool IsOutside(string key) =>
            layer.Context.Numbers.TryGetValue($"{layer.Path}.{key}", out double distance)
            && (layer.Node as MapNode)?.Find(key) is not null
            && (distance < margin - Rounding || (key != "from_side" && distance > height - margin + Rounding));
        if (
            Array.Find(PlacingKeys, key => key.Contains("from_", StringComparison.Ordinal) && IsOutside(key)) is { } odd
        )
        {
            string most = odd == "from_side" ? "" : $" and at most {SectionReader.Length(layer, height - margin)}";
            layer[odd]
                .Error($"{fault}; with that cover, this must be at least {SectionReader.Length(layer, margin)}{most}");
        }
        else
        {
            layer.Error(
                $"{fault}; check its position, count and size, as each centre must lie {SectionReader.Length(layer, margin)} inside every face"
            );
        }
    }

    private static bool IsPlaced(Entry layer) =>
        !layer.Context.Errors.Any(error =>
            error.Path == layer.Path || PlacingKeys.Any(key => Entry.IsWithin(error.Path, $"{layer.Path}.{key}"))
        );
}
