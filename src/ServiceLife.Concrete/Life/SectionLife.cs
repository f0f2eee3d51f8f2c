using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>
/// The stresses in one station's section, stepped from transfer through creep, shrinkage, relaxation and corrosion.
/// </summary>
internal sealed class SectionLife
{
    private readonly BeamInputs inputs;
    private readonly SteelLayer[] layers;
    private readonly TendonStart[] starts;
    private readonly int[] tendons;
    private readonly Relaxation relaxation;
    private CrackedSection? cracked;

    public SectionLife(BeamLife life, int station, CorrosionHistory corrosion)
    {
        (Life, Station, inputs, layers) = (life, station, life.Inputs, life.Beam.Layers);
        starts = new TendonStart[layers.Length];
        tendons = [.. Enumerable.Range(0, layers.Length).Where(i => layers[i].Prestress is not null)];
        relaxation = new Relaxation(tendons.Length);
        State = new SectionState(life, station, corrosion);
        Bonded = new BondedSection(life.Grid, layers.Length);
        Strength = new SectionStrength(this);
    }

    public BeamLife Life { get; }

    public int Station { get; }

    /// <summary>The node last stepped to; −1 before transfer.</summary>
    public int Node { get; private set; }

    public SectionState State { get; }

    public Outline Outline => State.Outline;

    public AgeingConcrete Concrete => State.Concrete;

    public BondedSection Bonded { get; }

    public SectionStrength Strength { get; }

    public ReadOnlySpan<int> Tendons => tendons;

    /// <summary>The share of its initial prestress that this section has kept.</summary>
    public double PrestressShare
    {
        get
        {
            (double kept, double initial) = (0, 0);
            foreach (int i in Node < 0 ? [] : Tendons)
            {
                kept += Bonded.Steel[i].Area * Bonded.SteelStress(i);
                initial += State.Sound(i).Area * starts[i].Stress;
            }

            return initial == 0 ? 1 : kept / initial;
        }
    }

    /// <summary>
    /// The moment from the supports' restraint of the camber. It is taken to shrink with this section's own prestress.
    /// </summary>
    public double SecondaryMoment =>
        Life.InitialSecondaryMoment(Station, State.Node) is var initial and not 0 ? initial * PrestressShare : 0;

    /// <summary>The moment of the permanent loads with the secondary moment.</summary>
    public double RestingMoment => Life.Loading.PermanentMoment(Station, Node) + SecondaryMoment;

    public void Cast()
    {
        State.Cast();
        Node = -1;
        Strength.Forget();
        Array.Clear(Bonded.Steel);
        TakeSteel();
        for (int t = 0; t < tendons.Length; t++)
        {
            Tension(t);
        }
    }

    public void StepTo(int node)
    {
        if (Node < 0)
        {
            Transfer();
        }

        while (Node < node)
        {
            double hours = 24 * (Life.Grid.Days[Node + 1] - Life.Grid.Days[Node]);
            State.MoveTo(++Node);
            TakeSteel();
            if (hours > 0)
            {
                Relax(hours);
            }

            Bonded.Step(State, Life.Loading.SustainedMoment(Station, Node) + SecondaryMoment);
        }

        State.MoveTo(Node);
    }

    /// <summary>Moves the state and the inputs to this station at a node, without stepping the stresses.</summary>
    public void Visit(int node)
    {
        State.MoveTo(node);
        inputs.MoveTo(Station, Life.Grid.Years[node]);
    }

    /// <summary>
    /// What a tendon's loss of prestress is measured from: the stress before transfer, or at the jack.
    /// </summary>
    public double StressBeforeLosses(int layer) => starts[layer].BeforeLosses;

    /// <summary>
    /// The stress that bond anchors on top of the present one. Only a pretensioned tendon's is finite.
    /// </summary>
    public double AnchoredBeyond(int layer) =>
        layers[layer].Prestress is null
            ? double.PositiveInfinity
            : starts[layer].BondedBeyond
                * Eurocode2Prestress.AnchorageGradient(
                    layers[layer].Kind,
                    State.Corroding(layer).Diameter,
                    Concrete.MeanTensileStrength
                );

