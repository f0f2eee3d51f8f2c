namespace ServiceLife.Simulation;

/// <summary>From a population actor: it has no case, and wants one.</summary>
internal sealed record WorkWanted;

/// <summary>To a population actor: own this case until it is finished.</summary>
internal sealed record RunCase(CaseDefinition Case);

/// <summary>From a population actor to itself: take the next step.</summary>
internal sealed record Step;

/// <summary>From a population actor, between steps.</summary>
internal sealed record CaseProgress(int Id, double Share);

internal sealed record CaseFinished(CaseResult Result);

/// <summary>From a population actor that is being restarted, because a step threw.</summary>
internal sealed record CaseBroke(CaseDefinition Case, string Cause);
