using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ServiceLife.Scenarios;

/// <summary>
/// Builds nodes from YAML events, which keeps lines, finds duplicate keys and bounds the size before anything is
/// expanded.
/// </summary>
internal sealed class YamlDocument
{
    private readonly Parser parser;
    private readonly string source;
    private readonly bool hasLines;
    private readonly Dictionary<AnchorName, Node> anchors = [];
    private readonly List<InputError> errors = [];

    private YamlDocument(string text, string source, bool hasLines) =>
        (parser, this.source, this.hasLines) = (new Parser(new StringReader(text)), source, hasLines);

    /// <param name="text">The YAML.</param>
    /// <param name="source">Its file or option.</param>
    /// <param name="faults">
    /// Takes the errors after which reading can go on; when null they are thrown, like the others.
    /// </param>
    /// <param name="hasLines">Whether line numbers mean anything to the user.</param>
    public static Node Parse(string text, string source, HashSet<InputError>? faults = null, bool hasLines = true)
    {
        var document = new YamlDocument(DrawingText.WithBarNumbersQuoted(text), source, hasLines);
        try
        {
            Node root = document.Root();
            faults?.UnionWith(document.errors);
            return document.errors.Count == 0 || faults is not null ? root : throw new InputException(document.errors);
        }
        catch (Exception error)
            when (error is YamlException or EndOfStreamException or InvalidOperationException or ArgumentException)
        {
            Mark at = error is YamlException { Start.Line: > 0 } yaml
                ? yaml.Start
                : document.parser.Current?.End ?? Mark.Empty;
            string[] lines = text.Split('\n');

            // The scanner stops at a tab in the indentation, or on the line after it. JSON may have tabs.
            int tabbed = text.TrimStart().StartsWith('{')
                ? -1
                : Array.FindIndex(lines, 0, (int)Math.Min(lines.Length, at.Line + 1), line =>
                    line.TrimStart(' ').StartsWith('\t') && line.Trim().Length > 0
                );
            string cause =
                tabbed >= 0 ? "indent with spaces, not tabs"
                : text.Contains('\0', StringComparison.Ordinal)
                    ? "it is binary, or UTF-16 without its byte-order mark; save it as UTF-8"
                : text.StartsWith("```", StringComparison.Ordinal) ? "remove the ``` lines around it"
                : error is YamlException ? error.Message.TrimEnd('.')
                : "check the brackets, quotes and indentation";
            throw new InputException(
                tabbed >= 0 && hasLines ? new(source, tabbed + 1) : document.PlaceOf(at),
                "",
                $"this is not valid YAML: {cause}"
            );
        }
    }

    private Place PlaceOf(Mark mark) => new(source, hasLines ? (int)mark.Line : 0);

    private Node Root()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return new ScalarNode(new(source, hasLines ? 1 : 0), "");
        }

        Node root = Next("", 0);
        parser.Consume<DocumentEnd>();
        return parser.Current is DocumentStart second
            ? throw new InputException(
                PlaceOf(second.Start),
                "",
                "a file may hold only one scenario; remove the second '---'"
            )
            : root;
    }

    private Node Next(string path, int depth)
    {
        ParsingEvent start = parser.Consume<ParsingEvent>();
        Place place = PlaceOf(start.Start);
        Node node = start switch
        {
            _ when depth > Limits.Nesting => throw TooDeep(place),
            Scalar scalar => new ScalarNode(
                place,
                scalar.Style == ScalarStyle.Plain && scalar.Value is "~" or "null" ? "" : scalar.Value.Trim()
            ),
            AnchorAlias alias => anchors.GetValueOrDefault(alias.Value)
                ?? throw new InputException(place, path, $"no anchor '{alias.Value}' comes before this alias"),
            SequenceStart => List(place, path, depth),
            _ => Map(place, path, depth),
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor] = node;
        }

        return node.Depth > Limits.Nesting ? throw TooDeep(place)
            : node.Size > Limits.Nodes
                ? throw new InputException(
                    place,
                    path,
                    $"with its aliases expanded, this has more than the limit of {Limits.Nodes} values"
                )
            : node;
    }

    private static InputException TooDeep(Place place) =>
        new(place, "", $"values are nested deeper than the limit of {Limits.Nesting}");

    private ListNode List(Place place, string path, int depth)
    {
        List<Node> items = [];
        (bool tight, bool loose) = (false, false);
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            ParsingEvent? before = parser.Current;
            items.Add(Next(path, depth + 1));
            if (before is Scalar && parser.Current is Scalar after)
            {
                // A unit after the comma and none before it, as in [2,5 m], is as doubtful as two kinds of comma.
                (tight, loose) = SplitsANumber(before, after)
                    ? (
                        true,
                        loose
                            || (
                                QuantityText.Split(((Scalar)before).Value) is (not "", "")
                                && QuantityText.Split(after.Value).Symbol.Length > 0
                            )
                    )
                    : (tight, loose || after.Start.Index > before.End.Index + 1);
            }
        }

        if (tight && loose)
        {
            errors.Add(
                new(
                    place,
                    path,
                    "some commas in this list could be decimal commas; write decimals with a point, and put a "
                        + "space after every comma between values"
                )
            );
        }

        return new ListNode(place, items);
    }

    private MapNode Map(Place place, string path, int depth)
    {
        List<Pair> pairs = [];
        Dictionary<string, Place> seen = [];
        List<Pair> inherited = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            Node keyNode = Next(path, depth + 1);
            string key = (keyNode as ScalarNode)?.Text
                ?? throw new InputException(keyNode.Place, path, "a key must be a plain word");
            string keyPath = path.Length == 0 ? key : $"{path}.{key}";
            Node value = WithDecimalComma(parser.Current, Next(keyPath, depth + 1));
            if (key == "<<")
            {
                inherited.AddRange(
                    (value as MapNode)?.Pairs
                        ?? throw new InputException(
                            keyNode.Place,
                            path,
                            "a merge key takes one map, as in '<<: *common'; to merge two, let one of them merge the other"
                        )
                );
            }
            else if (seen.TryAdd(key, keyNode.Place))
            {
                pairs.Add(new Pair(key, keyNode.Place, value));
            }
            else
            {
                errors.Add(new(keyNode.Place, keyPath, $"this key is also on line {seen[key].Line}; keep one of them"));
            }
        }

        return new MapNode(place, [.. pairs, .. inherited.Where(pair => seen.TryAdd(pair.Key, pair.Place))]);
    }

    /// <summary>In {mean: 27,7 m}, YAML sees the value 27 and then a key "7 m" with no value.</summary>
    private Node WithDecimalComma(ParsingEvent? start, Node value)
    {
        if (start is not Scalar whole || parser.Current is not Scalar decimals || !SplitsANumber(whole, decimals))
        {
            return value;
        }

        parser.MoveNext();
        return parser.TryConsume<Scalar>(out Scalar? empty) && empty.Value.Length == 0
            ? new ScalarNode(value.Place, $"{whole.Value},{decimals.Value}")
            : throw new InputException(
                value.Place,
                "",
                "this comma could be a decimal comma; put a space after it if it is not"
            );
    }

    private static bool SplitsANumber(ParsingEvent first, Scalar second) =>
        first is Scalar { Style: ScalarStyle.Plain, Value: [.., >= '0' and <= '9'] }
        && second is { Style: ScalarStyle.Plain, Value: [>= '0' and <= '9', ..] }
        && second.Start.Index == first.End.Index + 1;
}
