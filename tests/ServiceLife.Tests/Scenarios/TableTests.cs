using System.Text;
using static ServiceLife.Tests.TestWorkbook;

namespace ServiceLife.Tests;

/// <summary>Every filled row and cell is used as its author meant, or named in a message.</summary>
public sealed class TableTests : InFolder
{
    private ReadContext context;

    private string Said => string.Join('\n', context.Remarks.Select(remark => remark.ToString()));

    [Theory]
    [InlineData("cover_cm", "cover_cm", 30)]
    [InlineData("cover_cm", "cover", 30)]
    [InlineData("cover_in", "cover", 76.2)]
    [InlineData("Cover in cm", "cover", 30)]
    [InlineData("cover in centimetres", "cover", 30)]
    [InlineData("cover / cm", "cover", 30)]
    [InlineData("cover (cm) soffit", "cover (cm) soffit", 30)]
    [InlineData("cover_cm_soffit", "cover_cm_soffit", 30)]
    [InlineData("cover（cm）", "cover", 30)]
    [InlineData("cover (side) (cm)", "cover (side)", 30)]
    [InlineData("cover (soffit in inches)", "cover", 76.2)]
    [InlineData("cover (soffit)", "cover (soffit)", 3)]
    [InlineData("cover (in. from surface)", "cover", 76.2)]
    [InlineData("cover (in, avg of 3)", "cover", 76.2)]
    [InlineData("cover (in web)", "cover", 3)]
    [InlineData("cover in web", "cover in web", 3)]
    [InlineData("cover at 2 m", "cover at 2 m", 3)]
    [InlineData("Cover in cm.", "cover", 30)]
    [InlineData("CoverCm", "cover", 30)]
    [InlineData("cover\n;[cm]", "cover", 30)]
    public void A_header_gives_its_unit_in_any_usual_spelling(string header, string column, double expected) =>
        Near(10 * expected, FromText($"place;{header}\nA;30\n", $"column: '{column}'").Single(), 1e-12);

