namespace ServiceLife.Reliability;

/// <summary>A distribution after evidence: its parent's normal image has another distribution.</summary>
internal sealed class UpdatedDistribution : Distribution
{
    private readonly Distribution parent;
    private readonly ImageMap image;

    // Only sensitivities move it from the identity.
    private readonly (double Offset, double Stretch) line;

    private UpdatedDistribution(
        Distribution parent,
        ImageMap image,
        (double Offset, double Stretch) line,
        double mean,
        double sd
    )
        : base("updated " + parent.Family, mean, sd) => (this.parent, this.image, this.line) = (parent, image, line);

    public static UpdatedDistribution Of(Distribution parent, ImageMap image)
    {
        double Value(double u) => parent.FromStandardNormal(image.Image(u));
        double mean = NormalQuadrature.Expectation(Value);
        return new(
            parent,
            image,
            (0, 1),
            mean,
            Math.Sqrt(NormalQuadrature.Expectation(u => Math.Pow(Value(u) - mean, 2)))
        );
    }

    public override double Cdf(double x) => StandardNormal.Cdf(ImageOf(x));

    public override double Survival(double x) => StandardNormal.Cdf(-ImageOf(x));

    public override double FromStandardNormal(double u) =>
        line.Offset + (line.Stretch * parent.FromStandardNormal(image.Image(u)));

    internal override double LogDensity(double x)
    {
        double u = ImageOf(x);
        return parent.LogDensity((x - line.Offset) / line.Stretch)
            + StandardNormal.LogDensity(u)
            - StandardNormal.LogDensity(image.Image(u))
            - Math.Log(image.Slope(u) * line.Stretch);
    }

    internal override Distribution Nudged(double meanChange, double sdChange)
    {
        double stretch = 1 + (sdChange / StandardDeviation);
        (double, double) moved = (
            (stretch * line.Offset) + meanChange + (Mean * (1 - stretch)),
            stretch * line.Stretch
        );
        return new UpdatedDistribution(parent, image, moved, Mean + meanChange, StandardDeviation + sdChange);
    }

    private double ImageOf(double x)
    {
        double value = (x - line.Offset) / line.Stretch;
        double parents =
            parent.Cdf(value) < 0.5
                ? StandardNormal.Quantile(parent.Cdf(value))
                : StandardNormal.Beta(parent.Survival(value));
        return image.Normal(parents);
    }
}
