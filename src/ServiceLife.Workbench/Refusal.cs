namespace ServiceLife.Workbench;

/// <summary>A request that cannot be met. The message says why, and what to do.</summary>
/// <param name="message">For the user.</param>
/// <param name="status">Of HTTP.</param>
internal sealed class Refusal(string message, int status = 400) : Exception(message)
{
    public const int Forbidden = 403;
    public const int Conflict = 409;
    public const int TooLarge = 413;

    public int Status => status;

    /// <summary>Of a file that has changed: the version that it has now.</summary>
    public string? Version { get; init; }

    /// <summary>Whether the token is wrong, as that of an open tab is after a restart.</summary>
    public bool IsOfToken { get; init; }
}
