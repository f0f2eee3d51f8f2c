using System.Text.Json.Nodes;
using static ServiceLife.Tests.Tree;

namespace ServiceLife.Tests;

/// <summary>Ways to write a scenario again without changing its beam.</summary>
internal static class Rewritings
{
    private static readonly string[] LevelPrefixes = ["", "end_", "support_"];

    public static void Mirror(JsonObject scenario)
    {
        (JsonNode beam, double[] spans) = (scenario["beam"], scenario.Spans());
        beam.AsObject()
            .With(
                ("spans", spans.Length > 1 ? Numbers(spans.Reverse()) : null),
                ("ends", Map(("left", (string)beam["ends"]["right"]), ("right", (string)beam["ends"]["left"])))
            );
        foreach (JsonObject tendon in scenario.Tendons())
        {
            tendon.With(
                (
                    "stressed_from",
                    (string)tendon["stressed_from"] switch
                    {
                        "left" => "right",
                        "right" => "left",
                        _ => null,
                    }
                )
            );
        }

        foreach (JsonObject load in scenario.Loads())
        {
            JsonArray From(string key, double end) =>
                load[key] is JsonArray values
                    ? Numbers(values.Select(value => Math.Round(end - value.Number(), 9)))
                    : null;
            load.With(("at", From("at", spans.Sum())), ("spans", From("spans", spans.Length + 1)));
        }
    }

    public static void TurnOver(JsonObject scenario)
    {
        Outline outline = OneLife.Read(scenario).Beam.Beam.Layout.Outline;
        JsonArray[] rings =
        [
            .. outline.Rings().Select(ring => List(ring.Select(edge => Numbers(edge.X0, outline.Height - edge.Y0)))),
        ];
        JsonNode beam = scenario["beam"];
        beam["section"] = Map(("shape", "polygon"), ("outline", rings[0]), ("voids", List(rings.Skip(1))));
        beam["ends"] = Map(("left", "pinned"), ("right", "pinned"));
        beam.Scale("span", 2);
        scenario["analysis"].Scale("elements", 2);
        SwapFaces(scenario, null);
        foreach (JsonObject load in scenario.Loads())
        {
            load.With(("at", "50%")).ScaleRandom(2);
        }

        scenario["limit_states"]["fatigue_damage"].Scale("load", 2);
    }

    /// <summary>With a height, each level stays where it is. Without one, it goes to the other face.</summary>
    public static void SwapFaces(JsonObject scenario, double? height)
    {
        foreach (JsonObject steel in scenario.Layers().Concat(scenario.Actions()))
        {
            foreach (string prefix in LevelPrefixes)
            {
                (string bottom, string top) = ($"{prefix}from_bottom", $"{prefix}from_top");
                JsonNode Swapped(string key) =>
                    steel[key] is { } level ? height - level.Number() ?? level.Number() : null;
                (JsonNode newTop, JsonNode newBottom) = (Swapped(bottom), Swapped(top));
                steel.Drop(bottom, top);
                steel.With((top, newTop), (bottom, newBottom));
            }
        }
    }

    public static void SplitLayer(JsonObject scenario, Dice dice)
    {
        // The strands of one duct cannot be two layers.
        JsonObject layer = dice.Pick([.. scenario.Layers().Where(layer => layer["ducts"]?.Number() != 1)]);
        int count = (int)layer["count"].Number();
        int moved = dice.Whole(1, count - 1);
        layer.With(("count", count - moved), ("ducts", layer["ducts"] is null ? null : 1));
        layer.Parent.AsArray().Add(layer.Copy().With(("name", "twin"), ("count", moved)));
    }

    public static void SplitLoad(JsonObject scenario, string key)
    {
        JsonObject load = scenario["loads"][key].AsObject();
        load.ScaleRandom(0.5);
        scenario["loads"].Append("others", load.Copy().With(("name", "half")));
    }

    public static void Reverse(JsonNode node)
    {
        if (node is JsonObject map)
        {
            KeyValuePair<string, JsonNode>[] pairs = [.. map.Reverse()];
            map.Clear();
            foreach ((string key, JsonNode value) in pairs)
            {
                bool isOrdered = key is "spans" && node.GetPath() == "$.beam";
                map[key] =
                    value is JsonArray list && !isOrdered
                        ? new JsonArray([.. list.Reverse().Select(item => item.DeepClone())])
                        : value;
                Reverse(map[key]);
            }
        }

        foreach (JsonObject item in (node as JsonArray ?? []).OfType<JsonObject>())
        {
            Reverse(item);
        }
    }

