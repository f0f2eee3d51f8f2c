using System.Security.Cryptography;
using System.Text;

namespace ServiceLife.Simulation;

/// <summary>A run cannot go on, or cannot start. The message says why and what to do.</summary>
internal sealed class RunException(string message) : Exception(message);

/// <summary>
/// The finished cases of a run, a file each. A file is named by the fingerprint of the program and the case's order, so
/// a stale one is never asked for. It holds a header with the format, that fingerprint, the result, and a hash of all
/// three.
/// </summary>
/// <param name="folder">Made when the first case is saved.</param>
/// <param name="resumes">Whether what earlier runs saved is used.</param>
internal sealed class Checkpoints(string folder, bool resumes)
{
    private const string Ending = ".case";
    private const string UnfinishedEnding = ".part";

    private readonly HashSet<string> used = [];

    /// <summary>How many cases were taken from earlier runs.</summary>
    public int Resumed { get; private set; }

    /// <summary>How many were there, but damaged or in another format.</summary>
    public int Unreadable { get; private set; }

    /// <summary>How many this run has taken or saved.</summary>
    public int Count => used.Count;

    private static ReadOnlySpan<byte> Header => "ServiceLife checkpoint, format 1\n"u8;

    public static string Fingerprint(byte[] order) =>
        Convert.ToHexStringLower(SHA256.HashData([.. Encoding.UTF8.GetBytes(ProgramBuild.Id), .. order]).AsSpan(0, 16));

    /// <summary>Null if there is no whole one.</summary>
    public byte[]? Load(string fingerprint)
    {
        lock (used)
        {
            if (!(resumes || used.Contains(fingerprint)) || !File.Exists(PathOf(fingerprint)))
            {
                return null;
            }

            byte[]? result = Unwrapped(fingerprint);
            Unreadable += result is null ? 1 : 0;
            Resumed += result is not null && used.Add(fingerprint) ? 1 : 0;
            return result;
        }
    }

    /// <summary>
    /// A rename makes it appear whole or not at all. It is not flushed: one that a power cut tears fails its hash.
    /// </summary>
    /// <exception cref="RunException">It cannot be written.</exception>
    public void Save(string fingerprint, byte[] result)
    {
        byte[] content = [.. Start(fingerprint), .. result];
        string unfinished = Path.Combine(folder, fingerprint + UnfinishedEnding);
        lock (used)
        {
            try
            {
                Directory.CreateDirectory(folder);
                FileReplacement.Write(
                    PathOf(fingerprint),
                    [.. content, .. SHA256.HashData(content)],
                    unfinished,
                    isPrecious: false
                );
                used.Add(fingerprint);
            }
            catch (Exception error)
                when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
            {
                string cause =
                    error is ArgumentOutOfRangeException ? "the file is larger than the system allows" : error.Message;
                throw new RunException($"a finished case cannot be saved in {folder}: {cause}");
            }
        }
    }

    /// <summary>For when the results are written: says how many saved cases this run had no use for.</summary>
    /// <param name="removesThem">If not, only half-written files go.</param>
    public int Tidy(bool removesThem)
    {
        try
        {
            string[] stale =
            [
                .. (Directory.Exists(folder) ? Directory.GetFiles(folder) : []).Where(file =>
                    Path.GetExtension(file) == UnfinishedEnding
                    || (Path.GetExtension(file) == Ending && !used.Contains(Path.GetFileNameWithoutExtension(file)))
                ),
            ];
            Array.ForEach(
                Array.FindAll(stale, file => removesThem || Path.GetExtension(file) == UnfinishedEnding),
                File.Delete
            );
            return stale.Count(file => Path.GetExtension(file) == Ending);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // They do no harm but take room.
            return 0;
        }
    }

    private static byte[] Start(string fingerprint) => [.. Header, .. Encoding.ASCII.GetBytes($"{fingerprint}\n")];

    private string PathOf(string fingerprint) => Path.Combine(folder, fingerprint + Ending);

    private byte[]? Unwrapped(string fingerprint)
    {
        try
        {
            (byte[] file, byte[] start) = (File.ReadAllBytes(PathOf(fingerprint)), Start(fingerprint));
            int end = file.Length - SHA256.HashSizeInBytes;
            return
                end >= start.Length
                && file.AsSpan().StartsWith(start)
                && file.AsSpan(end).SequenceEqual(SHA256.HashData(file.AsSpan(0, end)))
                ? file[start.Length..end]
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
