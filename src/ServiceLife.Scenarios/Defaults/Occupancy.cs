namespace ServiceLife.Scenarios;

/// <summary>
/// A floor load of the JCSS Probabilistic Model Code, in kN/m² and years. Where the code gives a range of intervals,
/// the shortest is taken.
/// </summary>
/// <param name="ReferenceArea">A₀, in m².</param>
/// <param name="Mean">Of the sustained load.</param>
/// <param name="FloorSd">σ_V, from floor to floor.</param>
/// <param name="LocalSd">σ_U, within a floor.</param>
/// <param name="Interval">Between changes of the sustained load.</param>
/// <param name="PulseMean">Of the intermittent load; 0 if there is none.</param>
/// <param name="PulseInterval">Between its pulses.</param>
internal sealed record Occupancy(
    double ReferenceArea,
    double Mean,
    double FloorSd,
    double LocalSd,
    double Interval,
    double PulseMean = 0,
    double PulseInterval = 0
)
{
    /// <summary>κ for an influence line that is linear, as that of a beam's moment is.</summary>
    private const double InfluenceShape = 1.4;

    public static readonly IReadOnlyDictionary<string, Occupancy> All = new Dictionary<string, Occupancy>
    {
        ["office"] = new(20, 0.5, 0.3, 0.6, 5, 0.2, 0.3),
        ["lobby"] = new(20, 0.2, 0.15, 0.3, 10, 0.4, 1),
        ["residence"] = new(20, 0.3, 0.15, 0.3, 7, 0.3, 1),
        ["hotel_room"] = new(20, 0.3, 0.05, 0.1, 10, 0.2, 0.1),
        ["patient_room"] = new(20, 0.4, 0.3, 0.6, 5, 0.2, 1),
        ["laboratory"] = new(20, 0.7, 0.4, 0.8, 5),
        ["library"] = new(20, 1.7, 0.5, 1.0, 10),
        ["classroom"] = new(100, 0.6, 0.15, 0.4, 10, 0.5, 0.3),
        ["retail"] = new(100, 0.9, 0.6, 1.6, 1, 0.4, 1),
        ["storage"] = new(100, 3.5, 2.5, 6.9, 0.1),
        ["light_industry"] = new(100, 1.0, 1.0, 2.8, 5),
        ["heavy_industry"] = new(100, 3.0, 1.5, 4.1, 5),
        ["crowds"] = new(20, 0, 0, 0, 0, 1.25, 0.02),
    };

    /// <summary>The line loads on a beam that carries a width of floor.</summary>
    public IEnumerable<RandomVariable> Loads(string name, double width, double area)
    {
        if (Mean > 0)
        {
            yield return new(name, Distribution.Gamma(width * Mean, width * SdOn(area)))
            {
                Renewal = Renewal.AtPoissonTimes(Interval),
            };
        }

        if (PulseMean > 0)
        {
            yield return new(Mean > 0 ? $"{name}.intermittent" : name, Distribution.Exponential(width * PulseMean))
            {
                Renewal = Renewal.AsPulses(PulseInterval),
            };
        }
    }

    /// <summary>
    /// The sustained load on one area over that on another, both at one normal score.</summary>
    public double AreaFactor(double area, double reference, double score)
    {
        double Extreme(double on) => Distribution.Gamma(Mean, SdOn(on)).FromStandardNormal(score);
        return Mean > 0 ? Extreme(area) / Extreme(reference) : 1;
    }

    private double SdOn(double area) =>
        Math.Sqrt((FloorSd * FloorSd) + (LocalSd * LocalSd * InfluenceShape * Math.Min(1, ReferenceArea / area)));
}
