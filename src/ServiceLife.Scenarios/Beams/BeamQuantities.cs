namespace ServiceLife.Scenarios;

/// <summary>The amounts of material that a cost formula may price.</summary>
internal static class BeamQuantities
{
    public static readonly string[] Names = ["concrete_volume", "formwork_area", "bar_mass", "tendon_mass"];

    /// <summary>In kg/m³.</summary>
    private const double SteelDensity = 7850;

    /// <summary>In m³, m² and kg, for the nominal beam.</summary>
    public static IEnumerable<(string Name, double Amount)> Of(BeamDefinition beam, InputTable table)
    {
        (BeamInputs nominal, Outline outline) = (table.Nominal(), table.Outline(beam));
        double length = nominal[beam.Length] / 1000;
        double Mass(bool ofTendons) =>
            SteelDensity
            * length
            * beam.Layers.Where(layer => (layer.Prestress is not null) == ofTendons)
                .Sum(layer => layer.Count * layer.PieceArea(nominal))
            / 1e6;
        return Names.Zip([
            length * outline.Area / 1e6,
            length * outline.Perimeter / 1000,
            Mass(ofTendons: false),
            Mass(ofTendons: true),
        ]);
    }
}
