using UnitsNet;

namespace ServiceLife.Tables;

/// <summary>The unit in which a quantity is shown, and how it follows from the documented one.</summary>
internal readonly record struct ShownUnit(string Symbol, double Factor = 1, double Offset = 0)
{
    public double Of(double value) => (Factor * value) + Offset;

    /// <summary>Of a scatter, to which a temperature scale's offset does not apply.</summary>
    public double OfDifference(double value) => Factor * value;

    public string Show(double value, bool isDifference = false) =>
        FormattableString.Invariant(
            $"{(isDifference ? OfDifference(value) : Of(value)):G6}{Symbol switch { "" => "", ['1', 'e', ..] => " x ", _ => " " }}{Symbol}"
        );
}

/// <summary>
/// The units of what is printed and written. They never bear on how a scenario is read, or on what is computed.
/// </summary>
internal sealed class UnitSystem
{
    private readonly Lazy<Dictionary<string, ShownUnit>> bySiSymbol;

    private UnitSystem(string name, Func<Dictionary<string, ShownUnit>> units) =>
        (Name, bySiSymbol) = (name, new(units));

    public static UnitSystem Si { get; } = new("si", () => []);

    public static UnitSystem Us { get; } = new("us", () => new()
            {
                ["m"] = new("ft", Length.FromMeters(1).Feet),
                ["mm"] = new("in", Length.FromMillimeters(1).Inches),
                ["m2"] = new("ft2", Math.Pow(Length.FromMeters(1).Feet, 2)),
                ["mm2"] = new("in2", Math.Pow(Length.FromMillimeters(1).Inches, 2)),
                ["mm4"] = new("in4", Math.Pow(Length.FromMillimeters(1).Inches, 4)),
                ["mm/mm"] = new("in/in"),
                ["MPa"] = new("ksi", Pressure.FromMegapascals(1).KilopoundsForcePerSquareInch),
                ["kN"] = new("kip", Force.FromKilonewtons(1).KilopoundsForce),
                ["kN/m"] = new("kip/ft", ForcePerLength.FromKilonewtonsPerMeter(1).KilopoundsForcePerFoot),
                ["t"] = new("ton", Mass.FromTonnes(1).ShortTons),
                ["kNm"] = new("kip-ft", Torque.FromKilonewtonMeters(1).KilopoundForceFeet),
                ["kN/m3"] = new("pcf", SpecificWeight.FromKilonewtonsPerCubicMeter(1).PoundsForcePerCubicFoot),
                ["degC"] = new("degF", 1.8, 32),
                ["um/yr"] = new("mil/yr", Length.FromMicrometers(1).Mils),
            });

    /// <summary>As on the command line.</summary>
    public string Name { get; }

    public ShownUnit this[string siSymbol] => bySiSymbol.Value.GetValueOrDefault(siSymbol, new(siSymbol));

    public ShownUnit this[Unit unit] => this[unit.Symbol];

    public Amount Convert(Amount amount) => new(this[amount.Unit].Of(amount.Value), this[amount.Unit].Symbol);

    public bool Changes(Unit unit) => this[unit].Symbol != unit.Symbol;
}
