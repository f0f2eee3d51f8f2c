namespace ServiceLife.Concrete;

/// <summary>
/// A layer's distance from the exposed faces, as drawn. A larger cover moves it away from its own face and the sides,
/// and so towards the face beyond it, such as the underside of a flange.
/// </summary>
/// <param name="Behind">To the faces that it moves away from; infinite if none is exposed.</param>
/// <param name="Ahead">To the face that it moves towards, likewise.</param>
/// <param name="Approach">How much nearer it comes to that face for each mm of extra cover.</param>
internal readonly record struct DrawnCover(double Behind, double Ahead, double Approach)
{
    /// <summary>In a beam whose cover is so much larger than drawn.</summary>
    public double Moved(double inwards) => Math.Min(Behind + inwards, Ahead - (Approach * inwards));
}
