namespace ServiceLife.Reporting;

/// <summary>
/// Replaces a set of files by another, wholly or not at all, though other programs may hold some of them.
/// </summary>
/// <param name="folder">Where they are.</param>
internal sealed class FileSwap(string folder)
{
    /// <summary>A virus scanner or an indexer lets go of a file within about two seconds.</summary>
    private const int Tries = 10;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    /// <summary>Waits before the next try. Tests replace it.</summary>
    public Action Wait { get; init; } = () => Thread.Sleep(Pause);

    /// <exception cref="OutputException">One of them is open in another program.</exception>
    public void RequireFree(IEnumerable<string> names)
    {
        foreach (string file in names.Select(name => Path.Combine(folder, name)).Where(Path.Exists))
        {
            // Only on Windows does a file that may not be written resist being replaced.
            FileAccess access = OperatingSystem.IsWindows() ? FileAccess.ReadWrite : FileAccess.Read;
            Patiently(file, () => new FileStream(file, FileMode.Open, access, FileShare.None).Dispose());
        }
    }

    /// <summary>
    /// All the old go before any new come, so that a kill leaves a part of one run and never parts of two.
    /// </summary>
    /// <param name="old">The files that go.</param>
    /// <param name="fresh">Those that come.</param>
    /// <param name="staging">Holds the new ones, and takes the old ones.</param>
    /// <exception cref="OutputException">One cannot be moved. The old ones are then back in their places.</exception>
    public void Swap(IEnumerable<string> old, IEnumerable<string> fresh, string staging)
    {
        (string From, string To, string Name)[] moves =
        [
            .. old.Where(name => File.Exists(Path.Combine(folder, name)))
                .Select(name => (Path.Combine(folder, name), Path.Combine(staging, "old", name), name)),
            .. fresh.Select(name => (Path.Combine(staging, name), Path.Combine(folder, name), name)),
        ];
        int done = 0;
        try
        {
            for (; done < moves.Length; done++)
            {
                Move(moves[done].From, moves[done].To, moves[done].Name);
            }
        }
        catch (OutputException)
        {
            foreach ((string from, string to, string name) in moves.Take(done).Reverse())
            {
                Move(to, from, name);
            }

            throw;
        }
    }

    private void Move(string from, string to, string name) => Patiently(Path.Combine(folder, name), () =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(to) ?? "");
            File.Move(from, to);
        });

    private void Patiently(string file, Action action)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                action();
                return;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                if (attempt == Tries)
                {
                    throw new OutputException(
                        $"{file} cannot be replaced; close any program that has it open, or choose another folder "
                            + $"with --out. The earlier results are kept. ({error.Message})"
                    );
                }

                Wait();
            }
        }
    }
}
