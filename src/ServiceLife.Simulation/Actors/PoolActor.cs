using Akka.Actor;

namespace ServiceLife.Simulation;

/// <summary>
/// The population actors of one machine. It pulls a case for each that is idle, supervises them, and enforces the time
/// limit.
/// </summary>
internal sealed class PoolActor : ReceiveActor, IWithTimers
{
    private static readonly TimeSpan PullInterval = TimeSpan.FromMilliseconds(500);

    private readonly IActorRef study;
    private readonly int slots;
    private readonly Func<byte[], CaseDefinition> read;
    private readonly SpareCores cores;
    private readonly SharedCovers shared = new();
    private readonly Stack<IActorRef> idle = [];
    private readonly Dictionary<long, IActorRef> holding = [];
    private long seen;

    /// <param name="study">The study actor, or the link to one on another machine.</param>
    /// <param name="slots">How many cores to use.</param>
    /// <param name="read">Makes a case from its order.</param>
    public PoolActor(IActorRef study, int slots, Func<byte[], CaseDefinition> read)
    {
        (this.study, this.slots, this.read, cores) = (study, slots, read, new SpareCores(slots));
        Receive<Assignment>(Begin);
        Receive<Issued>(issued => seen = Math.Max(seen, issued.Ticket));
        Receive<CaseProgress>(study.Tell);
        Receive<Finished>(finished => End(finished, idle.Push));
        Receive<PullAgain>(_ => Pull());

        // Its step may never end, so it is left behind, and the next case gets a new actor.
        Receive<Overdue>(overdue => End(overdue.Outcome, Context.Stop));
    }

    public ITimerScheduler Timers { get; set; } = null!;

    /// <summary>A case that throws takes only its own actor's state with it.</summary>
    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Restart);

    protected override void PreStart() =>
        Timers.StartPeriodicTimer(nameof(PullAgain), new PullAgain(), TimeSpan.Zero, PullInterval);

    private void Pull() => study.Tell(new Pull(slots, seen, [.. holding.Keys]));

    private void Begin(Assignment assignment)
    {
        seen = Math.Max(seen, assignment.Ticket);
        IActorRef population = holding[assignment.Ticket] = idle.TryPop(out IActorRef? rested)
            ? rested
            : NewPopulation();
        cores.Take();
        population.Tell(assignment);
        if (assignment.TimeLimit > TimeSpan.Zero)
        {
            string cause = FormattableString.Invariant(
                $"it ran past the time limit of {assignment.TimeLimit.TotalSeconds:G6} s; raise --time-limit, and use --resume"
            );
            Timers.StartSingleTimer(
                assignment.Ticket,
                new Overdue(new Finished(assignment.Ticket, [], cause)),
                assignment.TimeLimit
            );
        }
    }

    private IActorRef NewPopulation()
    {
        Props props = Props.Create<PopulationActor>(read, cores, shared);
        return Context.ActorOf(props.WithDispatcher(ActorSettings.PopulationDispatcher));
    }

    private void End(Finished outcome, Action<IActorRef> release)
    {
        if (holding.Remove(outcome.Ticket, out IActorRef? population))
        {
            Timers.Cancel(outcome.Ticket);
            release(population);
            cores.Return();
            study.Tell(outcome);
            Pull();
        }
    }

    private sealed record PullAgain;

    private sealed record Overdue(Finished Outcome);
}
