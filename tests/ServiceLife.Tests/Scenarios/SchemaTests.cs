using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;

namespace ServiceLife.Tests;

/// <summary>
/// The schema against the reader, which is asked what it accepts by being given a key or a word that it does not.
/// </summary>
public class SchemaTests
{
    private const string Nonsense = "zzzzzzzzzzzzzzzzzzzzzzzzzz";

    /// <summary>The keys that no shipped scenario leads the reader to ask for.</summary>
    private const string Surveyed = """
        format: 1
        beam:
          span: 12 m
          archetype: {material: 1, type: 4, state: 19}
          cover: {dist: lognormal, mean: 38, sd: 8}
          concrete: {water_cement_ratio: 0.5}
        bridge: {roadway: 9 m}
        loads: {traffic: {model: HL-93}}
        time: {built: 1980, age: 40}
        limit_states: {flexure: {}}
        analysis: {inspections: use}
        inspections:
          - {type: delamination, share: 5%, surveyed: 100}
          - {type: half_cell, active: 1, places: 10}
          - {type: half_cell, values: [-100, -400], electrode: calomel}
          - {type: condition_rating, rating: 6}
        """;

    private const string Rare = """
        format: 1
        results: {units: si}
        beam:
          spans: [12, 12]
          ends: {left: pinned}
          section: {shape: polygon, outline: [[0, 0], [400, 0], [400, 900], [0, 900]]}
          cover: {fit: {values: [30, 32, 35, 28, 31]}}
          concrete: {class: C40/50, water_cement_ratio: 0.5}
          bars: [{count: 2, diameter: 20, grade: B500B, from_bottom: 60}]
          tendons: [{count: 2, area: 100, grade: Y1860S7, from_bottom: 100, initial_stress: 1200}]
          stirrups: {diameter: 8, spacing: 200, grade: B500B}
          steels: {B500B: {modulus: 200000}, Y1860S7: {modulus: 195000}}
        exposure: {class: XD1, faces: [bottom], chloride: {initial_content: 0.1}, corrosion: {rate: 10}}
        loads:
          imposed: {dist: gumbel, mean: 5, sd: 1, renews: {poisson: 2}, trend: {mean: 0.001}}
          permanent: {mean: 3}
          others: [{name: snow, dist: gumbel, mean: 2, sd: 1, renews: 1}]
        time: {age: 20}
        limit_states: {cover_cracking: {survived: no}, all: {any_of: [cover_cracking]}}
        inspections: [{type: chloride_content, depth: 20, values: [0.3], binder_content: 1000}, {type: section_loss, layer: 1, values: [1]}]
        analysis: {inspections: use}
        """;

    private static readonly string RareGirder = Girders
        .TypeFour.Replace("from_bottom: 2 in", "from_bottom: 2 in, debonded: [{count: 2, length: 1 m}]")
        .Replace("haunch: 1 in", "bars: [{count: 4, area: 90, grade: B500B, from_top: 70, along: [0, 5]}]")
        .Replace("class: XC1", "class: XC1, zones: [{name: a, along: [0, 1], class: XD1, ZONE}]")
        .Replace("ZONE", "corrosion: {rate: 10}, chloride: {}");

