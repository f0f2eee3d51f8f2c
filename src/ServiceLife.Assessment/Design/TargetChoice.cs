namespace ServiceLife.Assessment;

internal enum TargetOutcome
{
    /// <summary>The chosen value meets every target, and its neighbour does not.</summary>
    Found,

    /// <summary>Values with no verdict lie between one that meets the targets and one that does not.</summary>
    Bracketed,

    /// <summary>Every value that was tried meets them.</summary>
    WholeRange,

    NoneInRange,

    /// <summary>Some values have no verdict, and the others, if any, agree.</summary>
    Unknown,
}

/// <summary>Where, among tried values of one parameter, the targets begin or cease to be met.</summary>
/// <param name="Outcome">What was found.</param>
/// <param name="Good">The position, among those tried, of the value that meets them next to the limit.</param>
/// <param name="Bad">That of the nearest which misses.</param>
internal sealed record TargetChoice(TargetOutcome Outcome, int Good = -1, int Bad = -1)
{
    /// <summary>The position of the answer, if there is one.</summary>
    public int? Chosen => Outcome == TargetOutcome.Found ? Good : null;

    /// <summary>
    /// If the lowest value meets the targets, as a load does, the answer is the highest that still does; otherwise it
    /// is the lowest.
    /// </summary>
    /// <param name="meets">
    /// For each tried value, in ascending order; null for one with no verdict, which counts for neither side.
    /// </param>
    public static TargetChoice Among(bool?[] meets)
    {
        bool lowest = meets.FirstOrDefault(verdict => verdict is not null) ?? false;
        int after = Array.IndexOf(meets, !lowest);
        if (after < 0)
        {
            return new(
                meets.Contains(null) ? TargetOutcome.Unknown
                : lowest ? TargetOutcome.WholeRange
                : TargetOutcome.NoneInRange
            );
        }

        int before = Array.LastIndexOf(meets, lowest, after);
        return new(
            after - before == 1 ? TargetOutcome.Found : TargetOutcome.Bracketed,
            lowest ? before : after,
            lowest ? after : before
        );
    }

    /// <summary>One miss is enough for false, whatever is known of the other limit states.</summary>
    public static bool? MeetsAll(CaseDefinition definition, CaseResult result) =>
        definition.Problem.LimitStates.Zip(result.LimitStates, Meets).Aggregate((bool?)true, (all, next) => all & next);

    /// <summary>The names of the limit states with the given verdict.</summary>
    public static IEnumerable<string> StatesWith(bool? verdict, CaseDefinition definition, CaseResult result) =>
        definition
            .Problem.LimitStates.Where((state, i) => Meets(state, result.LimitStates[i]) == verdict)
            .Select(state => state.Name);

    /// <summary>Null if the computation failed, or took too few samples to tell.</summary>
    public static bool? Meets(LimitState state, LimitStateResult result) =>
        (state.TargetBeta, result.Life?.Status, result.Estimates[^1]) switch
        {
            (null, _, _) or (_, LifeStatus.BeyondHorizon, _) => true,
            (_, LifeStatus.Failed or LifeStatus.Unresolved, _) when result.Life?.Latest is null => null,
            (_, not null, _) => false,
            ({ } target, _, var last) when last.Pf <= StandardNormal.Pf(target) => true,
            (_, _, var last) => last.Status is EstimateStatus.Failed or EstimateStatus.Bound ? null : false,
        };
}
