namespace ServiceLife.Assessment;

/// <summary>The life that a case has left: that of the limit state which misses its target first.</summary>
/// <param name="Governing">That limit state; null when all meet their targets to the horizon.</param>
/// <param name="Years">From today; 0 if a target is already missed, and null when there is no governing state.</param>
internal sealed record RemainingLife(LimitStateResult? Governing, int? Years)
{
    /// <summary>Null if no limit state has a life, or the life of one is not known.</summary>
    public static RemainingLife? Of(CaseDefinition definition, CaseResult result)
    {
        LimitStateResult[] states = [.. result.LimitStates.Where(state => state.Life is not null)];
        if (states.Length == 0 || states.Any(state => state.Life?.Status is LifeStatus.Failed or LifeStatus.Unresolved))
        {
            return null;
        }

        LimitStateResult? first = states
            .Where(state => state.Life?.Status != LifeStatus.BeyondHorizon)
            .MinBy(state => state.Life?.Years ?? 0);
        return new(first, first is null ? null : Math.Max(0, (first.Life?.Years ?? 0) - definition.Age));
    }
}
