using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsCheck;

namespace ServiceLife.Tests;

public class ScenarioReaderTests
{
    private static readonly string GirderText = File.ReadAllText(Shipped("girder-4000-sound.yaml"))
        .ReplaceLineEndings("\n");

    public static TheoryData<string> ShippedFiles =>
        [
            .. Directory
                .GetFiles(Shipped(""), "*.yaml", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(Shipped(""), file)),
        ];

    [Theory]
    [MemberData(nameof(ShippedFiles))]
    public void Shipped_scenarios_are_valid_and_every_default_has_a_source(string file)
    {
        Scenario scenario = Scenario.Load(Shipped(file), [], new AnalysisOptions());
        Assert.All(scenario.Inputs[0], input => Assert.NotEqual("", input.Source));
    }

    [Theory]
    [InlineData("web_width: 120 mm", "web_widht: 120 mm", "beam.section.web_widht", "did you mean 'web_width'")]
    [InlineData("web_width: 120 mm", "web_width: 120 MPa", "beam.section.web_width", "not a length")]
    [InlineData("web_width: 120 mm", "web_width: 1,250", "beam.section.web_width", "could be 1250 or 1.250")]
    [InlineData("web_width: 120 mm", "web_width: 0.12", "beam.section.web_width", "check the unit")]
    [InlineData(
        "web_width: 120 mm",
        "web_width: 120 mm\n    web_width: 130 mm",
        "beam.section.web_width",
        "also on line 14"
    )]
    [InlineData("web_width: 120 mm", "web_width: 120 mm\n    Web_Width: 130 mm", "beam.section.Web_Width", "twice")]
    [InlineData("mean: 27.691 m", "mean: 27691", "beam.span", "check the unit")]
    [InlineData("cov: 10%", "cov: 10", "beam.concrete.strength.cov", "write '10%'")]
    [InlineData("from_bottom: 95 mm", "from_bottom: 1500 mm", "beam.tendons.lower.from_bottom", "inside the concrete")]
    [InlineData("from_bottom: 43 mm", "from_bottom: 25 mm", "beam.bars.bottom.from_bottom", "less than beam.cover")]
    [InlineData(
        "95 mm, initial_stress: 1250 MPa",
        "95 mm, initial_stress: 1800 MPa",
        "beam.tendons.lower.initial_stress",
        "proof stress"
    )]
    [InlineData("C40/50", "C40/55", "beam.concrete.class", "not a strength class")]
    [InlineData("class: XC3", "class: XF2", "exposure.class", "frost damage is not modelled")]
    [InlineData("  flexure:", "  fire:", "limit_states.fire", "not modelled")]
    [InlineData("  flexure:", "  flexur:", "limit_states.flexur", "did you mean 'flexure'")]
    [InlineData("loads.imposed.mean:", "loads.imposed.maen:", "loads.imposed.maen", "did you mean 'mean'")]
    [InlineData(
        "loads.imposed.mean:",
        "beam.tendons.lowest.count:",
        "beam.tendons.lowest.count",
        "has no item 'lowest'"
    )]
    [InlineData("[16, 18, 20, 22, 24]", "[16,5, 18,5]", "sweep.loads.imposed.mean", "decimal commas")]
    [InlineData("[16, 18, 20, 22, 24]", "[16,5 kN/m]", "sweep.loads.imposed.mean", "decimal commas")]
    [InlineData("mean: -0.05%/yr", "mean: -0.05", "beam.concrete.strength", "below zero")]
    [InlineData(
        "water_cement_ratio: 0.45",
        "water_cement_ratio: 0.7",
        "beam.concrete.water_cement_ratio",
        "ends at 0.6"
    )]
    [InlineData("horizon: 100 yr", "horizon: 1e6", "time.horizon", "to 1000 yr")]
    [InlineData("mean: 27.691 m", "mean: 90 ft 14 in", "beam.span.mean", "is not a length")]
    [InlineData(
        "name: Hall girder 4000",
        "cost: {construction: '2,000,000', damage: 500.000}",
        "cost.damage",
        "could be 500000 or 500;"
    )]
    [InlineData("format: 1", "format: 2", "format", "newer version")]
    public void A_fault_names_the_file_the_line_the_key_and_the_cause(
        string sound,
        string faulty,
        string path,
        string cause
    )
    {
        string text = GirderText.Replace(sound, faulty);
        InputError error = Assert.Throws<InputException>(() => Parse(text)).Errors.First(remark => remark.Path == path);
        int changed =
            text[..(GirderText.IndexOf(sound, StringComparison.Ordinal) + faulty.Length)].Count(c => c == '\n') + 1;
        Assert.Equal("test.yaml", error.Place.Source);
        Assert.Equal(path == "beam.concrete.strength" ? changed - 5 : changed, error.Place.Line);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("loads.permanent={dist: normal, mean: 0.7 kip/ft, sd: 0.2}", "loads.permanent.sd in kN/m")]
    [InlineData("beam.section={shape: rectangle, width: 0.3 m, height: 500}", "beam.section.height in mm")]
    [InlineData("exposure.temperature={mean: 50 degF, trend: {values: {0: 10, 50: 15}}}", "values.50 in degC")]
    [InlineData(
        "exposure.temperature={mean: 10, trend: {values: {0: 15, 50: 20}}}",
        "takes the place of the mean of 10"
    )]
    [InlineData("loads.permanent={dist: normal, mean: 10 kN/m, sd: 0.2}", null)]
    [InlineData("loads.permanent={dist: normal, mean: 0.7 kip/ft, cov: 0.2}", null)]
    public void A_bare_number_beside_another_unit_warns(string setting, string warning)
    {
        string[] added =
        [
            .. Parse(PlainBeam.Text, setting)
                .Remarks.Select(remark => remark.Message)
                .Where(text => text.Contains("without a unit") || text.Contains("table")),
        ];
        Assert.Equal(warning is null ? 0 : 1, added.Length);
        Assert.All(added, text => Assert.Contains(warning, text));
    }

