namespace ServiceLife.Scenarios;

/// <summary>What a limit state's reader may use.</summary>
/// <param name="Name">The limit state's name.</param>
/// <param name="Entry">Its keys.</param>
/// <param name="Root">The whole scenario.</param>
/// <param name="Table">Takes its random inputs.</param>
/// <param name="Beam">The beam as read.</param>
internal sealed record LimitStateSource(string Name, Entry Entry, Entry Root, InputTable Table, BeamDefinition Beam)
{
    /// <summary>The names of all the ways to collapse that are counted, listed or not.</summary>
    public IReadOnlyList<string> Collapses { get; init; } = [];

    public Entry LoadFactorEntry { get; init; } = Root["loads"]["model_uncertainty"];

    /// <summary>The model uncertainty of load effects, which limit states share.</summary>
    public Input LoadFactor =>
        Table.Read(
            LoadFactorEntry,
            Beam.Traffic is null ? LoadDefaults.ModelUncertainty(Beam.Supports) : LoadDefaults.UnderTraffic
        );

    public Input ModelUncertainty(DefaultValue fallback) => Table.Read(Entry["model_uncertainty"], fallback);

    /// <summary>
    /// A variable load that does not renew is the largest of the whole life, and nobody knows whether that has come
    /// yet.
    /// </summary>
    public bool HasUndatedLoad { get; } =
        Beam.Loads.Any(load => !load.IsPermanent && Table[load.Value] is { IsRandom: true, Renewal: null });

    public bool Has(bool tendons) => Beam.Layers.Any(layer => (layer.Prestress is not null) == tendons);
}

/// <summary>Makes a limit state once the beam is built; null when it does not apply to this beam.</summary>
internal delegate LimitState? LimitStateFactory(RandomBeam beam);

/// <summary>
/// The limit states that a beam may have. A new one needs its class, its reader and a line in <see cref="Types"/>.
/// </summary>
internal static class BeamLimitStates
{
    private const string System = "ultimate";

    public static readonly string[] Collapses = ["flexure", "shear", "anchorage", "interface_shear", "fatigue_damage"];

    private static readonly string[] OfCover = ["depassivation", "cover_cracking", "spalling"];

    private static readonly (double Beta, string Source) Ultimate = (
        3.8,
        "EN 1990, consequence class 2 over 50 years (checked at second hand)"
    );
    private static readonly (double Beta, string Source) Service = (
        1.5,
        "EN 1990, irreversible serviceability over 50 years (unchecked)"
    );
    private static readonly (double Beta, string Source) Durability = (1.3, "fib Bulletin 34 (unchecked)");

    private static readonly Dictionary<
        string,
        ((double Beta, string Source) Target, Func<LimitStateSource, LimitStateFactory> Read)
    > Types = new()
    {
        ["flexure"] = (Ultimate, ReadFlexure),
        ["shear"] = (Ultimate, ShearReader.Web),
        ["anchorage"] = (Ultimate, ShearReader.Anchorage),
        ["interface_shear"] = (Ultimate, ShearReader.Interface),
        [System] = (Ultimate, ReadUltimateSystem),
        ["deflection"] = (Service, source =>
            ServiceLimitReader.Deflection(source, DeflectionKind.Total, isAdded: false)
        ),
        ["live_deflection"] = (Service, source =>
            ServiceLimitReader.Deflection(source, DeflectionKind.Live, isAdded: false)
        ),
        ["added_deflection"] = (Service, source =>
            ServiceLimitReader.Deflection(source, DeflectionKind.Total, isAdded: true)
        ),
        ["crack_width"] = (Service, ServiceLimitReader.CrackWidth),
        ["decompression"] = (Service, ServiceLimitReader.Decompression),
        ["service_tension"] = (Service, source => ServiceLimitReader.Stress(source, isCompression: false)),
        ["service_compression"] = (Service, source => ServiceLimitReader.Stress(source, isCompression: true)),
        ["transfer_tension"] = (Service, source => ServiceLimitReader.AtTransfer(source, isCompression: false)),
        ["transfer_compression"] = (Service, source => ServiceLimitReader.AtTransfer(source, isCompression: true)),
        ["concrete_fatigue"] = (Service, FatigueReader.ConcreteRange),
        ["bar_fatigue"] = (Service, source => FatigueReader.SteelRange(source, ofTendons: false)),
        ["tendon_fatigue"] = (Service, source => FatigueReader.SteelRange(source, ofTendons: true)),
        ["fatigue_damage"] = (Ultimate, FatigueReader.Damage),
        ["depassivation"] = (Durability, ReadDepassivation),
        ["cover_cracking"] = (Durability, source => ReadCoverCrack(source, 0.05, "the first visible crack")),
        ["spalling"] = (Service, source => ReadCoverCrack(source, 1, Sources.DuraCrete)),
    };

