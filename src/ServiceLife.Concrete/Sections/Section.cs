using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>
/// Stress resultants about the top fibre, and their derivatives with respect to top strain and curvature.
/// </summary>
internal struct Resultants
{
    public double Force;
    public double Moment;
    public double AxialStiffness;
    public double Coupling;
    public double BendingStiffness;

    /// <summary>dM/dκ when the axial force is held.</summary>
    public readonly double FreeBendingStiffness =>
        AxialStiffness > 0 ? BendingStiffness - (Coupling * Coupling / AxialStiffness) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double area, double depth, double stress, double tangent)
    {
        Force += area * stress;
        Moment += area * stress * depth;
        AxialStiffness += area * tangent;
        Coupling += area * tangent * depth;
        BendingStiffness += area * tangent * depth * depth;
    }

    /// <summary>
    /// Adds elastic concrete about a depth. At zero strain of the section it has a strain of its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(SectionPart part, double axis, double modulus, StrainPlane own = default)
    {
        Add(part.Area, part.Centroid - axis, modulus * own.At(part.Centroid), modulus);
        Moment += modulus * part.Inertia * own.Curvature;
        BendingStiffness += modulus * part.Inertia;
    }
}

/// <summary>
/// A cracked cross-section in plane strain, ε = ε_top + κ × depth. Tension and sagging are positive. Steel is bonded,
/// and does not displace concrete. The laws carry on past the ultimate strains, so that there is one equilibrium only.
/// </summary>
internal sealed class Section(Outline outline, int layers)
{
    public const int MaxLayers = 64;

    private const double GaussOffset = 0.3872983346207417;

    public Outline Outline { get; set; } = outline;

    public ConcreteLaw Concrete { get; set; }

    /// <summary>Of no strength until the deck has hardened.</summary>
    public ConcreteLaw DeckConcrete { get; set; }

    /// <summary>The deck's strain less that of the plane, which is the girder's.</summary>
    public StrainPlane DeckOffset { get; set; }

    public SteelState[] Steel { get; } = new SteelState[layers];

    /// <summary>The stress up to which steel does not slip in each sense, however little bond anchors.</summary>
    public (double Hogging, double Sagging) HeldUntilCracked { get; set; }

    /// <summary>The tensile stress at which a layer slips.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SlipStress(int layer, Bending sense)
    {
        double held = sense == Bending.Sagging ? HeldUntilCracked.Sagging : HeldUntilCracked.Hogging;
        return held > Steel[layer].Anchorable ? held : Steel[layer].Anchorable;
    }

    /// <param name="topStrain">ε_top.</param>
    /// <param name="curvature">κ, in 1/mm.</param>
    /// <param name="broken">A bit for each layer that has ruptured.</param>
    public Resultants At(double topStrain, double curvature, ulong broken = 0)
    {
        Resultants concrete = default;
        AddConcrete(ref concrete, Outline.GirderBands, Concrete, topStrain, curvature);
        if (DeckConcrete.Strength > 0)
        {
            AddConcrete(
                ref concrete,
                Outline.DeckBands,
                DeckConcrete,
                topStrain + DeckOffset.Top,
                curvature + DeckOffset.Curvature
            );
        }

        Resultants sum = concrete;
        for (int i = 0; i < Steel.Length; i++)
        {
            if ((broken & (1UL << i)) == 0)
            {
                ref readonly SteelState steel = ref Steel[i];
                double slip = SlipStress(i, curvature < 0 ? Bending.Hogging : Bending.Sagging);
                (double stress, double tangent) = steel.At(topStrain + (curvature * steel.Depth), slip);
                sum.Add(steel.Area, steel.Depth, stress, tangent);
            }
        }

        return sum;
    }

    /// <summary>
    /// The resultants at a curvature with no axial force. The top strain comes in as a guess. The last step in it is
    /// taken along the tangent, so the error is of the order of that step's square.
    /// </summary>
    public Resultants AtCurvature(double curvature, ref double topStrain, ulong broken = 0, double lastStep = 1e-11)
    {
        double reach = (Math.Abs(curvature) * Outline.Height) + 0.05;
        var newton = new BracketedNewton(-reach, reach, lastStep);
        topStrain = Math.Clamp(topStrain, -0.9 * reach, 0.9 * reach);
        Resultants sum;
        do
        {
            sum = At(topStrain, curvature, broken);
        } while (newton.Improve(ref topStrain, sum.Force, sum.AxialStiffness));
        sum.Moment -= sum.AxialStiffness > 0 ? sum.Force * sum.Coupling / sum.AxialStiffness : 0;
        return sum;
    }

    /// <summary>
    /// Finds the plane of strain, between two curvatures, that carries a moment, and returns dM/dκ. The plane comes in
    /// as a guess.
    /// </summary>
    public double Bend(double moment, double least, double most, ref StrainPlane plane, ulong broken = 0)
    {
        var newton = new BracketedNewton(least, most, 1e-10 / Outline.Height);
        (double top, double curvature) = (plane.Top, Math.Clamp(plane.Curvature, least, most));
        while (true)
        {
            Resultants sum = AtCurvature(curvature, ref top, broken);
            double before = curvature;
            bool more = newton.Improve(ref curvature, sum.Moment - moment, sum.FreeBendingStiffness);
            top -= sum.AxialStiffness > 0 ? (curvature - before) * sum.Coupling / sum.AxialStiffness : 0;
            if (!more)
            {
                plane = new StrainPlane(top, curvature);
                return sum.FreeBendingStiffness;
            }
        }
    }

