using System.Buffers.Binary;
using System.IO.Compression;
using System.Reflection;
using System.Text;

namespace ServiceLife.Reporting;

/// <summary>
/// The font that travels with the program and with its page. On a machine without fonts, text would vanish with no
/// error.
/// </summary>
internal static class EmbeddedFont
{
    public const string Name = "Inter";

    /// <summary>Kerning and ligatures are a third of the file, and text is readable without them.</summary>
    private static readonly string[] Dispensable = ["GDEF", "GPOS", "GSUB", "STAT"];

    public static byte[] TrueType { get; } = Extract("/Assets/Inter-Regular.ttf");

    public static Stream Resource(Assembly assembly, string name) =>
        assembly.GetManifestResourceStream(name) ?? throw new InvalidDataException($"The resource {name} is missing.");

    /// <summary>WOFF 1.0 is the same tables, each deflated. No package that we know of writes it.</summary>
    public static byte[] AsWoff()
    {
        static int Number(int at) => BinaryPrimitives.ReadInt32BigEndian(TrueType.AsSpan(at));
        static int Padded(int length) => (length + 3) & ~3;
        int[] entries =
        [
            .. Enumerable
                .Range(0, Number(4) >> 16)
                .Select(i => 12 + (16 * i))
                .Where(entry => !Dispensable.Contains(Encoding.ASCII.GetString(TrueType, entry, 4))),
        ];
        byte[][] tables =
        [
            .. entries.Select(entry => Deflated(TrueType.AsSpan(Number(entry + 8), Number(entry + 12)))),
        ];
        int offset = 44 + (20 * entries.Length);
        var woff = new byte[offset + tables.Sum(table => Padded(table.Length))];
        int unpacked = 12 + entries.Sum(entry => 16 + Padded(Number(entry + 12)));
        List<int> header =
        [
            BinaryPrimitives.ReadInt32BigEndian("wOFF"u8),
            Number(0),
            woff.Length,
            entries.Length << 16,
            unpacked,
            0,
            0,
            0,
            0,
            0,
            0,
        ];
        foreach ((int entry, byte[] table) in entries.Zip(tables))
        {
            header.AddRange([Number(entry), offset, table.Length, Number(entry + 12), Number(entry + 4)]);
            table.CopyTo(woff, offset);
            offset += Padded(table.Length);
        }

        for (int i = 0; i < header.Count; i++)
        {
            BinaryPrimitives.WriteInt32BigEndian(woff.AsSpan(4 * i), header[i]);
        }

        return woff;
    }

    private static byte[] Deflated(ReadOnlySpan<byte> table)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            zlib.Write(table);
        }

        return packed.Length < table.Length ? packed.ToArray() : table.ToArray();
    }

    /// <summary>
    /// The package keeps its fonts in one resource: an index of names, offsets and sizes, then the files.
    /// </summary>
    private static byte[] Extract(string wanted)
    {
        using var package = new BinaryReader(Resource(typeof(EmbeddedFont).Assembly, "fonts"));
        using var archive = new BinaryReader(
            Resource(Assembly.Load(package.ReadBytes((int)package.BaseStream.Length)), "!AvaloniaResources")
        );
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
}
