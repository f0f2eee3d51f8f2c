namespace ServiceLife.Reliability;

/// <summary>
/// The methods that sample: crude Monte Carlo, subset simulation, importance sampling, and the default that joins them.
/// </summary>
internal sealed class SamplingEstimator(Subject subject) : Estimator
{
    /// <summary>The share of the progress bar that the design points take.</summary>
    private const double SearchShare = 0.4;

    private FirstOrderCurve? form;
    private SampledCurve? curve;
    private string? undefinedCause;

    private SampledCurve Curve => curve ?? throw new InvalidOperationException("The steps have not been taken.");

    public override IEnumerable<double> Steps()
    {
        Method method = subject.Options.Method;
        FirstPassage passage = method == Method.MonteCarlo ? subject.CrudePassage() : subject.Passage();
        IEnumerable<double> steps = method switch
        {
            Method.MonteCarlo => Crude(passage),
            Method.Subset => Subset(passage, subject.Goal, 0),
            _ => Importance(passage, mayFallBack: method == Method.Auto),
        };
        foreach (double share in steps)
        {
            yield return share;
        }

        undefinedCause = passage.UndefinedCause;
        AddWarnings();
    }

    public override Estimate At(int year)
    {
        Estimate estimate = SampledEstimates.At(
            Curve,
            year,
            subject.Goal,
            undefinedCause,
            subject.Function.ChangesWithTime
        );
        return estimate with { FormBeta = subject.Epochs.Contains(year) ? form?.At(year).Beta : null };
    }

    public override IEnumerable<Sensitivity> Sensitivities() =>
        form is null ? [] : DesignSensitivities.Of(subject, form);

    private IEnumerable<double> Crude(FirstPassage passage)
    {
        var sampler = new LifeSampler(passage, null, subject.Options.Seed, subject.Options.Cores);
        curve = sampler.Curve;
        return sampler.Run(subject.Goal);
    }

    private IEnumerable<double> Subset(FirstPassage passage, SamplingGoal goal, long spent)
    {
        var subset = new SubsetCurve(passage, subject.Options.Seed) { Samples = spent };
        curve = subset;
        return subset.Run(goal);
    }

    private IEnumerable<double> Importance(FirstPassage passage, bool mayFallBack)
    {
        var map = new DesignPointMap(passage, subject.Options.Seed);
        form = new FirstOrderCurve(map, subject.Layout.Horizon, curved: false);
        for (int done = 1; done <= subject.Epochs.Length; done++)
        {
            form.At(subject.Epochs[^done]);
            yield return SearchShare * done / subject.Epochs.Length;
        }

        var builder = new ProposalBuilder(passage, map, subject.Goal, subject.Options.Seed, subject.Options.Cores);
        var sampler = new LifeSampler(passage, builder.Build(), subject.Options.Seed, subject.Options.Cores);
        SamplingGoal goal = subject.Goal with { Hopeless = builder.Hopeless };
        curve = sampler.Curve;
        curve.Samples = builder.PilotSamples;
        foreach (double share in Sample(sampler, passage, goal, mayFallBack && goal.TargetCov > 0))
        {
            yield return SearchShare + ((1 - SearchShare) * share);
        }
    }

    private IEnumerable<double> Sample(LifeSampler sampler, FirstPassage passage, SamplingGoal goal, bool mayFallBack)
    {
        const double TrialShare = 0.25;
        WeightedCurve weighted = sampler.Curve;
        foreach (
            double share in sampler.Run(
                mayFallBack ? goal with { MaxSamples = (long)(TrialShare * goal.MaxSamples) } : goal
            )
        )
        {
            yield return share;
        }

        if (!mayFallBack || goal.IsMet(weighted))
        {
            yield break;
        }

        // The error falls with the root of the count: it has stalled if all the samples left would still miss by far.
        bool stalled =
            goal.WorstCov(weighted) * Math.Sqrt(TrialShare) > Math.Max(2 * goal.TargetCov, 0.1)
            && goal.MaxSamples >= 20_000;
        foreach (double share in stalled ? Subset(passage, goal, weighted.Samples) : sampler.Run(goal))
        {
            yield return share;
        }

        if (stalled && goal.WorstCov(weighted) <= goal.WorstCov(Curve))
        {
            weighted.Samples = Curve.Samples;
            curve = weighted;
        }
    }

    private void AddWarnings()
    {
        Estimate[] estimates = [.. subject.Epochs.Select(year => At(year) with { Year = year })];
        int horizon = subject.Epochs[^1];
        if (estimates[^1].Status != EstimateStatus.Failed && Curve.Undefined(horizon) > 0)
        {
            Warnings.Add(
                $"{undefinedCause}; such points are counted as failures, and make up "
                    + $"{100 * Curve.Undefined(horizon) / Curve.Cumulative(horizon).Value:G2} % of Pf"
            );
        }

        if (!subject.Options.WantsSensitivities)
        {
            return;
        }

        Estimate[] sampled =
        [
            .. estimates.Where(estimate =>
                estimate is { Status: EstimateStatus.Ok, Pf: < 0.999 } && estimate.Pf >= subject.Goal.Floor
            ),
        ];
        double Gap(Estimate estimate) => Math.Abs(estimate.Beta - estimate.FormBeta ?? 0);
        if (sampled.MaxBy(Gap) is { Year: int year } worst && Gap(worst) > 0.25)
        {
            Warnings.Add(
                $"FORM (beta {worst.FormBeta:0.00}) and sampling (beta {worst.Beta:0.00}) "
                    + $"disagree{subject.InYear(year)}; "
                    + "the result is the sampled one, and the sensitivities, which are FORM's, are only a guide"
            );
        }

        if (form is not null && sampled.FirstOrDefault(estimate => estimate.FormBeta is null) is { Year: int first })
        {
            Warnings.Add(
                $"FORM has no result{subject.InYear(first)}, so there are no sensitivities: "
                    + $"{form.At(first).Objection}. Pf comes from sampling alone"
            );
        }
    }
}