    [Theory]
    [InlineData("place,cover\n\"A,31\nB,27\n", "t.csv:2: a quote opens")]
    [InlineData("place,cover\nA,30\n\"B\"x,31\n", "t.csv:3: text follows")]
    [InlineData("place,cover (dm)\nA,3\n", "t.csv:1: survey: 'cover (dm)': the header's unit")]
    [InlineData("place,cover (1/16 in)\nA,3\n", "the header's unit")]
    [InlineData("place,cover (cm)\n,mm\nA,3\n", "cm and mm")]
    [InlineData("cover (top),cover (side)\n3,4\n", "two columns")]
    [InlineData("place,cover,,\nA,31,20,18\nB,33,21,19\n", "reading: [column B, column")]
    [InlineData("place,cover,,\nA,31,,18\nB,33,,\nC,33,,\nD,33,,17\nE,33,,\n", "reading: [column B, column")]
    [InlineData("place,cover,note\nA,31,\nplace,face,cover\nB,3,20\n", "t.csv:3: survey: a second table")]
    [InlineData(
        "place,bar,cover,note\nA,16,31,\nB, north,16,27,\nC,16,35,\n",
        "t.csv:3: cover: this row has more cells"
    )]
    [InlineData("place,cover,bar\nA,31,16\nB,16\nC,35,16\n", "t.csv:3: cover: this row has 2 cells")]
    [InlineData("place,cover\nA,<5\n", "'<5' is not a number")]
    [InlineData("place,cover (mm x 10)\nA,310\n", "the header's unit")]
    [InlineData("cover,count\n30,1\n50,9\n", "how often")]
    [InlineData("place,Cover (mm),,\n,1,2,3\nA,31,32,33\n", "Cover (mm) 1, Cover (mm) 2")]
    [InlineData("place,cover\n1,30\n2,40\n3,45\nx̄,38.3\ns,7.6\n", "skip_rows: [5-6]")]
    [InlineData("Date,cover\nMay-09,31\nJun-24,35\n", "several years or ages (2009, 2024)")]
    [InlineData("31\n27\n35\n", "add 'header_row: none'")]
    [InlineData("<html><table></table></html>", "neither a workbook nor")]
    public void What_cannot_be_read_as_meant_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => FromText(text)).Message);

    [Theory]
    [InlineData("'t Hof,31\nB,27\n's Weg,35\n")]
    [InlineData("'t Hof,31\nB,27\nJones',35\n")]
    [InlineData("12\" beam,31\n\"B, \"\"x\"\"\",27\nO'Neil,35\n")]
    [InlineData("'A, north',31\n'B',27\n'O'' Neil',35\n")]
    [InlineData("Max Planck Hall,31\nMean Street,27\nTotal Depot,35\n")]
    public void Names_keep_their_rows(string rows)
    {
        Assert.Equal([31, 27, 35], FromText($"place,cover\n{rows}"));
        Assert.Equal("", Said);
    }

    [Theory]
    [InlineData("Total,122\n", "row 6")]
    [InlineData(",\nAverage cover,30.5\nStd dev,3.4\nCount,4\n", "rows 7-9")]
    [InlineData("Required,40\n", "row 6")]
    [InlineData("Mean of all places,31\nLowest,27\n", "rows 6-7")]
    public void Labelled_totals_are_left_out_and_named(string footer, string named)
    {
        Assert.Equal([31, 27, 35, 29], FromText($"place,cover\nP1,31\nP2,27\nP3,35\nP4,29\n{footer}"));
        Assert.Contains($"statistic of the other rows: {named}", Said);
    }

    [Fact]
    public void Statistics_of_each_beam_are_left_out() =>
        Assert.Equal(
            [31, 35, 20, 22],
            FromText("beam,point,cover\nB1,1,31\nB1,2,35\nB1,Mean,33\nB1,SD,2.8\nB2,1,20\nB2,2,22\nB2,Mean,21\n")
        );

    [Theory]
    [InlineData("Priority,Name,SPAN\nLow,A,6\nHighest,B,7\nRequired,C,8\n", "3 rows used")]
    [InlineData("Name,SPAN\nA,6\nB,7\nTotal,13\n", "2 rows used")]
    [InlineData("Name,SPAN\nA,6\nB,7\nSubtotal North,6.5\nC,8\n", "skip_rows: [4]")]
    [InlineData("Name,SPAN\nA,6\nTarget,7\nC,8\n", "keep_rows: [3]")]
    [InlineData("Name,SPAN\nA,6\nB,7\n,6.5\n", "skip_rows: [4]")]
    [InlineData("Name,SPAN (m)\nA,6\nName,SPAN (ft)\nB,20\n", "a second table")]
    public void An_inventory_loses_no_structure_and_gains_no_total(string text, string said)
    {
        File.WriteAllText(At("t.csv"), text);
        string account = "";
        Exception refusal = Record.Exception(() =>
            account = Inventory.Read(new(At("t.csv")) { Columns = new() { ["span"] = ["SPAN"] } }, ["span"]).Account()
        );
        Assert.Contains(said, refusal?.Message ?? account);
    }

    [Theory]
    [InlineData("tested (kN)", "predicted (kip)", 1 / 4.4482216)]
    [InlineData("M (kN·m)", "M_calc_kNm", 1)]
    [InlineData("M (kN·m)", "M_calc_kipft", double.NaN)]
    public void A_ratio_needs_units_that_are_alike_or_convert(string above, string below, double expected) =>
        Assert.Equal(expected, UnitWords.Ratio(new(0, above), new(1, below)) ?? double.NaN, 1e-6);

    [Theory]
    [InlineData("place,cover,note\nA,31,\nB,27\nC,35,\n", "31 27 35")]
    [InlineData("place,cover\nP1,31\nP2,27\nP3,35\nBy the joint,44\n\nP5,31\n", "31 27 35 44 31")]
    [InlineData("All readings in cm,\nplace,cover\nA,3.5\n", "35")]
    [InlineData("All dimensions in cm unless stated,\nplace,cover\nA,3.5\n", "35")]
    [InlineData("place,cover,grade\nA,0.035 m,M\nB,31,L\n", "35 31")]
    [InlineData("Units,cm,\nplace,face,cover\nA,top,3.5\n", "35")]
    [InlineData("place,cover\nA,3.5\n,\nAll values in cm,\n", "35")]
    [InlineData(",cm\nplace,cover\nA,3.5\n", "35")]
    [InlineData("Cover,\nJob no.,4711\nplace,cover\nA,35\n", "35")]
    [InlineData("place,cover,note\nP1,20,\"wet;cracked;\"\nP2,24,\"wet; cracked; spalled\"\n", "20 24")]
    [InlineData("place;cover;note\nP1;20;sound\nP2;24;wet, cracked, spalled, rusty\nP3;22;sound\n", "20 24 22")]
    [InlineData("place,cover\n'A, north',31\n'300' W',27\n", "31 27")]
    public void A_usual_layout_needs_no_key_and_draws_no_warning(string text, string readings)
    {
        Assert.Equal(readings, string.Join(' ', FromText(text)));
        Assert.Equal("", Said);
    }

    /// <summary>The message shows the line, and with that line the table is read.</summary>
    [Theory]
    [InlineData(
        "place,cover\nP1,31\nP2,27\nP3,35\nP4,29\nKeskiarvo,30.5\nHajonta,3.4\n",
        "skip_rows: [6-7]",
        "31 27 35 29"
    )]
    [InlineData("place,cover\nP1,31\nP2,27\nP3,35\nP4,29\n,122\n", "skip_rows: [6]", "31 27 35 29")]
    [InlineData("place,cover\nP1,31\nP2,27\nP3,35\n5% fractile,24\n", "skip_rows: [5]", "31 27 35")]
    [InlineData("point,state,cover\n1,Good,30\n2,Poor,34\n3,Average,12\n", "keep_rows: [4]", "30 34 12")]
    [InlineData("place,cover\n1,31\n2,27\n3,40\nMax shear,35\n", "keep_rows: [5]", "31 27 40 35")]
    [InlineData("place,cover,note\nA,31,\"x\nB,27,y\"\nC,35,\n", "keep_rows: [2]", "31 35")]
    [InlineData("place,cover\nA,31\nplace,cover\nC,35\n", "keep_rows: [3]", "31 35")]
    [InlineData("place,cover\nA,31\nplace,cover\nC,35\n", "skip_rows: [3-end]", "31")]
    [InlineData("place,cover\nA,31\nplace,cover\nC,35\n", "header_row: 3", "35")]
    [InlineData("place,cover\nA,31\nSurvey of 2019,\nA,35\n", "skip_rows: [3-end]", "31")]
    [InlineData("A,16\nplace,cover\nB,35\n", "header_row: 2", "35")]
    [InlineData("place,bar,cover,note\nA,16,31,\nB,north,16,27\nC,16,35,\nD,16,33,\n", "skip_rows: [3]", "31 35 33")]
    [InlineData("place,cover\nA,3.5\nB,2.8\n", "units: {reading: cm}", "35 28")]
    [InlineData("Grid spacing in cm,\nplace,cover\nA,12\n", "units: {reading: cm}", "120")]
    [InlineData("place;cover, mm\n1;26,5\n2;31,2\n", "separator: \";\"", "26.5 31.2")]
    [InlineData("Date,cover\n3.5.2011,31\n4.5.2011,33\n1.6.2024,35\n", "where: {Date: 2011}", "31 33")]
    [InlineData("Date,cover\n3.5.2011,31\n1.6.2024,35\n", "columns: {year: none}", "31 35")]
    public void What_can_be_read_in_two_ways_is_asked_about(string text, string line, string readings)
    {
        Assert.Contains($"'{line}'", Assert.Throws<InputException>(() => FromText(text)).Message);
        Assert.Equal(readings, string.Join(' ', FromText(text, $"column: cover, {line}")));
    }

    [Theory]
    [InlineData("place,cover,Cover (mm)\nA,35,16\nB,33,\n")]
    [InlineData("place,cover,cover.1\nA,35,16\nB,33,\n")]
    [InlineData("place,cover,\nA,35,16\nB,33,\n")]
    public void Readings_side_by_side_must_be_listed(string text)
    {
        const string Both = "columns: {reading: [column B, column C]}";
        Assert.Contains(Both, Assert.Throws<InputException>(() => FromText(text)).Message);
        Assert.Equal([35, 33, 16], FromText(text, Both));
    }

    [Fact]
    public void A_list_without_a_header_is_read_by_its_column() =>
        Assert.Equal([31, 27], FromText("A,31\nB,27\n", "header_row: none, column: column B"));

    [Theory]
    [InlineData("place,cover\nA,31\nB,\nC,35\n", "is empty: row 3")]
    [InlineData("place,cover\nA,31\nB,35\nC,n/a\n", "is empty: row 4")]
    public void A_missing_reading_is_named(string text, string warning)
    {
        Assert.Equal(35, FromText(text)[^1]);
        Assert.Contains(warning, Said);
    }

    [Theory]
    [InlineData("<calcPr calcId='1' fullCalcOnLoad='1'/>", "30", false)]
    [InlineData("<calcPr calcId='1' calcMode='manual' calcOnSave='0'/>", "30", false)]
    [InlineData("", "0", false)]
    [InlineData("<calcPr calcId='1'/>", "30", true)]
    public void A_formula_counts_only_if_it_was_calculated_and_a_dragged_one_is_a_formula(
        string calculation,
        string stored,
        bool isTrusted
    )
    {
        string rows =
            $"<row r='1'>{Text("A1", "bar")}{Text("B1", "cover")}</row>"
            + $"<row r='2'><c r='A2'><f t='shared' si='0' ref='A2:B2'>C2+10</f><v>{stored}</v></c><c r='B2'><f t='shared' si='0'/><v>{stored}</v></c></row>"
            + $"<row r='3'><c r='A3'><f t='shared' si='1' ref='A3:B3'>MAX(A1:A2)</f><v>{stored}</v></c><c r='B3'><f t='shared' si='1'/><v>{stored}</v></c></row>";
        TestWorkbook.Write(At("t.xlsx"), false, calculation, ("Survey", "visible", rows));
        if (isTrusted)
        {
            Assert.Equal([30], Read("t.xlsx"));
        }
        else
        {
            Assert.Contains(
                "=D2+10 has no stored value that was calculated",
                Assert.Throws<InputException>(() => Read("t.xlsx")).Message
            );
        }
    }

    [Fact]
    public void Two_sheets_with_the_columns_are_asked_about()
    {
        TestWorkbook.Write(
            At("t.xlsx"),
            false,
            "",
            ("2011", "visible", Column("cover", "36")),
            ("2024", "visible", Column("cover", "20"))
        );
        Assert.Contains("add 'sheet: 2011'", Assert.Throws<InputException>(() => Read("t.xlsx")).Message);
    }

    [Fact]
    public void Where_selects_rows_and_the_account_says_so()
    {
        Assert.Equal(
            [31, 35],
            FromText("face,cover_mm\nSoffit,31\nside,27\nsoffit,35\n", "column: cover, where: {face: soffit}")
        );
        Assert.Equal(
            "t.csv, header in row 1: 'cover_mm' in mm, 'face'; 2 rows used; left out, by 'face': row 3",
            context.Inputs.Single().Value
        );
        Assert.Contains(
            "no row has 'top'",
            Assert.Throws<InputException>(() => Read("t.csv", "column: cover, where: {face: top}")).Message
        );
    }

    [Fact]
    public void A_legacy_code_page_warns_and_an_open_file_is_read()
    {
        File.WriteAllText(At("t.csv"), "place,cover\nTräger,31\n", Encoding.Latin1);
        using var excel = new FileStream(At("t.csv"), FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        Assert.Equal([31], Read("t.csv"));
        Assert.Contains("Windows-1252", Said);
    }

    [Fact]
    public void Too_many_rows_are_refused() =>
        Assert.Contains(
            "limit of 1,048,576 rows",
            Assert
                .Throws<InputException>(() => FromText("cover\n" + new StringBuilder().Insert(0, "1\n", 1_100_000)))
                .Message
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_visible_sheet_with_the_columns_is_read(bool isStrict)
    {
        string far =
            $"<row r='4' hidden='1'>{Number("A4", "22")}</row><row r='5'><c r='A5'><f>AVERAGE(A2:A4)</f><v>21</v></c></row>"
            + $"<row r='1048576'>{Text("XFD1048576", " ")}</row>";
        TestWorkbook.Write(
            At("t.dat"),
            isStrict,
            "",
            ("Old", "hidden", Column("cover", "36")),
            ("Title", "visible", Column("Roof")),
            ("Survey", "visible", Column("cover", "20", "21") + far)
        );
        Assert.Contains(
            "row 4: hidden; add 'skip_rows: [4]'",
            Assert.Throws<InputException>(() => Read("t.dat")).Message
        );
        Assert.Equal([20, 21, 22], Read("t.dat", "column: cover, keep_rows: 4"));
        Assert.Contains("statistic of the other rows: row 5", context.Inputs.Single().Value);
        Assert.Contains("sheet 'Survey'", context.Inputs.Single().Value);
        Assert.Equal([36], Read("t.dat", "column: cover, sheet: old"));
    }

    [Fact]
    public void Cells_without_a_value_are_named()
    {
        string faulty =
            "<row r='3'><c r='A3' t='e'><v>#VALUE!</v></c></row><row r='4'><c r='A4'><f>4+5</f><v/></c></row>";
        TestWorkbook.Write(At("t.xlsx"), false, "", ("Survey", "visible", Column("cover", "20") + faulty));
        Assert.Matches(@"t.xlsx:4.*=4\+5", Assert.Throws<InputException>(() => Read("t.xlsx")).Message);
        Assert.Matches(
            "t.xlsx:3.*#VALUE!",
            Assert.Throws<InputException>(() => Read("t.xlsx", "column: cover, skip_rows: 4")).Message
        );
    }

    [Theory]
    [InlineData("chloride (% of binder)", "", 0.9)]
    [InlineData("chloride (% by mass of cement)", ", binder_content: 300", 0.9)]
    [InlineData("chloride (conc.) (% by mass of cement)", "", 0.9)]
    [InlineData("chloride (at reinforcement) (%)", ", binder_content: 345", 6)]
    [InlineData("Chloride M.-%", "", 0.9)]
    [InlineData("chloride [% of concrete]", ", binder_content: 345 kg/m3", 6)]
    [InlineData("chloride (%)", ", binder_content: 400, concrete_density: 2400", 5.4)]
    [InlineData("chloride (mg/kg cement)", "", 0.9e-4)]
    [InlineData("chloride (% dry mass)", ", binder_content: 345", 6)]
    [InlineData("chloride (kg/m3)", ", binder_content: 300", 0.3)]
    public void Chloride_is_read_by_the_binder_and_at_its_depth(string header, string keys, double expected)
    {
        File.WriteAllText(At("t.csv"), $"core,depth (cm),{header}\nA,2.5-3.5,0.9\nA,4.5-5.5,0.3\n");
        Near(expected, Chlorides($"depth: 30{keys}").Contents.Single(), 1e-9);
    }

    [Fact]
    public void Chloride_by_the_concrete_needs_the_binder_content()
    {
        File.WriteAllText(At("t.csv"), "chloride (% of sample)\n0.1\n");
        Assert.Contains("binder_content", Assert.Throws<InputException>(() => Chlorides("depth: 30")).Message);
    }

    [Fact]
    public void A_profile_keeps_its_cores_and_depths()
    {
        File.WriteAllText(At("t.csv"), "Core;Depth from (mm);Depth to;chloride\nK1;0;10;2\n;10;20;1\nK2;0;10;3\n");
        ChlorideReadings profile = Chlorides("name: x");
        Assert.Equal(
            [
                [0, 0, 1],
                [5, 15, 5],
                [2, 1, 3],
            ],
            [profile.Cores, profile.Depths, profile.Contents]
        );
    }

    [Theory]
    [InlineData("q", 0.8 * 14.5939, false)]
    [InlineData("1.1 * q", 0.88 * 14.5939, true)]
    [InlineData("1.1 * 14.594 * q", 0.88 * 14.594, false)]
    [InlineData("{formula: 10 * q, unit: kip/ft}", 8 * 14.5939, false)]
    [InlineData("20 * q", 16, true)]
    public void A_portfolio_s_formula_keeps_or_checks_its_unit(string setting, double expected, bool warns)
    {
        File.WriteAllText(At("t.csv"), "Load (kip/ft)\n0.8\n");
        Scenario scenario = Parse(
            PlainBeam.Text,
            "time={ahead: 10}",
            $"portfolio={{file: '{At("t.csv")}', columns: {{q: Load}}, set: {{loads.imposed.mean: {setting}}}}}"
        );
        PortfolioPlan plan = scenario.Source.Portfolio;
        Near(
            expected,
            scenario
                .ReadRow(plan, plan.Rows[0])
                .Definition.Problem.Variables.Single(variable => variable.Name == "loads.imposed")
                .Distribution.Mean,
            1e-5
        );
        Assert.Equal(warns, scenario.Remarks.Any(remark => remark.Message.Contains("kip/ft")));
        Assert.Contains(scenario.Inputs[0], input => input.Value.Contains("1 row used"));
    }

    [Theory]
    [InlineData(",cm,\ncore,depth,chloride\nK,1,2\nK,3,1\n", "")]
    [InlineData("core,Depth (mm),,chloride\n,from,to,\nK,0,20,2\nK,20,40,1\n", "")]
    [InlineData("Chloride in % by weight of cement\ncore,depth (mm),chloride (%)\nK,10,2\nK,30,1\n", "")]
    [InlineData("core,increment,chloride\nK,0-20mm,2\nK,20-40mm,1\n", "")]
    [InlineData("core,distance,chloride\n,cm,%\nK,0-2,2\nK,2-4,1\n", "")]
    [InlineData("core,depth,unit,chloride\nK,0-2,cm,2\nK,2-4,cm,1\n", "")]
    [InlineData("core,Depth from (mm),up to (mm),chloride\nK,0,20,2\nK,20,40,1\n", "")]
    [InlineData("core,From (mm),To (mm),chloride\nK,0,20,2\nK,20,40,1\n", "")]
    [InlineData("core,Depth from,Depth to,chloride\nK,0,20,2\nK,20,40,1\n", ", depth_column: Depth from")]
    [InlineData("core,Depth from,Depth to,chloride\nK,0,20,2\nK,20,40,1\n", ", depth_column: Depth to")]
    public void A_slice_lies_at_its_middle_however_its_depths_are_headed(string text, string keys)
    {
        File.WriteAllText(At("t.csv"), text);
        Assert.Equal([10, 30], Chlorides($"name: x{keys}").Depths);
    }

    [Fact]
    public void Core_numbers_that_start_again_need_a_second_column()
    {
        File.WriteAllText(
            At("t.csv"),
            "beam,core,depth,chloride\nA,1,10,2\nA,1,10,2.1\nA,1,30,1\nA,2,10,2\nB,1,10,3\nB,1,30,2\n"
        );
        Assert.Contains(
            "t.csv:6: survey: core 1 has this depth twice",
            Assert.Throws<InputException>(() => Chlorides("name: x")).Message
        );
        Assert.Equal([0, 0, 0, 1, 2, 2], Chlorides("columns: {core: [beam, core]}").Cores);
    }

    [Fact]
    public void Cores_side_by_side_are_the_same_as_one_under_another()
    {
        File.WriteAllText(
            At("t.csv"),
            "depth (mm),Core 1 (% of cement),Core 2 (% of cement)\n5,2.4,1.9\n15,1.7,\n25,1.1,0.8\n"
        );
        ChlorideReadings both = With("file: t.csv, columns: {reading: [Core 1, Core 2]}", ChloridesOf);
        Assert.Equal(
            [
                [0, 0, 0, 1, 1],
                [5, 15, 25, 5, 25],
                [2.4, 1.7, 1.1, 1.9, 0.8],
            ],
            [both.Cores, both.Depths, both.Contents]
        );
        Assert.Equal([0, 0, 0], With("file: t.csv, column: Core 1", ChloridesOf).Cores);
    }

    [Theory]
    [InlineData("1/4 - 1/2", 0.375)]
    [InlineData("1 - 1 1/2", 1.25)]
    [InlineData("1-1/2", 1.5)]
    [InlineData("0-1/2", 0.25)]
    [InlineData("1-1/2 to 2", 1.75)]
    [InlineData("½–1½", 1)]
    [InlineData("1/2\" - 1\"", 0.75)]
    public void A_depth_may_be_in_fractions_of_an_inch(string cell, double inches)
    {
        File.WriteAllText(At("t.csv"), $"core,depth (in),chloride\nA,{cell},1.2\n");
        Assert.Equal(25.4 * inches, Chlorides("name: x").Depths.Single(), 0.25);
    }

    [Theory]
    [InlineData("% by mass of cement", 0.6)]
    [InlineData("% by mass of concrete", 6)]
    [InlineData("by weight of cement", 0.6)]
    public void A_header_that_is_only_a_basis_keeps_it(string header, double expected)
    {
        File.WriteAllText(At("t.csv"), $"depth (mm),{header}\n15,0.6\n");
        Near(expected, With("file: t.csv, column: column B, binder_content: 230", ChloridesOf).Contents.Single(), 1e-9);
    }

    [Theory]
    [InlineData("Age (years),chloride\n20,0.6\n", "add 'age: 20'")]
    [InlineData("Tested on 14 March 2004\nplace,chloride\nA,0.6\n", "add 'year: 2004'")]
    [InlineData("Date of test:,2009-05-12\nplace,chloride\nA,0.6\n", "add 'year: 2009'")]
    public void Readings_of_another_time_do_not_pass_for_today_s(string text, string line)
    {
        File.WriteAllText(At("t.csv"), text);
        Assert.Contains(
            line,
            Assert
                .Throws<InputException>(() =>
                    Inspections($"{{type: chloride_content, file: '{At("t.csv")}', column: chloride, depth: 30}}")
                )
                .Message
        );
    }

    [Fact]
    public void Small_depths_need_their_unit_and_a_core_can_be_selected()
    {
        File.WriteAllText(At("t.csv"), "core,depth,chloride\nA,0.5,1.2\nA,2.5,0.2\nB,0.5,9\n");
        Assert.Contains("units: {depth: cm}", Assert.Throws<InputException>(() => Chlorides("name: x")).Message);
        Assert.Equal([5, 25], Chlorides("units: {depth: cm}, where: {core: A}").Depths);
    }

    [Fact]
    public void A_content_below_detection_is_an_upper_bound()
    {
        File.WriteAllText(At("t.csv"), "core,depth (mm),chloride (% of concrete)\nA,10,0.3\nA,60,< 0.03\n");
        Inspection profile = Inspections(
                $"{{type: chloride_content, file: '{At("t.csv")}', column: chloride, binder_content: 230}}"
            )
            .Single();
        Assert.Equal([3, 0.15], profile.Readings, (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Equal(0.3, profile.Of.Resolution, 1e-9);
    }

    [Fact]
    public void Each_year_of_a_table_is_an_inspection_of_its_own()
    {
        File.WriteAllText(At("t.csv"), "Sampled,chloride (% of cement)\n2005-06-01,0.6\n,0.7\n2020-05-03,1.1\n");
        string keys = $"type: chloride_content, file: '{At("t.csv")}', column: chloride, depth: 30";
        Assert.Contains(
            "columns: {year: Sampled}",
            Assert.Throws<InputException>(() => Inspections($"{{{keys}}}")).Message
        );
        Assert.Equal(
            [(15, 2), (30, 1)],
            Inspections($"{{{keys}, columns: {{year: Sampled}}}}").Select(each => (each.Age, each.Places))
        );
        Assert.Contains(
            "add 'year: 2005'",
            Assert
                .Throws<InputException>(() => Inspections($"{{{keys}, where: {{Sampled: 2005}}, keep_rows: 3}}"))
                .Message
        );
    }

    [Fact]
    public void Routes_under_a_bridge_are_passed_over_and_the_SNBI_is_refused_by_name()
    {
        Scenario Inventory(string text)
        {
            File.WriteAllText(At("t.csv"), text);
            return Parse(
                PlainBeam.Text,
                "time={ahead: 10}",
                $"portfolio={{file: '{At("t.csv")}', columns: {{span: SPAN}}, set: {{beam.span: span}}}}"
            );
        }

        Assert.Equal(
            ["6"],
            Inventory("RECORD_TYPE_005A,NAME,SPAN\n1,'A, B',6\n2,'300' W',7\nB,,8\n")
                .Source.Portfolio.Rows.Select(row => row.Cells[0])
        );
        Assert.Contains("SNBI", Assert.Throws<InputException>(() => Inventory("BID01,SPAN\nA,80\n")).Message);
    }

    [Theory]
    [InlineData("0.0\\ \\c\\m", "2.3 cm")]
    [InlineData("0.0\" kip/ft\"", "2.3 kip/ft")]
    [InlineData("0\" kgf/cm²\";0", "2.3 kgf/cm2")]
    [InlineData("0.0\" t/m\"", "2.3 t/m")]
    [InlineData("0.0\" EUR\"", "2.3")]
    public void A_unit_in_the_format_of_a_cell_counts(string format, string text) =>
        Assert.Equal(text, Workbook.Text(2.3, 0, format));

    [Fact]
    public void Losses_that_may_be_fractions_are_refused()
    {
        double[] Losses(string cells)
        {
            File.WriteAllText(At("t.csv"), $"loss\n{cells}");
            return With("file: t.csv, column: loss", entry =>
                Measurements.OfInspection(entry, false).Read(Unit.Special("%", 1), 100)
            );
        }

        Assert.Equal([0.05, 0, 2], Losses("0.05\n0\n2\n"));
        Assert.Equal([0.05, 0.2], Losses("0.05%\n0.2%\n"));
        Assert.Contains(
            "percentages or fractions",
            Assert.Throws<InputException>(() => Losses("0.05\n0\n0.2\n")).Message
        );
        Assert.Contains("could be a fraction", Assert.Throws<InputException>(() => Losses("20%\n0.15\n")).Message);
    }

    [Theory]
    [InlineData(",kip/ft\nid,Load\na,0.8\n")]
    [InlineData("id,Load,Unit\na,0.8,kip/ft\n")]
    public void A_portfolio_takes_a_unit_from_above_or_beside_its_column(string text)
    {
        File.WriteAllText(At("t.csv"), text);
        Scenario scenario = Parse(
            PlainBeam.Text,
            "time={ahead: 10}",
            $"portfolio={{file: '{At("t.csv")}', columns: {{q: Load}}, set: {{loads.imposed.mean: q}}}}"
        );
        PortfolioPlan plan = scenario.Source.Portfolio;
        RandomVariable load = scenario
            .ReadRow(plan, plan.Rows[0])
            .Definition.Problem.Variables.Single(variable => variable.Name == "loads.imposed");
        Near(0.8 * 14.5939, load.Distribution.Mean, 1e-5);
    }

    [Fact]
    public void A_column_of_units_may_stand_before_the_readings() =>
        Assert.Equal([35, 31], FromText("test,unit,cover\nA,cm,3.5\nB,mm,31\n"));

    [Fact]
    public void Where_tells_beam_one_point_one_from_one_point_ten() =>
        Assert.Equal([30], FromText("beam,cover\n1.1,30\n1.10,8\n", "column: cover, where: {beam: 1.1}"));

    [Fact]
    public void A_basis_that_contradicts_the_header_is_refused()
    {
        File.WriteAllText(At("t.csv"), "chloride (% of cement)\n0.9\n");
        Assert.Contains(
            "correct one of them",
            Assert.Throws<InputException>(() => Chlorides("depth: 30, basis: concrete, binder_content: 300")).Message
        );
    }

    private double[] FromText(string text, string keys = "column: cover")
    {
        File.WriteAllText(At("t.csv"), text);
        return Read("t.csv", keys);
    }

    private double[] Read(string file, string keys = "column: cover") =>
        With($"file: {file}, {keys}", entry =>
            Measurements.OfInspection(entry, false) is var survey && survey.Years.Length < 2
                ? survey.Read(Unit.Millimetre, 1000)
                : []
        );

    private static ChlorideReadings ChloridesOf(Entry entry) => new(entry, Measurements.OfInspection(entry, true));

    /// <summary>As a worker has them, which opens no file.</summary>
    private static IReadOnlyList<Inspection> Inspections(string inspection) =>
        CaseOrder
            .Read(
                Parse(
                    PlainBeam.Text,
                    "exposure={class: XD3}",
                    "beam.concrete.water_cement_ratio=0.45",
                    "time={built: 1990, assessed: 2025}",
                    "analysis.inspections=use",
                    $"inspections=[{inspection}]"
                ).Orders[0]
            )
            .Inspections;

    private ChlorideReadings Chlorides(string keys) => With($"file: t.csv, column: chloride, {keys}", ChloridesOf);

    private T With<T>(string keys, Func<Entry, T> read)
    {
        context = new() { Files = new() };
        Node map = YamlDocument.Parse($"{{{keys}}}", At("scenario.yaml"));
        T result = read(new Entry(context, "survey", map.Place, map) { Key = DecisionKeys.Inspections });
        context.ThrowIfErrors();
        return result;
    }
}
