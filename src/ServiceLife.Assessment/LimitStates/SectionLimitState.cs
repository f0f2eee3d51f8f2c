namespace ServiceLife.Assessment;

/// <summary>The model uncertainties of a limit state: the margin is Resistance × capacity − Effect × action effect.</summary>
internal sealed record ModelFactors(Input Resistance, Input Effect);

/// <summary>A limit state that is reached when a check fails at any station.</summary>
internal abstract record SectionLimitState : LimitState
{
    protected SectionLimitState(string name, RandomBeam beam, ModelFactors factors)
        : base(name) => (Beam, Factors) = (beam, factors);

    public RandomBeam Beam { get; }

    public ModelFactors Factors { get; }

    /// <summary>Inputs beyond those of the sections and the model factors.</summary>
    protected virtual IEnumerable<Input> OwnInputs => [];

    /// <summary>New checks, which may keep working memory.</summary>
    protected abstract IEnumerable<SectionCheck> CreateChecks();

    internal override LimitStateFunction Bind(ReliabilityProblem problem, RandomSpace space) => new Function(this);

    private sealed class Function : BeamFunction
    {
        private readonly SectionLimitState state;
        private readonly Input[] inputs;

        public Function(SectionLimitState state)
            : base(state.Beam)
        {
            this.state = state;
            inputs = [.. Beam.SectionInputs, .. state.OwnInputs, state.Factors.Resistance, state.Factors.Effect];
            (int[] variables, int[] wholeFields) = (RandomBeam.Indices(inputs), RandomBeam.Indices(Beam.LoadInputs));
            Parts = [.. state.CreateChecks().Select(check => new LimitStatePart(variables, Beam.FieldPointAt(check.Station)) { WholeFields = wholeFields })];
        }

        public override IReadOnlyList<LimitStatePart> Parts { get; }

        public override LimitStateModel CreateModel(RandomSpace space) =>
            new SectionChecksModel(Beam, space, new SampledInputs(Beam, space, inputs), [.. state.CreateChecks()], state.Factors);
    }
}
