namespace ServiceLife.Concrete;

/// <summary>The curvature of a section in service, between its uncracked and cracked states by EN 1992-1-1, eq. 7.18 and 7.19.</summary>
internal sealed class ServiceCurvature(BeamLife life, SectionLife owner)
{
    /// <summary>β of eq. 7.19 for sustained or repeated load.</summary>
    private const double Repetition = 0.5;

    private readonly Section cracked = new(owner.Outline, life.Beam.Layers.Length);
    private readonly double loadingDay = life.Beam.Loads[0].FromDay;

    /// <summary>Under the sustained loads at the section's present node, cracked as far as all the loads together crack it.</summary>
    public double Sustained()
    {
        (int node, BondedSection bonded) = (owner.Node, owner.Bonded);
        double moment = life.Loading.SustainedMoment(owner.Station, node);
        double share = CrackedShare(life.Loading.PeakMoment(owner.Station, node));
        if (share == 0 && moment == bonded.CarriedMoment)
        {
            return bonded.Curvature;
        }

        // The stepped history is kept, and what cracking adds to it is found with an effective modulus.
        double modulus = owner.Concrete.EffectiveModulus(node, loadingDay);
        return bonded.Curvature + ((moment - bonded.CarriedMoment) / bonded.BendingStiffness(modulus)) + (share == 0 ? 0 : share * AddedByCracking(moment, modulus));
    }

    /// <summary>ζ. The steel's stress ratio is that of the moments beyond decompression.</summary>
    private double CrackedShare(double moment)
    {
        double modulus = owner.Concrete.Modulus(owner.Node);
        double fibre = moment >= 0 ? owner.Outline.Height : 0;
        double decompression = owner.Bonded.MomentAtStress(fibre, 0, modulus);
        double ratio = (owner.Bonded.MomentAtStress(fibre, owner.Concrete.TensileStrength(owner.Node), modulus) - decompression) / (moment - decompression);
        return ratio is >= 0 and < 1 ? 1 - (Repetition * ratio * ratio) : 0;
    }

    private double AddedByCracking(double moment, double modulus)
    {
        Outline outline = owner.Outline;
        double shrinkage = owner.Concrete.Shrinkage(owner.Node) - owner.Concrete.Shrinkage(0);
        Resultants whole = default;
        whole.Add(outline.Area, outline.Centroid, 0, modulus);
        whole.BendingStiffness += modulus * outline.Inertia;
        cracked.Concrete = ConcreteLaw.Linear(modulus);
        for (int i = 0; i < cracked.Steel.Length; i++)
        {
            ref readonly BondedSteel steel = ref owner.Bonded.Steel[i];
            double initialStrain = ((steel.InitialStress - steel.Relaxation) / steel.Modulus) - shrinkage;
            cracked.Steel[i] = SteelState.Elastic(steel.Area, steel.Depth, steel.Modulus, initialStrain);
            whole.Add(steel.Area, steel.Depth, steel.Modulus * initialStrain, steel.Modulus);
        }

        // A section that has lost its steel has no cracked stiffness; its curvature stops at a strain of 5 % over the height.
        double uncracked = (moment - whole.Moment + (whole.Force * whole.Coupling / whole.AxialStiffness)) / whole.FreeBendingStiffness;
        var plane = new StrainPlane(-uncracked * outline.Centroid, uncracked);
        cracked.Bend(moment, -0.05 / outline.Height, 0.05 / outline.Height, ref plane);
        return plane.Curvature - uncracked;
    }
}
