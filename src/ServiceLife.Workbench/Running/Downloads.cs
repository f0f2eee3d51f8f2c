using System.IO.Compression;

namespace ServiceLife.Workbench;

/// <summary>A run's files, which are written to no folder.</summary>
internal static class Downloads
{
    public static byte[] Page(Report report)
    {
        using var bytes = new MemoryStream();
        ReportPage.Write(report, bytes);
        return bytes.ToArray();
    }

    /// <summary>As one zip file.</summary>
    public static byte[] Tables(Report report)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, Action<Stream> write) in ResultFolder.TablesOf(report, withWorkbook: true))
            {
                using Stream entry = zip.CreateEntry(name).Open();
                write(entry);
            }
        }

        return bytes.ToArray();
    }
}
