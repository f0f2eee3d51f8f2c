namespace ServiceLife.Concrete;

/// <summary>
/// A lasting moment, and its creep coefficient: that of each of its parts, weighted by the part's size.
/// </summary>
internal readonly record struct LastingMoment(double Moment, double Size, double CreepTimesSize)
{
    public double Creep => Size > 0 ? CreepTimesSize / Size : 0;

    public LastingMoment With(double moment, double creep) =>
        new(Moment + moment, Size + Math.Abs(moment), CreepTimesSize + (creep * Math.Abs(moment)));

    public LastingMoment With(LastingMoment other) =>
        new(Moment + other.Moment, Size + other.Size, CreepTimesSize + other.CreepTimesSize);
}

/// <summary>How far each load at a station has crept by the present node. Each creeps from its own day.</summary>
internal sealed class LoadCreep(SectionLife owner)
{
    private readonly BeamLoad[] loads = owner.Life.Beam.Loads;
    private readonly Loading loading = owner.Life.Loading;

    // By load, found when first needed; NaN until then.
    private readonly double[] ofHeldValue = new double[owner.Life.Beam.Loads.Length];
    private LastingMoment? history;

    /// <summary>
    /// What the section has been stepped under, with its prestress. A renewing load is at its mean there.
    /// </summary>
    public LastingMoment History => history ??= FindHistory();

    /// <summary>Call this at each new node.</summary>
    public void Forget()
    {
        history = null;
        Array.Fill(ofHeldValue, double.NaN);
    }

    /// <summary>
    /// Adds what a renewing load's present value holds beyond its mean, which has crept since it was put on.
    /// </summary>
    /// <param name="held">That of the loads so far.</param>
    /// <param name="load">Its index.</param>
    /// <param name="moment">Under its present value.</param>
    public LastingMoment WithHeld(LastingMoment held, int load, double moment)
    {
        if (
            loads[load].Holding is not { } holding
            || loading.SustainedShare(load) == 0
            || !loading.Acts(load, owner.Node)
        )
        {
            return held;
        }

        if (double.IsNaN(ofHeldValue[load]))
        {
            double day = TimeGrid.DaysPerYear * holding.Since(owner.Life.Grid.Years[owner.Node]);
            ofHeldValue[load] = owner.Concrete.CreepCoefficient(Math.Max(loads[load].FromDay, day));
        }

        double beyondMean =
            (loading.SustainedShare(load) * moment) - loading.SustainedMoment(load, owner.Station, owner.Node);
        return held.With(beyondMean, ofHeldValue[load]);
    }

    private LastingMoment FindHistory()
    {
        double sinceTransfer = owner.Concrete.CreepCoefficient();
        double prestress = (owner.InitialPrimaryMoment() * owner.PrestressShare) + owner.SecondaryMoment;
        LastingMoment sum = default(LastingMoment)
            .With(prestress, sinceTransfer)
            .With(loading.SustainedMoment(loading.SelfWeight, owner.Station, owner.Node), sinceTransfer);
        for (int load = 0; load < loads.Length; load++)
        {
            double moment = loading.SustainedMoment(load, owner.Station, owner.Node);
            sum = moment == 0 ? sum : sum.With(moment, owner.Concrete.CreepCoefficient(loads[load].FromDay));
        }

        return sum;
    }
}
