using Akka.Actor;

namespace ServiceLife.Simulation;

/// <summary>Hands cases to the population actors that it supervises, and gathers their results in the order of the cases.</summary>
internal sealed class StudyActor : ReceiveActor
{
    private readonly Queue<CaseDefinition> waiting;
    private readonly Dictionary<int, double> running = [];
    private readonly SortedDictionary<int, CaseResult> finished = [];
    private readonly int total;
    private readonly int workers;
    private readonly Action<double> progress;
    private readonly TaskCompletionSource<IReadOnlyList<CaseResult>> done;

    public StudyActor(IReadOnlyList<CaseDefinition> cases, int workers, Action<double> progress, TaskCompletionSource<IReadOnlyList<CaseResult>> done)
    {
        (waiting, total) = (new(cases), cases.Count);
        (this.workers, this.progress, this.done) = (workers, progress, done);
        Receive<WorkWanted>(_ =>
        {
            if (waiting.TryDequeue(out CaseDefinition? next))
            {
                Sender.Tell(new RunCase(next));
            }
        });
        Receive<CaseProgress>(update =>
        {
            running[update.Id] = update.Share;
            Report();
        });
        Receive<CaseFinished>(message => Finish(message.Result));
        Receive<CaseBroke>(message => Finish(CaseResult.Failed(message.Case, message.Cause)));
    }

    /// <summary>A case that throws takes only its own actor's state with it; the fresh actor asks for the next case.</summary>
    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Restart);

    protected override void PreStart()
    {
        IActorRef self = Self;
        for (int i = 1; i <= workers; i++)
        {
            Context.ActorOf(Props.Create(() => new PopulationActor(self)), $"population-{i}");
        }
    }

    /// <summary>The study's own state cannot be rebuilt, so a fault here ends the run instead of leaving it to hang.</summary>
    protected override void PreRestart(Exception reason, object message)
    {
        done.TrySetException(reason);
        base.PreRestart(reason, message);
    }

    private void Finish(CaseResult result)
    {
        running.Remove(result.Id);
        finished[result.Id] = result;
        Report();
        if (finished.Count == total)
        {
            done.TrySetResult([.. finished.Values]);
        }
    }

    private void Report() => progress((finished.Count + running.Values.Sum()) / total);
}
