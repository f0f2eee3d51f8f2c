using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>One station's section, stepped from transfer through creep, shrinkage, relaxation and corrosion.</summary>
internal sealed class SectionLife
{
    private readonly BeamDefinition definition;
    private readonly BeamInputs inputs;
    private readonly SteelLayer[] layers;
    private readonly LayerState[] states;
    private readonly int[] tendons;
    private readonly Relaxation relaxation;
    private readonly bool shapeChanges;
    private double initialForce;
    private CrackedSection? cracked;

    public SectionLife(BeamLife life, int station, CorrosionHistory corrosion)
    {
        (Life, Station, Corrosion) = (life, station, corrosion);
        (definition, inputs, layers) = (life.Beam.Definition, life.Inputs, life.Beam.Layers);
        states = new LayerState[layers.Length];
        tendons = [.. Enumerable.Range(0, layers.Length).Where(i => layers[i].Prestress is not null)];
        relaxation = new Relaxation(tendons.Length);
        shapeChanges = definition.Shape.Dimensions.Any(inputs.VariesInTime);
        Concrete = new AgeingConcrete(definition.Concrete, life.Grid);
        Bonded = new BondedSection(life.Grid, layers.Length);
        Strength = new SectionStrength(this);
    }

    public BeamLife Life { get; }

    public int Station { get; }

    /// <summary>The node last stepped to; −1 before transfer.</summary>
    public int Node { get; private set; }

    public Outline Outline { get; } = new();

    public AgeingConcrete Concrete { get; }

    public BondedSection Bonded { get; }

    public CorrosionHistory Corrosion { get; }

    public SectionStrength Strength { get; }

    public ReadOnlySpan<int> Tendons => tendons;

    /// <summary>The cover to the outermost steel.</summary>
    public double Cover { get; private set; }

    /// <summary>The stirrups, if there are any.</summary>
    public CorrodingSteel Stirrups { get; private set; }

    /// <summary>The loss of radius of the outermost steel.</summary>
    public double OuterPenetration => Corrosion.Penetration(Corrosion.OnsetAt(Cover), Node);

    /// <summary>The share of its initial prestress that this section has kept.</summary>
    public double PrestressShare => Node < 0 || initialForce == 0 ? 1 : TendonForce(initial: false) / initialForce;

    /// <summary>
    /// The moment from the supports' restraint of the camber. It is taken to shrink with this section's own prestress.
    /// </summary>
    public double SecondaryMoment =>
        Life.InitialSecondaryMoment(Station) is var initial and not 0 ? initial * PrestressShare : 0;

    public void Cast()
    {
        inputs.MoveTo(Station, 0);
        definition.Shape.Draw(inputs, Outline);
        Concrete.Cast(inputs);
        (Node, Cover) = (-1, inputs[definition.Cover]);
        Strength.Forget();
        for (int i = 0; i < layers.Length; i++)
        {
            SteelLayer layer = layers[i];
            double diameter = layer.Diameter(inputs);
            double cover = CoverOf(i, diameter / 2);
            Bonded.Steel[i] = new BondedSteel
            {
                Area = layer.Count * layer.PieceArea(inputs),
                Depth = DepthOf(i),
                Modulus = inputs[layer.Steel.Modulus],
            };
            states[i] = new LayerState(
                CorrodingSteel.Of(layer.Kind, diameter, cover, Corrosion, layer.Pitting, inputs),
                Bonded.Steel[i].Area,
                double.PositiveInfinity,
                0
            );
            if (layer.Prestress is { } prestress)
            {
                Tension(i, prestress);
            }
        }

        initialForce = TendonForce(initial: true);
        if (definition.Stirrups is { } stirrups)
        {
            Stirrups = CorrodingSteel.Of(
                SteelKind.Bar,
                inputs[stirrups.Diameter],
                Cover,
                Corrosion,
                stirrups.Pitting,
                inputs
            );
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
            double secondary = SecondaryMoment;
            Node++;
            for (int i = 0; i < layers.Length; i++)
            {
                Bonded.Steel[i].Area = states[i].Area * (1 - states[i].Steel.EvenLoss(Node));
            }

            if (hours > 0)
            {
                Relax(hours);
            }

            Bonded.Step(Node, Concrete, Life.Loading.SustainedMoment(Station, Node) + secondary);
        }
    }

    public ref readonly LayerState Layer(int layer) => ref states[layer];

    /// <summary>
    /// The section as a short-term service load would find it now, if it were cracked. The object is reused.
    /// </summary>
    public CrackedSection InService() => (cracked ??= new CrackedSection(this)).UnderShortLoad();

    /// <summary>The moment at which a short-term load brings the tension face to a stress.</summary>
    public double MomentAtFaceStress(Bending sense, double stress) =>
        Bonded.MomentAtStress(sense == Bending.Sagging ? Outline.Height : 0, stress, Concrete.Modulus(Node));

    public double CrackingMoment(Bending sense) => MomentAtFaceStress(sense, Concrete.TensileStrength(Node));

    /// <summary>
    /// A layer's strain when the concrete beside it is decompressed. Creep and shrinkage stay; only the elastic strain
    /// comes back.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DecompressionStrain(int layer) =>
        tendons.Length == 0
            ? 0
            : (Bonded.SteelStress(layer) / Bonded.Steel[layer].Modulus)
                - (Bonded.ConcreteStress(Bonded.Steel[layer].Depth) / Concrete.Modulus(Node));

