namespace ServiceLife.Simulation;

/// <summary>A remark on a result, as a part of <see cref="ResultBytes"/>. Such a remark has no file or line.</summary>
internal static class RemarkBytes
{
    public static void Write(BinaryWriter writer, Remark remark)
    {
        writer.Write(remark.Kind);
        writer.Write(remark.IsWarning);
        Write(writer, remark.Finding);
        Write(writer, remark.Remedy);
        writer.Write(remark.Subject);
        writer.Write(remark.Topic);
        writer.Write(remark.Severity);
    }

    public static Remark Read(BinaryReader reader) =>
        new(
            string.Intern(reader.ReadString()),
            reader.ReadBoolean() ? RemarkWeight.Warning : RemarkWeight.Note,
            ReadPhrase(reader),
            ReadPhrase(reader)
        )
        {
            Subject = reader.ReadString(),
            Topic = reader.ReadString(),
            Severity = reader.ReadDouble(),
        };

    private static void Write(BinaryWriter writer, Phrase phrase) => writer.WriteList(phrase.Parts, part =>
        {
            writer.Write(part.Amount?.Unit ?? part.Words);
            writer.WriteNumbers(part.Amount?.Value);
        });

    private static Phrase ReadPhrase(BinaryReader reader)
    {
        (string, Amount?) Part()
        {
            string text = string.Intern(reader.ReadString());
            return reader.ReadOptional() is { } value ? ("", new Amount(value, text)) : (text, null);
        }

        var phrase = new Phrase(0, 0);
        phrase.Parts.AddRange(reader.ReadList(Part));
        return phrase;
    }
}
