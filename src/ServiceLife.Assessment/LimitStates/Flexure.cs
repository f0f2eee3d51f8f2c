namespace ServiceLife.Assessment;

/// <summary>Collapse in bending: the moment reaches the ultimate moment somewhere along the span.</summary>
internal sealed record Flexure : SectionLimitState
{
    public Flexure(string name, RandomBeam beam, ModelFactors factors)
        : base(name, beam, factors)
    {
    }

    protected override IEnumerable<SectionCheck> CreateChecks() =>
        Enumerable.Range(1, Beam.Beam.Mesh.Count - 2).Select(station => new Check(station));

    private sealed class Check(int station) : SectionCheck(station)
    {
        /// <summary>Covers what the rough moment leaves out: the bars' creep strain, and turns between the first and last node.</summary>
        private const double FloorShare = 0.97;

        public override double Capacity(SectionLife section) => section.Ultimate().Moment;

        public override double CapacityFloor(SectionLife section, int node) => FloorShare * section.RoughUltimateMoment(node);
    }
}