    /// <summary>Those of a beam whose scenario names none.</summary>
    public static IReadOnlyList<string> Usual { get; } = ["flexure", "depassivation"];

    public static IEnumerable<string> TypeNames => Types.Keys;

    /// <summary>The limit states that are listed.</summary>
    public static LimitStateFactory[] Read(Entry root, InputTable table, BeamDefinition beam, ImpliedCollapse[] implied)
    {
        foreach ((string name, Entry entry) in Written(root).Where(state => IsNo(state.Entry.Node)))
        {
            if (TypeNamed(name) is null)
            {
                entry.Error(
                    $"'no' leaves out a type of limit state, and this is none{Spelling.Suggest(name, Types.Keys)}"
                );
            }

            root.Context.List(entry.Path, "left out");
        }

        string[] added = [.. implied.Where(way => way.Uncounted is null).Select(way => way.Name)];
        string[] collapses = [.. OfType(root, Collapses), .. added];
        LimitStateFactory[] states =
        [
            .. Named(root)
                .Select(state => Read(new(state.Name, state.Entry, root, table, beam) { Collapses = collapses })),
        ];
        Entry loadFactor = root["loads"]["model_uncertainty"];
        if (
            loadFactor.IsGiven
            && added.Length == 0
            && table.Variables.All(variable => variable.Variable.Name != loadFactor.Path)
        )
        {
            loadFactor.Say(InputRemarks.UnusedLoadUncertainty());
            loadFactor.Abandon();
        }

        return states;
    }

    /// <summary>
    /// The ways to collapse that are counted without being listed. Read them after all other inputs, whose random
    /// numbers they then leave alone.
    /// </summary>
    public static LimitStateFactory[] ReadImplied(
        Entry root,
        InputTable table,
        BeamDefinition beam,
        ImpliedCollapse[] implied
    )
    {
        List<LimitStateFactory> states = [];
        foreach (ImpliedCollapse way in implied)
        {
            if (way.Uncounted is null)
            {
                var source = new LimitStateSource(
                    way.Name,
                    Unwritten(root, way.Name).OfType(way.Type),
                    root,
                    table,
                    beam
                );
                Func<LimitState, LimitState> withTarget = ImpliedTarget(source, implied);
                LimitStateFactory create = Types[way.Type].Read(source);
                states.Add(built => create(built) is { } state ? withTarget(state) : null);
                continue;
            }

            if (way.Uncounted.Obstacle is { } obstacle)
            {
                root.Context.List(Unwritten(root, way.Name).Path, $"not counted {obstacle}", "as it is not listed");
            }

            ReserveInputs(root, table, beam, way);
        }

        return [.. states];
    }

    /// <summary>For the system of all the ways to collapse, where it is added; null if the scenario leaves it out.</summary>
    public static string? AnyCollapseName(Entry root) =>
        OptsOutOf(root, System) ? null
        : HasName(root, System) ? "any_collapse"
        : System;

    public static bool OptsOutOf(Entry root, string type) =>
        Written(root).Any(state => IsNo(state.Entry.Node) && TypeNamed(state.Name) == type);

