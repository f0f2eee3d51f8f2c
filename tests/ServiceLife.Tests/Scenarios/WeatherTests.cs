using static System.FormattableString;

namespace ServiceLife.Tests;

/// <summary>
/// The made-up year has 5 °C and 80 % until the end of June, then 15 °C and 60 %. On every fourth day 2.54 mm fall in
/// two showers, and on the next day 1.27 mm.
/// </summary>
public sealed class WeatherTests : InFolder
{
    private const double Temperature = ((181 * 5) + (184 * 15)) / 365.0;
    private const double Humidity = ((181 * 80) + (184 * 60)) / 365.0;

    private const double WetShare = 92 / 365.0;

    private static readonly Hour[] Year =
    [
        .. from day in Enumerable.Range(0, 365)
        from hour in Enumerable.Range(0, 24)
        let rains = (day % 4, hour) is (0, 0 or 23) or (1, 0)
        select new Hour(
            new DateTime(2021, 1, 1).AddDays(day).AddHours(hour),
            day < 181 ? 5 : 15,
            day < 181 ? 80 : 60,
            rains ? 1.27 : 0
        ),
    ];

    [Theory]
    [InlineData("date,temperature,humidity,rain", "{0:yyyy-MM-ddTHH:mm:ssZ},{1},{2},{3}", 0)]
    [InlineData("Date;Time;Temp (°C);RH (%);Rain (mm)", "{0:dd.MM.yyyy};{0:HH:mm};{1};{2};{3}", 0)]
    [InlineData("date,temp,rh,precip", "{0:dd/MM/yyyy HH:mm},{1},{6},{3}", 0)]
    [InlineData("date,temp (F),rh,precip (in)", "{0:M/d/yyyy h:mm tt},{4},{2},{5}", 0)]
    [InlineData("year,month,day,hour,temp,humid,precip", "{0:yyyy},{0:MM},{0:dd},{0:HH},{4},{2},{5}", 2)]
    public void A_table_gives_its_means_however_it_is_written(string header, string row, int unitsByValues)
    {
        Scenario scenario = Read(Table(header, row, Year));
        AssertClimate(scenario, WetShare);
        Assert.Equal(
            unitsByValues,
            System.Text.RegularExpressions.Regex.Count(
                scenario.Inputs[0].Single(input => input.Path == "exposure.weather").Value,
                "'temp' in degF|'precip' in in\\b"
            )
        );
    }

    [Theory]
    [InlineData("STATIONS_ID;MESS_DATUM;QN_9;TT_TU;RF_TU;  R1;eor", "   44;{0:yyyyMMddHH};  3;  {1};  {2};  {3};eor")]
    [InlineData("STATIONS_ID;MESS_DATUM;TT_10;RF_10;RWS_10;eor", "44;{0:yyyyMMddHHmm};{1};{2};{3};eor")]
    [InlineData(
        "\"Station Name\",\"Date/Time (LST)\",\"Year\",\"Month\",\"Day\",\"Time (LST)\",\"Temp (°C)\",\"Temp Flag\",\"Dew Point Temp (°C)\",\"Rel Hum (%)\",\"Precip. Amount (mm)\"",
        "\"A, B\",\"{0:yyyy-MM-dd HH:mm}\",{0:yyyy,MM,dd,HH:mm},\"{1}\",\"\",0,{2},{3}"
    )]
    [InlineData(
        "723,\"SITE\",NC,-5.0,36.1,-79.9,273\nDate (MM/DD/YYYY),Time (HH:MM),Dry-bulb (C),Dry-bulb source,Dew-point (C),RHum (%),Lprecip depth (mm),Lprecip quantity (hr)",
        "{0:MM/dd/yyyy},{7}:00,{1},A,0,{2},{3},1"
    )]
    [InlineData(
        "STATION,DATE,REPORT_TYPE,HourlyDryBulbTemperature,HourlyPrecipitation,HourlyRelativeHumidity,REPORT_TYPE",
        "1,{0:yyyy-MM-ddTHH}:20:00,FM-16,{4},{5},{2},FM-16\n1,{0:yyyy-MM-ddTHH}:51:00,FM-15,{4},{5:0.00;;''},{2},FM-15"
    )]
    [InlineData(
        "station,valid,tmpf,relh,p01i",
        "X,{0:yyyy-MM-dd HH}:20,{4},{2},{5}\nX,{0:yyyy-MM-dd HH}:51,{4},{2},{5}"
    )]
    [InlineData("date,temp,rh,rain (mm/h)", "{0:s},{1},{2},{3}")]
    public void The_services_exports_are_read_as_they_come(string header, string row) =>
        AssertClimate(Read(Table(header, row, Year)), WetShare);

