namespace ServiceLife.Reliability;

/// <summary>
/// Takes the point where a part's surface crosses the direction of a weaker part's design point. That costs a few
/// evaluations instead of a few gradients, and errs in β only by the square of the angle between the two.
/// </summary>
internal static class Borrowing
{
    /// <summary>In β, where corrosion has not begun and the margin tells nothing of how far off it is.</summary>
    private const double PlateauStride = 0.4;

    /// <summary>In β.</summary>
    private const double LeastStep = 0.01;

    /// <summary>
    /// Of the margin at the origin, the most that a smooth one has left within that step of its zero.
    /// </summary>
    private const double SpentShare = 0.05;

    /// <summary>Null if it finds no crossing.</summary>
    /// <param name="lead">The weaker part's point.</param>
    /// <param name="mode">Of the part that borrows.</param>
    /// <param name="margin">Its margin at that point.</param>
    /// <param name="atOrigin">Its margin at the origin.</param>
    public static DesignPoint? Along(DesignPoint lead, FailureMode mode, double margin, double atOrigin)
    {
        (double beta, double slope) = (lead.Beta, lead.Slope);
        bool isAlike = Math.Abs(margin / slope) < 0.01 && Math.Abs(lead.Beta) > 1e-3;
        bool isStronger = isAlike || (margin / slope > -0.01 && lead.Beta > 0.5);
        // The furthest that is known to be safe, and the nearest that is known to fail.
        (double safe, double failing) = (double.NegativeInfinity, double.PositiveInfinity);
        for (int iteration = 0; isStronger && iteration < 16; iteration++)
        {
            (safe, failing) = margin > 0 ? (beta, failing) : (safe, beta);
            double step = slope > 0 ? margin / slope : double.NaN;

            // Where steel ruptures the margin jumps, and only halving finds that. A jump's slope makes any margin look
            // spent.
            bool looksSpent = Math.Abs(step) < LeastStep && Math.Abs(margin) > SpentShare * Math.Abs(atOrigin);
            bool isTrusted = beta + step >= safe && beta + step <= failing && iteration < 5 && !looksSpent;
            bool isOnPlateau = double.IsInfinity(failing) && !(isTrusted && step < 3) && AgeingMode.Is(lead);
            step =
                isOnPlateau ? PlateauStride
                : isTrusted ? step
                : ((safe + failing) / 2) - beta;
            if (!double.IsFinite(step))
            {
                return null;
            }

            double[] point = Vectors.Scaled(lead.Point, (beta += step) / lead.Beta);
            if (Math.Abs(step) < LeastStep)
            {
                double[] gradient = Vectors.Scaled(lead.Gradient, isTrusted ? slope / lead.Slope : 1);
                return new DesignPoint(mode, point, gradient, beta)
                {
                    Lender = lead,
                    IsCorner = lead.IsCorner || !isTrusted,
                };
            }

            double next = mode.Margin(point);
            (margin, slope) = (next, (margin - next) / step);
        }

        return null;
    }
}
