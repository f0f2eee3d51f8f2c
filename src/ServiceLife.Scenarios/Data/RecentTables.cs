namespace ServiceLife.Scenarios;

/// <summary>Keeps the last few tables that were read, until their files change. Thread-safe.</summary>
internal sealed class RecentTables
{
    private const int MostKept = 40;

    private readonly OrderedDictionary<
        (string Path, string Keys),
        (long Length, DateTime Written, object Table)
    > kept = [];

    public T Read<T>(string path, string keys, Func<T> open)
        where T : class
    {
        // One at a time, so that two requests for one edit read a large file once.
        lock (kept)
        {
            var file = new FileInfo(RealPath.Of(path));
            (long length, DateTime written) = (file.Length, file.LastWriteTimeUtc);
            bool isKept = kept.Remove((path, keys), out var old) && (old.Length, old.Written) == (length, written);
            T table = isKept ? (T)old.Table : open();
            kept[(path, keys)] = (length, written, table);
            while (kept.Count > MostKept || kept.Values.Sum(each => each.Length) > Sheet.MostBytes)
            {
                kept.RemoveAt(0);
            }

            return table;
        }
    }
}
