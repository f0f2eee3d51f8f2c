namespace ServiceLife.Concrete;

internal static class Interpolation
{
    /// <summary>Linear between the points of a short table, and level outside it.</summary>
    public static double Linear(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, double x)
    {
        int next = 0;
        while (next < xs.Length && xs[next] < x)
        {
            next++;
        }

        return next == 0 ? ys[0]
            : next == xs.Length ? ys[^1]
            : double.Lerp(ys[next - 1], ys[next], (x - xs[next - 1]) / (xs[next] - xs[next - 1]));
    }
}
