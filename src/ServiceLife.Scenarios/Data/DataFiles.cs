namespace ServiceLife.Scenarios;

/// <summary>The files that a scenario names. Each is read once, so that every case sees the same data.</summary>
/// <param name="mayOpen">Whether a path lies where files may be read; any does when null.</param>
/// <param name="earlier">What earlier scenarios have read, for as long as the files stay the same.</param>
internal sealed class DataFiles(Func<string, bool>? mayOpen = null, RecentTables? earlier = null)
{
    private readonly Dictionary<(string Path, string Keys), Lazy<object>> read = [];

    /// <summary>Those read so far, which a run must not overwrite.</summary>
    public IEnumerable<string> Paths => read.Keys.Select(key => key.Path).Distinct();

    /// <summary>A relative name starts from the folder of the file that gives it. Either kind of slash parts folders.</summary>
    public static string PathOf(Entry file)
    {
        string name = (file.Text() ?? "").Replace('\\', '/');
        return file.Place.Line > 0 ? Path.Combine(Path.GetDirectoryName(file.Place.Source) ?? "", name) : name;
    }

    /// <param name="file">The key that names it.</param>
    /// <param name="block">All the keys that bear on how it is read.</param>
    /// <param name="open">Reads it.</param>
    /// <exception cref="InputException">There is no such file, or it is at fault.</exception>
    public T Read<T>(Entry file, string block, Func<T> open)
        where T : class
    {
        (string Path, string Keys) key = (PathOf(file), block);
        if (!read.TryGetValue(key, out Lazy<object>? known))
        {
            if (mayOpen?.Invoke(key.Path) == false)
            {
                throw new InputException(
                    file.Place,
                    file.Path,
                    $"{file.Text()} lies outside the folder that was opened; copy it there"
                );
            }

            read[key] = known = new(() =>
                !File.Exists(key.Path)
                    ? throw new InputException(file.Place, file.Path, $"there is no such file as {key.Path}")
                : earlier is null ? open()
                : earlier.Read(key.Path, block, open)
            );
        }

        return (T)known.Value;
    }
}
