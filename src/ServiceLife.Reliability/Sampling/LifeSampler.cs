namespace ServiceLife.Reliability;

/// <summary>Crude Monte Carlo, and importance sampling from a proposal.</summary>
internal sealed class LifeSampler : Sampler
{
    private const int MaxBlocksInAStep = 512;

    private readonly Proposal? proposal;
    private readonly ulong seed;
    private readonly SpareCores cores;
    private readonly SampledLives lives;
    private readonly ColumnSampler? columns;
    private long block;

    /// <param name="passage">Computes the lives.</param>
    /// <param name="proposal">Null to draw from the variables' own distributions.</param>
    /// <param name="seed">Of the run.</param>
    /// <param name="cores">That it may borrow.</param>
    /// <param name="lastYear">At which the lives end; when null, the horizon.</param>
    /// <param name="shortcuts">None when null.</param>
    public LifeSampler(
        FirstPassage passage,
        Proposal? proposal,
        ulong seed,
        SpareCores? cores = null,
        int? lastYear = null,
        Shortcuts? shortcuts = null
    )
        : base(passage)
    {
        (this.proposal, this.seed, this.cores) = (proposal, seed, cores ?? new(0));
        LastYear = lastYear ?? passage.Layout.Horizon;
        lives = new(passage, this.cores, LastYear, shortcuts ?? Shortcuts.None);
        columns = proposal is null ? ColumnSampler.For(passage.Function, passage.Space, seed) : null;
        Curve = new(LastYear, proposal is null ? Method.MonteCarlo : Method.Importance, proposal?.OriginShare ?? 1);
    }

    public override WeightedCurve Curve { get; }

    public override long Count => Curve.Count;

    public int LastYear { get; }

    /// <summary>Takes the first lives, if given.</summary>
    public FailureProfile? Profile { get; init; }

    /// <summary>Takes over from the first proposal, if given.</summary>
    public Reaiming? Reaiming { get; init; }

    public override void AddLives(SamplingGoal goal, long wanted)
    {
        long left = goal.MaxSamples - Curve.Samples;
        if (columns is null)
        {
            AddBlock((int)Math.Min(IsCostly ? 256 : 4096, left));
            return;
        }

        long blocks = Math.Clamp((wanted + ColumnSampler.BlockSize - 1) / ColumnSampler.BlockSize, 1, MaxBlocksInAStep);
        AddColumns(columns, Math.Min(blocks * ColumnSampler.BlockSize, left));
    }

    private void AddColumns(ColumnSampler sampler, long count)
    {
        (long failed, long undefined, double[]? firstUndefined) = sampler.Count(
            Curve.Count / ColumnSampler.BlockSize,
            count,
            cores
        );
        if (firstUndefined is not null && Passage.Model is PointwiseModel model)
        {
            Passage.UndefinedCause ??= model.ExplainUndefined(firstUndefined);
        }

        Curve.AddCounts(count, failed, undefined);
        Curve.Samples += count;
    }

    private void AddBlock(int count)
    {
        var random = new RandomStream(seed, RandomPurpose.Estimate, block++);
        lives.ExplainedYears = Profile is not null && Curve.Count < FailureProfile.MostLives ? Profile.Years : [];
        foreach (SampledLife life in lives.Draw(Reaiming?.Proposal ?? proposal, random, count))
        {
            life.AddTo(Curve);
            Profile?.Add(life);
            Reaiming?.Add(life);
        }

        Curve.Samples += count;
    }
}
