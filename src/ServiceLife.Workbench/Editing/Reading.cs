using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLife.Workbench;

/// <param name="Path">The key; empty if it is about none.</param>
/// <param name="Place">The file and line.</param>
/// <param name="Message">With the remedy.</param>
internal sealed record Fault(string Path, string Place, string Message);

/// <summary>All that the page shows of a scenario before it runs.</summary>
/// <param name="Text">With the edits made.</param>
internal sealed record Reading(string Text)
{
    /// <summary>Null if the text is no YAML map.</summary>
    public FormPart[]? Form { get; init; }

    public Fault[] Errors { get; init; } = [];

    /// <summary>The section and the elevation, in HTML.</summary>
    public string Drawing { get; init; } = "";

    /// <summary>Every inspection that counts, and how each table was read.</summary>
    public string[] Tables { get; init; } = [];

    /// <summary>Changes when a table that the scenario names does, even one that was refused.</summary>
    public string Stamp { get; init; } = "";

    /// <summary>Names the bytes that the scenario's file has now; null if there is none.</summary>
    public string? VersionOnDisk { get; init; }

    public static Reading Of(Folder folder, Document document, IReadOnlyList<Edit> edits, TableUse? table)
    {
        string text = edits.Aggregate(document.Text, Apply);
        text =
            table is not null && Tree(text) is { } before
                ? table.Edits(before).Aggregate(text, YamlEditor.Apply)
                : text;
        DataFiles files = folder.Files();
        Scenario? scenario = null;
        IReadOnlyList<InputError> errors = [];
        try
        {
            scenario = folder.Read(document with { Text = text }, files);
        }
        catch (InputException refused)
        {
            errors = refused.Errors;
        }

        if (LeftBehind(edits, errors) is { Length: > 0 } removals)
        {
            return Of(folder, document with { Text = text }, removals, null);
        }

        MapNode? tree = Tree(text);
        string own = folder.PathOf(document.File);
        Fault[] faults =
        [
            .. errors.Select(error =>
                error.Place.Source == own
                    ? new Fault(
                        FieldOf(error, tree),
                        $"Line {error.Place.Line}",
                        Regex.Replace(error.Message, @", in \S+ unless a unit is given", "")
                    )
                    : new Fault(
                        error.Path,
                        $"{error.Place with { Source = Path.GetFileName(error.Place.Source) }}",
                        error.Message
                    )
            ),
        ];
        UnitSystem units = $"{(tree?.Find("results")?.Value as MapNode)?.Find("units")?.Value}".Equals(
            UnitSystem.Us.Name,
            StringComparison.OrdinalIgnoreCase
        )
            ? UnitSystem.Us
            : UnitSystem.Si;
        return new(text)
        {
            Form = tree is null ? null : new Form(scenario?.Inputs[0] ?? [], faults, units).Of(tree),
            Errors = faults,
            Drawing = scenario is null ? "" : AnswerView.Drawing(scenario, scenario.Cases[0]),
            Tables = scenario is null ? [] : [.. Evidence(scenario, tree)],
            Stamp = string.Join(
                ' ',
                files
                    .Paths.Select(path => new FileInfo(RealPath.Of(path)))
                    .Select(file => file.Exists ? $"{file.LastWriteTimeUtc.Ticks}/{file.Length}" : "none")
            ),
            VersionOnDisk = folder.VersionOf(document.File),
        };
    }

    private static IEnumerable<string> Evidence(Scenario scenario, MapNode? tree)
    {
        IReadOnlyList<UnderstoodInput> inputs = scenario.InputsOf(scenario.Cases.Count);
        bool IsTable(UnderstoodInput input) =>
            input.Path.Split('.') is [.., "file"] or [.., "file", _] or ["exposure", "weather"];
        IEnumerable<string> inspections =
            from inspection in tree is null || scenario.Source.Portfolio is not null
                ? []
                : Entry.Root(new ReadContext(), tree)["inspections"].Items(Limits.Inspections)
            let summaries = inputs.Where(input =>
                Entry.IsWithin(input.Path, inspection.Path) && input.Value.Contains(" yr: ", StringComparison.Ordinal)
            )
            let told = string.Join("; ", summaries.Select(input => input.Value).DefaultIfEmpty($"{inspection.Node}"))
            select $"inspection {inspection.Path.Split('.', 2)[1]}, {(inspection["file"].Text() is { } file ? $"from {file}" : "typed in")}: {told}";
        return inspections.Concat(inputs.Where(IsTable).Select(input => input.Value));
    }