    [Fact]
    public void The_values_of_a_trend_have_the_range_of_their_quantity() =>
        Assert.Contains(
            "outside the plausible range",
            Assert
                .Throws<InputException>(() =>
                    Parse(PlainBeam.Text, "exposure.temperature={mean: 10, trend: {values: {0: 10, 50: 59}}}")
                )
                .Errors.Single()
                .Message
        );

    [Fact]
    public void A_block_that_is_set_replaces_a_sweep_of_the_file_but_not_one_that_is_set_too()
    {
        const string Block = "loads.imposed={dist: gumbel, mean: 10, sd: 2, renews: 1}";
        Assert.Equal(
            (3, 2),
            (
                Parse(GirderText, Block).Cases.Count,
                Parse(GirderText, Block, "sweep={loads.imposed.sd: [1, 2]}").Cases.Count
            )
        );
    }

    [Fact]
    public void All_errors_come_at_once()
    {
        string text = GirderText
            .Replace("120 mm", "120 kN")
            .Replace("gumbel", "gumble")
            .Replace("target_beta: 1.3", "target: 1.3");
        Assert.Equal(
            ["beam.section.web_width", "loads.imposed.dist", "limit_states.depassivation.target"],
            Assert.Throws<InputException>(() => Parse(text)).Errors.Select(error => error.Path)
        );
    }

    [Fact]
    public void No_kind_of_error_hides_another()
    {
        (string Sound, string Faulty, string Path)[] faults =
        [
            ("name: Hall girder 4000", "name: a\nname: b", "name"),
            ("mean: 27.691 m", "mean: 27691", "beam.span"),
            ("cov: 10%", "cov: 10", "beam.concrete.strength.cov"),
            ("from_bottom: 43 mm", "from_bottom: 25 mm", "beam.bars.bottom.from_bottom"),
            ("from_bottom: 95 mm", "from_bottom: 1500 mm", "beam.tendons.lower.from_bottom"),
            ("140 mm, initial_stress: 1250", "140 mm, initial_stress: 1800", "beam.tendons.middle.initial_stress"),
            (
                "185 mm, initial_stress: 1250 MPa",
                "185 mm, initial_stress: 1250 MPa, tensoning: pre",
                "beam.tendons.upper.tensoning"
            ),
            ("spacing: 150 mm, grade: B500B", "spacing: 150 mm, grade: B500X", "beam.stirrups.grade"),
            ("spacing: 150 mm", "spacing: 150 kN", "beam.stirrups.spacing"),
            ("  report:", "  reprot:", "time.reprot"),
            ("limit_states:", "correlations: [[beam.span, beam.hight, 0.5]]\nlimit_states:", "correlations.1"),
            ("loads.imposed.mean:", "beam.bars.side.count:", "beam.bars.side.count"),
        ];
        string[] Paths(int count) =>
            [
                .. Assert
                    .Throws<InputException>(() =>
                        Parse(
                            faults
                                .Take(count)
                                .Aggregate(GirderText, (text, fault) => text.Replace(fault.Sound, fault.Faulty))
                        )
                    )
                    .Errors.Select(error => error.Path),
            ];
        Assert.All(Enumerable.Range(1, faults.Length), count =>
            Assert.Equal(faults.Take(count).Select(fault => fault.Path), Paths(count))
        );

        string crossed = Assert
            .Throws<InputException>(() =>
                Girder(
                    "beam.section={shape: polygon, outline: [[0, 0], [300, 500], [300, 0], [0, 500]]}",
                    "beam.span=27691",
                    "loads.imposd=3"
                )
            )
            .Message;
        Assert.All(["crosses", "beam.span: 27691 m", "did you mean 'imposed'"], cause =>
            Assert.Contains(cause, crossed)
        );
    }

