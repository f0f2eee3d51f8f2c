using System.IO.Compression;

namespace ServiceLife.Tests;

/// <summary>Writes a workbook from the XML of its rows, so that tests can have what no library would write.</summary>
internal static class TestWorkbook
{
    public static string Text(string cell, string text) => $"<c r='{cell}' t='inlineStr'><is><t>{text}</t></is></c>";

    public static string Number(string cell, string value) => $"<c r='{cell}'><v>{value}</v></c>";

    /// <summary>A header in A1, and a cell in each row below.</summary>
    public static string Column(string header, params string[] values) =>
        $"<row r='1'>{Text("A1", header)}</row>"
        + string.Concat(values.Select((value, i) => $"<row r='{i + 2}'>{Number($"A{i + 2}", value)}</row>"));

    public static void Write(
        string path,
        bool isStrict,
        string calculation,
        params (string Name, string State, string Rows)[] sheets
    )
    {
        const string Package = "http://schemas.openxmlformats.org/package/2006";
        const string Kind = "application/vnd.openxmlformats-officedocument.spreadsheetml";
        string main = isStrict
            ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
            : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        string links = isStrict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(0, sheets.Length).Select(part));
        Dictionary<string, string> parts = new()
        {
            ["[Content_Types].xml"] =
                $"<Types xmlns='{Package}/content-types'>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + $"<Default Extension='xml' ContentType='{Kind}.worksheet+xml'/>"
                + $"<Override PartName='/xl/workbook.xml' ContentType='{Kind}.sheet.main+xml'/></Types>",
            ["_rels/.rels"] =
                $"<Relationships xmlns='{Package}/relationships'>"
                + $"<Relationship Id='b' Type='{links}/officeDocument' Target='xl/workbook.xml'/></Relationships>",
            ["xl/workbook.xml"] =
                $"<workbook xmlns='{main}' xmlns:r='{links}'><sheets>"
                + Each(i => $"<sheet name='{sheets[i].Name}' state='{sheets[i].State}' sheetId='{i + 1}' r:id='s{i}'/>")
                + $"</sheets>{calculation}</workbook>",
            ["xl/_rels/workbook.xml.rels"] =
                $"<Relationships xmlns='{Package}/relationships'>"
                + Each(i => $"<Relationship Id='s{i}' Type='{links}/worksheet' Target='s{i}.xml'/>")
                + "</Relationships>",
        };
        foreach ((int i, (_, _, string rows)) in sheets.Index())
        {
            parts[$"xl/s{i}.xml"] = $"<worksheet xmlns='{main}'><sheetData>{rows}</sheetData></worksheet>";
        }

        using ZipArchive workbook = ZipFile.Open(path, ZipArchiveMode.Create);
        foreach ((string name, string xml) in parts)
        {
            using var part = new StreamWriter(workbook.CreateEntry(name).Open());
            part.Write(xml);
        }
    }
}
