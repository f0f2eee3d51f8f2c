namespace ServiceLife.Scenarios;

/// <summary>Reads the concrete, and keeps what the durability models need to know of its mix.</summary>
internal sealed class ConcreteReader
{
    private static readonly QuantityKind Strength = new(Unit.Megapascal, 8, 200) { Floor = 1 };
    private static readonly QuantityKind Age = new QuantityKind(Unit.Day, 0.25, 3650)
    {
        Floor = 0.1,
        MayBeField = false,
    }.Fixed;

    private static readonly Dictionary<string, Func<CreepLaw>> CreepLaws = new()
    {
        ["eurocode"] = () => new Eurocode2Creep(),
        ["model_code_2010"] = () => new ModelCode2010Creep(),
        ["aci_209"] = () => new Aci209Creep(),
    };

    public ConcreteReader(Entry concrete, InputTable table, bool isPrestressed, bool isPretensioned)
    {
        (Entry, IsPrestressed) = (concrete, isPrestressed);
        double? characteristic = ReadClass(concrete["class"]);
        if (!concrete["class"].IsGiven && !concrete["strength"].IsGiven)
        {
            concrete["class"].Required("C30/37");
        }

        Input strength = table.Read(
            concrete["strength"],
            Strength,
            characteristic is not null || !concrete["strength"].IsGiven
                ? ConcreteDefaults.Strength(characteristic ?? 30)
                : null
        );
        MeanStrength = table.Mean(strength);
        if (MeanStrength is < 20 or > 98)
        {
            concrete["strength"].Warn("the Eurocode's material laws hold for mean strengths from 20 to 98 MPa");
        }

        if (MeanStrength < characteristic && concrete["class"].IsSound && table.AreSound(strength))
        {
            concrete["strength"]
                .Warn(
                    $"a mean below f_ck = {characteristic} MPa contradicts the class; the strength is used, and "
                        + $"the class only shapes the stress–strain law"
                );
        }

        Cement = ReadCement(concrete["cement"]);
        WaterCementRatio = concrete["water_cement_ratio"].IsGiven
            ? concrete["water_cement_ratio"].Setting(Unit.Fraction, 0.2, 1, 0.5, "")
            : null;
        DerivedProperty Derived(string key, QuantityKind kind, DefaultValue factor, QuantityKind factorKind) =>
            concrete[key].IsGiven
                ? new(table.Read(concrete[key], kind), false)
                : new(table.Read(concrete[$"{key}_factor"], factorKind, factor), true);
        Definition = new ConcreteDefinition
        {
            Strength = strength,
            CharacteristicStrength = characteristic ?? (MeanStrength - Eurocode2Concrete.MeanMargin),
            Cement = Cement.Hardening,
            SustainedFactor = table.Read(
                concrete["sustained_factor"],
                QuantityKind.Factor(0.3, 1.5),
                ConcreteDefaults.SustainedFactor
            ),
            Modulus = Derived(
                "modulus",
                new QuantityKind(Unit.Megapascal, 5000, 80_000),
                ConcreteDefaults.ModulusFactor,
                QuantityKind.Factor(0.2, 3)
            ),
            TensileStrength = Derived(
                "tensile_strength",
                new QuantityKind(Unit.Megapascal, 0, 15),
                ConcreteDefaults.TensileFactor,
                QuantityKind.Factor(0, 3)
            ),
            CrushingStrain = Derived(
                "crushing_strain",
                new QuantityKind(Unit.Fraction, 0.001, 0.02),
                ConcreteDefaults.CrushingFactor,
                QuantityKind.Factor(0.3, 5)
            ),
            UnitWeight = table.Read(
                concrete["unit_weight"],
                new(Unit.KilonewtonPerCubicMetre, 0, 60),
                ConcreteDefaults.UnitWeight
            ),
            CreateCreepLaw = CreepLaws[concrete["creep_model"].Choice(CreepLaws.Keys, "eurocode", "EN 1992-1-1:2004")],
            CreepFactor = table.Read(
                concrete["creep_factor"],
                QuantityKind.Factor(0, 5).Fixed,
                ConcreteDefaults.CreepFactor
            ),
            ShrinkageFactor = table.Read(
                concrete["shrinkage_factor"],
                QuantityKind.Factor(0, 5).Fixed,
                ConcreteDefaults.ShrinkageFactor
            ),
            TransferAge = table.Read(concrete["transfer_age"], Age, ConcreteDefaults.TransferAge(isPretensioned)),
            Curing = table.Read(concrete["curing"], Age, ConcreteDefaults.Curing),
        };
    }

    public Entry Entry { get; }

    public ConcreteDefinition Definition { get; }

    public bool IsPrestressed { get; }

    public double MeanStrength { get; }

    public Cement Cement { get; }

    public double? WaterCementRatio { get; }

    private static double? ReadClass(Entry entry)
    {
        if (entry.Text()?.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant() is not { } name)
        {
            return null;
        }

        if (!ConcreteDefaults.Classes.TryGetValue(name, out int characteristic))
        {
            entry.Error(
                $"'{name}' is not a strength class; use one of "
                    + $"{string.Join(", ", ConcreteDefaults.Classes.Keys)}, or leave it out and give the strength"
            );
            return 30;
        }

        entry.Context.List(entry.Path, name);
        return characteristic;
    }

    private static Cement ReadCement(Entry entry)
    {
        string? text = entry.Text();
        Cement? cement = text is null ? null : Cement.Parse(text);
        if (text is not null && cement is null)
        {
            entry.Error(
                $"'{text}' is not a cement; write it like CEM I 42.5 R, CEM III/B 42.5 or CEM I 42.5 R + fly ash"
            );
        }

        cement ??= new Cement(Binder.Portland, CementClass.Normal);
        entry.Context.List(
            entry.Path,
            $"{text ?? "CEM I 42.5 N"}; {cement.Hardening.ToString().ToLowerInvariant()} hardening",
            text is null ? Sources.Assumed : null
        );
        return cement;
    }
}
