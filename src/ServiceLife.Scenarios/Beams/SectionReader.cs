namespace ServiceLife.Scenarios;

/// <summary>Reads the cross-section.</summary>
internal static class SectionReader
{
    private static readonly QuantityKind Size = new(Unit.Millimetre, 10, 30_000);
    private static readonly QuantityKind Taper = new(Unit.Millimetre, 0, 3000);
    private static readonly QuantityKind Coordinate = new(Unit.Millimetre, -30_000, 30_000);

    private static readonly Dictionary<string, Func<Entry, InputTable, SectionShape>> Shapes = new()
    {
        ["rectangle"] = (section, table) => new FlangedShape(table.Read(section["height"], Size), table.Read(section["width"], Size), null, null),
        ["tee"] = (section, table) => Flanged(section, table, ReadFlange(section, "top_flange", table), null),
        ["i"] = (section, table) => Flanged(section, table, ReadFlange(section, "top_flange", table), ReadFlange(section, "bottom_flange", table)),
        ["polygon"] = Polygon,
    };

    public static SectionShape Read(Entry section, InputTable table)
    {
        if (section["shape"].Required("rectangle").Choice(Shapes.Keys) is not { } shape)
        {
            section.Abandon();
            return new PolygonShape([]);
        }

        section.Context.List(section["shape"].Path, shape);
        return Shapes[shape](section, table);
    }

    private static Flange ReadFlange(Entry section, string prefix, InputTable table) => new(
        table.Read(section[$"{prefix}_width"], Size), table.Read(section[$"{prefix}_thickness"], Size), table.Optional(section[$"{prefix}_taper"], Taper));

    private static FlangedShape Flanged(Entry section, InputTable table, Flange top, Flange? bottom)
    {
        int errors = section.Context.Errors.Count;
        var shape = new FlangedShape(table.Read(section["height"], Size), table.Read(section["web_width"], Size), top, bottom);
        Flange[] flanges = bottom is null ? [top] : [top, bottom];
        if (errors == 0 && section.Context.Errors.Count == 0)
        {
            if (flanges.Sum(flange => table.Mean(flange.Thickness) + (flange.Taper is { } taper ? table.Mean(taper) : 0)) > table.Mean(shape.Height))
            {
                section.Error("the flanges are together thicker than the section is high");
            }

            if (flanges.Any(flange => table.Mean(flange.Width) < table.Mean(shape.WebWidth)))
            {
                section.Error("a flange is narrower than the web");
            }
        }

        return shape;
    }

    private static PolygonShape Polygon(Entry section, InputTable table)
    {
        Entry[] rings = [section["outline"].Required("[[0, 0], [300, 0], [300, 500], [0, 500]]"), .. section["voids"].Items(50)];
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

        return [.. vertices.Select(vertex => vertex.Items(2)).Select(xy => (table.Read(xy[0], Coordinate), table.Read(xy[1], Coordinate)))];
    }
}
