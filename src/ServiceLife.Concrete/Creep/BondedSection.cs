using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>
/// An uncracked section under lasting load, stepped in time. Creep, shrinkage and relaxation enter as free strains,
/// and equilibrium with all the bonded steel makes them act on each other. Tension and sagging are positive.
/// </summary>
internal sealed class BondedSection(TimeGrid grid, int layers)
{
    private const int Units = KelvinChain.Units;

    // The creep still to come in each Kelvin unit, at the centroid and as a curvature.
    private readonly double[] pendingStrain = new double[Units];
    private readonly double[] pendingCurvature = new double[Units];
    private readonly double[] weights = new double[Units];
    private double area;
    private double inertia;
    private double centroid;
    private double height;
    private double shrinkage;
    private double strain;
    private double stress;
    private double stressGradient;
    private double elasticStrain;
    private double elasticCurvature;
    private double referenceModulus;

    public BondedSteel[] Steel { get; } = new BondedSteel[layers];

    public double Curvature { get; private set; }

    /// <summary>The part of the last moment that the section carried before it would crack.</summary>
    public double CarriedMoment { get; private set; }

    public void Begin(AgeingConcrete concrete)
    {
        (shrinkage, referenceModulus) = (concrete.Shrinkage, concrete.ReferenceModulus);
        (strain, Curvature, stress, stressGradient, elasticStrain, elasticCurvature) = (0, 0, 0, 0, 0, 0);
        Array.Clear(pendingStrain);
        Array.Clear(pendingCurvature);
    }

    public double ConcreteStress(double depth) => stress + (stressGradient * (depth - centroid));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SteelStress(int layer)
    {
        ref readonly BondedSteel steel = ref Steel[layer];
        return steel.InitialStress
            - steel.Relaxation
            + (steel.Modulus * (strain + (Curvature * (steel.Depth - centroid))));
    }

    /// <summary>Steps to the state's node. The steel must already be that of that node.</summary>
    public void Step(SectionState state, double moment)
    {
        (int node, AgeingConcrete concrete, Outline outline) = (state.Node, state.Concrete, state.Outline);
        (area, inertia, centroid, height) = (outline.Area, outline.Inertia, outline.Centroid, outline.Height);
        Soften(concrete.ReferenceModulus);
        concrete.StepCreep(weights);
        ReadOnlySpan<double> decay = grid.Chain.Decay(node);
        ReadOnlySpan<double> lag = grid.Chain.Lag(node);
        double shrunk = concrete.Shrinkage;
        double elasticCompliance = 1 / concrete.StepModulus;
        double compliance = elasticCompliance + KelvinChain.Released(weights, lag);
        double freeStrain = strain - (shrunk - shrinkage) + KelvinChain.Released(pendingStrain, decay);
        double freeCurvature = Curvature + KelvinChain.Released(pendingCurvature, decay);

        // Over this step the concrete is elastic: its stress is modulus × strain plus these.
        double modulus = 1 / compliance;
        (double restingStress, double restingGradient) = (
            stress - (modulus * freeStrain),
            stressGradient - (modulus * freeCurvature)
        );
        Resultants sum = Stiffness(modulus);
        sum.Force += area * restingStress;
        sum.Moment += inertia * restingGradient;

        double stiffness = sum.FreeBendingStiffness;
        double shift = sum.Coupling / sum.AxialStiffness;
        double curvature = (moment - sum.Moment + (shift * sum.Force)) / stiffness;
        double centroidStrain = (-sum.Force / sum.AxialStiffness) - (shift * curvature);

        // Concrete cannot creep under more tension than cracks it, so the moment beyond that is left out.
        double fibre = moment >= 0 ? height - centroid : -centroid;
        double excess =
            restingStress
            + (restingGradient * fibre)
            + (modulus * (centroidStrain + (curvature * fibre)))
            - concrete.TensileStrength;
        double relief = excess > 0 && moment != 0 ? excess / (modulus * (fibre - shift)) : 0;
        (strain, Curvature, CarriedMoment, shrinkage) = (
            centroidStrain + (shift * relief),
            curvature - relief,
            moment - (stiffness * relief),
            shrunk
        );

        (double change, double gradientChange) = (
            modulus * (strain - freeStrain),
            modulus * (Curvature - freeCurvature)
        );
        (stress, stressGradient) = (stress + change, stressGradient + gradientChange);
        elasticStrain += change * elasticCompliance;
        elasticCurvature += gradientChange * elasticCompliance;
        KelvinChain.Carry(pendingStrain, decay, weights, lag, change);
        KelvinChain.Carry(pendingCurvature, decay, weights, lag, gradientChange);
    }

    /// <summary>The bending stiffness of the transformed section.</summary>
    public double BendingStiffness(double modulus) => Stiffness(modulus).FreeBendingStiffness;

    /// <summary>The moment at which a short-term load brings the concrete at a depth to a stress.</summary>
    public double MomentAtStress(double depth, double target, double modulus)
    {
        Resultants sum = Stiffness(modulus);
        return CarriedMoment
            + (
                (target - ConcreteStress(depth))
                * sum.FreeBendingStiffness
                / (modulus * (depth - centroid - (sum.Coupling / sum.AxialStiffness)))
            );
    }

    /// <summary>
    /// The stresses at the top and the soffit that a moment would give if the concrete did not crack.
    /// </summary>
    public (double Top, double Soffit) UncrackedFaceStresses(double moment, double modulus)
    {
        Resultants sum = Stiffness(modulus);
        double gradient = modulus * (moment - CarriedMoment) / sum.FreeBendingStiffness;
        double neutral = centroid + (sum.Coupling / sum.AxialStiffness);
        return (ConcreteStress(0) - (gradient * neutral), ConcreteStress(height) + (gradient * (height - neutral)));
    }

    /// <summary>
    /// Concrete that weakens strains more under the stress that it already carries. Hardening does not undo strain.
    /// </summary>
    private void Soften(double modulusNow)
    {
        double growth = (referenceModulus / modulusNow) - 1;
        (strain, Curvature) = (strain + (growth * elasticStrain), Curvature + (growth * elasticCurvature));
        (elasticStrain, elasticCurvature) = ((1 + growth) * elasticStrain, (1 + growth) * elasticCurvature);
        referenceModulus = modulusNow;
    }

    /// <summary>
    /// The transformed section about the concrete's centroid, with the steel's forces at zero strain.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Resultants Stiffness(double modulus)
    {
        var sum = new Resultants { AxialStiffness = modulus * area, BendingStiffness = modulus * inertia };
        foreach (ref readonly BondedSteel steel in Steel.AsSpan())
        {
            sum.Add(steel.Area, steel.Depth - centroid, steel.InitialStress - steel.Relaxation, steel.Modulus);
        }

        return sum;
    }
}

internal struct BondedSteel
{
    public double Area;
    public double Depth;
    public double Modulus;

    /// <summary>The stress that it would have at zero concrete strain, before relaxation.</summary>
    public double InitialStress;

    public double Relaxation;
}
