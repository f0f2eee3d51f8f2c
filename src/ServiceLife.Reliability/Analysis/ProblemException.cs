namespace ServiceLife.Reliability;

internal enum ProblemPart
{
    Variable,
    Correlations,
    Definition,
    LimitState,
    Time,
}

/// <summary>The problem is not well formed. The message says why.</summary>
public sealed class ProblemException : Exception
{
    internal ProblemException(ProblemPart part, string cause, string? subject = null)
        : base(subject is null ? cause : $"{subject}: {cause}") => (Part, Cause, Subject) = (part, cause, subject);

    internal ProblemPart Part { get; }

    internal string Cause { get; }

    /// <summary>The name of the variable, definition or limit state at fault.</summary>
    internal string? Subject { get; }
}
