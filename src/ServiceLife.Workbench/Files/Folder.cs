using System.Security.Cryptography;
using System.Text;

namespace ServiceLife.Workbench;

/// <summary>A scenario as the page holds it.</summary>
/// <param name="File">From the folder.</param>
/// <param name="Text">With plain line feeds.</param>
/// <param name="Version">Names the bytes on disk that it started from; null if there were none.</param>
internal sealed record Document(string File, string Text, string? Version = null);

/// <summary>The one folder that the workbench reads and writes.</summary>
internal sealed class Folder(string path)
{
    private const int MostListed = 200;

    private static readonly string[] ScenarioEndings = [".yaml", ".yml", ".json"];

    private readonly Lock saving = new();
    private readonly RecentTables tables = new();

    public string Root { get; } = RealPath.Of(path);

    /// <summary>In the folder itself, and one level below.</summary>
    public IEnumerable<string> Scenarios =>
        Directory
            .EnumerateFiles(
                Root,
                "*.y*ml",
                new EnumerationOptions
                {
                    RecurseSubdirectories = true,
                    MaxRecursionDepth = 1,
                    AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
                }
            )
            .Select(file => Path.GetRelativePath(Root, file))
            .Order(StringComparer.OrdinalIgnoreCase)
            .Take(MostListed);

    /// <summary>Whether a path, with all its links followed, leads into the folder.</summary>
    public bool Holds(string file)
    {
        try
        {
            string way = Path.GetRelativePath(Root, RealPath.Of(file));
            return way.Split(Path.DirectorySeparatorChar)[0] is not (".." or ".") && !Path.IsPathRooted(way);
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>A file's path as it would be typed where the process runs, which is how results name it.</summary>
    /// <exception cref="Refusal">It lies outside.</exception>
    public string PathOf(string file) =>
        Path.Combine(Root, file) is var full && Holds(full)
            ? Path.GetRelativePath(Environment.CurrentDirectory, full)
            : throw new Refusal($"{file} lies outside the folder that was opened", Refusal.Forbidden);

    /// <exception cref="InputException">The text is at fault, or names a file outside the folder.</exception>
    public Scenario Read(Document document, DataFiles? files = null) =>
        Scenario.Parse(
            TextFile.Plain(document.Text),
            PathOf(document.File),
            [],
            new AnalysisOptions(),
            files ?? Files()
        );

    /// <summary>For one reading. They lie in the folder, and are read again only if they have changed.</summary>
    public DataFiles Files() => new(Holds, tables);

    /// <summary>Null if there is no such scenario.</summary>
    public string? VersionOf(string file) =>
        new FileInfo(RealPath.Of(PathOf(file))) is { Exists: true, Length: <= Limits.FileBytes } there
            ? VersionOf(TextFile.ReadBytes(there.FullName, Limits.FileBytes))
            : null;

    public Document Open(string file)
    {
        byte[] bytes = TextFile.ReadBytes(ScenarioPath(file), Limits.FileBytes);
        using StreamReader reader = TextFile.Open(bytes);
        string text = reader.ReadToEnd();
        return new(file, text.Replace("\r\n", "\n", StringComparison.Ordinal), VersionOf(bytes));
    }

    /// <summary>Only its table is written, and only if that name is free.</summary>
    public Document Start(Template template)
    {
        if (template.Table is var (name, text) && !Path.Exists(Path.Combine(Root, name)))
        {
            Replace(PathOf(name), Encoding.UTF8.GetBytes(text));
        }

        return new(FreeName($"{template.Name}.yaml"), template.Text.ReplaceLineEndings("\n"));
    }

    /// <summary>In UTF-8, with the line ends and any byte-order mark that the file had.</summary>
    /// <exception cref="Refusal">The file on disk is not the one that the document started from.</exception>
    public Document Save(Document document)
    {
        string target = RealPath.Of(ScenarioPath(document.File));
        lock (saving)
        {
            byte[]? old = File.Exists(target) ? TextFile.ReadBytes(target, Limits.FileBytes) : null;
            if (old is not null && VersionOf(old) != document.Version)
            {
                string why = document.Version is null ? "exists already" : "has changed on disk since it was opened";
                throw new Refusal($"{document.File} {why}", Refusal.Conflict) { Version = VersionOf(old) };
            }

            string text = old.AsSpan().Contains((byte)'\r')
                ? document.Text.Replace("\n", "\r\n", StringComparison.Ordinal)
                : document.Text;
            byte[] bytes = Encoding.UTF8.GetBytes(
                old.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? $"\uFEFF{text}" : text
            );
            if (bytes.Length > Limits.FileBytes)
            {
                throw new Refusal($"a scenario may have at most {Limits.FileBytes >> 20} MiB", Refusal.TooLarge);
            }

            Replace(target, bytes);
            return document with { Version = VersionOf(bytes) };
        }
    }

    /// <summary>Keeps a table under its name, or the next that is free, but never twice.</summary>
    public string Keep(string file, byte[] bytes)
    {
        lock (saving)
        {
            bool IsSame(string name) =>
                new FileInfo(PathOf(name)) is { Exists: true } there
                && there.Length == bytes.Length
                && File.ReadAllBytes(there.FullName).AsSpan().SequenceEqual(bytes);
            string name = Names(file)
                .First(name =>
                    !Path.Exists(Path.Combine(Root, name)) || (Holds(Path.Combine(Root, name)) && IsSame(name))
                );
            if (!File.Exists(PathOf(name)))
            {
                Replace(PathOf(name), bytes);
            }

            return name;
        }
    }

    private static string VersionOf(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes));

    private static IEnumerable<string> Names(string file) =>
        Enumerable
            .Range(2, int.MaxValue - 2)
            .Select(number => $"{Path.ChangeExtension(file, null)}-{number}{Path.GetExtension(file)}")
            .Prepend(file);

    private static void Replace(string target, byte[] bytes)
    {
        if (new FileInfo(target) is { Exists: true, IsReadOnly: true })
        {
            throw new Refusal($"{Path.GetFileName(target)} is read-only; save it under another name");
        }

        string aside = Path.Combine(Path.GetDirectoryName(target) ?? "", $".servicelife-{Guid.NewGuid():N}");
        FileReplacement.Write(target, bytes, aside, isPrecious: true);
    }

    private string FreeName(string file) => Names(file).First(name => !Path.Exists(Path.Combine(Root, name)));

    private string ScenarioPath(string file) =>
        PathOf(file) is var inside
        && ScenarioEndings.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase)
            ? inside
            : throw new Refusal("the name of a scenario ends in .yaml, .yml or .json");
}