    [Theory]
    [InlineData("[[0, 0], [300, 500], [300, 0], [0, 500]]", "[]", "crosses")]
    [InlineData(
        "[[0, 0], [300, 0], [300, 1500], [0, 1500]]",
        "[[[400, 100], [500, 100], [500, 200]]]",
        "void 1 does not lie inside"
    )]
    public void An_unsound_outline_is_refused(string outline, string voids, string cause) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<InputException>(() =>
                    Girder($"beam.section={{shape: polygon, outline: {outline}, voids: {voids}}}")
                )
                .Message
        );

    [Fact]
    public void A_polygon_gives_the_same_beam_as_the_named_shape()
    {
        const string Outline =
            "[[-160, 0], [-160, 250], [-60, 250], [-60, 1282], [-302, 1282], [-302, 1442], [302, 1442], [302, "
            + "1282], [60, 1282], [60, 250], [160, 250], [160, 0]]";
        double Collapse(params string[] settings)
        {
            BeamLife life = Girder(settings).MeanLife();
            int node = life.Grid.Count - 1;
            return new BeamCollapse(life).Load(node).One;
        }

        Near(Collapse(), Collapse($"beam.section={{shape: polygon, outline: {Outline}}}"), 1e-9);
    }

    [Theory]
    [InlineData("beam.span", "90 ft", 27.432)]
    [InlineData("beam.span", "27,7 m", 27.7)]
    [InlineData("beam.span", "90'-6\"", 27.5844)]
    [InlineData("beam.span", "90 ft 6 in", 27.5844)]
    [InlineData("beam.span", "27.691,0 mm", 27.691)]
    [InlineData("beam.span", "27'691 mm", 27.691)]
    [InlineData("beam.concrete.modulus", "4,500,000 psi", 31026.41)]
    [InlineData("beam.section.web_width", "4 3/4 in", 120.65)]
    [InlineData("beam.stirrups.diameter", "5/16\"", 7.9375)]
    [InlineData("exposure.corrosion.rate", "2 mpy", 50.8)]
    [InlineData("beam.section.web_width", "5 in", 127)]
    [InlineData("beam.concrete.strength", "6 ksi", 41.36854)]
    [InlineData("beam.concrete.strength", "45 N/mm²", 45)]
    [InlineData("beam.tendons.lower.area", "0.153 in2", 98.70948)]
    [InlineData("loads.permanent", "400 lb/ft", 5.837561)]
    [InlineData("beam.concrete.unit_weight", "150 pcf", 23.56312)]
    [InlineData("exposure.temperature", "50 °F", 10)]
    [InlineData("beam.concrete.transfer_age", "18 h", 0.75)]
    public void Quantities_reach_the_documented_unit(string path, string text, double expected) =>
        Near(
            expected,
            Girder($"{path}={text}").Problem.Variables.Single(variable => variable.Name == path).Distribution.Mean,
            1e-6
        );

    [Fact]
    public void A_plain_number_stays_exact_and_a_part_of_a_default_can_be_changed()
    {
        Distribution Of(string setting, string name) =>
            Girder(setting).Problem.Variables.Single(variable => variable.Name == name).Distribution;
        Assert.Equal(0, Of("beam.concrete.creep_factor=1.2", "beam.concrete.creep_factor").StandardDeviation);
        Near(0.24, Of("beam.concrete.creep_factor.mean=1.2", "beam.concrete.creep_factor").StandardDeviation, 1e-12);
        Near(560, Of("beam.steels.B500B.yield_strength.sd=20", "beam.steels.B500B.yield_strength").Mean, 1e-12);
        Near(2.5, Of("beam.cover.cov=10%", "beam.cover").StandardDeviation, 1e-12);
        Assert.Equal(0, Of("beam.section.web_width.mean=130", "beam.section.web_width").StandardDeviation);
    }

    [Fact]
    public void A_sweep_gives_all_combinations_and_setting_a_swept_path_pins_it()
    {
        Assert.Equal(
            [(50, 16), (50, 18)],
            Parse(GirderText).Cases.Take(2).Select(item => (item.Swept[0].Number, item.Swept[1].Number))
        );
        Assert.Equal(15, Parse(GirderText).Cases.Count);
        Assert.Equal(
            [(50, 21), (65, 21), (80, 21)],
            Parse(GirderText, "loads.imposed.mean=21000 N/m")
                .Cases.Select(item => (item.Swept[0].Number, item.Swept[1].Number))
        );
        Assert.Equal(["exposure.relative_humidity"], Parse(GirderText, "loads.imposed=21").SweptPaths);
        Assert.Equal(
            8,
            Girder("beam.tendons.lower.count=8").Beam.Beam.Layers.Single(layer => layer.Name == "lower").Count
        );
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("latin1", false, "\r")]
    public void Encodings_line_endings_letter_case_decimal_commas_and_the_locale_change_nothing(
        string encoding,
        bool marked,
        string newLine
    )
    {
        string clean = GirderText.Replace("Hall girder", "Träger");
        string typed = clean
            .Replace("span:", "SPAN:")
            .Replace("B500B", "b500b")
            .Replace("cov: 0.028%", "cov: 0,028%")
            .Replace("0.45", "0,45")
            .Replace("mm2", "mm²")
            .Replace("\n", newLine);
        string file = Path.GetTempFileName();
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            File.WriteAllBytes(
                file,
                [
                    .. marked ? Encoding.GetEncoding(encoding).GetPreamble() : [],
                    .. Encoding.GetEncoding(encoding).GetBytes(typed),
                ]
            );
            Scenario expected = Parse(clean);
            var german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
            (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
            CultureInfo.CurrentCulture = german;
            Scenario actual = Scenario.Load(file, [], new AnalysisOptions());
            Assert.Equal("Träger 4000", actual.Name);
            Assert.Equal(expected.Inputs[0], actual.Inputs[0]);
            Assert.Equal(encoding == "latin1", actual.Remarks.Any(warning => warning.Message.Contains("Windows-1252")));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
            File.Delete(file);
        }
    }

    [Fact]
    public void Oversized_scenarios_are_refused()
    {
        string Refusal(string text, params string[] settings) =>
            Assert.Throws<InputException>(() => Parse(text, settings)).Message;
        string laughs =
            "a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]\n"
            + string.Concat(
                Enumerable
                    .Range(1, 30)
                    .Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 10))}]\n")
            );
        Assert.Contains("aliases expanded", Refusal(laughs));
        Assert.Contains("nested deeper", Refusal($"a: {new string('[', 100)}{new string(']', 100)}"));
        Assert.Contains(
            "limit is 10000",
            Refusal(GirderText, $"sweep.beam.span=[{string.Join(", ", Enumerable.Range(0, 700))}]")
        );
        Assert.Contains("to 400", Refusal(GirderText, "analysis.elements=100000"));
    }

    [Theory]
    [InlineData("girder-optimum.yaml")]
    [InlineData("formulas/two-loads.yaml")]
    [InlineData("continuous-box.yaml")]
    [InlineData("car-park-chlorides.yaml")]
    [InlineData("decisions/inspection.yaml")]
    [InlineData("decisions/allowable-load.yaml")]
    [InlineData("decisions/repair-strategies.yaml")]
    [InlineData("decisions/portfolio.yaml")]
    [Long]
    public void A_damaged_scenario_is_read_or_refused_but_never_crashes(string file)
    {
        string[] tokens = Regex.Split(
            Regex.Replace(File.ReadAllText(Shipped(file)), "#.*", ""),
            @"(?<=[\s,:{}\[\]])|(?=[,:{}\[\]\n])"
        );
        string[] junk =
        [
            "",
            "0",
            "-1",
            "1e400",
            "1e-300",
            "NaN",
            "[]",
            "{}",
            "[1]",
            "{a: 1}",
            "*x",
            "&x ",
            "'",
            "\t",
            "~",
            "t",
            "99999",
            "0.5",
            "%",
            "\n",
            "mean",
            "renews",
            "name",
            "a.b",
        ];
        var random = new PCG(2, 2);
        int read = 0;
        for (int i = 0; i < 700; i++)
        {
            string[] damaged = [.. tokens];
            foreach (
                (int at, string piece) in Gen.Select(
                        Gen.Int[0, tokens.Length - 1],
                        Gen.Int[0, junk.Length - 1].Select(pick => junk[pick])
                    )
                    .Array[1, 2]
                    .Generate(random, null, out _)
            )
            {
                damaged[at] = piece + (char.IsWhiteSpace(tokens[at].LastOrDefault()) ? tokens[at][^1] : "");
            }

            try
            {
                read += Math.Sign(
                    Scenario.Parse(string.Concat(damaged), Shipped(file), [], new AnalysisOptions()).Cases.Count
                );
            }
            catch (InputException error)
            {
                Assert.All(error.Errors, remark => Assert.True(File.Exists(remark.Place.Source), $"{remark}"));
            }
        }

        Assert.InRange(read, 10, 650);
    }
}
