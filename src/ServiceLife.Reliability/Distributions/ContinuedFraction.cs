namespace ServiceLife.Reliability;

/// <summary>b₀ + a₁/(b₁ + a₂/(b₂ + …)), evaluated term by term with Lentz's method.</summary>
internal struct ContinuedFraction(double first)
{
    private double numeratorRatio = NotZero(first);
    private double denominatorRatio;

    public double Value { get; private set; } = NotZero(first);

    /// <summary>Adds a term, and says whether it still changed the value.</summary>
    public bool Add(double a, double b)
    {
        denominatorRatio = 1 / NotZero(b + (a * denominatorRatio));
        numeratorRatio = NotZero(b + (a / numeratorRatio));
        double change = numeratorRatio * denominatorRatio;
        Value *= change;
        return Math.Abs(change - 1) > 1e-15;
    }

    private static double NotZero(double value) => value == 0 ? 1e-300 : value;
}
