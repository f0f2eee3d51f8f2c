namespace ServiceLife.Assessment;

/// <summary>The costs of one case, in any one currency.</summary>
/// <param name="Construction">C₀.</param>
/// <param name="Maintenance">C₁, over the whole horizon.</param>
/// <param name="Damage">D, the cost of a failure.</param>
/// <param name="LimitState">The one whose failure does that damage.</param>
/// <param name="DesignPaths">
/// The swept paths that can be chosen. The other swept paths are circumstances, each with its own optimum.
/// </param>
internal sealed record CaseCosts(
    double Construction,
    double Maintenance,
    double Damage,
    string LimitState,
    IReadOnlyList<string> DesignPaths
)
{
    /// <summary>As the user wrote it; empty if it is not given.</summary>
    public string Currency { get; init; } = "";

    /// <summary>γ, real and continuous, for each year.</summary>
    public double DiscountRate { get; init; }

    /// <summary>When given, the structure is rebuilt for ever.</summary>
    public RenewalModel? Renewal { get; init; }

    /// <summary>The price of each intervention, at its age.</summary>
    public IReadOnlyList<(int Age, double Price)> Interventions { get; init; } = [];

    /// <summary>Floors for life safety: on β over the years ahead, and on that of the worst single year.</summary>
    public (double? Cumulative, double? Annual) LeastBeta { get; init; }

    /// <summary>
    /// The present value of upkeep: maintenance, the interventions still to come, and rebuilding when obsolete.
    /// </summary>
    public double Upkeep(int age) =>
        Maintenance
        + Interventions
            .Where(work => work.Age >= age)
            .Sum(work => work.Price * Math.Exp(-DiscountRate * (work.Age - age)))
        + (Renewal is { } renewal ? (Construction + renewal.Demolition) * renewal.Obsolescence / DiscountRate : 0);

    /// <summary>The present value of the expected damage; null if a Pf is missing.</summary>
    public double? Risk(LimitStateResult result, int age)
    {
        Estimate last = result.Estimates[^1];
        if (last.Year is null)
        {
            return Renewal is null ? Damage * last.Pf : (Construction + Damage) * last.Pf / DiscountRate;
        }

        if (result.ByYear is not { } pf || last.Ahead.Pf is null)
        {
            return null;
        }

        // Damage that is not known to be absent today is counted in full. So is a bound, which does not say when.
        return Renewal is { } renewal ? (Construction + Damage) * Renewals(pf, renewal.Obsolescence)
            : DiscountRate == 0 || last.Ahead.Status == EstimateStatus.Bound ? Damage * last.Ahead.Pf
            : last.GivenSurvival is null ? Damage * (pf[age] + Discounted(pf, age, DiscountRate))
            : Damage * Discounted(pf, age, DiscountRate) / (1 - pf[age]);
    }

    /// <summary>Null if a Pf is missing, or is only a bound that does not meet them.</summary>
    public bool? MeetsFloors(LimitStateResult result, int age)
    {
        double? whole = result.Estimates[^1].Ahead.Pf;
        bool isBound = result.Estimates[^1].Ahead.Status == EstimateStatus.Bound;
        double? annual = result.Estimates[^1].Year is null || isBound ? whole : result.WorstAnnualPf(age);
        static bool? Meets(double? pf, double? least) =>
            least is null ? true
            : pf is null ? null
            : pf <= StandardNormal.Pf(least.Value);
        bool? meets = Meets(whole, LeastBeta.Cumulative) & Meets(annual, LeastBeta.Annual);
        return whole is null || (isBound && meets == false) ? null : meets;
    }

    /// <summary>E[exp(−rate (T − age))] over the failures after an age, each taken in the middle of its year.</summary>
    private static double Discounted(double[] pf, int age, double rate) =>
        Enumerable
            .Range(age + 1, pf.Length - age - 1)
            .Sum(year => (pf[year] - pf[year - 1]) * Math.Exp(-rate * (year - age - 0.5)));

    /// <summary>
    /// The discounted number of failures of all generations (Rackwitz). Past the horizon, the last year's rate goes on.
    /// </summary>
    private double Renewals(double[] pf, double obsolescence)
    {
        double rate = DiscountRate + obsolescence;
        double hazard = pf[^1] < 1 ? Hazard.FromProbability((pf[^1] - pf[^2]) / (1 - pf[^2])) : 0;
        double first =
            Discounted(pf, 0, rate) + ((1 - pf[^1]) * Math.Exp(-rate * (pf.Length - 1)) * hazard / (hazard + rate));
        return first / (1 - first) * rate / DiscountRate;
    }
}

/// <param name="Obsolescence">ω, the yearly rate at which a sound structure is replaced.</param>
/// <param name="Demolition">A, the cost of clearing it away then.</param>
internal sealed record RenewalModel(double Obsolescence, double Demolition);
