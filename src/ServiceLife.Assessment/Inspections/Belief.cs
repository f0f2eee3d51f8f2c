using MathNet.Numerics.LinearAlgebra;

namespace ServiceLife.Assessment;

/// <summary>What is believed of the normal images of some variables at one place on a structure.</summary>
/// <param name="Mean">Of the structure's own means.</param>
/// <param name="Between">Their covariance, which readings shrink.</param>
/// <param name="Within">The variances from place to place, which readings only measure.</param>
internal sealed record Belief(Vector<double> Mean, Matrix<double> Between, Vector<double> Within)
{
    public Matrix<double> Covariance => Between + Matrix<double>.Build.DenseOfDiagonalVector(Within);

    public static Belief Prior(int count, double structureShare) =>
        new(
            Vector<double>.Build.Dense(count),
            structureShare * Matrix<double>.Build.DenseIdentity(count),
            Vector<double>.Build.Dense(count, 1 - structureShare)
        );

    /// <summary>The share of a variable's variance that is the doubt about the structure's own mean.</summary>
    public double CommonShare(int variable) =>
        Between[variable, variable] / (Between[variable, variable] + Within[variable]);

    /// <summary>Mirrored pairs of samples, always from the same random numbers.</summary>
    public double[][] Sample(int pairs)
    {
        Matrix<double> factor = Covariance.Cholesky().Factor;
        var random = new RandomStream(0, RandomPurpose.Evidence, 0);
        double[][] Pair(int _)
        {
            var u = new double[Mean.Count];
            random.FillNormal(u);
            Vector<double> deviation = factor * Vector<double>.Build.Dense(u);
            return
            [
                [.. Mean + deviation],
                [.. Mean - deviation],
            ];
        }

        return [.. Enumerable.Range(0, pairs).SelectMany(Pair)];
    }
}
