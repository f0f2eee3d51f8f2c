using MathNet.Numerics.Statistics;

namespace ServiceLife.Assessment;

/// <summary>Something that can be measured at a place on the beam.</summary>
/// <param name="Quantity">As in the results.</param>
/// <param name="Unit">Of its readings.</param>
/// <param name="Inputs">What it depends on.</param>
/// <param name="Read">Its value on a section that has been cast, at a node.</param>
internal sealed record Observable(
    string Quantity,
    string Unit,
    IReadOnlyList<Input> Inputs,
    Func<SectionLife, int, double> Read
)
{
    public static Observable Cover(BeamDefinition beam) =>
        new("cover", "mm", [beam.Cover], (section, _) => section.State.Cover);

    /// <summary>At age 0, the strength at 28 days.</summary>
    public static Observable CoreStrength(BeamDefinition beam) =>
        new("core_strength", "MPa", [beam.Concrete.Strength], (section, node) =>
            node == 0 ? section.Concrete.ReferenceStrength : section.Concrete.Strength
        );

    public static Observable CarbonationDepth(Carbonation model) =>
        new(model.DepthName, "mm", [.. model.Inputs], (section, _) => section.State.FrontDepth);

    public static Observable ChlorideContent(ChlorideIngress model, double depth) =>
        new("chloride_content", "%", [.. model.Inputs.Except([model.Critical])], (section, node) =>
            model.Content(section.Life.Inputs, depth, section.State.Corrosion.Spread(node))
        );

    public static Observable SectionLoss(BeamDefinition beam, int layer) =>
        new(
            "section_loss",
            "%",
            [
                .. CorrosionHistory
                    .InputsOf(beam.Exposure)
                    .Cast<Input?>()
                    .Append(beam.Cover)
                    .Append(beam.Layers[layer].Pitting?.Depth)
                    .OfType<Input>(),
            ],
            (section, _) => 100 * section.State.AreaLoss(layer)
        );

    /// <summary>Positive where the outermost steel is still passive.</summary>
    public static Observable PassiveMargin(BeamDefinition beam) =>
        new("no_corrosion", "%", [beam.Cover, .. beam.Exposure.Ingress.Inputs], (section, _) =>
            section.State.Cover - section.State.FrontDepth
        );
}

/// <summary>What was found at a number of places on the beam, far enough apart to be independent.</summary>
/// <param name="Name">As in the results.</param>
/// <param name="Age">In years.</param>
/// <param name="Of">What was measured.</param>
/// <param name="Places">How many.</param>
/// <param name="Readings">One for each place; null when all that is known is that each value was positive.</param>
internal sealed record Inspection(string Name, int Age, Observable Of, int Places, double[]? Readings);

/// <summary>The data beside the model's prediction for one place, before and after it has seen all the data.</summary>
internal sealed record InspectionRow(
    string Name,
    string Quantity,
    string Unit,
    int Age,
    int Places,
    Spread Measured,
    Spread Before,
    Spread After
);

/// <summary>A mean, with an sd that is NaN where there is none.</summary>
internal readonly record struct Spread(double Mean, double Sd)
{
    public static Spread Of(double[] values) => new(values.Mean(), values.StandardDeviation());

    public override string ToString() =>
        double.IsNaN(Sd) ? $"{Mean:G3}" : $"{Mean:G3} ± {(Sd < 99 ? $"{Sd:G2}" : $"{Sd:0}")}";
}
