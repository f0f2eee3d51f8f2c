using System.Runtime.CompilerServices;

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

    /// <summary>Of strain. It leaves a moment within about 1e-8 of itself.</summary>
    private const double LastStep = 1e-7;

    /// <summary>After so many, a search halves what is left.</summary>
    private const int MostGuesses = 6;

    // Shares of the ultimate curvature, each about a tenth above the last.
    private static readonly double[] Shares =
    [
        .. Enumerable.Range(0, Points + 1).Select(i => Math.Sinh(5.0 * i / Points) / Math.Sinh(5)),
    ];

    // From the hogging end; NaN until solved.
    private readonly double[] moments = new double[(2 * Points) + 1];

    // Likewise: how each was last solved in this life. The next time starts from there.
    private readonly Solution[] solutions = new Solution[(2 * Points) + 1];
    private Section? section;
    private UltimateState sagging;
    private UltimateState hogging;

    private (double Hogging, double Sagging) ultimateCurvature;
    private double softest;

    // The point solved last, from which one starts that has no solution of its own.
    private Solution latest;

    public (double Least, double Most) Capacity => (hogging.Moment, sagging.Moment);

    /// <summary>Drops the warm starts, so that a life does not depend on the one before it.</summary>
    public void Forget()
    {
        (sagging, hogging, latest) = (default, default, default);
        Array.Clear(solutions);
    }

    public SectionResponse Of(Section current)
    {
        section = current;
        sagging = UltimateBending.Of(current, Bending.Sagging, sagging.NeutralAxis);
        hogging = UltimateBending.Of(current, Bending.Hogging, hogging.NeutralAxis);
        Array.Fill(moments, double.NaN);
        (moments[0], moments[^1]) = Capacity;
        // A section that carries nothing in one sense has no ultimate curvature there.
        const double Least = 1e-6;
        ultimateCurvature = (Math.Min(-Least, hogging.Plane.Curvature), Math.Max(Least, sagging.Plane.Curvature));
        softest = 1e-6 * 2 * current.Concrete.Strength / current.Concrete.PeakStrain * current.Outline.Inertia;
        return this;
    }

    public (double Curvature, double Flexibility) At(double moment, ref int bookmark)
    {
        ArgumentNullException.ThrowIfNull(section);

        if (sagging.Moment == hogging.Moment)
        {
            return (moment / softest, 1 / softest);
        }

        int low = bookmark = Bracket(section, moment, bookmark);
        double flexibility =
            (CurvatureAt(low + 1) - CurvatureAt(low)) / (MomentAt(section, low + 1) - MomentAt(section, low));
        bool isPastCapacity = moment >= sagging.Moment || moment < hogging.Moment;
        flexibility = isPastCapacity ? 1 / Math.Max(softest, 1 / flexibility) : flexibility;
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

        // The moment is mostly beside the last one. Where it is not, the tangent tells about how far off it is.
        for (int probes = 0; high - low > 1; probes++)
        {
            probe = probes < MostGuesses ? Math.Clamp(probe, low + 1, high - 1) : (low + high) / 2;
            double shortfall = moment - MomentAt(current, probe);
            (low, high) = shortfall >= 0 ? (probe, high) : (low, probe);
            probe = high - low > 1 ? Towards(probe, shortfall, low, high) : probe;
        }

        return low;
    }

    /// <summary>The point just beyond which the tangent at another makes up a shortfall of moment.</summary>
    private int Towards(int point, double shortfall, int low, int high)
    {
        double curvature = CurvatureAt(point) + (shortfall / solutions[Points + point].Stiffness);
        if (!(curvature > CurvatureAt(low) && curvature < CurvatureAt(high)))
        {
            return curvature == CurvatureAt(point) ? point : (low + high) / 2;
        }

        while (CurvatureAt(low + 1) <= curvature)
        {
            low++;
        }

        return low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CurvatureAt(int point) =>
        point >= 0 ? Shares[point] * ultimateCurvature.Sagging : Shares[-point] * ultimateCurvature.Hogging;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MomentAt(Section current, int point) =>
        moments[Points + point] is var known && double.IsNaN(known)
            ? moments[Points + point] = Solve(current, point)
            : known;

    private double Solve(Section current, int point)
    {
        ulong broken =
            point > 0 ? sagging.Broken
            : point < 0 ? hogging.Broken
            : sagging.Broken & hogging.Broken;
        double curvature = CurvatureAt(point);
        Solution start = solutions[Points + point].Stiffness > 0 ? solutions[Points + point] : latest;
        double top = start.Plane.Top - ((curvature - start.Plane.Curvature) * start.Pivot);
        Resultants sum = current.AtCurvature(curvature, ref top, broken, LastStep);
        double pivot = sum.AxialStiffness > 0 ? sum.Coupling / sum.AxialStiffness : 0;
        solutions[Points + point] = latest = new(new(top, curvature), pivot, sum.FreeBendingStiffness);
        double straight = double.Lerp(
            hogging.Moment,
            sagging.Moment,
            (1 + (Math.Sign(point) * Shares[Math.Abs(point)])) / 2
        );
        return double.Lerp(Math.Clamp(sum.Moment, hogging.Moment, sagging.Moment), straight, Tilt);
    }

    /// <param name="Plane">Of strain.</param>
    /// <param name="Pivot">The depth about which it turns under more moment.</param>
    /// <param name="Stiffness">dM/dκ.</param>
    private readonly record struct Solution(StrainPlane Plane, double Pivot, double Stiffness);
}