    /// <summary>Whether a listed limit state of any type has that name.</summary>
    public static bool HasName(Entry root, string name) =>
        Named(root).Any(state => state.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static bool IsNo(Node? node) =>
        node is ScalarNode word && LimitStateKeys.Each.Words.Contains(word.Text, StringComparer.OrdinalIgnoreCase);

    /// <summary>The names of the limit states of some types.</summary>
    public static string[] OfType(Entry root, params string[] types) =>
        [
            .. Named(root)
                .Where(state => !state.Entry["any_of"].IsGiven && types.Contains(TypeOf(state.Name, state.Entry)))
                .Select(state => state.Name),
        ];

    private static IEnumerable<(string Name, Entry Entry)> Written(Entry root) =>
        root["limit_states"].Named(Limits.LimitStates);

    private static (string Name, Entry Entry)[] Named(Entry root) =>
        Written(root).Where(state => !IsNo(state.Entry.Node)).ToArray() is { Length: > 0 } named
            ? named
            :
            [
                .. Usual
                    .Where(name => !OptsOutOf(root, name) && (root["beam"].IsPresent || OfCover.Contains(name)))
                    .Select(name => (name, Unwritten(root, name))),
            ];

    /// <summary>The keys of a limit state that takes all its defaults.</summary>
    private static Entry Unwritten(Entry root, string name) =>
        new(root.Context, $"limit_states.{name}", root["limit_states"].Place, null) { Key = LimitStateKeys.Each };

    private static string? TypeOf(string name, Entry entry) =>
        entry["type"].IsGiven ? entry["type"].Word() : TypeNamed(name);

    private static string? TypeNamed(string name) =>
        Types.Keys.FirstOrDefault(key => key.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Takes the inputs of a way that is not counted, without listing them. The others then get the same random numbers
    /// with it and without it.
    /// </summary>
    private static void ReserveInputs(Entry root, InputTable table, BeamDefinition beam, ImpliedCollapse way)
    {
        if (root.Context.Errors.Count == 0 && ShearReader.Obstacle(way.Type, beam) is null)
        {
            var unseen = Entry.Root(new ReadContext(), new ScalarNode(root.Place, ""));
            Entry loadFactor = root["loads"]["model_uncertainty"];
            Types[way.Type]
                .Read(new(way.Name, Unwritten(unseen, way.Name), unseen, table, beam) { LoadFactorEntry = loadFactor });
        }
    }

    /// <summary>
    /// That of the first listed way to collapse, or else of a system of them. Fatigue, whose targets are often lower,
    /// comes last.
    /// </summary>
    private static Func<LimitState, LimitState> ImpliedTarget(LimitStateSource source, ImpliedCollapse[] implied)
    {
        Entry root = source.Root;
        string[] collapses = [.. OfType(root, Collapses), .. implied.Select(way => way.Name)];
        IEnumerable<string> systems =
            from state in Named(root)
            where
                LimitStateReader.System(state.Name, state.Entry) is { } system
                    ? system.Members.All(collapses.Contains)
                    : TypeOf(state.Name, state.Entry) == System
            select state.Name;
        string[] fatigue = OfType(root, "fatigue_damage");
        if (OfType(root, Collapses).Except(fatigue).Concat(systems).Concat(fatigue).FirstOrDefault() is not { } lender)
        {
            return Target(source, Ultimate, isCollapse: true);
        }

        Entry keys = Named(root).First(state => state.Name == lender).Entry;
        double beta = root.Context.Numbers[keys["target_beta"].Path];
        root.Context.Origins[(ProblemPart.LimitState, source.Name)] = source.Entry;
        root.Context.List(source.Entry["target_beta"].Path, Unit.None.Show(beta), $"the target of {lender}", beta);
        return Target(source with { Entry = keys }, Ultimate, isCollapse: true);
    }

    private static LimitStateFactory Read(LimitStateSource source)
    {
        Entry entry = source.Entry;
        if (LimitStateReader.System(source.Name, entry) is { } system)
        {
            bool isCollapse = !system.Members.Except(source.Collapses).Any();
            Func<LimitState, LimitState> withSystemTarget = Target(source, Ultimate, isCollapse);
            return _ => withSystemTarget(system);
        }

        if (TypeOf(source.Name, entry) is not { } type)
        {
            if (!entry["type"].IsGiven)
            {
                entry.Error(
                    NotModelled.Refusal(source.Name)
                        ?? $"a beam's limit states are {string.Join(", ", Types.Keys)}"
                            + $"{Spelling.Suggest(source.Name, Types.Keys)}"
                );
            }

            entry.Abandon();
            return _ => null;
        }

        if (source.Beam.IsMember && !OfCover.Contains(type))
        {
            entry.Error($"a member has no loads, so its limit states are {string.Join(", ", OfCover)}");
            entry.Abandon();
            return _ => null;
        }

        Func<LimitState, LimitState> withTarget = Target(
            source,
            Types[type].Target,
            type == System || Collapses.Contains(type)
        );
        LimitStateFactory create = Types[type].Read(source with { Entry = entry.OfType(type) });
        return beam => create(beam) is { } state ? withTarget(Modelled(state, beam, entry)) : null;
    }

    /// <summary>Refuses a limit in service where the stages leave stresses that are not followed.</summary>
    private static LimitState Modelled(LimitState state, RandomBeam beam, Entry entry)
    {
        string? cause =
            state is not (ServiceMoment or Deflection or FatigueDamage) ? null
            : beam.WetDeck.Cracks ? "on a girder that cracks under its wet deck"
            : StandingFaults.RestrainsCreep(beam.Beam) ? StandingFaults.WhereCreepIsRestrained
            : null;
        if (state is Deflection)
        {
            StandingFaults.CheckCamber(entry, beam);
        }

        return cause is null
            ? state
            : throw new InputException(entry.Place, entry.Path, $"this is not modelled {cause}");
    }

    private static Func<LimitState, LimitState> Target(
        LimitStateSource source,
        (double Beta, string Source) fallback,
        bool isCollapse
    )
    {
        Func<LimitState, LimitState> withTarget = LimitStateReader.Target(
            source.Entry,
            fallback.Beta,
            fallback.Source,
            isCollapse
        );
        return state =>
        {
            LimitState targeted = withTarget(state);
            return targeted.TargetIsAnnual && source.HasUndatedLoad && state is SectionLimitState or SeriesLimitState
                ? throw new InputException(
                    source.Entry.Place,
                    source.Entry.Path,
                    "an annual target needs variable loads that renew, such as 'renews: 1 yr'"
                )
                : targeted;
        };
    }

    private static LimitStateFactory ReadFlexure(LimitStateSource source)
    {
        var factors = new ModelFactors(source.ModelUncertainty(ModelDefaults.Flexure), source.LoadFactor);
        return beam => new Flexure(source.Name, beam, factors);
    }

    private static LimitStateFactory ReadUltimateSystem(LimitStateSource source)
    {
        IReadOnlyList<string> members = source.Collapses;
        if (members.Count == 0)
        {
            source.Entry.Error(
                $"this is the series system of {string.Join(", ", Collapses)}, and none of them is counted"
            );
        }

        source.Entry.Context.List(
            source.Entry["any_of"].Path,
            string.Join(", ", members),
            "the ways to collapse that are counted"
        );
        return _ => LimitState.AnyOf(source.Name, members);
    }

    private static LimitStateFactory ReadCoverCrack(LimitStateSource source, double width, string widthSource)
    {
        Input limit = source.Table.Read(source.Entry["limit"], DefaultValue.Exact(width, widthSource));
        Input error = source.ModelUncertainty(DefaultValue.Lognormal(1, 0.3, Sources.Assumed));
        bool isAnywhere = IsAnywhere(source);
        return beam => new CoverCracking(source.Name, beam, limit, error) { IsAnywhere = isAnywhere };
    }

    private static LimitStateFactory ReadDepassivation(LimitStateSource source)
    {
        bool isAnywhere = IsAnywhere(source);
        return beam => new Depassivation(source.Name, beam) { IsAnywhere = isAnywhere };
    }

    private static bool IsAnywhere(LimitStateSource source) => source.Entry["where"].Choice() == "anywhere";
}
