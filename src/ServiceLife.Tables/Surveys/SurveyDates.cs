using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLife.Tables;

/// <summary>Tells when a survey's readings were taken. Those of several years must not pass for those of one.</summary>
internal static partial class SurveyDates
{
    public const string Role = "year";

    public const string Heading =
        "a heading with a year stands among the readings, so those below may be of another survey";

    /// <summary>The columns that are usually those of the date, or of the age.</summary>
    public static IEnumerable<ColumnHeader> Usual(Table table) =>
        table
            .Columns.Where(column => DateName().IsMatch(column.BareName) && !OfBuilding().IsMatch(column.BareName))
            .Take(1);

    /// <summary>Null if the text has none. A year of two digits is one from 1970 to 2069.</summary>
    public static int? YearIn(string text) =>
        Year().Match(text) is { Success: true } match
        && int.Parse(match.Groups["year"].Value, CultureInfo.InvariantCulture) is var year
            ? year > 99
                ? year
                : 1970 + ((year + 30) % 100)
            : null;

    /// <summary>An age is a year below this.</summary>
    public const int FirstCalendarYear = 1000;

    /// <summary>The years that its rows give, in order. Failing those, that of a title such as "Date of test", or of the readings' header.</summary>
    /// <exception cref="InputException">There are several, and the user has not said what that means.</exception>
    public static int[] Stated(TableExtract table)
    {
        int[] ofRows = [.. Of(table).OfType<int>().Distinct().Order()];
        int[] ofHeaders =
        [
            .. table[RowCollector.Reading]
                .Select(column => YearIn(table.Columns[column].Text))
                .OfType<int>()
                .Distinct(),
        ];
        return ofRows.Length > 0 || table.Spec.Columns.ContainsKey(Role) ? ofRows
            : ofHeaders.Length > 1
                ? throw table.Refusal(
                    0,
                    $"the columns are of the years {string.Join(", ", ofHeaders)}; list each as an inspection of its own with its 'year', or {table.Spec.Add("columns: {year: none}")} to pool them"
                )
            :
            [
                .. ofHeaders
                    .Concat(table.Notes.Where(note => DateOfSurvey().IsMatch(note)).Select(YearIn).OfType<int>())
                    .Take(1),
            ];
    }

    /// <summary>The year or the age of each row; null where the table does not say. An empty cell is as the one above.</summary>
    /// <exception cref="InputException">There are several, and the user has not said what that means.</exception>
    public static int?[] Of(TableExtract table)
    {
        var years = new int?[table.Rows.Count];
        if (table[Role] is not [var column, ..])
        {
            return years;
        }

        Dictionary<string, int?> known = table
            .Rows.Select(row => row.Cells[column])
            .Distinct()
            .ToDictionary(
                cell => cell,
                cell =>
                    AgeInYears().IsMatch(table.Columns[column].Text)
                    && QuantityText.TryParse(cell, Unit.Year, false, out double age, out _)
                        ? (int)Math.Round(age)
                        : YearIn(cell)
            );
        for (int i = 0; i < years.Length; i++)
        {
            years[i] = table.Rows[i].Cells[column] is "" && i > 0 ? years[i - 1] : known[table.Rows[i].Cells[column]];
        }

        string header = TableSpec.Typed(table.Columns[column].Text);
        string[] times =
        [
            .. known
                .Where(cell => cell.Key.Any(char.IsAsciiDigit))
                .Select(cell => $"{cell.Value ?? (object)cell.Key}")
                .Distinct(),
        ];
        bool isDeclared = table.Spec.Columns.ContainsKey(Role);
        if (isDeclared && Array.IndexOf(years, null) is >= 0 and var undated)
        {
            throw table.Spec.Refusal(
                table.Rows[undated].Place.Line,
                $"'{table.Rows[undated].Cells[column]}' under '{header}' gives no year"
            );
        }

        string each = years.Contains(null)
            ? ""
            : $"{table.Spec.Add($"columns: {{year: {header}}}")} to count each in its own year, or ";
        return isDeclared || times.Length < 2
            ? years
            : throw table.Refusal(
                column,
                $"the readings are of several years or ages ({string.Join(", ", times.Take(6))}); {each}{table.Spec.Add($"where: {{{header}: {times[0]}}}")} to use one, or 'columns: {{year: none}}' to pool them"
            );
    }

    [GeneratedRegex(
        "(?<!UP|CANDI|VALI)DATE|YEAR|JAHR|DATUM|ANNÉE|FECHA|AÑO|CAMPAIGN|SAMPLED|SURVEYED|INSPECTED|TESTED|^(AGE|ALTER|DATA)([_(,]|AT|$)"
    )]
    private static partial Regex DateName();

    [GeneratedRegex(
        @"^(age|alter)(?!.*(day|\bd\b|tag|month|week))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AgeInYears();

    [GeneratedRegex(
        @"(\b(tested|surveyed|sampled|inspected|measured|survey|inspection)\b|date of (test|sampl)|(test|sampl\w+) date|(mess|prüf|entnahme)datum)(?!.*(built|cast))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DateOfSurvey();

    [GeneratedRegex("BUIL|CAST|BAU|CONSTR|POUR|/YEAR|PERYEAR")]
    private static partial Regex OfBuilding();

    [GeneratedRegex(
        @"(?<![0-9])(?<year>(19|20)[0-9]{2})([01][0-9][0-3][0-9])?(?![0-9])|^([0-9]{1,2}[./ -]\w{1,3}|\p{L}{3})[./ -](?<year>[0-9]{2})$"
    )]
    private static partial Regex Year();
}
