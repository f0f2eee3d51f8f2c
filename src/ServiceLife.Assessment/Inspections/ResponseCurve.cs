using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;
using MathNet.Numerics.Statistics;

namespace ServiceLife.Assessment;

/// <summary>
/// A measurable quantity against its score: the standard normal combination of its variables that explains most of it.
/// </summary>
internal sealed class ResponseCurve
{
    /// <summary>Scores are tabled this far to either side.</summary>
    public const double Reach = 10;

    private static readonly double[] Scores = Generate.LinearSpaced(81, -Reach, Reach);
    private static readonly double[] Nodes = Generate.LinearSpaced(121, -6, 6);
    private static readonly double[] Weights = [.. Nodes.Select(u => 0.1 * StandardNormal.Density(u))];

    private readonly double[] means;
    private readonly double[] variances;
    private readonly double[] positiveShares;

    /// <param name="belief">Gives the variables' images.</param>
    /// <param name="own">Which of them the quantity depends on.</param>
    /// <param name="quantity">Its value for those images.</param>
    public ResponseCurve(Belief belief, int[] own, Func<Vector<double>, double> quantity)
    {
        Matrix<double> covariance = belief.Covariance;
        Vector<double>[] samples = belief.Sample(own.Length == 1 ? 10 : 2000, covariance);
        double[] ranks = samples.Select(quantity).Ranks();
        if (ranks.All(rank => rank == ranks[0]))
        {
            throw new ArithmeticException(
                "the model gives the same value everywhere at that age; list readings of cover and ingress before it"
            );
        }

        // Regressing the ranks' normal scores keeps a skewed quantity, or one that is often zero, from misleading the
        // direction.
        double[] slopes = Fit.MultiDim(
            [.. samples.Select(z => own.Select(i => z[i]).ToArray())],
            [.. ranks.Select(rank => StandardNormal.Quantile(rank / (ranks.Length + 1)))],
            intercept: true
        );
        Vector<double> direction = Vector<double>.Build.Dense(belief.Mean.Count, i =>
            Array.IndexOf(own, i) is >= 0 and var at ? slopes[at + 1] : 0
        );
        Direction = direction / Math.Sqrt(direction * (covariance * direction));

        Vector<double> along = covariance * Direction;
        Vector<double>[] atZero = [.. samples.Take(300).Select(z => z - (Direction * (z - belief.Mean) * along))];
        double[][] values = [.. Scores.Select(score => atZero.Select(z => quantity(z + (score * along))).ToArray())];
        means = [.. values.Select(at => at.Mean())];
        variances = [.. values.Select(at => at.PopulationVariance())];
        positiveShares = [.. values.Select(at => at.Count(value => value > 0) / (double)at.Length)];
    }

    public Vector<double> Direction { get; }

    /// <summary>The expectation of a function of a normal variable.</summary>
    public static double Over(double mean, double sd, Func<double, double> function) =>
        Nodes.Select((u, i) => Weights[i] * function(mean + (sd * u))).Sum();

    /// <summary>The chance of a positive value at a place, when scores have a mean and an sd.</summary>
    public double PositiveShare(double mean, double sd) =>
        Over(mean, sd, score => Interpolation.Linear(Scores, positiveShares, score));

    /// <summary>The mean score that gives the quantity a mean; null if none does.</summary>
    public double? ScoreFor(double wanted, double sd) =>
        Brent.TryFindRoot(score => MeanAt(score, sd) - wanted, -Reach, Reach, 1e-8, 100, out double root) ? root : null;

    /// <summary>
    /// The sd of scores that gives the quantity a mean and an sd, or else the nearer end of its range.
    /// </summary>
    public double SpreadFor(double wantedMean, double wantedSd)
    {
        double Excess(double sd) =>
            ScoreFor(wantedMean, sd) is { } score
                ? Math.Sqrt(
                    Over(score, sd, at =>
                        Math.Pow(Interpolation.Linear(Scores, means, at) - wantedMean, 2)
                        + Interpolation.Linear(Scores, variances, at)
                    )
                ) - wantedSd
                : 1;
        const double Widest = 5;
        return Excess(0) >= 0 ? 0
            : Excess(Widest) <= 0 ? Widest
            : Bisection.FindRoot(Excess, 0, Widest, 1e-6);
    }

    private double MeanAt(double score, double sd) => Over(score, sd, at => Interpolation.Linear(Scores, means, at));
}
