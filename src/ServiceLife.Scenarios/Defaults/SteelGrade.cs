using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLife.Scenarios;

/// <summary>The probabilistic model that a steel grade stands for.</summary>
internal sealed partial record SteelGrade(
    string Name,
    SteelKind Kind,
    double Characteristic,
    DefaultValue Strength,
    DefaultValue StrengthRatio,
    DefaultValue Modulus,
    DefaultValue UltimateStrain
)
{
    private const string AnnexC = "EN 1992-1-1 Annex C, the least for the ductility class";

    /// <summary>Null if the text names no grade.</summary>
    public static SteelGrade? Parse(string text)
    {
        string name = OtherSpellings()
            .Replace(text.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant(), "GRADE${strength}");
        Match match = Designation().Match(name);
        double strength = match.Success
            ? double.Parse(match.Groups["strength"].Value, CultureInfo.InvariantCulture)
            : 0;
        double ksi = UnitsNet.Pressure.FromKilopoundsForcePerSquareInch(strength).Megapascals;
        return (match.Groups["family"].Value, strength, match.Groups["suffix"].Value) switch
        {
            ("B", >= 200 and <= 700, "A") => Bar(name, strength, 1.05, 0.025, AnnexC),
            ("B", >= 200 and <= 700, "B") => Bar(name, strength, 1.08, 0.05, AnnexC),
            ("B", >= 200 and <= 700, "C") => Bar(name, strength, 1.15, 0.075, AnnexC),
            ("GRADE", 40 or 60 or 75 or 80, "") => Bar(
                $"Grade{strength}",
                ksi,
                1.15,
                0.075,
                "taken as ductility class C of EN 1992-1-1"
            ),
            ("Y", >= 1400 and <= 2200, "S7") => Tendon(name, SteelKind.Strand, strength),
            ("Y", >= 1400 and <= 2200, "C") => Tendon(name, SteelKind.Wire, strength),
            ("GRADE", 250 or 270, "") => Tendon($"Grade{strength}", SteelKind.Strand, ksi),
            _ => null,
        };
    }

    public static SteelGrade Usual(bool isTendon) =>
        isTendon ? Tendon("Y1860S7", SteelKind.Strand, 1860) : Bar("B500B", 500, 1.08, 0.05, AnnexC);

    public static DefaultValue Relaxation(int relaxationClass) =>
        DefaultValue.Lognormal(
            relaxationClass switch
            {
                1 => 8,
                2 => 2.5,
                _ => 4,
            },
            0.3,
            $"EN 1992-1-1, 3.3.2 (unchecked); scatter: {Sources.Jcss}"
        );

    private static SteelGrade Bar(
        string name,
        double yield,
        double ratio,
        double ultimateStrain,
        string ductilitySource
    ) =>
        new(
            name,
            SteelKind.Bar,
            yield,
            new DefaultValue("normal", yield + 60, 30, Sources.Jcss) { KeepsSd = true, Nominal = yield },
            DefaultValue.Exact(ratio, ductilitySource),
            DefaultValue.Exact(200_000, "EN 1992-1-1, 3.2.7 (checked at second hand)"),
            DefaultValue.Exact(ultimateStrain, ductilitySource)
        );

    private static SteelGrade Tendon(string name, SteelKind kind, double strength)
    {
        double modulus = kind == SteelKind.Strand ? 195_000 : 200_000;
        return new(
            name,
            kind,
            strength,
            new DefaultValue("normal", 1.04 * strength, 0.025 * 1.04 * strength, Sources.Jcss) { Nominal = strength },
            DefaultValue.Exact(kind == SteelKind.Strand ? 0.85 : 0.86, Sources.Jcss),
            new DefaultValue("normal", modulus, 0.02 * modulus, Sources.Jcss),
            new DefaultValue("normal", 0.05, 0.0035, Sources.Jcss)
        );
    }

    [GeneratedRegex("^(?<family>B|Y|GRADE)(?<strength>[0-9]{2,4})(?<suffix>A|B|C|S7)?$")]
    private static partial Regex Designation();

    /// <summary>Such as Gr. 60, ASTM A615 Grade 60 and A416 Gr 270.</summary>
    [GeneratedRegex(@"^((ASTM)?A-?(615|706|416),?)?GR(ADE|\.)?(?<strength>[0-9]{2,3})$")]
    private static partial Regex OtherSpellings();
}
