using System.Text.RegularExpressions;
using MathNet.Numerics.Statistics;

namespace ServiceLife.Tables;

/// <summary>A weather station's table of hours or days.</summary>
internal sealed partial class StationTable
{
    private readonly TableSpec spec;
    private readonly Table sheet;
    private readonly TableExtract table;
    private readonly DateTime[] times;
    private readonly WeatherYear year;

    // For the account: by column, the unit that its values have shown.
    private readonly Dictionary<int, string> units = [];
    private bool isFahrenheit;

    /// <exception cref="InputException">The file cannot be read, or has no dates.</exception>
    public StationTable(TableSpec spec)
    {
        this.spec = spec;
        sheet = Table.Open(
            spec,
            StationColumns.Names(spec, "temperature", "highest"),
            StationColumns.Names(spec, "date", "day", "time")
        );
        List<ColumnHeader> columns =
        [
            .. StationColumns.Roles.Select(role => StationColumns.Find(sheet, role)).OfType<ColumnHeader>(),
        ];
        bool Has(params string[] roles) => roles.All(role => columns.Exists(column => column.Role == role));
        columns =
            Has("date") ? columns.FindAll(column => column.Role is not ("year" or "month" or "day"))
            : Has("year", "month", "day") ? columns
            : Has("time") ? columns.ConvertAll(column => column.Role == "time" ? column.As("date") : column)
            : throw Missing("date");

        ColumnHeader[] Beside(string role, params string[] names) =>
            [
                .. sheet
                    .Known(names)
                    .Where(column => spec.Where.Keys.All(name => column.Distance(name) is null))
                    .Take(1)
                    .Select(column => column.As(role)),
            ];
        table = RowCollector.Read(
            sheet,
            [
                .. columns,
                .. Beside("report", "REPORT_TYPE"),
                .. Beside("station", "station", "STATIONS_ID", "Climate ID", "station name", "station_id", "STN"),
                .. Beside("flag", "PRCP_ATTRIBUTES"),
            ]
        );
        int[] measured =
        [
            .. Enumerable
                .Range(0, columns.Count)
                .Where(i => columns[i].Role is not ("date" or "year" or "month" or "day" or "time")),
        ];

        // The US service mixes its routine reports of each hour with special ones, and with summaries of days and months.
        int[] report = table["report"];
        table = table
            .Without((row, _) => report is [var kind] && row.Cells[kind] != "FM-15", "as no routine report")
            .Without(
                (row, _) => measured.Length > 0 && measured.All(column => row.Cells[column] is ""),
                "without a reading"
            );
        if (
            table["station"] is [var station]
            && table.Rows.Select(row => row.Cells[station]).Where(name => name != "").Distinct().Take(2).ToArray()
                is [var first, var second]
        )
        {
            throw table.Refusal(
                station,
                $"the rows are of several stations, such as {first} and {second}; {spec.Add($"where: {{{TableSpec.Typed(table.Columns[station].Text)}: {TableSpec.Typed(first)}}}")} to choose"
            );
        }

        times = StationTimes.Read(table);
        year = new(spec, times);
    }

    /// <inheritdoc cref="Climate.Read"/>
    public Climate Read(bool? isEmptyRainDry, bool areDailyMeans)
    {
        double?[] temperatures = Temperatures();
        YearlyMean Mean(string key, Func<double?[]> values) =>
            YearlyMean.Of(() =>
                year.IsDaily && !areDailyMeans && times.Count(time => time.Hour is > 0 and < 23) > times.Length / 2
                    ? throw spec.Refusal(
                        0,
                        $"it has one row a day, at {times[^1]:HH:mm}, so its means may not be those of whole days; {spec.Add("daily_rows: means")} if they are"
                    )
                    : year.Mean(key, values())
            );
        return new(
            Mean("temperature", () => temperatures),
            Mean("relative humidity", () => Humidities(temperatures)),
            YearlyMean.Of(() => Rainfall.TimeOfWetness(spec, year, Rain(isEmptyRainDry))),
            table.Account(units)
        );
    }

    /// <summary>As in "0.1 mm" or "1/100 in".</summary>
    [GeneratedRegex(@"^((?<tenths>0[.,]1|1/10)|0[.,]01|1/100) *(?<unit>\D+)$")]
    private static partial Regex ScaledUnit();

