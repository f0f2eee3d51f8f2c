using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ServiceLife.Workbench;

/// <summary>A change to a scenario.</summary>
/// <param name="At">Keys, and indices of lists from 0.</param>
/// <param name="Value">As it was typed; a list or a map is in brackets. Empty to remove the key.</param>
internal sealed record Edit(string[] At, string Value)
{
    /// <summary>Whether a field was emptied. Its line then stays if it has a comment.</summary>
    public bool KeepsComment { get; init; }
}

/// <summary>Changes one value of a YAML text, and leaves every other character as it is.</summary>
internal sealed partial class YamlEditor(string text)
{
    private static readonly JsonSerializerOptions Quoting = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <exception cref="InputException">The text, or the value, is not valid YAML.</exception>
    /// <exception cref="Refusal">The value lies behind an alias.</exception>
    public static string Apply(string text, Edit edit)
    {
        YamlDocument.Parse(text, "the scenario", []);
        string value = edit.Value.Trim();
        if (value is ['[' or '{', ..])
        {
            YamlDocument.Parse(value, "the value", hasLines: false);
        }

        text = DrawingText.WithBarNumbersQuoted(text);
        var editor = new YamlEditor(text);
        YamlSpan root = YamlSpan.Of(text);
        string changed =
            value.Length == 0
                ? editor.Remove(root, edit.At, edit.KeepsComment)
                : editor.Set(root, edit.At, value is ['[' or '{', ..] ? value : Scalar(value));
        YamlDocument.Parse(changed, "the changed scenario", []);
        return changed;
    }

    /// <summary>In quotes, unless it is plain in every place.</summary>
    public static string Scalar(string text) =>
        Plain().IsMatch(text) && text is not ("null" or "-") ? text : JsonSerializer.Serialize(text, Quoting);

    /// <summary>On one line.</summary>
    public static string Flow(Node node) =>
        node switch
        {
            MapNode map =>
                $"{{{string.Join(", ", map.Pairs.Select(pair => $"{Scalar(pair.Key)}: {Flow(pair.Value)}"))}}}",
            ListNode list => $"[{string.Join(", ", list.Items.Select(Flow))}]",
            _ => Scalar($"{node}"),
        };

    [GeneratedRegex(@"^(-?[\w.(]|\+)[\w .%/()*+^<>=°µ²³-]*(?<! )\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"\G\s*,(?: +(?=[^ #]))?")]
    private static partial Regex CommaAfter();

    /// <summary>The value within the maps and lists that lead to it.</summary>
    private static string Nested(ReadOnlySpan<string> steps, string value) =>
        steps.IsEmpty ? value
        : steps[0] == "0" ? $"[{Nested(steps[1..], value)}]"
        : $"{{{Scalar(steps[0])}: {Nested(steps[1..], value)}}}";

    private static void RefuseAlias(YamlSpan span)
    {
        if (span.Kind == SpanKind.Alias)
        {
            throw new Refusal("this value is shared through a YAML alias; change it in the YAML tab");
        }
    }

    private string Set(YamlSpan span, ReadOnlySpan<string> steps, string value)
    {
        if (steps.IsEmpty || span.Kind == SpanKind.Scalar)
        {
            return Put(span, Nested(steps, value));
        }

        RefuseAlias(span);
        return span.Find(steps[0]) is { } entry
            ? Set(entry.Value, steps[1..], value)
            : Append(span, steps[0], Nested(steps[1..], value));
    }

    private string Put(YamlSpan span, string value)
    {
        string before =
            !span.IsEmpty ? ""
            : span.Start > 0 && text[span.Start - 1] is ':' or '-' ? " "
            : span.Start > 0 && text[span.Start - 1] != '\n' ? ": "
            : "";

        // A list may stand flush with its key, but a value in brackets may not.
        before = span is { IsBlock: true, Kind: SpanKind.List } ? "  " : before;
        return Splice(span.Start, span.End, before + value);
    }

    private string Append(YamlSpan parent, string step, string value)
    {
        string entry = parent.Kind == SpanKind.Map ? $"{Scalar(step)}: {value}" : value;
        if (parent.IsFlow)
        {
            return parent.Entries is [.., var last]
                ? Splice(last.Value.End, last.Value.End, $", {entry}")
                : Splice(parent.End - 1, parent.End - 1, entry);
        }

        int start = parent.Kind == SpanKind.Map ? parent.Entries[0].Start : DashOf(parent.Entries[0]);
        string indent = new(' ', start - LineStart(start));
        int end = LineEnd(parent.End);
        return Splice(end, end, $"\n{indent}{(parent.Kind == SpanKind.List ? "- " : "")}{entry}");
    }

    private string Remove(YamlSpan parent, ReadOnlySpan<string> steps, bool keepsComment)
    {
        RefuseAlias(parent);
        if (steps.IsEmpty || parent.Find(steps[0]) is not { } entry)
        {
            return text;
        }

        if (steps.Length > 1)
        {
            return Remove(entry.Value, steps[1..], keepsComment);
        }

        SpanEntry? next = parent.Entries.SkipWhile(other => !ReferenceEquals(other, entry)).ElementAtOrDefault(1);
        SpanEntry? before = parent.Entries.TakeWhile(other => !ReferenceEquals(other, entry)).LastOrDefault();
        if (parent.IsFlow)
        {
            // Only the entry and one comma go, as comments may stand between the entries.
            Match after = CommaAfter().Match(text, entry.Value.End);
            return after.Success ? Splice(entry.Start, after.Index + after.Length, "")
                : before is not null && text.AsSpan(before.Value.End..entry.Start).Trim() is ","
                    ? Splice(before.Value.End, entry.Value.End, "")
                : Splice(entry.Start, entry.Value.End, "");
        }

        if (
            keepsComment
            && parent.Kind == SpanKind.Map
            && text.AsSpan(entry.Value.End..LineEnd(entry.Value.End)).Contains('#')
        )
        {
            return Splice(text.LastIndexOf(':', entry.Value.Start - 1) + 1, entry.Value.End, "");
        }

        int start = parent.Kind == SpanKind.List ? DashOf(entry) : entry.Start;
        bool hasOwnLine = text.AsSpan(LineStart(start)..start).IsWhiteSpace();
        return hasOwnLine ? Splice(LineStart(start), Math.Min(text.Length, LineEnd(entry.Value.End) + 1), "")
            : next is not null ? Splice(start, parent.Kind == SpanKind.List ? DashOf(next) : next.Start, "")
            : Splice(start, entry.Value.End, "{}");
    }

    private int DashOf(SpanEntry item) => text.LastIndexOf('-', item.Start - 1);

    private int LineStart(int at) => at == 0 ? 0 : text.LastIndexOf('\n', at - 1) + 1;

    private int LineEnd(int at) => text.IndexOf('\n', at) is >= 0 and var end ? end : text.Length;

    private string Splice(int from, int to, string inserted) =>
        string.Concat(text.AsSpan(0, from), inserted, text.AsSpan(to));
}
