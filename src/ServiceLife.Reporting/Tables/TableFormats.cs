using System.Globalization;
using System.Text.Json;
using CsvHelper;

namespace ServiceLife.Reporting;

/// <summary>
/// Writes results as CSV and JSON. Neither holds a time or a path, so the same run writes the same bytes.
/// </summary>
internal static class TableFormats
{
    /// <summary>Far more digits than any result has, and few enough to hide the rounding of the last bits.</summary>
    public const string Digits = "G12";

    private static readonly CsvWriterOptions CsvOptions = CsvWriterOptions.Default with
    {
        NewLine = "\n",
        Injection = CsvInjection.Escape,
    };

    public static void WriteCsv(ResultTable table, Stream stream)
    {
        using CsvWriter writer = CsvWriter.Create(stream, CsvOptions, true);
        foreach (object?[] row in table.Rows.Prepend([.. table.Columns]))
        {
            foreach (object? cell in row)
            {
                switch (cell)
                {
                    case double number:
                        writer.WriteField(number, Digits, CultureInfo.InvariantCulture);
                        break;
                    case bool truth:
                        writer.WriteField(truth ? "true" : "false");
                        break;
                    case string text when text.Contains(';', StringComparison.Ordinal):
                        // Where the semicolon is the list separator, Excel would start a new cell there.
                        writer.WriteField(text, CsvQuoting.Always);
                        break;
                    default:
                        writer.WriteField(Convert.ToString(cell, CultureInfo.InvariantCulture));
                        break;
                }
            }

            writer.EndRecord();
        }
    }

    public static void WriteJson(Report report, Stream stream)
    {
        using var json = new Utf8JsonWriter(
            stream,
            new JsonWriterOptions
            {
                Indented = true,
                IndentSize = 1,
                NewLine = "\n",
            }
        );
        AnalysisOptions options = report.Scenario.Cases[0].Options;
        json.WriteStartObject();
        json.WriteNumber("format", Scenario.Format);
        json.WriteString("program", "servicelife");
        json.WriteString("version", Study.ProgramVersion);
        json.WriteString("name", report.Scenario.Name);
        json.WriteNumber("seed", options.Seed);
        json.WriteString("method", ResultTables.Word(options.Method));
        json.WriteString("units", report.Scenario.Source.Units.Name);
        WriteTexts(json, "warnings", report.Warnings);
        WriteTexts(json, "failures", report.Failures);
        var inputs = report.Scenario.Inputs.SelectMany((list, i) => list.Select(input => (Case: i + 1, Of: input)));
        ResultTable understood = ResultTable.Of(
            "inputs",
            inputs,
            ("case", row => row.Case),
            ("path", row => row.Of.Path),
            ("value", row => row.Of.Value),
            ("default_source", row => row.Of.Source)
        );
        foreach (ResultTable table in report.Tables.Prepend(understood))
        {
            WriteTable(json, table);
        }

        json.WriteString("headline", $"{Headline.Of(report)}");
        WriteTexts(json, "notes", report.Notes);
        WriteTable(json, RemarkTable(report));
        json.WriteEndObject();
    }

    private static ResultTable RemarkTable(Report report) =>
        ResultTable.Of(
            "remarks",
            report.AllRemarks,
            ("kind", row => JsonNamingPolicy.SnakeCaseLower.ConvertName(row.Remark.Kind)),
            ("weight", row => row.Remark.IsWarning ? "warning" : "note"),
            ("file", row => row.Remark.Place is { Line: > 0 } place ? Path.GetFileName(place.Source) : null),
            ("line", row => row.Remark.Place is { Line: > 0 } place ? place.Line : null),
            ("subject", row => row.Remark.Subject),
            ("cases", row => string.Join(' ', row.Cases)),
            ("finding", row => $"{row.Remark.Finding}"),
            ("remedy", row => $"{row.Remark.Remedy}")
        );

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    private static void WriteTable(Utf8JsonWriter json, ResultTable table)
    {
        json.WriteStartArray(table.Name.Replace('-', '_'));
        foreach (object?[] row in table.Rows)
        {
            json.WriteStartObject();
            foreach ((string column, object? cell) in table.Columns.Zip(row))
            {
                json.WritePropertyName(column);
                switch (cell)
                {
                    case null:
                        json.WriteNullValue();
                        break;
                    case string text:
                        json.WriteStringValue(text);
                        break;
                    case bool truth:
                        json.WriteBooleanValue(truth);
                        break;
                    default:
                        json.WriteRawValue(
                            ((IFormattable)cell).ToString(cell is double ? Digits : null, CultureInfo.InvariantCulture),
                            skipInputValidation: true
                        );
                        break;
                }
            }

            json.WriteEndObject();
            if (json.BytesPending > 1 << 16)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
