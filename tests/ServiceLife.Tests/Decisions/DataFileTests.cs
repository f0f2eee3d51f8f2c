using System.Text;
using MathNet.Numerics.Distributions;
using ServiceLife.Cli;

namespace ServiceLife.Tests;

public sealed class DataFileTests : InFolder
{
    [Theory]
    [InlineData("place,depth\n1,26.5\n2,31\n")]
    [InlineData("depth\r26,5\r31\r")]
    [InlineData("Survey of May, east side\r\n\r\nPlace;DEPTH (cm)\r\n1;2,65\r\n;\r\n2;3,1\r\n3;\r\n")]
    [InlineData("place\tdepth [mm]\na, b\t26.5\nc\t3.1 cm\n")]
    [InlineData(",TITLE,\nplace,\"dep\nth\",note\n'a',26.5,\n\"b, c\",31,\"x\"\n")]
    [InlineData("place,depth,spans\na,26.5,12;19;21;12\nb,31,8;9;9;8;7\n")]
    [InlineData("place,depth\n'North, upper ',26.5\n'South',31\n")]
    public void A_table_reads_the_same_however_it_was_saved(string text)
    {
        File.WriteAllText(At("t.csv"), text, Encoding.Unicode);
        Assert.Equal([26.5, 31], Depths("t.csv"));
    }

    [Theory]
    [InlineData("place,depth\n1,26,5\n", "t.csv:2: depth: this row has more cells")]
    [InlineData("place,deepth\n1,26\n", "deepth")]
    [InlineData("place;depth\n1;26,5\n2;1.250\n", "t.csv:3: depth: other cells have commas")]
    [InlineData("place;depth\n1;1,250\n", "could be 1250 or 1.250")]
    [InlineData("depth,depth\n1,26\n", "two columns")]
    [InlineData("place,depth (kN)\n1,26\n", "is not a length")]
    public void A_doubtful_table_is_refused(string text, string cause)
    {
        File.WriteAllText(At("t.csv"), text);
        Assert.Contains(cause, Assert.Throws<InputException>(() => Depths("t.csv")).Message);
    }

    [Fact]
    public void A_header_s_unit_and_a_workbook_s_percent_format_are_never_dropped()
    {
        File.WriteAllText(At("t.csv"), "depth (cm)\n3.1\n");
        Assert.Equal(31, Depths("t.csv", "depth (cm)").Single());
        Assert.Equal(
            ("7%", "7", "7"),
            (Workbook.Text(0.07, 0, "0%"), Workbook.Text(7.0, 0, "0\"%\""), Workbook.Text(7.0, 0, "General"))
        );
    }

    [Theory]
    [InlineData("utf-8", "Brücke 🌉 👩‍💻")]
    [InlineData("utf-8", "Träger")]
    [InlineData("windows-1252", "Träger – 20 °C")]
    public void Text_keeps_its_letters(string encoding, string text)
    {
        File.WriteAllBytes(
            At("t.csv"),
            (CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.UTF8).GetBytes(text)
        );
        Assert.Equal(text, TextFile.Read(At("t.csv"), 100).Text);
    }

    [Fact]
    public void A_workbook_reads_like_text()
    {
        TestWorkbook.Write(
            At("t.xlsx"),
            false,
            "",
            (
                "Survey",
                "visible",
                $"<row r='1'>{TestWorkbook.Text("A1", "Survey of May")}</row><row r='3'>{TestWorkbook.Text("A3", "Place")}{TestWorkbook.Text("B3", "Depth (cm)")}</row>"
                    + $"<row r='4'>{TestWorkbook.Number("B4", "2.65")}</row><row r='6'>{TestWorkbook.Text("B6", "3,1")}</row>"
            )
        );
        Assert.Equal("2023-01-01 00:00:00", Workbook.Text(44927.0, 31, null));

        Assert.Equal([26.5, 31], Depths("t.xlsx"));
        File.WriteAllText(At("text.xlsx"), "Place,depth\na,30");
        Assert.Equal([30], Depths("text.xlsx"));
    }

