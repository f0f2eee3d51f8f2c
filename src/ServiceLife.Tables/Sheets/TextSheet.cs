using System.Text.RegularExpressions;
using CsvHelper;

namespace ServiceLife.Tables;

/// <summary>Reads a table that was saved as text. Its rows are streamed anew each time that they are enumerated.</summary>
internal static partial class TextSheet
{
    public const int LongestRow = 1 << 20;

    /// <param name="path">For messages.</param>
    /// <param name="bytes">The whole file.</param>
    /// <param name="separator">Null for the one that CsvHelper finds.</param>
    public static Sheet Open(string path, byte[] bytes, char? separator)
    {
        using StreamReader text = TextFile.Open(bytes);
        var first = new char[512];
        if (NoTable().IsMatch(first.AsSpan(0, text.Read(first))))
        {
            throw new InputException(
                new(path, 0),
                "",
                "this is neither a workbook nor a table in text; save it as xlsx, or as CSV in UTF-8"
            );
        }

        CsvReader Reader(Action<CsvMalformedRecord>? onMalformed) =>
            CsvReader.Create(
                TextFile.Open(bytes),
                CsvReaderOptions.Default with
                {
                    Separator = separator,
                    HasHeader = false,
                    TrackLineNumbers = true,
                    SkipEmptyLines = false,
                    TrimWhitespace = true,
                    PoolStrings = true,
                    MaxRecordSize = LongestRow,
                    OnMalformedRecord = record => onMalformed?.Invoke(record),
                },
                false
            );
        using CsvReader start = Reader(null);
        return new(null, true, Rows(path, Reader)) { Separator = start.Separator, Warning = TextFile.Guess(text) };
    }

    /// <summary>
    /// Some programs, that of the National Bridge Inventory too, put texts in apostrophes. An apostrophe may as well
    /// start a name or mean feet, so it joins cells only in a row that has too many.
    /// </summary>
    public static SheetRow WithoutApostrophes(SheetRow row, int width, char separator)
    {
        if (!Array.Exists(row.Cells, cell => cell.Text[0] == '\''))
        {
            return row;
        }

        static bool Closes(SheetCell cell) => cell.Text[^1] == '\'';
        List<SheetCell> cells = [];
        int joined = 0;
        int lastClosing = row.Width > width ? Array.FindLastIndex(row.Cells, Closes) : -1;
        for (int i = 0; i < row.Cells.Length; i++)
        {
            SheetCell first = row.Cells[i];
            int end = first.Text[0] == '\'' && i < lastClosing ? Array.FindIndex(row.Cells, i, Closes) : i;
            string text = string.Join($"{separator} ", row.Cells[i..(end + 1)].Select(cell => cell.Text));
            cells.Add(
                new(
                    first.Column - joined,
                    text is ['\'', .. var inner, '\'']
                        ? inner.Replace("''", "'", StringComparison.Ordinal).Trim()
                        : text
                )
            );
            joined += row.Cells[end].Column - first.Column;
            i = end;
        }

        return row with
        {
            Cells = [.. cells.Where(cell => cell.Text.Length > 0)],
            Width = row.Width - joined,
        };
    }

    [GeneratedRegex(
        @"^\s*(<(\?xml|!doctype|html|table|meta)|%PDF)|\x00",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NoTable();

    private static IEnumerable<SheetRow> Rows(string path, Func<Action<CsvMalformedRecord>, CsvReader> open)
    {
        CsvMalformedReason? malformed = null;

        // A quote within a cell, as in 12" beam, is only text.
        using CsvReader reader = open(record =>
            malformed ??= record.Reason == CsvMalformedReason.StrayQuote ? null : record.Reason
        );
        while (Next(reader, path))
        {
            var place = new Place(path, (int)reader.LineNumber);
            string? fault = malformed switch
            {
                null when place.Line > Sheet.MostRows =>
                    $"the table has more than the limit of {Sheet.MostRows:N0} rows",
                null => reader.FieldCount > Sheet.MostColumns
                    ? $"this row has more than the limit of {Sheet.MostColumns:N0} cells"
                    : null,
                CsvMalformedReason.UnterminatedQuote =>
                    "a quote opens in this row and never closes; close it, or write it twice within quotes",
                _ =>
                    "text follows the closing quote of a cell that starts in this row; a quote within quotes must be written twice",
            };
            if (fault is not null)
            {
                throw new InputException(place, "", fault);
            }

            SheetCell[] cells =
            [
                .. Enumerable
                    .Range(0, reader.FieldCount)
                    .Select(i => new SheetCell(i, TextFile.Plain(reader.GetString(i)).Trim()))
                    .Where(cell => cell.Text.Length > 0),
            ];
            if (cells.Length > 0)
            {
                yield return new(place.Line, cells) { Width = reader.FieldCount };
            }
        }
    }

    private static bool Next(CsvReader reader, string path)
    {
        int line = (int)reader.LineNumber;
        try
        {
            return reader.Read();
        }
        catch (CsvFormatException)
        {
            throw new InputException(
                new(path, line + 1),
                "",
                $"this row is longer than the limit of {LongestRow >> 20} MiB; a quote may open in it and never close"
            );
        }
    }
}
