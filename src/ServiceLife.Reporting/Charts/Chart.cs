namespace ServiceLife.Reporting;

/// <summary>What a chart shows, apart from how it is drawn.</summary>
/// <param name="FileName">Without its ending; made by <see cref="Slug"/>.</param>
/// <param name="Title">Above it.</param>
/// <param name="XLabel">With the unit.</param>
/// <param name="YLabel">With the unit.</param>
/// <param name="Series">In the order of the legend.</param>
internal sealed record Chart(string FileName, string Title, string XLabel, string YLabel, IReadOnlyList<Series> Series)
{
    public const string Years = "Age (years)";

    /// <summary>For a logarithmic axis, the least value shown.</summary>
    public double? LogFloor { get; init; }

    public bool StartsAtZero { get; init; } = true;

    /// <summary>A level line, such as a target.</summary>
    public (double Y, string Label)? Level { get; init; }

    /// <summary>Users' text reduced to what is safe in a file name on every system.</summary>
    public static string Slug(string text) =>
        string.Join('-', string.Concat(text.Take(80).Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries));

    public static bool IsOwnFile(string name) =>
        name.Split('.') is [var stem, "png" or "svg"] && stem.All(c => char.IsAsciiLetterOrDigit(c) || c == '-');
}

internal enum SeriesStyle
{
    Main,

    /// <summary>A companion of the main series of the same colour.</summary>
    Companion,

    /// <summary>Points to be picked out, with no line.</summary>
    Highlight,
}

/// <param name="Label">In the legend; empty for none.</param>
/// <param name="Colour">An index into the palette, which also chooses the marker.</param>
/// <param name="Points">In the order in which they are joined.</param>
internal sealed record Series(string Label, int Colour, IReadOnlyList<(double X, double Y)> Points)
{
    public SeriesStyle Style { get; init; }
}
