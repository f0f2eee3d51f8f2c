namespace ServiceLife.Reliability;

/// <summary>Adds independent lives to a curve, block by block, until that has done enough.</summary>
internal abstract class Sampler(FirstPassage passage)
{
    public abstract SampledCurve Curve { get; }

    /// <summary>The lives in the curve, which pilots are not.</summary>
    public abstract long Count { get; }

    /// <summary>
    /// An error estimated from fewer is itself uncertain, and stopping on it would favour lucky runs.
    /// </summary>
    public int LeastLives => IsCostly ? 1024 : 16_384;

    /// <summary>The work so far, in lives of the whole length.</summary>
    protected virtual double Effort => Count;

    protected FirstPassage Passage => passage;

    protected bool IsCostly => passage.Function.IsCostly;

    /// <summary>Samples until the goal is met or the cap is reached, yielding its progress after each block.</summary>
    public IEnumerable<double> Run(SamplingGoal goal)
    {
        long least = goal.Hopeless.Count == goal.Years.Count && !IsCostly ? 200_000 : LeastLives;
        double metAt = 0;
        long nextCheck = Math.Min(least, goal.MaxSamples);
        double progress = 0;
        while (Curve.Samples < goal.MaxSamples)
        {
            AddLives(goal, nextCheck - Count);
            if (Count >= nextCheck)
            {
                nextCheck = Count + (Count / 16);
                progress = goal.Progress(Curve);
                bool isMet = goal.IsMet(Curve);
                metAt = metAt == 0 && isMet ? Effort : metAt;
                if (isMet && MayStop(goal, metAt))
                {
                    yield break;
                }
            }

            yield return progress;
        }
    }

    /// <summary>Adds one block or more, within the cap.</summary>
    /// <param name="goal">What they are for.</param>
    /// <param name="wanted">How many there may be before the goal is looked at again.</param>
    public abstract void AddLives(SamplingGoal goal, long wanted);

    /// <summary>
    /// The annual values, and the years ahead, get some more lives once the cumulative ones have had enough.
    /// </summary>
    private bool MayStop(SamplingGoal goal, double metAt) =>
        goal.IsMetAhead(Curve)
            ? !goal.Unsettled(Curve).Any() || Effort >= (IsCostly || passage.CurveDimension > 250 ? 1.5 : 6) * metAt
            : Effort >= 12 * metAt;
}
