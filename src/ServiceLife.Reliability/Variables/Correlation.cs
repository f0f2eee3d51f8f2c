namespace ServiceLife.Reliability;

/// <summary>The Pearson correlation of two variables themselves (not of their normal images).</summary>
/// <param name="First">The name of one variable.</param>
/// <param name="Second">The name of the other.</param>
/// <param name="Coefficient">Above −1 and below 1.</param>
public sealed record Correlation(string First, string Second, double Coefficient)
{
    /// <summary>Whether the coefficient is that of the normal images after all.</summary>
    internal bool IsOfImages { get; init; }
}
