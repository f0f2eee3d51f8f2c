using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using SpreadCheetah;

namespace ServiceLife.Reporting;

/// <summary>Writes all the tables as one xlsx workbook.</summary>
internal static partial class ResultWorkbook
{
    private const int LongestText = 32_767;

    public static void Write(IEnumerable<ResultTable> tables, Stream stream)
    {
        // Writing to memory never waits.
        using var book = new MemoryStream();
        WriteSheetsAsync(tables, book).GetAwaiter().GetResult();

        // The same run must write the same bytes, so the archive does not keep the time.
        using (var archive = new ZipArchive(book, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (ZipArchiveEntry part in archive.Entries)
            {
                part.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
            }
        }

        book.WriteTo(stream);
    }

    /// <summary>A table that is too long for one sheet goes on in further ones.</summary>
    private static async Task WriteSheetsAsync(IEnumerable<ResultTable> tables, Stream stream)
    {
        using Spreadsheet book = await Spreadsheet
            .CreateNewAsync(stream, new() { DocumentProperties = null })
            .ConfigureAwait(false);
        foreach (ResultTable table in tables)
        {
            foreach ((int row, object?[] cells) in table.Rows.DefaultIfEmpty([]).Index())
            {
                if (Math.DivRem(row, Sheet.MostRows - 1) is (var part, 0))
                {
                    await book.StartWorksheetAsync(part == 0 ? table.Name : $"{table.Name} {part + 1}")
                        .ConfigureAwait(false);
                    await book.AddRowAsync(table.Columns.Select(Cell).ToArray()).ConfigureAwait(false);
                }

                await book.AddRowAsync(Array.ConvertAll(cells, Cell)).ConfigureAwait(false);
            }
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    /// <summary>Text is typed as text, so nothing in it is taken for a formula, a number or a date.</summary>
    private static DataCell Cell(object? value) =>
        value switch
        {
            string { Length: > 0 } text => new(
                Unwritable()
                    .Replace(text[..Math.Min(text.Length, LongestText)], letter => $"_x{(int)letter.Value[0]:X4}_")
            ),
            bool truth => new(truth),
            IFormattable number => new(
                double.Parse(
                    number.ToString(number is double ? TableFormats.Digits : null, CultureInfo.InvariantCulture),
                    CultureInfo.InvariantCulture
                )
            ),
            _ => new((string?)null),
        };

    /// <summary>What XML cannot hold, and an underscore that would be read as the start of such an escape.</summary>
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();
}
