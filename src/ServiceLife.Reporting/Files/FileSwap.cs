using System.Text;

namespace ServiceLife.Reporting;

/// <summary>
/// Replaces a set of files by another, wholly or not at all. Once the list of the new files stands beside them in the
/// staging folder, the swap can be taken up at any point: a new file is either still there, or in its place.
/// </summary>
/// <param name="folder">Where the files and their list are.</param>
/// <param name="staging">Holds the new ones, and takes the old ones.</param>
internal sealed class FileSwap(string folder, string staging)
{
    public const string ListName = ".servicelife-files";

    /// <summary>Waits before the next try. Tests replace it.</summary>
    public Action? Wait { get; init; }

    /// <summary>Whether a swap has begun, and has been neither finished nor undone.</summary>
    public bool IsPending => File.Exists(Path.Combine(staging, ListName));

    /// <exception cref="OutputException">One of them is open in another program.</exception>
    public void RequireFree(IEnumerable<string> names)
    {
        foreach (string name in names.Where(name => Path.Exists(Path.Combine(folder, name))))
        {
            // Only on Windows does a file that may not be written resist being replaced.
            FileAccess access = OperatingSystem.IsWindows() ? FileAccess.ReadWrite : FileAccess.Read;
            Patiently(name, () =>
                new FileStream(Path.Combine(folder, name), FileMode.Open, access, FileShare.None).Dispose()
            );
        }
    }

    /// <summary>Declares the staged files complete.</summary>
    public void Begin(IReadOnlyList<string> fresh)
    {
        string list = Path.Combine(staging, ListName);
        FileReplacement.Write(
            list,
            Encoding.UTF8.GetBytes(string.Concat(fresh.Select(name => name + "\n"))),
            $"{list}.part",
            isPrecious: true
        );
    }

    /// <summary>All the old go before any new come, and the list comes last.</summary>
    /// <param name="old">The files of the list that is in place.</param>
    /// <param name="fresh">Those of the staged list.</param>
    /// <exception cref="OutputException">One cannot be moved. The old ones are then put back, or else the swap stays pending.</exception>
    public void Finish(IReadOnlyList<string> old, IReadOnlyList<string> fresh)
    {
        bool IsPlaced(string name) => fresh.Contains(name) && !File.Exists(Path.Combine(staging, name));
        string aside = Path.Combine(staging, "old");
        try
        {
            foreach (string name in fresh.Append(ListName).Where(name => !IsPlaced(name)))
            {
                FileReplacement.CopyAccess(Path.Combine(folder, name), Path.Combine(staging, name));
            }

            Move(old.Where(name => !IsPlaced(name)), folder, aside);
            Move(fresh, staging, folder);
            Patiently(ListName, () =>
                File.Move(Path.Combine(staging, ListName), Path.Combine(folder, ListName), overwrite: true)
            );
        }
        catch (OutputException failure)
        {
            try
            {
                Move(fresh.Where(IsPlaced), folder, staging);
                Move(old, aside, folder);
            }
            catch (OutputException)
            {
                throw new OutputException(
                    $"{failure.Message} The folder is incomplete until the next run into it, which first puts all the new results in place."
                );
            }

            File.Delete(Path.Combine(staging, ListName));
            throw new OutputException($"{failure.Message} The earlier results are kept.");
        }
    }

    private void Move(IEnumerable<string> names, string from, string to)
    {
        foreach (string name in names.Where(name => File.Exists(Path.Combine(from, name))))
        {
            Patiently(name, () =>
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(to, name)) ?? "");
                File.Move(Path.Combine(from, name), Path.Combine(to, name));
            });
        }
    }

    private void Patiently(string name, Action action)
    {
        try
        {
            FileReplacement.Patiently(action, Wait);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new OutputException(
                $"{Path.Combine(folder, name)} cannot be replaced ({error.Message}); close any program that has it open, or choose another folder with --out."
            );
        }
    }
}
