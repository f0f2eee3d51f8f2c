namespace ServiceLife.Scenarios;

/// <summary>A value to put at a path: dotted keys, with list items by name or by number from 1.</summary>
internal sealed record Override(string Path, Node Value, Place Place)
{
    /// <summary>Reads the PATH=VALUE of a command line.</summary>
    public static Override Parse(string setting)
    {
        var place = new Place($"--set {setting}", 0);
        string[] parts = setting.Split('=', 2, StringSplitOptions.TrimEntries);
        if (parts is [{ Length: > 0 } ofBar, ['#', ..] size] && DrawingText.BarSize(size) != size)
        {
            return new Override(ofBar, new ScalarNode(place, size), place);
        }

        return parts is [{ Length: > 0 } path, [not '#', ..] value]
            ? new Override(path, YamlDocument.Parse(value, place.Source, hasLines: false), place)
            : throw new InputException(
                place,
                "",
                "write PATH=VALUE, such as exposure.relative_humidity=80%; a value that starts with # needs quotes"
            );
    }

    /// <summary>Reads a map of paths and their values.</summary>
    public static Override[] Listed(Entry set) =>
        [
            .. from pair in set.Named(Limits.Settings)
            select new Override(
                pair.Name,
                pair.Entry.Required("a value").Node ?? new ScalarNode(set.Place, ""),
                pair.Entry.Place
            ),
        ];

    /// <summary>
    /// Whether two paths are the same. Only the names of a formula's variables and definitions are case-sensitive.
    /// </summary>
    public static bool SamePath(string a, string b)
    {
        (string[] first, string[] second) = (a.Split('.'), b.Split('.'));
        return a.Equals(b, StringComparison.OrdinalIgnoreCase)
            && (!HoldsNames(first[0]) || first.ElementAtOrDefault(1) == second.ElementAtOrDefault(1));
    }

    /// <summary>Whether this replaces a map that holds the other path.</summary>
    public bool Encloses(string other) => Encloses(Path, other);

    public static bool Encloses(string outer, string inner) =>
        inner.Length > outer.Length && inner[outer.Length] == '.' && SamePath(outer, inner[..outer.Length]);

    /// <summary>
    /// A copy of the tree with the value in place. Missing keys are created; the reader then judges them.
    /// </summary>
    public Node ApplyTo(Node root)
    {
        // The keys under sweep are themselves paths.
        string[] keys = Path.StartsWith("sweep.", StringComparison.OrdinalIgnoreCase)
            ? Path.Split('.', 2)
            : Path.Split('.');
        return keys.Length > Limits.Nesting || keys.Contains("")
            ? throw Fault("this is not a path")
            : Put(root, keys, 0);
    }

    private static bool HoldsNames(string key) => key.ToUpperInvariant() is "VARIABLES" or "DEFINITIONS";

    private Node Put(Node? node, string[] keys, int depth)
    {
        if (depth == keys.Length)
        {
            return Value;
        }

        string key = keys[depth];
        if (node is ListNode list)
        {
            string[] names = [.. list.Items.Select((item, i) => Entry.NameOf(item) ?? $"{i + 1}")];
            int index = Array.FindIndex(names, name => name == key) is >= 0 and var exact
                ? exact
                : Array.FindIndex(names, name => name.Equals(key, StringComparison.OrdinalIgnoreCase));
            return index < 0
                ? throw Fault(
                    $"{string.Join('.', keys[..depth])} has no item '{key}'; its items are "
                        + $"{string.Join(", ", names.Take(20))}"
                )
                : new ListNode(
                    list.Place,
                    [.. list.Items.Select((item, i) => i == index ? Put(item, keys, depth + 1) : item)]
                );
        }

        // A plain number is a value with that mean and no scatter.
        MapNode map =
            node as MapNode
            ?? new MapNode(
                node?.Place ?? Place,
                node is ScalarNode { Text.Length: > 0 } && !BeamLimitStates.IsNo(node)
                    ? [new("mean", node.Place, node), new("sd", node.Place, new ScalarNode(node.Place, "0"))]
                    : []
            );
        Pair? old = map.Find(key);
        if (depth == 1 && HoldsNames(keys[0]) && old?.Key != key)
        {
            throw Fault(
                $"there is no '{key}' under {keys[0]}{Spelling.Suggest(key, map.Pairs.Select(pair => pair.Key))}"
            );
        }

        // Scatter is given one way or the other, so setting one takes the other's place.
        Pair? rival =
            depth == 1 && HoldsNames(keys[0])
                ? null
                : key.ToUpperInvariant() switch
                {
                    "SD" => map.Find("cov"),
                    "COV" => map.Find("sd"),
                    _ => null,
                };
        var updated = new Pair(
            old?.Key ?? key,
            depth == keys.Length - 1 ? Value.Place : old?.Place ?? Place,
            Put(old?.Value, keys, depth + 1)
        );
        IEnumerable<Pair> kept = map.Pairs.Where(pair =>
            pair != rival || keys[depth - 1].Equals("trend", StringComparison.OrdinalIgnoreCase)
        );
        return new MapNode(
            map.Place,
            old is null ? [.. kept, updated] : [.. kept.Select(pair => pair == old ? updated : pair)]
        );
    }

    private InputException Fault(string message) => new(Place, Path, message);
}
