using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace ServiceLife.Reporting;

/// <summary>
/// Writes all the tables as one xlsx workbook. It is written by hand because the libraries stamp the archive with the
/// time
/// or with random names, and the same run must write the same bytes.
/// </summary>
internal static partial class ResultWorkbook
{
    private const int RowsOnASheet = 1 << 20;
    private const int LongestText = 32_767;
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Kind = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    public static void Write(IEnumerable<ResultTable> tables, Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        List<string> names = [];
        foreach (ResultTable table in tables)
        {
            using IEnumerator<object?[]> rows = table.Rows.GetEnumerator();
            bool hasMore = rows.MoveNext();
            for (int part = 1; part == 1 || hasMore; part++)
            {
                names.Add(part == 1 ? table.Name : $"{table.Name} {part}");
                using Stream sheet = Create(archive, $"xl/worksheets/sheet{names.Count}.xml");
                hasMore = WriteSheet(sheet, table.Columns, rows, hasMore);
            }
        }

        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, names.Count).Select(part));
        Save(
            archive,
            "[Content_Types].xml",
            $"<Types xmlns='{Package}/content-types'>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + $"<Override PartName='/xl/workbook.xml' ContentType='{Kind}.sheet.main+xml'/>"
                + Each(i => $"<Override PartName='/xl/worksheets/sheet{i}.xml' ContentType='{Kind}.worksheet+xml'/>")
                + "</Types>"
        );
        Save(
            archive,
            "_rels/.rels",
            Links($"<Relationship Id='book' Type='{Relations}/officeDocument' Target='xl/workbook.xml'/>")
        );
        Save(
            archive,
            "xl/_rels/workbook.xml.rels",
            Links(Each(i => $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i}.xml'/>"))
        );
        Save(
            archive,
            "xl/workbook.xml",
            $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>"
                + Each(i => $"<sheet name='{names[i - 1]}' sheetId='{i}' r:id='s{i}'/>")
                + "</sheets></workbook>"
        );
    }

    private static string Links(string links) =>
        $"<Relationships xmlns='{Package}/relationships'>{links}</Relationships>";

    private static Stream Create(ZipArchive archive, string name)
    {
        ZipArchiveEntry entry = archive.CreateEntry(name, CompressionLevel.Fastest);
        entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        return entry.Open();
    }

    private static void Save(ZipArchive archive, string name, string xml)
    {
        using Stream part = Create(archive, name);
        part.Write(Encoding.UTF8.GetBytes($"<?xml version='1.0' encoding='UTF-8'?>{xml}".Replace('\'', '"')));
    }

    /// <summary>Returns whether rows are left for a further sheet.</summary>
    private static bool WriteSheet(
        Stream sheet,
        IReadOnlyList<string> columns,
        IEnumerator<object?[]> rows,
        bool hasMore
    )
    {
        using var xml = XmlWriter.Create(
            sheet,
            new() { Encoding = new UTF8Encoding(false), NewLineHandling = NewLineHandling.Entitize }
        );
        xml.WriteStartElement("worksheet", Main);
        xml.WriteStartElement("sheetData", Main);
        WriteRow(xml, 1, [.. columns]);
        for (int line = 2; hasMore && line <= RowsOnASheet; line++, hasMore = rows.MoveNext())
        {
            WriteRow(xml, line, rows.Current);
        }

        xml.WriteEndDocument();
        return hasMore;
    }

    private static void WriteRow(XmlWriter xml, int line, object?[] cells)
    {
        xml.WriteStartElement("row", Main);
        xml.WriteAttributeString("r", $"{line}");
        foreach ((int column, object? cell) in cells.Index().Where(entry => entry.Item is not (null or "")))
        {
            xml.WriteStartElement("c", Main);
            xml.WriteAttributeString("r", $"{Letters(column)}{line}");
            WriteValue(xml, cell);
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    /// <summary>Text is typed as text, so nothing in it is taken for a formula, a number or a date.</summary>
    private static void WriteValue(XmlWriter xml, object? cell)
    {
        switch (cell)
        {
            case string text:
                xml.WriteAttributeString("t", "inlineStr");
                xml.WriteStartElement("is", Main);
                xml.WriteStartElement("t", Main);
                xml.WriteAttributeString("xml", "space", null, "preserve");
                xml.WriteString(
                    Unwritable()
                        .Replace(text[..Math.Min(text.Length, LongestText)], letter => $"_x{(int)letter.Value[0]:X4}_")
                );
                xml.WriteEndElement();
                xml.WriteEndElement();
                break;
            case bool truth:
                xml.WriteAttributeString("t", "b");
                xml.WriteElementString("v", Main, truth ? "1" : "0");
                break;
            case IFormattable number:
                xml.WriteElementString(
                    "v",
                    Main,
                    number.ToString(number is double ? TableFormats.Digits : null, CultureInfo.InvariantCulture)
                );
                break;
        }
    }

    private static string Letters(int column) =>
        (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>What XML cannot hold, and an underscore that would be read as the start of such an escape.</summary>
    [GeneratedRegex(
        @"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
    )]
    private static partial Regex Unwritable();
}
