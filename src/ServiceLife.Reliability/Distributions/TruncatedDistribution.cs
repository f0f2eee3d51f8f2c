namespace ServiceLife.Reliability;

internal sealed class TruncatedDistribution : Distribution
{
    private readonly Window window;

    private TruncatedDistribution(Window window, double mean, double sd)
        : base("truncated " + window.Parent.Family, mean, sd) => this.window = window;

    internal override (double Min, double Max) Support => (window.Min, window.Max);

    public static TruncatedDistribution Create(Distribution parent, double min, double max)
    {
        var window = new Window(parent, min, max, parent.Cdf(min), parent.Survival(max), Between(parent, min, max));
        Require(window.Mass > 1e-12, "min and max leave next to nothing of the distribution");
        double mean = NormalQuadrature.Expectation(window.FromStandardNormal);
        double variance = NormalQuadrature.Expectation(u => Math.Pow(window.FromStandardNormal(u) - mean, 2));
        return new TruncatedDistribution(window, mean, Math.Sqrt(variance));
    }

    public override double Cdf(double x) =>
        x <= window.Min ? 0
        : x >= window.Max ? 1
        : Between(window.Parent, window.Min, x) / window.Mass;

    public override double Survival(double x) =>
        x <= window.Min ? 1
        : x >= window.Max ? 0
        : Between(window.Parent, x, window.Max) / window.Mass;

    public override double FromStandardNormal(double u) => window.FromStandardNormal(u);

    internal override double LogDensity(double x) => window.Parent.LogDensity(x) - Math.Log(window.Mass);

    internal override Distribution Nudged(double meanChange, double sdChange) =>
        Create(window.Parent.Nudged(meanChange, sdChange), window.Min, window.Max);

    private static double Between(Distribution parent, double low, double high) =>
        parent.Cdf(low) < 0.5 ? parent.Cdf(high) - parent.Cdf(low) : parent.Survival(low) - parent.Survival(high);

    private sealed record Window(Distribution Parent, double Min, double Max, double Below, double Above, double Mass)
    {
        public double FromStandardNormal(double u)
        {
            u = Math.Clamp(u, -StandardNormal.Reach, StandardNormal.Reach);
            double below = Below + (Mass * StandardNormal.Cdf(u));
            double above = Above + (Mass * StandardNormal.Cdf(-u));
            double parentU = below < above ? StandardNormal.Quantile(below) : -StandardNormal.Quantile(above);
            return Math.Clamp(Parent.FromStandardNormal(parentU), Min, Max);
        }
    }
}
