using ScottPlot;
using SkiaSharp;

namespace ServiceLife.Reporting;

/// <summary>Makes ScottPlot draw with the embedded font, and never look for another.</summary>
internal sealed class ChartFont : IFontResolver
{
    private readonly SKTypeface typeface = SKTypeface.FromData(SKData.CreateCopy(EmbeddedFont.TrueType));

    public static ChartFont Registered { get; } = Register();

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => typeface;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        typeface;

    /// <summary>
    /// With a question mark for each character that the font lacks, which would otherwise be left out.
    /// </summary>
    public string Drawable(string text)
    {
        using var font = new SKFont(typeface);
        return string.Concat(
            text.EnumerateRunes().Select(rune => rune.IsAscii || font.ContainsGlyph(rune.Value) ? rune.ToString() : "?")
        );
    }

    private static ChartFont Register()
    {
        var font = new ChartFont();
        Fonts.FontResolvers.Insert(0, font);
        Fonts.Default = EmbeddedFont.Name;
        return font;
    }
}
