namespace ServiceLife.Concrete;

/// <summary>A section's curvature as a function of its moment.</summary>
internal interface ISectionResponse
{
    /// <summary>The ultimate moments in hogging (negative) and sagging.</summary>
    (double Least, double Most) Capacity { get; }

    /// <summary>
    /// The curvature and dκ/dM. Past the capacity both must carry on smoothly, for the iteration's sake.
    /// </summary>
    (double Curvature, double Flexibility) At(double moment);
}

/// <summary>A section of constant stiffness and unlimited strength, which may have a curvature of its own.</summary>
internal sealed class ElasticResponse(double stiffness, double freeCurvature = 0) : ISectionResponse
{
    public (double Least, double Most) Capacity => (double.NegativeInfinity, double.PositiveInfinity);

    public (double Curvature, double Flexibility) At(double moment) =>
        (freeCurvature + (moment / stiffness), 1 / stiffness);
}

/// <summary>The moment–curvature response of a cracked section, up to crushing or rupture.</summary>
internal sealed class SectionResponse : ISectionResponse
{
    private Section? section;
    private UltimateState sagging;
    private UltimateState hogging;
    private StrainPlane plane;

    public (double Least, double Most) Capacity => (hogging.Moment, sagging.Moment);

    /// <summary>Drops the warm starts, so that a life does not depend on the one before it.</summary>
    public void Forget() => (sagging, hogging, plane) = (default, default, default);

    public SectionResponse Of(Section current)
    {
        section = current;
        sagging = UltimateBending.Of(current, Bending.Sagging, sagging.NeutralAxis);
        hogging = UltimateBending.Of(current, Bending.Hogging, hogging.NeutralAxis);
        return this;
    }

    public (double Curvature, double Flexibility) At(double moment)
    {
        ArgumentNullException.ThrowIfNull(section);
        double elastic = 2 * section.Concrete.Strength / section.Concrete.PeakStrain * section.Outline.Inertia;
        double softest = 1e-6 * elastic;
        if (sagging.Moment == hogging.Moment)
        {
            return (moment / softest, 1 / softest);
        }

        UltimateState limit = moment >= 0 ? sagging : hogging;
        if (Math.Abs(moment) >= Math.Abs(limit.Moment) && moment != 0)
        {
            double last = Math.Max(
                softest,
                section.At(limit.Plane.Top, limit.Plane.Curvature, limit.Broken).FreeBendingStiffness
            );
            return (limit.Plane.Curvature + ((moment - limit.Moment) / last), 1 / last);
        }

        double stiffness = section.Bend(
            moment,
            Math.Min(hogging.Plane.Curvature, 0),
            Math.Max(sagging.Plane.Curvature, 0),
            ref plane,
            limit.Broken
        );
        return (plane.Curvature, 1 / Math.Max(softest, stiffness));
    }
}
