namespace ServiceLife.Scenarios;

/// <summary>An input as it was understood.</summary>
/// <param name="Path">Its key.</param>
/// <param name="Value">In words and in the key's documented unit.</param>
/// <param name="Source">Where the default comes from; null when the scenario gave it.</param>
internal sealed record UnderstoodInput(string Path, string Value, string? Source)
{
    /// <summary>The value of an input that another case has, and this one has not.</summary>
    public const string Unused = "not used";

    public bool IsDoubtful =>
        Source is not null
        && (
            Source.Contains("unchecked", StringComparison.Ordinal)
            || Source.Contains("assumed", StringComparison.Ordinal)
        );
}

/// <summary>What reading one case has found so far.</summary>
internal sealed class ReadContext
{
    private readonly Dictionary<string, (MapNode Map, List<string> Keys)> visited = [];
    private readonly HashSet<string> abandoned = [];
    private readonly Dictionary<Node, (double Value, Unit Unit)> understood = [];
    private readonly HashSet<string> listed = [];

    /// <summary>Null where no file may be opened.</summary>
    public DataFiles? Files { get; init; }

    /// <summary>In an order, which has no cost and no portfolio: whether its scenario counts failures.</summary>
    public bool CountsFailures { get; init; }

    /// <summary>The measurements that have come from files, by path.</summary>
    public Dictionary<string, double[]> Readings { get; init; } = [];

    public VariablePool? Pool { get; init; }

    /// <summary>Those in which inputs are listed.</summary>
    public UnitSystem Units { get; init; } = UnitSystem.Si;

    public BareNumbers BareNumbers { get; } = new();

    /// <summary>The limits of the models that the scenario accepts.</summary>
    public List<ModelLimit> Accepted { get; } = [];

    public List<InputError> Errors { get; } = [];

    public List<Remark> Remarks { get; } = [];

    public List<UnderstoodInput> Inputs { get; } = [];

    public List<FittedInput> Fits { get; } = [];

    /// <summary>The value or mean of each numeric input, by path, for cost formulas.</summary>
    public Dictionary<string, double> Numbers { get; } = [];

    /// <summary>The names of the <see cref="Numbers"/> of the beam's size that the prices of a strategy go by.</summary>
    public List<string> PricedAmounts { get; } = [];

    /// <summary>
    /// The entries of variables, definitions and limit states, so that a later complaint can name their line.
    /// </summary>
    public Dictionary<(ProblemPart Part, string? Name), Entry> Origins { get; } = [];

    /// <summary>An empty one, for reading the same scenario again as a beam that replaces this one.</summary>
    public ReadContext ForAnotherBeam()
    {
        var other = new ReadContext
        {
            Files = Files,
            Readings = Readings,
            Units = Units,
        };
        other.Accepted.AddRange(Accepted);
        foreach ((string path, double number) in Numbers)
        {
            other.Numbers[path] = number;
        }

        return other;
    }

    /// <summary>Takes over its errors, and the inputs and remarks that are new, under the path of the settings that made them.</summary>
    public void TakeDifferences(ReadContext other, string path)
    {
        Errors.AddRange(other.Errors.Select(error => error with { Path = $"{path}.{error.Path}" }));
        Inputs.AddRange(
            other
                .Inputs.Except(Inputs)
                .Select(input => input with { Path = $"{path}.{input.Path}" })
                .Where(input => listed.Add(input.Path))
                .ToArray()
        );
        Remarks.AddRange([.. other.Remarks.ExceptBy(Remarks.Select(remark => remark.Text), remark => remark.Text)]);
    }

    public void Know(string path, MapNode map, string key)
    {
        visited.TryAdd(path, (map, []));
        visited[path].Keys.Add(key);
    }

    public void Forget(string path) => abandoned.Add(path);

    public void Understand(Node node, double value, Unit unit) => understood[node] = (value, unit);

    public (double Value, Unit Unit)? Understood(Node node) =>
        understood.TryGetValue(node, out (double, Unit) quantity) ? quantity : null;

    public void List(string path, string value, string? source = null, double? number = null)
    {
        if (listed.Add(path))
        {
            Inputs.Add(new(path, value, source));
        }

        if (number is not null)
        {
            Numbers[path] = number.Value;
        }
    }

    /// <summary>
    /// Reports every key that no reader asked for. A silently ignored key would be a silently wrong result.
    /// </summary>
    /// <param name="within">The paths under which to look; by default everywhere.</param>
    public void ReportUnknownKeys(string[]? within = null)
    {
        foreach (
            (string path, (MapNode map, List<string> keys)) in visited.Where(entry =>
                !abandoned.Contains(entry.Key) && within?.Any(outer => Entry.IsWithin(entry.Key, outer)) != false
            )
        )
        {
            foreach (Pair pair in map.Pairs.Where(pair => !keys.Any(key => map.Find(key) == pair)).Take(20))
            {
                string message = keys.Contains(pair.Key, StringComparer.OrdinalIgnoreCase)
                    ? "this key is given twice, in different letter case; keep one"
                    : NotModelled.Refusal(pair.Key)
                        ?? (
                            Spelling.Nearest(pair.Key, keys) is { } nearest
                                ? $"unknown key; did you mean '{nearest}'?"
                                : $"unknown key; the keys here are {string.Join(", ", keys.Distinct())}"
                        );
                Errors.Add(
                    new(pair.Place, path.Length == 0 ? pair.Key : $"{path}.{pair.Key}", message) { IsUnknownKey = true }
                );
            }
        }
    }

    public void ThrowIfErrors()
    {
        if (Errors.Count > 0)
        {
            bool isCutShort = Errors.Exists(error => error.IsOverLimit);
            throw new InputException([.. Errors.Where(error => error.IsOverLimit || !isCutShort).Distinct()]);
        }
    }
}
