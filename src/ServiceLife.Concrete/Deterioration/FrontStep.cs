namespace ServiceLife.Concrete;

/// <summary>
/// A front within one time step. It follows a power of its clock, which is exact in a steady climate.
/// </summary>
/// <param name="Origin">The depth from which it grows.</param>
/// <param name="From">At the start of the step.</param>
/// <param name="To">At its end.</param>
internal readonly record struct FrontStep(
    double Origin,
    (double Clock, double Depth) From,
    (double Clock, double Depth) To
)
{
    /// <summary>In new concrete there is no earlier depth to tell it from, so it is that of plain diffusion.</summary>
    private double Exponent =>
        From.Clock > 0 && From.Depth > Origin && To.Depth > From.Depth && To.Clock > From.Clock
            ? Math.Log((To.Depth - Origin) / (From.Depth - Origin)) / Math.Log(To.Clock / From.Clock)
            : 0.5;

    /// <summary>The share of the step after which it meets a cover that it has passed by the end.</summary>
    /// <param name="earlierCover">At the start of the step.</param>
    /// <param name="cover">At its end.</param>
    public double ShareToMeet(double earlierCover, double cover)
    {
        double exponent = Exponent;
        if (earlierCover == cover && To.Clock > From.Clock)
        {
            double clock =
                cover > Origin ? To.Clock * Math.Pow((cover - Origin) / (To.Depth - Origin), 1 / exponent) : 0;
            return Math.Clamp((clock - From.Clock) / (To.Clock - From.Clock), 0, 1);
        }

        (double before, double after) = (0, 1);
        while (after - before > 1e-10)
        {
            double share = (before + after) / 2;
            bool hasPassed = DepthAt(share, exponent) > double.Lerp(earlierCover, cover, share);
            (before, after) = hasPassed ? (before, share) : (share, after);
        }

        return after;
    }

    private double DepthAt(double share, double exponent) =>
        To.Clock > 0
            ? Origin + ((To.Depth - Origin) * Math.Pow(double.Lerp(From.Clock, To.Clock, share) / To.Clock, exponent))
            : 0;
}
