namespace ServiceLife.Concrete;

/// <summary>
/// A banded matrix with LU factorisation by partial pivoting. MathNet has no banded solver, and a dense one is cubic in
/// the mesh.
/// </summary>
internal sealed class BandedMatrix(int size, int halfWidth)
{
    // Pivoting widens the upper band to twice the half-width.
    private readonly int stride = (3 * halfWidth) + 1;
    private readonly double[] cells = new double[size * ((3 * halfWidth) + 1)];
    private readonly int[] pivots = new int[size];

    public ref double this[int row, int column] => ref cells[(row * stride) + column - row + halfWidth];

    public void Clear() => Array.Clear(cells);

    public void Factorise()
    {
        for (int k = 0; k < size; k++)
        {
            (int lastRow, int lastColumn) = (
                Math.Min(size - 1, k + halfWidth),
                Math.Min(size - 1, k + (2 * halfWidth))
            );
            pivots[k] = k;
            for (int row = k + 1; row <= lastRow; row++)
            {
                pivots[k] = Math.Abs(this[row, k]) > Math.Abs(this[pivots[k], k]) ? row : pivots[k];
            }

            for (int column = k; column <= lastColumn; column++)
            {
                (this[k, column], this[pivots[k], column]) = (this[pivots[k], column], this[k, column]);
            }

            for (int row = k + 1; row <= lastRow; row++)
            {
                double factor = this[row, k] /= this[k, k];
                for (int column = k + 1; column <= lastColumn && factor != 0; column++)
                {
                    this[row, column] -= factor * this[k, column];
                }
            }
        }
    }

    /// <summary>Replaces a right-hand side by the solution.</summary>
    public void Solve(Span<double> vector)
    {
        for (int k = 0; k < size; k++)
        {
            (vector[k], vector[pivots[k]]) = (vector[pivots[k]], vector[k]);
            for (int row = k + 1; row <= Math.Min(size - 1, k + halfWidth); row++)
            {
                vector[row] -= this[row, k] * vector[k];
            }
        }

        for (int k = size - 1; k >= 0; k--)
        {
            for (int column = k + 1; column <= Math.Min(size - 1, k + (2 * halfWidth)); column++)
            {
                vector[k] -= this[k, column] * vector[column];
            }

            vector[k] /= this[k, k];
        }
    }
}
