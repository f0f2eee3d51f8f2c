using UnitsNet;

namespace ServiceLife.Tables;

/// <summary>A key's documented unit, and the others that convert to it.</summary>
internal sealed class Unit
{
    private const double DaysPerYear = 365;

    // Built on first use: a formula scenario needs none of the conversion library.
    private readonly Lazy<(string[] Symbols, double Factor)[]> others;

    private Unit(string symbol, string dimension, double toMechanics, Func<(string Symbols, double Factor)[]> others)
    {
        (Symbol, Dimension, ToMechanics) = (symbol, dimension, toMechanics);
        this.others = new(() => [.. others().Select(other => (other.Symbols.Split(' '), other.Factor))]);
    }

    public static Unit None { get; } = new("", "a plain number", 1, () => []);

    public static Unit Fraction { get; } =
        new("", "a fraction or a percentage", 1, () => [("%", 0.01), ("‰", 0.001), ("fraction", 1)]);

    public static Unit Percent { get; } = new("%", "a percentage", 0.01, () => [("fraction", 100)]);

    public static Unit PerYear { get; } =
        new("/yr", "a change per year", 1, () => [("%/yr %/year %/y %/a %", 0.01), ("/year /y /a", 1)]);

    public static Unit Metre { get; } = new("m", "a length", 1000, () => Lengths(1));

    public static Unit Millimetre { get; } = new("mm", "a length", 1, () => Lengths(1000));

    /// <summary>In mm, or as a drawing names a bar.</summary>
    public static Unit BarSize { get; } =
        new("mm", "a diameter, or a bar size such as #8, 25M or Ø20", 1, () => Lengths(1000))
        {
            Respell = DrawingText.BarSize,
        };

    public static Unit Spacing { get; } =
        new("mm", "a length", 1, () => Lengths(1000)) { Respell = DrawingText.Spacing };

    public static Unit Year { get; } = new("yr", "a time", 1, () => Times(1 / DaysPerYear));

    public static Unit Day { get; } = new("d", "a time", 1, () => Times(1));

    public static Unit SquareMillimetre { get; } = new("mm2", "an area", 1, () => Areas(1e6));

    public static Unit Megapascal { get; } =
        new("MPa", "a stress", 1, () =>
            [
                ("N/mm2 MN/m2", 1),
                ("GPa kN/mm2", 1000),
                ("kPa kN/m2", 1e-3),
                ("kN/cm2", 10),
                ("kgf/cm2", Pressure.FromKilogramsForcePerSquareCentimeter(1).Megapascals),
                ("psi", Pressure.FromPoundsForcePerSquareInch(1).Megapascals),
                ("ksi", Pressure.FromKilopoundsForcePerSquareInch(1).Megapascals),
            ]
        );

    public static Unit Kilonewton { get; } =
        new("kN", "a force", 1000, () =>
            [
                ("N", 1e-3),
                ("MN", 1000),
                ("lb lbf lbs", Force.FromPoundsForce(1).Kilonewtons),
                ("kip kips", Force.FromKilopoundsForce(1).Kilonewtons),
            ]
        );

    public static Unit KilonewtonPerMetre { get; } =
        new("kN/m", "a load per length", 1, () =>
            [
                ("N/mm", 1),
                ("N/m", 1e-3),
                ("lb/ft lbf/ft plf", ForcePerLength.FromPoundsForcePerFoot(1).KilonewtonsPerMeter),
                ("kip/ft kips/ft k/ft klf", ForcePerLength.FromKilopoundsForcePerFoot(1).KilonewtonsPerMeter),
            ]
        );

    public static Unit KilonewtonPerCubicMetre { get; } =
        new("kN/m3", "a unit weight", 1e-6, () =>
            [
                ("kg/m3", SpecificWeight.FromKilogramsForcePerCubicMeter(1).KilonewtonsPerCubicMeter),
                ("pcf lb/ft3 lbf/ft3", SpecificWeight.FromPoundsForcePerCubicFoot(1).KilonewtonsPerCubicMeter),
            ]
        );

    public static Unit Celsius { get; } =
        new("degC", "a temperature", 1, () => [("C", 1), ("degF F", 5.0 / 9), ("K", 1)]);

    /// <summary>At 20 °C and 1 atm, 1 ppm of CO₂ is 1.8296e-6 kg/m³.</summary>
    public static Unit PartsPerMillion { get; } =
        new("ppm", "a concentration", 1.8296e-6, () => [("kg/m3", 1 / 1.8296e-6), ("%", 1e4)]);

    public static Unit SquareMetre { get; } = new("m2", "an area", 1e6, () => Areas(1));

    public static Unit LitrePerCubicMetre { get; } =
        new("L/m3", "a dose", 1, () => [("gal/yd3", 3.785411784 / 0.764554858)]);

    public static Unit Millivolt { get; } = new("mV", "a potential", 1, () => [("V", 1000)]);

