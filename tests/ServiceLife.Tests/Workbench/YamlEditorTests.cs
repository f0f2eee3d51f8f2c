using System.Text.RegularExpressions;
using ServiceLife.Workbench;

namespace ServiceLife.Tests;

public class YamlEditorTests
{
    [Theory]
    [InlineData("a: 1   # why\nb: 2\n", "a", "3 m", "a: 3 m   # why\nb: 2\n")]
    [InlineData("a: {b: 1}  # why\n", "a/c", "1,5", "a: {b: 1, c: \"1,5\"}  # why\n")]
    [InlineData(
        "a:  # why\n  b: 1  # so\n\n# next\nz: 0",
        "a/c/d",
        "2",
        "a:  # why\n  b: 1  # so\n  c: {d: 2}\n\n# next\nz: 0"
    )]
    [InlineData("a:   # why\nz: 0", "a/b", "1", "a: {b: 1}   # why\nz: 0")]
    [InlineData("a:\n  - x: 1\n    y: 2\nz: 0", "a/1", "{x: 3}", "a:\n  - x: 1\n    y: 2\n  - {x: 3}\nz: 0")]
    [InlineData("a:\n- x: 1\n  y: 2\nz: 0", "a/0/x", "", "a:\n- y: 2\nz: 0")]
    [InlineData("a:\n- 1\n- 2\nz: 0", "a", "[3]", "a:\n  [3]\nz: 0")]
    [InlineData("z: 0\n", "a/0/b", "#8", "z: 0\na: [{b: \"#8\"}]\n")]
    [InlineData("a: &one 1\nb: *one\n", "a", "2", "a: &one 2\nb: *one\n")]
    [InlineData("n: \"🌉\"\na: {b: 1, c: 2}\n", "a/b", "", "n: \"🌉\"\na: {c: 2}\n")]
    [InlineData("a: {b: 1,\n  # of c\n  c: 2}\n", "a/b", "", "a: {\n  # of c\n  c: 2}\n")]
    [InlineData("a: x\n", "a", "y: z # w", "a: \"y: z # w\"\n")]
    public void An_edit_touches_nothing_else(string before, string at, string value, string after) =>
        Assert.Equal(after, YamlEditor.Apply(before, new(at.Split('/'), value)));

    [Fact]
    public void A_value_behind_an_alias_is_refused() =>
        Assert.Throws<Refusal>(() => YamlEditor.Apply("a: &one {b: 1}\nc: *one\n", new(["c", "b"], "2")));

    /// <summary>The tree of --set is made without any text.</summary>
    [Theory]
    [MemberData(nameof(ScenarioReaderTests.ShippedFiles), MemberType = typeof(ScenarioReaderTests))]
    [Long]
    public void Each_field_of_a_shipped_scenario_is_set_as_by_the_command_line(string file)
    {
        string text = File.ReadAllText(Shipped(file)).ReplaceLineEndings("\n");
        var tree = (MapNode)YamlDocument.Parse(text, file);
        FormPart[] fields =
        [
            .. Fields(new Form([], [], UnitSystem.Si).Of(tree))
                .Where(field =>
                    !field.At.Any(step => step.Contains('.'))
                    && !(field.At is ["sweep", _, _, ..] && text.Contains('&'))
                    && field.At[^1] is not ("sd" or "cov" or "name")
                ),
        ];
        Assert.NotEmpty(fields);
        foreach (FormPart field in fields.Where((field, i) => field.IsGiven || i % 7 == 0))
        {
            string changed = YamlEditor.Apply(text, new(field.At, "7 m"));
            Node value = new ScalarNode(default, "7 m");

            // A path ends at a swept list, so a field within one takes two steps.
            Node expected = field.Path.Split('.', 3) is ["sweep", var swept, var within]
                ? new Override(
                    $"sweep.{swept}",
                    new Override(within, value, default).ApplyTo(((MapNode)tree.Find("sweep").Value).Find(swept).Value),
                    default
                ).ApplyTo(tree)
                : new Override(field.Path, value, default).ApplyTo(tree);
            Assert.Equal($"{expected}", $"{YamlDocument.Parse(changed, file)}");
            Assert.Equal(Comments(text), Comments(changed));
            string removed = YamlEditor.Apply(changed, new(field.At, ""));
            Assert.Equal(Regex.Count(changed, @"\b7 m\b") - 1, Regex.Count(removed, @"\b7 m\b"));
        }
    }

    private static IEnumerable<FormPart> Fields(FormPart[] parts) =>
        parts.SelectMany(part => part.Parts is null ? [part] : Fields(part.Parts));

    private static string[] Comments(string text) => [.. Regex.Matches(text, "# .*").Select(match => match.Value)];
}
