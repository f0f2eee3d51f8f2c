using static ServiceLife.Reliability.Vectors;

namespace ServiceLife.Reliability;

/// <summary>
/// Failure by corrosion needs an early start and a fast rate together, so its limit surface bends away from the origin
/// on
/// all sides of the design point, and the tangent plane overstates Pf up to twofold. The plane is therefore moved to
/// where
/// the surface lies on average, as seen one standard deviation to each side along each axis.
/// </summary>
internal static class AgeingMode
{
    /// <summary>
    /// A point is one of corrosion if that has this share of the squared cosines. From twice that, the move is whole.
    /// </summary>
    private const double LeastShare = 0.15;

    /// <summary>Beyond this, in β, the surface is no bent plane.</summary>
    private const double LargestMove = 0.6;

    /// <summary>
    /// At kinks the whole move overshoots, on the unsafe side. On the shipped beams half of it does best.
    /// </summary>
    private const double TrustedShare = 0.5;

    public static bool Is(DesignPoint point) => Share(point) > LeastShare;

    /// <summary>How much further out the plane lies; 0 for any other kind of point.</summary>
    public static double Move(DesignPoint point)
    {
        FailureMode mode = point.Mode;
        double share = Share(point);
        if (!(share > LeastShare))
        {
            return 0;
        }

        double[] normal = Scaled(point.Gradient, 1 / point.Slope);
        (double atPoint, double move) = (mode.Margin(point.Point), 0);
        double reach = Math.Max(1, Math.Abs(point.Beta));
        for (int axis = 0; axis < mode.Dimension; axis++)
        {
            // An axis that the margin hardly feels does not bend it either.
            if (Math.Abs(normal[axis]) < 0.02)
            {
                continue;
            }

            double[] aside = Scaled(normal, -normal[axis]);
            aside[axis] += 1;
            double curvature =
                (mode.Margin(Along(point.Point, 1, aside)) + mode.Margin(Along(point.Point, -1, aside)) - (2 * atPoint))
                / point.Slope;

            // Breitung's factor on Pf, as a change in β.
            move += Math.Log(Math.Max(0.5, 1 + (reach * curvature))) / (2 * reach);
        }

        return double.IsFinite(move)
            ? Math.Min(1, (share / LeastShare) - 1) * Math.Clamp(TrustedShare * move, 0, LargestMove)
            : 0;
    }

    private static double Share(DesignPoint point)
    {
        double[] alphas = point.Mode.Importance(point.Gradient);
        return point.Mode.Passage.Function.AgeingDrivers.Sum(v => alphas[v] * alphas[v]);
    }
}
