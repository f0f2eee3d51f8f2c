namespace ServiceLife.Workbench;

/// <summary>Lays the declared keys over a scenario. What it gives, and what matters most, comes first.</summary>
/// <param name="inputs">As the scenario was understood; empty if it is at fault.</param>
/// <param name="faults">What is wrong with it.</param>
/// <param name="units">Those of its results.</param>
internal sealed class Form(IEnumerable<UnderstoodInput> inputs, Fault[] faults, UnitSystem units)
{
    /// <summary>Defaults that often decide the answer.</summary>
    private static readonly string[] Weighty =
    [
        "exposure.relative_humidity",
        "exposure.temperature",
        "beam.concrete.water_cement_ratio",
        "time.horizon",
        "limit_states",
    ];

    /// <summary>What is changed most often stands at the top.</summary>
    private static readonly string[] Leading =
    [
        "exposure",
        "loads",
        "time",
        "inspections",
        "sweep",
        "options",
        "strategy",
    ];

    /// <summary>By block, the keys with which a new one opens.</summary>
    private static readonly Dictionary<string, string[]> Needed = new()
    {
        ["bars"] = ["name", "count", "diameter", "grade", "from_bottom"],
        ["tendons"] = ["name", "count", "area", "grade", "from_bottom", "initial_stress"],
        ["stirrups"] = ["along", "diameter", "spacing", "grade"],
        ["damage"] = ["layer", "broken", "loss", "at", "year"],
        ["others"] = ["name", "dist", "mean", "cov", "renews"],
        ["zones"] = ["name", "along", "class"],
        ["inspections"] = ["type", "year", "values"],
        ["strategy"] = ["name", "inspect", "repair", "actions"],
        ["inspect"] = ["every", "cost"],
        ["repair"] = ["above", "unit_cost", "fixed_cost"],
        ["actions"] = ["type", "year", "cost", "unit_cost"],
        ["options"] = ["name", "cost", "set"],
    };

