namespace ServiceLife.Assessment;

internal static class Lattice
{
    /// <summary>Every way to take one value from each axis, the last changing fastest.</summary>
    public static IEnumerable<T[]> Points<T>(IEnumerable<IEnumerable<T>> axes) =>
        axes.Aggregate(
            (IEnumerable<T[]>)
                [
                    [],
                ],
            (points, axis) => points.SelectMany(point => axis.Select(next => (T[])[.. point, next]))
        );
}
