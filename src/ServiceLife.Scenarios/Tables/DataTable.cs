using System.Globalization;
using System.Text;
using CsvHelper;
using ExcelDataReader;

namespace ServiceLife.Scenarios;

/// <summary>A table in a CSV file or on a workbook's first sheet, under the first row that has all the wanted columns.</summary>
internal sealed class DataTable
{
    private const int HeaderSearchRows = 20;

    private readonly string path;
    private readonly List<(int Line, string[] Cells)> rows;

    /// <exception cref="ScenarioException">The file cannot be read.</exception>
    public DataTable(string path)
    {
        this.path = path;
        try
        {
            rows = Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLS" ? FromWorkbook(path) : FromText(TextFile.Read(path).Text);
        }
        catch (Exception error) when (error is not ScenarioException)
        {
            // The readers throw many kinds of exception for a damaged file, and all mean the same to the user.
            throw new ScenarioException(new(path, 0), "", $"this cannot be read as a table: {error.Message}");
        }
    }

    public bool Has(IEnumerable<string> columns) => HeaderIndex(columns) >= 0;

    /// <summary>The numbers in some columns of each row that is not empty.</summary>
    /// <exception cref="ScenarioException">With every cell that is not a number.</exception>
    public List<(Place Place, Dictionary<string, double> Values)> Numbers(string[] columns)
    {
        int header = HeaderIndex(columns);
        int[] indices = [.. columns.Select(column => Array.FindIndex(rows[header].Cells, cell => Matches(cell, column)))];
        List<Remark> errors = [];
        double Number(int line, string[] cells, int i)
        {
            if (!QuantityText.TryParse(cells.ElementAtOrDefault(indices[i])?.Trim() ?? "", Unit.None, false, out double value, out string cause))
            {
                errors.Add(new(new(path, line), columns[i], cause));
            }

            return value;
        }

        var numbers = rows.Skip(header + 1).Where(row => row.Cells.Any(cell => !string.IsNullOrWhiteSpace(cell)))
            .Select(row => (new Place(path, row.Line), columns.Select((column, i) => (column, Number(row.Line, row.Cells, i))).ToDictionary())).ToList();
        return errors.Count == 0 ? numbers : throw new ScenarioException([.. errors.Take(20)]);
    }

    private static bool Matches(string cell, string column) => cell.Trim().Equals(column, StringComparison.OrdinalIgnoreCase);

    private static List<(int, string[])> FromWorkbook(string path)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using FileStream file = File.OpenRead(path);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(file);
        List<(int, string[])> rows = [];
        while (reader.Read() && rows.Count < Limits.Nodes)
        {
            rows.Add((rows.Count + 1, [.. Enumerable.Range(0, reader.FieldCount).Select(i => Convert.ToString(reader.GetValue(i), CultureInfo.InvariantCulture) ?? "")]));
        }

        return rows;
    }

    private static List<(int, string[])> FromText(string text)
    {
        char separator = ",;\t".MaxBy(candidate => text.Split('\n').Take(HeaderSearchRows).Max(line => line.Any(char.IsLetter) ? line.Count(c => c == candidate) : 0));
        var options = CsvReaderOptions.Default with { Separator = separator, HasHeader = false, TrackLineNumbers = true };
        using CsvReader reader = CsvReader.Create(new StringReader(text), options, false);
        List<(int, string[])> rows = [];
        while (reader.Read())
        {
            rows.Add(((int)reader.LineNumber, [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetString)]));
        }

        return rows;
    }

    private int HeaderIndex(IEnumerable<string> columns) =>
        rows.Take(HeaderSearchRows).ToList().FindIndex(row => columns.All(column => row.Cells.Any(cell => Matches(cell, column))));
}
