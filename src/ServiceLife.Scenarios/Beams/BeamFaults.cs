namespace ServiceLife.Scenarios;

/// <summary>Finds what is wrong with a beam whose keys are each sound by themselves.</summary>
internal static class BeamFaults
{
    /// <summary>In mm: drawings round their dimensions.</summary>
    private const double Rounding = 1;

    public static void CheckOutline(Entry section, BeamDefinition definition, InputTable table)
    {
        Outline outline = table.Outline(definition);
        Supports supports = definition.Supports;
        double span = table.Mean(definition.Length) * supports.Share(supports.LongestSpan);
        double slenderness = 1000 * span * (supports.IsCantilever(supports.LongestSpan) ? 2 : 1) / outline.Height;
        if (definition.Shape is PolygonShape && OutlineFaults.Find(outline) is { } fault)
        {
            section.Error($"the outline is not sound: {fault}");
        }
        else if (outline.Height < 30 || slenderness is > 100 or < 2)
        {
            section.Error($"a height of {outline.Height:G4} mm on a span of {span:G4} m is not a beam; check the units");
        }
        else if (slenderness < 3)
        {
            section.Warn("the span is under three times the height, where plane sections do not hold");
        }
    }

    /// <param name="beam">The beam.</param>
    /// <param name="cover">Its cover, if that matters to any result.</param>
    /// <param name="layers">Its layers of steel.</param>
    public static void CheckSteel(Beam beam, Entry? cover, IReadOnlyList<Entry> layers)
    {
        double stirrup = beam.Definition.Stirrups is { } stirrups ? beam.Nominal[stirrups.Diameter] : 0;
        for (int i = 0; i < layers.Count; i++)
        {
            double least = beam.Placements[i].Min(placement => placement.Cover);
            if (!beam.Placements[i].All(placement => placement.Fits))
            {
                layers[i].Error("this steel does not lie inside the concrete; check its position, count and size");
            }
            else if (least < beam.NominalCover - Rounding)
            {
                layers[i].Error(
                    $"its position leaves a cover of {least:0.#} mm, less than beam.cover ({beam.NominalCover:0.#} mm); move it inwards or lower the cover");
            }
            else if (least < beam.NominalCover + stirrup - Rounding)
            {
                layers[i].Warn($"with a cover of {least:0.#} mm it overlaps the stirrups; it stays where it is given, and only the stirrups get beam.cover");
            }
        }

        double nearest = beam.Placements.SelectMany(layer => layer).Min(placement => placement.Cover);
        if (stirrup == 0 && nearest > beam.NominalCover + (5 * Rounding) && double.IsFinite(nearest))
        {
            cover?.Warn($"no steel is this near an exposed face (the nearest has {nearest:0.#} mm); "
                + "depassivation is checked at beam.cover, but each layer corrodes where it is placed, so move the layers if the cover is what you measured");
        }
    }

    public static void CheckTrends(InputTable table, ReadContext context, int horizon)
    {
        foreach (RandomVariable variable in table.Variables.Select(variable => variable.Variable)
            .Where(variable => variable.Trend?.Mean.LeastUpTo(horizon) < 0))
        {
            context.Origins[(ProblemPart.Variable, variable.Name)].Error(
                "its trend takes the mean below zero within the horizon; a trend in % is written like -0.05%/yr");
        }
    }
}
