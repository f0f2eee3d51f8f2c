namespace ServiceLife.Reporting;

/// <summary>Decides whether a bound or a rough Pf calls for more samples, or only for a note.</summary>
internal static class Precision
{
    /// <summary>The models behind a beam's Pf mean nothing below this.</summary>
    private const double Negligible = 1e-8;

    public static IEnumerable<Remark> Remarks(Outcome outcome)
    {
        (Estimate last, LifeEstimate? life) = (outcome.Last, outcome.Result.Life);
        bool hasTarget = outcome.State.TargetBeta is not null;
        bool leavesOpen =
            !hasTarget || outcome.IsUndecided || life?.Status is LifeStatus.Imprecise or LifeStatus.Unresolved;
        if (last is { Status: EstimateStatus.Bound })
        {
            yield return ResultRemarks.OnlyABound(last, leavesOpen);
        }
        else if (last is { Status: EstimateStatus.Ok, Message: { } message })
        {
            yield return ResultRemarks.Caveat(message);
        }

        double floor = outcome.Case.Beam is null ? 0 : Negligible;
        bool IsRough(Estimate estimate) => estimate.Status == EstimateStatus.Imprecise && estimate.Pf >= floor;
        if (
            (IsRough(last) ? last : outcome.Result.Estimates.Where(IsRough).MaxBy(estimate => estimate.PfCov)) is
            { } rough
        )
        {
            yield return ResultRemarks.Imprecise(rough, leavesOpen && (hasTarget || IsRough(last)));
        }

        if (life is { Status: LifeStatus.BeyondHorizon, Earliest: not null })
        {
            yield return ResultRemarks.BarelyMet();
        }
    }
}
