namespace ServiceLife.Scenarios;

/// <summary>Something to tell the author of a scenario.</summary>
/// <param name="Place">The file and line.</param>
/// <param name="Path">The key; empty when the matter is not about one.</param>
/// <param name="Message">The cause and, where there is one, the remedy.</param>
internal sealed record Remark(Place Place, string Path, string Message)
{
    /// <summary>Without the place.</summary>
    public string Text => Path.Length > 0 ? $"{Path}: {Message}" : Message;

    public override string ToString() => $"{Place}: {Text}";
}

/// <summary>The scenario cannot be run. It holds every error that was found.</summary>
internal sealed class ScenarioException(IReadOnlyList<Remark> errors) : Exception(string.Join('\n', errors))
{
    public ScenarioException(Place place, string path, string message)
        : this([new Remark(place, path, message)]) { }

    public IReadOnlyList<Remark> Errors => errors;
}