    private readonly Dictionary<string, UnderstoodInput> understood = inputs
        .DistinctBy(input => input.Path, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(input => input.Path, StringComparer.OrdinalIgnoreCase);

    public FormPart[] Of(MapNode scenario) =>
        [
            .. Children(ScenarioKeys.Root, scenario, [], "")
                .Where(part => part.Path != "format" || !part.IsGiven)
                .OrderBy(part => Array.IndexOf(Leading, part.Path) is >= 0 and var rank ? rank : Leading.Length),
        ];

    private static string Words(string name) =>
        name switch
        {
            "dist" => "distribution",
            "cov" => "scatter (CoV)",
            "sd" => "standard deviation",
            _ when name.Contains('.', StringComparison.Ordinal) => KeyLabels.Of(name),
            _ => name.Replace('_', ' '),
        };

    private static string Under(string path, string step) => path.Length == 0 ? step : $"{path}.{step}";

    /// <summary>The first stirrups that cover a place count there, so a new zone goes before those of the whole length.</summary>
    private static Edit NextItem(Key key, string[] at, IReadOnlyList<Node> items, bool isList) =>
        key.MayStandAlone && (!isList || items is [.., MapNode last] && last.Find("along") is null)
            ? new(at, $"[{string.Join(", ", items.Select(YamlEditor.Flow).Prepend("{}"))}]")
            : new([.. at, $"{items.Count}"], "{}");

    /// <summary>Under 'sweep' and 'set' a name is a path, and takes what the key there takes.</summary>
    private static Key KeyOf(Pair pair, Key block, string[] at, string? type)
    {
        Key own = block.Find(pair.Key, type) ?? new(pair.Key, KeyType.Any, "", "");
        return (at, own.Type == KeyType.Any ? KeyLabels.KeyAt(pair.Key) : null) switch
        {
            (["sweep"], { Type: KeyType.Block, ListDepth: 0 } swept)
                when pair.Value is ListNode list && list.Items.All(item => item is MapNode) => swept with
            {
                ListDepth = 1,
                MayStandAlone = false,
            },
            (["sweep"], var swept) => own with { ListDepth = 1, Kind = swept?.Kind },
            ([.., "set"], { } set) => set,
            _ => own,
        };
    }

    /// <summary>That of a key which has none of its own follows from what it belongs to.</summary>
    private static string UnitOf(Key own, Key block, MapNode? map, string path) =>
        own.Name switch
        {
            _ when KeyText.Unit(own) is { Length: > 0 } unit => unit,
            "mean" or "sd" or "min" or "max" or "nominal" when KeyText.Unit(block) is { Length: > 0 } unit => unit,
            "mean"
            or "sd"
            or "min"
            or "max"
            or "nominal" when path.StartsWith("loads.", StringComparison.Ordinal) && block.Kind is null => map?.Find(
                "at"
            )
                is null
                ? "kN/m"
                : "kN",
            "values" => $"{map?.Find("type")?.Value}" switch
            {
                "cover" or "carbonation_depth" => "mm",
                "core_strength" => "MPa",
                _ => "",
            },
            "at" or "along" => "m",
            _ => "",
        };

    private FormPart Part(Key key, Node? node, string[] at, string path, string label)
    {
        bool isGiven = node is not null;
        var part = new FormPart(at, path, label, key.Help) { IsGiven = isGiven, Title = KeyLabels.Of(path) };
        bool isListOfBlocks =
            key.ListDepth == 1
            && (key.Type == KeyType.Block || key.Keys.Count > 0)
            && !(key.MayStandAlone && node is not ListNode);
        if (isListOfBlocks && node is not (MapNode or ScalarNode { Text.Length: > 0 }))
        {
            return ListOf(key, node as ListNode, part);
        }

        bool isGroup =
            key.Type == KeyType.Block
                ? node is MapNode || (node is null or ScalarNode { Text: "" } && !key.MayBePlain)
                : key.Type == KeyType.Random && node is MapNode;
        return isGroup ? GroupOf(key, node as MapNode, part) : Field(key, node, part);
    }

    private FormPart GroupOf(Key key, MapNode? map, FormPart part) =>
        part with
        {
            Parts = Children(key, map, part.At, part.Path),
            NeedsName = key.Each is not null,
            Addition =
                key.Each is { } each ? new(part.At, each.Type == KeyType.Block ? "{}" : "1")
                : key.MayStandAlone && map is not null ? NextItem(key, part.At, [map], isList: false)
                : null,
            Words = key.Examples,
            Understood = key.DefaultRule ?? "",
        };

    private FormPart ListOf(Key key, ListNode? list, FormPart part)
    {
        IReadOnlyList<Node> items = list?.Items ?? [];
        FormPart Item(Node item, int index) =>
            (Entry.NameOf(item) ?? $"{index + 1}") is var name
                ? Part(
                    key with
                    {
                        ListDepth = 0,
                        MayStandAlone = false,
                    },
                    item,
                    [.. part.At, $"{index}"],
                    Under(part.Path, name),
                    name
                ) with
                {
                    IsFirst = true,
                    Help = "",
                }
                : part;
        return part with { Parts = [.. items.Select(Item)], Addition = NextItem(key, part.At, items, isList: true) };
    }

    private FormPart[] Children(Key key, MapNode? map, string[] at, string path)
    {
        string? type = map?.Find("type")?.Value.ToString() ?? (at is ["limit_states", var named] ? named : null);
        bool isUnfinished = map is not { Pairs.Count: > 1 } || faults.Any(fault => Entry.IsWithin(fault.Path, path));
        FormPart Child(Key own, string name, Node? node)
        {
            string unit = UnitOf(own, key, map, path);
            return Part(own, node, [.. at, name], Under(path, name), Words(name)) with
            {
                Unit = unit,
                UsUnit = units[unit].Symbol == unit ? "" : units[unit].Symbol,
            };
        }

        FormPart Given(Pair pair) => Child(KeyOf(pair, key, at, type), pair.Key, pair.Value) with { IsFirst = true };
        FormPart Absent(Key own)
        {
            bool isWeighty = Weighty.Any(weighty =>
                Entry.IsWithin(weighty, Under(path, own.Name))
                && understood.Keys.Any(known => Entry.IsWithin(known, weighty))
            );
            bool isNeeded =
                Needed.GetValueOrDefault(key.Name, []).Contains(own.Name)
                && (isUnfinished || key.Name is "actions" or "options" || own.Name == "actions");
            return Child(own, own.Name, null) with { IsFirst = isWeighty || isNeeded };
        }

        IEnumerable<Key> declared = key.Type == KeyType.Random ? key.Keys.Concat(ValueKeys.OfDistribution) : key.Keys;
        IEnumerable<Key> absent = declared
            .Where(own => map?.Find(own.Name) is null && (own.Types.Count == 0 || own.Types.Contains(type)))
            .DistinctBy(own => own.Name);

        // The keys that a block needs keep their places while they are filled in.
        string[] first = Needed.GetValueOrDefault(key.Name, []);
        return
        [
            .. (map?.Pairs ?? [])
                .Select(Given)
                .Concat(absent.Select(Absent))
                .OrderBy(part => Array.IndexOf(first, part.At[^1]) is >= 0 and var rank ? rank : first.Length),
        ];
    }

    private FormPart Field(Key key, Node? node, FormPart part)
    {
        UnderstoodInput? known = understood.GetValueOrDefault(part.Path);
        bool isNumber = key.Type is KeyType.Exact or KeyType.Whole or KeyType.Random && key.ListDepth == 0;
        return part with
        {
            Value =
                node is null ? ""
                : node is ScalarNode scalar ? scalar.Text
                : YamlEditor.Flow(node),
            IsList = key.ListDepth == 1 || key.Name is "skip_rows" or "keep_rows",
            Understood = known?.Value ?? (node is null && key.RequiredLike is null ? KeyText.Default(key) : ""),
            Source = known?.Source ?? (node is null ? key.Default?.Source ?? key.DefaultWord?.Source : null) ?? "",
            Words = [.. key.Words.Concat(key.Examples).Except(["true", "false"])],
            IsChoice = key is { Type: KeyType.Word, ListDepth: 0 },
            IsNumber = isNumber,
            IsWhole = key.Type == KeyType.Whole,
            MayScatter = isNumber && key.Type == KeyType.Random,
        };
    }
}
