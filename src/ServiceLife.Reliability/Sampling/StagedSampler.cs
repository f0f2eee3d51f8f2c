namespace ServiceLife.Reliability;

/// <summary>
/// Importance sampling about the design points. Failure in the first years is the rarest, and often needs the most
/// lives. On a beam those years then get lives of their own, which are aimed at them and end with them.
/// </summary>
internal sealed class StagedSampler : Sampler
{
    /// <summary>A year whose error is this many times another's needs over twice as many lives.</summary>
    private const double FarOff = 1.5;

    /// <summary>Years that hold more of Pf than this stay with the others, whose survivors they decide.</summary>
    private const double MostSplitOff = 0.05;

    /// <summary>The share of a whole life's cost that even the shortest life has.</summary>
    private const double FixedCost = 0.25;

    /// <summary>From this Pf on, lives that are not aimed at all do best.</summary>
    private const double Common = 0.1;

    private readonly LoadCeilings ceilings;

    private readonly DesignPointMap map;
    private readonly AnalysisOptions options;
    private readonly SplicedCurve curve = new();

    // From the earliest years.
    private readonly List<LifeSampler> stages = [];

    public StagedSampler(
        FirstPassage passage,
        DesignPointMap map,
        FirstOrderCurve form,
        SamplingGoal goal,
        AnalysisOptions options
    )
        : base(passage)
    {
        (this.map, this.options) = (map, options);
        double FirstOrder(int year) => form.At(year).Beta is { } beta ? StandardNormal.Pf(beta) : 0;
        ceilings = IsCostly ? new(passage, goal.Years.Min(FirstOrder)) : LoadCeilings.None;

        int horizon = passage.Layout.Horizon;
        int lastRare = IsCostly ? goal.Years.LastOrDefault(year => FirstOrder(year) < Common) : horizon;
        bool endsCommon =
            2 * lastRare <= horizon
            && FirstOrder(goal.Years[^1]) > 3 * Common
            && goal.TargetCov > 0
            && goal.MaxSamples >= 4 * LeastLives;
        if (endsCommon)
        {
            AddStage(goal, horizon, proposal: null, ShortcutsFor(goal));
        }

        lastRare = endsCommon ? lastRare : horizon;
        Hopeless =
            lastRare > 0
                ? AddAimedStage(goal with { Years = [.. goal.Years.Where(year => year <= lastRare)] }, lastRare)
                : new HashSet<int>();
    }

    public override SampledCurve Curve => curve;

    public override long Count => stages.Sum(stage => stage.Count);

    protected override double Effort => stages.Sum(stage => stage.Count * CostOf(stage));

    /// <inheritdoc cref="ProposalBuilder.Hopeless"/>
    public IReadOnlySet<int> Hopeless { get; }

    /// <summary>The failures up to a year; null if they were not recorded.</summary>
    public FailureProfile? ProfileFor(int year) => stages[curve.StageOf(year)].Profile;

    /// <summary>The goal without the years that have lives of their own.</summary>
    public SamplingGoal OfWholeLives(SamplingGoal goal) =>
        goal with
        {
            Years = [.. goal.Years.Where(year => curve.StageOf(year) == stages.Count - 1)],
        };

    public override void AddLives(SamplingGoal goal, long wanted)
    {
        bool mayChoose = IsCostly && goal.TargetCov > 0 && stages.All(stage => stage.Count >= LeastLives);
        if (mayChoose && YearsToSplitOff(goal) is [.., var last] years)
        {
            AddAimedStage(goal with { Years = years, MaxSamples = goal.MaxSamples - curve.Samples }, last);
        }
        else if (mayChoose && stages.Count > 1)
        {
            AddTo(stages[Neediest(goal)], goal, wanted);
        }
        else if (stages.Count == 1)
        {
            AddTo(stages[0], goal, wanted);
        }

        // No stage is read before it has its least lives.
        while (
            stages.Count > 1
            && curve.Samples < goal.MaxSamples
            && stages.MinBy(stage => stage.Count) is { } young
            && young.Count < LeastLives
        )
        {
            AddTo(young, goal, wanted);
        }
    }

