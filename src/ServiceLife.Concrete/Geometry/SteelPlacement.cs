namespace ServiceLife.Concrete;

/// <summary>Where a layer sits at one place of the nominal beam. Lengths in mm.</summary>
/// <param name="Fits">Whether all its pieces lie inside the concrete.</param>
/// <param name="Cover">To the nearest exposed face; infinite if there is none.</param>
/// <param name="AboveSoffit">To its centre.</param>
/// <param name="BelowTop">Likewise.</param>
/// <param name="Row">The layers that lie beside it, and itself.</param>
/// <param name="Spacing">Of the pieces of that row.</param>
/// <param name="Webs">How many stretches of concrete there are at its level.</param>
internal readonly record struct SteelPlacement(
    bool Fits,
    double Cover,
    double AboveSoffit,
    double BelowTop,
    int[] Row,
    double Spacing,
    int Webs
)
{
    /// <summary>The cover if no move brought it nearer to the face beyond: what its typed position means.</summary>
    public double TypedCover { get; init; }
}
