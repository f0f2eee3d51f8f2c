namespace ServiceLife.Simulation;

/// <summary>What passes between a study and a pool, on one machine or between two.</summary>
internal abstract record WorkMessage;

/// <summary>From a pool: its whole state, so that the next one mends whatever message was lost.</summary>
/// <param name="Slots">How many cases it takes at once.</param>
/// <param name="Seen">The highest ticket that it has heard of.</param>
/// <param name="Holding">The tickets of the cases that it is computing.</param>
internal sealed record Pull(int Slots, long Seen, long[] Holding) : WorkMessage;

/// <summary>To a pool, and from it to a population actor: compute this case.</summary>
/// <param name="Ticket">Names this one handing-out of the case.</param>
/// <param name="Order">See <see cref="CaseOrder"/>.</param>
/// <param name="TimeLimit">Zero for none.</param>
internal sealed record Assignment(long Ticket, byte[] Order, TimeSpan TimeLimit) : WorkMessage;

/// <summary>To a pool: every ticket up to this one has been sent, so one that it does not hold is lost.</summary>
internal sealed record Issued(long Ticket) : WorkMessage;

/// <param name="Ticket">Of the assignment.</param>
/// <param name="Result">See <see cref="ResultBytes"/>; empty after a failure.</param>
/// <param name="Failure">Why there is no result.</param>
internal sealed record Finished(long Ticket, byte[] Result, string? Failure = null) : WorkMessage;

/// <summary>To a worker: there will be no more cases.</summary>
internal sealed record RunEnded : WorkMessage;

/// <summary>From a population actor, between steps. It stays on its machine.</summary>
internal sealed record CaseProgress(long Ticket, double Share);

/// <summary>To the study: a case to be computed, and where its outcome goes.</summary>
internal sealed record Job(byte[] Order, Action<double> Progress)
{
    public TaskCompletionSource<Finished> Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}
