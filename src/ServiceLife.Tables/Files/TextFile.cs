using System.Text;
using System.Text.Unicode;

namespace ServiceLife.Tables;

/// <summary>Reads files, and the text in them.</summary>
internal static class TextFile
{
    static TextFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The text, and a warning if its encoding had to be guessed.</summary>
    public static (string Text, Remark? Guess) Read(string path, int limit)
    {
        using StreamReader reader = Open(ReadBytes(path, limit));
        return (Plain(reader.ReadToEnd()), Guess(reader)?.At(new(path, 0)));
    }

    /// <summary>A byte-order mark names the encoding. Without one, what is not UTF-8 is what Excel saves as CSV in the West.</summary>
    public static StreamReader Open(byte[] bytes) =>
        new(new MemoryStream(bytes), Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.GetEncoding(1252));

    /// <summary>Null if a reader has found Unicode, which leaves no doubt.</summary>
    public static Remark? Guess(StreamReader reader) =>
        reader.CurrentEncoding.IsSingleByte ? TableRemarks.GuessedEncoding() : null;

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
            using var reader = new BinaryReader(file);

            // A pipe does not know its length.
            byte[] bytes = reader.ReadBytes((int)Math.Min(limit, file.CanSeek ? file.Length : limit) + 1);
            return bytes.Length <= limit
                ? bytes
                : throw new InputException(new(path, 0), "", $"the file is larger than the limit of {limit >> 20} MiB");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause =
                Directory.Exists(path) ? "this is a folder, not a file"
                : !File.Exists(path) ? "there is no such file"
                : $"the file cannot be read: {error.Message}";
            throw new InputException(new(path, 0), "", cause);
        }
    }

    /// <summary>A no-break space, as pasted from a document, is meant as a space. Ctrl-Z ends old DOS files.</summary>
    public static string Plain(string text) => text.TrimEnd('\u001A').Replace('\u00A0', ' ').Replace('\u202F', ' ');
}
