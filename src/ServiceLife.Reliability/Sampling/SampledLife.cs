namespace ServiceLife.Reliability;

/// <summary>One draw, and its probability of failure by each year.</summary>
internal sealed class SampledLife(FirstPassage shape)
{
    private readonly double[] pf = new double[shape.IsCrisp ? 0 : shape.Layout.Horizon];
    private int failureYear;
    private int undefinedYear;

    public double[] Point { get; } = new double[shape.CurveDimension];

    public double Weight { get; private set; } = 1;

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
    }

    public void Compute(FirstPassage passage)
    {
        if (passage.IsCrisp)
        {
            failureYear = passage.FailureYear(Point, out bool undefined);
            undefinedYear = undefined ? failureYear : FirstPassage.Never;
        }
        else
        {
            undefinedYear = passage.Curve(Point, pf);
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
