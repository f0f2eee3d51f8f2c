namespace ServiceLife.Assessment;

/// <summary>
/// The deck slides on the girder (AASHTO LRFD, 5.7.4). At failure the joint carries the shear of all the loads.
/// </summary>
internal sealed record InterfaceShear : ShearLimitState
{
    private readonly Deck deck;

    public InterfaceShear(string name, RandomBeam beam, ModelFactors factors, Input linkError, Deck deck)
        : base(name, beam, factors, linkError) => this.deck = deck;

    public override string WayToCollapse => "interface shear";

    public override IEnumerable<SectionCheck> CreateChecks(BeamLife life) =>
        Places.Select(place => new Check(this, place));

    private sealed class Check(InterfaceShear state, ShearPlace place) : ShearCheck(state.Beam, place, state.LinkError)
    {
        private readonly CodeSection code = new(state.Beam.Beam);

        protected override Lanes ResistanceAt(SectionState section, Bending sense, Lanes moment)
        {
            Lanes perLength = code.AsItStands(section).JointStrength(state.deck, LinksOf(section));
            return perLength * new AashtoShear(code, sense, default, lift: 0).Depth;
        }
    }
}
