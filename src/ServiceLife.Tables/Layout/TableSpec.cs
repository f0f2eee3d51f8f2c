namespace ServiceLife.Tables;

/// <summary>What the user has said of a table. It is the same for surveys, profiles, weather and inventories.</summary>
/// <param name="Path">Of the file.</param>
internal sealed record TableSpec(string Path)
{
    /// <summary>The block of the scenario that names the file.</summary>
    public string Key { get; init; } = "";

    /// <summary>Where that key holds only the file's name so far, how its block would start.</summary>
    public string? BlockStart { get; init; }

    public string? Sheet { get; init; }

    /// <summary>0 for a table without a header.</summary>
    public int? HeaderRow { get; init; }

    public char? Separator { get; init; }

    public RowList Skip { get; init; } = new([]);

    public RowList Keep { get; init; } = new([]);

    /// <summary>By header, the values that a row must have to count.</summary>
    public Dictionary<string, string[]> Where { get; init; } = [];

    /// <summary>By role, the headers. None says that no column has that role.</summary>
    public Dictionary<string, string[]> Columns { get; init; } = [];

    /// <summary>By role.</summary>
    public Dictionary<string, string> Units { get; init; } = [];

    /// <summary>A header or a value, as it must be typed in a scenario.</summary>
    public static string Typed(string text) =>
        text.All(letter => char.IsLetterOrDigit(letter) || " _.()/-".Contains(letter, StringComparison.Ordinal))
            ? text
            : $"\"{text.ReplaceLineEndings(" ").Replace("\"", "\\\"", StringComparison.Ordinal)}\"";

    /// <summary>A line to add to the scenario, for a message.</summary>
    public string Add(string line) => BlockStart is null ? $"add '{line}'" : $"write '{BlockStart}, {line}}}'";

    public InputException Refusal(int line, string message) => new(new(Path, line), Key, message);
}

/// <summary>Rows by their numbers in the file.</summary>
internal sealed record RowList((int First, int Last)[] Ranges)
{
    private const int MostShown = 30;

    /// <summary>Such as 7, 12-20 or 30-end; null for any other text.</summary>
    public static (int First, int Last)? Range(string text) =>
        text.Replace("end", $"{int.MaxValue}", StringComparison.OrdinalIgnoreCase)
            .Split(['-', '–'], StringSplitOptions.TrimEntries)
            is { Length: 1 or 2 } ends
        && int.TryParse(ends[0], out int first)
        && int.TryParse(ends[^1], out int last)
        && first >= 1
        && last >= first
            ? (first, last)
            : null;

    /// <param name="lines">In rising order.</param>
    public static RowList Of(IEnumerable<int> lines) =>
        new([
            .. lines.Index().GroupBy(line => line.Item - line.Index, (_, run) => (run.First().Item, run.Last().Item)),
        ]);

    /// <summary>Such as "row 8" or "rows 3-5, 9".</summary>
    public string Named => $"{(Ranges is [var (first, last)] && first == last ? "row" : "rows")} {this}";

    public bool Contains(int line) => Array.Exists(Ranges, range => range.First <= line && line <= range.Last);

    public override string ToString() =>
        string.Join(
            ", ",
            Ranges
                .Take(MostShown)
                .Select(range => range.First == range.Last ? $"{range.First}" : $"{range.First}-{range.Last}")
        ) + (Ranges.Length > MostShown ? ", ..." : "");
}
