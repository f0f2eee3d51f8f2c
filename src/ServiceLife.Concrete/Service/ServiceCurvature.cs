namespace ServiceLife.Concrete;

/// <summary>
/// The curvature of a section in service, between its uncracked and cracked states by EN 1992-1-1, eq. 7.18 and 7.19.
/// </summary>
internal sealed class ServiceCurvature(SectionLife owner)
{
    /// <summary>β of eq. 7.19 for sustained or repeated load.</summary>
    private const double Repetition = 0.5;

    /// <summary>
    /// ζ jumps at cracking. A station stands for a stretch of beam, so the jump is spread over this share of the moment
    /// either way.
    /// </summary>
    private const double CrackingSpread = 0.04;

    private readonly CrackedSection lasting = new(owner);
    private readonly double loadingDay = owner.Life.Beam.Loads[0].FromDay;
    private CrackedSection? brief;
    private (double Decompression, double Cracking) sagging;
    private (double Decompression, double Cracking) hogging;
    private double sustained;
    private double permanent;
    private double stiffness;

    // What cracking adds at the fixed moments, found when first needed; NaN until then.
    private double addedLasting;
    private double addedAtSustained;
    private double addedAtPermanent;
    private double uncracked;

    /// <summary>The moment of the permanent loads, with the secondary moment.</summary>
    public double PermanentMoment => permanent;

    /// <summary>Reads the section's present node.</summary>
    public ServiceCurvature Now()
    {
        (Loading loading, int node) = (owner.Life.Loading, owner.Node);
        sustained = loading.SustainedMoment(owner.Station, node) + owner.SecondaryMoment;
        permanent = loading.PermanentMoment(owner.Station, node) + owner.SecondaryMoment;
        sagging = (owner.MomentAtFaceStress(Bending.Sagging, 0), owner.CrackingMoment(Bending.Sagging));
        hogging = owner.Life.Beam.Mesh.Supports.IsSimple
            ? default
            : (owner.MomentAtFaceStress(Bending.Hogging, 0), owner.CrackingMoment(Bending.Hogging));
        stiffness = owner.Bonded.BendingStiffness(owner.Concrete.Modulus);
        (addedLasting, addedAtSustained, addedAtPermanent, brief) = (double.NaN, double.NaN, double.NaN, null);

        // The stepped history is kept, and the moment that it left out is added with an effective modulus.
        double excess = sustained - owner.Bonded.CarriedMoment;
        uncracked =
            owner.Bonded.Curvature
            + (
                excess == 0
                    ? 0
                    : excess
                        / owner.Bonded.BendingStiffness(
                            owner.Concrete.EffectiveModulus(owner.Concrete.CreepCoefficient(loadingDay))
                        )
            );
        return this;
    }

    /// <summary>Under the sustained loads, cracked as far as a peak moment has cracked it.</summary>
    public double Sustained(double peak) => Sustained(CrackedShare(peak), 0);

    /// <summary>Under the sustained loads and a brief rise to a peak moment.</summary>
    public double Total(double peak)
    {
        double share = CrackedShare(peak);
        return Sustained(share, Rise(sustained, ref addedAtSustained, peak, share));
    }

    /// <summary>What a brief rise from the permanent loads to a peak moment adds.</summary>
    public double Live(double peak) => Rise(permanent, ref addedAtPermanent, peak, CrackedShare(peak));

    private static double ShareOf(double moment, (double Decompression, double Cracking) limits, int sense)
    {
        // The steel's stress ratio is that of the moments beyond decompression.
        double spread = (CrackingSpread * Math.Abs(limits.Cracking)) + 1;
        double cracked = Math.Clamp(((sense * (moment - limits.Cracking) / spread) + 1) / 2, 0, 1);
        double ratio =
            sense * (moment - limits.Cracking) > 0
                ? (limits.Cracking - limits.Decompression) / (moment - limits.Decompression)
                : 1;
        return cracked * (1 - (Repetition * ratio * ratio));
    }

    /// <summary>ζ.</summary>
    private double CrackedShare(double peak) =>
        Math.Max(
            ShareOf(Math.Max(peak, sustained), sagging, 1),
            hogging == default ? 0 : ShareOf(Math.Min(peak, sustained), hogging, -1)
        );

    private double Sustained(double share, double further)
    {
        if (share > 0 && double.IsNaN(addedLasting))
        {
            addedLasting = lasting
                .UnderLastingLoad(owner.Concrete.EffectiveModulus(owner.Concrete.CreepCoefficient(loadingDay)))
                .AddedByCracking(sustained);
        }

        return uncracked + (share > 0 ? share * addedLasting : 0) + further;
    }

    private double Rise(double from, ref double addedAtStart, double to, double share)
    {
        if (share == 0)
        {
            return (to - from) / stiffness;
        }

        brief ??= owner.InService();
        addedAtStart = double.IsNaN(addedAtStart) ? brief.AddedByCracking(from) : addedAtStart;
        return ((to - from) / stiffness) + (share * (brief.AddedByCracking(to) - addedAtStart));
    }
}
