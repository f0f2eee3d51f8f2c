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
        byte[] bytes = ReadBytes(path, limit);
        Encoding encoding = EncodingOf(bytes);
        return (
            Plain(encoding.GetString(bytes).TrimStart('\uFEFF')),
            encoding.IsSingleByte ? InputRemarks.GuessedEncoding().At(new(path, 0)) : null
        );
    }

    /// <summary>It can be read while another program, such as Excel, has it open for writing.</summary>
    public static byte[] ReadBytes(string path, int limit)
    {
        try
        {
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            var tooLarge = new ScenarioException(
                new(path, 0),
                "",
                $"the file is larger than the limit of {limit >> 20} MiB"
            );
            if (file.CanSeek && file.Length > 0)
            {
                byte[] whole = file.Length > limit ? throw tooLarge : new byte[file.Length];
                file.ReadExactly(whole);
                return whole;
            }

            // A pipe does not know its length.
            using var piped = new MemoryStream();
            var block = new byte[1 << 16];
            while (file.Read(block) is var count and > 0)
            {
                piped.Write(block, 0, piped.Length + count > limit ? throw tooLarge : count);
            }

            return piped.ToArray();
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

    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1,
        };

    /// <summary>A no-break space, as pasted from a document, is meant as a space. Ctrl-Z ends old DOS files.</summary>
    public static string Plain(string text) => text.TrimEnd('\u001A').Replace('\u00A0', ' ').Replace('\u202F', ' ');
}
