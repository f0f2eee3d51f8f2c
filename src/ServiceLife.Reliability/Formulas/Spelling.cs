namespace ServiceLife.Reliability;

/// <summary>Suggests what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>"; did you mean 'x'?", or nothing when no known name is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> known) =>
        Nearest(typed, known) is { } nearest ? $"; did you mean '{nearest}'?" : "";

    public static string? Nearest(string typed, IEnumerable<string> known) =>
        typed.Length > 200
            ? null
            : known
                .Select(name => (name, distance: Distance(typed.ToUpperInvariant(), name.ToUpperInvariant())))
                .Where(candidate => candidate.distance <= (typed.Length + 1) / 3)
                .OrderBy(candidate => candidate.distance)
                .Select(candidate => candidate.name)
                .FirstOrDefault();

    /// <summary>Edits between two words, where swapping two neighbouring letters counts as one.</summary>
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                            edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
