namespace ServiceLife.Concrete;

/// <summary>A station's section in service with no tension in the concrete. Both materials are linear.</summary>
internal sealed class CrackedSection(SectionLife owner)
{
    /// <summary>
    /// A section that has lost its steel has no cracked stiffness; its curvature stops at this strain over the height.
    /// </summary>
    private const double LargestStrain = 0.05;

    /// <summary>
    /// A Newton step that changes no strain by more than this is the last. It leaves about its square.
    /// </summary>
    private const double LastStep = 1e-8;

    private const int MostNewtonSteps = 10;

    private readonly Section section = new(owner.Outline, owner.Bonded.Steel.Length);
    private Resultants uncracked;

    // The last cracked plane, from which the next search in the same life starts.
    private (int Life, double Moment, StrainPlane Plane) last;

    // Likewise the last curvature at which a strain was reached.
    private (int Life, Bending Sense, bool Stretches, double Curvature) reached;

    private double Modulus => section.Concrete.Strength;

    public ReadOnlySpan<SteelState> Steel => section.Steel;

    private double LargestCurvature => LargestStrain / owner.Outline.Height;

    /// <summary>For a short load on top of the present state. Strains are counted from decompression.</summary>
    public CrackedSection UnderShortLoad()
    {
        if (owner.IsStaged)
        {
            return FromStresses(owner.Concrete.Modulus);
        }

        for (int i = 0; i < section.Steel.Length; i++)
        {
            SetSteel(i, owner.DecompressionStrain(i));
        }

        return WithConcrete(owner.Concrete.Modulus);
    }

    /// <summary>
    /// For the whole lasting load, by an effective modulus (EN 1992-1-1, eq. 7.20), with the shrinkage since transfer.
    /// </summary>
    public CrackedSection UnderLastingLoad(double effectiveModulus)
    {
        if (owner.IsStaged)
        {
            return FromStresses(effectiveModulus);
        }

        double shrinkage = owner.Concrete.Shrinkage - owner.Concrete.ShrinkageAtTransfer;
        for (int i = 0; i < section.Steel.Length; i++)
        {
            ref readonly BondedSteel steel = ref owner.Bonded.Steel[i];
            SetSteel(i, ((steel.InitialStress - steel.Relaxation) / steel.Modulus) - shrinkage);
        }

        return WithConcrete(effectiveModulus);
    }

    /// <summary>That of the concrete at a depth, which in a later deck does not lie on the girder's plane.</summary>
    public double StrainAt(StrainPlane plane, double depth) => plane.At(depth) + OffsetAt(depth);

    public double ModulusAt(double depth) => owner.Bonded.IsInDeck(depth) ? section.DeckConcrete.Strength : Modulus;

    public StrainPlane Under(double moment)
    {
        StrainPlane plane = Uncracked(moment);
        if (
            StrainAt(plane, owner.Bonded.TopFace) > 0
            || plane.At(owner.Outline.Height) > 0
            || (owner.IsStaged && IsJointStretched(plane))
        )
        {
            plane = Cracked(moment, plane);
        }

        return plane;
    }

    /// <summary>The curvature of the cracked section less that of the uncracked one.</summary>
    public double AddedByCracking(double moment) =>
        Uncracked(moment).Curvature is var whole && Math.Abs(whole) < LargestCurvature
            ? Under(moment).Curvature - whole
            : 0;

    /// <summary>
    /// The moment, and its plane, at which bending first takes the concrete strain at a depth to a value.
    /// </summary>
    /// <param name="sense">Of the bending.</param>
    /// <param name="depth">Below the top.</param>
    /// <param name="strain">The value.</param>
    /// <param name="stretches">Whether the bending lengthens that fibre, or shortens it.</param>
    /// <param name="from">A plane short of the value.</param>
    public (double Moment, StrainPlane Plane) Reaching(
        Bending sense,
        double depth,
        double strain,
        bool stretches,
        StrainPlane from
    )
    {
        strain -= OffsetAt(depth);
        bool isWarm = (reached.Life, reached.Sense, reached.Stretches) == (owner.Life.Number, sense, stretches);
        (double Moment, StrainPlane Plane) found = (
            isWarm ? TurnedAbout(depth, strain, reached.Curvature, sense, stretches, from) : null
        ) ?? ReachingAfresh(sense, depth, strain, stretches, from);
        reached = (owner.Life.Number, sense, stretches, found.Plane.Curvature);
        return found;
    }

    private (double Moment, StrainPlane Plane) ReachingAfresh(
        Bending sense,
        double depth,
        double strain,
        bool stretches,
        StrainPlane from
    )
    {
        (int turn, int direction) = ((int)sense, stretches ? 1 : -1);
        var newton = new BracketedNewton(
            turn * from.Curvature,
            Math.Max(turn * from.Curvature, LargestCurvature),
            1e-10 / owner.Outline.Height
        );
        double bend =
            (turn * from.Curvature)
            + Math.Min(LargestCurvature / 2, 1.5 * Math.Abs(strain - from.At(depth)) / owner.Outline.Height);
        if (TurnedAbout(depth, strain, turn * bend, sense, stretches, from) is { } found)
        {
            return found;
        }

        double top = from.Top - (((turn * bend) - from.Curvature) * owner.Outline.Centroid);
        while (true)
        {
            Resultants sum = section.AtCurvature(turn * bend, ref top);
            double pivot = sum.AxialStiffness > 0 ? sum.Coupling / sum.AxialStiffness : 0;
            double before = bend;
            bool more = newton.Improve(
                ref bend,
                direction * (top + (turn * bend * depth) - strain),
                direction * turn * (depth - pivot)
            );
            top -= turn * (bend - before) * pivot;
            if (!more)
            {
                return (
                    sum.Moment + (turn * (bend - before) * sum.FreeBendingStiffness),
                    new StrainPlane(top, turn * bend)
                );
            }
        }
    }

