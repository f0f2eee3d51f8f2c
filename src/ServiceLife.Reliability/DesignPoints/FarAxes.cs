using static ServiceLife.Reliability.Vectors;

namespace ServiceLife.Reliability;

/// <summary>
/// A part that looks safe at the origin may fail far along one axis: under a load with a heavy tail, or when a layer is
/// brittle. Trying every axis on every part would be dear, so each is tried on the part that feels it most.
/// </summary>
internal static class FarAxes
{
    /// <summary>In β, how much nearer than what is known a guess must lie to be searched from.</summary>
    private const double Lead = 0.3;

    /// <summary>A guess is carried this much further, so that it lies beyond the surface.</summary>
    private const double Overshoot = 1.1;

    /// <summary>Normal scores, from the furthest.</summary>
    private static readonly double[] Levels = [5, 4, 3];

    /// <summary>Yields each part as it gains a nearer design point.</summary>
    /// <param name="family">After <see cref="OwnWeakness"/> has found their gradients.</param>
    /// <param name="limit">The β up to which a part may count.</param>
    public static IEnumerable<ModeSearch> Search(IEnumerable<ModeSearch> family, double limit)
    {
        Plane[] planes =
        [
            .. from part in family
            where part.MarginAtOrigin > 0
            orderby part.MarginAtOrigin
            let gradient = part.OwnGradient ?? []
            where Norm(gradient) is > 0 and < double.PositiveInfinity
            select new Plane(part, gradient),
        ];
        foreach (int axis in planes.Take(1).SelectMany(first => first.Part.Mode.TellingCoordinates(first.Gradient)))
        {
            foreach (int sign in new[] { 1, -1 })
            {
                Plane plane = planes
                    .OrderBy(each => sign * each.Gradient[axis] < 0 ? 0 : 1)
                    .ThenByDescending(each => Math.Abs(each.Gradient[axis]) / each.Part.MarginAtOrigin)
                    .First();
                double known = Math.Min(limit, plane.Part.NearestDistance);
                if (Guess(plane, axis, sign, known - Lead) is { } guess && Pursue(plane.Part, guess, known))
                {
                    yield return plane.Part;
                }
            }
        }
    }

    /// <summary>
    /// The nearest failure at some levels of an axis, with the other axes taken as linear; null if none is within
    /// reach.
    /// </summary>
    private static double[]? Guess(Plane plane, int axis, int sign, double reach)
    {
        double[] others = [.. plane.Gradient];
        others[axis] = 0;
        double slope = Norm(others);
        double[]? nearest = null;
        foreach (double level in Levels.Where(level => level < reach + 1))
        {
            var point = new double[others.Length];
            point[axis] = sign * level;
            double margin = plane.Part.Mode.Margin(point);
            double linearFall = Math.Max(0, -plane.Gradient[axis] * point[axis]);
            bool isWorseThanItsPlane = plane.Part.MarginAtOrigin - margin > linearFall + (0.5 * slope);
            if (!isWorseThanItsPlane)
            {
                break;
            }

            point = margin > 0 ? Along(point, -margin / slope / slope, others) : point;
            nearest = Norm(point) < (nearest is null ? reach : Norm(nearest)) ? point : nearest;
        }

        return nearest;
    }

    private static bool Pursue(ModeSearch part, double[] guess, double known)
    {
        part.From(guess, known);
        double[] beyond = Scaled(guess, Overshoot);
        if (!part.Explains(beyond) && part.Mode.Margin(beyond) <= 0)
        {
            part.WalkFrom(beyond);
        }

        return part.NearestDistance < known - 0.05;
    }

    private sealed record Plane(ModeSearch Part, double[] Gradient);
}
