namespace ServiceLife.Scenarios;

/// <summary>Reads the cross-section.</summary>
internal static class SectionReader
{
    private static readonly Dictionary<string, Func<Entry, InputTable, SectionShape>> Shapes = new()
    {
        ["rectangle"] = (section, table) =>
            new FlangedShape(table.Read(section["height"]), table.Read(section["width"]), null, null),
        ["tee"] = (section, table) => Flanged(section, table, ReadFlange(section, "top_flange", table), null),
        ["i"] = (section, table) =>
            Flanged(
                section,
                table,
                ReadFlange(section, "top_flange", table),
                ReadFlange(section, "bottom_flange", table)
            ),
        ["double_tee"] = DoubleTee,
        ["box"] = Box,
        ["hollow_core"] = HollowCore,
        ["polygon"] = Polygon,
    };

    public static IEnumerable<string> ShapeNames => Shapes.Keys.Concat(StandardShapes.All.Select(each => each.Name));

    public static SectionShape Read(Entry section, InputTable table)
    {
        // A misspelt shape is an error, but the likely one still lets its dimensions be checked.
        if (
            (
                section["shape"].Word()
                ?? (section["shape"].Text() is { } typed ? Spelling.Nearest(typed, Shapes.Keys) : null)
            )
            is not { } shape
        )
        {
            section.Abandon();
            return new PolygonShape([]);
        }

        section.Context.List(section["shape"].Path, shape);
        return StandardShapes.Named(shape) ?? Shapes[shape](section, table);
    }

    /// <summary>A length in mm, in the units of the results.</summary>
    public static string Length(Entry entry, double millimetres) =>
        $"{entry.Context.Units.Convert(new(millimetres, Unit.Millimetre.Symbol))}";

    private static Flange ReadFlange(Entry section, string prefix, InputTable table) =>
        new(
            table.Read(section[$"{prefix}_width"]),
            table.Read(section[$"{prefix}_thickness"]),
            table.Optional(section[$"{prefix}_taper"])
        );

    private static FlangedShape Flanged(Entry section, InputTable table, Flange top, Flange? bottom)
    {
        var shape = new FlangedShape(table.Read(section["height"]), table.Read(section["web_width"]), top, bottom);
        Flange[] flanges = bottom is null ? [top] : [top, bottom];
        RequireAtLeast(
            section,
            "height",
            flanges.Sum(flange => RootThickness(flange, table)),
            "the flanges are together thicker than the section is high"
        );
        foreach (
            string key in bottom is null ? ["top_flange_width"] : new[] { "top_flange_width", "bottom_flange_width" }
        )
        {
            RequireAtLeast(section, key, table.Mean(shape.WebWidth), "a flange is narrower than the web");
        }

        return shape;
    }

    private static DoubleTeeShape DoubleTee(Entry section, InputTable table)
    {
        Input web = table.Read(section["web_width"]);
        var shape = new DoubleTeeShape(
            table.Read(section["height"]),
            ReadFlange(section, "top_flange", table),
            web,
            table.Optional(section["web_width_at_soffit"]) ?? web,
            table.Read(section["web_spacing"])
        );
        double widest = Math.Max(table.Mean(web), table.Mean(shape.WebWidthAtSoffit));
        RequireAtLeast(
            section,
            "height",
            RootThickness(shape.Top, table) + 1,
            "the flange is thicker than the section is high"
        );
        RequireAtLeast(section, "web_spacing", widest + 1, "the webs must be apart");
        RequireAtLeast(
            section,
            "top_flange_width",
            table.Mean(shape.WebSpacing) + widest,
            "the webs must be under the flange"
        );
        return shape;
    }

    private static BoxShape Box(Entry section, InputTable table)
    {
        Input Of(string key) => table.Read(section[key]);
        var shape = new BoxShape(
            Of("height"),
            Of("width"),
            Of("web_width"),
            table.Optional(section["top_flange_width"]) ?? Of("width"),
            Of("top_flange_thickness"),
            Of("bottom_flange_thickness")
        );
        RequireAtLeast(section, "width", (2 * table.Mean(shape.WebWidth)) + 1, "the webs leave no void");
        RequireAtLeast(
            section,
            "height",
            table.Mean(shape.TopThickness) + table.Mean(shape.BottomThickness) + 1,
            "the flanges leave no void"
        );
        RequireAtLeast(section, "top_flange_width", table.Mean(shape.Width), "the top flange is narrower than the box");
        return shape;
    }

    private static HollowCoreShape HollowCore(Entry section, InputTable table)
    {
        var shape = new HollowCoreShape(
            table.Read(section["height"]),
            table.Read(section["width"]),
            section["cores"].Whole(),
            table.Read(section["core_diameter"])
        );
        double widest = 0.95 * Math.Min(table.Mean(shape.Height), table.Mean(shape.Width) / shape.Cores);
        if (table.Mean(shape.CoreDiameter) >= widest && section.IsSound)
        {
            section["core_diameter"]
                .Error($"the cores do not fit in the slab; this must be less than {Length(section, widest)}");
        }

        return shape;
    }

    private static double RootThickness(Flange flange, InputTable table) =>
        table.Mean(flange.Thickness) + (flange.Taper is { } taper ? table.Mean(taper) : 0);

    /// <summary>After another error the dimensions are stand-ins, about which there is nothing to say.</summary>
    private static void RequireAtLeast(Entry section, string key, double least, string fault)
    {
        if (section.IsSound && section.Context.Numbers.GetValueOrDefault(section[key].Path, least) < least)
        {
            section[key].Error($"{fault}; this must be at least {Length(section, least)}");
        }
    }

    private static PolygonShape Polygon(Entry section, InputTable table)
    {
        Entry[] rings =
        [
            section["outline"].Required("[[0, 0], [300, 0], [300, 500], [0, 500]]"),
            .. section["voids"].Items(50),
        ];
        var shape = new PolygonShape([.. rings.Select(ring => Ring(ring, table))]);
        if (shape.Rings.Sum(ring => ring.Length) > Limits.Vertices)
        {
            section.Error($"a section may have at most {Limits.Vertices} vertices");
        }

        return shape;
    }

    private static (Input X, Input Y)[] Ring(Entry ring, InputTable table)
    {
        Entry[] vertices = ring.Items(Limits.Vertices);
        if (vertices.Length < 3 || vertices.Any(vertex => vertex.Node is not ListNode { Items.Count: 2 }))
        {
            ring.Error("expected three or more vertices, each written [x, y]");
            return [];
        }

        return [.. vertices.Select(vertex => vertex.Items(2)).Select(xy => (table.Read(xy[0]), table.Read(xy[1])))];
    }
}
