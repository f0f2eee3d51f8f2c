namespace ServiceLife.Assessment;

/// <summary>
/// Failure in shear at any station from about one effective depth off the supports, under the elastic shears.
/// </summary>
internal sealed record Shear : SectionLimitState
{
    private readonly Input linkError;
    private readonly Lazy<(Effect Shear, int Sign)[]> places;

    public Shear(string name, RandomBeam beam, ModelFactors factors, Input linkError)
        : base(name, beam, factors) => (this.linkError, places) = (linkError, new(() => ShearPlaces.Of(beam)));

    /// <summary>
    /// The mean of the model uncertainty. That reserve is the truss model's, so the concrete's and the tendons' shares
    /// do not get it.
    /// </summary>
    public double LinkBias { get; init; } = 1;

    protected override IEnumerable<Input?> OwnInputs =>
        Beam.Beam.Definition.Stirrups is { } stirrups ? [linkError, .. stirrups.Inputs] : [];

    protected override IEnumerable<SectionCheck> CreateChecks() =>
        places.Value.Select(place => new Check(this, place.Shear, place.Sign)
        {
            IsHarmedByLoads = Beam.Beam.Moves(Beam.Beam.VariableLoads, place.Shear, place.Sign),
        });

    private sealed class Check(Shear state, Effect shear, int sign) : EffectCheck(shear, sign)
    {
        private readonly double[] slopes = ShearPlaces.SlopesAt(state.Beam.Beam, shear);

        /// <summary>The less of the two senses, where the loads can bend the section either way.</summary>
        public override double Capacity(SectionLife section, int node)
        {
            section.StepTo(node);
            section.Visit(node);
            double least = Math.Min(Resistance(section, Bending.Sagging), Resistance(section, Bending.Hogging));
            return double.IsFinite(least) ? least : ResistanceAt(section, Bending.Sagging, shearPerMoment: 0);
        }

        /// <summary>Infinite if the loads never bend it in that sense.</summary>
        private double Resistance(SectionLife section, Bending sense)
        {
            (Loading loading, int node, BeamMesh mesh) = (section.Life.Loading, section.Node, section.Life.Beam.Mesh);
            double Heavy(Effect effect, int direction) =>
                (direction * loading.Permanent(effect, node))
                + state.Beam.HeavyEffect(loading, effect, direction, node);

            // A free tip has no moment of its own, and is bent like the section beside it.
            int bent = mesh.IsLooseEnd(Station) ? Station + Effect.Side : Station;
            double moment = Heavy(Effect.Moment(bent), (int)sense);
            if (moment <= 0 && (int)sense * section.SecondaryMoment <= -moment)
            {
                return double.PositiveInfinity;
            }

            double force = Math.Max(0, Heavy(Effect, Sign));
            return ResistanceAt(section, sense, force / Math.Max(1, moment));
        }

        private double ResistanceAt(SectionLife section, Bending sense, double shearPerMoment)
        {
            var action = new ShearAction(
                shearPerMoment,
                Sign * ShearResistance.ByPrestress(section, Effect.Side, slopes)
            );
            return ShearResistance.Of(section, sense, action, section.Life.Inputs[state.linkError], state.LinkBias);
        }
    }
}