    private void AddTo(LifeSampler stage, SamplingGoal goal, long wanted)
    {
        int[] own = [.. goal.Years.Where(year => stages[curve.StageOf(year)] == stage)];
        stage.Reaiming?.Review(stage.Curve, goal with { Years = own });
        long before = stage.Curve.Samples;
        stage.AddLives(goal with { MaxSamples = before + goal.MaxSamples - curve.Samples }, wanted);
        curve.Samples += stage.Curve.Samples - before;
    }

    private ulong NextSeed => options.Seed + ((ulong)stages.Count << 48);

    private IReadOnlySet<int> AddAimedStage(SamplingGoal goal, int lastYear)
    {
        Shortcuts shortcuts = ShortcutsFor(goal);
        var builder = new ProposalBuilder(Passage, map, goal, NextSeed, options.Cores, lastYear, shortcuts);
        AddStage(goal, lastYear, builder.Build(), shortcuts);
        curve.Samples += builder.PilotSamples;
        return builder.Hopeless;
    }

    /// <summary>The parts that count in FORM are watched from the start.</summary>
    private Shortcuts ShortcutsFor(SamplingGoal goal)
    {
        HashSet<int> relevant =
        [
            .. goal.Years.SelectMany(map.UpTo).SelectMany(window => window.Relevant).Select(search => search.Mode.Part),
        ];
        bool[] watched = IsCostly ? [.. Passage.Function.Parts.Select((_, part) => relevant.Contains(part))] : [];
        return new(ceilings, watched, options.MaxSamples ?? long.MaxValue);
    }

    private void AddStage(SamplingGoal goal, int lastYear, Proposal? proposal, Shortcuts shortcuts)
    {
        var stage = new LifeSampler(Passage, proposal, NextSeed, options.Cores, lastYear, shortcuts)
        {
            Profile = options.WantsSensitivities ? new(Passage.Space, Passage.Layout.Leading, goal.Years) : null,
            Reaiming =
                IsCostly && goal.TargetCov > 0 && proposal is { Components.Count: > 0 }
                    ? new(proposal, goal.Years)
                    : null,
        };
        stages.Insert(0, stage);
        curve.Prepend(lastYear, stage.Curve);
    }

    /// <summary>
    /// The first years up to the last that is far off, if those are the lesser part of the earliest stage's.
    /// </summary>
    private int[] YearsToSplitOff(SamplingGoal goal)
    {
        int[] own = [.. goal.Years.Where(year => year <= stages[0].LastYear)];
        int[] counting = [.. goal.Counting(curve).Where(own.Contains)];
        double CovOf(int year) => curve.Cumulative(year).Cov;

        // The later years must be nearer to their target, or else the lives that they need would serve these too.
        bool NeedsOwn(int year)
        {
            double later = counting.Where(other => other > year).Select(CovOf).DefaultIfEmpty(0).Max();
            double lead = 8 * year <= stages[0].LastYear ? 1.1 : FarOff;
            return 2 * year <= stages[0].LastYear && CovOf(year) > Math.Max(FarOff * goal.TargetCov, lead * later);
        }

        int last = counting.LastOrDefault(NeedsOwn);
        bool isWorthIt =
            last > 0
            && curve.Cumulative(last).Value < MostSplitOff
            && goal.MaxSamples - curve.Samples >= 2 * LeastLives;
        return isWorthIt ? [.. own.Where(year => year <= last)] : [];
    }

    /// <summary>
    /// The stage in which a further life does most, for its cost, towards the year that is furthest from its goal.
    /// </summary>
    private int Neediest(SamplingGoal goal)
    {
        if (goal.IsMet(curve))
        {
            return goal.IsMetAhead(curve)
                ? curve.StageOf(
                    goal.Unsettled(curve)
                        .DefaultIfEmpty(goal.Years[^1])
                        .MinBy(year => stages[curve.StageOf(year)].Count)
                )
                : curve.StageOf(goal.YearsAhead.MaxBy(year => curve.Increment(year).Error));
        }

        int worst = goal.Counting(curve).MaxBy(year => curve.Cumulative(year).Cov);
        double Gain(int stage) =>
            Math.Pow(curve.Part(stage, worst).Error, 2) / stages[stage].Count / CostOf(stages[stage]);

        return Enumerable.Range(0, curve.StageOf(worst) + 1).Reverse().MaxBy(Gain);
    }

    private double CostOf(LifeSampler stage) => double.Lerp(FixedCost, 1, (double)stage.LastYear / stages[^1].LastYear);
}
