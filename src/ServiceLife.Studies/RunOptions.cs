namespace ServiceLife.Studies;

/// <summary>The options of <c>servicelife run</c>.</summary>
public sealed record RunOptions
{
    /// <summary>Changes to the scenario, each written PATH=VALUE as for <c>--set</c>.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>How Pf is computed.</summary>
    public Method Method { get; init; } = Method.Auto;

    /// <summary>The same seed gives the same results.</summary>
    public ulong Seed { get; init; } = new AnalysisOptions().Seed;

    /// <summary>How many cores are used, from 1. The results do not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}
