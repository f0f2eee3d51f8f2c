namespace ServiceLife.Reliability;

/// <summary>Crude Monte Carlo, and importance sampling from a fixed proposal: independent lives in blocks of fixed size.</summary>
internal sealed class LifeSampler(FirstPassage passage, Proposal? proposal, ulong seed)
{
    private const int MaxBlocksInAStep = 512;

    private readonly bool costly = passage.Function.IsCostly;
    private readonly double[] u = new double[passage.CurveDimension];
    private readonly double[] pf = new double[passage.Layout.Horizon];
    private readonly ColumnSampler? columns = proposal is null ? ColumnSampler.For(passage.Function, passage.Space, seed) : null;
    private long block;

    /// <summary>How many threads it may use at the moment. The results do not depend on that.</summary>
    public Func<int> Threads { get; init; } = () => 1;

    public WeightedCurve Curve { get; } = new(passage.Layout.Horizon, proposal is null ? Method.MonteCarlo : Method.Importance, proposal?.OriginShare ?? 1);

    private int BlockSize => costly ? 256 : 4096;

    /// <summary>Samples until the goal is met or the cap is reached, yielding its progress after each block.</summary>
    public IEnumerable<double> Run(SamplingGoal goal)
    {
        // An error estimated from few lives is itself uncertain, and stopping on it would favour lucky runs.
        long least = goal.Hopeless.Count == goal.Years.Count && !costly ? 200_000 : costly ? 1024 : 16_384;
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
                long blocks = Math.Clamp((nextCheck - Curve.Count + ColumnSampler.BlockSize - 1) / ColumnSampler.BlockSize, 1, MaxBlocksInAStep);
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
                    if (goal.IsMetAhead(Curve) ? settled || Curve.Count >= (costly || u.Length > 250 ? 1.5 : 6) * metAt : Curve.Count >= 12 * metAt)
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
        (long failed, long undefined, double[]? firstUndefined) = sampler.Count(Curve.Count / ColumnSampler.BlockSize, count, Threads());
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
        for (int i = 0; i < count; i++)
        {
            double weight = 1;
            if (proposal is null)
            {
                random.FillNormal(u);
            }
            else
            {
                weight = proposal.Draw(random, u);
            }

            if (passage.IsCrisp)
            {
                Curve.Add(weight, passage.FailureYear(u, out bool undefined), undefined);
            }
            else
            {
                int undefinedYear = passage.Curve(u, pf);
                Curve.Add(weight, pf, undefinedYear);
            }
        }

        Curve.Samples += count;
    }
}