    /// <summary>By Faraday's law, 1 µA/cm² takes 11.6 µm a year off the radius.</summary>
    public static Unit MicronPerYear { get; } =
        new("um/yr", "a corrosion rate", 1e-3, () =>
            [
                ("um/year um/y um/a", 1),
                ("mm/yr mm/year mm/a", 1000),
                ("uA/cm2", 11.6),
                ("mil/yr mpy", Length.FromMils(1).Micrometers),
            ]
        );

    public string Symbol { get; }

    /// <summary>Turns the trade's own spellings into a number with a unit.</summary>
    public Func<string, string> Respell { get; private init; } = text => text;

    /// <summary>In words, for messages.</summary>
    public string Dimension { get; }

    /// <summary>The factor to the units of the mechanics: N, mm and MPa.</summary>
    public double ToMechanics { get; }

    public IEnumerable<string> Symbols =>
        others
            .Value.Select(other => other.Symbols[0])
            .Prepend(Symbol)
            .Where(symbol => symbol is not ("" or "fraction" or "%ofbinderorconcrete"))
            .Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>A unit that a model's tables define, and that nothing converts to.</summary>
    public static Unit Special(string symbol, double toMechanics) =>
        new(symbol, $"a plain number (in {symbol})", toMechanics, () => symbol == "%" ? [("fraction", 100)] : []);

    /// <summary>A chloride content in % of the binder.</summary>
    /// <param name="binder">In kg/m³; null if it is not known, so that nothing converts.</param>
    /// <param name="concrete">The concrete's density, likewise.</param>
    /// <param name="isOfConcrete">Whether a plain percentage is of the concrete. Values are then in that, and not yet
    /// converted.</param>
    public static Unit Chloride(double? binder, double concrete, bool isOfConcrete)
    {
        double ofBinder = isOfConcrete ? (binder ?? double.NaN) / concrete : 1;
        double ofConcrete = ofBinder * concrete / (binder ?? double.NaN);
        double perKilogram = 100 * ofConcrete / concrete;
        (string, double)[] byMass =
        [
            ("%ofconcrete", ofConcrete),
            ("ppm mg/kg", 1e-4 * ofConcrete),
            ("g/kg ‰", 0.1 * ofConcrete),
            ("kg/m3", perKilogram),
            ("lb/yd3", perKilogram * Density.FromPoundsPerCubicFoot(1 / 27.0).KilogramsPerCubicMeter),
        ];
        return new("%", "a content in % of the binder; one by mass or volume of concrete needs binder_content", 1, () =>
            [
                ("%ofbinder", ofBinder),
                ("%ofbinderorconcrete", 1),
                ("ppmofbinder", 1e-4 * ofBinder),
                ("g/kgofbinder", 0.1 * ofBinder),
                .. binder is null ? [] : byMass,
            ]
        );
    }

    /// <summary>A number written with a symbol, in this unit; null if the symbol is of another dimension.</summary>
    public double? Convert(double value, string symbol, bool isDifference)
    {
        string plain = symbol
            .Replace(" ", "", StringComparison.Ordinal)
            .Replace("^", "", StringComparison.Ordinal)
            .Replace("°", "", StringComparison.Ordinal)
            .Replace('²', '2')
            .Replace('³', '3')
            .Replace('µ', 'u')
            .Replace('μ', 'u')
            .ToLowerInvariant();
        if (plain.Length == 0 || plain.Equals(Symbol, StringComparison.OrdinalIgnoreCase))
        {
            return value;
        }

        double zero =
            this != Celsius || isDifference ? 0
            : plain == "k" ? 273.15
            : plain is "f" or "degf" ? 32
            : 0;

        // Rounding keeps 0.533 % and 0.00533, or 27.7 m and 27700 mm, the same number.
        return others
            .Value.Where(other => other.Symbols.Contains(plain, StringComparer.OrdinalIgnoreCase))
            .Select(other => (double?)Rounded((value - zero) * other.Factor))
            .FirstOrDefault();
    }

    public string Show(double value) => new ShownUnit(Symbol).Show(value);

    private static double Rounded(double value) =>
        double.Parse(
            value.ToString("G14", System.Globalization.CultureInfo.InvariantCulture),
            System.Globalization.CultureInfo.InvariantCulture
        );

    private static (string, double)[] Lengths(double perMetre) =>
        [
            ("m", perMetre),
            ("cm", perMetre / 100),
            ("mm", perMetre / 1000),
            ("ft feet foot ' ′", perMetre * Length.FromFeet(1).Meters),
            ("in in. inch inches \" ″", perMetre * Length.FromInches(1).Meters),
        ];

    private static (string, double)[] Areas(double perSquareMetre) =>
        [
            ("m2", perSquareMetre),
            ("cm2", perSquareMetre / 1e4),
            ("mm2", perSquareMetre / 1e6),
            ("in2", perSquareMetre * Area.FromSquareInches(1).SquareMeters),
            ("ft2", perSquareMetre * Area.FromSquareFeet(1).SquareMeters),
        ];

    private static (string, double)[] Times(double perDay) =>
        [
            ("yr y a yrs year years", perDay * DaysPerYear),
            ("month months", perDay * DaysPerYear / 12),
            ("week weeks", perDay * 7),
            ("d day days", perDay),
            ("h hour hours", perDay / 24),
        ];
}
