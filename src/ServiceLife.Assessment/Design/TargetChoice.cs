namespace ServiceLife.Assessment;

internal enum TargetOutcome
{
    /// <summary>The chosen value meets every target, and its neighbour does not.</summary>
    Found,

    /// <summary>Every value that was tried meets them.</summary>
    WholeRange,

    NoneInRange,
}

/// <summary>Where, among tried values of one parameter, the targets begin or cease to be met.</summary>
/// <param name="Outcome">What was found.</param>
/// <param name="Good">The position of the chosen value among those tried.</param>
/// <param name="Bad">That of its neighbour which misses.</param>
internal sealed record TargetChoice(TargetOutcome Outcome, int Good = -1, int Bad = -1)
{
    /// <summary>If the lowest value meets the targets, as a load does, the answer is the highest that still does; otherwise it is the lowest.</summary>
    /// <param name="meets">For each tried value, in ascending order.</param>
    public static TargetChoice Among(bool[] meets) => Array.IndexOf(meets, !meets[0]) switch
    {
        < 0 => new(meets[0] ? TargetOutcome.WholeRange : TargetOutcome.NoneInRange),
        var change => meets[0] ? new(TargetOutcome.Found, change - 1, change) : new(TargetOutcome.Found, change, change - 1),
    };

    /// <summary>The limit states that miss their targets, or are not known to meet them.</summary>
    public static IEnumerable<string> Missed(CaseDefinition definition, CaseResult result) =>
        definition.Problem.LimitStates.Where((state, i) => !Meets(state, result.LimitStates[i])).Select(state => state.Name);

    public static bool Meets(LimitState state, LimitStateResult result) => state.TargetBeta is not { } target
        || (result.Life is { } life ? life.Status == LifeStatus.BeyondHorizon : result.Estimates[^1].Pf <= StandardNormal.Pf(target));
}
