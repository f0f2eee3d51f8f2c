using System.Text.Json.Nodes;

namespace ServiceLife.Tests;

/// <summary>Ticks off the keys and words of the scenario schema as scenarios use them.</summary>
internal sealed class SchemaKeys
{
    private readonly JsonNode root = JsonNode.Parse(File.ReadAllText(Shipped("scenario.schema.json")));
    private readonly HashSet<string> seen = [];

    public IEnumerable<string> Unseen => Listed(root).Select(Shared).Distinct().Except(seen);

    public void Visit(JsonNode scenario) => Visit(root, scenario);

    private static IEnumerable<string> Listed(JsonNode schema) =>
        schema is not JsonObject keys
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

    /// <summary>Loads repeat the keys of any random value, which count as those.</summary>
    private string Shared(string entry)
    {
        string key = entry[(entry.LastIndexOf(".properties.", StringComparison.Ordinal) + ".properties.".Length)..];
        bool isOfRandomValue =
            entry.Contains(".loads.") && root["definitions"]["random"]["properties"][key.Split('=')[0]] is not null;
        return isOfRandomValue ? $"$.definitions.random.properties.{key}" : entry;
    }

    private void Visit(JsonNode schema, JsonNode value)
    {
        schema = schema["$ref"] is { } reference ? root["definitions"][((string)reference).Split('/')[^1]] : schema;
        if (schema["enum"] is not null)
        {
            seen.Add(Shared($"{schema.GetPath()}={value}"));
        }

        foreach (JsonNode item in schema["items"] is null ? [] : value as JsonArray ?? [])
        {
            Visit(schema["items"], item);
        }

        foreach ((string key, JsonNode child) in value as JsonObject ?? [])
        {
            if ((schema["properties"]?[key] ?? schema["additionalProperties"]) is JsonObject own)
            {
                seen.Add(own.Parent == schema ? "" : Shared(own.GetPath()));
                Visit(own, child);
            }
        }
    }
}
