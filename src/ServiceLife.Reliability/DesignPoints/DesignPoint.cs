namespace ServiceLife.Reliability;

/// <summary>
/// A point of the limit surface that is locally nearest to the origin, found by a converged and checked search.
/// </summary>
/// <param name="Mode">The function whose coordinates it is in.</param>
/// <param name="Point">Its coordinates.</param>
/// <param name="Gradient">
/// The margin's gradient there; at a corner, the mean of the faces' gradients that points at the origin.
/// </param>
/// <param name="Beta">Its distance, negative when the origin fails.</param>
internal sealed record DesignPoint(FailureMode Mode, double[] Point, double[] Gradient, double Beta)
{
    public bool IsCorner { get; init; }

    /// <summary>
    /// Whether it lies in the direction of a weaker part's or another window's point, instead of having been searched
    /// for. Its β is then slightly high.
    /// </summary>
    public bool IsBorrowed => Lender is not null;

    /// <summary>That point.</summary>
    public DesignPoint? Lender { get; init; }

    /// <summary>Whether its direction was found for its own part, in this window or in another.</summary>
    public bool HasOwnDirection => Lender is null || Lender.Mode.Part == Mode.Part;

    /// <summary>The distance of the plane that stands for its way to fail.</summary>
    public double PlaneBeta => Beta + Move;

    public double Slope { get; } = Vectors.Norm(Gradient);

    private double Move => Lender?.Move ?? Mode.MoveOf(this);

    /// <summary>
    /// Whether another point of the same coordinates lies in nearly the same direction and at a like distance.
    /// </summary>
    public bool Resembles(double[] other) => Vectors.Distance(Point, other) < 0.1 + (0.05 * Math.Abs(Beta));
}
