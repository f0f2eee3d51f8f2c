namespace ServiceLife.Assessment;

/// <summary>
/// Rust opens a crack in the cover to a width, at a given section, over the stirrups or any layer. Like depassivation,
/// its Pf is a share of the length.
/// </summary>
internal sealed record CoverCracking : LimitState
{
    private readonly RandomBeam beam;
    private readonly Input width;
    private readonly Input error;

    /// <param name="name">Of the limit state.</param>
    /// <param name="beam">The beam.</param>
    /// <param name="width">In mm: 0.05 for the first visible crack, 1 for spalling.</param>
    /// <param name="error">The true loss of radius that gives that width, over the computed one.</param>
    public CoverCracking(string name, RandomBeam beam, Input width, Input error)
        : base(name) => (this.beam, this.width, this.error) = (beam, width, error);

    private Input[] Inputs
    {
        get
        {
            BeamDefinition definition = beam.Beam.Definition;
            Input?[] geometry =
            [
                definition.Stirrups?.Diameter,
                .. definition.Layers.SelectMany(layer => new Input?[] { layer.Size, layer.Level.Distance }),
            ];
            return
            [
                definition.Cover,
                width,
                error,
                .. geometry.OfType<Input>(),
                .. definition.Shape.Dimensions,
                .. CorrosionHistory.InputsOf(definition.Exposure),
            ];
        }
    }

    internal override LimitStateFunction Bind(ReliabilityProblem problem, RandomSpace space) => new Function(this);

    private sealed class Function(CoverCracking state) : BeamFunction(state.beam)
    {
        public override IReadOnlyList<LimitStatePart> Parts { get; } =
        [new(RandomBeam.Indices(state.Inputs), state.beam.FieldPointAt(state.beam.Beam.Mesh.Midspan))];

        public override long DefaultMaxSamples => 400_000;

        public override LimitStateModel CreateModel(RandomSpace space) =>
            new Model(state, new SampledInputs(Beam, space, state.Inputs));
    }

    private sealed class Model(CoverCracking state, SampledInputs inputs) : LimitStateModel
    {
        private readonly BeamLife life = new(state.beam.Beam, inputs, state.beam.Grid);
        private CorrodingSteel first;
        private double critical;

        public override void Realise(ReadOnlySpan<double> z, int part, int lastYear)
        {
            inputs.Realise(z);
            life.Begin(life.Grid.Covering(lastYear));
            SectionLife section = life.Cast(life.Beam.Mesh.Midspan);
            critical = double.PositiveInfinity;
            for (int i = life.Beam.Definition.Stirrups is null ? 0 : -1; i < life.Beam.Layers.Length; i++)
            {
                CorrodingSteel steel = i < 0 ? section.Stirrups : section.Layer(i).Steel;
                double needed =
                    inputs[state.error] * CoverDamage.AtWidth(steel.Cover, steel.Diameter, inputs[state.width]);
                (first, critical) =
                    double.IsInfinity(critical) || needed + steel.Onset.Missed < critical + first.Onset.Missed
                        ? (steel, needed)
                        : (first, critical);
            }
        }

        /// <summary>
        /// The logarithm of the corrosion that it takes, counted from time 0, over what there has been.
        /// </summary>
        public override double Margin(int year, ReadOnlySpan<double> loads) =>
            Math.Log(
                (
                    critical
                    + (
                        year > state.beam.Beam.Definition.Exposure.Repairs.CoverReplacedAt
                            ? first.Onset.MissedAgain
                            : first.Onset.Missed
                    )
                ) / Math.Max(1e-12, first.History.PenetrationSinceTransfer(year))
            );

        public override SafeRange SafeRange(int year, Span<double> loads, int load) =>
            Reliability.SafeRange.OfLine(Margin(year, loads), 0, 0);
    }
}
