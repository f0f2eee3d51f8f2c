namespace ServiceLife.Reliability;

/// <summary>
/// Crude Monte Carlo, and importance sampling from a fixed proposal: independent lives in blocks of fixed size.
/// </summary>
internal sealed class LifeSampler(FirstPassage passage, Proposal? proposal, ulong seed, SpareCores? cores = null)
{
    private const int MaxBlocksInAStep = 512;

    private readonly bool costly = passage.Function.IsCostly;
    private readonly SampledLives lives = new(passage, cores ?? new(0));
    private readonly ColumnSampler? columns = proposal is null
        ? ColumnSampler.For(passage.Function, passage.Space, seed)
        : null;
    private long block;

    public WeightedCurve Curve { get; } =
        new(
            passage.Layout.Horizon,
            proposal is null ? Method.MonteCarlo : Method.Importance,
            proposal?.OriginShare ?? 1
        );

    /// <summary>Takes the first lives, if given.</summary>
    public FailureProfile? Profile { get; init; }

    /// <summary>
    /// An error estimated from fewer is itself uncertain, and stopping on it would favour lucky runs.
    /// </summary>
    public int LeastLives => costly ? 1024 : 16_384;

    private int BlockSize => costly ? 256 : 4096;

    /// <summary>Samples until the goal is met or the cap is reached, yielding its progress after each block.</summary>
    public IEnumerable<double> Run(SamplingGoal goal)
    {
        long least = goal.Hopeless.Count == goal.Years.Count && !costly ? 200_000 : LeastLives;
        long metAt = 0;
        long nextCheck = Math.Min(least, goal.MaxSamples);
        double progress = 0;
        while (Curve.Samples < goal.MaxSamples)
        {
            if (columns is null)
            {
                AddBlock((int)Math.Min(BlockSize, goal.MaxSamples - Curve.Samples));
            }
            else
            {
                long blocks = Math.Clamp(
                    (nextCheck - Curve.Count + ColumnSampler.BlockSize - 1) / ColumnSampler.BlockSize,
                    1,
                    MaxBlocksInAStep
                );
                AddColumns(columns, Math.Min(blocks * ColumnSampler.BlockSize, goal.MaxSamples - Curve.Samples));
            }

            if (Curve.Count >= nextCheck)
            {
                nextCheck = Curve.Count + (Curve.Count / 16);
                progress = goal.Progress(Curve);
                if (goal.IsMet(Curve))
                {
                    metAt = metAt == 0 ? Curve.Count : metAt;
                    bool settled = goal.IsMetAnnually(Curve) && !goal.Counting(Curve).Any(Curve.HangsOnOneSample);
                    if (
                        goal.IsMetAhead(Curve)
                            ? settled || Curve.Count >= (costly || passage.CurveDimension > 250 ? 1.5 : 6) * metAt
                            : Curve.Count >= 12 * metAt
                    )
                    {
                        yield break;
                    }
                }
            }

            yield return progress;
        }
    }

    private void AddColumns(ColumnSampler sampler, long count)
    {
        (long failed, long undefined, double[]? firstUndefined) = sampler.Count(
            Curve.Count / ColumnSampler.BlockSize,
            count,
            cores ?? new(0)
        );
        if (firstUndefined is not null && passage.Model is PointwiseModel model)
        {
            passage.UndefinedCause ??= model.ExplainUndefined(firstUndefined);
        }

        Curve.AddCounts(count, failed, undefined);
        Curve.Samples += count;
    }

    private void AddBlock(int count)
    {
        var random = new RandomStream(seed, RandomPurpose.Estimate, block++);
        lives.ExplainedYears = Profile is not null && Curve.Count < FailureProfile.MostLives ? Profile.Years : [];
        foreach (SampledLife life in lives.Draw(proposal, random, count))
        {
            life.AddTo(Curve);
            Profile?.Add(life);
        }

        Curve.Samples += count;
    }
}
