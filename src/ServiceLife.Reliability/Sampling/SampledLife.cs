namespace ServiceLife.Reliability;

/// <summary>One draw, and its probability of failure by each year.</summary>
internal sealed class SampledLife(FirstPassage shape, int lastYear, Shortcuts shortcuts)
{
    private readonly double[] pf = new double[shape.IsCrisp ? 0 : lastYear];
    private FailureCause[]? memory;
    private bool[] parts = [];
    private int failureYear;
    private int undefinedYear;

    public double[] Point { get; } = new double[shape.CurveDimension];

    /// <inheritdoc cref="LimitStateModel.TellGoverning"/>
    public bool[] Governing { get; } = new bool[shortcuts.PartCount];

    public double Weight { get; private set; } = 1;

    /// <summary>For each of the years that it was last explained for; empty if it was not.</summary>
    public FailureCause[] Causes { get; private set; } = [];

    public double PfBy(int year) =>
        shape.IsCrisp
            ? failureYear <= year
                ? 1
                : 0
            : pf[year - 1];

    public void Draw(Proposal? proposal, RandomStream random)
    {
        if (proposal is null)
        {
            random.FillNormal(Point);
        }

        Weight = proposal?.Draw(random, Point) ?? 1;
        parts = shortcuts.NextLife();
    }

    /// <param name="passage">Computes it.</param>
    /// <param name="explainedYears">The years for which its failure is to be explained, if any.</param>
    public void Compute(FirstPassage passage, IReadOnlyList<int> explainedYears)
    {
        passage.Model.Restrict(parts);
        if (passage.IsCrisp)
        {
            failureYear = passage.FailureYear(Point, lastYear, out bool undefined);
            undefinedYear = undefined ? failureYear : FirstPassage.Never;
        }
        else
        {
            undefinedYear = passage.Curve(Point, pf, shortcuts.Ceilings.For(Weight));
        }

        passage.Model.Restrict([]);
        if (Governing.Length > 0)
        {
            passage.Model.TellGoverning(Governing);
        }

        bool isExplained = explainedYears.Count > 0 && PfBy(explainedYears[^1]) > 0;
        Causes = isExplained
            ? memory ??= [.. explainedYears.Select(_ => new FailureCause(shape.Space.Variables.Length))]
            : [];
        if (isExplained)
        {
            passage.Explain(Point, explainedYears, Causes);
        }
    }

    public void AddTo(WeightedCurve curve)
    {
        if (shape.IsCrisp)
        {
            curve.Add(Weight, failureYear, undefinedYear != FirstPassage.Never);
        }
        else
        {
            curve.Add(Weight, pf, undefinedYear);
        }
    }
}
