using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using ExcelDataReader;

namespace ServiceLife.Scenarios;

/// <summary>
/// A table in a CSV file or on a workbook's first sheet, under the first row that has all the wanted columns.
/// </summary>
internal sealed partial class DataTable(string path)
{
    private const int HeaderSearchRows = 20;

    private static readonly string[] Summaries =
    [
        "total",
        "totals",
        "subtotal",
        "grand total",
        "sum",
        "mean",
        "average",
        "avg",
        "median",
        "min",
        "max",
        "minimum",
        "maximum",
        "sd",
        "std",
        "stdev",
        "standard deviation",
        "mittelwert",
        "durchschnitt",
        "summe",
        "gesamt",
        "standardabweichung",
        "moyenne",
        "somme",
        "écart type",
        "promedio",
        "suma",
        "média",
        "soma",
        "totale",
        "somma",
        "gemiddelde",
        "totaal",
        "átlag",
        "összesen",
        "szórás",
        "średnia",
        "průměr",
    ];

    /// <exception cref="ScenarioException">The file cannot be read.</exception>
    public bool Has(IReadOnlyList<string> columns) =>
        Guarded(() => FindHeader(columns) is var (_, _, header) && columns.All(column => Find(header, column) >= 0));

    /// <summary>Those of some columns that it has.</summary>
    /// <exception cref="ScenarioException">The file cannot be read.</exception>
    public string[] Among(IReadOnlyList<string> columns) =>
        Guarded(() =>
            FindHeader(columns) is var (_, _, header)
                ? columns.Where(column => Find(header, column) >= 0).ToArray()
                : []
        );

    /// <summary>Some columns of each row that is not empty. Only those are kept in memory.</summary>
    /// <exception cref="ScenarioException">The file cannot be read, or lacks a column.</exception>
    public List<TableRow> Rows(IReadOnlyList<string> columns) =>
        Guarded(() =>
        {
            (IEnumerable<(int Line, string[] Cells)> lines, int headerLine, string[] header) = FindHeader(columns);
            if (
                columns.FirstOrDefault(column =>
                    Find(header, column) < 0 || header.Count(cell => Same(cell, column)) > 1
                ) is
                { } missing
            )
            {
                string[] names = [.. header.Where(cell => cell.Length > 0)];
                throw new ScenarioException(
                    new(path, headerLine),
                    missing,
                    Find(header, missing) >= 0 ? "two columns have this name"
                        : names.Length == 0 ? "the table is empty"
                        : $"there is no such column{Spelling.Suggest(missing, names)}; the columns are "
                            + $"{string.Join(", ", names.Take(12))}"
                );
            }

            int[] indices = [.. columns.Select(column => Find(header, column))];
            string[] units = [.. indices.Select(index => UnitInHeader().Match(header[index]).Groups["unit"].Value)];
            List<TableRow> rows = lines
                .Where(line => line.Line > headerLine && line.Cells.Any(cell => cell.Length > 0))
                .Select(line => new TableRow(
                    new(path, line.Line),
                    [.. indices.Select(index => line.Cells.ElementAtOrDefault(index) ?? "")],
                    units,
                    line.Cells.Skip(header.Length).Any(cell => cell.Length > 0)
                            ? "this row has more cells than the header; a value may hold the separator"
                        : Summaries.Contains(
                            line.Cells.First(cell => cell.Length > 0).TrimEnd(':'),
                            StringComparer.OrdinalIgnoreCase
                        )
                            ? "this row sums up the others; remove it"
                        : null
                ))
                .ToList();
            return WithDoubtfulPoints(rows);
        });

    /// <summary>Among decimal commas, 1.250 may well be a thousand and more.</summary>
    private static List<TableRow> WithDoubtfulPoints(List<TableRow> rows)
    {
        static IEnumerable<string> Digits(TableRow row) => row.Cells.Select(cell => QuantityText.Split(cell).Digits);
        return !rows.SelectMany(Digits).Any(digits => digits.Contains(',', StringComparison.Ordinal))
            ? rows
            : rows.ConvertAll(row =>
                Digits(row).FirstOrDefault(QuantityText.MayBeThousands) is { } doubtful
                    ? row with
                    {
                        Fault = row.Fault
                            ?? $"other cells have commas, so the point in '{doubtful}' could mark thousands; write all numbers one way",
                    }
                    : row
            );
    }

    /// <summary>Headers are often wrapped, so white space does not count.</summary>
    private static bool Same(string cell, string column) =>
        string.Concat(cell.Where(c => !char.IsWhiteSpace(c)))
            .Equals(string.Concat(column.Where(c => !char.IsWhiteSpace(c))), StringComparison.OrdinalIgnoreCase);

