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
        Directory.CreateDirectory(At("c"));
        Array.ForEach(["a", "b"], name => File.WriteAllText(At(name), "old"));
        Array.ForEach(["a", "c"], name => File.WriteAllText(At("new", name), "new"));
        var scanner = new FileStream(At("a"), FileMode.Open, FileAccess.Read, FileShare.None);
        var swap = new FileSwap(At(), At("new")) { Wait = scanner.Dispose };
        swap.RequireFree(["a", "b"]);
        swap.Begin(["a", "c"]);
        Assert.Throws<OutputException>(() => swap.Finish(["a", "b"], ["a", "c"]));
        Assert.Equal(("old", "old", false), (File.ReadAllText(At("a")), File.ReadAllText(At("b")), swap.IsPending));
    }

    [Fact]
    public async Task A_swap_that_was_killed_after_any_move_is_finished_by_the_next_start()
    {
        string scenario = Write(Margin);
        Assert.Equal(
            0,
            (await Run("run", scenario, "--out", At("old"), "--seed", "2", "--method", "monte-carlo")).Code
        );
        Assert.Equal(0, (await Run("run", scenario, "--out", At("new"))).Code);
        (string[] old, string[] fresh) = (
            File.ReadAllLines(At("old", FileSwap.ListName)),
            File.ReadAllLines(At("new", FileSwap.ListName))
        );
        for (int moves = 0; moves <= old.Length + fresh.Length; moves++)
        {
            (string folder, string staging) = (At($"{moves}"), At($"{moves}", ".servicelife-new"));
            void Put(string from, string name, string to)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(to, name)));
                File.Copy(At(from, name), Path.Combine(to, name));
            }

            Put("old", FileSwap.ListName, folder);
            Put("new", FileSwap.ListName, staging);
            Assert.All(old.Index(), file =>
                Put("old", file.Item, file.Index < moves ? Path.Combine(staging, "old") : folder)
            );
            Assert.All(fresh.Index(), file =>
                Put("new", file.Item, file.Index + old.Length < moves ? folder : staging)
            );
            new ResultFolder(folder, Scenario.Load(scenario, [], new())).Dispose();
            Assert.All(fresh.Append(FileSwap.ListName), name =>
                Assert.Equal(File.ReadAllBytes(At("new", name)), File.ReadAllBytes(Path.Combine(folder, name)))
            );
            Assert.False(Directory.Exists(staging));
        }
    }

    [Fact]
    public async Task A_replaced_file_keeps_its_permissions_and_its_group()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has neither.");
        string scenario = Write(Margin);
        Assert.Equal(0, (await Run("run", scenario, "--out", At("out"))).Code);
        long group = Environment.IsPrivilegedProcess
            ? 1234
            : Mono.Unix.UnixGroupInfo.GetLocalGroups()
                .LastOrDefault(each => each.GetMemberNames().Contains(Environment.UserName))
                ?.GroupId
                ?? Mono.Unix.UnixEnvironment.RealGroupId;
        string[] files = [At("out", "reliability.csv"), scenario];
        const Mono.Unix.FileAccessPermissions Shared =
            Mono.Unix.FileAccessPermissions.UserReadWriteExecute | Mono.Unix.FileAccessPermissions.GroupWrite;
        Array.ForEach(files, file =>
            new Mono.Unix.UnixFileInfo(file) { FileAccessPermissions = Shared }.SetOwner(-1, group)
        );
        Assert.Equal(0, (await Run("run", scenario, "--out", At("out"))).Code);
        FileReplacement.Write(scenario, [1], At("aside"), isPrecious: true);
        Assert.All(files.Select(file => new Mono.Unix.UnixFileInfo(file)), file =>
            Assert.Equal((group, Shared), (file.OwnerGroupId, file.FileAccessPermissions))
        );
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

        Assert.Equal(
            names.Select(name => (name, "1.5E-07")),
            Table
                .Open(new(At("r.xlsx")))
                .FirstRows.Select(row => (System.Xml.XmlConvert.DecodeName(row[0].Text), row[1].Text))
        );
    }

    [Fact]
    public void Text_with_a_semicolon_is_quoted()
    {
        using var stream = new MemoryStream();
        TableFormats.WriteCsv(ResultTable.Of<string>("t", ["a;=1", "b"], ("id", name => name)), stream);
        Assert.Equal("id\n\"a;=1\"\nb\n", Encoding.UTF8.GetString(stream.ToArray()));
    }
}
