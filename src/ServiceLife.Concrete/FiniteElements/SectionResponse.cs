namespace ServiceLife.Concrete;

/// <summary>A section's curvature as a function of its moment.</summary>
internal interface ISectionResponse
{
    /// <summary>The ultimate moments in hogging (negative) and sagging.</summary>
    (double Least, double Most) Capacity { get; }

    /// <summary>
    /// The curvature and dκ/dM. Past the capacity both must carry on smoothly, for the iteration's sake.
    /// </summary>
    /// <param name="moment">Signed.</param>
    /// <param name="bookmark">Where the caller's last moment lay, from which the search starts.</param>
    (double Curvature, double Flexibility) At(double moment, ref int bookmark);
}

/// <summary>A section of constant stiffness and unlimited strength, which may have a curvature of its own.</summary>
internal sealed class ElasticResponse(double stiffness, double freeCurvature = 0) : ISectionResponse
{
    public (double Least, double Most) Capacity => (double.NegativeInfinity, double.PositiveInfinity);

    public (double Curvature, double Flexibility) At(double moment, ref int bookmark) =>
        (freeCurvature + (moment / stiffness), 1 / stiffness);
}

/// <summary>
/// The moment–curvature response of a cracked section, up to crushing or rupture. It is linear between fixed
/// curvatures, each solved when first needed, so that all the arrangements of a load share that work.
/// </summary>
internal sealed class SectionResponse : ISectionResponse
{
    /// <summary>Points to each side of zero curvature.</summary>
    private const int Points = 48;

    /// <summary>
    /// The share of a straight line that is mixed in, so that steel which slips or yields still leaves one curvature
    /// for each moment.
    /// </summary>
    private const double Tilt = 1e-4;

    // Shares of the ultimate curvature, each about a tenth above the last.
    private static readonly double[] Shares =
    [
        .. Enumerable.Range(0, Points + 1).Select(i => Math.Sinh(5.0 * i / Points) / Math.Sinh(5)),
    ];

    // From the hogging end; NaN until solved.
    private readonly double[] moments = new double[(2 * Points) + 1];
    private Section? section;
    private UltimateState sagging;
    private UltimateState hogging;

    // The neutral axis of the point solved last, from which the next starts.
    private double neutralDepth;

    public (double Least, double Most) Capacity => (hogging.Moment, sagging.Moment);

    /// <summary>Drops the warm starts, so that a life does not depend on the one before it.</summary>
    public void Forget() => (sagging, hogging, neutralDepth) = (default, default, 0);

    public SectionResponse Of(Section current)
    {
        section = current;
        sagging = UltimateBending.Of(current, Bending.Sagging, sagging.NeutralAxis);
        hogging = UltimateBending.Of(current, Bending.Hogging, hogging.NeutralAxis);
        Array.Fill(moments, double.NaN);
        (moments[0], moments[^1]) = Capacity;
        return this;
    }

    public (double Curvature, double Flexibility) At(double moment, ref int bookmark)
    {
        ArgumentNullException.ThrowIfNull(section);
        double softest = 1e-6 * 2 * section.Concrete.Strength / section.Concrete.PeakStrain * section.Outline.Inertia;
        if (sagging.Moment == hogging.Moment)
        {
            return (moment / softest, 1 / softest);
        }

        int low = bookmark = Bracket(section, moment, bookmark);
        double stiffness =
            (MomentAt(section, low + 1) - MomentAt(section, low)) / (CurvatureAt(low + 1) - CurvatureAt(low));
        bool isPastCapacity = moment >= sagging.Moment || moment < hogging.Moment;
        double flexibility = 1 / (isPastCapacity ? Math.Max(softest, stiffness) : stiffness);
        int from = moment >= sagging.Moment ? Points : low;
        return (CurvatureAt(from) + ((moment - MomentAt(section, from)) * flexibility), flexibility);
    }

    /// <summary>
    /// The point that starts the stretch in which a moment lies; the last stretch for one past the capacity.
    /// </summary>
    private int Bracket(Section current, double moment, int probe)
    {
        (int low, int high) = (-Points, Points);
        if (moment >= sagging.Moment || moment < hogging.Moment)
        {
            return moment >= sagging.Moment ? high - 1 : low;
        }

        // The moment is mostly beside the last one, so the strides start short.
        for (int stride = 1; high - low > 1; stride *= 2)
        {
            probe = probe > low && probe < high ? probe : (low + high) / 2;
            (low, high, probe) =
                MomentAt(current, probe) <= moment ? (probe, high, probe + stride) : (low, probe, probe - stride);
        }

        return low;
    }

    private double CurvatureAt(int point)
    {
        // A section that carries nothing in one sense has no ultimate curvature there.
        const double Least = 1e-6;
        return point >= 0
            ? Shares[point] * Math.Max(Least, sagging.Plane.Curvature)
            : Shares[-point] * Math.Min(-Least, hogging.Plane.Curvature);
    }

    private double MomentAt(Section current, int point)
    {
        ref double moment = ref moments[Points + point];
        if (double.IsNaN(moment))
        {
            ulong broken =
                point > 0 ? sagging.Broken
                : point < 0 ? hogging.Broken
                : sagging.Broken & hogging.Broken;
            double curvature = CurvatureAt(point);
            double top = -curvature * neutralDepth;
            double solved = Math.Clamp(
                current.AtCurvature(curvature, ref top, broken).Moment,
                hogging.Moment,
                sagging.Moment
            );
            double straight = double.Lerp(
                hogging.Moment,
                sagging.Moment,
                (1 + (Math.Sign(point) * Shares[Math.Abs(point)])) / 2
            );
            moment = double.Lerp(solved, straight, Tilt);
            neutralDepth = point == 0 ? neutralDepth : -top / curvature;
        }

        return moment;
    }
}
