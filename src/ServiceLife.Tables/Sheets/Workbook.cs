using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using ExcelDataReader;

namespace ServiceLife.Tables;

/// <summary>Turns the cells of a workbook into the text that someone would type for them.</summary>
internal static partial class Workbook
{
    private const string Recalculate = "open the workbook in a spreadsheet, recalculate it, and save it";

    public static Sheet[] Xlsx(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > Sheet.MostBytes)
        {
            throw new InvalidDataException($"unpacked, it is larger than the limit of {Sheet.MostBytes >> 20} MiB");
        }

        using var book = new XLWorkbook(new MemoryStream(bytes));
        bool? wasCalculated = WasCalculated(bytes);
        SheetRow[] Rows(IXLWorksheet sheet) =>
            [
                .. from cell in sheet.CellsUsed(XLCellsUsedOptions.Contents)
                let read = Cell(cell, wasCalculated)
                where read.Text.Length > 0
                group read by cell.Address.RowNumber into row
                select new SheetRow(row.Key, [.. row])
                {
                    IsHidden = sheet.Row(row.Key) is { IsHidden: true } or { Height: 0 },
                },
            ];
        return
        [
            .. book.Worksheets.Select(sheet => new Sheet(
                sheet.Name,
                sheet.Visibility == XLWorksheetVisibility.Visible,
                Rows(sheet)
            )),
        ];
    }

    /// <summary>The binary format of Excel before 2007, of which only the values can be read.</summary>
    public static Sheet[] Xls(byte[] bytes)
    {
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<Sheet> sheets = [];
        do
        {
            List<SheetRow> rows = [];
            for (int line = 1; reader.Read(); line++)
            {
                SheetCell[] cells =
                [
                    .. Enumerable
                        .Range(0, reader.FieldCount)
                        .Select(i => new SheetCell(
                            i,
                            Text(reader.GetValue(i), reader.GetNumberFormatIndex(i), reader.GetNumberFormatString(i))
                        ))
                        .Where(cell => cell.Text.Length > 0),
                ];
                rows.AddRange(cells.Length > 0 ? [new(line, cells) { IsHidden = reader.RowHeight == 0 }] : []);
            }

            sheets.Add(
                new(reader.Name, reader.VisibleState is null or "visible", rows)
                {
                    Warning = TableRemarks.ErrorsLookEmpty(),
                }
            );
        } while (reader.NextResult());

        return [.. sheets];
    }

    /// <summary>A workbook holds 5 % as 0.05, and a date as a count of days. Only the cell's format says so.</summary>
    /// <param name="value">As it is stored.</param>
    /// <param name="builtIn">The number of its format in ECMA-376, 18.8.30.</param>
    /// <param name="format">The code of a format of the user's own.</param>
    public static string Text(object? value, int builtIn, string? format) =>
        value switch
        {
            double share
                when builtIn is 9 or 10
                    || Literal().Replace(format ?? "", "").Contains('%', StringComparison.Ordinal) =>
                FormattableString.Invariant($"{100 * share:G14}%"),

            // The dates and times of Chinese, Japanese and Korean Excel.
            double days and >= 0 and < 2e6 when builtIn is (>= 27 and <= 36) or (>= 50 and <= 58) => Text(
                DateTime.FromOADate(days),
                0,
                null
            ),
            double number => FormattableString
                .Invariant($"{(format is ['"' or '\\', '<', ..] ? "<" : "")}{number} {UnitIn(format)}")
                .TrimEnd(),
            TimeSpan time => FormattableString.Invariant(
                $"{(int)Math.Round(time.TotalMinutes) / 60}:{Math.Round(time.TotalMinutes) % 60:00}"
            ),
            DateTime time => time.AddMilliseconds(500)
                .ToString(time.Year < 1900 ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            _ => TextFile.Plain(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "").Trim(),
        };

    /// <summary>Scripts store 0 for each formula, and ask for a calculation on opening. Null if the workbook does not say.</summary>
    private static bool? WasCalculated(byte[] bytes)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
        return document.WorkbookPart?.Workbook?.CalculationProperties is not { } says
            ? null
            : says.FullCalculationOnLoad?.Value != true
                && says.CalculationCompleted?.Value != false
                && (says.CalculationMode?.InnerText != "manual" || says.CalculationOnSave?.Value != false);
    }

    private static SheetCell Cell(IXLCell cell, bool? wasCalculated)
    {
        XLCellValue stored = cell.CachedValue;
        object? value = stored.Type switch
        {
            XLDataType.Number => stored.GetNumber(),
            XLDataType.DateTime => stored.GetDateTime(),
            XLDataType.TimeSpan => stored.GetTimeSpan(),
            _ => stored.ToString(CultureInfo.InvariantCulture),
        };
        string formula = cell.HasFormula ? $"={cell.FormulaA1}" : "";
        bool isStale = cell.HasFormula && (stored.IsBlank || !(wasCalculated ?? value is not 0.0));
        IXLStyle style = cell.Style;
        return new(
            cell.Address.ColumnNumber - 1,
            isStale ? formula : Text(value, style.NumberFormat.NumberFormatId, style.NumberFormat.Format)
        )
        {
            Fault =
                isStale ? $"the formula {formula} has no stored value that was calculated; {Recalculate}"
                : stored.IsError ? $"the cell holds the error {value}"
                : null,
            SumsUp =
                cell.HasFormula
                && OverOneColumn()
                    .Matches(formula)
                    .Any(match => match.Groups["column"].Value == cell.Address.ColumnLetter),
            IsStale = isStale,
            IsHiddenZero =
                value is 0.0
                && style.NumberFormat.Format.Split(';') is [_, _, var ofZero, ..]
                && !ofZero.Contains('0', StringComparison.Ordinal),
            IsStruck = style.Font.Strikethrough,
        };
    }

    /// <summary>A unit that only the cell's format shows; empty if there is none.</summary>
    private static string UnitIn(string? format)
    {
        if (!format.AsSpan().ContainsAny('"', '\\'))
        {
            return "";
        }

        string shown = string.Concat(
            Literal().Matches($"{format}".Split(';')[0]).Select(match => match.Groups["text"].Value)
        );
        string unit = ColumnHeader.UnitIn(shown);
        return unit is "fraction" or "%" ? "" : unit;
    }

    [GeneratedRegex(@"""(?<text>[^""]*)""|\\(?<text>.)|\[[^\]]*\]")]
    private static partial Regex Literal();

    [GeneratedRegex(
        @"\b(SUM|AVERAGE|STDEV|VAR|MIN|MAX|COUNT|MEDIAN|SUBTOTAL|AGGREGATE|PERCENTILE|QUARTILE|GEOMEAN)[A-Z.]*\(([0-9]+,)*\$?(?<column>[A-Z]+)\$?[0-9]+:\$?\k<column>\$?[0-9]+"
    )]
    private static partial Regex OverOneColumn();
}
