namespace ServiceLife.Scenarios;

/// <summary>
/// Sizes far above real use, past which a scenario is refused at once instead of exhausting the machine.
/// </summary>
internal static class Limits
{
    public const int FileBytes = 1 << 20;

    public const int Inspections = 30;
    public const int Actions = 20;
    public const int Settings = 100;
    public const int Stretches = 20;
    public const int Nesting = 32;
    public const int Nodes = 100_000;
    public const int Cases = 10_000;
    public const int Elements = 400;
    public const int Variables = 500;
    public const int LimitStates = 100;
    public const int Vertices = 500;
    public const int Loads = 20;
    public const int Correlations = 20_000;
}
