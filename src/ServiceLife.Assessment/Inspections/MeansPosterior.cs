using MathNet.Numerics.LinearAlgebra;

namespace ServiceLife.Assessment;

/// <summary>
/// The posterior of a structure's own means, given the variances from place to place. Scores update it in closed form.
/// Each side term is replaced by the normal factor that gives the posterior the right mean and variance, in turn until
/// they agree (expectation propagation, Minka 2001). MathNet has nothing like it.
/// </summary>
internal sealed class MeansPosterior
{
    private const int MostSweeps = 30;

    private readonly List<SideTerm> sides;

    // The normal factor of each side term, as a precision and a precision times a mean.
    private readonly (double Precision, double Pull)[] factors;
    private readonly double[] normalisers;
    private Matrix<double> precision;
    private Vector<double> pull;

    public MeansPosterior(Likelihood likelihood, Vector<double> within, Vector<double> priorVariances)
    {
        (precision, pull) = (
            Matrix<double>.Build.DenseOfDiagonalVector(1 / priorVariances),
            Vector<double>.Build.Dense(within.Count)
        );
        double ofScores = likelihood.Scores.Sum(term => Absorb(term, within));
        sides = likelihood.Sides;
        (factors, normalisers, LogChances) = (
            new (double, double)[sides.Count],
            new double[sides.Count],
            new double[sides.Count]
        );
        Covariance = precision.Inverse();
        for (int sweep = 0; sweep < MostSweeps && sides.Count > 0; sweep++)
        {
            if (Enumerable.Range(0, sides.Count).Max(side => Refit(side, within)) < 1e-3)
            {
                break;
            }
        }

        LogEvidence =
            ofScores
            + (0.5 * (pull * Mean))
            - (0.5 * Symmetric(precision).Cholesky().DeterminantLn)
            + normalisers.Sum();
    }

    public Matrix<double> Covariance { get; private set; }

    public Vector<double> Mean => Covariance * pull;

    /// <summary>Of all the readings, up to a constant.</summary>
    public double LogEvidence { get; }

    /// <summary>Of each side term, given all the other readings.</summary>
    public double[] LogChances { get; }

    public static Matrix<double> Symmetric(Matrix<double> matrix) => (matrix + matrix.Transpose()) / 2;

    private static double LogNormaliser(double mean, double variance) =>
        0.5 * ((mean * mean / variance) + Math.Log(variance));

    /// <summary>Returns the part of its log-likelihood that does not depend on the means.</summary>
    private double Absorb(ScoresTerm term, Vector<double> within)
    {
        Matrix<double> local = Symmetric(
            (term.Slopes * Matrix<double>.Build.DenseOfDiagonalVector(within)).TransposeAndMultiply(term.Slopes)
                + term.Remainder
        );
        Matrix<double> inverse = local.Inverse();
        precision += term.Count * term.Slopes.TransposeThisAndMultiply(inverse * term.Slopes);
        pull += term.Count * term.Slopes.TransposeThisAndMultiply(inverse * term.Mean);
        return -0.5
            * (
                (term.Count * (local.Cholesky().DeterminantLn + (term.Mean * (inverse * term.Mean))))
                + (inverse * term.Squares).Trace()
            );
    }

    /// <summary>Returns how far that moved the term's level, in its sd.</summary>
    private double Refit(int side, Vector<double> within)
    {
        SideTerm term = sides[side];
        Vector<double> along = Covariance * term.Slopes;
        (double mean, double variance) = (along * pull, along * term.Slopes);
        if (!(variance > 1e-14))
        {
            return 0;
        }

        // What the other readings alone say of the level.
        double othersVariance = 1 / ((1 / variance) - factors[side].Precision);
        double othersMean = othersVariance * ((mean / variance) - factors[side].Pull);
        (double othersSd, double localSd) = (Math.Sqrt(othersVariance), term.LocalSd(within));
        double reach = 12 + (Math.Abs(othersMean + term.Offset) / othersSd);
        ((double At, double Weight)[] nodes, LogChances[side]) = Peak.Integrate(
            u => StandardNormal.LogDensity(u) + term.LogChance(othersMean + (othersSd * u), localSd),
            -reach,
            reach,
            41
        );
        double shift = nodes.Sum(node => node.Weight * node.At);
        double newMean = othersMean + (othersSd * shift);
        double newVariance =
            othersVariance * Math.Min(1, nodes.Sum(node => node.Weight * Math.Pow(node.At - shift, 2)));

        (double addedPrecision, double addedPull) = (
            (1 / newVariance) - (1 / variance),
            (newMean / newVariance) - (mean / variance)
        );
        factors[side] = (factors[side].Precision + addedPrecision, factors[side].Pull + addedPull);
        precision += addedPrecision * term.Slopes.OuterProduct(term.Slopes);
        pull += addedPull * term.Slopes;
        Covariance -= addedPrecision / (1 + (addedPrecision * variance)) * along.OuterProduct(along);
        normalisers[side] =
            LogChances[side] - LogNormaliser(newMean, newVariance) + LogNormaliser(othersMean, othersVariance);
        return (Math.Abs(newMean - mean) / Math.Sqrt(newVariance)) + Math.Abs((newVariance / variance) - 1);
    }
}
