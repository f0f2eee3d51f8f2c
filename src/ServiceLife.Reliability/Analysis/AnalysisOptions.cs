namespace ServiceLife.Reliability;

/// <summary>How a probability of failure is computed.</summary>
public enum Method
{
    /// <summary>
    /// FORM to find where failure happens, then importance sampling; subset simulation where that stalls.
    /// </summary>
    Auto,

    /// <summary>First-order second-moment: the mean of the margin over its standard deviation.</summary>
    Fosm,

    /// <summary>The first-order reliability method, from several starts.</summary>
    Form,

    /// <summary>FORM, corrected for curvature.</summary>
    Sorm,

    /// <summary>Crude Monte Carlo, drawing every value of every load.</summary>
    MonteCarlo,

    /// <summary>Adaptive importance sampling about the design points.</summary>
    Importance,

    /// <summary>Subset simulation.</summary>
    Subset,
}

/// <summary>How <see cref="Method.Fosm"/> finds the margin's mean and standard deviation.</summary>
public enum MomentMethod
{
    /// <summary>A first-order Taylor series about the means.</summary>
    Taylor,

    /// <summary>Two points for each variable, one standard deviation either side of the mean.</summary>
    PointEstimates,

    /// <summary>Random samples.</summary>
    Sampled,
}

/// <summary>The settings of an analysis.</summary>
public sealed record AnalysisOptions
{
    /// <summary>The method.</summary>
    public Method Method { get; init; } = Method.Auto;

    /// <summary>The same seed gives the same results.</summary>
    public ulong Seed { get; init; } = 1;

    /// <summary>The sampling error wanted of each Pf, as a coefficient of variation; 0 runs to the cap.</summary>
    public double TargetCov { get; init; } = 0.05;

    /// <summary>The cap on samples for each limit state; when null, one that suits the cost of a sample.</summary>
    public long? MaxSamples { get; init; }

    /// <summary>How <see cref="Method.Fosm"/> finds the moments.</summary>
    public MomentMethod Moments { get; init; } = MomentMethod.Taylor;

    /// <summary>
    /// Replaces the joint history of several loads by Turkstra's rule: each in turn varies while the others keep one
    /// arbitrary value, and the worst turn counts. The rule underestimates Pf.
    /// </summary>
    public bool UseTurkstrasRule { get; init; }

    /// <summary>Without them, what FORM has to say beside sampling is left out too.</summary>
    internal bool WantsSensitivities { get; init; } = true;

    /// <summary>
    /// Whether a method that does not sample must compute every year, because the worst of them matters.
    /// </summary>
    internal bool WantsEveryYear { get; init; }

    /// <summary>The cores that sampling may borrow; null for none. The results do not depend on them.</summary>
    internal SpareCores? Cores { get; init; }
}
