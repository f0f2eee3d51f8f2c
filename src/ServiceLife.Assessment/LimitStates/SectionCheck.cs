namespace ServiceLife.Assessment;

/// <summary>
/// A condition at one station: an action effect, linear in the loads, must stay below what the section can take.
/// </summary>
internal abstract class SectionCheck(int station)
{
    public int Station => station;

    /// <summary>Called when a life begins, with its section at casting.</summary>
    public virtual void Begin(SectionLife section) { }

    /// <summary>
    /// The largest effect that the section takes at a node. Nodes come in order; the check steps the section as far as
    /// it needs.
    /// </summary>
    public abstract double Capacity(SectionLife section, int node);

    /// <summary>
    /// A value below the capacity at a node, found without stepping; −∞ when there is no such shortcut.
    /// </summary>
    public virtual double CapacityFloor(SectionLife section, int node) => double.NegativeInfinity;

    /// <summary>
    /// The effect of a unit value of a load. None by default: the capacity is then the margin itself.
    /// </summary>
    public virtual double UnitEffect(Loading loading, int load, int node) => 0;

    /// <summary>The effect of a load as it acts at a node.</summary>
    public virtual double Effect(Loading loading, int load, int node) => 0;
}

/// <summary>A check on the size of the moment in one sense.</summary>
/// <param name="station">Where.</param>
/// <param name="sense">Sagging or hogging.</param>
/// <param name="variableShare">The share of the variable loads that counts.</param>
internal abstract class MomentCheck(int station, Bending sense, double variableShare = 1) : SectionCheck(station)
{
    protected Bending Sense => sense;

    public override double Capacity(SectionLife section, int node)
    {
        section.StepTo(node);
        section.Visit(node);
        return (int)sense * (LimitMoment(section) - section.SecondaryMoment);
    }

    public override double UnitEffect(Loading loading, int load, int node) =>
        Weight(loading, load) * loading.UnitMoment(load, Station, node);

    public override double Effect(Loading loading, int load, int node) =>
        Weight(loading, load) * loading.Moment(load, Station, node);

    /// <summary>The signed moment at which the section, as it stands, reaches the limit.</summary>
    protected abstract double LimitMoment(SectionLife section);

    private double Weight(Loading loading, int load) => (int)sense * (loading.IsPermanent(load) ? 1 : variableShare);
}

/// <summary>
/// A check on the whole beam, whose capacity is a value of the imposed load. Other variable loads must act like that
/// one, and add to it.
/// </summary>
internal abstract class WholeBeamCheck(int station) : SectionCheck(station)
{
    private WholeBeam? whole;

    protected WholeBeam Whole => whole ?? throw new InvalidOperationException("No life has begun.");

    public override void Begin(SectionLife section) => (whole ??= new WholeBeam(section.Life)).Cast();

    public override double UnitEffect(Loading loading, int load, int node) => 1;

    public override double Effect(Loading loading, int load, int node) =>
        loading.IsPermanent(load) ? 0 : loading.Value(load, Station, node);
}
