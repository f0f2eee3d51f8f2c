namespace ServiceLife.Assessment;

/// <summary>
/// A check on the shear in one direction, whose resistance depends on how the loads bend the section.
/// </summary>
internal abstract class ShearCheck : EffectCheck
{
    /// <summary>The loss of an inner layer deepens the rest, so a beam may have been weaker before.</summary>
    private const double FloorShare = 0.92;

    private readonly RandomBeam beam;
    private readonly Input linkError;
    private readonly EndCrack? crack;
    private readonly SectionState[] alongCrack;

    /// <param name="beam">The beam.</param>
    /// <param name="place">What is checked.</param>
    /// <param name="linkError">The model uncertainty of corroded links.</param>
    protected ShearCheck(RandomBeam beam, ShearPlace place, Input linkError)
        : base(place.Shear, place.Sign)
    {
        (this.beam, this.linkError, crack) = (beam, linkError, place.Crack);
        alongCrack = new SectionState[crack?.Stations.Length ?? 0];
        IsHarmedByLoads = beam.Beam.Moves(beam.Beam.VariableLoads, place.Shear, place.Sign);
    }

    public override int WornAt => crack?.Main ?? Station;

    /// <summary>True while a floor is found, when the section has not been stepped.</summary>
    protected bool IsBounding { get; private set; }

    /// <summary>The sections between this one and the support; none unless the check is of that crack.</summary>
    protected ReadOnlySpan<SectionState> AlongCrack => alongCrack;

    public override void Begin(SectionLife section)
    {
        foreach ((int i, (int station, _)) in (crack?.Stations ?? []).Index())
        {
            alongCrack[i] = (station == Station ? section : section.Life.Cast(station)).State;
        }
    }

    /// <summary>The less of the two senses, where the loads can bend the section either way.</summary>
    public override double Capacity(SectionLife section, int node)
    {
        if (NeedsStresses(section))
        {
            section.StepTo(node);
        }

        return AsItStands(section, node);
    }

    public override double CapacityFloor(SectionLife section, int node)
    {
        if (!HasFloor(section))
        {
            return double.NegativeInfinity;
        }

        Begin(section);
        if (!section.Life.FollowsStresses)
        {
            section.StepTo(node);
        }

        IsBounding = true;
        double capacity = AsItStands(section, node);
        IsBounding = false;
        return capacity > 0 ? FloorShare * capacity : double.NegativeInfinity;
    }

    /// <summary>Whether the resistance depends on the prestress that is left.</summary>
    protected virtual bool NeedsStresses(SectionLife section) => true;

    /// <summary>Whether a low value of it can be found without that.</summary>
    protected virtual bool HasFloor(SectionLife section) => !section.Life.FollowsStresses;

    private double AsItStands(SectionLife section, int node)
    {
        foreach (SectionState state in alongCrack)
        {
            state.MoveTo(node);
        }

        section.Visit(node);
        double least = Math.Min(Resistance(section, Bending.Sagging), Resistance(section, Bending.Hogging));
        return double.IsFinite(least) ? least : ResistanceAt(section, Bending.Sagging, moment: 0);
    }

    public override Wear WornMost(SectionLife section, int node)
    {
        static Wear OfLinks(SectionState state) => new(state.SoundLinkForce > 0 ? state : null, null);

        Wear links = crack is null
            ? OfLinks(section.State)
            : alongCrack.Select(OfLinks).MaxBy(wear => wear.LostAfter(node));
        bool hogs = section.Life.Loading.PermanentMoment(Station, node + 1) < 0;
        var bars = new Wear(section.State, hogs ? Bending.Hogging : Bending.Sagging);

        // The concrete's share goes only with the cube root of the bars.
        return links.LostAfter(node) > bars.LostAfter(node) / 3 ? links : bars;
    }

    /// <param name="section">Stepped to a node.</param>
    /// <param name="sense">How the loads bend it.</param>
    /// <param name="moment">That of heavy loads, in that sense.</param>
    protected abstract double ResistanceAt(SectionLife section, Bending sense, double moment);

    protected double Heavy(SectionLife section, Effect effect, int direction) =>
        (direction * section.Life.Loading.Permanent(effect, section.State.Node))
        + beam.HeavyEffect(section.Life.Loading, effect, direction, section.State.Node);

    /// <summary>Those of the section, or their mean along the crack from the support.</summary>
    protected Links LinksOf(SectionLife section)
    {
        double error = section.Life.Inputs[linkError];
        Links links = crack is null ? Links.Of(section.State, error) : default;
        double worstLoss = links.WorstLoss;
        for (int i = 0; i < alongCrack.Length && crack is not null; i++)
        {
            var there = Links.Of(alongCrack[i], error);
            links = links.With(there, crack.Stations[i].Share, BeamStations.ShearDistance * section.Outline.Height);
            worstLoss = Math.Max(worstLoss, there.WorstLoss);
        }

        // Links that are gone by now made the crack brittle in earlier years, for which a floor holds too.
        return IsBounding ? links with { WorstLoss = worstLoss } : links;
    }

    /// <summary>Infinite if the loads never bend it in that sense.</summary>
    private double Resistance(SectionLife section, Bending sense)
    {
        BeamMesh mesh = section.Life.Beam.Mesh;

        // A free tip has no moment of its own, and is bent like the section beside it.
        double moment = Heavy(
            section,
            Effect.Moment(mesh.IsLooseEnd(Station) ? Station + Effect.Side : Station),
            (int)sense
        );
        double secondary = Math.Max(0, (int)sense * section.SecondaryMoment);
        double share =
            moment + secondary > 0 ? 1
            : mesh.Supports.IsSimple ? 0
            : Math.Max(ShareAtContraflexure(section, sense, -1), ShareAtContraflexure(section, sense, 1));
        return share > 0 ? ResistanceAt(section, sense, moment) / share : double.PositiveInfinity;
    }

    /// <summary>
    /// Where the moment turns to a sense before the next station, the share of this station's shear that acts
    /// there. The other face's steel takes over at that point, whatever the mesh.
    /// </summary>
    private double ShareAtContraflexure(SectionLife section, Bending sense, int side)
    {
        (BeamMesh mesh, int next) = (section.Life.Beam.Mesh, Station + side);
        if (mesh.IsLooseEnd(Station) || mesh.IsLooseEnd(next))
        {
            return 0;
        }

        double there = Heavy(section, Effect.Moment(next), (int)sense);
        if (there <= 0)
        {
            return 0;
        }

        double here = Heavy(section, Effect.Moment(Station), (int)sense);
        double atTurn = double.Lerp(
            Heavy(section, Effect.Shear(Station, side), Sign),
            Heavy(section, Effect.Shear(next, -side), Sign),
            here / (here - there)
        );
        double own = Heavy(section, Effect, Sign);

        // A larger shear there is the next station's to check.
        return atTurn > 0 && atTurn <= (1 + 1e-9) * own ? atTurn / own : 0;
    }
}