    [Fact]
    public void Any_other_table_is_read_by_its_keys()
    {
        string file = Table("# STN,YYYYMMDD,HH,T,U,RH", "260,{0:yyyyMMdd},{7},{1}0,{2},{8}", Year);
        const string Keys =
            "columns: {date: YYYYMMDD, time: HH, temperature: T, humidity: U, rain: RH}, units: {temperature: 0.1 degC, rain: 0.1 mm}";
        AssertClimate(Read($"{{file: '{file}', {Keys}}}"), WetShare);
    }

    [Fact]
    public void A_dew_point_gives_the_humidity()
    {
        // Water's vapour pressure is 1228 Pa at 10 °C and 2339 Pa at 20 °C (CRC Handbook).
        Scenario scenario = Read(
            Table("DATE,TEMP,DEWP", "{0:yyyy-MM-dd},68,50", Year.Where(hour => hour.Time.Hour == 0))
        );
        Assert.Equal(
            100 * 1228 / 2339.0,
            scenario
                .Cases[0]
                .Problem.Variables.Single(variable => variable.Name == "exposure.relative_humidity")
                .Distribution.Mean,
            0.1
        );
    }

    [Theory]
    [InlineData("date,temp,rh,rain", "{0:s},{1},{2},{3:0.00;;''}", "empty_rain: dry")]
    [InlineData("date,temp,rh,rain", "{0:s},{1},{2},{8}", "units: {rain: 0.1 mm}")]
    [InlineData("date,temp,rh,rain", "{0:s},{1},{2},{5}", "units: {rain: in}")]
    public void Rain_that_can_be_read_in_two_ways_is_asked_about(string header, string row, string line)
    {
        string file = Table(header, row, Year);
        Assert.Contains($", {line}}}'", Assert.Throws<InputException>(() => Read(file)).Message);
        AssertClimate(Read($"{{file: '{file}', {line}}}"), WetShare);
        AssertClimate(Read(file, "exposure.time_of_wetness=0.3"), 0.3);
    }

    [Fact]
    public void Rates_running_totals_and_parts_of_the_day_are_refused()
    {
        string Refusal(string header, IEnumerable<Hour> hours) =>
            Assert.Throws<InputException>(() => Read(Table(header, "{0:s},{1},{2},{3}", hours))).Message;
        Hour[] sparse = [.. Year.Where(hour => hour.Time.Hour % 3 == 0)];
        Assert.Contains("mm/h is a rate", Refusal("date,temp,rh,rain mm/h", sparse));
        Assert.Contains(
            "running total",
            Refusal(
                "date,temp,rh,rain (mm)",
                sparse.Select(hour =>
                    hour with
                    {
                        Rain = hour.Time.Day % 3 == 0 && hour.Time.Hour >= hour.Time.Month ? 2 : 0,
                    }
                )
            )
        );
        Assert.Contains(
            "whole days",
            Refusal(
                "date,temp,rh,rain (mm)",
                sparse.Select(hour => hour with { Humidity = hour.Time.Hour is 12 or 15 ? 60 : -999 })
            )
        );
        Assert.Contains("rain of one hour", Refusal("date,temp,rh,p01i", sparse));
        Assert.Contains(
            "where: {station: 0}",
            Refusal("date,temp,rh,station", Year.Select(hour => hour with { Rain = hour.Time.Hour % 2 }))
        );
        Assert.Contains(
            "running total",
            Refusal(
                "date,temp,rh,rain (mm)",
                Year.Where(hour => hour.Time.Hour == 0)
                    .Select(hour => hour with { Rain = (int)hour.Time.DayOfWeek > hour.Time.DayOfYear / 7 % 4 ? 3 : 0 })
            )
        );
        Assert.Contains(
            "daily_rows: means",
            Refusal("date,temp,rh,rain (mm)", sparse.Where(hour => hour.Time.Hour == 15))
        );
    }

