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

    public BondedSteel[] Steel { get; } = new BondedSteel[layers];

    public double Curvature { get; private set; }

    /// <summary>The part of the last moment that the section carried before it would crack.</summary>
    public double CarriedMoment { get; private set; }

    public void Begin(Outline outline, double shrinkageAtTransfer)
    {
        (area, inertia, centroid, height) = (outline.Area, outline.Inertia, outline.Centroid, outline.Height);
        (shrinkage, strain, Curvature, stress, stressGradient) = (shrinkageAtTransfer, 0, 0, 0, 0);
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

    /// <summary>Steps to a node. The steel's areas and relaxation must already be those of that node.</summary>
    public void Step(int node, AgeingConcrete concrete, double moment)
    {
        concrete.StepCreep(node, weights);
        ReadOnlySpan<double> decay = grid.Chain.Decay(node);
        ReadOnlySpan<double> lag = grid.Chain.Lag(node);
        double shrunk = concrete.Shrinkage(node);
        double compliance = (1 / concrete.StepModulus(node)) + KelvinChain.Released(weights, lag);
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
            - concrete.TensileStrength(node);
        double relief = excess > 0 ? excess / (modulus * (fibre - shift)) : 0;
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
