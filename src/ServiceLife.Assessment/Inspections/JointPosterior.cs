using MathNet.Numerics.LinearAlgebra;

namespace ServiceLife.Assessment;

/// <summary>
/// The posterior of a structure's own means and of its local scatter. Each family of variables that was measured has
/// one
/// unknown factor on its local variances. That is integrated by quadrature, with the other families' at their means.
/// </summary>
internal sealed class JointPosterior
{
    /// <summary>
    /// The factor's prior is inverse chi-squared with a mean of 1, and weighs as much as this many readings (assumed).
    /// </summary>
    private const double PriorReadings = 4;

    /// <summary>
    /// The factor is judged with its family's means all but free, as in restricted likelihood. Otherwise a few readings
    /// that are all far worse than
    /// expected would pass for a wide scatter, and worse readings would lower Pf.
    /// </summary>
    private const double FreeVariance = 100;

    private readonly (double Weight, double Mean, double Sd)[][] mixtures;

    /// <param name="likelihoodGiven">All the evidence, given the local variances.</param>
    /// <param name="families">The axes of each.</param>
    /// <param name="start">An earlier answer, or the prior.</param>
    /// <param name="structureShare">Of each variable's prior variance.</param>
    public JointPosterior(
        Func<Vector<double>, Likelihood> likelihoodGiven,
        int[][] families,
        Belief start,
        double structureShare
    )
    {
        Vector<double> within = start.Within;

        // Where places differ far more than expected, so may the structure. One odd reading then cannot take the weight
        // from the
        // others.
        double PriorVariance(double local) => structureShare * Math.Max(1, local / (1 - structureShare) / 2);
        MeansPosterior Given(Vector<double> variances, int[]? free = null) =>
            new(
                likelihoodGiven(variances),
                variances,
                variances.MapIndexed(
                    (axis, local) => free?.Contains(axis) == true ? FreeVariance : PriorVariance(local)
                )
            );
        Vector<double> With(int[] family, double factor) =>
            within.MapIndexed((axis, variance) => family.Contains(axis) ? factor * (1 - structureShare) : variance);

        mixtures = new (double, double, double)[within.Count][];
        foreach (int[] family in families)
        {
            (double At, double Weight)[] nodes = Peak.Integrate(
                logFactor => Given(With(family, Math.Exp(logFactor)), free: family).LogEvidence + LogPrior(logFactor),
                -12,
                6,
                21
            ).Nodes;
            var solved = nodes.ToDictionary(node => node.At, node => Given(With(family, Math.Exp(node.At))));
            foreach (int axis in family)
            {
                double Sd(double logFactor) =>
                    Math.Sqrt(solved[logFactor].Covariance[axis, axis] + (Math.Exp(logFactor) * (1 - structureShare)));
                mixtures[axis] = [.. nodes.Select(node => (node.Weight, solved[node.At].Mean[axis], Sd(node.At)))];
            }

            within = With(family, nodes.Sum(node => node.Weight * Math.Exp(node.At)));
        }

        Means = Given(within);
        Belief = new(Means.Mean, MeansPosterior.Symmetric(Means.Covariance), within);
        foreach (int axis in Enumerable.Range(0, within.Count).Except(families.SelectMany(family => family)))
        {
            mixtures[axis] = [(1, Belief.Mean[axis], Math.Sqrt(Belief.Covariance[axis, axis]))];
        }
    }

    /// <summary>With the local variances at their means.</summary>
    public MeansPosterior Means { get; }

    public Belief Belief { get; }

    /// <summary>
    /// One variable's image at a new place. Doubt about the local scatter gives it heavier tails than a normal one.
    /// </summary>
    public ImageMap ImageOf(int axis) => new(mixtures[axis]);

    private static double LogPrior(double logFactor) =>
        -0.5 * (((PriorReadings + 2) * logFactor) + (PriorReadings * Math.Exp(-logFactor)));
}