    [GeneratedRegex(
        @"(last|past|previous)[ _]hour|hourly|[ _(]1 ?h",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LastHour();

    private InputException Missing(string role) =>
        sheet.Missing(
            $"no column is known to hold the {role}; name it under {spec.Key}.columns: {spec.Add($"columns: {{{role}: HEADER}}")}"
        );

    /// <summary>Null where there is a gap, and all through if there is no such column. A trace of rain, T, is none.</summary>
    /// <param name="role">Of the column.</param>
    /// <param name="unit">That of the result.</param>
    /// <param name="symbol">That of a bare number; by default the header's.</param>
    private double?[] Numbers(string role, Unit unit, string? symbol = null)
    {
        if (table[role] is not [var column])
        {
            return new double?[times.Length];
        }

        Match scaled = ScaledUnit().Match(symbol ?? table.Columns[column].Unit);
        var numbers = new NumberColumn(table, column, unit, scaled.Success ? scaled.Groups["unit"].Value : symbol);
        double scale =
            !scaled.Success ? 1
            : scaled.Groups["tenths"].Success ? 10
            : 100;
        bool Parse(string cell, out double value, out string cause)
        {
            // The Dutch service writes -1 tenth for a trace.
            bool isTrace =
                role == "rain" && (cell.ToUpperInvariant() is "T" or "TR" or "TRACE" || (cell == "-1" && scale > 1));
            string text =
                scale > 1 && QuantityText.TryParse(cell, Unit.None, false, out double count, out _)
                    ? FormattableString.Invariant($"{count / scale}")
                    : cell;
            (value, cause) = (isTrace ? 0 : double.NaN, "");
            return isTrace || WeatherCells.IsGap(cell) || numbers.TryParse(text, out value, out cause);
        }

        return [.. numbers.Read(table.Rows, Parse).Select(value => double.IsNaN(value) ? null : (double?)value)];
    }

    private bool HasUnit(int column, Unit unit) =>
        NumberColumn.SymbolOf(table, column, unit).Length > 0
        || table
            .Rows.Take(100)
            .Any(row =>
                !WeatherCells.IsGap(row.Cells[column]) && QuantityText.Split(row.Cells[column]).Symbol.Length > 0
            );

    /// <summary>In °C: the day's mean or, where that is missing, the middle of its highest and lowest.</summary>
    private double?[] Temperatures()
    {
        if (table["temperature"].Length + (table["highest"].Length * table["lowest"].Length) == 0)
        {
            throw Missing("temperature");
        }

        (double?[] means, double?[] highest, double?[] lowest) = (
            Degrees("temperature"),
            Degrees("highest"),
            Degrees("lowest")
        );
        return [.. means.Select((mean, i) => mean ?? (year.IsDaily ? (highest[i] + lowest[i]) / 2 : null))];
    }

    /// <summary>The warmest days of any year tell the scales apart: up to 46 in °C, from 55 in °F, and over 200 in kelvin.</summary>
    private double?[] Degrees(string role)
    {
        string? symbol = null;
        if (table[role] is [var column] && !HasUnit(column, Unit.Celsius))
        {
            double?[] bare = Numbers(role, Unit.Celsius);
            (double coldest, double warmest) = (bare.Quantile(0.02), bare.Quantile(0.98));
            int first = table["temperature"]
                .Concat(table["highest"])
                .FirstOrDefault(other => units.ContainsKey(other) || table.Columns[other].Unit.Length > 0, -1);
            symbol =
                double.IsNaN(warmest) ? null
                : role is "lowest" or "dew_point" && first >= 0
                    ? units.GetValueOrDefault(first, table.Columns[first].Unit)
                : coldest > 200 && warmest < 330 ? "K"
                : warmest is >= 55 and < 125 ? "degF"
                : warmest <= 46 && bare.Average() < (role == "highest" ? 40 : 33) ? "degC"
                : throw table.Refusal(
                    column,
                    $"it has no unit, and reaches {warmest:0}; {table.AskUnit(column, warmest > 125 ? "0.1 degC" : "degF")}"
                );
            if (symbol is not null)
            {
                units[column] = symbol;
            }
        }

        isFahrenheit |= table[role].Any(each => (symbol ?? table.Columns[each].Unit).EndsWith('F'));
        return
        [
            .. Numbers(role, Unit.Celsius, symbol)
                .Select((value, i) => WeatherCells.Temperature(value, table.Rows[i].Place)),
        ];
    }

    /// <summary>In %: as given, or else from the dew point.</summary>
    private double?[] Humidities(double?[] temperatures)
    {
        double?[] values = Numbers("humidity", Unit.Percent);
        if (values.Max() is { } most)
        {
            return
            [
                .. values.Select(
                    (value, i) => WeatherCells.Humidity(most <= 1.1 ? 100 * value : value, table.Rows[i].Place)
                ),
            ];
        }

        return table["dew_point"] is []
            ? throw sheet.Missing(
                $"no column is known to hold the relative humidity; give exposure.relative_humidity, or name it under {spec.Key}.columns: {spec.Add("columns: {humidity: HEADER}")}"
            )
            :
            [
                .. Degrees("dew_point")
                    .Zip(temperatures, (dew, air) =>
                        (air, dew) is ({ } celsius, { } point) ? WeatherCells.HumidityAt(celsius, point) : (double?)null
                    ),
            ];
    }

    /// <summary>In mm since the row before.</summary>
    private double?[] Rain(bool? isEmptyDry)
    {
        if (table["rain"] is not [var column])
        {
            return new double?[times.Length];
        }

        ColumnHeader header = table.Columns[column];
        double?[] Amounts(string? symbol)
        {
            double?[] amounts =
            [
                .. Numbers("rain", Unit.Millimetre, symbol)
                    .Select(
                        (amount, i) =>
                            !IsEmpty(table.Rows[i], column) ? amount
                            : isEmptyDry == true ? 0
                            : (double?)null
                    ),
            ];
            Rainfall.SpreadPeriods(amounts, Numbers("rain_hours", Unit.None));
            return StationColumns.IsSoFarInTheHour(header) ? OncePerHour(amounts) : amounts;
        }

        if (
            StationColumns.IsSoFarInTheHour(header)
                ? year.Step.TotalHours > 1
                : LastHour().IsMatch(header.Text) && year.Step.TotalHours != 1
        )
        {
            throw table.Refusal(
                column,
                $"this is the rain of one hour, and the rows are {year.Step.TotalMinutes:0} minutes apart; give the amount since the row before, or exposure.time_of_wetness"
            );
        }

        isEmptyDry ??= StationColumns.IsEmptyDry(header) ?? EmptyCellsAsGaps(column);
        string? symbol = header.Unit.Split('/') switch
        {
            [var depth, var per] when !ScaledUnit().IsMatch(header.Unit) => (per, year.Step.TotalHours)
                is
                    ("h", 1)
                    or
                    ("d", 24)
                ? depth
                : throw table.Refusal(
                    column,
                    $"{header.Unit} is a rate, and the rows are {year.Step.TotalMinutes:0} minutes apart; give the amount since the row before. If it is that already, {table.AskUnit(column, depth)}"
                ),
            _ => HasUnit(column, Unit.Millimetre) ? null : units[column] = UnitOfRain(column, Amounts(null)),
        };
        return [.. Amounts(symbol).Select((amount, i) => WeatherCells.Rain(amount, table.Rows[i].Place))];
    }

    /// <summary>In GSOD the flags H and I mark a 0 that stands for no report.</summary>
    private bool IsEmpty(TableRow row, int rain) =>
        row.Cells[rain] is "" or "-"
        || (row.Cells[rain] is "0.00" or "0" && table["flag"] is [var flag] && row.Cells[flag] is "H" or "I");

    /// <summary>A few empty cells among zeros are gaps. Many, or any where no cell is 0, may be dry spells.</summary>
    private bool EmptyCellsAsGaps(int column)
    {
        int empty = table.Rows.Count(row => IsEmpty(row, column));
        bool hasZeros = table.Rows.Any(row =>
            !IsEmpty(row, column) && row.Cells[column].All(letter => letter is '0' or '.' or ',')
        );
        return empty == 0 || empty == times.Length || (hasZeros && empty < 0.1 * times.Length)
            ? false
            : throw table.Refusal(
                column,
                $"{empty} of its {times.Length} cells are empty, or say that nothing was reported; {spec.Add("empty_rain: dry")} if that means no rain, or 'empty_rain: missing' if it was not measured"
            );
    }

    /// <summary>Only a yearly sum that is usual in one unit, and in no other, tells the unit. Tenths are whole numbers.</summary>
    private string UnitOfRain(int column, double?[] bare) =>
        Rainfall.Yearly(year, bare) switch
        {
            null or 0 => "mm",
            >= 4 and <= 100 when isFahrenheit => "in",
            >= 250
            and <= 2000
            and var yearly when !isFahrenheit && (yearly <= 1000 || bare.Any(amount => amount % 1 > 0)) => "mm",
            var yearly => throw table.Refusal(
                column,
                $"it has no unit, and adds up to {yearly:0} mm a year if that is mm; it may be in tenths, in cm or in inches, or a running total; {table.AskUnit(column, yearly > 1000 ? "0.1 mm" : "in")}"
            ),
        };

    /// <summary>The largest amount of each hour goes to its first row.</summary>
    private double?[] OncePerHour(double?[] soFar)
    {
        double?[] amounts = [.. soFar.Select(_ => (double?)0)];
        foreach (
            IGrouping<(DateTime, int), int> hour in Enumerable
                .Range(0, soFar.Length)
                .GroupBy(row => (times[row].Date, times[row].Hour))
        )
        {
            amounts[hour.First()] = hour.Max(row => soFar[row]);
        }

        return amounts;
    }
}
