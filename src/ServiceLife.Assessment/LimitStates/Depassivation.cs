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
        [new(RandomBeam.Indices(InputsOf(beam)), beam.FieldPointAt(beam.Beam.Mesh.Midspan))];

        public override long DefaultMaxSamples => 400_000;

        public override LimitStateModel CreateModel(RandomSpace space) =>
            new Model(Beam, new SampledInputs(Beam, space, InputsOf(Beam)));

        private static Input[] InputsOf(RandomBeam beam) =>
            [beam.Beam.Definition.Cover, .. beam.Beam.Definition.Exposure.Ingress.Inputs];
    }

    private sealed class Model(RandomBeam beam, SampledInputs inputs) : LimitStateModel
    {
        private readonly BeamDefinition definition = beam.Beam.Definition;
        private readonly IngressFront front = beam.Beam.Definition.Exposure.CreateFront(inputs);
        private readonly double[] margins = new double[beam.Epochs[^1]];

        public override void Realise(ReadOnlySpan<double> z, int part, int lastYear)
        {
            int station = beam.Beam.Mesh.Midspan;
            inputs.Realise(z);
            inputs.MoveTo(station, 0);
            front.Begin();
            for (int year = 1; year <= lastYear; year++)
            {
                inputs.MoveTo(station, year);
                margins[year - 1] = inputs[definition.Cover] - front.AdvanceTo(year);
            }
        }

        public override double Margin(int year, ReadOnlySpan<double> loads) => margins[year - 1];

        public override SafeRange SafeRange(int year, Span<double> loads, int load) =>
            Reliability.SafeRange.OfLine(margins[year - 1], 0, 0);
    }
}
