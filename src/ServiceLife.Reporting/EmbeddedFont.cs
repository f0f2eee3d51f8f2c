using System.Reflection;

namespace ServiceLife.Reporting;

/// <summary>
/// The font that travels with the program and with its page: Inter, under the licence in Fonts/OFL.txt. On a machine
/// without fonts, text would vanish with no error.
/// </summary>
internal static class EmbeddedFont
{
    public const string Name = "Inter";

    public static byte[] TrueType => Bytes("Inter-Regular.ttf");

    /// <summary>Packed for a page, without kerning and ligatures.</summary>
    public static byte[] Woff => Bytes("Inter-Regular.woff");

    public static Stream Resource(Assembly assembly, string name) =>
        assembly.GetManifestResourceStream(name) ?? throw new InvalidDataException($"The resource {name} is missing.");

    private static byte[] Bytes(string name)
    {
        using var reader = new BinaryReader(Resource(typeof(EmbeddedFont).Assembly, name));
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }
}
