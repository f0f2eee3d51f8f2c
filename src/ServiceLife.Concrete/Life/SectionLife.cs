namespace ServiceLife.Concrete;

/// <summary>One station's section, stepped from transfer through creep, shrinkage, relaxation and corrosion.</summary>
internal sealed class SectionLife
{
    /// <summary>Less than a tendon keeps of its initial stress, even with several times the expected creep.</summary>
    private const double LeastPrestressShare = 0.15;

    private readonly BeamLife life;
    private readonly BeamDefinition definition;
    private readonly BeamInputs inputs;
    private readonly SteelLayer[] layers;
    private readonly LayerState[] states;
    private readonly int[] tendons;
    private readonly Relaxation relaxation;
    private readonly Section section;
    private readonly ConcreteLaw unitLaw;
    private readonly double fraction;
    private readonly bool shapeChanges;
    private double neutralAxis;

    public SectionLife(BeamLife life, int station, CorrosionHistory corrosion)
    {
        (this.life, Station, Corrosion) = (life, station, corrosion);
        (definition, inputs, layers) = (life.Beam.Definition, life.Inputs, life.Beam.Layers);
        states = new LayerState[layers.Length];
        tendons = [.. Enumerable.Range(0, layers.Length).Where(i => layers[i].Prestress is not null)];
        relaxation = new Relaxation(tendons.Length);
        section = new Section(Outline, layers.Length);
        unitLaw = Eurocode2Concrete.UnitLaw(definition.Concrete.CharacteristicStrength);
        fraction = life.Beam.Mesh.Fractions[station];
        shapeChanges = definition.Shape.Dimensions.Any(inputs.VariesInTime);
        Concrete = new AgeingConcrete(definition.Concrete, life.Grid);
        Bonded = new BondedSection(life.Grid, layers.Length);
    }

    public int Station { get; }

    /// <summary>The node last stepped to; −1 before transfer.</summary>
    public int Node { get; private set; }

    public Outline Outline { get; } = new();

    public AgeingConcrete Concrete { get; }

    public BondedSection Bonded { get; }

    public CorrosionHistory Corrosion { get; }

    /// <summary>The cover to the outermost steel.</summary>
    public double Cover { get; private set; }

    /// <summary>The loss of radius of the outermost steel, which is the stirrups if there are any.</summary>
    public double OuterPenetration => Corrosion.Penetration(Corrosion.OnsetAt(Cover), Node);

    public void Cast()
    {
        inputs.MoveTo(Station, 0);
        definition.Shape.Draw(inputs, Outline);
        Concrete.Cast(inputs);
        (Node, neutralAxis, Cover) = (-1, 0, inputs[definition.Cover]);
        for (int i = 0; i < layers.Length; i++)
        {
            SteelLayer layer = layers[i];
            double diameter = layer.Diameter(inputs);
            states[i] = new LayerState { Diameter = diameter, Onset = Corrosion.OnsetAt(CoverOf(i, diameter / 2)), AnchoredBeyond = double.PositiveInfinity };
            Bonded.Steel[i] = new BondedSteel { Area = layer.Count * layer.PieceArea(inputs), Depth = DepthOf(layer), Modulus = inputs[layer.Steel.Modulus] };
            states[i].Area = Bonded.Steel[i].Area;
            if (layer.Prestress is { } prestress)
            {
                Transfer(i, prestress);
            }
        }
    }

    public void StepTo(int node)
    {
        TimeGrid grid = life.Grid;
        if (Node < 0)
        {
            inputs.MoveTo(Station, 0);
            RedrawIfChanging();
            Concrete.BeginCreep(inputs, inputs[definition.Exposure.RelativeHumidity], Outline);
            Bonded.Begin(Outline, Concrete.Shrinkage(0));
        }

        while (Node < node)
        {
            double hours = Node < 0 ? 0 : 24 * (grid.Days[Node + 1] - grid.Days[Node]);
            Node++;
            for (int i = 0; i < layers.Length; i++)
            {
                Bonded.Steel[i].Area = states[i].Area * (1 - AreaLoss(i, Node));
            }

            if (hours > 0)
            {
                Relax(hours);
            }

            Bonded.Step(Node, Concrete, life.Loading.SustainedMoment(Station, Node));
        }
    }

