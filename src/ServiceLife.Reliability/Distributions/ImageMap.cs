namespace ServiceLife.Reliability;

/// <summary>
/// Turns a standard normal into a mixture of normals, by a table that is straight between its rows and beyond them.
/// </summary>
internal sealed class ImageMap
{
    private readonly double[] normals;
    private readonly double[] images;

    /// <param name="mixture">Its weights add up to 1.</param>
    public ImageMap(IReadOnlyList<(double Weight, double Mean, double Sd)> mixture)
    {
        double mean = mixture.Sum(part => part.Weight * part.Mean);
        double sd = Math.Sqrt(mixture.Sum(part => part.Weight * ((part.Sd * part.Sd) + Math.Pow(part.Mean - mean, 2))));
        double Tail(double image, int side) =>
            mixture.Sum(part => part.Weight * StandardNormal.Cdf(side * (part.Mean - image) / part.Sd));
        double NormalOf(double image) =>
            image < mean ? StandardNormal.Quantile(Tail(image, -1)) : StandardNormal.Beta(Tail(image, 1));

        // Rows are close near the mean, and reach 27 sd.
        images = [.. Enumerable.Range(-200, 401).Select(row => mean + (sd * Math.Sinh(row / 50.0)))];
        normals = [.. images.Select(NormalOf)];
    }

    public double Image(double normal) => Math.Clamp(Along(normals, images, normal).Value, -30, 30);

    public double Slope(double normal) => Along(normals, images, normal).Slope;

    public double Normal(double image) => Along(images, normals, image).Value;

    private static (double Value, double Slope) Along(double[] from, double[] to, double at)
    {
        int found = Array.BinarySearch(from, at);
        int row = Math.Clamp(found < 0 ? ~found : found, 1, from.Length - 1);
        double slope = (to[row] - to[row - 1]) / (from[row] - from[row - 1]);
        return (to[row] + (slope * (at - from[row])), slope);
    }
}
