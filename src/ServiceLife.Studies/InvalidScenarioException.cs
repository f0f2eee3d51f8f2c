namespace ServiceLife.Studies;

/// <summary>A scenario cannot be run.</summary>
public sealed class InvalidScenarioException : Exception
{
    internal InvalidScenarioException(IReadOnlyList<string> errors)
        : base(string.Join('\n', errors)) => Errors = errors;

    /// <summary>Every error that was found, each with its file, line, key and cause.</summary>
    public IReadOnlyList<string> Errors { get; }
}