    /// <summary>The share of a layer's area that corrosion has taken by a node.</summary>
    public double AreaLoss(int layer, int node) =>
        Corrosion.Penetration(states[layer].Onset, node) is var penetration and > 0 ? CorrodedSteel.AreaLoss(layers[layer].Kind, states[layer].Diameter, penetration) : 0;

    public double OriginalArea(int layer) => states[layer].Area;

    public double OnsetYears(int layer) => states[layer].Onset.Years;

    /// <summary>The section as a load rising to failure would find it now. The object is reused.</summary>
    public Section UnderRisingLoad() => Build(Node, stepped: true);

    public UltimateState Ultimate()
    {
        UltimateState state = UltimateBending.Of(UnderRisingLoad(), Bending.Sagging, neutralAxis);
        neutralAxis = state.NeutralAxis;
        return state;
    }

    /// <summary>The ultimate moment at a node on the low side, from a low guess for the prestress, which needs no stepping.</summary>
    public double RoughUltimateMoment(int node)
    {
        UltimateState state = UltimateBending.Of(Build(node, stepped: false), Bending.Sagging, neutralAxis);
        neutralAxis = state.NeutralAxis;

        // Once corrosion has made the steel brittle, it is a high prestress that lowers the moment.
        double loss = 0;
        foreach (int tendon in tendons)
        {
            loss = Math.Max(loss, AreaLoss(tendon, node));
        }

        // With a deep neutral axis the steel's creep strain matters too, and the guess says nothing.
        return state.NeutralAxis > 0.55 * Outline.Height ? 0 : state.Moment * (1 - Math.Min(0.25, loss));
    }

    private void Relax(double hours)
    {
        for (int t = 0; t < tendons.Length; t++)
        {
            relaxation.Stresses[t] = Bonded.SteelStress(tendons[t]);
        }

        relaxation.Advance(hours);
        for (int t = 0; t < tendons.Length; t++)
        {
            Bonded.Steel[tendons[t]].Relaxation = relaxation.Losses[t];
        }
    }

    private Section Build(int node, bool stepped)
    {
        inputs.MoveTo(Station, life.Grid.Years[node]);
        RedrawIfChanging();
        ConcreteDefinition concrete = definition.Concrete;
        section.Concrete = unitLaw with
        {
            Strength = inputs[concrete.Strength] * inputs[concrete.SustainedFactor] * Concrete.StrengthGain(node),
            CrushingStrain = concrete.CrushingStrain.Of(inputs, unitLaw.CrushingStrain),
        };
        double perConcreteModulus = 1 / Concrete.Modulus(node);
        for (int i = 0; i < layers.Length; i++)
        {
            ref readonly BondedSteel bonded = ref Bonded.Steel[i];
            double stress = stepped ? Bonded.SteelStress(i) : LeastPrestressShare * bonded.InitialStress;
            ref SteelState steel = ref section.Steel[i];
            Corrode(ref steel, layers[i], AreaLoss(i, node));

            // Creep and shrinkage stay when a load decompresses the concrete; only its elastic strain comes back.
            steel.InitialStrain = (stress / bonded.Modulus) - (stepped ? Bonded.ConcreteStress(bonded.Depth) * perConcreteModulus : 0);
            steel.Anchorable = stress + states[i].AnchoredBeyond;
        }

        if (stepped)
        {
            AnchorUntilCracked(node);
        }

        return section;
    }

