using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>A station's section as a load rising to failure would find it.</summary>
internal sealed class SectionStrength(SectionLife owner)
{
    /// <summary>Less than a tendon keeps of its initial stress, even with several times the expected creep.</summary>
    private const double LeastPrestressShare = 0.15;

    private readonly BeamDefinition definition = owner.Life.Beam.Definition;
    private readonly BeamInputs inputs = owner.Life.Inputs;
    private readonly SteelLayer[] layers = owner.Life.Beam.Layers;
    private readonly Section section = new(
        owner.Outline,
        owner.Life.Beam.Layers.Length + owner.Life.Beam.Definition.Exposure.Repairs.Additions.Count
    );
    private readonly ConcreteLaw unitLaw = Eurocode2Concrete.UnitLaw(
        owner.Life.Beam.Definition.Concrete.CharacteristicStrength
    );

    // The steel before corrosion. Unless it has a trend, it is read once in a life.
    private readonly SteelState[] sound = new SteelState[owner.Life.Beam.Layers.Length];
    private readonly bool steelChanges = owner
        .Life.Beam.Layers.SelectMany(layer => layer.Inputs)
        .Concat(owner.Life.Beam.Definition.Shape.Dimensions)
        .Append(owner.Life.Beam.Definition.Cover)
        .Any(owner.Life.Inputs.VariesInTime);

    private bool isSoundCurrent;
    private double neutralAxis;

    /// <summary>Drops the warm start and the steel, so that a life does not depend on the one before it.</summary>
    public void Forget() => (neutralAxis, isSoundCurrent) = (0, false);

    /// <summary>At the present node. The object is reused.</summary>
    public Section Now() => Build(owner.Node, stepped: true);

    public UltimateState Ultimate(Bending sense = Bending.Sagging) => Solve(Now(), sense);

    /// <summary>
    /// The size of the ultimate moment at a node on the low side, from a low guess for the prestress, which needs no
    /// stepping.
    /// </summary>
    public double RoughUltimateMoment(int node, Bending sense)
    {
        UltimateState state = Solve(Build(node, stepped: false), sense);

        // Once corrosion has made the steel brittle, it is a high prestress that lowers the moment.
        double loss = 0;
        foreach (int tendon in owner.Tendons)
        {
            loss = Math.Max(loss, owner.Layer(tendon).Steel.LocalLoss(node).Worst);
        }

        // With a deep neutral axis the steel's creep strain matters too, and the guess says nothing.
        return state.NeutralAxis > 0.55 * owner.Outline.Height
            ? 0
            : Math.Abs(state.Moment) * (1 - Math.Min(0.25, loss));
    }

    private UltimateState Solve(Section built, Bending sense)
    {
        UltimateState state = UltimateBending.Of(built, sense, neutralAxis);
        neutralAxis = state.NeutralAxis;
        return state;
    }

    private Section Build(int node, bool stepped)
    {
        owner.Visit(node);
        ConcreteDefinition concrete = definition.Concrete;
        section.Concrete = unitLaw with
        {
            Strength = inputs[concrete.Strength] * inputs[concrete.SustainedFactor] * owner.Concrete.StrengthGain(node),
            CrushingStrain = concrete.CrushingStrain.Of(inputs, unitLaw.CrushingStrain),
        };
        if (!isSoundCurrent)
        {
            ReadSoundSteel();
        }

        for (int i = 0; i < layers.Length; i++)
        {
            ref readonly BondedSteel bonded = ref owner.Bonded.Steel[i];
            ref SteelState steel = ref section.Steel[i];
            double stress = stepped ? owner.Bonded.SteelStress(i) : LeastPrestressShare * bonded.InitialStress;
            Corrode(ref steel, i, node);
            steel.InitialStrain = stepped ? owner.DecompressionStrain(i) : stress / bonded.Modulus;
            steel.Anchorable = stress + owner.Layer(i).AnchoredBeyond;
        }

        IReadOnlyList<AddedSteel> additions = definition.Exposure.Repairs.Additions;
        for (int i = 0; i < additions.Count; i++)
        {
            section.Steel[layers.Length + i] = additions[i]
                .At(owner.Life.Grid.Years[node], inputs, owner.Outline.Height);
        }

        if (stepped)
        {
            AnchorUntilCracked();
        }

        return section;
    }

    private void ReadSoundSteel()
    {
        for (int i = 0; i < layers.Length; i++)
        {
            SteelLayer layer = layers[i];
            ref SteelState steel = ref sound[i];
            double strength = inputs[layer.Steel.Strength];
            double other = strength * inputs[layer.Steel.StrengthRatio];
            steel.Area = layer.Count * layer.PieceArea(inputs);
            steel.Depth = owner.DepthOf(i);
            steel.Modulus = inputs[layer.Steel.Modulus];
            steel.Yield = layer.Kind == SteelKind.Bar ? strength : other;
            steel.RuptureStrain = inputs[layer.Steel.UltimateStrain];
            steel.Hardening = SteelState.HardeningOf(
                steel.Modulus,
                steel.Yield,
                layer.Kind == SteelKind.Bar ? other : strength,
                steel.RuptureStrain
            );
        }

        isSoundCurrent = !steelChanges;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Corrode(ref SteelState steel, int index, int node)
    {
        steel = sound[index];
        (double loss, double worst) = owner.Layer(index).Steel.LocalLoss(node);
        if (loss > 0)
        {
            CorrodedSteel.Weaken(
                ref steel,
                layers[index].Kind,
                loss,
                worst,
                inputs[definition.Exposure.Corrosion.StrengthError]
            );
        }
    }

    /// <summary>
    /// Tendons cannot slip before the section cracks (EN 1992-1-1, 8.10.2.3), so they hold at least the cracking
    /// moment.
    /// </summary>
    private void AnchorUntilCracked()
    {
        (double leverage, bool maySlip) = (0, false);
        foreach (ref readonly SteelState steel in section.Steel.AsSpan())
        {
            leverage += steel.Area * steel.Depth;
            maySlip |= steel.Anchorable < 2 * steel.Yield;
        }

        if (maySlip && leverage > 0)
        {
            double atCracking = owner.CrackingMoment(Bending.Sagging) / leverage;
            foreach (ref SteelState steel in section.Steel.AsSpan())
            {
                steel.Anchorable = Math.Max(steel.Anchorable, atCracking);
            }
        }
    }
}
