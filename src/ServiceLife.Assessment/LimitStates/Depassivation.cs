namespace ServiceLife.Assessment;

/// <summary>
/// The front reaches the outermost steel at a given section, as in fib Bulletin 34, whose target β refers to that.
/// Pf is thus also the expected share of the beam's length that is depassivated, and does not depend on the mesh.
/// </summary>
internal sealed record Depassivation : LimitState
{
    private readonly RandomBeam beam;

    public Depassivation(string name, RandomBeam beam)
        : base(name) => this.beam = beam;

    internal override LimitStateFunction Bind(ReliabilityProblem problem, RandomSpace space) => new Function(beam);

    private sealed class Function(RandomBeam beam) : BeamFunction(beam)
    {
        public override IReadOnlyList<LimitStatePart> Parts { get; } =
        [new(RandomBeam.Indices(InputsOf(beam)), beam.FieldPointAt(beam.Beam.LeastCovered))];

        public override long DefaultMaxSamples => 400_000;

        public override LimitStateModel CreateModel(RandomSpace space) =>
            new Model(Beam, new SampledInputs(Beam, space, InputsOf(Beam)));

        private static Input[] InputsOf(RandomBeam beam) =>
            [.. beam.Beam.Definition.GeometryInputs, .. beam.Beam.Definition.Exposure.Ingress.Inputs];
    }

    private sealed class Model(RandomBeam beam, SampledInputs inputs) : LimitStateModel
    {
        private readonly BeamDefinition definition = beam.Beam.Definition;
        private readonly IngressFront front = beam.Beam.Definition.Exposure.CreateFront(inputs);
        private readonly double[] margins = new double[beam.Epochs[^1]];

        private readonly BeamLife life = new(beam.Beam, inputs, beam.Grid);

        // By node: how much less cover a layer has than the beam's.
        private readonly double[] shortfalls = new double[beam.Grid.Count];
        private SectionCovers? covers;

        public override void Realise(ReadOnlySpan<double> z, int part, int lastYear)
        {
            int station = beam.Beam.LeastCovered;
            inputs.Realise(z);
            FindShortfalls(station, lastYear);
            inputs.MoveTo(station, 0);
            front.Begin();
            for (int year = 1; year <= lastYear; year++)
            {
                (int node, double share) = life.Grid.At(year);
                inputs.MoveTo(station, year);
                double cover = inputs[definition.Cover] - CheckTrack.Between(shortfalls, node, share);
                margins[year - 1] = cover - front.AdvanceTo(year);
            }
        }

        public override double Margin(int year, ReadOnlySpan<double> loads) => margins[year - 1];

        public override SafeRange SafeRange(int year, Span<double> loads, int load) =>
            Reliability.SafeRange.OfLine(margins[year - 1], 0, 0);

        private void FindShortfalls(int station, int lastYear)
        {
            life.Begin(life.Grid.Covering(lastYear));
            covers ??= new SectionCovers(life, station);
            covers.Cast();
            for (int node = 0; node <= life.LastNode; node++)
            {
                shortfalls[node] = SectionCovers.At(covers.Outermost, node) - covers.Least(node);
            }
        }
    }
}