    private static void AddConcrete(
        ref Resultants total,
        ReadOnlySpan<Band> bands,
        in ConcreteLaw law,
        double topStrain,
        double curvature
    )
    {
        // A level plane is tilted imperceptibly, so that the zones always have boundaries.
        curvature = curvature == 0 ? 1e-30 : curvature;
        double radius = 1 / curvature;
        double neutral = -topStrain * radius;
        double peak = (-law.PeakStrain - topStrain) * radius;
        (double risingFrom, double risingTo, double levelFrom, double levelTo) =
            curvature > 0
                ? (peak, neutral, double.NegativeInfinity, peak)
                : (neutral, peak, peak, double.PositiveInfinity);
        // Sums that stay in registers are much quicker than those behind a reference.
        Resultants sum = total;
        foreach (ref readonly Band band in bands)
        {
            if (band.Top < risingTo && band.Bottom > risingFrom)
            {
                AddParabola(
                    ref sum,
                    band,
                    law,
                    band.Top > risingFrom ? band.Top : risingFrom,
                    band.Bottom < risingTo ? band.Bottom : risingTo,
                    topStrain,
                    curvature
                );
            }

            if (band.Top < levelTo && band.Bottom > levelFrom)
            {
                AddPlateau(
                    ref sum,
                    band,
                    law.Strength,
                    band.Top > levelFrom ? band.Top : levelFrom,
                    band.Bottom < levelTo ? band.Bottom : levelTo
                );
            }
        }

        total = sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddPlateau(ref Resultants sum, in Band band, double strength, double from, double to)
    {
        double flare = band.Flare();
        (double middle, double length) = ((from + to) / 2, to - from);
        double area = length * (band.TopWidth + (flare * (middle - band.Top)));
        sum.Force -= strength * area;
        sum.Moment -= strength * ((area * middle) + (flare * length * length * length / 12));
    }

    /// <summary>
    /// The stress is f (rⁿ − 1), where r falls in a straight line from 1 at no strain to 0 at the peak. All resultants
    /// follow from the moments of the width, and of the width times rⁿ⁻¹, about the middle of the stretch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddParabola(
        ref Resultants sum,
        in Band band,
        in ConcreteLaw law,
        double from,
        double to,
        double topStrain,
        double curvature
    )
    {
        (double middle, double length, double flare) = ((from + to) / 2, to - from, band.Flare());
        double width = band.TopWidth + (flare * (middle - band.Top));
        double perPeakStrain = 1 / law.PeakStrain;
        (double r, double rPerDepth) = (
            1 + ((topStrain + (curvature * middle)) * perPeakStrain),
            curvature * perPeakStrain
        );

        double cube = length * length * length * (1.0 / 12);
        (double area, double first, double second, double third) = (
            width * length,
            flare * cube,
            width * cube,
            flare * cube * length * length * 0.15
        );
        (double stiffArea, double stiffFirst, double stiffSecond) =
            law.Exponent == 2
                ? (
                    (r * area) + (rPerDepth * first),
                    (r * first) + (rPerDepth * second),
                    (r * second) + (rPerDepth * third)
                )
            : law.Exponent == 1 ? (area, first, second)
            : ByGauss(length, width, flare, r, rPerDepth, law.Exponent - 1);

        double force = law.Strength * ((r * stiffArea) + (rPerDepth * stiffFirst) - area);
        double tangent = law.Strength * law.Exponent * perPeakStrain;
        double coupling = (stiffArea * middle) + stiffFirst;
        sum.Force += force;
        sum.Moment += (force * middle) + (law.Strength * ((r * stiffFirst) + (rPerDepth * stiffSecond) - first));
        sum.AxialStiffness += tangent * stiffArea;
        sum.Coupling += tangent * coupling;
        sum.BendingStiffness += tangent * (((coupling + stiffFirst) * middle) + stiffSecond);
    }

    /// <summary>Three points are within 0.05 % for the exponents of high-strength concrete.</summary>
    private static (double Area, double First, double Second) ByGauss(
        double length,
        double width,
        double flare,
        double r,
        double rPerDepth,
        double power
    )
    {
        (double area, double first, double second) = (0, 0, 0);
        for (int point = -1; point <= 1; point++)
        {
            double offset = point * GaussOffset * length;
            double share =
                (point == 0 ? 8.0 / 18 : 5.0 / 18)
                * length
                * (width + (flare * offset))
                * Math.Pow(Math.Abs(r + (rPerDepth * offset)), power);
            (area, first, second) = (area + share, first + (share * offset), second + (share * offset * offset));
        }

        return (area, first, second);
    }
}

internal readonly record struct StrainPlane(double Top, double Curvature)
{
    public double At(double depth) => Top + (Curvature * depth);
}
