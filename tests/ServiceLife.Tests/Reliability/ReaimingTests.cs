namespace ServiceLife.Tests;

public class ReaimingTests
{
    private const int Seeds = 100;

    [Fact]
    public void A_lopsided_proposal_is_mended_and_its_errors_stay_honest()
    {
        double truth = 1 - ((1 - Tail(3)) * (1 - Tail(3.2)));
        SampledValue[] kept = [.. Enumerable.Range(1, Seeds).Select(seed => Sample(seed, reaims: false))];
        SampledValue[] reaimed = [.. Enumerable.Range(1, Seeds).Select(seed => Sample(seed, reaims: true))];
        double error = reaimed.Average(pf => pf.Error);
        Assert.InRange(error, 0, 0.7 * kept.Average(pf => pf.Error));
        Assert.Equal(truth, reaimed.Average(pf => pf.Value), 3 * error / Math.Sqrt(Seeds));
        Assert.InRange(reaimed.Count(pf => Math.Abs(pf.Value - truth) < 2 * pf.Error), 88, Seeds);
    }

    [Theory]
    [InlineData(16.6)]
    [InlineData(1)]
    [InlineData(0.099)]
    [InlineData(3e-4)]
    [InlineData(1e-30)]
    public void A_life_of_any_weight_loses_little_above_its_ceiling(double weight)
    {
        const double LeastPf = 2e-6;
        CaseDefinition beam = Girder("loads.imposed={dist: gumbel, mean: 20, sd: 2, renews: 1}");
        double ceiling = new LoadCeilings(PassageOf(beam, 100), LeastPf).For(weight);
        double passed = 100 * (1 - GumbelCdf(20, 2, ceiling));
        Assert.InRange(weight * passed, 0, 3.001e-4 * LeastPf);
        Assert.InRange(passed, Math.Min(1e-3, 3e-5 * LeastPf / weight) * 0.99, 1.001e-3);
    }

    [Fact]
    public void Corrosion_beside_the_stations_that_count_weighs_about_as_much_as_at_the_weakest()
    {
        const int Year = 30;
        FirstPassage passage = PassageOf(CorrodingGirder(65), 100);
        var map = new DesignPointMap(passage, 1);
        Proposal proposal = new ProposalBuilder(passage, map, new([Year], 0.05, 0, 100_000), 1, null, Year).Build();
        IReadOnlyList<ModeSearch> counting = map.UpTo(Year)[0].Relevant;
        DesignPoint weakest = counting[0].Points.First(AgeingMode.Is);

        double WeightAt(int part)
        {
            var search = new ModeSearch(new FailureMode(passage, part, Year));
            search.FromFurtherOut(weakest.Point);
            var u = new double[passage.CurveDimension];
            search.Mode.Embed(search.Points[0].Point, u);
            return 1
                / proposal.Components.Sum(each =>
                    each.Share * Math.Exp(Vectors.Dot(each.Centre, u) - (Vectors.Dot(each.Centre, each.Centre) / 2))
                );
        }

        int first = counting.Min(search => search.Mode.Part);
        Assert.All([first - 1, first - 2], part => Assert.InRange(WeightAt(part), 0, 3 * WeightAt(weakest.Mode.Part)));
    }

    private static FirstPassage PassageOf(CaseDefinition definition, int horizon)
    {
        RandomSpace space = definition.Space();
        LimitStateFunction function = definition.Problem.LimitStates[0].Bind(definition.Problem, space);
        return new(function, space, new LoadLayout(function, space, horizon));
    }

    /// <summary>The likelier of two ways to fail starts with a thirtieth of the lives.</summary>
    private static SampledValue Sample(int seed, bool reaims)
    {
        CaseDefinition two = Formulas(
            "a: {dist: normal, mean: 0, sd: 1}, b: {dist: normal, mean: 0, sd: 1}",
            "min(3 - a, 3.2 - b)"
        );
        var first = new Proposal(2, [new([3, 0], 1), new([0, 3.2], 30)], 3);
        var sampler = new LifeSampler(PassageOf(two, 1), first, (ulong)seed)
        {
            Reaiming = reaims ? new(first, [1]) : null,
        };
        for (int lives = 512; lives <= 8192; lives += 512)
        {
            var goal = new SamplingGoal([1], 0.01, 0, lives);
            sampler.Reaiming?.Review(sampler.Curve, goal);
            sampler.AddLives(goal, 512);
        }

        return sampler.Curve.Cumulative(1);
    }
}
