namespace ServiceLife.Assessment;

/// <summary>One combination of the swept values, ready to run.</summary>
/// <param name="Id">From 1.</param>
/// <param name="Problem">Its variables and limit states.</param>
/// <param name="Options">How they are analysed.</param>
internal sealed record CaseDefinition(int Id, ReliabilityProblem Problem, AnalysisOptions Options)
{
    public IReadOnlyList<SweptValue> Swept { get; init; } = [];

    /// <summary>Null for a formula scenario.</summary>
    public RandomBeam? Beam { get; init; }

    /// <summary>The number of beams behind the histories and the sampled resistance.</summary>
    public int PopulationSize { get; init; } = 500;

    /// <summary>The structure's age today in years, from which the remaining life counts.</summary>
    public int Age { get; init; }

    public CaseCosts? Costs { get; init; }
}

/// <param name="Path">The swept path.</param>
/// <param name="Text">The value as a person reads it, with its unit.</param>
/// <param name="Number">In the key's documented unit; null when the value is not a number.</param>
/// <param name="Unit">That unit; empty if there is none.</param>
internal sealed record SweptValue(string Path, string Text, double? Number, string Unit);
