using Mono.Unix;

namespace ServiceLife.Tables;

/// <summary>The one way in which a file takes the place of another: by a rename, with patience, and with the old one's access.</summary>
internal static class FileReplacement
{
    /// <summary>A virus scanner or an indexer lets go of a file within about two seconds.</summary>
    private const int Tries = 10;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    /// <summary>The target is whole at every moment.</summary>
    /// <param name="target">The file, which need not exist.</param>
    /// <param name="bytes">Its new content.</param>
    /// <param name="aside">A free name in the same folder.</param>
    /// <param name="isPrecious">Whether it must outlast a power cut.</param>
    public static void Write(string target, byte[] bytes, string aside, bool isPrecious)
    {
        try
        {
            using (var file = new FileStream(aside, FileMode.Create, FileAccess.Write))
            {
                CopyAccess(target, aside);
                file.Write(bytes);
                file.Flush(flushToDisk: isPrecious);
            }

            // On Windows it is Replace that keeps the list of who may use the file.
            Patiently(
                OperatingSystem.IsWindows() && File.Exists(target)
                    ? () => File.Replace(aside, target, null)
                    : () => File.Move(aside, target, overwrite: true)
            );
        }
        finally
        {
            File.Delete(aside);
        }
    }

    /// <summary>Gives a new file the permissions and the group of an old one, if that exists.</summary>
    public static void CopyAccess(string old, string fresh)
    {
        if (OperatingSystem.IsWindows() || !File.Exists(old))
        {
            return;
        }

        try
        {
            // This fails only for a user who is not in that group, and who can then do no better.
            _ = Mono.Unix.Native.Syscall.chown(fresh, -1, (int)new UnixFileInfo(old).OwnerGroupId);
        }
        catch (Exception error) when (error is DllNotFoundException or TypeInitializationException)
        {
            // On a platform that the library lacks, the results are worth more than their group.
        }

        File.SetUnixFileMode(fresh, File.GetUnixFileMode(old));
    }

    /// <summary>Tries again while another program holds a file.</summary>
    /// <param name="action">What needs the file.</param>
    /// <param name="wait">Tests give their own.</param>
    public static void Patiently(Action action, Action? wait = null)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                action();
                return;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException && attempt < Tries)
            {
                (wait ?? (() => Thread.Sleep(Pause)))();
            }
        }
    }
}