    /// <summary>Tendons cannot slip before the section cracks (EN 1992-1-1, 8.10.2.3), so they hold at least the cracking moment.</summary>
    private void AnchorUntilCracked(int node)
    {
        (double leverage, bool maySlip) = (0, false);
        foreach (ref readonly SteelState steel in section.Steel.AsSpan())
        {
            leverage += steel.Area * steel.Depth;
            maySlip |= steel.Anchorable < 2 * steel.Yield;
        }

        if (maySlip && leverage > 0)
        {
            double atCracking = Bonded.MomentAtStress(Outline.Height, Concrete.TensileStrength(node), Concrete.Modulus(node)) / leverage;
            foreach (ref SteelState steel in section.Steel.AsSpan())
            {
                steel.Anchorable = Math.Max(steel.Anchorable, atCracking);
            }
        }
    }

    private void Corrode(ref SteelState steel, SteelLayer layer, double loss)
    {
        double strength = inputs[layer.Steel.Strength] * CorrodedSteel.StrengthFactor(layer.Kind, loss);
        double other = strength * inputs[layer.Steel.StrengthRatio];
        double ultimateStrain = inputs[layer.Steel.UltimateStrain];
        steel.Area = layer.Count * layer.PieceArea(inputs) * (1 - loss);
        steel.Depth = DepthOf(layer);
        steel.Modulus = inputs[layer.Steel.Modulus];
        steel.Yield = layer.Kind == SteelKind.Bar ? strength : other;
        steel.Hardening = SteelState.HardeningOf(steel.Modulus, steel.Yield, layer.Kind == SteelKind.Bar ? other : strength, ultimateStrain);
        steel.RuptureStrain = loss > 0 ? CorrodedSteel.RuptureStrain(layer.Kind, loss, steel.Yield / steel.Modulus, ultimateStrain) : ultimateStrain;
    }

    /// <summary>The prestress builds up linearly over the transfer length, and bond anchors more beyond it.</summary>
    private void Transfer(int i, Prestress prestress)
    {
        (SteelKind kind, double diameter, double stress) = (layers[i].Kind, states[i].Diameter, inputs[prestress.InitialStress]);
        double fromEnd = Math.Min(fraction, 1 - fraction) * life.Loading.Length(0);
        double length = prestress.TransferLength is { } given
            ? inputs[given]
            : Eurocode2Prestress.TransferLength(kind, diameter, stress, Concrete.MeanTensileStrength * Concrete.TensileGain(0));
        Bonded.Steel[i].InitialStress = fromEnd < length ? stress * fromEnd / length : stress;
        states[i].AnchoredBeyond = fromEnd < length ? 0 : (fromEnd - length) * Eurocode2Prestress.AnchorageGradient(kind, diameter, Concrete.MeanTensileStrength);
        relaxation.Begin(Array.IndexOf(tendons, i), prestress.RelaxationClass, inputs[prestress.Relaxation], prestress.CharacteristicStrength);
    }

    private void RedrawIfChanging()
    {
        if (shapeChanges)
        {
            definition.Shape.Draw(inputs, Outline);
        }
    }

    /// <summary>Steel that a sample would put outside the concrete lies on its face.</summary>
    private double DepthOf(SteelLayer layer) =>
        Math.Clamp(layer.Depth(inputs, Outline.Height, fraction, inputs[definition.Cover] - life.Beam.NominalCover), 0, Outline.Height);

    /// <summary>The layer's own cover, from the nearest exposed face.</summary>
    private double CoverOf(int layer, double radius)
    {
        Faces faces = definition.Exposure.Faces;
        double depth = layers[layer].Depth(inputs, Outline.Height, fraction, 0);
        double cover = life.Beam.Placements[layer][Station].SideCover;
        cover = (faces & Faces.Top) != 0 ? Math.Min(cover, depth - radius) : cover;
        cover = (faces & Faces.Bottom) != 0 ? Math.Min(cover, Outline.Height - depth - radius) : cover;
        return Math.Max(0, cover + Cover - life.Beam.NominalCover);
    }

    private struct LayerState
    {
        public double Area;
        public double Diameter;
        public Onset Onset;

        /// <summary>The stress that bond anchors on top of the prestress.</summary>
        public double AnchoredBeyond;
    }
}
