namespace ServiceLife.Reliability;

/// <summary>
/// Direction cosines from the sampled failures. On a plane limit surface their mean lies in the direction of the design
/// point, so the two agree. Where there are several ways to fail, each counts by its share of Pf.
/// </summary>
internal sealed class SampledSensitivities
{
    /// <summary>A design point describes the failures if its cosines lie within about 18° of theirs.</summary>
    private const double LeastAgreement = 0.95;

    private readonly Subject subject;
    private readonly FailureProfile.Moments failures;
    private readonly int year;
    private readonly int[] variables;

    // By variable, before they are scaled to a length of 1.
    private readonly double[] strengths;

    public SampledSensitivities(Subject subject, FailureProfile profile, int year)
    {
        (this.subject, this.year, failures) = (subject, year, profile.At(year));
        RandomSpace space = subject.Space;
        variables = space.WithCorrelated(
            subject
                .Function.Parts.SelectMany(part => part.Variables)
                .Where(v => space.Variables[v].IsRandom || space.Variables[v].IsLoad)
        );

        // As for a design point, the cosines are taken along the correlated images.
        int[] byIndex = [.. Enumerable.Range(0, space.Variables.Length)];
        double[] shifts = [.. byIndex.Select(v => variables.Contains(v) ? failures.Mean(v) : 0)];
        foreach (CorrelatedGroup group in space.Groups)
        {
            group.Decorrelate(shifts, byIndex);
            group.ToCorrelatedGradient(shifts, byIndex, 0);
        }

        strengths = [.. byIndex.Select(v => variables.Contains(v) ? -WithSpread(shifts[v], v) : 0)];
    }

    /// <summary>Whether there are enough failures to say anything.</summary>
    public bool Exist => failures.Count >= 5 && Vectors.Norm(strengths) > 0;

    public bool HavePlaces => failures.HasPlaces;

    /// <summary>Whether sampling error is under a quarter of the cosines' length.</summary>
    public bool AreClear => Exist && Noise < 0.25 * 0.25;

    /// <summary>The expected square of the error, as a share of the cosines' squares.</summary>
    private double Noise => variables.Length / failures.Count / Vectors.Dot(strengths, strengths);

    /// <summary>Whether they show that the rows of a design point miss a part of the failures.</summary>
    public bool Contradict(IEnumerable<Sensitivity> ofDesignPoint)
    {
        var alphas = ofDesignPoint.ToDictionary(row => row.Variable, row => row.Alpha);
        double AlphaOf(int v) => alphas.GetValueOrDefault(subject.Space.Variables[v].Name);
        double agreement = variables.Sum(v => Math.Abs(strengths[v] * AlphaOf(v))) / Vectors.Norm(strengths);
        bool seesFields = failures.HasPlaces || !variables.Any(v => subject.Space.Variables[v].IsField);
        return AreClear && seesFields && agreement * Math.Sqrt(1 + Noise) < LeastAgreement;
    }

    /// <summary>The most important first.</summary>
    public IEnumerable<Sensitivity> Rows() => variables.OrderByDescending(v => Math.Abs(strengths[v])).Select(Row);

    private Sensitivity Row(int v)
    {
        RandomVariable variable = subject.Space.Variables[v];
        double value =
            v == subject.Layout.Leading
                ? failures.FatalLoad
                : variable.At(variable.Distribution.FromStandardNormal(WithSpread(failures.Mean(v), v)), year);
        double nominal = variable.Nominal ?? variable.Distribution.Mean;
        return new(variable.Name)
        {
            Year = year,
            Alpha = strengths[v] / Vectors.Norm(strengths),
            DesignValue = value,
            PartialFactor = nominal == 0 ? null : value / nominal,
            IsSampled = true,
        };
    }

    /// <summary>
    /// A variable that matters in only some of the failures, or in both its tails, scatters more among them than it
    /// does
    /// at large. That excess counts too, as far as it is beyond sampling error.
    /// </summary>
    private double WithSpread(double shift, int v)
    {
        double excess = failures.Variance(v) - 1 - (3 * Math.Sqrt(2 / failures.Count));
        return Math.CopySign(Math.Sqrt((shift * shift) + Math.Max(0, excess)), shift);
    }
}
