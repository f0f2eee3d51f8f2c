using System.Text.RegularExpressions;
using ServiceLife.Cli;

namespace ServiceLife.Tests;

/// <summary>What the manual and the help tell a user to type is typed here.</summary>
public sealed class ManualTests : InFolder
{
    private const string FromSource = "dotnet run -c Release --project src/ServiceLife.Cli -- ";

    public static TheoryData<string> Pages =>
        [
            "README.md",
            "CONTRIBUTING.md",
            "CHANGELOG.md",
            .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}"),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task The_scenarios_and_links_of_a_page_work(string page)
    {
        string text = File.ReadAllText(Path.Combine(Root, page));
        foreach (Match link in Regex.Matches(text, @"\]\((?!https?:)([^)#]*)#?([^)]*)\)"))
        {
            string target =
                link.Groups[1].Length == 0
                    ? Path.Combine(Root, page)
                    : Path.Combine(Root, Path.GetDirectoryName(page), link.Groups[1].Value);
            Assert.True(File.Exists(target), link.Value);
            Assert.True(
                link.Groups[2].Length == 0
                    || Regex.IsMatch(File.ReadAllText(target), $"(?im)^#+ {link.Groups[2].Value.Replace('-', '.')}$"),
                link.Value
            );
        }

        // Output in any other kind of block would escape the check.
        Assert.DoesNotMatch(@"(?m)^    (Case|Rank) ", text);
        foreach (string example in Blocks(text, "yaml"))
        {
            Assert.Empty(
                SchemaTests.Faults(
                    example.StartsWith("format", StringComparison.Ordinal) ? example : $"format: 1\n{example}"
                )
            );
        }

        foreach (
            string whole in Blocks(text, "yaml")
                .Where(example => example.StartsWith("format", StringComparison.Ordinal))
        )
        {
            File.WriteAllText(At("example.yaml"), whole);
            Assert.Equal((0, "", ""), await Run("run", At("example.yaml"), "--quiet", "--out", At("example")));
        }
    }

    [Fact]
    public Task The_commands_of_the_readme_work() => TypeCommandsOf("README.md", checksOutput: false);

    [Theory]
    [MemberData(nameof(Pages))]
    [Long]
    public Task The_commands_of_a_page_print_what_it_quotes(string page) => TypeCommandsOf(page, checksOutput: true);

    [Fact]
    [Long]
    public async Task The_examples_in_the_help_work()
    {
        await Type(HelpWithExamples.Examples.Where(line => !Regex.IsMatch(line, "compare|--listen|--join| open ")));
        Assert.True(File.Exists(At("damp", "report.html")));
        foreach (string example in HelpWithExamples.Examples)
        {
            Assert.Contains(example, (await Run(example.Split(' ')[1], "--help")).Output);
        }
    }

    private static IEnumerable<string> Blocks(string text, string language) =>
        Regex.Matches(text, $"```{language}\n(.*?)```", RegexOptions.Singleline).Select(match => match.Groups[1].Value);

    /// <summary>A block of text quotes the commands before it: each of its lines is one of theirs, perhaps without some columns.</summary>
    private async Task TypeCommandsOf(string page, bool checksOutput)
    {
        MatchCollection blocks = Regex.Matches(
            File.ReadAllText(Path.Combine(Root, page)),
            "```(sh|text)\n(.*?)```",
            RegexOptions.Singleline
        );
        string[] printed = [];
        foreach ((int i, Match block) in blocks.Index())
        {
            string[] lines = block.Groups[2].Value.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            bool isQuoted = i + 1 < blocks.Count && blocks[i + 1].Groups[1].Value == "text";
            if (block.Groups[1].Value == "sh" && (checksOutput || !isQuoted))
            {
                IEnumerable<string> commands = lines.Select(line =>
                    line.Replace(FromSource, "servicelife ").Replace(" scenarios/", $" {Shipped("")}/")
                );
                printed = (
                    await Type(
                        commands.Where(line => line.StartsWith("servicelife ", StringComparison.Ordinal)),
                        isQuoted
                    )
                ).Split('\n');
            }
            else if (checksOutput)
            {
                Assert.All(lines, quoted =>
                    Assert.True(
                        printed.Any(line => HasInOrder(line, quoted)),
                        $"'{quoted}' is not in:\n{string.Join('\n', printed)}"
                    )
                );
            }
        }
    }

    private static bool HasInOrder(string line, string quoted) =>
        Regex.IsMatch(
            line,
            $@"(^|\s){string.Join(@"\s(.*\s)?", Regex.Split(quoted.Trim(), " {2,}").Select(Regex.Escape))}(\s|$)"
        );

    private async Task<string> Type(IEnumerable<string> lines, bool isQuoted = false)
    {
        string printed = "";
        foreach (string line in lines)
        {
            string[] words =
            [
                .. Regex
                    .Matches(line.Split(" > ")[0], "\"([^\"]*)\"|(\\S+)")
                    .Skip(1)
                    .Select(word => word.Groups[1].Value + word.Groups[2].Value),
            ];
            // Where no output is quoted, it is enough that an example works.
            words = words[0] == "run" && !isQuoted ? [.. words, "--set", "analysis.max_samples=500"] : words;
            (int code, string output, string error) = await Start(words).EndAsync();
            Assert.True(code == 0, $"{line}: {error}");
            Assert.DoesNotContain('\e', output + error);
            printed += output + error;
        }

        return printed;
    }
}