    [Fact]
    public void A_small_sample_has_the_design_fractile_of_Student_s_prediction()
    {
        Distribution fitted = Formulas("R: {dist: normal, fit: {values: [8, 9, 10, 11, 12]}}", "R")
            .Problem.Variables[0]
            .Distribution;
        Near(Tail(3.04), StudentT.CDF(10, Math.Sqrt(2.5 * 1.2), 4, fitted.FromStandardNormal(-3.04)), 1e-6);
    }

    [Fact]
    public void The_test_of_fit_rejects_one_normal_sample_in_twenty_and_picks_the_right_family()
    {
        var normal = new Normal(new Random(1));
        Assert.InRange(
            Enumerable
                .Range(0, 4000)
                .Count(_ => new SampleFit([.. normal.Samples().Take(25)], isLognormal: false).PValue < 0.05),
            160,
            240
        );
        string skewed = string.Join(", ", normal.Samples().Take(200).Select(u => LognormalAt(10, 5, u)));
        Assert.Equal(
            "lognormal",
            Formulas($"R: {{fit: {{values: [{skewed}]}}}}", "R").Problem.Variables[0].Distribution.Family
        );
        Assert.Contains(
            "poorly",
            Parse(
                $"format: 1\nvariables: {{R: {{dist: normal, fit: {{values: [{skewed}]}}}}}}\nlimit_states: {{g: "
                    + $"{{formula: R}}}}"
            )
                .Remarks.Single()
                .Message
        );
    }

    [Fact]
    public async Task A_portfolio_ranks_its_sound_rows_and_reports_the_others()
    {
        File.WriteAllText(
            At("list.csv"),
            "Name;Built;Strength;N\n=strong;2000;4;10\nweak;1990;2,5;2\ntypo;19x0;3;1\nblank;2000;;1\nfuture;2050;3;1\nmiddle;1970;3;5\n"
        );
        File.WriteAllText(
            At("p.yaml"),
            """
            format: 1
            variables: {R: {dist: normal, mean: 3, sd: 0}, S: {dist: normal, mean: 0, sd: 1, renews: 1}}
            limit_states: {g: {formula: R - S, target_beta: 2}}
            time: {built: 2000, assessed: 2020, ahead: 30}
            portfolio: {file: list.csv, id: Name, count: N, columns: {built: Built, r: Strength}, set: {time.built: built, variables.R.mean: 2 * r / 2}}
            """
        );
        var error = new StringWriter();
        Assert.Equal(
            1,
            await CommandLine.RunAsync(
                ["run", At("p.yaml"), "--out", At("out")],
                new Terminal(new StringWriter(), error),
                TestContext.Current.CancellationToken
            )
        );
        Assert.Matches(@"(?s)row 4 \(typo\).*row 5 \(blank\).*row 6 \(future\)", error.ToString());

        List<Row> rows = Csv(At("out/portfolio.csv"));
        Assert.Equal(["weak", "middle", "'=strong", "typo", "blank", "future"], rows.Select(row => row.Text("id")));
        Assert.Equal(Math.Floor(Math.Log(1 - Tail(2)) / Math.Log(1 - Tail(3))), rows[1]["remaining_years"]);
        double Ahead(double strength) => 1 - Math.Pow(1 - Tail(strength), 30);
        Row last = Csv(At("out/expected-failures.csv"))[^1];
        Near((10 * Ahead(4)) + (2 * Ahead(2.5)) + (5 * Ahead(3)), last["cumulative"], 1e-6);
        Assert.Equal((2050, 3), (last["calendar_year"], last["rows_left_out"]));
        Assert.Contains(
            "Expected failures in g, leaving out 3 rows",
            File.ReadAllText(At("out/charts/expected-failures.svg"))
        );

        File.WriteAllText(At("list.csv"), "Name;Built;Strength;N\ntypo;19x0;3;1\n");
        Assert.Contains("over that time: not known", (await Run("run", At("p.yaml"), "--out", At("out"))).Output);
        Assert.Equal("", Csv(At("out/expected-failures.csv"))[^1].Text("cumulative"));
    }

    private double[] Depths(string file, string column = "depth")
    {
        var context = new ReadContext { Files = new() };
        Node keys = YamlDocument.Parse($"{{file: {file}, column: {column}}}", At("scenario.yaml"));
        double[] values = Measurements
            .OfFit(new Entry(context, "survey", keys.Place, keys))
            .Read(Unit.Millimetre, 1000);
        context.ThrowIfErrors();
        return values;
    }
}
