namespace ServiceLife.Assessment;

/// <summary>A condition at one station: an action effect, linear in the loads, must stay below what the section can take.</summary>
internal abstract class SectionCheck(int station)
{
    public int Station => station;

    /// <summary>The largest effect that the section takes at its present node.</summary>
    public abstract double Capacity(SectionLife section);

    /// <summary>A value below the capacity at a node, found without stepping; −∞ when there is no such shortcut.</summary>
    public virtual double CapacityFloor(SectionLife section, int node) => double.NegativeInfinity;

    /// <summary>The effect of a unit value of a load.</summary>
    public virtual double UnitEffect(Loading loading, int load, int node) => loading.UnitMoment(load, station, node);

    /// <summary>The effect of a load as it acts at a node.</summary>
    public virtual double Effect(Loading loading, int load, int node) => loading.Moment(load, station, node);
}
