namespace ServiceLife.Scenarios;

/// <summary>
/// Reads bars, tendons and stirrups. Layers of one grade share its random properties, as steel from one batch does.
/// </summary>
internal sealed class SteelReader
{
    private static readonly QuantityKind Distance = new(Unit.Millimetre, 3, 30_000) { Floor = 0 };
    private static readonly QuantityKind Diameter = new(Unit.Millimetre, 2, 200);
    private static readonly QuantityKind Area = new(Unit.SquareMillimetre, 3, 30_000);
    private static readonly QuantityKind Strength = new(Unit.Megapascal, 150, 2600);

    private readonly InputTable table;
    private readonly Entry grades;
    private readonly double length;
    private readonly Supports supports;

    public SteelReader(Entry beam, InputTable table, double length, Supports supports)
    {
        (this.table, grades, this.length, this.supports) = (table, beam["steels"], length, supports);
        foreach ((string key, bool isTendon) in new[] { ("bars", false), ("tendons", true) })
        {
            HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
            foreach (Entry entry in beam[key].Items(Section.MaxLayers / 2))
            {
                string name = entry["name"].Text() ?? entry.Path.Split('.')[^1];
                if (!names.Add(name) || name.Contains('.', StringComparison.Ordinal))
                {
                    entry.Error("each layer needs a name of its own, without dots");
                }

                if (ReadLayer(entry, name, isTendon) is { Count: > 0 } layer)
                {
                    Layers.Add(layer);
                    Entries.Add(entry);
                }
            }
        }

        if (Layers.Count == 0 && beam["bars"].IsSound && beam["tendons"].IsSound)
        {
            beam.Error("a beam needs bars or tendons; plain concrete is not modelled");
        }

        Stirrups = beam["stirrups"].IsGiven ? ReadStirrups(beam["stirrups"]) : null;
    }

    public List<SteelLayer> Layers { get; } = [];

    /// <summary>Where each of <see cref="Layers"/> was given.</summary>
    public List<Entry> Entries { get; } = [];

    public Stirrups? Stirrups { get; }

    private SteelLayer ReadLayer(Entry entry, string name, bool isTendon)
    {
        SteelGrade grade = ReadGrade(entry["grade"], isTendon);
        bool byArea = entry["area"].IsGiven;
        if (byArea == entry["diameter"].IsGiven)
        {
            entry.Error("give either the diameter or the area of one piece; a bar number such as #8 is not understood");
        }

        var steel = new Steel(
            Property(entry, grade, isTendon ? "tensile_strength" : "yield_strength", Strength, grade.Strength),
            Property(
                entry,
                grade,
                isTendon ? "proof_ratio" : "tensile_ratio",
                isTendon
                    ? QuantityKind.Factor(0.5, 1) with
                    {
                        Ceiling = 1,
                    }
                    : QuantityKind.Factor(1, 2) with
                    {
                        Floor = 1,
                    },
                grade.StrengthRatio
            ),
            Property(entry, grade, "modulus", new(Unit.Megapascal, 100_000, 250_000), grade.Modulus),
            Property(entry, grade, "ultimate_strain", new(Unit.Fraction, 0.003, 0.3), grade.UltimateStrain)
        );
        return new SteelLayer
        {
            Name = name,
            Kind = grade.Kind,
            Count = entry["count"].Required("4").Whole(Unit.None, 0, 1000, 1),
            Size =
                byArea || !entry["diameter"].IsGiven
                    ? table.Read(entry["area"], Area, byArea ? null : DefaultValue.Exact(100, ""))
                    : table.Read(entry["diameter"], Diameter),
            SizeIsArea = byArea,
            Steel = steel,
            Level = ReadLevel(entry, ""),
            FromSide = entry["from_side"].IsGiven
                ? entry["from_side"].Setting(Unit.Millimetre, 3, 15_000, 50, "")
                : null,
            DrawnCover = DrawnCoverReader.Typed(entry),
            Profile = isTendon ? ReadProfile(entry) : null,
            Prestress = isTendon ? ReadPrestress(entry, grade, steel) : null,
        };
    }

    /// <summary>After an error it returns a stand-in, so that the other keys are still checked.</summary>
    private static SteelGrade ReadGrade(Entry entry, bool isTendon)
    {
        SteelGrade usual = SteelGrade.Usual(isTendon);
        string examples = isTendon ? "Y1860S7 (strand), Y1770C (wire), Grade 270" : "B500B, B450C, Grade 60";
        if (entry.Required(usual.Name).Text() is not { } text)
        {
            return usual;
        }

        if (SteelGrade.Parse(text) is not { } grade || (grade.Kind != SteelKind.Bar) != isTendon)
        {
            entry.Error(
                $"'{text}' is not a grade of {(isTendon ? "prestressing" : "reinforcing")} steel; write it "
                    + $"like {examples}"
            );
            return usual;
        }

        entry.Context.List(entry.Path, grade.Name);
        return grade;
    }

    /// <summary>The layer's own value if it has one, or else the one that its grade shares under beam.steels.</summary>
    private Input Property(Entry layer, SteelGrade grade, string key, QuantityKind kind, DefaultValue fallback)
    {
        Entry shared = grades[grade.Name][key];
        return table.Read(layer[key].IsGiven ? layer[key] : shared, kind, fallback);
    }