    public static void ToUsUnits(JsonObject scenario)
    {
        static void Write(JsonNode parent, double perUnit, string unit, params IEnumerable<string> keys)
        {
            foreach (string key in keys.Where(key => parent?[key] is not null).ToArray())
            {
                JsonNode Text(JsonNode value) => FormattableString.Invariant($"{value.Number() / perUnit:R} {unit}");
                if (parent[key] is JsonObject random)
                {
                    Write(random, perUnit, unit, "mean", "sd", "min", "max", "nominal");
                }
                else
                {
                    parent[key] = parent[key] is JsonArray list ? List(list.Select(Text)) : Text(parent[key]);
                }
            }
        }

        const double Inch = 25.4,
            Foot = 0.3048,
            Kip = 4.4482216152605;
        JsonNode beam = scenario["beam"];
        Write(beam, Foot, "ft", "span", "spans");
        Write(beam, Inch, "in", "cover", "drawn_cover");
        Write(
            beam["section"],
            Inch,
            "in",
            beam["section"].AsObject().Select(pair => pair.Key).Except(["shape", "cores", "outline", "voids"])
        );
        Write(beam["concrete"], 1000 * Kip / (Inch * Inch), "ksi", "strength", "modulus", "tensile_strength");
        foreach (JsonNode steel in scenario.Layers().Concat(scenario.Actions()).Append(beam["stirrups"]))
        {
            Write(
                steel,
                Inch,
                "in",
                "diameter",
                "spacing",
                "from_bottom",
                "from_top",
                "from_side",
                "duct_diameter",
                "drawn_cover"
            );
            Write(steel, Inch * Inch, "in2", "area");
            Write(steel, 1000 * Kip / (Inch * Inch), "ksi", "initial_stress", "yield_strength");
        }

        foreach (JsonObject load in scenario.Loads())
        {
            Write(
                load,
                load["at"] is null ? Kip / Foot : Kip,
                load["at"] is null ? "kip/ft" : "kip",
                "mean",
                "sd",
                "min",
                "max"
            );
            Write(load, Foot, "ft", "at", "width");
            Write(load, 7, "weeks", "from");
        }
    }

    public static void Halve(JsonObject scenario)
    {
        JsonNode box = scenario["beam"]["section"];
        double Of(string key) => (box[key] ?? box["width"]).Number();
        (double height, double half, double tip) = (Of("height"), Of("width") / 2, Of("top_flange_width") / 2);
        (double inner, double floor, double ceiling) = (
            half - Of("web_width"),
            Of("bottom_flange_thickness"),
            height - Of("top_flange_thickness")
        );
        (double X, double Y)[] corners =
        [
            (0, 0),
            (half, 0),
            (half, ceiling),
            (tip, ceiling),
            (tip, height),
            (0, height),
            (0, ceiling),
            (inner, ceiling),
            (inner, floor),
            (0, floor),
        ];
        scenario["beam"]["section"] = Map(
            ("shape", "polygon"),
            ("outline", List(corners.Distinct().Select(corner => Numbers(corner.X, corner.Y))))
        );
        foreach (JsonObject layer in scenario.Layers())
        {
            layer.Scale("count", 0.5);
            layer.Scale("ducts", 0.5);
        }

        scenario["beam"]["stirrups"].Scale("legs", 0.5);
        Array.ForEach(scenario.Actions(), action => action.Scale("area", 0.5));
        Array.ForEach(scenario.Loads(), load => load.ScaleRandom(0.5));
        scenario["limit_states"]["fatigue_damage"].Scale("load", 0.5);
    }

    public static void MoveTendonLinearly(JsonObject scenario, Dice dice)
    {
        JsonObject tendon = scenario.Tendons()[0];
        double rise = dice.Whole(10, 30);
        tendon["from_bottom"] = tendon["from_bottom"].Number() + (rise / 2);
        string key = tendon["support_from_top"] is null ? "support_from_bottom" : "support_from_top";
        tendon[key] = tendon[key].Number() + (key == "support_from_top" ? -rise : rise);
    }

    public static void AddStep(JsonObject scenario, Dice dice)
    {
        scenario.WithoutCreep();
        scenario.WithExactPits();
        scenario.WithoutActions("replacement");
        (JsonNode beam, JsonObject layer) = (scenario["beam"], dice.Pick(scenario.Layers()));
        Array.ForEach(scenario.Tendons(), tendon =>
            tendon.With(("transfer_length", tendon["ducts"] is null ? 0.7 : null))
        );
        beam["concrete"]["strength"] ??= 60;
        (JsonNode Parent, string Key)[] choices =
        [
            (beam["concrete"], "strength"),
            (beam["concrete"], "modulus"),
            (beam["concrete"], "tensile_strength"),
            (beam["section"], "height"),
            (beam["section"], "top_flange_width"),
            // Tendons are spread over the nominal web, and keep that distance from its sides.
            (scenario.Tendons().All(tendon => tendon["from_side"] is not null) ? beam["section"] : null, "web_width"),
            (layer, "diameter"),
            (layer, "area"),
            (layer, "yield_strength"),
            (beam["stirrups"], "spacing"),
            (beam["stirrups"], "yield_strength"),
        ];
        (JsonNode parent, string key) = dice.Pick([.. choices.Where(choice => choice.Parent?[choice.Key] is not null)]);
        if (parent == layer && key is "diameter" or "area")
        {
            // Steel that thins stays where it was placed, and so gains cover that thinner steel does not have.
            scenario.WithoutCorrosion();
        }

        parent[key] = Map(
            ("mean", parent[key].Mean()),
            ("sd", 0),
            (
                "trend",
                Map(
                    ("0", 1),
                    (
                        "0.0005",
                        key == "height" ? 1.04
                        : key is "strength" ? 0.7
                        : 0.9
                    )
                )
            )
        );
    }

    public static void TakeStepAtOnce(JsonNode node)
    {
        if (node is JsonObject value && value["trend"] is JsonObject trend && trend["0.0005"] is { } factor)
        {
            value.Scale("mean", factor.Number());
            value.Drop("trend");
        }

        foreach (
            JsonNode child in (node as JsonObject)?.Select(pair => pair.Value).ToArray() ?? [.. node as JsonArray ?? []]
        )
        {
            TakeStepAtOnce(child);
        }
    }
}
