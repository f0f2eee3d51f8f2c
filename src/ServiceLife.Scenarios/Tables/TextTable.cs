using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace ServiceLife.Scenarios;

/// <summary>Reads a table that was saved as text.</summary>
internal sealed partial class TextTable(string path, byte[] bytes, Encoding encoding, char separator)
{
    /// <summary>With one column every separator fits. The first, a tab, leaves a comma to be a decimal one.</summary>
    private const string Separators = "\t;,|";

    private char Quote => field == 0 ? field = IsInSingleQuotes() ? '\'' : '"' : field;

    public static TableFile Open(string path, byte[] bytes)
    {
        Encoding encoding = TextFile.EncodingOf(bytes);
        string start = encoding.GetString(bytes.AsSpan(0, Math.Min(bytes.Length, 512))).TrimStart('\uFEFF').TrimStart();
        if (Markup().IsMatch(start) || start.Contains('\0', StringComparison.Ordinal))
        {
            throw new ScenarioException(
                new(path, 0),
                "",
                "this is neither a workbook nor a table in text; save it as xlsx or CSV"
            );
        }

        if (
            Math.Max(bytes.AsSpan().Count((byte)'\n'), bytes.AsSpan().Count((byte)'\r'))
            > Limits.TableRows + HeaderRow.SearchedRows
        )
        {
            throw TableFile.TooManyRows(path);
        }

        return new(
            [
                .. Separators.Select(separator => new Sheet(
                    null,
                    true,
                    new TextTable(path, bytes, encoding, separator).Rows()
                )),
            ],
            encoding.IsSingleByte ? InputRemarks.GuessedEncoding() : null
        );
    }

    [GeneratedRegex(
        @"^(<(\?xml|!doctype|html|table|meta)|%PDF)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Markup();

    private IEnumerable<SheetRow> Rows()
    {
        CsvMalformedRecord? malformed = null;

        // A quote within a cell, as in 12" beam, is only text.
        using CsvReader reader = Reader(Quote, record =>
            malformed ??= record.Reason == CsvMalformedReason.StrayQuote ? null : record
        );
        bool followsGap = false;
        while (reader.Read())
        {
            var place = new Place(path, (int)reader.LineNumber);
            if (malformed?.Reason is { } reason)
            {
                throw new ScenarioException(
                    place,
                    "",
                    reason == CsvMalformedReason.UnterminatedQuote
                        ? "a quote opens in this row and never closes; close it, or write it twice within quotes"
                        : "text follows the closing quote of a cell that starts in this row; "
                            + "a quote within quotes must be written twice"
                );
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
                yield return new(place.Line, cells)
                {
                    Width = reader.FieldCount,
                    FollowsGap = followsGap,
                    Doubt = SwallowedRows(cells),
                };
            }

            followsGap = cells.Length == 0;
        }
    }

    private Remark? SwallowedRows(SheetCell[] cells) =>
        Array.Exists(cells, cell =>
            cell.Text.AsSpan().ContainsAny('\n', '\r') && cell.Text.Contains(separator, StringComparison.Ordinal)
        )
            ? TableRemarks.SwallowedRows()
            : null;

    /// <summary>
    /// An apostrophe often starts a name, so it is a quote only if the whole file reads cleanly and evenly that way.
    /// </summary>
    private bool IsInSingleQuotes()
    {
        if (!bytes.Contains((byte)'\''))
        {
            return false;
        }

        (bool isClean, bool hasQuotedCell) = (true, false);
        using CsvReader reader = Reader('\'', record => isClean &= record.Reason == CsvMalformedReason.StrayQuote);
        using CsvReader usual = Reader('"', _ => { });
        while (isClean && reader.Read())
        {
            // Both ways must keep in step, or a pair of apostrophes has joined rows.
            isClean &= usual.Read() && usual.LineNumber == reader.LineNumber;
            for (int i = 0; isClean && i < reader.FieldCount; i++)
            {
                string cell = reader.GetString(i);
                isClean = !cell.AsSpan().ContainsAny('\n', '\r') && cell is not ['"', ..];
            }

            hasQuotedCell =
                hasQuotedCell
                || (isClean && Enumerable.Range(0, usual.FieldCount).Any(i => usual.GetString(i).StartsWith('\'')));
        }

        return isClean && hasQuotedCell;
    }

    private CsvReader Reader(char quote, Action<CsvMalformedRecord> onMalformed) =>
        CsvReader.Create(
            new StreamReader(new MemoryStream(bytes), encoding),
            CsvReaderOptions.Default with
            {
                Separator = separator,
                Quote = quote,
                HasHeader = false,
                TrackLineNumbers = true,
                SkipEmptyLines = false,
                TrimWhitespace = true,
                PoolStrings = true,
                OnMalformedRecord = record => onMalformed(record),
            },
            false
        );
}