    /// <summary>By Newton's method in both unknowns at once, or where that strays by a search that cannot.</summary>
    private StrainPlane Cracked(double moment, StrainPlane whole)
    {
        bool isWarm = last.Life == owner.Life.Number && last.Moment * moment > 0;
        (double top, double curvature) = isWarm ? last.Plane : whole;
        for (int iteration = 0; iteration < MostNewtonSteps; iteration++)
        {
            Resultants sum = section.At(top, curvature);
            double perAxial = 1 / sum.AxialStiffness;
            double pivot = sum.Coupling * perAxial;
            double stiffness = sum.BendingStiffness - (sum.Coupling * pivot);
            double turn = (moment - sum.Moment + (sum.Force * pivot)) / stiffness;
            double shift = (-sum.Force * perAxial) - (turn * pivot);
            (top, curvature) = (top + shift, curvature + turn);
            if (!(stiffness > 0 && Math.Abs(curvature) < LargestCurvature))
            {
                break;
            }

            if (Math.Abs(shift) + (Math.Abs(turn) * owner.Outline.Height) < LastStep)
            {
                last = (owner.Life.Number, moment, new(top, curvature));
                return last.Plane;
            }
        }

        section.Bend(moment, -LargestCurvature, LargestCurvature, ref whole);
        return whole;
    }

    /// <summary>Turns the plane about a depth until no force is left. Null where that strays or turns back.</summary>
    private (double Moment, StrainPlane Plane)? TurnedAbout(
        double depth,
        double strain,
        double curvature,
        Bending sense,
        bool stretches,
        StrainPlane from
    )
    {
        int side = stretches ? (int)sense : -(int)sense;
        for (int iteration = 0; iteration < MostNewtonSteps; iteration++)
        {
            Resultants sum = section.At(strain - (curvature * depth), curvature);
            double forcePerTurn = sum.Coupling - (depth * sum.AxialStiffness);
            double turn = -sum.Force / forcePerTurn;
            curvature += turn;
            if (!(side * forcePerTurn < 0 && Math.Abs(curvature) < LargestCurvature))
            {
                return null;
            }

            if (Math.Abs(turn) * owner.Outline.Height < LastStep)
            {
                double moment = sum.Moment + (turn * (sum.BendingStiffness - (depth * sum.Coupling)));
                bool isBeyond = (int)sense * (curvature - from.Curvature) > 0;
                return isBeyond ? (moment, new(strain - (curvature * depth), curvature)) : null;
            }
        }

        return null;
    }

    private double OffsetAt(double depth) => owner.Bonded.IsInDeck(depth) ? section.DeckOffset.At(depth) : 0;

    private bool IsJointStretched(StrainPlane plane) =>
        plane.At(owner.Outline.Joint) + Math.Max(0, section.DeckOffset.At(owner.Outline.Joint)) > 0;

    /// <summary>Keeps the stresses that the stages have left, whatever the modulus.</summary>
    private CrackedSection FromStresses(double modulus)
    {
        BondedSection bonded = owner.Bonded;
        section.DeckOffset = bonded.DeckOffset(modulus);
        for (int i = 0; i < section.Steel.Length; i++)
        {
            double depth = bonded.Steel[i].Depth;
            SetSteel(
                i,
                (bonded.SteelStress(i) / bonded.Steel[i].Modulus)
                    - bonded.ElasticStrain(depth, modulus)
                    + OffsetAt(depth)
            );
        }

        return WithConcrete(modulus);
    }

    private void SetSteel(int i, double initialStrain)
    {
        ref readonly BondedSteel steel = ref owner.Bonded.Steel[i];
        section.Steel[i] = SteelState.Elastic(steel.Area, steel.Depth, steel.Modulus, initialStrain);
    }

    private CrackedSection WithConcrete(double modulus)
    {
        (section.Outline, section.Concrete) = (owner.Outline, ConcreteLaw.Linear(modulus));
        section.DeckConcrete = ConcreteLaw.Linear(owner.Bonded.DeckRatio * modulus);
        uncracked = default;
        uncracked.Add(owner.Outline.Girder, 0, modulus);
        uncracked.Add(owner.Outline.Deck, 0, section.DeckConcrete.Strength, section.DeckOffset);
        foreach (ref readonly SteelState steel in Steel)
        {
            uncracked.Add(steel.Area, steel.Depth, steel.Modulus * steel.InitialStrain, steel.Modulus);
        }

        return this;
    }

    private StrainPlane Uncracked(double moment)
    {
        double centroid = uncracked.Coupling / uncracked.AxialStiffness;
        double curvature = (moment - uncracked.Moment + (uncracked.Force * centroid)) / uncracked.FreeBendingStiffness;
        return new((-uncracked.Force / uncracked.AxialStiffness) - (curvature * centroid), curvature);
    }
}
