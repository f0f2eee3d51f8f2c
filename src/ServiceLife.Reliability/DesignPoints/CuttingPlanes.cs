using static ServiceLife.Reliability.Vectors;

namespace ServiceLife.Reliability;

/// <summary>The latest linearisations of a margin, and the nearest point that fails by all of them.</summary>
internal sealed class CuttingPlanes
{
    private const int Kept = 6;

    // Each plane is Normal · u ≥ Offset, with a unit normal.
    private readonly List<(double[] Normal, double Offset, double Slope)> planes = [];

    public void Add(double[] point, double margin, double[] gradient, bool keepsOthers = false)
    {
        double slope = Norm(gradient);
        double[] normal = Scaled(gradient, -1 / slope);

        // An older plane of the same face, or one that denies that this point fails, is out of date.
        planes.RemoveAll(plane =>
            Dot(plane.Normal, normal) > 0.9999 || (margin <= 0 && Dot(plane.Normal, point) < plane.Offset - 1e-9)
        );
        if (margin / slope < -1e-2 && planes.Count > 0 && !keepsOthers)
        {
            planes.RemoveAt(0);
        }

        planes.Add((normal, Dot(normal, point) + (margin / slope), slope));
        planes.RemoveRange(0, Math.Max(0, planes.Count - Kept));
    }

    /// <summary>The point, by Hildreth's dual ascent, and how fast the margin changes along its direction.</summary>
    public (double[] Point, double Slope) NearestPoint()
    {
        var point = new double[planes[0].Normal.Length];
        var weights = new double[planes.Count];
        for (int sweep = 0; sweep < 2000; sweep++)
        {
            double largest = 0;
            for (int i = 0; i < planes.Count; i++)
            {
                double change = Math.Max(-weights[i], planes[i].Offset - Dot(planes[i].Normal, point));
                weights[i] += change;
                Accumulate(point, change, planes[i].Normal);
                largest = Math.Max(largest, Math.Abs(change));
            }

            if (largest < 1e-11)
            {
                break;
            }
        }

        return (point, Norm(point) / planes.Select((plane, i) => weights[i] / plane.Slope).Sum());
    }
}
