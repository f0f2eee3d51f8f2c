namespace ServiceLife.Tables;

/// <summary>A fault in a scenario or in a file that it names.</summary>
/// <param name="Place">The file and line.</param>
/// <param name="Path">The key; empty when the matter is not about one.</param>
/// <param name="Message">The cause and, where there is one, the remedy.</param>
internal sealed record InputError(Place Place, string Path, string Message)
{
    /// <summary>Whether steel has no room, which only rules out one candidate of a design search.</summary>
    public bool IsCrowding { get; init; }

    /// <summary>Whether no reader has asked for the key.</summary>
    public bool IsUnknownKey { get; init; }

    /// <summary>Whether a list is too long. It is then read in part, which can cause errors that are not there.</summary>
    public bool IsOverLimit { get; init; }

    /// <summary>Without the place.</summary>
    public string Text => Path.Length > 0 ? $"{Path}: {Message}" : Message;

    public override string ToString() => $"{Place}: {Text}";
}

/// <summary>The input cannot be used. It holds every error that was found.</summary>
internal sealed class InputException(IReadOnlyList<InputError> errors) : Exception(string.Join('\n', errors))
{
    public InputException(Place place, string path, string message)
        : this([new InputError(place, path, message)]) { }

    public IReadOnlyList<InputError> Errors => errors;
}
