using System.Text;

namespace ServiceLife.Scenarios;

/// <summary>Reads text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252.</summary>
internal static class TextFile
{
    public static string Read(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            var bytes = new byte[Limits.FileBytes + 1];
            int length = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            return length > Limits.FileBytes
                ? throw new ScenarioException(new(path, 0), "", $"the file is larger than the limit of {Limits.FileBytes >> 20} MiB")
                : Decode(bytes.AsSpan(0, length));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "this is a folder, not a file" : !File.Exists(path) ? "there is no such file" : $"the file cannot be read: {error.Message}";
            throw new ScenarioException(new(path, 0), "", cause);
        }
    }

    private static string Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1,
        };

        // A no-break space, as pasted from a document, looks like a space and is meant as one. Ctrl-Z ends old DOS files.
        return encoding.GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A').Replace('\u00A0', ' ').Replace('\u202F', ' ');
    }
}
