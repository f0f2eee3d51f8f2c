using System.Text.RegularExpressions;

namespace ServiceLife.Workbench;

/// <summary>A column, and what the user has said of it.</summary>
/// <param name="Name">Its header or its place; "none" where no column has the role.</param>
/// <param name="Role">That of a survey or of weather; in an inventory "id", "count" or a path.</param>
/// <param name="Unit">Empty to go by the table.</param>
internal sealed record ColumnUse(string Name, string Role, string Unit = "");

/// <summary>What the user has said of an uploaded table, as changes to the scenario.</summary>
/// <param name="File">From the scenario's folder.</param>
/// <param name="Kind">The type of an inspection, "inventory" or "weather".</param>
/// <param name="Columns">Those that were given a role.</param>
/// <param name="Years">Those that were asked for: "year" of a survey, and keys of the block "time".</param>
internal sealed partial record TableUse(string File, string Kind, ColumnUse[] Columns, Dictionary<string, string> Years)
{
    /// <summary>The inspections that rest on a column.</summary>
    public static string[] Surveys { get; } =
    ["cover", "core_strength", "carbonation_depth", "chloride_content", "section_loss", "half_cell", "corrosion_rate"];

    /// <summary>What the columns of an inventory most often give.</summary>
    public static string[] Paths { get; } =
    [
        "time.built",
        "beam.span",
        "beam.cover.mean",
        "exposure.class",
        "exposure.relative_humidity",
        "loads.imposed.mean",
    ];

    /// <summary>While these are given, a weather file changes nothing.</summary>
    private static string[] SetByWeather { get; } =
    ["temperature", "monthly_temperature", "relative_humidity", "time_of_wetness"];

    /// <summary>The keys sheet, header_row and separator, where the user has picked them.</summary>
    public Dictionary<string, string> Layout { get; init; } = [];

    /// <summary>All those of the table.</summary>
    public string[] Headers { get; init; } = [];

    /// <summary>The index of the inspection whose place a survey takes; null if it counts beside the others.</summary>
    public int? Replaces { get; init; }

    public IEnumerable<Edit> Edits(MapNode scenario) =>
        [
            .. OfTime(),
            .. Kind switch
            {
                "inventory" => OfInventory(scenario),
                "weather" =>
                [
                    new(["exposure", "weather"], Block([], Columns)),
                    .. SetByWeather.Select(key => new Edit(["exposure", key], "")),
                ],
                _ => OfSurvey(scenario),
            },
        ];

    private static string Map(IEnumerable<(string Key, string Value)> pairs) =>
        pairs.Where(pair => pair.Value.Length > 0).ToArray() is { Length: > 0 } given
            ? $"{{{string.Join(", ", given.Select(pair => $"{pair.Key}: {pair.Value}"))}}}"
            : "";

    private static string Scalar(string? text) => string.IsNullOrEmpty(text) ? "" : YamlEditor.Scalar(text);

    private static IReadOnlyList<Pair> Under(Node? block, string key) =>
        ((block as MapNode)?.Find(key)?.Value as MapNode)?.Pairs ?? [];

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    private string Block((string, string)[] before, ColumnUse[] columns)
    {
        IGrouping<string, ColumnUse>[] roles = [.. columns.GroupBy(column => column.Role)];
        string Names(IEnumerable<ColumnUse> alike) =>
            alike.ToArray() is [var only]
                ? Scalar(only.Name)
                : $"[{string.Join(", ", alike.Select(column => Scalar(column.Name)))}]";
        return Map([
            .. before,
            ("file", Scalar(File)),
            .. Layout.Select(key => (Scalar(key.Key), Scalar(key.Value))),
            ("columns", Map(roles.Select(role => (Scalar(role.Key), Names(role))))),
            ("units", Map(roles.Select(role => (Scalar(role.Key), Scalar(role.Max(column => column.Unit)))))),
        ]);
    }

    /// <summary>The dialog says which key each answer replaces.</summary>
    private IEnumerable<Edit> OfTime()
    {
        foreach ((string key, string rival) in new[] { ("built", ""), ("assessed", "age"), ("ahead", "horizon") })
        {
            if (Years.TryGetValue(key, out string? value))
            {
                yield return new(["time", key], value);
                yield return new(["time", rival], "");
            }
        }
    }

    private IEnumerable<Edit> OfSurvey(MapNode scenario)
    {
        Node? earlier = scenario.Find("inspections")?.Value;
        if (earlier is MapNode)
        {
            throw new Refusal("a second inspection needs a list; put '- ' before the first in the YAML tab");
        }

        int index = Replaces ?? (earlier as ListNode)?.Items.Count ?? 0;
        yield return new(
            ["inspections", $"{index}"],
            Block([("type", Scalar(Kind)), ("year", Scalar(Years.GetValueOrDefault("year")))], Columns)
        );
    }

    /// <summary>What the scenario took from its last inventory stays only where the new one has that column too.</summary>
    private List<Edit> OfInventory(MapNode scenario)
    {
        var old = scenario.Find("portfolio")?.Value as MapNode;
        bool IsMissing(string header) => !Headers.Any(own => new ColumnHeader(0, own).Distance(header) is not null);
        string[] gone =
        [
            .. Under(old, "columns").Where(column => IsMissing($"{column.Value}")).Select(column => column.Key),
        ];
        string[] unset =
        [
            .. Under(old, "set")
                .Where(setting => Word().Matches($"{setting.Value}").Any(word => gone.Contains(word.Value)))
                .Select(setting => setting.Key),
        ];
        IEnumerable<string> leftOver =
            from key in (string[])["id", "count", "where"]
            where
                old?.Find(key)?.Value is { } value
                && (
                    value is MapNode selection
                        ? selection.Pairs.Any(pair => IsMissing(pair.Key))
                        : IsMissing($"{value}")
                )
            select key;
        List<Edit> edits =
        [
            new(["portfolio", "file"], File),
            .. leftOver
                .Concat(["sheet", "header_row", "separator", "units", "skip_rows", "keep_rows"])
                .Select(key => new Edit(["portfolio", key], "")),
            .. Layout.Select(key => new Edit(["portfolio", key.Key], key.Value)),
            .. gone.SelectMany(name =>
                new Edit[] { new(["portfolio", "columns", name], ""), new(["portfolio", "if_empty", name], "") }
            ),
            .. unset.Select(path => new Edit(["portfolio", "set", path], "")),
        ];

        // Without its column, the template's own rating would be credited to every row.
        if (unset.Any(path => path.EndsWith(".rating", StringComparison.Ordinal)))
        {
            edits.Add(new(["inspections"], ""));
            edits.AddRange(
                Under(old, "set")
                    .Where(setting => Entry.IsWithin(setting.Key, "inspections"))
                    .Select(setting => new Edit(["portfolio", "set", setting.Key], ""))
            );
        }

        foreach ((string header, string role, string unit) in Columns)
        {
            string name = role.Replace('.', '_');
            edits.AddRange(
                role is "id" or "count"
                    ? [new(["portfolio", role], header)]
                    :
                    [
                        new(["portfolio", "columns", name], header),
                        new(["portfolio", "set", role], name),
                        new(["portfolio", "units", name], unit),
                    ]
            );
        }

        return edits;
    }
}
