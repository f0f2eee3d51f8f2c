namespace ServiceLife.Simulation;

/// <summary>Lists and optional values in a binary stream.</summary>
internal static class BinaryFields
{
    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (T item in items)
        {
            write(item);
        }
    }

    /// <summary>
    /// The list grows as it is read, so a false count runs into the end of the stream instead of taking memory.
    /// </summary>
    public static T[] ReadList<T>(this BinaryReader reader, Func<T> read)
    {
        List<T> items = [];
        for (int left = reader.Read7BitEncodedInt(); left > 0; left--)
        {
            items.Add(read());
        }

        return [.. items];
    }

    /// <summary>Writes whether a value follows, and says so.</summary>
    public static bool WriteWhether(this BinaryWriter writer, bool isPresent)
    {
        writer.Write(isPresent);
        return isPresent;
    }

    public static void WriteNumbers(this BinaryWriter writer, params ReadOnlySpan<double?> values)
    {
        foreach (double? value in values)
        {
            if (writer.WriteWhether(value is not null))
            {
                writer.Write(value ?? 0);
            }
        }
    }

    public static double? ReadOptional(this BinaryReader reader) => reader.ReadBoolean() ? reader.ReadDouble() : null;

    public static double ReadNumber(this BinaryReader reader) =>
        reader.ReadOptional() ?? throw new InvalidDataException("A number is missing.");

    public static void WriteOptionalText(this BinaryWriter writer, string? text)
    {
        if (writer.WriteWhether(text is not null))
        {
            writer.Write(text ?? "");
        }
    }

    public static string? ReadOptionalText(this BinaryReader reader) =>
        reader.ReadBoolean() ? reader.ReadString() : null;
}
