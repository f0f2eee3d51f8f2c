using System.Reflection;
using ScottPlot;
using SkiaSharp;

namespace ServiceLife.Reporting;

/// <summary>The font that travels with the program. On a machine without fonts, ScottPlot would draw no text and say nothing.</summary>
internal sealed class ChartFont : IFontResolver
{
    public const string Name = "Inter";

    private readonly SKTypeface typeface = SKTypeface.FromData(SKData.CreateCopy(Extract("/Assets/Inter-Regular.ttf")));

    public static ChartFont Registered { get; } = Register();

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => typeface;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) => typeface;

    private static ChartFont Register()
    {
        var font = new ChartFont();
        Fonts.FontResolvers.Insert(0, font);
        Fonts.Default = Name;
        return font;
    }

    /// <summary>The package keeps its fonts in one resource: an index of names, offsets and sizes, then the files.</summary>
    private static byte[] Extract(string wanted)
    {
        using var package = new BinaryReader(Resource(typeof(ChartFont).Assembly, "fonts"));
        using var archive = new BinaryReader(Resource(Assembly.Load(package.ReadBytes((int)package.BaseStream.Length)), "!AvaloniaResources"));
        int filesStart = sizeof(int) + archive.ReadInt32();
        _ = archive.ReadInt32();
        for (int left = archive.ReadInt32(); left > 0; left--)
        {
            (string name, int offset, int size) = (archive.ReadString(), archive.ReadInt32(), archive.ReadInt32());
            if (name == wanted)
            {
                archive.BaseStream.Position = filesStart + offset;
                return archive.ReadBytes(size);
            }
        }

        throw new InvalidDataException($"The font package has no {wanted}.");
    }

    private static Stream Resource(Assembly assembly, string name) =>
        assembly.GetManifestResourceStream(name) ?? throw new InvalidDataException($"The resource {name} is missing.");
}
