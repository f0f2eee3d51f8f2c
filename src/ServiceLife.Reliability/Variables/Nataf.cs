using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace ServiceLife.Reliability;

/// <summary>
/// Finds the correlation of the normal images that gives the variables themselves a wanted Pearson correlation.
/// </summary>
internal static class Nataf
{
    private const int Terms = 40;

    /// <summary>The lower Cholesky factor of the normal images' correlation matrix.</summary>
    public static double[,] Factor(IReadOnlyList<RandomVariable> variables, IEnumerable<Correlation> correlations)
    {
        var index = variables.Select((variable, i) => (variable.Name, i)).ToDictionary();
        double[][] expansions = [.. variables.Select(variable => HermiteExpansion(variable.Distribution))];
        Matrix<double> matrix = Matrix<double>.Build.DenseIdentity(variables.Count);
        foreach (Correlation pair in correlations)
        {
            (int i, int j) = (index[pair.First], index[pair.Second]);
            matrix[i, j] = matrix[j, i] = pair.IsOfImages
                ? pair.Coefficient
                : NormalCorrelation(expansions[i], expansions[j], pair);
        }

        try
        {
            return matrix.Cholesky().Factor.ToArray();
        }
        catch (ArgumentException)
        {
            throw new ProblemException(
                ProblemPart.Correlations,
                $"the correlations of {string.Join(", ", variables.Select(variable => variable.Name))} cannot all "
                    + $"hold at once "
                    + "(their matrix is not positive definite); a pair that is not listed counts as 0"
            );
        }
    }

    private static double NormalCorrelation(double[] first, double[] second, Correlation pair)
    {
        // Mehler's formula: the Pearson correlation is a power series in that of the normal images.
        double Pearson(double rho)
        {
            double sum = 0;
            for (int k = Terms; k >= 1; k--)
            {
                sum = (sum + (first[k] * second[k])) * rho;
            }

            return sum;
        }

        if (pair.Coefficient <= Pearson(-1) || pair.Coefficient >= Pearson(1))
        {
            throw new ProblemException(
                ProblemPart.Correlations,
                $"{pair.First} and {pair.Second} cannot have a correlation of {pair.Coefficient}: "
                    + $"their distributions allow only values between {Pearson(-1):0.###} and {Pearson(1):0.###}"
            );
        }

        return Brent.FindRoot(rho => Pearson(rho) - pair.Coefficient, -1, 1, 1e-14, 200);
    }

    /// <summary>The standardised variable in orthonormal Hermite polynomials of its normal image.</summary>
    private static double[] HermiteExpansion(Distribution distribution)
    {
        var coefficients = new double[Terms + 1];
        foreach ((double u, double weight) in NormalQuadrature.Nodes.Zip(NormalQuadrature.Weights))
        {
            double weighted =
                weight * (distribution.FromStandardNormal(u) - distribution.Mean) / distribution.StandardDeviation;
            (double before, double polynomial) = (1, u);
            for (int k = 1; k <= Terms; k++)
            {
                coefficients[k] += weighted * polynomial;
                (before, polynomial) = (polynomial, ((u * polynomial) - (Math.Sqrt(k) * before)) / Math.Sqrt(k + 1));
            }
        }

        return coefficients;
    }
}
