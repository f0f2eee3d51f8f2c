using System.Text;

namespace ServiceLife.Scenarios;

/// <summary>
/// Reads text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252.
/// </summary>
internal static class TextFile
{
    /// <summary>The text, and a warning if its encoding had to be guessed.</summary>
    public static (string Text, Remark? Guess) Read(string path, int limit = Limits.FileBytes)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            var bytes = new byte[(file.CanSeek && file.Length > 0 ? Math.Min(file.Length, limit) : limit) + 1];
            int length = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            return length > limit
                ? throw new ScenarioException(
                    new(path, 0),
                    "",
                    $"the file is larger than the limit of {limit >> 20} MiB"
                )
                : Decode(bytes.AsSpan(0, length), path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause =
                Directory.Exists(path) ? "this is a folder, not a file"
                : !File.Exists(path) ? "there is no such file"
                : $"the file cannot be read: {error.Message}";
            throw new ScenarioException(new(path, 0), "", cause);
        }
    }

    private static (string Text, Remark? Guess) Decode(ReadOnlySpan<byte> bytes, string path)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1,
        };

        // A no-break space, as pasted from a document, looks like a space and is meant as one. Ctrl-Z ends old DOS
        // files.
        string text = encoding
            .GetString(bytes)
            .TrimStart('\uFEFF')
            .TrimEnd('\u001A')
            .Replace('\u00A0', ' ')
            .Replace('\u202F', ' ');
        const string Guessed =
            "the file is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8";
        return (text, encoding.IsSingleByte ? new Remark(new(path, 0), "", Guessed) : null);
    }
}
