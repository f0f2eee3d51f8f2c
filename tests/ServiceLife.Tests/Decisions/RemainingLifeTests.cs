namespace ServiceLife.Tests;

public class RemainingLifeTests
{
    private const string Text = """
        format: 1
        variables: {R: {dist: lognormal, mean: 26, sd: 2.6}, Q: {dist: gumbel, mean: 8, sd: 1.5, renews: 1}}
        limit_states: {g: {formula: R * (1 - 0.004 * t) - Q, target_beta: 2.5}}
        time: {built: 1980, assessed: 2020, horizon: 100}
        """;

    private static readonly double[] Exact =
    [
        .. Enumerable
            .Range(0, 101)
            .Select(years =>
                OverNormal(
                    u =>
                        1
                        - Enumerable
                            .Range(1, years)
                            .Aggregate(1.0, (p, t) =>
                                p * GumbelCdf(8, 1.5, LognormalAt(26, 2.6, u) * (1 - (0.004 * t)))
                            ),
                    400
                )
            ),
    ];

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Sorm)]
    public void Only_the_years_ahead_count_for_a_structure_that_stands(Method method)
    {
        double Ahead(int year) => (Exact[year] - Exact[40]) / (1 - Exact[40]);
        LimitStateResult result = Parse(Text).Cases[0].Analyse(method)[0];
        Assert.All(result.Estimates.Where(estimate => estimate.Year > 41), estimate =>
            Near(Ahead(estimate.Year.Value), estimate.GivenSurvival.Pf, 0.05)
        );
        Assert.Equal(Enumerable.Range(41, 60).Last(year => Ahead(year) <= Tail(2.5)), result.Life.Years.Value, 1.0);
        Assert.All(Parse(Text, "limit_states.g.survived=no").Cases[0].Analyse(method)[0].Estimates, estimate =>
            Assert.Null(estimate.GivenSurvival)
        );
    }

    [Theory]
    [InlineData("existing_cc1", 1.8, 1e-3, true)]
    [InlineData("existing_cc3", 3.3, 5e-5, true)]
    public void The_earlier_of_a_target_and_its_floor_ends_the_life(
        string target,
        double beta,
        double floor,
        bool isByFloor
    )
    {
        bool Meets(int year) =>
            (Exact[year] - Exact[40]) / (1 - Exact[40]) <= Tail(beta)
            && (Exact[year] - Exact[year - 1]) / (1 - Exact[year - 1]) <= floor;
        LifeEstimate life = Parse(Text, $"limit_states={{g: {{formula: R * (1 - 0.004 * t) - Q, target: {target}}}}}")
            .Cases[0]
            .Analyse()[0]
            .Life;
        Assert.Equal(Enumerable.Range(41, 60).Last(Meets), life.Years.Value, 1.0);
        Assert.Equal(isByFloor, life.IsByFloor);
    }

    [Fact]
    public void An_annual_target_is_met_until_the_yearly_rate_passes_it_or_its_floor()
    {
        // The target is 3.3, and life safety allows 2e-4 a year.
        int last = Enumerable
            .Range(41, 60)
            .Last(year => (Exact[year] - Exact[year - 1]) / (1 - Exact[year - 1]) <= 2e-4);
        Assert.Equal(
            last,
            Parse(Text, "limit_states={g: {formula: R * (1 - 0.004 * t) - Q, target: existing_moderate_annual}}")
                .Cases[0]
                .Analyse()[0]
                .Life.Years.Value,
            1.0
        );
    }

    [Fact]
    [Long]
    public void The_interval_on_the_year_covers_the_true_one()
    {
        int truth = Enumerable.Range(41, 60).Last(year => (Exact[year] - Exact[40]) / (1 - Exact[40]) <= Tail(2.5));
        CaseDefinition definition = Parse(Text, "analysis.max_samples=6000").Cases[0];
        LifeEstimate[] lives =
        [
            .. Enumerable.Range(1, 40).Select(seed => definition.Analyse(Method.MonteCarlo, (ulong)seed)[0].Life),
        ];
        Assert.InRange(lives.Count(life => life.Earliest <= truth && truth <= life.Latest), 35, 40);
        Assert.True(lives.Average(life => life.Latest - life.Earliest) < 12);
    }

    [Fact]
    public void A_model_that_denies_survival_gives_no_life()
    {
        LimitStateResult result = Parse(Text, "variables.R={dist: lognormal, mean: 9, sd: 0.5}").Cases[0].Analyse()[0];
        Assert.Equal(LifeStatus.Failed, result.Life.Status);
        Assert.Contains(result.Warnings, text => text.Contains("yet the structure stands"));
    }

    [Fact]
    public void An_annual_target_is_not_met_by_a_structure_that_has_surely_failed() =>
        Assert.Equal(
            LifeStatus.Failed,
            Parse(Text, "limit_states={g: {formula: R + 3 * t - 24 - Q, target: jcss_minor}}", "variables.R.sd=0.5")
                .Cases[0]
                .Analyse()[0]
                .Life.Status
        );

    [Fact]
    public void The_largest_load_of_the_life_is_not_taken_to_have_been_survived()
    {
        string[] undated = ["time.age=5", "loads.imposed={dist: gumbel, mean: 45, sd: 5}"];
        WithinError(
            1 - OverNormal(u => GumbelCdf(45, 5, PlainBeam.Capacity(u, 6))),
            PlainBeam.Run(undated).End().GivenSurvival
        );
        Assert.Contains(
            "loads that renew",
            Assert
                .Throws<InputException>(() =>
                    Parse(PlainBeam.Text, [.. undated, "limit_states.flexure.target=jcss_minor"])
                )
                .Message
        );
    }

    [Fact]
    public void Depassivation_is_not_taken_to_have_been_noticed() =>
        Assert.Equal(
            [true, false],
            Parse(PlainBeam.Text, "time.age=5", "limit_states={flexure: {}, depassivation: {}, shear: no}")
                .Cases[0]
                .Problem.LimitStates.Select(state => state.HasSurvived)
        );

    [Theory]
    [InlineData("time={assessed: 2020, horizon: 100}", "needs time.built")]
    [InlineData("time.horizon=30", "more than the age of 40")]
    [InlineData("time.assessed=1970", "before time.built, which is 1980")]
    [InlineData("limit_states.g.target=en1990_cc2", "give a named target, or else")]
    public void A_contradiction_in_time_is_refused(string setting, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Parse(Text, setting)).Message);

    [Theory]
    [InlineData("cc1", 1e-3)]
    [InlineData("cc2", 2e-4)]
    [InlineData("cc3", 5e-5)]
    public void A_life_safety_floor_is_a_target_and_is_shown_beside_the_laxer_one(string level, double annualPf)
    {
        LimitState floor = Parse(PlainBeam.Text, $"limit_states.flexure.target=life_safety_{level}")
            .Cases[0]
            .Problem.LimitStates[0];
        Assert.True(floor.TargetIsAnnual);
        Assert.Equal(-MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, annualPf), floor.TargetBeta.Value, 0.005);
        Assert.EndsWith(
            $"a year for life safety (life_safety_{level})",
            Parse(PlainBeam.Text, $"limit_states.flexure.target=existing_{level}")
                .Inputs[0]
                .Single(input => input.Path == "limit_states.flexure.target_beta")
                .Source,
            StringComparison.Ordinal
        );
    }
}