    /// <summary>The moment with which the initial prestress bends the concrete.</summary>
    public double InitialPrimaryMoment()
    {
        double moment = 0;
        foreach (int i in tendons)
        {
            moment -= states[i].Area * Bonded.Steel[i].InitialStress * (Bonded.Steel[i].Depth - Outline.Centroid);
        }

        return moment;
    }

    /// <summary>Moves the inputs, and the outline if it has a trend, to this station at a node.</summary>
    public void Visit(int node)
    {
        inputs.MoveTo(Station, Life.Grid.Years[node]);
        if (shapeChanges)
        {
            definition.Shape.Draw(inputs, Outline);
        }
    }

    /// <summary>
    /// From the inputs as they stand. Steel that a sample would put outside the concrete lies on its face.
    /// </summary>
    public double DepthOf(int layer) =>
        Math.Clamp(
            layers[layer]
                .Depth(
                    inputs,
                    Outline.Height,
                    Life.Beam.Places[Station],
                    inputs[definition.Cover] - Life.Beam.NominalCover
                ),
            0,
            Outline.Height
        );

    private double TendonForce(bool initial)
    {
        double force = 0;
        foreach (int i in tendons)
        {
            force += states[i].Area * (initial ? Bonded.Steel[i].InitialStress : Bonded.SteelStress(i));
        }

        return force;
    }

    /// <summary>
    /// A pretensioned tendon builds up its stress linearly over the transfer length, and bond anchors more beyond it.
    /// </summary>
    private void Tension(int i, Prestress prestress)
    {
        (SteelKind kind, double diameter, double stress) = (
            layers[i].Kind,
            states[i].Steel.Diameter,
            inputs[prestress.InitialStress]
        );
        relaxation.Begin(
            Array.IndexOf(tendons, i),
            prestress.RelaxationClass,
            inputs[prestress.Relaxation],
            prestress.CharacteristicStrength
        );
        if (prestress.PostTensioning is not null)
        {
            Bonded.Steel[i].InitialStress = stress * Life.SeatedShare(i, Station);
            states[i] = states[i] with { StressBeforeLosses = stress };
            return;
        }

        double fraction = Life.Beam.Mesh.Fractions[Station];
        double fromEnd = Math.Min(fraction, 1 - fraction) * Life.Loading.Length(0);
        End end = fraction < 0.5 ? definition.Supports.Left : definition.Supports.Right;
        double length = prestress.TransferLength is { } given
            ? inputs[given]
            : Eurocode2Prestress.TransferLength(
                kind,
                diameter,
                stress,
                Concrete.MeanTensileStrength * Concrete.TensileGain(0)
            );
        double beyond =
            end == End.Fixed
                ? double.PositiveInfinity
                : (fromEnd - length)
                    * Eurocode2Prestress.AnchorageGradient(kind, diameter, Concrete.MeanTensileStrength);
        Bonded.Steel[i].InitialStress = beyond < 0 ? stress * fromEnd / length : stress;
        states[i] = states[i] with
        {
            AnchoredBeyond = Math.Max(0, beyond),
            StressBeforeLosses = Bonded.Steel[i].InitialStress,
        };
    }

    /// <summary>
    /// A post-tensioned tendon shortens with the concrete only while later ones are stressed (eq. 5.44), and is then
    /// grouted.
    /// </summary>
    private void Transfer()
    {
        Visit(0);
        Concrete.BeginCreep(inputs, inputs[definition.Exposure.RelativeHumidity], Outline);
        Bonded.Begin(Outline, Concrete.Shrinkage(0));
        foreach (int i in tendons)
        {
            Bonded.Steel[i].Modulus *= layers[i].Prestress?.PostTensioning?.ShorteningShare ?? 1;
        }

        Bonded.Step(0, Concrete, Life.Loading.SustainedMoment(Station, 0) + SecondaryMoment);
        Node = 0;
        foreach (int i in tendons)
        {
            double stress = Bonded.SteelStress(i);
            Bonded.Steel[i].Modulus = inputs[layers[i].Steel.Modulus];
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

    /// <summary>The layer's own cover, from the nearest exposed face.</summary>
    private double CoverOf(int layer, double radius)
    {
        Faces faces = definition.Exposure.Faces;
        double depth = layers[layer].Depth(inputs, Outline.Height, Life.Beam.Places[Station], 0);
        double cover = Life.Beam.Placements[layer][Station].SideCover;
        cover = (faces & Faces.Top) != 0 ? Math.Min(cover, depth - radius) : cover;
        cover = (faces & Faces.Bottom) != 0 ? Math.Min(cover, Outline.Height - depth - radius) : cover;
        return Math.Max(0, cover + Cover - Life.Beam.NominalCover);
    }
}

/// <param name="Steel">How it corrodes.</param>
/// <param name="Area">Before corrosion.</param>
/// <param name="AnchoredBeyond">The stress that bond anchors on top of the prestress.</param>
/// <param name="StressBeforeLosses">
/// What a loss of prestress is measured from: the stress before transfer, or at the jack.
/// </param>
internal readonly record struct LayerState(
    CorrodingSteel Steel,
    double Area,
    double AnchoredBeyond,
    double StressBeforeLosses
);