    /// <summary>
    /// The section as a short-term service load would find it now, if it were cracked. The object is reused.
    /// </summary>
    public CrackedSection InService() => (cracked ??= new CrackedSection(this)).UnderShortLoad();

    /// <summary>The moment at which a short-term load brings the tension face to a stress.</summary>
    public double MomentAtFaceStress(Bending sense, double stress) =>
        Bonded.MomentAtStress(sense == Bending.Sagging ? Outline.Height : 0, stress, Concrete.Modulus);

    public double CrackingMoment(Bending sense) => MomentAtFaceStress(sense, Concrete.TensileStrength);

    /// <summary>
    /// A layer's strain when the concrete beside it is decompressed. Creep and shrinkage stay; only the elastic strain
    /// comes back.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DecompressionStrain(int layer) =>
        tendons.Length == 0
            ? 0
            : (Bonded.SteelStress(layer) / Bonded.Steel[layer].Modulus)
                - (Bonded.ConcreteStress(Bonded.Steel[layer].Depth) / Concrete.Modulus);

    /// <summary>The moment with which the initial prestress would bend the concrete as the state has it.</summary>
    public double InitialPrimaryMoment()
    {
        double moment = 0;
        foreach (int i in tendons)
        {
            moment -= State.Sound(i).Area * starts[i].Stress * (State.Sound(i).Depth - Outline.Centroid);
        }

        return moment;
    }

    private void TakeSteel()
    {
        for (int i = 0; i < layers.Length; i++)
        {
            ref BondedSteel steel = ref Bonded.Steel[i];
            (steel.Area, steel.Depth, steel.Modulus) = (State.Area(i), State.Sound(i).Depth, State.Sound(i).Modulus);
        }
    }

    /// <summary>
    /// A pretensioned tendon builds up its stress linearly over the transfer length, and bond anchors more beyond it.
    /// </summary>
    private void Tension(int tendon)
    {
        int i = tendons[tendon];
        Prestress prestress = layers[i].Prestress ?? throw new InvalidOperationException("A bar is not tensioned.");
        double stress = inputs[prestress.InitialStress];
        relaxation.Begin(
            tendon,
            prestress.RelaxationClass,
            inputs[prestress.Relaxation],
            prestress.CharacteristicStrength
        );
        if (prestress.PostTensioning is null)
        {
            double fromEnd =
                Life.Beam.Mesh.Supports.FromLooseEnd(Life.Beam.Mesh.Fractions[Station]) * Life.Loading.Length(0);
            double length = layers[i].TransferLength(inputs, Concrete.MeanTensileStrength * Concrete.TensileGain);
            double transferred = fromEnd < length ? stress * fromEnd / length : stress;
            starts[i] = new(transferred, transferred, Math.Max(0, fromEnd - length));
        }
        else
        {
            starts[i] = new(stress * Life.SeatedShare(i, Station), stress, double.PositiveInfinity);
        }

        Bonded.Steel[i].InitialStress = starts[i].Stress;
    }

    /// <summary>
    /// A post-tensioned tendon shortens with the concrete only while later ones are stressed (eq. 5.44), and is then
    /// grouted.
    /// </summary>
    private void Transfer()
    {
        Visit(0);
        Concrete.BeginCreep(inputs, inputs[Life.Beam.Definition.Exposure.RelativeHumidity], Outline);
        Bonded.Begin(Concrete);
        foreach (int i in tendons)
        {
            Bonded.Steel[i].Modulus *= layers[i].Prestress?.PostTensioning is null ? 1 : Life.Beam.ShorteningShare;
        }

        Bonded.Step(State, Life.Loading.SustainedMoment(Station, 0) + SecondaryMoment);
        Node = 0;
        foreach (int i in tendons)
        {
            double stress = Bonded.SteelStress(i);
            Bonded.Steel[i].Modulus = State.Sound(i).Modulus;
            Bonded.Steel[i].InitialStress += stress - Bonded.SteelStress(i);
        }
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

    /// <param name="Stress">Just before the concrete takes it.</param>
    /// <param name="BeforeLosses">Before friction too.</param>
    /// <param name="BondedBeyond">The length from the end of its transfer length to this station, in mm.</param>
    private readonly record struct TendonStart(double Stress, double BeforeLosses, double BondedBeyond);
}
