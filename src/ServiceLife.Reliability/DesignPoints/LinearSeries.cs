namespace ServiceLife.Reliability;

/// <summary>Failure when Direction · u ≥ Beta, in the coordinates of the whole problem.</summary>
internal sealed record LinearMargin(double Beta, SparseVector Direction)
{
    public static LinearMargin Of(FailureMode mode, double beta, double[] gradient) =>
        new(beta, SparseVector.Of(DirectionOf(mode, gradient)));

    /// <param name="point">The design point.</param>
    /// <param name="beta">Its index, of first or second order.</param>
    /// <param name="isAlone">Whether no other margin will be combined with it.</param>
    public static LinearMargin Of(DesignPoint point, double beta, bool isAlone)
    {
        FailureMode mode = point.Mode;
        if (isAlone || mode.LoadHistoryCoordinate < 0)
        {
            return Of(mode, beta, point.Gradient);
        }

        // One coordinate for the whole load history would make parts that fail in different years, or tails, look the
        // same.
        double[] whole = DirectionOf(mode, point.Gradient);
        mode.Margin(point.Point);
        return new(
            beta,
            SparseVector.Of([
                .. whole[..^1],
                .. mode.Passage.HazardShares(mode.Year).Select(share => whole[^1] * Math.Sqrt(share)),
            ])
        );
    }

    private static double[] DirectionOf(FailureMode mode, double[] gradient)
    {
        var whole = new double[mode.Instant is null ? mode.Passage.Dimension : mode.Passage.Layout.FullDimension];
        mode.Embed(Vectors.Scaled(gradient, -1 / Vectors.Norm(gradient)), whole);
        return whole;
    }
}

/// <summary>The probability that any of several correlated linear margins fails.</summary>
internal static class LinearSeries
{
    /// <summary>
    /// For each margin, the probability that it fails and no earlier one does. The margin's own probability is exact;
    /// the share of it that is new is integrated over a fixed set of points, to about 1 %.
    /// </summary>
    public static double[] FirstFailures(IReadOnlyList<LinearMargin> margins)
    {
        int count = margins.Count;
        double[] alone = [.. margins.Select(margin => StandardNormal.Pf(margin.Beta))];
        if (count < 2)
        {
            return alone;
        }

        var u = new double[margins.Max(margin => margin.Direction.Indices[^1]) + 1];
        double[][] correlations = [.. margins.Select((margin, k) => CorrelationsWithEarlier(margins, k, u))];
        SparseVector[] directions = [.. margins.Select(margin => margin.Direction)];
        if (count < u.Length / 2 && count < 100)
        {
            (directions, u) = (InOwnSpace(correlations), new double[count]);
        }

        int points = (int)Math.Clamp(3e8 / count / count, 200, count < 5 ? 4000 : 1000);
        var random = new RandomStream(0, RandomPurpose.Quadrature, 0);
        var room = new double[count];
        var first = new double[count];
        for (int point = 0; point < points; point++)
        {
            random.FillNormal(u);
            for (int k = 0; k < count; k++)
            {
                room[k] = margins[k].Beta - directions[k].Dot(u);

                // Moves u along margin k's direction to a point drawn from its failure domain.
                double shift =
                    k == 0 ? 0 : StandardNormal.Beta(alone[k] * (point + 0.5) / points) - margins[k].Beta + room[k];
                int j = k - 1;
                while (j >= 0 && correlations[k][j] * shift < room[j] - 1e-9)
                {
                    j--;
                }

                first[k] += j < 0 ? 1 : 0;
            }
        }

        return [.. alone.Select((pf, k) => pf * first[k] / points)];
    }

    /// <summary>β of the series system of margins, the first of which is the weakest.</summary>
    public static double Beta(IReadOnlyList<LinearMargin> margins)
    {
        // Where Pf rounds to 0 or 1, the weakest margin says more than the sum can.
        double pf = FirstFailures(margins).Sum();
        return margins.Count > 1 && pf is > 0 and < 0.999 ? StandardNormal.Beta(pf) : margins[0].Beta;
    }

    /// <summary>
    /// Directions with the same correlations, in as many coordinates as there are margins. MathNet's Cholesky factor
    /// refuses margins that coincide.
    /// </summary>
    private static SparseVector[] InOwnSpace(double[][] correlations)
    {
        double[][] rows = [.. correlations.Select(_ => new double[correlations.Length])];
        for (int k = 0; k < rows.Length; k++)
        {
            for (int j = 0; j < k; j++)
            {
                double unexplained = correlations[k][j] - Vectors.Dot(rows[k], rows[j]);
                rows[k][j] = rows[j][j] > 0 ? unexplained / rows[j][j] : 0;
            }

            double left = 1 - Vectors.Dot(rows[k], rows[k]);
            rows[k][k] = left > 1e-10 ? Math.Sqrt(left) : 0;
        }

        return [.. rows.Select(SparseVector.Of)];
    }

    private static double[] CorrelationsWithEarlier(IReadOnlyList<LinearMargin> margins, int k, double[] scratch)
    {
        Array.Clear(scratch);
        foreach ((int coordinate, double cosine) in margins[k].Direction.Indices.Zip(margins[k].Direction.Values))
        {
            scratch[coordinate] = cosine;
        }

        return [.. margins.Take(k).Select(earlier => earlier.Direction.Dot(scratch))];
    }
}
