namespace ServiceLife.Scenarios;

/// <summary>A value in a scenario. Nodes are immutable, and are told apart by identity.</summary>
internal abstract class Node(Place place)
{
    public Place Place => place;

    /// <summary>The number of nodes in it, counting each alias in full.</summary>
    public abstract long Size { get; }

    public abstract int Depth { get; }
}

internal sealed class ScalarNode(Place place, string text) : Node(place)
{
    public string Text => text;

    public override long Size => 1;

    public override int Depth => 0;

    public override string ToString() => text;
}

internal sealed class ListNode(Place place, IReadOnlyList<Node> items) : Node(place)
{
    public IReadOnlyList<Node> Items => items;

    public override long Size { get; } = 1 + items.Sum(item => item.Size);

    public override int Depth { get; } = 1 + items.Select(item => item.Depth).DefaultIfEmpty().Max();

    public override string ToString() => $"[{string.Join(", ", items)}]";
}

internal sealed record Pair(string Key, Place Place, Node Value);

internal sealed class MapNode(Place place, IReadOnlyList<Pair> pairs) : Node(place)
{
    public IReadOnlyList<Pair> Pairs => pairs;

    public override long Size { get; } = 1 + pairs.Sum(pair => pair.Value.Size);

    public override int Depth { get; } = 1 + pairs.Select(pair => pair.Value.Depth).DefaultIfEmpty().Max();

    /// <summary>The pair with this key, or else with this key in another letter case.</summary>
    public Pair? Find(string key) =>
        pairs.FirstOrDefault(pair => pair.Key == key)
        ?? pairs.FirstOrDefault(pair => pair.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    public override string ToString() => $"{{{string.Join(", ", pairs.Select(pair => $"{pair.Key}: {pair.Value}"))}}}";
}
