namespace ServiceLife.Tables;

/// <summary>Where a path leads.</summary>
internal static class RealPath
{
    /// <summary>As on Linux.</summary>
    private const int MostLinks = 40;

    /// <summary>With every link on the way resolved, whether or not the file exists.</summary>
    /// <exception cref="IOException">The links run in a circle.</exception>
    public static string Of(string path)
    {
        int links = 0;
        return Follow("", Path.GetFullPath(path), ref links);
    }

    /// <summary>Step by step, because '..' after a link leaves the folder that the link leads to.</summary>
    private static string Follow(string from, string path, ref int links)
    {
        string root = Path.GetPathRoot(path) ?? "";
        string here = root.Length > 0 ? root : from;
        foreach (
            string step in path[root.Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar])
        )
        {
            string next = Path.GetFullPath(Path.Combine(here, step));
            here =
                step is "" or "." or ".." || new FileInfo(next).LinkTarget is not { } target ? next
                : ++links > MostLinks ? throw new IOException($"the links at {next} run in a circle")
                : Follow(here, target, ref links);
        }

        return here;
    }
}
