using System.Globalization;

namespace ServiceLife.Scenarios;

/// <summary>A weather station's table of hours or days, whose columns are known by their names.</summary>
internal sealed class StationTable
{
    private static readonly string[] Temperatures = ["temperature", "temp", "air temperature", "air_temperature"];
    private static readonly string[] Humidities = ["relative humidity", "relative_humidity", "humidity", "humid", "rh"];
    private static readonly string[] Rains = ["precipitation", "precip", "rain", "rainfall"];
    private static readonly string[] Dates = ["date", "datetime", "timestamp", "time"];
    private static readonly string[] DateParts = ["year", "month", "day"];

    // A whole year of days tells day from month, as only one order reads them all.
    private static readonly string[] DayFormats =
    [
        "yyyy-M-d",
        "yyyy/M/d",
        "yyyyMMdd",
        "d.M.yyyy",
        "d/M/yyyy",
        "M/d/yyyy",
    ];
    private static readonly string[] TimeFormats = ["H:mm", "H:mm:ss", "h:mm tt", "h:mm:ss tt"];

    private readonly List<string> columns = [];
    private readonly List<string> guesses = [];

    private readonly string path;
    private readonly List<TableRow> rows;
    private readonly int temperature;
    private readonly int humidity;
    private readonly int? rain;
    private readonly int[] day;
    private readonly int? hour;

    /// <exception cref="ScenarioException">The file cannot be read, or lacks a column.</exception>
    public StationTable(string path)
    {
        this.path = path;
        var table = new DataTable(path);
        string[] present = table.Among([.. Temperatures, .. Humidities, .. Rains, .. Dates, .. DateParts, "hour"]);
        int? Column(params string[] names)
        {
            if (names.FirstOrDefault(name => present.Contains(name) && !columns.Contains(name)) is not { } found)
            {
                return null;
            }

            columns.Add(found);
            return columns.Count - 1;
        }

        int Needed(params string[] names) =>
            Column(names)
            ?? throw new ScenarioException(
                new(path, 0),
                "",
                $"a weather table needs a column named {string.Join(" or ", names)}"
            );

        (temperature, humidity, rain) = (Needed(Temperatures), Needed(Humidities), Column(Rains));
        day = DateParts.All(present.Contains) ? [.. DateParts.Select(part => Needed(part))] : [Needed(Dates)];
        hour = Column("hour", "time");
        TableExtract extract = table.Read(columns);
        rows = [.. extract.Rows];
        Extract = extract;
    }

    /// <summary>How it was read.</summary>
    public TableExtract Extract { get; }

    /// <exception cref="ScenarioException">A cell cannot be read.</exception>
    public WeatherRecord Read()
    {
        if (rows.Find(row => row.Fault is not null) is { Fault: { } fault } faulty)
        {
            throw new ScenarioException(faulty.Place, "", fault);
        }

        (DateTime[] times, double?[] degrees) = (Times(), Degrees(out bool isFahrenheit));
        (double?[] humidities, double?[] rains) = (Percentages(), Millimetres(isFahrenheit));
        return new(
            path,
            [
                .. rows.Select(
                    (row, i) => WeatherCells.Possible(new(times[i], degrees[i], humidities[i], rains[i]), row.Place)
                ),
            ],
            guesses
        );
    }

    private bool HasUnit(int column) =>
        rows.Any(row => QuantityText.Split(row.Quantity(column)) is ({ Length: > 0 }, { Length: > 0 }));

    /// <summary>A trace of rain, T, is none.</summary>
    private double?[] Numbers(int column, Unit unit, string assumed = "") =>
        [
            .. rows.Select(row =>
                column == rain && row.Cells[column] is "T"
                    ? 0
                    : WeatherCells.Number(
                        QuantityText.Split(row.Quantity(column)) is ({ Length: > 0 } digits, "")
                            ? $"{digits} {assumed}"
                            : row.Quantity(column),
                        unit,
                        row.Place,
                        columns[column]
                    )
            ),
        ];

    /// <summary>With no unit, a year too warm for °C is in °F, and one too warm for that is in kelvin.</summary>
    private double?[] Degrees(out bool isFahrenheit)
    {
        double?[] asCelsius = Numbers(temperature, Unit.Celsius);
        string guess =
            HasUnit(temperature) ? ""
            : asCelsius.Average() > 200 ? "K"
            : asCelsius.Average() > 35 || asCelsius.Count(value => value > 60) > 0.02 * rows.Count ? "degF"
            : "";
        isFahrenheit = guess == "degF" || rows.Any(row => row.Quantity(temperature).EndsWith('F'));
        if (guess.Length == 0)
        {
            return asCelsius;
        }

        guesses.Add($"'{columns[temperature]}' has no unit, and was read in {guess}");
        return Numbers(temperature, Unit.Celsius, guess);
    }

    private double?[] Percentages()
    {
        double?[] values = Numbers(humidity, Unit.Percent);
        return values.Max() <= 1.1 ? [.. values.Select(share => 100 * share)] : values;
    }

    private double?[] Millimetres(bool isFahrenheit)
    {
        if (rain is not { } column)
        {
            return new double?[rows.Count];
        }

        bool isInches = isFahrenheit && !HasUnit(column);
        if (isInches)
        {
            guesses.Add($"'{columns[column]}' has no unit, and was read in inches, as the temperature is in degF");
        }

        return Numbers(column, Unit.Millimetre, isInches ? "in" : "");
    }

    private DateTime[] Times()
    {
        if (day.Length == DateParts.Length)
        {
            return
            [
                .. rows.Select(row =>
                    WeatherCells.Day([.. day.Select(part => row.Cells[part])], row.Place) + TimeOfDay(row, "")
                ),
            ];
        }

        // The day, and what follows it after a space or ISO 8601's T.
        string[][] cells =
        [
            .. rows.Select(row => row.Cells[day[0]].Split([' ', 'T'], 2, StringSplitOptions.TrimEntries)),
        ];
        DateTime?[] days = DayFormats
            .Select(format =>
                cells
                    .Select(cell =>
                        DateTime.TryParseExact(
                            cell[0],
                            format,
                            CultureInfo.InvariantCulture,
                            DateTimeStyles.None,
                            out DateTime date
                        )
                            ? date
                            : (DateTime?)null
                    )
                    .ToArray()
            )
            .MaxBy(read => read.Count(date => date is not null))
            ?? [];
        return
        [
            .. rows.Select(
                (row, i) =>
                    days[i] + TimeOfDay(row, cells[i].ElementAtOrDefault(1) ?? "")
                    ?? throw new ScenarioException(
                        row.Place,
                        columns[day[0]],
                        $"'{cells[i][0]}' is not a date like the others; write 2024-01-31"
                    )
            ),
        ];
    }

    /// <summary>It only tells the rows of a day apart, so a zone is dropped and hour 24 stays in its day.</summary>
    private TimeSpan TimeOfDay(TableRow row, string afterDate)
    {
        string cell = hour is { } column ? row.Cells[column] : afterDate;
        string clock = cell.Split('Z', '+', '-')[0].Trim();
        return clock switch
        {
            "" => TimeSpan.Zero,
            "24" or "24:00" or "24:00:00" => TimeSpan.FromDays(1) - TimeSpan.FromSeconds(1),
            _ when DateTime.TryParseExact(
                    clock,
                    [.. TimeFormats, "%H"],
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.None,
                    out DateTime time
                ) => time.TimeOfDay,
            _ => throw new ScenarioException(
                row.Place,
                columns[hour ?? day[0]],
                $"'{cell}' is not a time of day; write 13:00"
            ),
        };
    }
}
