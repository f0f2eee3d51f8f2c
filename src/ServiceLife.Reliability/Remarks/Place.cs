namespace ServiceLife.Reliability;

/// <summary>Where something was written.</summary>
/// <param name="Source">A file, or a command-line option.</param>
/// <param name="Line">From 1; 0 when there are no lines.</param>
internal readonly record struct Place(string Source, int Line)
{
    public override string ToString() => Line > 0 ? $"{Source}:{Line}" : Source;
}
