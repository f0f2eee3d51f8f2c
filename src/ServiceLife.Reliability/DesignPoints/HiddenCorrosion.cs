using static ServiceLife.Reliability.Vectors;

namespace ServiceLife.Reliability;

/// <summary>
/// Looks for failure by corrosion that no gradient shows. Until the front reaches a deep tendon the margin does not
/// feel it, and soon after all the steel is gone, so a search slides to the sound beam from either side. And the
/// station whose steel lies nearest to the salt need not be the weakest. So every part is tried along rays of growing
/// corrosion.
/// </summary>
/// <param name="parts">Of one family.</param>
/// <param name="corroding">A point at which corrosion starts early and runs fast.</param>
/// <param name="sound">The design point of the beam without corrosion, if it has one.</param>
internal sealed class HiddenCorrosion(ModeSearch[] parts, double[] corroding, DesignPoint? sound)
{
    public const double GreatestSeverity = 2.7;

    /// <summary>Multiples of that point, from the furthest.</summary>
    private static readonly double[] Severities = [GreatestSeverity, 2, 1.65, 1.35, 1, 0.7];

    /// <summary>
    /// Where other steel outlasts that which is lost, the beam fails only with some of the sound beam's bad luck too.
    /// Each share of that has its number of walks.
    /// </summary>
    private static readonly (double ShareOfSound, int Walks)[] Rays = [(0, 2), (0.35, 1), (0.7, 1)];

    /// <summary>Yields each part as it gains a design point, which may then explain the failures of others.</summary>
    public IEnumerable<ModeSearch> Search()
    {
        foreach ((double share, int walks) in Rays.Take(sound is null ? 1 : Rays.Length))
        {
            IEnumerable<(ModeSearch Part, double[] Point)> unexplained = FirstFailures(share)
                .Where(failure => !failure.Part.Explains(failure.Point));
            foreach ((ModeSearch part, double[] point) in unexplained.Take(walks))
            {
                if (part.WalkFrom(point))
                {
                    yield return part;
                }
            }
        }
    }

    /// <summary>The mildest point of a ray at which each part fails, the soonest first.</summary>
    private IEnumerable<(ModeSearch Part, double[] Point)> FirstFailures(double shareOfSound)
    {
        Dictionary<ModeSearch, (double Severity, double Margin, double[] Point)> mildest = [];
        ModeSearch[] failing = [.. parts.Where(part => part.MarginAtOrigin > 0)];
        foreach (double severity in Severities)
        {
            double[] point = Along(Scaled(corroding, severity), shareOfSound, sound?.Point ?? corroding);
            var failures = failing
                .Select(part => (Part: part, Margin: part.Mode.Margin(point)))
                .Where(each => each.Margin <= 0)
                .ToArray();
            foreach ((ModeSearch part, double margin) in failures)
            {
                mildest[part] = (severity, margin, point);
            }

            failing = [.. failures.Select(failure => failure.Part)];
        }

        return mildest
            .OrderBy(entry => entry.Value.Severity)
            .ThenBy(entry => entry.Value.Margin)
            .Select(entry => (entry.Key, entry.Value.Point));
    }
}