    [Fact]
    public void An_EPW_file_may_have_a_leap_day_in_any_year_and_rain_over_several_hours()
    {
        string[] lines = File.ReadAllLines(Epw(hour => hour.Rain));
        for (int i = 8 + 5; i < lines.Length; i += 6)
        {
            lines[i] =
                string.Join(',', lines[i].Split(',')[..33])
                + Invariant($",{Year[(i - 13)..(i - 7)].Sum(hour => hour.Rain)},6");
        }

        File.WriteAllLines(At("site.epw"), lines);
        AssertClimate(Read(At("site.epw")), WetShare);
        File.WriteAllLines(
            At("site.epw"),
            lines.Select(line => line.Replace("2021,2,28,", "2021,2,29,", StringComparison.Ordinal))
        );
        AssertClimate(Read(At("site.epw")), WetShare);
    }

    [Fact]
    public void An_EPW_file_does_too() => AssertClimate(Read(Epw(hour => hour.Rain)), WetShare);

    [Fact]
    public void A_second_winter_or_a_gap_moves_no_mean()
    {
        IEnumerable<Hour> hours = Year.Concat(
                Year.Take(59 * 24).Select(hour => hour with { Time = hour.Time.AddYears(1) })
            )
            .Select(hour => hour.Time is { Month: 8, Day: < 10 } ? hour with { Celsius = -9999 } : hour);
        AssertClimate(Read(Table("date,temp,rh,rain", "{0:s},{1},{2},{3}", hours)), WetShare);
    }

