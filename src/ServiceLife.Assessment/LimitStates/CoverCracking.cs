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

    private Input[] Inputs =>
        [
            width,
            error,
            .. beam.Beam.Definition.GeometryInputs,
            .. CorrosionHistory.InputsOf(beam.Beam.Definition.Exposure),
        ];

    internal override LimitStateFunction Bind(ReliabilityProblem problem, RandomSpace space) => new Function(this);

    private sealed class Function(CoverCracking state) : BeamFunction(state.beam)
    {
        public override IReadOnlyList<LimitStatePart> Parts { get; } =
        [new(RandomBeam.Indices(state.Inputs), state.beam.FieldPointAt(state.beam.Beam.LeastCovered))];

        public override long DefaultMaxSamples => 400_000;

        public override LimitStateModel CreateModel(RandomSpace space) =>
            new Model(state, new SampledInputs(Beam, space, state.Inputs));
    }

    private sealed class Model(CoverCracking state, SampledInputs inputs) : LimitStateModel
    {
        /// <summary>In mm: stands for steel that no exposed face is near.</summary>
        private const double NoCrack = 1e9;

        private readonly BeamLife life = new(state.beam.Beam, inputs, state.beam.Grid);

        // By node: the least corrosion, counted from time 0, that opens a crack over any of the steel.
        private readonly double[] needed = new double[state.beam.Grid.Count];
        private CorrosionHistory? history;

        public override void Realise(ReadOnlySpan<double> z, int part, int lastYear)
        {
            inputs.Realise(z);
            life.Begin(life.Grid.Covering(lastYear));
            SectionLife section = life.Cast(life.Beam.LeastCovered);
            history = section.State.Corrosion;
            for (int node = life.Grid.FirstChecked; node <= life.LastNode; node++)
            {
                section.Visit(node);
                needed[node] = LeastNeeded(section.State);
            }
        }

        /// <summary>
        /// The logarithm of the corrosion that it takes, counted from time 0, over what there has been.
        /// </summary>
        public override double Margin(int year, ReadOnlySpan<double> loads)
        {
            ArgumentNullException.ThrowIfNull(history);
            (int node, double share) = life.Grid.At(year);
            double critical = share == 0 ? needed[node] : double.Lerp(needed[node], needed[node + 1], share);
            return Math.Log(critical / Math.Max(1e-12, history.PenetrationSinceTransfer(year)));
        }

        public override SafeRange SafeRange(int year, Span<double> loads, int load) =>
            Reliability.SafeRange.OfLine(Margin(year, loads), 0, 0);

        private double LeastNeeded(SectionState section)
        {
            double least = life.Beam.Definition.Stirrups is null
                ? NoCrack
                : Needed(section, section.Stirrups, section.Cover);
            for (int layer = 0; layer < life.Beam.Layers.Length; layer++)
            {
                double cover = SectionCovers.At(section.Covers.Of(layer), section.Node);
                least = Math.Min(least, Needed(section, section.Corroding(layer), cover));
            }

            return least;
        }

        private double Needed(SectionState section, in CorrodingSteel steel, double cover)
        {
            double rust = inputs[state.error] * CoverDamage.AtWidth(cover, steel.Diameter, inputs[state.width]);
            return rust + section.Corrosion.MissedUnderPresentCover(steel.Onset, section.Node);
        }
    }
}
