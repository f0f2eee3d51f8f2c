namespace ServiceLife.Assessment;

/// <summary>A beam that gives way to a new one like it, whose life is independent of the first.</summary>
/// <param name="Age">Of the old beam when it goes.</param>
/// <param name="Problem">That of the new beam from its own time 0, under the loads and the climate of its day.</param>
/// <param name="SiteVariables">Those that describe the place, and not the beam.</param>
internal sealed record Replacement(int Age, ReliabilityProblem Problem, int[] SiteVariables)
{
    /// <inheritdoc cref="CaseDefinition.Unlisted"/>
    public IReadOnlyList<LimitState> Unlisted { get; init; } = [];

    /// <summary>What was learnt about the site still holds. What was learnt about the old beam says nothing of the new
    /// one.
    /// </summary>
    public ReliabilityProblem Knowing(ReliabilityProblem old) =>
        Problem with
        {
            Variables =
            [
                .. Problem.Variables.Select(
                    (variable, v) =>
                        SiteVariables.Contains(v)
                            ? variable with
                            {
                                Distribution = old.Variables[v].Distribution,
                            }
                            : variable
                ),
            ],
            LimitStates = [.. Problem.LimitStates.Select(state => state with { TargetBeta = null })],
        };

    /// <summary>The probability that either has failed by a year.</summary>
    /// <param name="old">The old beam's curve.</param>
    /// <param name="fresh">That of the new beam, from its own time 0.</param>
    public Func<int, Estimate> Curve(Func<int, Estimate> old, Func<int, Estimate> fresh) =>
        year =>
        {
            if (year <= Age)
            {
                return old(year);
            }

            (Estimate first, Estimate second) = (old(Age), fresh(year - Age));
            if (first.Pf is not { } before || second.Pf is not { } after)
            {
                return first.Pf is null ? first : second;
            }

            double pf = before + ((1 - before) * after);
            Estimate larger = before > after ? first : second;
            double Error(Estimate part) => part.Pf * (part.Status == EstimateStatus.Bound ? 1 : part.PfCov) ?? 0;
            return Survival.With(larger, pf, larger.PfCov is null ? null : (Error(first) + Error(second)) / pf) with
            {
                AnnualPf = second.AnnualPf,
                AnnualPfCov = second.AnnualPfCov,
            };
        };
}
