namespace ServiceLife.Scenarios;

/// <summary>The tables that a scenario names. Each is read once, so that every case sees the same data.</summary>
internal sealed class DataFiles
{
    private readonly Dictionary<(string Path, string Columns), List<TableRow>> read = [];

    /// <summary>Those read so far, which a run must not overwrite.</summary>
    public IEnumerable<string> Paths => read.Keys.Select(key => key.Path).Distinct();

    /// <summary>
    /// A relative name starts from the folder of the file that gives it. Either kind of slash parts folders, on every
    /// system.
    /// </summary>
    /// <exception cref="ScenarioException">The file cannot be read, or lacks a column.</exception>
    public List<TableRow> Rows(Entry file, IReadOnlyList<string> columns)
    {
        string name = (file.Text() ?? "").Replace('\\', '/');
        string path = file.Place.Line > 0 ? Path.Combine(Path.GetDirectoryName(file.Place.Source) ?? "", name) : name;
        (string, string) key = (path, string.Join('\n', columns));
        return read.TryGetValue(key, out List<TableRow>? rows) ? rows
            : File.Exists(path) ? read[key] = new DataTable(path).Rows(columns)
            : throw new ScenarioException(file.Place, file.Path, $"there is no such file as {path}");
    }
}
