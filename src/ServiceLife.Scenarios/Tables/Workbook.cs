using System.IO.Compression;
using System.Text;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace ServiceLife.Scenarios;

/// <summary>
/// Reads an xlsx workbook, transitional or strict. The Open XML SDK finds its parts and styles. Cells are streamed as
/// XML,
/// so that only filled ones cost anything.
/// </summary>
internal sealed class Workbook
{
    private const uint BuiltInPercent = 9;

    private readonly string path;
    private readonly WorkbookPart book;
    private readonly Lazy<string[]> sharedTexts;
    private readonly CellStyle[] looks;

    private Workbook(string path, WorkbookPart book)
    {
        (this.path, this.book, sharedTexts) = (path, book, new(ReadSharedTexts));
        Stylesheet? styles = book.WorkbookStylesPart?.Stylesheet;
        string? FormatOf(uint id) =>
            styles
                ?.NumberingFormats?.Elements<NumberingFormat>()
                .FirstOrDefault(own => own.NumberFormatId?.Value == id)
                ?.FormatCode?.Value
            ?? id switch
            {
                BuiltInPercent or BuiltInPercent + 1 => "0%",
                (>= 14 and <= 22) or (>= 45 and <= 47) => "yyyy-mm-dd",
                _ => null,
            };
        Font[] fonts = [.. styles?.Fonts?.Elements<Font>() ?? []];
        bool IsStruck(uint font) =>
            fonts.ElementAtOrDefault((int)font)?.Strike is { } strike && strike.Val?.Value != false;
        looks =
        [
            .. from style in styles?.CellFormats?.Elements<CellFormat>() ?? []
            select new CellStyle(FormatOf(style.NumberFormatId?.Value ?? 0), IsStruck(style.FontId?.Value ?? 0)),
        ];
    }

    public static TableFile Open(string path, byte[] bytes)
    {
        using (var archive = new ZipArchive(new MemoryStream(bytes)))
        {
            if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.TableBytes)
            {
                throw new ScenarioException(
                    new(path, 0),
                    "",
                    $"unpacked, the workbook is larger than the limit of {Limits.TableBytes >> 20} MiB"
                );
            }

            if (!archive.Entries.Any(entry => entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase)))
            {
                throw new ScenarioException(
                    new(path, 0),
                    "",
                    "this archive is no xlsx workbook; save the table as xlsx or CSV"
                );
            }

            // Some scripts leave out the parts that describe the package, without which the SDK opens nothing.
            if (archive.GetEntry("_rels/.rels") is null || archive.GetEntry("[Content_Types].xml") is null)
            {
                return LegacyWorkbook.Open(bytes);
            }
        }

        // The document holds only memory, and must outlive this call.
        WorkbookPart book = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false).WorkbookPart
            ?? throw new InvalidDataException("it has no workbook part");
        return new([.. new Workbook(path, book).Sheets()]);
    }

    /// <summary>The text of a shared or inline string: its runs, without any phonetic guide.</summary>
    public static string RichText(XmlReader xml)
    {
        var text = new StringBuilder();
        using XmlReader own = xml.ReadSubtree();
        while (!own.EOF)
        {
            if (own is { NodeType: XmlNodeType.Element, LocalName: "t" })
            {
                text.Append(own.ReadElementContentAsString());
            }
            else if (own.LocalName == "rPh")
            {
                own.Skip();
            }
            else
            {
                own.Read();
            }
        }

        return XmlConvert.DecodeName(text.ToString());
    }

    private IEnumerable<Sheet> Sheets() =>
        from sheet in book.Workbook?.Sheets?.Elements<DocumentFormat.OpenXml.Spreadsheet.Sheet>() ?? []
        let part = book.GetPartById(sheet.Id?.Value ?? "")
        where part is WorksheetPart
        select new Sheet(sheet.Name?.Value ?? "", (sheet.State?.InnerText ?? "visible") == "visible", Rows(part));

    private IEnumerable<SheetRow> Rows(OpenXmlPart part)
    {
        using Stream stream = part.GetStream();
        using var xml = XmlReader.Create(stream);
        var cells = new WorkbookCells(
            xml,
            sharedTexts,
            looks,
            book.Workbook?.WorkbookProperties?.Date1904?.Value == true
        );
        (int line, int lastFilled, int count) = (0, 0, 0);
        while (xml.Read())
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                continue;
            }

            line = int.TryParse(xml.GetAttribute("r"), out int numbered) ? numbered : line + 1;
            bool isHidden = xml.GetAttribute("hidden") is "1" or "true" || xml.GetAttribute("ht") is "0";
            if (cells.OfRow() is { Length: > 0 } filled)
            {
                yield return ++count > Limits.TableRows
                    ? throw TableFile.TooManyRows(path)
                    : new(line, filled) { IsHidden = isHidden, FollowsGap = line > lastFilled + 1 };
                lastFilled = line;
            }
        }
    }

    private string[] ReadSharedTexts()
    {
        if (book.SharedStringTablePart is not { } part)
        {
            return [];
        }

        using Stream stream = part.GetStream();
        using var xml = XmlReader.Create(stream);
        List<string> texts = [];
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                texts.Add(RichText(xml));
            }
        }

        return [.. texts];
    }
}