    private static int Find(string[] cells, string column) =>
        Array.FindIndex(cells, cell => Same(cell, column)) is >= 0 and var exact
            ? exact
            : Array.FindIndex(cells, cell =>
                UnitInHeader().Match(cell) is { Success: true } match && Same(match.Groups["name"].Value, column)
            );

    [GeneratedRegex(@"^(?<name>[^(\[]+)[(\[](?<unit>[^()\[\]]+)[)\]]$")]
    private static partial Regex UnitInHeader();

    private static IEnumerable<(int Line, string[] Cells)> FromText(string text, char separator)
    {
        int Openings(char quote) => text.AsSpan().Count($"{separator}{quote}") + text.AsSpan().Count($"\n{quote}");
        var options = CsvReaderOptions.Default with
        {
            Separator = separator,
            Quote = Openings('\'') > Openings('"') ? '\'' : '"',
            HasHeader = false,
            TrackLineNumbers = true,
        };
        using CsvReader reader = CsvReader.Create(new StringReader(text), options, false);
        while (reader.Read())
        {
            yield return (
                (int)reader.LineNumber,
                [.. Enumerable.Range(0, reader.FieldCount).Select(i => reader.GetString(i).Trim())]
            );
        }
    }

    /// <summary>
    /// The separator and the line that give most of the wanted columns. With one column every separator does, and the
    /// first, a tab, leaves a comma to be a decimal one.
    /// </summary>
    private (IEnumerable<(int Line, string[] Cells)> Lines, int Line, string[] Header) FindHeader(
        IReadOnlyList<string> columns
    )
    {
        string? text = Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLS"
            ? null
            : TextFile.Read(path, Limits.TableBytes).Text;
        IEnumerable<(int Line, string[] Cells)>[] readings = text is null
            ? [FromWorkbook()]
            : [.. "\t;,".Select(separator => FromText(text, separator))];
        return readings
            .SelectMany(lines =>
                Top(lines, mayBeWrong: text is not null).Select(line => (lines, line.Line, line.Cells))
            )
            .OrderByDescending(line => columns.Count(column => Find(line.Cells, column) >= 0))
            .ThenByDescending(line => line.Cells.Count(cell => cell.Any(char.IsLetter)))
            .FirstOrDefault(([], 0, []));
    }

    /// <summary>
    /// Under the wrong separator quotes seem misplaced, and the lines until then are all that it can offer.
    /// </summary>
    private static List<(int Line, string[] Cells)> Top(IEnumerable<(int Line, string[] Cells)> lines, bool mayBeWrong)
    {
        List<(int, string[])> top = [];
        try
        {
            foreach ((int, string[]) line in lines.Take(HeaderSearchRows))
            {
                top.Add(line);
            }
        }
        catch (Exception) when (mayBeWrong)
        {
            return top;
        }

        return top;
    }

    private IEnumerable<(int Line, string[] Cells)> FromWorkbook()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using FileStream file = File.OpenRead(path);
        if (ExpandedSize(file) > Limits.TableBytes)
        {
            throw new ScenarioException(
                new(path, 0),
                "",
                $"unpacked, the workbook is larger than the limit of {Limits.TableBytes >> 20} MiB"
            );
        }

        file.Position = 0;
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(file);
        for (int line = 1; reader.Read(); line++)
        {
            yield return (
                line,
                [
                    .. Enumerable
                        .Range(0, reader.FieldCount)
                        .Select(i => CellText(reader.GetValue(i), reader.GetNumberFormatString(i))),
                ]
            );
        }
    }

    private static double ExpandedSize(FileStream workbook)
    {
        if (workbook.ReadByte() != 'P')
        {
            return workbook.Length;
        }

        using var archive = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        return archive.Entries.Sum(entry => (double)entry.Length);
    }

    /// <summary>A workbook holds 5 % as 0.05, unless its format only quotes the sign.</summary>
    public static string CellText(object? value, string? format) =>
        value is double share
        && format is not null
        && QuotedInFormat().Replace(format, "").Contains('%', StringComparison.Ordinal)
            ? FormattableString.Invariant($"{100 * share:G14}%")
            : Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "";

    [GeneratedRegex("\"[^\"]*\"|\\\\.", RegexOptions.NonBacktracking)]
    private static partial Regex QuotedInFormat();

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not ScenarioException)
        {
            // The readers throw many kinds of exception for a damaged file, and all mean the same to the user.
            throw new ScenarioException(new(path, 0), "", $"this cannot be read as a table: {error.Message}");
        }
    }
}