    private static readonly string Text = File.ReadAllText(Shipped("scenario.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);
    private static readonly JsonNode Tree = JsonNode.Parse(Text);

    public static string[] Faults(string yaml) =>
        [
            .. Schema
                .Evaluate(
                    JsonSerializer.SerializeToElement(AsJson(YamlDocument.Parse(yaml, "test"))),
                    new() { OutputFormat = OutputFormat.List }
                )
                .Details.Where(detail => detail.Errors is { Count: > 0 })
                .Select(detail => $"{detail.InstanceLocation}"),
        ];

    [Theory]
    [MemberData(nameof(ScenarioReaderTests.ShippedFiles), MemberType = typeof(ScenarioReaderTests))]
    public void Shipped_scenarios_meet_the_schema(string file) => Assert.Empty(Faults(File.ReadAllText(Shipped(file))));

    [Theory]
    [InlineData("web_width", "web_widht", "/beam/section/web_widht")]
    [InlineData("gumbel", "gumble", "/loads/imposed/dist")]
    [InlineData("count: 4", "count: [4]", "/beam/bars/0/count")]
    public void The_schema_points_at_a_slip(string sound, string faulty, string place) =>
        Assert.Contains(place, Faults(File.ReadAllText(Shipped("girder-4000-sound.yaml")).Replace(sound, faulty)));

    [Fact]
    [Long]
    public void The_schema_has_exactly_the_keys_and_words_that_the_reader_has()
    {
        SortedSet<string> asked = [];
        string Variant(string from, string to) => Regex.Replace(Rare, from, to);
        IEnumerable<(string File, string Yaml)> corpus = Directory
            .GetFiles(Shipped(""), "*.yaml", SearchOption.AllDirectories)
            .Where(file => !file.Contains("bridge-inventory"))
            .Select(file => (file, File.ReadAllText(file)))
            .Concat(
                new[]
                {
                    Rare,
                    RareGirder,
                    RareGirder.Replace("XD1", "XC4").Replace("{rate: 10}, chloride:", "{form: even}, carbonation:"),
                    RareGirder.Replace("HL-93", "LM1").Replace("aashto_lrfr", "eurocode"),
                    RareGirder.Replace("model: HL-93", "axles: [50, 50], axle_spacings: [3]"),
                    Variant("from_bottom: 60", "from_bottom: 60, along: [0 m, 5 m]"),
                    Variant("limit_states: .*", "limit_states: {crack_width: {limit: 0.3}}"),
                    new BridgeGenerator(new Dice(1)).Archetyped().ToJsonString(),
                    Surveyed,
                    Variant(
                        "water_cement_ratio:",
                        "binder: {slag: 30}, inhibitor: {calcium_nitrite: 10}, water_cement_ratio:"
                    ),
                    File.ReadAllText(Shipped("decisions/life365-slab.yaml"))
                        .Replace("binder:", "inhibitor: {calcium_nitrite: 10}, binder:"),
                    Variant("class: XD1.*", "class: XC3, carbonation: {test_factor: 1}, corrosion: {factor: 1}}"),
                    Variant("class: XD1", "weather: {file: station.csv}, class: XD1"),
                    Variant(@"trend: \{.*?\}", "trend: {values: {0: 5}}"),
                    Variant(
                        "shape: polygon.*",
                        "shape: hollow_core, width: 1200, height: 900, cores: 2, core_diameter: 100}"
                    ),
                    Variant(
                        "initial_stress:",
                        "profile: parabolic, end_from_top: 400, support_from_top: 100, initial_stress:"
                    ),
                    Variant(@"fit: \{.*?\}", "fit: {file: survey.csv, column: cover}"),
                    "format: 1\nvariables: {a: 1}\nmember: {length: 2}\nlimit_states: {g: {formula: a}}",
                }.Select(yaml => (Shipped("decisions/rare.yaml"), yaml))
            );
        foreach ((string file, string yaml) in corpus)
        {
            string pinned = Regex.Replace(
                yaml,
                @"(?m)^(  [\w.]+: \[[^\[\]{},]+),[^\[\]{}]*\]",
                yaml.Contains("sweep:") ? "$1]" : "$0"
            );
            Probe(
                Tree,
                YamlDocument.Parse(pinned, file),
                "",
                [],
                setting =>
                {
                    Exception refusal = Record.Exception(() =>
                        Scenario.Parse(pinned, file, [setting], new AnalysisOptions())
                    );
                    return refusal?.Message ?? "";
                },
                asked
            );
        }

        // A formula with a unit is a map, which no shipped portfolio has.
        string template = File.ReadAllText(Shipped("decisions/portfolio.yaml"))
            .Replace("beam.span: span", $"beam.span: {{formula: span, {Nonsense}: 1}}");
        string keys = Assert
            .Throws<InputException>(() =>
                Scenario.Parse(template, Shipped("decisions/p.yaml"), [], new AnalysisOptions())
            )
            .Message;
        asked.UnionWith(
            Regex
                .Match(keys, "the keys here are (.*)$", RegexOptions.Multiline)
                .Groups[1]
                .Value.Split(", ")
                .Select(key => $"$.properties.portfolio.properties.set.additionalProperties.properties.{key}")
        );

        // Only a sweep gives a strategy's actions in the shipped files, so those are probed as the scenario's own.
        foreach (
            string action in new[]
            {
                "coating, slows: 0.5, lasts: 5",
                "strengthening, area: 100",
                "patch",
                "cathodic_protection, lasts: 5",
                "replacement",
            }
        )
        {
            string yaml = $"{Rare}\nstrategy: {{actions: [{{age: 30, type: {action}}}]}}";
            Probe(
                Tree,
                YamlDocument.Parse(yaml, "test"),
                "",
                [],
                setting => Record.Exception(() => Parse(yaml, setting))?.Message ?? "",
                asked
            );
        }

        SortedSet<string> listed = [.. Listed(Tree).Where(entry => !entry.Contains(".limit_states.properties."))];
        Assert.All(asked, entry => Assert.True(listed.Contains(entry), $"the schema lacks {entry}"));
        Assert.All(listed, entry =>
            Assert.True(asked.Contains(entry) || IsSharedWithRandomValues(entry), $"the reader lacks {entry}")
        );
    }

    /// <summary>Loads repeat the keys of any random value, which are probed there.</summary>
    private static bool IsSharedWithRandomValues(string entry) =>
        entry.Contains(".loads.")
        && Listed(Tree["definitions"]["random"])
            .Any(own => entry.EndsWith(own["$.definitions.random".Length..], StringComparison.Ordinal));

    private static void Probe(
        JsonNode schema,
        Node node,
        string path,
        HashSet<string> seen,
        Func<string, string> refusal,
        SortedSet<string> asked
    )
    {
        schema = schema["$ref"] is { } reference ? Tree["definitions"][((string)reference).Split('/')[^1]] : schema;
        string Under(string key) => path.Length == 0 ? key : $"{path}.{key}";
        void Ask(string setting, string pattern, Func<string, string> entry)
        {
            Match match = Regex.Match(refusal(setting), pattern, RegexOptions.Multiline);
            asked.UnionWith(match.Success ? match.Groups[1].Value.Split(", ").Select(entry) : []);
        }

        if (node is ListNode list && schema["items"] is { } items)
        {
            foreach ((int i, Node item) in list.Items.Index())
            {
                Probe(items, item, Under(Entry.NameOf(item) ?? $"{i + 1}"), seen, refusal, asked);
            }
        }

        if (node is not MapNode map || path == "sweep")
        {
            return;
        }

        bool isNew = schema.GetPath() != "$.definitions.random" || seen.Add("random");
        if (isNew && schema["properties"] is JsonObject properties && schema["additionalProperties"] is JsonValue)
        {
            Ask($"{Under(Nonsense)}=1", $"{Nonsense}: unknown key; the keys here are (.*)$", key =>
                $"{schema.GetPath()}.properties.{key}"
            );
            foreach (
                (string key, JsonNode value) in properties.Where(pair =>
                    (pair.Value["items"] ?? pair.Value)["enum"] is not null
                )
            )
            {
                string place = $"{value.GetPath()}{(value["items"] is null ? "" : ".items")}";
                if (key == "model" || !asked.Any(entry => entry.StartsWith($"{place}=", StringComparison.Ordinal)))
                {
                    Ask($"{Under(key)}={Nonsense}", "is not one of (.*)$", word => $"{place}={word}");
                }
            }
        }

        foreach (Pair pair in map.Pairs.Where(pair => !pair.Key.Contains('.')))
        {
            if ((schema["properties"]?[pair.Key] ?? schema["additionalProperties"]) is JsonObject child)
            {
                Probe(child, pair.Value, Under(pair.Key), seen, refusal, asked);
            }
        }
    }

    /// <summary>
    /// Every key and word of the schema. The range of a search lies under a path, which --set cannot reach.
    /// </summary>
    private static IEnumerable<string> Listed(JsonNode schema) =>
        schema is not JsonObject keys || schema.GetPath().EndsWith(".vary", StringComparison.Ordinal)
            ? []
            :
            [
                .. (keys["properties"]?.AsObject() ?? []).Select(pair => pair.Value.GetPath()),
                .. (keys["enum"]?.AsArray() ?? []).Select(word => $"{schema.GetPath()}={word}"),
                .. keys.SelectMany(pair =>
                    pair.Key is "properties" or "definitions"
                        ? pair.Value.AsObject().SelectMany(own => Listed(own.Value))
                        : Listed(pair.Value)
                ),
            ];

    private static JsonNode AsJson(Node node) =>
        node switch
        {
            MapNode map => new JsonObject(map.Pairs.Select(pair => KeyValuePair.Create(pair.Key, AsJson(pair.Value)))),
            ListNode list => new JsonArray([.. list.Items.Select(AsJson)]),
            _ when double.TryParse($"{node}", NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                number,
            _ => $"{node}" switch
            {
                "" => null,
                "true" => true,
                "false" => false,
                var text => text,
            },
        };
}
