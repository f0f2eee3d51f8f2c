namespace ServiceLife.Assessment;

/// <summary>
/// Collapse in bending. Where statics gives the moments, that is the first section at its ultimate moment; otherwise
/// the finite elements find it.
/// </summary>
internal sealed record Flexure : SectionLimitState
{
    private readonly ModelFactors factors;

    public Flexure(string name, RandomBeam beam, ModelFactors factors)
        : base(name, beam, factors) => this.factors = factors;

    protected override IEnumerable<SectionCheck> CreateChecks() =>
        Beam.Beam.Mesh.Supports.Redundancy > 0
            ? [new Mechanism(Beam.Beam.Mesh.Midspan, factors)]
            : Beam.Beam.BentStations().Select(bent => new Check(bent.Station, bent.Sense));

    private sealed class Check(int station, Bending sense) : MomentCheck(station, sense)
    {
        /// <summary>
        /// Covers what the rough moment leaves out: the bars' creep strain, and turns between the first and last node.
        /// </summary>
        private const double FloorShare = 0.97;

        public override double CapacityFloor(SectionLife section, int node) =>
            FloorShare * section.Strength.RoughUltimateMoment(node, Sense);

        protected override double LimitMoment(SectionLife section) => section.Strength.Ultimate(Sense).Moment;
    }

    private sealed class Mechanism(int station, ModelFactors factors) : WholeBeamCheck(station)
    {
        /// <summary>
        /// A beam θ_R times as strong under loads θ_E times as large is the beam itself under θ_E / θ_R of them.
        /// </summary>
        public override double Capacity(SectionLife section, int node)
        {
            Whole.StepTo(node);
            section.Visit(node);
            BeamInputs inputs = section.Life.Inputs;
            return Whole.CollapseLoad(
                (factors.Effect is { } effect ? inputs[effect] : 1)
                    / (factors.Resistance is { } resistance ? inputs[resistance] : 1)
            );
        }
    }
}
