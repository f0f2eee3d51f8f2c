using static ServiceLife.Reliability.Vectors;

namespace ServiceLife.Reliability;

/// <summary>
/// A part may be weak in a way that the leading part's points do not show, such as by steel that only it has. Its
/// tangent plane at the origin tells. That costs a gradient, so an estimate is kept for the earlier years, whose β is
/// no lower, until the part could count by it.
/// </summary>
internal static class OwnWeakness
{
    /// <summary>In β, how much nearer than what is known the plane must lie.</summary>
    private const double Lead = 0.5;

    /// <summary>Below this β, sampling meets a part's other ways to fail unaided.</summary>
    private const double Common = 2;

    /// <param name="part">After it has been searched from the points of others.</param>
    /// <param name="later">The same part in a later window; null to estimate afresh.</param>
    /// <param name="limit">The β up to which it may count.</param>
    /// <param name="furthest">As in <see cref="DesignPointSolver.Search"/>.</param>
    public static void Search(ModeSearch part, ModeSearch? later, double limit, double furthest)
    {
        double Known() => part.Points.Count > 0 ? part.Points[0].Beta : limit;
        double telling = Math.Min(Known(), limit) - Lead;

        // An instant, unlike a span of years, may be the worse for being earlier.
        later = part.MarginAtOrigin < 0.97 * later?.MarginAtOrigin ? null : later;
        (part.OwnBeta, part.OwnGradient) = (later?.OwnBeta ?? double.NegativeInfinity, later?.OwnGradient);
        if (part.Mode.Dimension == 0 || part.OwnBeta > telling || (part.Points.Count > 0 && Known() < Common))
        {
            return;
        }

        var origin = new double[part.Mode.Dimension];
        part.OwnGradient = part.Mode.Gradient(origin, part.MarginAtOrigin);
        part.OwnBeta = part.MarginAtOrigin / Norm(part.OwnGradient);
        if (!(part.OwnBeta > telling))
        {
            part.From(origin, furthest);
            part.FollowUp(furthest);
            part.OwnBeta = Known();
        }
    }
}
