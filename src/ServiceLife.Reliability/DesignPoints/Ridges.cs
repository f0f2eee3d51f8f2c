using static ServiceLife.Reliability.Vectors;

namespace ServiceLife.Reliability;

/// <summary>
/// Finds where the limit surface bends back towards the origin, beside a design point. A weak concrete that turns a
/// ductile beam brittle can add as much to Pf as the design point does, without being a local minimum of the distance;
/// no search converges there, and samples drawn about the design point meet it too seldom to show it in their error.
/// </summary>
internal static class Ridges
{
    /// <summary>How far in front of the tangent plane a point must be to count as a bend.</summary>
    private const double Bend = 0.25;

    private static readonly double[] Offsets = [2, 3.25, 4.5, 5.75, 7];

    /// <summary>
    /// Points of the surface that are nearest to the origin among those a set distance along one direction.
    /// </summary>
    /// <param name="design">With a positive β.</param>
    /// <param name="directions">Unit vectors.</param>
    /// <param name="slack">
    /// How much further out to look, for directions that are only a guess at where the ridge runs.
    /// </param>
    public static List<double[]> Beside(DesignPoint design, IEnumerable<double[]> directions, double slack = 0)
    {
        // Further out, the density is below a thousandth of that at the design point.
        double reach = Math.Sqrt((design.Beta * design.Beta) + 14) + slack;
        List<double[]> found = [];
        foreach (double[] direction in directions)
        {
            double start = Dot(design.Point, direction);
            foreach (double level in Offsets.Select(offset => start + offset).Where(level => level < reach))
            {
                if (
                    NearestAtLevel(design, direction, level, reach) is { } point
                    && !found.Any(other => Distance(other, point) < 0.75)
                )
                {
                    found.Add(point);
                }
            }
        }

        return found;
    }

    private static double[]? NearestAtLevel(DesignPoint design, double[] direction, double level, double reach)
    {
        // Starts on the tangent plane or, where that is out of reach, on the edge of reach.
        if (OnPlane(design.Point, 0, design.Gradient, direction, level, reach) is not { } point)
        {
            return null;
        }

        double margin = design.Mode.Margin(point);
        double predicted = Dot(design.Gradient, Along(point, -1, design.Point));
        if (!(margin < 0 && (predicted - margin) / design.Slope > Bend))
        {
            return null;
        }

        for (int iteration = 0; iteration < 3; iteration++)
        {
            if (OnPlane(point, margin, design.Mode.Gradient(point, margin), direction, level, reach) is not { } next)
            {
                break;
            }

            double nextMargin = design.Mode.Margin(next);
            if (!(Math.Abs(nextMargin) < Math.Abs(margin)))
            {
                break;
            }

            (point, margin) = (next, nextMargin);
            if (Math.Abs(margin) < 0.1 * design.Slope)
            {
                break;
            }
        }

        return point;
    }

    /// <summary>
    /// The nearest point at a level along a direction that fails by a linearisation, pulled back to within reach.
    /// </summary>
    private static double[]? OnPlane(
        double[] at,
        double margin,
        double[] gradient,
        double[] direction,
        double level,
        double reach
    )
    {
        double[] across = Along(gradient, -Dot(gradient, direction), direction);
        double[] foot = Scaled(direction, level);
        double distance = Math.Max(0, margin + Dot(gradient, Along(foot, -1, at))) / Norm(across);
        return Norm(across) is > 0 and < double.PositiveInfinity
            ? Along(
                foot,
                -Math.Min(distance, Math.Sqrt(Math.Max(0, (reach * reach) - (level * level)))) / Norm(across),
                across
            )
            : null;
    }
}
