using MathNet.Numerics.LinearAlgebra;

namespace ServiceLife.Assessment;

/// <summary>
/// What is believed of the normal images of some variables at one place on a structure. Their covariance has two parts:
/// that of the structure's own means, which readings shrink, and that from place to place, which they only measure.
/// </summary>
internal sealed class Belief(int count, double structureShare)
{
    private Matrix<double> between = structureShare * Matrix<double>.Build.DenseIdentity(count);
    private Matrix<double> within = (1 - structureShare) * Matrix<double>.Build.DenseIdentity(count);

    public Vector<double> Mean { get; private set; } = Vector<double>.Build.Dense(count);

    public Matrix<double> Covariance => between + within;

    /// <summary>The share of a variable's variance that is the doubt about the structure's own mean.</summary>
    public double CommonShare(int variable) =>
        between[variable, variable] / (between[variable, variable] + within[variable, variable]);

    /// <summary>The two parts of the variance of a score, direction · (z − mean).</summary>
    public (double Between, double Within) Variances(Vector<double> direction) =>
        (direction * (between * direction), direction * (within * direction));

    /// <summary>Gives a score new moments, and leaves all that is independent of it as it was.</summary>
    /// <param name="direction">Defines the score.</param>
    /// <param name="mean">Of the structure's own mean score.</param>
    /// <param name="variance">Of that mean.</param>
    /// <param name="localVariance">From place to place.</param>
    public void Revise(Vector<double> direction, double mean, double variance, double localVariance)
    {
        (double oldBetween, double oldWithin) = Variances(direction);
        (Vector<double> shared, Vector<double> local) = (
            between * direction / oldBetween,
            within * direction / oldWithin
        );
        Mean += mean * shared;
        between += (variance - oldBetween) * shared.OuterProduct(shared);
        within += (localVariance - oldWithin) * local.OuterProduct(local);
    }

    /// <summary>Mirrored pairs of samples, always from the same random numbers.</summary>
    public Vector<double>[] Sample(int pairs, Matrix<double> covariance)
    {
        Matrix<double> factor = covariance.Cholesky().Factor;
        var random = new RandomStream(0, RandomPurpose.Evidence, 0);
        var u = new double[count];
        return
        [
            .. Enumerable
                .Range(0, pairs)
                .SelectMany(_ =>
                {
                    random.FillNormal(u);
                    Vector<double> deviation = factor * Vector<double>.Build.Dense(u);
                    return new[] { Mean + deviation, Mean - deviation };
                }),
        ];
    }
}
