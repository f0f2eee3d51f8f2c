using static ServiceLife.Reliability.Remark;

namespace ServiceLife.Tables;

/// <summary>Warnings about what is certain in a file, and may still surprise. Whatever is in doubt is refused.</summary>
internal static class TableRemarks
{
    public static Remark GuessedEncoding() =>
        Warning(
            "the file is not UTF-8, so it was read as Windows-1252",
            "if accented letters look wrong, save it as UTF-8"
        );

    public static Remark ErrorsLookEmpty() =>
        Warning(
            "in this kind of workbook a cell with an error looks empty",
            "save it from Excel as xlsx to have such cells named"
        );

    public static Remark RowsLeftOut(string why, RowList rows) =>
        Warning($"left out, {why}: {rows.Named}", "check that this is meant");
}
