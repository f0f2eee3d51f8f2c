using System.Text;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using ServiceLife.Reporting;

namespace ServiceLife.Tests;

public sealed class ResultFileTests : InFolder
{
    private const string Margin =
        "variables: {R: {dist: normal, fit: {values: [3, 4, 5, 4, 3.5, 4.5]}}}\nlimit_states: {g: {formula: R - 2}}";

    [Fact]
    public async Task A_locked_result_stops_the_run_before_it_computes_and_all_is_kept()
    {
        string scenario = Write(Margin);
        Assert.Equal(0, (await Run("run", scenario, "--out", At("first"))).Code);
        Assert.Equal(0, (await Run("run", scenario, "--out", At("out"))).Code);
        using (new FileStream(At("out", "reliability.csv"), FileMode.Open, FileAccess.Read, FileShare.Read))
        {
            (int code, _, string error) = await Run("run", scenario, "--out", At("out"), "--seed", "2");
            Assert.Equal((2, true), (code, error.Contains("reliability.csv cannot be replaced")));
        }

        AssertSameResults("first", "out");
        Assert.True(File.Exists(At("out", "charts", "fit-variables-r.png")));
    }

    [Fact]
    public void A_brief_lock_is_waited_for_and_a_failed_swap_is_undone()
    {
        Directory.CreateDirectory(At("new"));
        Array.ForEach(["a", "b"], name => File.WriteAllText(At(name), "old"));
        File.WriteAllText(At("new", "a"), "new");
        var scanner = new FileStream(At("a"), FileMode.Open, FileAccess.Read, FileShare.None);
        var swap = new FileSwap(At()) { Wait = scanner.Dispose };
        swap.RequireFree(["a", "b"]);
        Assert.Throws<OutputException>(() => swap.Swap(["a", "b"], ["a", "b"], At("new")));
        Assert.Equal(("old", "old"), (File.ReadAllText(At("a")), File.ReadAllText(At("b"))));
    }

    [Fact]
    public async Task Someone_else_s_workbook_is_left_alone()
    {
        Directory.CreateDirectory(At("out"));
        File.WriteAllText(At("out", "results.xlsx"), "mine");
        (int code, _, string error) = await Run("run", Write(Margin), "--out", At("out"));
        Assert.Equal(
            (0, "mine", true),
            (code, File.ReadAllText(At("out", "results.xlsx")), error.Contains("left as it is"))
        );
    }

    [Fact]
    public void The_workbook_is_valid_and_keeps_text_as_text()
    {
        string[] names = ["=1+1", "007", "1-2", "Łódź <&> \u0001 _x0041_ 🌉"];
        using (FileStream file = File.Create(At("r.xlsx")))
        {
            ResultWorkbook.Write(
                [ResultTable.Of("ranks", names, ("id", name => name), ("pf", _ => 1.5e-7), ("ok", _ => true))],
                file
            );
        }

        using (var document = SpreadsheetDocument.Open(At("r.xlsx"), isEditable: false))
        {
            Assert.Empty(new OpenXmlValidator().Validate(document, TestContext.Current.CancellationToken));
        }

        IReadOnlyList<TableRow> rows = new DataTable(At("r.xlsx"), "ranks").Read(["id", "pf"]).Rows;
        Assert.Equal(names.Select(name => (name, "1.5E-07")), rows.Select(row => (row.Cells[0], row.Cells[1])));
    }

    [Fact]
    public void Text_with_a_semicolon_is_quoted()
    {
        using var stream = new MemoryStream();
        TableFormats.WriteCsv(ResultTable.Of<string>("t", ["a;=1", "b"], ("id", name => name)), stream);
        Assert.Equal("id\n\"a;=1\"\nb\n", Encoding.UTF8.GetString(stream.ToArray()));
    }
}