    [Theory]
    [InlineData(0, "no rain on any day")]
    [InlineData(999, "rain is missing in 8485 of the file's 8760 rows")]
    public void Rain_that_was_not_recorded_is_named_and_not_read_as_dry(double mark, string cause)
    {
        Scenario scenario = Read(Epw(hour => hour.Rain > 0 && mark > 0 ? hour.Rain : mark));
        Assert.Contains(scenario.Remarks, warning => warning.Message.Contains(cause, StringComparison.Ordinal));
        Assert.Contains(
            "assumed",
            scenario.Inputs[0].Single(input => input.Path == "exposure.time_of_wetness").Source,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Readings_that_are_denser_by_day_count_by_their_hours()
    {
        IEnumerable<Hour> staffed = Year.Where(hour => hour.Time.Hour is 0 or 3 or (>= 6 and <= 18) or 21)
            .Select(hour => hour with { Celsius = 12 - (6 * Math.Cos(hour.Time.Hour * Math.PI / 12)) });
        Scenario scenario = Read(Table("date,temp,rh,rain (mm)", "{0:s},{1},{2},{3}", staffed));
        Assert.Equal(
            12,
            scenario
                .Cases[0]
                .Problem.Variables.Single(variable => variable.Name == "exposure.temperature")
                .Distribution.Mean,
            0.15
        );
    }

    [Fact]
    public void A_key_that_is_given_wins()
    {
        Scenario scenario = Read(Epw(hour => hour.Rain), "exposure.time_of_wetness=0.3");
        AssertClimate(scenario, 0.3);
    }

    [Theory]
    [InlineData("date,temp,rh", "{0:s},{1},{2}", 200, "August has fewer than 14 days with a temperature")]
    [InlineData("date,temp,rh", "{0:yyyy-MM-dd},{1},{2}", 365, "rows have the date and hour of another")]
    [InlineData("date,temp,wind", "{0:s},{1},{2}", 365, "exposure.weather.columns")]
    [InlineData("date,temp,rh", "{0:s},{1},{2}0", 365, "table.csv:2: 800 % is not a relative humidity")]
    [InlineData("date,temp,rh", "{0:MMM d},{1},{2}", 365, "table.csv:2: date: 'Jan 1' is not a date")]
    public void A_table_that_cannot_give_the_year_is_refused(string header, string row, int days, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Read(Table(header, row, Year.Take(24 * days)))).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public async Task A_run_gives_what_the_typed_means_give()
    {
        string file = Write(PlainBeam.Text.Replace("format: 1", "", StringComparison.Ordinal));
        string[] common =
        [
            "run",
            file,
            "--set",
            "exposure={class: XC4}",
            "--set",
            "limit_states={depassivation: {}, flexure: no, shear: no}",
            "--set",
            "beam.cover=8",
        ];
        (int code, _, string error) = await Run([
            .. common,
            "--set",
            $"exposure.weather={Epw(hour => hour.Rain)}",
            "--out",
            At("file"),
        ]);
        Assert.True(code == 0, error);
        Assert.Equal(
            0,
            (
                await Run([
                    .. common,
                    "--set",
                    Invariant($"exposure.relative_humidity={Humidity}"),
                    "--set",
                    Invariant($"exposure.temperature={Temperature}"),
                    "--set",
                    Invariant($"exposure.time_of_wetness={WetShare}"),
                    "--out",
                    At("typed"),
                ])
            ).Code
        );
        Assert.Equal(
            File.ReadAllLines(At("typed", "reliability.csv"))[^1][..30],
            File.ReadAllLines(At("file", "reliability.csv"))[^1][..30]
        );
    }

    private static Scenario Read(string file, params string[] settings) =>
        Parse(PlainBeam.Text, ["exposure={class: XC4}", $"exposure.weather={file}", .. settings]);

    private static void AssertClimate(Scenario scenario, double wetness)
    {
        double Mean(string key) =>
            scenario
                .Cases[0]
                .Problem.Variables.Single(variable => variable.Name == $"exposure.{key}")
                .Distribution.Mean;
        Assert.Equal(Temperature, Mean("temperature"), 1e-9);
        Assert.Equal(Humidity, Mean("relative_humidity"), 1e-9);
        Assert.Equal(wetness, Mean("time_of_wetness"), 1e-9);
    }

    private string Table(string header, string row, IEnumerable<Hour> hours)
    {
        IEnumerable<string> lines = hours.Select(hour =>
            string.Format(
                System.Globalization.CultureInfo.InvariantCulture,
                row,
                hour.Time,
                hour.Celsius,
                hour.Humidity,
                hour.Rain,
                (1.8 * hour.Celsius) + 32,
                hour.Rain / 25.4,
                hour.Humidity / 100,
                hour.Time.Hour + 1,
                10 * hour.Rain
            )
        );
        File.WriteAllLines(At("table.csv"), lines.Prepend(header));
        return At("table.csv");
    }

    private string Epw(Func<Hour, double> rain)
    {
        string unused = string.Concat(Enumerable.Repeat("0,", 24));
        IEnumerable<string> lines = Year.Select(hour =>
            Invariant(
                $"{hour.Time:yyyy,M,d},{hour.Time.Hour + 1},60,?,{hour.Celsius},0,{hour.Humidity},{unused}{rain(hour)},1"
            )
        );
        File.WriteAllLines(At("site.epw"), [.. Enumerable.Repeat("COMMENTS,made up", 7), "DATA PERIODS,1,1", .. lines]);
        return At("site.epw");
    }

    private sealed record Hour(DateTime Time, double Celsius, double Humidity, double Rain);
}
