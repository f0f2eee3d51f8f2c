namespace ServiceLife.Reliability;

/// <summary>
/// A short sample about FORM's design points. A beam can fail in more places and ways than the searches find, and FORM
/// alone cannot tell.
/// </summary>
internal sealed class FormCheck
{
    /// <summary>If sampling shows β to be lower by this much, FORM's is not given.</summary>
    public const double LargestGap = 0.3;

    /// <summary>From this much, it is given with a warning.</summary>
    public const double NotableGap = 0.15;

    private const int Lives = 1536;

    private readonly WeightedCurve curve;

    public FormCheck(Subject subject, DesignPointMap map)
    {
        FirstPassage passage = subject.Passage();
        SamplingGoal goal = subject.Goal with { TargetCov = 0, MaxSamples = Lives };
        var builder = new ProposalBuilder(
            passage,
            map,
            goal,
            subject.Options.Seed,
            subject.Options.Cores,
            passage.Layout.Horizon
        );
        var sampler = new LifeSampler(
            passage,
            builder.Build(),
            subject.Options.Seed,
            subject.Options.Cores,
            passage.Layout.Horizon
        );
        _ = sampler.Run(goal).Count();
        curve = sampler.Curve;
    }

    /// <summary>
    /// The sampled β, and by how much FORM's lies above it beyond one sampling error; null if that says nothing.
    /// </summary>
    public (double Sampled, double Gap)? Against(int year, double beta) =>
        curve.Cumulative(year) is { IsSeen: true, Value: > 1e-7 and < 0.99, Cov: < 0.7 } pf
            ? (StandardNormal.Beta(pf.Value), beta - StandardNormal.Beta(pf.Value - pf.Error))
            : null;
}
