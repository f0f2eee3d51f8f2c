using MathNet.Numerics.Distributions;

namespace ServiceLife.Tests;

/// <summary>Surveys of delamination, of potentials and of the corrosion rate.</summary>
public class SurveyOfSurfaceTests(ITestOutputHelper output) : InFolder
{
    private const int Age = 30;
    private const int Horizon = 60;

    private const string Beam = """
        format: 1
        beam:
          span: 6 m
          section: {shape: rectangle, width: 300, height: 500}
          cover: {dist: lognormal, mean: 35, sd: 8}
          concrete: {class: C30/37, water_cement_ratio: 0.5}
          bars: [{name: bottom, count: 4, diameter: 16, grade: B500B, from_bottom: 43}]
        exposure: {class: XD3}
        loads: {permanent: 8, imposed: {dist: gumbel, mean: 7, cov: 0.2, renews: 1}}
        time: {age: 30, ahead: 30}
        limit_states: {flexure: {survived: no}, shear: no}
        analysis: {elements: 4, population: 300, target_cov: 7%, inspections: use}
        """;

    [Theory]
    [InlineData(0)]
    [InlineData(8)]
    [InlineData(40)]
    [InlineData(90)]
    public void The_damage_curve_passes_through_what_was_seen(int percent)
    {
        CaseResult result = Case(
                $"{{type: delamination, share: {percent}%, surveyed: 1000 m2}}",
                "analysis.max_samples=100"
            )
            .Run();
        Assert.Equal(percent / 100.0, result.Condition.Single(row => row.Year == Age).Damaged, 0.04);
    }

    [Theory]
    [InlineData(
        "{type: half_cell, active: 2, places: 5}",
        "{type: half_cell, values: [-400, -120, -360, -340, 20], electrode: copper_sulphate}"
    )]
    [InlineData(
        "{type: half_cell, active: 2, places: 5}",
        "{type: half_cell, values: [-0.3 V, -0.1 V, -0.28 V, -0.27 V, 0 V], electrode: calomel}"
    )]
    [InlineData(
        "{type: half_cell, active: 2, places: 5}",
        "{type: half_cell, active: 0, places: 3}, {type: half_cell, active: 2, places: 2}"
    )]
    [InlineData("{type: half_cell, active: 30, places: 100}", "{type: half_cell, active: 3000, places: 10000}")]
    [InlineData(
        "{type: half_cell, active: 0, places: 5, detection: 100%, false_alarms: 0%}",
        "{type: no_corrosion, places: 5}"
    )]
    [InlineData(
        "{type: delamination, share: 10%, surveyed: 400}",
        "{type: delamination, share: 40%, surveyed: 100}, {type: delamination, share: 0%, surveyed: 300}"
    )]
    [InlineData(
        "{type: corrosion_rate, values: [1 uA/cm2, 0.5 uA/cm2]}",
        "{type: corrosion_rate, values: [5.8 um/yr, 11.6 um/yr]}"
    )]
    public void The_same_survey_written_two_ways_says_the_same(string one, string other)
    {
        static IEnumerable<double> Means(string survey)
        {
            CaseDefinition beam = Case(survey);
            return new Updating(
                beam.Beam,
                beam.Problem,
                beam.Inspections,
                beam.StructureShare
            ).Problem.Variables.Select(variable => variable.Distribution.Mean);
        }

        Assert.All(Means(one).Zip(Means(other)), pair => Near(pair.First, pair.Second, 1e-6));
    }

