namespace ServiceLife.Scenarios;

/// <summary>The files that a scenario names. Each is read once, so that every case sees the same data.</summary>
internal sealed class DataFiles
{
    private readonly Dictionary<(string Path, string Columns), List<TableRow>> tables = [];
    private readonly Dictionary<string, Climate> climates = [];

    /// <summary>Those read so far, which a run must not overwrite.</summary>
    public IEnumerable<string> Paths => tables.Keys.Select(key => key.Path).Union(climates.Keys);

    /// <exception cref="ScenarioException">The file cannot be read, or lacks a column.</exception>
    public List<TableRow> Rows(Entry file, IReadOnlyList<string> columns)
    {
        (string Path, string) key = (PathOf(file), string.Join('\n', columns));
        return tables.TryGetValue(key, out List<TableRow>? rows)
            ? rows
            : tables[key] = new DataTable(Existing(file)).Rows(columns);
    }

    /// <exception cref="ScenarioException">The file cannot be read, or does not cover the year.</exception>
    public Climate Weather(Entry file)
    {
        string path = PathOf(file);
        if (!climates.TryGetValue(path, out Climate? climate))
        {
            bool isEpw = Path.GetExtension(Existing(file)).Equals(".epw", StringComparison.OrdinalIgnoreCase);
            climate = climates[path] = (isEpw ? EpwFile.Read(path) : new StationTable(path).Read()).Means();
        }

        return climate;
    }

    /// <summary>
    /// A relative name starts from the folder of the file that gives it. Either kind of slash parts folders, on every
    /// system.
    /// </summary>
    private static string PathOf(Entry file)
    {
        string name = (file.Text() ?? "").Replace('\\', '/');
        return file.Place.Line > 0 ? Path.Combine(Path.GetDirectoryName(file.Place.Source) ?? "", name) : name;
    }

    private static string Existing(Entry file) =>
        PathOf(file) is var path && File.Exists(path)
            ? path
            : throw new ScenarioException(file.Place, file.Path, $"there is no such file as {path}");
}
