using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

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

    /// <summary>How each table was read.</summary>
    public string[] Tables { get; init; } = [];

    /// <summary>Changes when a table that the scenario reads does.</summary>
    public string Stamp { get; init; } = "";

    public static Reading Of(Folder folder, Document document, IEnumerable<Edit> edits, TableUse? table)
    {
        string text = edits.Aggregate(document.Text, Apply);
        text =
            table is not null && Tree(text) is { } before
                ? table.Edits(before).Aggregate(text, YamlEditor.Apply)
                : text;
        MapNode? tree = Tree(text);
        var reading = new Reading(text);
        try
        {
            Scenario scenario = folder.Read(document with { Text = text });
            IReadOnlyList<UnderstoodInput> inputs = scenario.InputsOf(scenario.Cases.Count);
            return reading with
            {
                Form = tree is null ? null : new Form(scenario.Inputs[0]).Of(tree),
                Drawing = scenario.Cases[0] is { Beam: { } beam, IsMember: false }
                    ? new BeamDrawing(beam.Beam, scenario.Source.Units)
                        .Draw("section")
                        .ToString(SaveOptions.DisableFormatting)
                    : "",
                Stamp = string.Join(
                    ' ',
                    scenario
                        .Source.Files.Paths.Select(path => new FileInfo(RealPath.Of(path)))
                        .Select(file => $"{file.LastWriteTimeUtc.Ticks}/{file.Length}")
                ),
                Tables =
                [
                    .. inputs
                        .Where(input => input.Path.EndsWith(".file", StringComparison.Ordinal))
                        .Select(input => input.Value),
                ],
            };
        }
        catch (InputException refused)
        {
            return reading with
            {
                Form = tree is null ? null : new Form([]).Of(tree),
                Errors =
                [
                    .. refused.Errors.Select(error => new Fault(
                        error.Path,
                        error.Place.Source == folder.PathOf(document.File)
                            ? $"Line {error.Place.Line}"
                            : $"{error.Place with { Source = Path.GetFileName(error.Place.Source) }}",
                        error.Message
                    )),
                ],
            };
        }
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
