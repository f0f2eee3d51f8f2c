namespace ServiceLife.Assessment;

/// <summary>
/// A limit state of the cover. It holds at a given section, as the targets of fib Bulletin 34 do, so that Pf is also
/// the
/// expected share of the beam's length that is affected. Or else it is reached at the first place anywhere.
/// </summary>
internal abstract record CoverLimitState : LimitState
{
    protected CoverLimitState(string name, RandomBeam beam)
        : base(name) => Beam = beam;

    /// <summary>Writes the margin of one station in each year of a life that has begun.</summary>
    protected delegate void MarginsOf(int station, Span<double> margins);

    public RandomBeam Beam { get; }

    public bool IsAnywhere { get; init; }

    /// <summary>Years up to this age do not count.</summary>
    public int CountsAfter { get; init; }

    protected abstract Input[] Inputs { get; }

    /// <summary>With working memory of its own.</summary>
    protected abstract MarginsOf CreateMargins(BeamLife life);

    internal override LimitStateFunction Bind(ReliabilityProblem problem, RandomSpace space) =>
        new Function(this, space);

    private sealed class Function : BeamFunction
    {
        private readonly CoverLimitState state;
        private readonly int[] stations;

        public Function(CoverLimitState state, RandomSpace space)
            : base(state.Beam)
        {
            this.state = state;
            int[] variables = RandomBeam.Indices(state.Inputs);
            bool looksAlong = state.IsAnywhere && variables.Any(v => space.Variables[v].IsField);
            IEnumerable<int> others = looksAlong ? Beam.Beam.FieldMesh.Fractions.Select(Beam.Beam.Mesh.StationAt) : [];
            stations = [.. Beam.Beam.GivenSections.Concat(others).Distinct()];
            Parts =
            [
                .. stations.Select(station => new LimitStatePart(variables, Beam.FieldPointAt(station))
                {
                    Family = Beam.FamilyAt(station),
                }),
            ];
        }

        public override IReadOnlyList<LimitStatePart> Parts { get; }

        public override long DefaultMaxSamples => state.IsAnywhere ? base.DefaultMaxSamples : 400_000;

        public override LimitStateModel CreateModel(RandomSpace space) =>
            new Model(state, stations, new SampledInputs(Beam, space, state.Inputs, atNearestPoint: true));
    }

    private sealed class Model : LimitStateModel
    {
        private readonly CoverLimitState state;
        private readonly int[] stations;
        private readonly SampledInputs inputs;
        private readonly BeamLife life;
        private readonly MarginsOf marginsOf;

        // By year: the least margin, the station that has it, and the margin of one station.
        private readonly double[] least;
        private readonly int[] weakest;
        private readonly double[] own;

        public Model(CoverLimitState state, int[] stations, SampledInputs inputs)
        {
            (this.state, this.stations, this.inputs) = (state, stations, inputs);
            life = new(state.Beam.Beam, inputs, state.Beam.Grid);
            marginsOf = state.CreateMargins(life);
            int horizon = state.Beam.Epochs[^1];
            (least, weakest, own) = (new double[horizon], new int[horizon], new double[horizon]);
        }

        public override void Realise(ReadOnlySpan<double> z, int part, int lastYear)
        {
            inputs.Realise(z);
            life.BeginUnloaded(life.Grid.Covering(lastYear));
            Array.Fill(least, SectionChecksModel.Unfailing);
            foreach (int station in part == LimitStateFunction.AllParts ? stations : stations.AsSpan(part, 1))
            {
                marginsOf(station, own.AsSpan(0, lastYear));
                for (int i = state.CountsAfter; i < lastYear; i++)
                {
                    if (!(own[i] >= least[i]))
                    {
                        (least[i], weakest[i]) = (own[i], station);
                    }
                }
            }
        }

        public override double Margin(int year, ReadOnlySpan<double> loads) => least[year - 1];

        public override SafeRange SafeRange(int year, Span<double> loads, int load) =>
            Reliability.SafeRange.OfLine(least[year - 1], 0, 0);

        public override int WeakestPoint(int year) => state.Beam.FieldPointAt(weakest[year - 1]);
    }
}
