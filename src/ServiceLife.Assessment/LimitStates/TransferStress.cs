namespace ServiceLife.Assessment;

/// <summary>
/// Just after transfer, a face of the uncracked section is compressed or stretched beyond a share of its strength at
/// that age.
/// </summary>
internal sealed record TransferStress : SectionLimitState
{
    public TransferStress(string name, RandomBeam beam)
        : base(name, beam, new ModelFactors(null, null)) { }

    public required bool IsCompression { get; init; }

    /// <summary>A stress, or a factor on the strength at transfer.</summary>
    public required DerivedProperty Limit { get; init; }

    /// <summary>The true stress over the computed one.</summary>
    public required Input Error { get; init; }

    protected override IEnumerable<Input?> OwnInputs => [Limit.Input, Error];

    protected override bool ChangesWithTime => false;

    protected override bool DependsOnLoads => false;

    protected override IEnumerable<SectionCheck> CreateChecks() =>
        Enumerable.Range(0, Beam.Beam.Mesh.Count).Select(station => new Check(this, station));

    private sealed class Check(TransferStress state, int station) : SectionCheck(station)
    {
        private double margin;

        public override void Begin(SectionLife section)
        {
            section.StepTo(0);
            section.Visit(0);
            BeamInputs inputs = section.Life.Inputs;
            (double top, double soffit) = TransferCheck.FaceStresses(section);
            double strength = state.IsCompression ? section.Concrete.Strength : section.Concrete.TensileStrength;
            margin =
                state.Limit.Of(inputs, strength)
                - (inputs[state.Error] * (state.IsCompression ? -Math.Min(top, soffit) : Math.Max(top, soffit)));
        }

        public override double Capacity(SectionLife section, int node) => margin;
    }
}