    private Level ReadLevel(Entry entry, string prefix)
    {
        (Entry bottom, Entry top) = (entry[$"{prefix}from_bottom"], entry[$"{prefix}from_top"]);
        if (bottom.IsGiven == top.IsGiven)
        {
            entry.Error($"give either {prefix}from_bottom or {prefix}from_top, to the centre of the steel");
        }

        return new Level(
            table.Read(
                top.IsGiven ? top : bottom,
                Distance,
                top.IsGiven || bottom.IsGiven ? null : DefaultValue.Exact(50, "")
            ),
            top.IsGiven
        );
    }

    private TendonProfile? ReadProfile(Entry entry)
    {
        string profile = entry["profile"].Choice(["straight", "harped", "parabolic"], "straight", "no deviation");
        bool isUnderstood = entry.Context.Errors.All(error => error.Path != entry["profile"].Path);
        if (profile == "straight")
        {
            foreach (
                Entry unused in new[] { entry["end_from_bottom"], entry["end_from_top"], entry["harp_at"] }.Where(key =>
                    key.IsGiven && isUnderstood
                )
            )
            {
                unused.Error("this needs 'profile: harped' or 'profile: parabolic'");
            }

            return null;
        }

        Level ends = ReadLevel(entry, "end_");
        return new TendonProfile(
            ends,
            supports.SpanCount > 1 ? ReadLevel(entry, "support_") : ends,
            profile == "harped"
                ? Positions.OfHoldDown(entry["harp_at"].Required("40%"), length * supports.Share(supports.LongestSpan))
                : null
        );
    }

    private Prestress ReadPrestress(Entry entry, SteelGrade grade, Steel steel)
    {
        Entry stressEntry = entry["initial_stress"];
        Input stress = table.Read(stressEntry, new QuantityKind(Unit.Megapascal, 0, 2600).Fixed);
        double proof = table.Mean(steel.Strength) * table.Mean(steel.StrengthRatio);
        if (table.Mean(stress) > proof && table.AreSound(steel.Strength, steel.StrengthRatio))
        {
            stressEntry.Error(
                $"{table.Mean(stress):0} MPa is above the steel's mean proof stress of {proof:0} MPa; lower it, "
                    + $"or check the grade"
            );
        }
        else if (table.Mean(stress) > 0.8 * grade.Characteristic || table.Mean(stress) is > 0 and < 100)
        {
            stressEntry.Warn(
                $"this is outside the usual range of 100 MPa to 0.8 f_pk = {0.8 * grade.Characteristic:0} MPa"
            );
        }

        int relaxationClass = entry["relaxation_class"].Whole(Unit.None, 1, 3, 2, "low-relaxation steel");
        QuantityKind loss = new QuantityKind(Unit.Special("%", 1), 0, 20).Fixed;

        // What a grade shares is the relaxation of class 2; a layer of another class has its own.
        Input relaxation =
            relaxationClass == 2
                ? Property(entry, grade, "relaxation", loss, SteelGrade.Relaxation(2))
                : table.Read(entry["relaxation"], loss, SteelGrade.Relaxation(relaxationClass));
        var prestress = new Prestress(stress, grade.Characteristic, relaxationClass, relaxation);
        return entry["tensioning"].Choice(["pre", "post"], "pre", "pretensioned") == "pre"
            ? prestress with
            {
                TransferLength = table.Optional(entry["transfer_length"], new QuantityKind(Unit.Metre, 0, 5).Fixed),
            }
            : prestress with
            {
                PostTensioning = ReadPostTensioning(entry, grade),
            };
    }

    private PostTensioning ReadPostTensioning(Entry entry, SteelGrade grade)
    {
        const string Source = "EN 1992-1-1, 5.10.5.2";
        Input Whole(string key, QuantityKind kind, DefaultValue fallback) =>
            table.Read(entry[key], kind.Fixed with { MayBeField = false }, fallback);
        string jacks = entry["stressed_from"].Choice(["left", "right", "both"], "left", "one jack");
        return new PostTensioning(
            Whole(
                "friction",
                new(Unit.None, 0, 1),
                DefaultValue.Lognormal(
                    grade.Kind == SteelKind.Strand ? 0.19 : 0.17,
                    0.3,
                    $"{Source}; scatter: {Sources.Jcss}"
                )
            ),
            Whole("wobble", new(Unit.Special("rad/m", 1e-3), 0, 0.05), DefaultValue.Exact(0.0075, Source)),
            Whole("anchorage_set", new(Unit.Millimetre, 0, 30), DefaultValue.Exact(6, "typical (unchecked)")),
            jacks != "right",
            jacks != "left",
            entry["ducts"].Whole(Unit.None, 1, 100, 1, "one tendon"),
            entry["duct_diameter"].Setting(Unit.Millimetre, 0, 300, 0, "none, so the web is not reduced in shear")
        );
    }

    private Stirrups ReadStirrups(Entry entry)
    {
        SteelGrade grade = ReadGrade(entry["grade"], isTendon: false);
        return new Stirrups(
            table.Read(entry["diameter"], new(Unit.Millimetre, 2, 40)),
            entry["legs"].Whole(Unit.None, 1, 50, 2, "a closed link"),
            table.Read(entry["spacing"], new(Unit.Millimetre, 20, 2000)),
            Property(entry, grade, "yield_strength", Strength, grade.Strength)
        );
    }
}
