namespace ServiceLife.Scenarios;

/// <summary>
/// Stands in for the drawings that a bridge inventory lacks: it designs a girder, and writes that into the scenario as
/// ordinary keys.
/// </summary>
internal static class Archetype
{
    public const string Source = "assumed: an archetype, sized by the code of its day";

    private static readonly Dictionary<int, string> Materials = new()
    {
        [3] = "steel",
        [4] = "continuous steel",
        [7] = "timber",
        [8] = "masonry",
        [9] = "iron or aluminium",
    };

    private static readonly Dictionary<int, string> OtherTypes = new()
    {
        [3] = "girder and floorbeam",
        [4] = "tee beam",
        [5] = "boxes side by side",
        [6] = "spread boxes",
        [7] = "frame",
        [8] = "orthotropic",
        [9] = "deck truss",
        [10] = "through truss",
        [11] = "deck arch",
        [12] = "through arch",
        [13] = "suspension",
        [14] = "stayed girder",
        [19] = "culvert",
        [21] = "segmental box",
        [22] = "channel beam",
    };

    /// <summary>The scenario with the girder in it, and the paths that were written.</summary>
    /// <exception cref="InputException">There is no archetype for it.</exception>
    public static (Entry Root, string[] Written) Expand(Entry root, int? built)
    {
        Entry keys = root["beam"]["archetype"];
        if (!keys.IsPresent || root.Node is not { } tree)
        {
            return (root, []);
        }

        (bool isCast, int type) = ReadKind(keys);
        int? state = keys["state"].IsGiven ? keys["state"].Whole() : null;
        string load = keys["design_load"].Choice();
        double span = 1000 * root["beam"]["span"].Required("20 m").Setting();
        double roadway = 1000 * root["bridge"]["roadway"].Required("10 m").Setting();
        if (built is null)
        {
            root["time"]["built"].Error("an archetype follows the practice of its year, so this is required");
        }

        root.Context.ThrowIfErrors();
        var practice = new Practice(built ?? 0, load);
        Setting[] design = (isCast, type) switch
        {
            (true, 1) => CastDesign.Slab(
                practice,
                span,
                roadway,
                Math.Min(AashtoShares.MostSkew, root["bridge"]["skew"].Setting())
            ),
            (true, _) => CastDesign.Tee(practice, span, roadway),
            (_, 2) => GirderDesign.Of(practice, DeckKind.Girders, span, roadway),
            (_, 6) => GirderDesign.Of(practice, DeckKind.SpreadBoxes, span, roadway),
            _ => GirderDesign.Of(practice, DeckKind.SideBySide, span, roadway),
        }
            ?? throw new InputException(
                keys.Place,
                keys.Path,
                $"no {(isCast ? "usual reinforced member" : "standard precast girder")} of this type and year spans {Unit.Metre.Show(span / 1000)}"
            );
        Setting[] settings =
        [
            .. design,
            new("beam.past_bearing", "225 mm"),
            new("beam.drawn_cover", $"{DesignLoads.Cover:0.#} mm"),
            .. state is { } code ? StateExposure.Of(code, isOwnDeck: type is 1 or 5, WettedLength(isCast, type)) : [],
        ];
        foreach ((string path, string value) in settings)
        {
            if (path.Split('.').Aggregate(root, (block, key) => block[key]) is { IsGiven: true } given)
            {
                given.Error("the archetype sets this; leave one of the two out");
            }

            tree = new Override(
                path,
                Placed(YamlDocument.Parse(value, keys.Place.Source, hasLines: false), keys.Place),
                keys.Place
            ).ApplyTo(tree);
        }

        return (Entry.Root(root.Context, tree), [.. settings.Select(setting => setting.Path)]);
    }

    /// <summary>What it wrote is listed among the inputs as assumed, and not as given.</summary>
    public static void MarkAsAssumed(ReadContext context, string[] written)
    {
        foreach ((int i, UnderstoodInput input) in context.Inputs.Index().ToArray())
        {
            context.Inputs[i] =
                input.Source is null && written.Any(path => Entry.IsWithin(input.Path, path))
                    ? input with
                    {
                        Source = Source,
                    }
                    : input;
        }
    }

    /// <summary>In m. Water runs on between members that lie side by side, and most cast slabs have no open joint.</summary>
    private static double WettedLength(bool isCast, int type) =>
        (isCast, type) switch
        {
            (true, 1) => 0.1,
            (false, 1 or 5) => 1,
            _ => 0.3,
        };

    private static (bool IsCast, int Type) ReadKind(Entry keys)
    {
        (int material, int type) = (keys["material"].Whole(), keys["type"].Whole());
        bool isCast = material is 1 or 2;
        if (!isCast && material is not (5 or 6) && keys.IsSound)
        {
            keys["material"]
                .Error(
                    $"there is no archetype for {Materials.GetValueOrDefault(material, "this material")} "
                        + $"({material}), only for reinforced and prestressed concrete (1, 2, 5 and 6)"
                );
        }
        else if (!(isCast ? type is 1 or 2 or 4 : type is 1 or 2 or 5 or 6) && keys.IsSound)
        {
            keys["type"]
                .Error(
                    $"there is no archetype for the type {OtherTypes.GetValueOrDefault(type, "other")} ({type:00}), only for "
                        + (
                            isCast
                                ? "reinforced slabs, girders and tees (01, 02 and 04)"
                                : "prestressed slabs, girders and boxes (01, 02, 05 and 06)"
                        )
                );
        }

        return (isCast, type);
    }

    /// <summary>A message about any of it points at the archetype.</summary>
    private static Node Placed(Node node, Place place) =>
        node switch
        {
            MapNode map => new MapNode(
                place,
                [.. map.Pairs.Select(pair => new Pair(pair.Key, place, Placed(pair.Value, place)))]
            ),
            ListNode list => new ListNode(place, [.. list.Items.Select(item => Placed(item, place))]),
            _ => new ScalarNode(place, $"{node}"),
        };
}