    /// <summary>The keys of the shape or the type that a block had before an edit changed that.</summary>
    private static Edit[] LeftBehind(IReadOnlyList<Edit> edits, IReadOnlyList<InputError> errors) =>
        [
            .. from edit in edits
            where
                edit is { At: [.., "section", "shape"] or [.., "type"], Value.Length: > 0 }
                && !errors.Any(error => error.Path.EndsWith($".{edit.At[^1]}", StringComparison.Ordinal))
            from error in errors
            where
                error.IsUnknownKey
                && KeyLabels.KeyAt(error.Path) is not null
                && error
                    .Path.Split('.')
                    .Contains(edit.At.LastOrDefault(step => step is "section" or "actions" or "inspections"))
            select new Edit([.. edit.At[..^1], error.Path.Split('.')[^1]], ""),
        ];

    /// <summary>What is wrong in a swept block such as a strategy, or in what an option sets, is shown where it was typed.</summary>
    private static string FieldOf(InputError error, MapNode? tree)
    {
        static int LastLine(Node node) =>
            node switch
            {
                MapNode { Pairs: [.., var last] } => LastLine(last.Value),
                ListNode { Items: [.., var last] } => LastLine(last),
                _ => node.Place.Line,
            };
        string? Holder(Node? list) =>
            ((list as ListNode)?.Items ?? [])
                .Index()
                .Where(item => item.Item.Place.Line <= error.Place.Line && error.Place.Line <= LastLine(item.Item))
                .Select(item => Entry.NameOf(item.Item) ?? $"{item.Index + 1}")
                .LastOrDefault();
        string block = error.Path.Split('.')[0];
        return Holder((tree?.Find("sweep")?.Value as MapNode)?.Find(block)?.Value) is { } item
                ? $"sweep.{block}.{item}{error.Path[block.Length..]}"
            : !Entry.IsWithin(error.Path, "options") && Holder(tree?.Find("options")?.Value) is { } option
                ? $"options.{option}.set.{error.Path}"
            : error.Path;
    }

    /// <summary>A first limit state would replace a beam's usual ones, so those are written with it.</summary>
    private static string Apply(string text, Edit edit)
    {
        RefuseRenumbering(text, edit);
        MapNode? tree = Tree(text);
        var written = tree?.Find("limit_states")?.Value as MapNode;
        bool isFirst =
            edit is { At: ["limit_states", _], Value.Length: > 0 }
            && tree?.Find("beam") is not null
            && (written?.Pairs ?? []).All(pair => BeamLimitStates.IsNo(pair.Value));
        IEnumerable<Edit> usual =
            from name in isFirst ? BeamLimitStates.Usual : []
            where written?.Find(name) is null
            select new Edit(["limit_states", name], "{}");
        return usual.Append(edit).Aggregate(text, YamlEditor.Apply);
    }

    /// <summary>Items without names go by their numbers, so a removal would turn a path to another item.</summary>
    private static void RefuseRenumbering(string text, Edit edit)
    {
        if (edit is not { Value: "", At: [.., var list, var index] } || !int.TryParse(index, out int removed))
        {
            return;
        }

        string ofLayer = list is "bars" or "tendons" ? "|layer\"?: *\"?" : "";
        bool IsLater(Match number) => int.Parse(number.Groups[1].Value, CultureInfo.InvariantCulture) > removed;
        if (
            Regex.Matches(text, $@"(?:\b{Regex.Escape(list)}\.{ofLayer})(\d{{1,4}})\b").FirstOrDefault(IsLater) is
            { } used
        )
        {
            throw new Refusal($"'{used.Value}' would then mean another item; name the items, and use that name there");
        }
    }

    private static MapNode? Tree(string text)
    {
        try
        {
            return YamlDocument.Parse(text, "", []) as MapNode;
        }
        catch (InputException)
        {
            // Reading the scenario says why.
            return null;
        }
    }
}
