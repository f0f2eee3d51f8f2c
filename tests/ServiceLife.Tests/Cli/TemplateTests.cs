using ServiceLife.Cli;

namespace ServiceLife.Tests;

public sealed class TemplateTests : InFolder
{
    public static TheoryData<string> Names => [.. NewCommand.Templates.Select(template => template.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_template_is_listed_is_valid_without_a_warning_and_runs(string name)
    {
        string file = At("job", "mine.yaml");
        Assert.Contains($"\n{name} ", (await Run("new")).Output);
        Assert.Equal(0, (await Run("new", name, "--out", file)).Code);
        Assert.Empty(SchemaTests.Faults(File.ReadAllText(file)));
        Assert.Equal(
            File.ReadAllText(Shipped(NewCommand.SchemaFile)),
            File.ReadAllText(At("job", NewCommand.SchemaFile))
        );
        Assert.Equal("", (await Run("check", file)).Error);
        Assert.Equal(
            0,
            (
                await Run(
                    "run",
                    file,
                    "--out",
                    At("out"),
                    "--method",
                    "monte-carlo",
                    "--set",
                    "analysis.max_samples=200"
                )
            ).Code
        );
        Assert.Contains("How long", File.ReadAllText(At("out", "report.html")));
    }

    [Fact]
    public async Task The_smallest_beam_takes_fifteen_lines_and_no_file_is_overwritten()
    {
        Assert.Equal(0, (await Run("new", "BEAM", "--out", At("a.yaml"))).Code);
        Assert.InRange(File.ReadAllLines(At("a.yaml")).Length, 10, 15);
        Assert.Equal(2, (await Run("new", "formula", "--out", At("a.yaml"))).Code);
        Assert.EndsWith((await Run("new", "beam", "--out", "-")).Output, File.ReadAllText(At("a.yaml")));
        Assert.Contains("did you mean 'portfolio'", (await Run("new", "portfolo")).Error);
    }
}
