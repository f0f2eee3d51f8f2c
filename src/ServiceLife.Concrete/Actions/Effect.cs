namespace ServiceLife.Concrete;

/// <summary>An action effect: the moment at a station, or the shear dM/dx just to one side of it.</summary>
/// <param name="Station">Where.</param>
/// <param name="Side">−1 or +1 for a shear; 0 for the moment.</param>
/// <param name="PointsAt">Where the effect of point loads is taken. Beside a support, that is the support.</param>
internal readonly record struct Effect(int Station, int Side, int PointsAt)
{
    public bool IsShear => Side != 0;

    public static Effect Moment(int station) => new(station, 0, station);

    public static Effect Shear(int station, int side) => new(station, side, station);
}

/// <summary>The extremes of an effect over all the ways in which a variable load may lie, or be absent.</summary>
/// <param name="Least">At most 0.</param>
/// <param name="Most">At least 0.</param>
internal readonly record struct Envelope(double Least, double Most)
{
    /// <summary>The size of the extreme in a direction, +1 or −1.</summary>
    public double Towards(int sign) => sign > 0 ? Most : -Least;

    /// <summary>With a further part of the load, which is there only where it harms.</summary>
    public Envelope With(double part) => part > 0 ? new(Least, Most + part) : new(Least + part, Most);

    public Envelope Times(double factor) => new(factor * Least, factor * Most);
}
