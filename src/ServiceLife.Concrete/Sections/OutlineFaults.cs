namespace ServiceLife.Concrete;

/// <summary>Finds what makes an outline meaningless.</summary>
internal static class OutlineFaults
{
    /// <summary>The first fault, in words; null if there is none.</summary>
    public static string? Find(Outline outline)
    {
        Edge[][] rings = outline.Rings();
        var edges = rings.SelectMany((ring, r) => ring.Select((edge, i) => (Ring: r, Index: i, Edge: edge))).ToList();
        for (int a = 0; a < edges.Count; a++)
        {
            foreach ((int ring, int index, Edge other) in edges.Skip(a + 1))
            {
                bool neighbours =
                    ring == edges[a].Ring
                    && (index == edges[a].Index + 1 || index - edges[a].Index == rings[ring].Length - 1);
                if (!neighbours && Meet(edges[a].Edge, other))
                {
                    return $"the edge from {Corner(edges[a].Edge)} crosses or touches the edge from {Corner(other)}";
                }
            }
        }

        for (int r = 1; r < rings.Length; r++)
        {
            if (
                rings[r].Length < 3
                || Enumerable
                    .Range(0, rings.Length)
                    .Any(other => other != r && Encloses(rings[other], rings[r][0]) != (other == 0))
            )
            {
                return $"void {r} does not lie inside the concrete";
            }
        }

        return outline.Area > 1e-6 ? null : "it encloses no area";
    }

    private static string Corner(Edge edge) => FormattableString.Invariant($"({edge.X0:G5}, {edge.Y0:G5})");

    private static bool Meet(Edge a, Edge b)
    {
        static double Side(Edge edge, double x, double y) =>
            ((edge.X1 - edge.X0) * (y - edge.Y0)) - ((edge.Y1 - edge.Y0) * (x - edge.X0));
        static bool Touches(Edge edge, Edge other) =>
            Math.Min(edge.DistanceTo(other.X0, other.Y0), edge.DistanceTo(other.X1, other.Y1)) < 1e-9;
        return (Side(a, b.X0, b.Y0) * Side(a, b.X1, b.Y1) < 0 && Side(b, a.X0, a.Y0) * Side(b, a.X1, a.Y1) < 0)
            || Touches(a, b)
            || Touches(b, a);
    }

    private static bool Encloses(Edge[] ring, Edge start) =>
        ring.Count(edge =>
            edge.Y0 <= start.Y0 != edge.Y1 <= start.Y0
            && double.Lerp(edge.X0, edge.X1, (start.Y0 - edge.Y0) / (edge.Y1 - edge.Y0)) > start.X0
        ) % 2
        == 1;
}
