namespace ServiceLife.Scenarios;

/// <summary>
/// A key of a scenario, given or not. Reading it records errors in the context and carries on, so that all are found at
/// once.
/// </summary>
internal sealed class Entry(ReadContext context, string path, Place place, Node? node)
{
    /// <summary>Its declaration; null for a key that has none.</summary>
    public Key? Key { get; init; }

    /// <summary>The type of its block, where that decides what a key under it means.</summary>
    public string? BlockType { get; init; }

    /// <summary>Its declared unit and range.</summary>
    public QuantityKind Kind => Key?.Kind ?? throw new InvalidOperationException($"{path} has no declared unit.");

    /// <summary>A like block, and whether a key that this one leaves out is taken from there.</summary>
    private (Entry Block, Func<Entry, string, bool> Lends)? Lender { get; init; }

    public ReadContext Context => context;

    public string Path => path;

    public Place Place => place;

    public Node? Node => node;

    public bool IsGiven => node is not (null or ScalarNode { Text: "" });

    /// <summary>Whether the key is there, even with no value.</summary>
    public bool IsPresent => node is not null;

    public bool IsMap => node is MapNode;

    /// <summary>Whether no error has been found in it so far. Otherwise what was read from it is a stand-in.</summary>
    public bool IsSound => !context.Errors.Exists(error => IsWithin(error.Path, path));

    public Entry this[string key]
    {
        get
        {
            Pair? pair = AsMap()?.Find(key);
            if (node is MapNode map)
            {
                context.Know(path, map, key);
            }

            Entry own = Child(
                key,
                pair is null ? place
                    : pair.Value is ScalarNode ? pair.Value.Place
                    : pair.Place,
                pair?.Value,
                Key?.Find(key, BlockType)
            );
            return Lender is not var (other, lends) ? own
                : own.Key?.Type == KeyType.Block ? own.Borrowing(other[key], lends)
                : !own.IsGiven && own.Key is not null && lends(other, key) ? other[key]
                : own;
        }
    }

    /// <summary>The whole of a scenario.</summary>
    public static Entry Root(ReadContext context, Node scenario) =>
        new(context, "", scenario.Place, scenario) { Key = ScenarioKeys.Root };

    /// <summary>The same block, with its keys as they are for one type.</summary>
    public Entry OfType(string type) => new(context, path, place, node) { Key = Key, BlockType = type };

    /// <summary>The same block, taking some of the keys that it leaves out from another.</summary>
    public Entry Borrowing(Entry lender, Func<Entry, string, bool> lends) =>
        new(context, path, place, node) { Key = Key, Lender = (lender, lends) };

    /// <summary>The entries of a map whose keys are the user's own names.</summary>
    public IEnumerable<(string Name, Entry Entry)> Named(int most) =>
        AtMost(AsMap()?.Pairs ?? [], most)
            .Select(pair => (pair.Key, Child(pair.Key, pair.Place, pair.Value, Key?.Each)));

    /// <summary>
    /// The items of a list, each under its name or else its number from 1. A lone value is a list of one.
    /// </summary>
    public Entry[] Items(int most)
    {
        IReadOnlyList<Node> items =
            node is ListNode list ? list.Items
            : IsGiven && node is not null ? [node]
            : [];
        return [.. AtMost(items, most).Select((item, i) => Child(NameOf(item) ?? $"{i + 1}", item.Place, item, Key))];
    }

    public static string? NameOf(Node item) =>
        (item as MapNode)?.Find("name")?.Value is ScalarNode { Text.Length: > 0 } name ? name.Text : null;

    /// <summary>Whether a path is another, or lies under it.</summary>
    public static bool IsWithin(string inner, string outer) =>
        inner.StartsWith(outer, StringComparison.OrdinalIgnoreCase)
        && (inner.Length == outer.Length || inner[outer.Length] == '.');

    public void Error(string message) => context.Errors.Add(new(place, path, message));

    public void Say(Remark remark) => context.Remarks.Add(remark.At(place, path));

    /// <summary>Refuses a value that passes a limit of the models, unless the scenario accepts that.</summary>
    public void Passes(ModelLimit limit, string finding, string remedy)
    {
        if (context.Accepted.Contains(limit))
        {
            Say(BeamRemarks.AcceptedLimit(limit, finding));
        }
        else
        {
            Error(limit.Refusal(finding, remedy));
        }
    }

    /// <summary>Says so if the key is missing.</summary>
    public Entry Required(string example)
    {
        if (!IsGiven)
        {
            Error($"this is required, for example: {example}");
        }

        return this;
    }

    /// <summary>Says so if the key is missing, and is declared as required.</summary>
    public Entry Required() => Key?.RequiredLike is { } example ? Required(example) : this;

    /// <summary>
    /// Stops the map's other keys being called unknown, when an error means that they were never asked for.
    /// </summary>
    public void Abandon() => context.Forget(path);

    public string? Text()
    {
        if (IsGiven && node is not ScalarNode)
        {
            Error("expected a single value");
        }

        return IsGiven ? (node as ScalarNode)?.Text : null;
    }

    /// <summary>The number in the unit; null if it is missing or at fault.</summary>
    /// <param name="unit">The key's documented unit.</param>
    /// <param name="isDifference">For a scatter, to which a temperature scale's offset does not apply.</param>
    public double? Number(Unit unit, bool isDifference = false)
    {
        if (Text() is not { } text || node is null)
        {
            return null;
        }

        if (!QuantityText.TryParse(text, unit, isDifference, out double value, out string cause))
        {
            Error(cause);
            return null;
        }

        context.BareNumbers.Note(this, text, unit);
        context.Understand(node, value, unit);
        return value;
    }

    private Entry Child(string key, Place at, Node? value, Key? declared) =>
        new(context, path.Length == 0 ? key : $"{path}.{key}", at, value) { Key = declared };

    private MapNode? AsMap()
    {
        if (IsGiven && node is not MapNode)
        {
            Error("expected keys with values, such as 'key: value' on indented lines or {key: value}");
        }

        return node as MapNode;
    }

    private IEnumerable<T> AtMost<T>(IReadOnlyList<T> items, int most)
    {
        if (items.Count > most)
        {
            context.Errors.Add(
                new(place, path, $"there are {items.Count} entries, and the limit is {most}") { IsOverLimit = true }
            );
        }

        return items.Take(most);
    }
}
