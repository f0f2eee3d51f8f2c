using System.Text;
using ExcelDataReader;

namespace ServiceLife.Scenarios;

/// <summary>Reads a workbook in the binary format of Excel before 2007, which the Open XML SDK cannot.</summary>
internal static class LegacyWorkbook
{
    public static TableFile Open(byte[] bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<Sheet> sheets = [];
        do
        {
            sheets.Add(new(reader.Name, reader.VisibleState is null or "visible", Rows(bytes, sheets.Count)));
        } while (reader.NextResult());

        return new(sheets, TableRemarks.ErrorsLookEmpty());
    }

    private static IEnumerable<SheetRow> Rows(byte[] bytes, int sheet)
    {
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        for (int skipped = 0; skipped < sheet; skipped++)
        {
            reader.NextResult();
        }

        bool followsGap = false;
        for (int line = 1; reader.Read(); line++)
        {
            SheetCell[] cells =
            [
                .. Enumerable
                    .Range(0, reader.FieldCount)
                    .Select(i => new SheetCell(
                        i,
                        WorkbookCells.Text(reader.GetValue(i), reader.GetNumberFormatString(i))
                    ))
                    .Where(cell => cell.Text.Length > 0),
            ];
            if (cells.Length > 0)
            {
                yield return new(line, cells) { IsHidden = reader.RowHeight == 0, FollowsGap = followsGap };
            }

            followsGap = cells.Length == 0;
        }
    }
}
