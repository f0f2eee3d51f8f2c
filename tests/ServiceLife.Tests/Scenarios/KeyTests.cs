namespace ServiceLife.Tests;

public class KeyTests
{
    private const string Beam = """
        format: 1
        beam:
          span: 6 m
          section: {shape: rectangle, width: 300, height: 550}
          cover: 30
          concrete: {class: C30/37}
          bars:
            - count: 3
              diameter: SIZE
              grade: Grade 60
              from_bottom: 70
          stirrups: {diameter: 8, spacing: 200, grade: B500B}
        exposure: {class: XC3}
        loads: {imposed: 10}
        """;

    [Fact]
    public void The_shipped_schema_is_that_of_the_declared_keys() =>
        RequireCurrent(Shipped("scenario.schema.json"), _ => ScenarioSchema.Text());

    [Fact]
    public void The_tables_of_the_manual_are_those_of_the_declared_keys() =>
        RequireCurrent(Shipped("../docs/keys.md"), KeyTables.Filled);

    [Fact]
    public void The_manual_has_the_help_of_every_key()
    {
        static IEnumerable<Key> All(Key key) =>
            key.Keys.Concat(key.Each is null ? [] : key.Each.Keys).SelectMany(All).Prepend(key);
        string page = File.ReadAllText(Shipped("../docs/keys.md"));
        Assert.All(All(ScenarioKeys.Root).Skip(1).Concat(ValueKeys.OfDistribution.SelectMany(All)), key =>
            Assert.Contains(key.Help, page)
        );
    }

    [Theory]
    [InlineData("beam.steels.Y1770S7.tensile_strength", "tensile strength of Y1770S7")]
    [InlineData("beam.tendons.lower.count", "number of lower tendons")]
    [InlineData("beam.bars.2.diameter", "diameter of bars in layer 2")]
    [InlineData("loads.imposed.mean", "mean imposed load")]
    [InlineData("loads.others.snow", "snow load")]
    [InlineData("limit_states.flexure.model_uncertainty", "error of the flexure model")]
    [InlineData("variables.R.sd", "standard deviation of R")]
    [InlineData("f_c", "f_c")]
    public void A_path_is_put_in_words(string path, string label) => Assert.Equal(label, KeyLabels.Of(path));

    // Nominal sizes of ASTM A615 and CSA G30.18.
    [Theory]
    [InlineData("#8", 25.4)]
    [InlineData("#8  # as drawn", 25.4)]
    [InlineData("'#9'", 28.6512)]
    [InlineData("No. 6", 19.05)]
    [InlineData("#10", 32.258)]
    [InlineData("#25", 25.4)]
    [InlineData("25M", 25.2)]
    [InlineData("Ø20", 20)]
    [InlineData("H25", 25)]
    [InlineData("20 mm dia.", 20)]
    [InlineData("#8\n        mean: 16", 16)]
    public void A_bar_may_be_named_as_on_a_drawing(string size, double millimetres) =>
        Assert.Equal(Unit.Millimetre.Show(millimetres), Understood(Beam.Replace("SIZE", size), "beam.bars.1.diameter"));

    [Fact]
    public void Drawn_spellings_work_in_a_line_a_sweep_and_a_setting()
    {
        string yaml = Beam.Replace("SIZE", "20")
            .Replace(
                "diameter: 8, spacing: 200, grade: B500B",
                "diameter: #3, spacing: 12 in o.c., grade: A615 Gr. 60"
            );
        Assert.Equal("9.525 mm", Understood(yaml, "beam.stirrups.diameter"));
        Assert.Equal("304.8 mm", Understood(yaml, "beam.stirrups.spacing"));
        Assert.Equal("Grade60", Understood(yaml, "beam.stirrups.grade"));
        Assert.Equal("22.225 mm", Understood(yaml, "beam.bars.1.diameter", "beam.bars.1.diameter=#7"));
        Scenario swept = Parse($"{yaml}\nsweep:\n  beam.bars.1.diameter: [#6, #8]");
        Assert.Equal([19.05, 25.4], swept.Cases.Select(item => item.Swept[0].Number));
    }

    [Theory]
    [InlineData("'#10'", "B500B", "9.5 mm on a metric one")]
    [InlineData("'#12'", "Grade 60", "bar size such as")]
    [InlineData("D19", "Grade 60", "bar size such as")]
    [InlineData("3H20", "B500B", "bar size such as")]
    public void A_size_that_could_mean_two_things_or_none_is_refused(string size, string grade, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Parse(Beam.Replace("SIZE", size).Replace("Grade 60", grade))).Message
        );

    private static string Understood(string yaml, string path, params string[] settings) =>
        Parse(yaml, settings).Inputs[0].Single(input => input.Path == path).Value;

    private static void RequireCurrent(string file, Func<string, string> generate)
    {
        string text = File.ReadAllText(file).ReplaceLineEndings("\n");
        if (Environment.GetEnvironmentVariable("SERVICELIFE_REWRITE") is not null)
        {
            File.WriteAllText(file, generate(text));
        }

        Assert.True(text == generate(text), $"{file} is out of date; run this test once with SERVICELIFE_REWRITE=1");
    }
}
