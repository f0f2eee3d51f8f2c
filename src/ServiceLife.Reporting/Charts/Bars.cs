namespace ServiceLife.Reporting;

/// <summary>A chart of level bars, apart from how it is drawn.</summary>
/// <param name="Title">Above it.</param>
/// <param name="Rows">From the top.</param>
internal sealed record Bars(string Title, IReadOnlyList<Bar> Rows)
{
    /// <summary>What each colour stands for, by its index in the palette.</summary>
    public IReadOnlyList<(int Colour, string Label)> Legend { get; init; } = [];

    public string? Note { get; init; }
}

/// <param name="Label">Before the bar.</param>
/// <param name="Text">After it: its value.</param>
/// <param name="Pieces">On the scale that all the bars share.</param>
internal sealed record Bar(string Label, string Text, params (double From, double To, int Colour)[] Pieces)
{
    public bool IsChosen { get; init; }
}
