namespace ServiceLife.Reliability;

/// <summary>Finds the last year in which the cumulative β meets a target.</summary>
internal static class LifeSearch
{
    public static LifeEstimate Find(double target, IReadOnlyList<Estimate> epochs, Func<int, Estimate> at)
    {
        double allowed = StandardNormal.Pf(target);

        // Pf cannot fall, so a year that meets the target vouches for all before it, whatever their status.
        int met = epochs.LastOrDefault(estimate => estimate.Pf <= allowed)?.Year ?? 0;
        if (epochs.FirstOrDefault(estimate => estimate.Year > met) is not { Year: int missed } crossing)
        {
            return new(target, LifeStatus.BeyondHorizon);
        }

        while (missed - met > 1 && crossing.Status != EstimateStatus.Failed)
        {
            int middle = (met + missed) / 2;
            Estimate estimate = at(middle);
            (met, missed, crossing) = estimate.Pf <= allowed ? (middle, missed, crossing) : (met, middle, estimate);
        }

        return crossing.Status switch
        {
            EstimateStatus.Failed => new(target, LifeStatus.Failed),
            EstimateStatus.Bound => new(target, LifeStatus.Unresolved),
            _ when met == 0 => new(target, crossing.Pf * (1 - (2 * crossing.PfCov)) < allowed && crossing.PfCov > 0.3 ? LifeStatus.Unresolved : LifeStatus.MissedFromStart),
            _ => new(target, crossing.PfCov > 0.3 ? LifeStatus.Imprecise : LifeStatus.Ok, met),
        };
    }
}
