using System.Text.Json;

namespace ServiceLife.Scenarios;

/// <summary>A block of a scenario that names a table, and says what it holds.</summary>
internal sealed class TableSource
{
    private const int MostColumns = 100;
    private const int MostValues = 1000;

    private readonly Entry block;
    private readonly Entry file;

    /// <param name="block">It has the <see cref="TableKeys"/>, or is only a file's name.</param>
    /// <param name="roles">Those that its columns may have; null for names of the user's own.</param>
    /// <param name="shortKeys">By role, a key of the block that may name its column too.</param>
    public TableSource(Entry block, string[]? roles, params (string Role, string Key)[] shortKeys)
    {
        (this.block, file) = (block, block.IsMap ? block["file"] : block);
        Spec = new(DataFiles.PathOf(file)) { Key = block.Path };
        if (!block.IsMap)
        {
            Spec = Spec with { BlockStart = $"{block.Key?.Name}: {{file: {TableSpec.Typed($"{file.Text()}")}" };
            return;
        }

        Dictionary<string, string[]> columns = Lists(block["columns"], roles)
            .ToDictionary(role => role.Key, role => role.Value is ["none"] ? [] : role.Value);
        foreach ((string role, string key) in shortKeys)
        {
            if (block[key].Text() is { } header && !columns.TryAdd(role, [header]))
            {
                block[key].Error($"columns.{role} says this too; keep one of them");
            }
        }

        Spec = Spec with
        {
            Sheet = block["sheet"].Text(),
            HeaderRow = HeaderRow(block["header_row"]),
            Separator = Separator(block["separator"]),
            Skip = Rows(block["skip_rows"]),
            Keep = Rows(block["keep_rows"]),
            Where = Lists(block["where"], null),
            Columns = columns,
            Units = Lists(block["units"], roles ?? [.. columns.Keys])
                .ToDictionary(role => role.Key, role => string.Join(", ", role.Value)),
        };
    }

    public TableSpec Spec { get; }

    /// <summary>Null after an error, which is recorded, and where no file may be opened.</summary>
    /// <param name="open">Reads the file. That is done once for all cases.</param>
    /// <param name="use">Takes what one case needs.</param>
    /// <param name="further">Other keys that bear on how it is read.</param>
    public TResult? Read<TTable, TResult>(Func<TTable> open, Func<TTable, TResult> use, string further = "")
        where TTable : class
        where TResult : class
    {
        if (block.Context.Files is not { } files || !file.IsGiven || !block.IsSound)
        {
            return null;
        }

        try
        {
            string keys = JsonSerializer.Serialize(
                new
                {
                    Spec,
                    Skip = Spec.Skip.Ranges.Select(range => $"{range}"),
                    Keep = Spec.Keep.Ranges.Select(range => $"{range}"),
                    further,
                }
            );
            return use(files.Read(file, keys, open));
        }
        catch (InputException error)
        {
            block.Context.Errors.AddRange(error.Errors);
            return null;
        }
    }

    /// <summary>Lists how it was read among the inputs.</summary>
    public void Report(string account, IEnumerable<Remark> remarks, string suffix = "")
    {
        block.Context.List(file.Path + suffix, $"{file.Text()}, {account}");
        block.Context.Remarks.AddRange(remarks);
    }

    private static Dictionary<string, string[]> Lists(Entry map, string[]? names)
    {
        Dictionary<string, string[]> lists = [];
        foreach ((string name, Entry entry) in map.Named(MostColumns))
        {
            string? known = names is null
                ? name
                : Array.Find(names, each => each.Equals(name, StringComparison.OrdinalIgnoreCase));
            lists[known ?? name] =
            [
                .. entry.Required("a header or a value").Items(MostValues).Select(item => item.Text()).OfType<string>(),
            ];
            if (known is null)
            {
                entry.Error($"this is not one of {string.Join(", ", names ?? [])}");
            }
        }

        return lists;
    }

    private static int? HeaderRow(Entry entry) =>
        entry.Text() is not { } text ? null
        : text.Equals("none", StringComparison.OrdinalIgnoreCase) ? 0
        : entry.Whole(new QuantityKind(Unit.None, 1, Sheet.MostRows));

    private static char? Separator(Entry entry)
    {
        char? separator = entry.Text() switch
        {
            "tab" => '\t',
            [var mark] when char.IsAscii(mark) && !char.IsLetterOrDigit(mark) && mark != '"' => mark,
            _ => null,
        };
        if (entry.IsGiven && separator is null)
        {
            entry.Error("write tab, or one mark in quotes, such as \";\"");
        }

        return separator;
    }

    private static RowList Rows(Entry entry)
    {
        (int First, int Last)?[] ranges = [.. entry.Items(MostValues).Select(item => RowList.Range(item.Text() ?? ""))];
        if (ranges.Contains(null))
        {
            entry.Error("list rows by their numbers in the file, as in [7, 12-20, 30-end]");
        }

        return new([.. ranges.OfType<(int, int)>()]);
    }
}