    [Theory]
    [InlineData("{type: half_cell, values: [-400, -120]}", "electrode")]
    [InlineData("{type: half_cell, values: [-0.4, -0.12], electrode: calomel}", "could be volts")]
    [InlineData("{type: half_cell, values: [-400, -0.4, -120], electrode: calomel}", "could be volts")]
    [InlineData("{type: condition_rating, rating: 10}", "from 0 to 9")]
    [InlineData("{type: half_cell, values: [400, 120], electrode: copper_sulphate}", "signs are missing")]
    [InlineData("{type: half_cell, active: 6, places: 5}", "more than the 5 places")]
    [InlineData("{type: delamination, share: 0.08, surveyed: 600}", "%")]
    [InlineData("{type: delamination, share: 8%}", "surveyed")]
    [InlineData("{type: corrosion_rate, values: [0.5, 1.2]}", "write the unit")]
    public void What_can_be_read_in_two_ways_is_refused(string survey, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Case(survey)).Message);

    [Theory]
    [InlineData("potential (V)\n-0.12\n-0.41")]
    [InlineData("place;Potential [V vs CSE]\na;-0,12\nb;-0,41")]
    [InlineData("potential (mV)\n-120\n-410")]
    public void A_header_may_give_the_unit_of_potentials(string table)
    {
        string survey = $"{{type: half_cell, electrode: copper_sulphate, column: potential, file: '{Map(table)}'}}";
        Assert.Equal(1, Case(survey).Inspections[0].Count.Affected);
    }

    [Fact]
    public void A_header_that_names_another_electrode_is_refused()
    {
        string file = Map("potential (mV vs SCE)\n-300");
        string survey = $"{{type: half_cell, electrode: copper_sulphate, column: potential, file: '{file}'}}";
        Assert.Contains("calomel", Assert.Throws<InputException>(() => Case(survey)).Message);
    }

    [Fact]
    public void A_survey_with_no_alarm_at_all_is_believed() =>
        Assert.InRange(
            Case("{type: half_cell, active: 0, places: 140}", "analysis.max_samples=100")
                .Run()
                .Condition.Single(row => row.Year == Age)
                .Corroding,
            0,
            0.05
        );

    [Theory]
    [InlineData("{type: patch, age: 25}")]
    [InlineData("{type: cathodic_protection, age: 25, lasts: 20}")]
    public void Potentials_of_protected_steel_are_refused(string action) =>
        Assert.Contains(
            "do not show how far",
            Assert
                .Throws<InputException>(() =>
                    Case("{type: half_cell, active: 2, places: 20}", $"strategy.actions=[{action}]")
                )
                .Message
        );

    /// <summary>A fifth of the beam is recorded as damaged, and the survey finds 8 % more.</summary>
    [Fact]
    public void Recorded_damage_counts_once() =>
        Assert.Equal(
            0.28,
            Case(
                    "{type: delamination, share: 28%, surveyed: 1000}",
                    "beam.damage=[{lost_cover: 10, along: [40%, 60%], age: 28}]",
                    "analysis.max_samples=100"
                )
                .Run()
                .Condition.Single(row => row.Year == Age)
                .Damaged,
            0.04
        );

    /// <summary>Before them, under one place in a thousand corrodes. They must have been found among some 30 places.</summary>
    [Fact]
    public void Readings_of_a_rate_show_that_steel_corrodes()
    {
        const string Rates = "{type: corrosion_rate, values: [1 uA/cm2, 2 uA/cm2, 1.5 uA/cm2]}";
        double Corroding(string use) =>
            Case(Rates, "exposure.class=XC4", "analysis.max_samples=100", $"analysis.inspections={use}")
                .Run()
                .Condition.Single(row => row.Year == Age)
                .Corroding;
        Assert.InRange(Corroding("ignore"), 0, 0.001);
        Assert.InRange(Corroding("use"), 0.02, 0.3);
    }

    /// <summary>
    /// Structures are drawn from the prior, and weighed by how often places drawn on them would give the survey. Pf is
    /// then that of new beams of those structures. Nothing is taken as linear or as normal.
    /// </summary>
    [Theory]
    [InlineData("{type: delamination, share: 0%, surveyed: 100}")]
    [InlineData("{type: delamination, share: 10%, surveyed: 200}")]
    [InlineData("{type: delamination, share: 60%, surveyed: 200}")]
    [InlineData("{type: half_cell, active: 4, places: 20}")]
    [InlineData("{type: corrosion_rate, values: [3 um/yr, 5 um/yr, 6 um/yr, 9 um/yr, 14 um/yr]}")]
    [InlineData("{type: condition_rating, rating: 6}")]
    [InlineData("{type: condition_rating, rating: 3}")]
    [Long]
    public void Pf_is_that_of_rejection_sampling(string survey) =>
        AssertAsByRejection(Case(survey), survey, beams: 160_000);

    /// <summary>Thicker bars take Pf to about 1e-4.</summary>
    [Theory]
    [InlineData("{type: delamination, share: 30%, surveyed: 300}", 22)]
    [InlineData("{type: half_cell, active: 4, places: 20}", 21)]
    [Long]
    public void A_rare_Pf_is_that_of_rejection_sampling(string survey, int diameter) =>
        AssertAsByRejection(
            Case(survey, $"beam.bars.bottom.diameter={diameter}", "beam.bars.bottom.from_bottom=49"),
            survey,
            beams: 400_000
        );

    /// <summary>Well below 1e-4 the update errs, and must do so on the safe side.</summary>
    [Theory]
    [InlineData("{type: delamination, share: 10%, surveyed: 200}", 22)]
    [InlineData("{type: condition_rating, rating: 7}", 19)]
    [Long]
    public void A_rarer_Pf_is_not_below_that_of_rejection_sampling(string survey, int diameter)
    {
        CaseDefinition beam = Case(survey, $"beam.bars.bottom.diameter={diameter}", "beam.bars.bottom.from_bottom=49");
        (double expected, double error) = ByRejection(beam, beams: 400_000);
        Assert.InRange(
            (beam with { PopulationSize = 0 }).Run().LimitStates[0].Estimates[^1].Pf.Value,
            expected - (2 * error),
            1e-4
        );
    }

    private void AssertAsByRejection(CaseDefinition beam, string survey, int beams)
    {
        (double expected, double error) = ByRejection(beam, beams);
        Estimate found = (beam with { PopulationSize = 0 }).Run().LimitStates[0].Estimates[^1];
        output.WriteLine($"{survey}: {found.Pf:G3} against {expected:G3} ± {error:G2}");
        Assert.Equal(StandardNormal.Beta(expected), found.Beta.Value, 0.2);
    }

    private string Map(string table)
    {
        File.WriteAllText(At("map.csv"), table);
        return At("map.csv");
    }

    private static CaseDefinition Case(string surveys, params string[] settings) =>
        Parse(Beam, [$"inspections=[{surveys}]", .. settings]).Cases[^1];

    private static (double Pf, double Error) ByRejection(CaseDefinition beam, int beams)
    {
        const int Structures = 6000;
        RandomSpace space = beam.Space();
        int[] variables =
        [
            .. RandomBeam
                .Indices(beam.Inspections.SelectMany(survey => survey.Of.Inputs))
                .Where(v => space.Variables[v].IsRandom),
        ];
        var places = new SimulatedPlaces(beam.Beam, space, variables, Belief.Prior(variables.Length, 0.5));
        var random = new Random(1);
        double[] About(double[] own) => [.. own.Select(mean => mean + Normal.Sample(random, 0, Math.Sqrt(0.5)))];
        double[][] structures = [.. Enumerable.Range(0, Structures).Select(_ => About(new double[variables.Length]))];
        double[] weights =
        [
            .. structures.Select(own =>
                beam.Inspections.Zip(
                        places.Read(
                            [.. beam.Inspections.Select(survey => survey.Of)],
                            Age,
                            [.. Enumerable.Range(0, 200).Select(_ => About(own))]
                        ),
                        Likelihood
                    )
                    .Aggregate((a, b) => a * b)
            ),
        ];

        LimitStateFunction function = beam.Problem.LimitStates[0].Bind(beam.Problem, space);
        var passage = new FirstPassage(function, space, new LoadLayout(function, space, Horizon));
        double[] NewBeam(double[] own)
        {
            var point = new double[passage.CurveDimension];
            Normal.Samples(random, point, 0, 1);
            foreach ((int v, double mean, double image) in variables.Zip(own, About(own)))
            {
                point[space.Offset(v) + space.Width(v) - 1] = space.Variables[v].IsField
                    ? mean / Math.Sqrt(0.5)
                    : image;
            }

            return point;
        }

        List<double> pfs = [];
        var curve = new double[Horizon];
        foreach (
            double[][] block in Categorical
                .Samples(random, weights)
                .Take(beams)
                .Select(i => NewBeam(structures[i]))
                .Chunk(Lanes.Width)
        )
        {
            passage.ComputeBlock(block, LimitStateFunction.AllParts, Horizon);
            for (int lane = 0; lane < block.Length; lane++)
            {
                passage.Curve(block[lane], curve, lane);
                pfs.Add(curve[^1]);
            }
        }

        return (pfs.Average(), Math.Sqrt(pfs.Sum(pf => pf * pf)) / beams);
    }

    /// <summary>Up to a constant, from the quantity at many places of one structure. A rate is matched to 20 %.</summary>
    private static double Likelihood(Inspection survey, double[] read)
    {
        double affected = read.Average(margin => margin > 0 ? 0 : 1.0);
        if (survey.ArePickedAsActive)
        {
            return 1 - Binomial.CDF(affected, 10 * survey.Places, survey.Places - 1);
        }

        if (survey.Rating is { } rating)
        {
            return ConditionRating.ChanceOf(rating, affected);
        }

        if (survey.Count is not { } count)
        {
            return survey.Readings.Aggregate(1.0, (product, reading) =>
                product * read.Count(rate => Math.Abs(Math.Log(rate / reading)) < 0.2)
            );
        }

        double share = count.Errors.Apparent(affected);
        return Math.Pow(share, count.Affected) * Math.Pow(1 - share, count.Places - count.Affected);
    }
}
