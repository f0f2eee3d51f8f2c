namespace ServiceLife.Scenarios;

/// <summary>What a limit state's reader may use.</summary>
/// <param name="Name">The limit state's name.</param>
/// <param name="Entry">Its keys.</param>
/// <param name="Table">Takes its random inputs.</param>
/// <param name="Beam">The beam as read.</param>
/// <param name="LoadFactor">Reads the model uncertainty of load effects, which limit states share.</param>
internal sealed record LimitStateSource(string Name, Entry Entry, InputTable Table, BeamDefinition Beam, Func<Input> LoadFactor)
{
    public Input ModelUncertainty(DefaultValue fallback) => Table.Read(Entry["model_uncertainty"], QuantityKind.Factor(0.1, 10), fallback);
}

/// <summary>The limit states that a beam may have. A new one needs its class and a line in <see cref="Types"/>.</summary>
internal static class BeamLimitStates
{
    private const string Ultimate = "EN 1990, consequence class 2 over 50 years (unchecked)";

    private static readonly Dictionary<string, (double Target, string Source, Func<LimitStateSource, Func<RandomBeam, LimitState>> Read)> Types = new()
    {
        ["flexure"] = (3.8, Ultimate, ReadFlexure),
        ["depassivation"] = (1.3, "fib Bulletin 34 (unchecked)", source => beam => new Depassivation(source.Name, beam)),
    };

    public static Func<RandomBeam, LimitState>[] Read(Entry root, InputTable table, BeamDefinition beam)
    {
        Entry states = root["limit_states"];
        Entry loadFactor = root["loads"]["model_uncertainty"];
        (string Name, Entry Entry)[] named = [.. states.Named(Limits.LimitStates)];
        named = named.Length > 0 ? named : [("flexure", states["flexure"]), ("depassivation", states["depassivation"])];
        return [.. named.Select(state => Read(new(state.Name, state.Entry, table, beam, () => table.Read(loadFactor, QuantityKind.Factor(0.1, 10), LoadDefaults.ModelUncertainty))))];
    }

    private static Func<RandomBeam, LimitState> Read(LimitStateSource source)
    {
        Entry entry = source.Entry;
        if (LimitStateKeys.System(source.Name, entry) is { } system)
        {
            double? systemTarget = LimitStateKeys.Target(entry, 3.8, Ultimate);
            return _ => system with { TargetBeta = systemTarget };
        }

        string? type = entry["type"].IsGiven ? entry["type"].Choice(Types.Keys) : Types.Keys.FirstOrDefault(key => key.Equals(source.Name, StringComparison.OrdinalIgnoreCase));
        if (type is null)
        {
            if (!entry["type"].IsGiven)
            {
                entry.Error(NotModelled.Refusal(source.Name) ?? $"a beam's limit states are {string.Join(", ", Types.Keys)}{Spelling.Suggest(source.Name, Types.Keys)}");
            }

            entry.Abandon();
            return _ => throw new InvalidOperationException("A scenario with errors is not built.");
        }

        double? target = LimitStateKeys.Target(entry, Types[type].Target, Types[type].Source);
        Func<RandomBeam, LimitState> create = Types[type].Read(source);
        return beam => create(beam) with { TargetBeta = target };
    }

    private static Func<RandomBeam, LimitState> ReadFlexure(LimitStateSource source)
    {
        var factors = new ModelFactors(
            source.ModelUncertainty(DefaultValue.Lognormal(1.05, 0.085, "the middle of the range in work since the JCSS code (unchecked)")), source.LoadFactor());
        return beam => new Flexure(source.Name, beam, factors);
    }
}
