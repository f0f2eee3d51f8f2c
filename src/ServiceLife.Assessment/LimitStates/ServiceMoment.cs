namespace ServiceLife.Assessment;

/// <summary>
/// A limit in service that each section reaches at a certain moment: a stress, a crack width or a stress range.
/// </summary>
internal sealed record ServiceMoment : SectionLimitState
{
    public ServiceMoment(string name, RandomBeam beam, ModelFactors factors)
        : base(name, beam, factors) { }

    /// <summary>The signed moment at which a section, as it stands, reaches the limit.</summary>
    public required Func<SectionLife, Bending, double> LimitMoment { get; init; }

    /// <summary>The inputs that <see cref="LimitMoment"/> reads.</summary>
    public required IReadOnlyList<Input?> Reads { get; init; }

    /// <summary>The share of the variable loads that counts.</summary>
    public double VariableShare { get; init; } = 1;

    /// <summary>Whether the limit is on a range, so that only the variable loads count against it.</summary>
    public bool IsRange { get; init; }

    protected override IEnumerable<Input?> OwnInputs => Reads;

    protected override IEnumerable<SectionCheck> CreateChecks() =>
        Beam.Beam.BentStations().Select(bent => new Check(this, bent.Station, bent.Sense));

    private sealed class Check(ServiceMoment state, int station, Bending sense)
        : MomentCheck(station, sense, state.VariableShare)
    {
        public override double Effect(Loading loading, int load, int node) =>
            state.IsRange && loading.IsPermanent(load) ? 0 : base.Effect(loading, load, node);

        protected override double LimitMoment(SectionLife section) =>
            state.LimitMoment(section, Sense)
            - (state.IsRange ? section.Life.Loading.PermanentMoment(Station, section.Node) : 0);
    }
}
