namespace ServiceLife.Concrete;

/// <summary>
/// Across the kink of a yielding section Newton's method can swing back and forth, which shorter steps stop.
/// </summary>
internal struct SwingDamping()
{
    private double lastChange = double.PositiveInfinity;

    /// <summary>Of the next step, that is to be taken.</summary>
    public double Share { get; private set; } = 1;

    /// <summary>Takes the size of a step before it was shortened.</summary>
    public void After(int iteration, double change)
    {
        Share = iteration > 2 && change > 0.8 * lastChange ? Math.Max(0.05, Share / 2) : Math.Min(1, 1.5 * Share);
        lastChange = change;
    }
}
