using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLife.Tables;

/// <summary>Reads the dates and hours of a station's table. They only tell days and their parts apart, so a zone is dropped.</summary>
internal static partial class StationTimes
{
    // A whole year of days tells day from month, as only one order reads them all.
    private static readonly string[] DayFormats =
    [
        "yyyy-M-d",
        "yyyyMMdd",
        "d-M-yyyy",
        "M-d-yyyy",
        "d-M-yy",
        "M-d-yy",
        "d-MMM-yyyy",
        "d-MMM-yy",
    ];

    /// <exception cref="InputException">A cell is no date or no time.</exception>
    public static DateTime[] Read(TableExtract table)
    {
        int[] day = table["date"] is [_] date ? date : [.. table["year"], .. table["month"], .. table["day"]];
        int[] time = table["time"];
        (string Day, string Time)[] cells =
        [
            .. table.Rows.Select(row => Split(string.Join('-', day.Select(column => row.Cells[column])))),
        ];
        string[] distinct = [.. cells.Select(cell => cell.Day).Distinct()];
        Dictionary<string, DateTime?> days = DayFormats
            .Select(format => distinct.ToDictionary(text => text, text => Day(text, format)))
            .MaxBy(read => read.Values.Count(date => date is not null))
            ?? [];
        string[] clocks = [.. cells.Select((cell, i) => time is [var own] ? table.Rows[i].Cells[own] : cell.Time)];

        // Where some hours are written 1300, 30 is half past midnight.
        bool hasMinutes = clocks.Any(clock => clock.Length is 3 or 4 && clock.All(char.IsAsciiDigit));
        Dictionary<string, TimeSpan?> hours = clocks
            .Distinct()
            .ToDictionary(clock => clock, clock => TimeOfDay(hasMinutes ? clock.PadLeft(4, '0') : clock));
        return
        [
            .. table.Rows.Select(
                (row, i) =>
                    (
                        days[cells[i].Day]
                        ?? throw new InputException(
                            row.Place,
                            table.Columns[day[0]].Text,
                            $"'{string.Join(' ', day.Select(column => row.Cells[column]))}' is not a date like the others; write 2024-01-31, or {table.Spec.Add($"skip_rows: [{row.Place.Line}]")}"
                        )
                    )
                    + (
                        hours[clocks[i]]
                        ?? throw new InputException(row.Place, "", $"'{clocks[i]}' is not a time of day; write 13:00")
                    )
            ),
        ];
    }

    /// <summary>The time follows a space, the T of ISO 8601, or eight digits.</summary>
    private static (string Day, string Time) Split(string cell) =>
        cell.Length > 8 && !cell.AsSpan(0, 9).ContainsAnyExceptInRange('0', '9') ? (cell[..8], cell[8..])
        : DayAndTime().Split(cell, 2) is [var day, var time] ? (day, time)
        : (cell, "");

    private static DateTime? Day(string text, string format) =>
        DateTime.TryParseExact(
            text.Replace('/', '-').Replace('.', '-').Replace(' ', '-'),
            format,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out DateTime day
        )
            ? day
            : null;

    /// <summary>Hour 24 stays in its day.</summary>
    private static TimeSpan? TimeOfDay(string cell) =>
        cell.Split('Z', '+', '-', '.')[0].Replace("UTC", "", StringComparison.Ordinal).Trim() switch
        {
            "" => TimeSpan.Zero,
            "24" or "2400" or "24:00" or "24:00:00" => TimeSpan.FromDays(1) - TimeSpan.FromSeconds(1),
            var clock => DateTime.TryParseExact(
                clock,
                ["H:mm", "H:mm:ss", "h:mm tt", "h:mm:ss tt", "%H", "HHmm"],
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out DateTime time
            )
                ? time.TimeOfDay
                : null,
        };

    [GeneratedRegex("(?:,? +|T)(?=[0-9]{1,2}(?::|$)|[0-2][0-9][0-5]0Z)")]
    private static partial Regex DayAndTime();
}
