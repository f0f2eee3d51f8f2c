using System.Diagnostics;
using Akka.Actor;
using Akka.Cluster;

namespace ServiceLife.Simulation;

/// <summary>
/// A worker's side of the link: it greets the run, joins its cluster if the builds agree, and then stands for the study
/// to the local pool.
/// </summary>
internal sealed class WorkerActor : ReceiveActor, IWithTimers
{
    /// <summary>
    /// The run answers every pull, so this much silence means that it is gone, or has given this worker up.
    /// </summary>
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(10);

    private readonly Worker worker;
    private readonly Address run;
    private readonly TimeSpan patience;
    private readonly TaskCompletionSource<WorkerEnd> end;
    private readonly ActorSelection gateway;
    private readonly Packer packer;
    private readonly Stopwatch sinceHeard = Stopwatch.StartNew();
    private IActorRef? pool;

    public WorkerActor(Worker worker, Address run, TimeSpan patience, TaskCompletionSource<WorkerEnd> end)
    {
        (this.worker, this.run, this.patience, this.end) = (worker, run, patience, end);
        (gateway, packer) = (
            Context.ActorSelection(new RootActorPath(run) / "user" / GatewayActor.Name),
            new Packer(worker.Build)
        );
        Receive<Tick>(_ => Wait());
        Receive<Parcel>(Open);
        Receive<WorkMessage>(message =>
        {
            worker.Computed += message is Finished ? 1 : 0;
            Array.ForEach(packer.Pack(message), parcel => gateway.Tell(parcel, Self));
        });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    protected override void PreStart() =>
        Timers.StartPeriodicTimer(nameof(Tick), new Tick(), TimeSpan.Zero, TimeSpan.FromMilliseconds(500));

    private void Wait()
    {
        if (sinceHeard.Elapsed > (pool is null ? patience : Silence))
        {
            end.TrySetResult(pool is null ? WorkerEnd.NoAnswer : WorkerEnd.Lost);
        }
        else if (pool is null)
        {
            gateway.Tell(Parcel.Greeting(worker.Build), Self);
        }
    }

    private void Open(Parcel parcel)
    {
        sinceHeard.Restart();
        if (parcel.Build != worker.Build)
        {
            end.TrySetException(
                new RunException(
                    $"refused: the run is version {parcel.Build}, and this worker is {worker.Build}; install the "
                        + $"same package on both"
                )
            );
        }
        else if (packer.Unpack(parcel) is { } message)
        {
            _ = message is RunEnded && end.TrySetResult(WorkerEnd.RunEnded);
            pool?.Tell(message);
        }
        else if (pool is null)
        {
            worker.HasJoined = true;
            Cluster.Get(Context.System).Join(run);
            pool = Context.ActorOf(
                Props.Create<PoolActor>(Self, worker.Threads, (Func<byte[], CaseDefinition>)CaseOrder.Read),
                "pool"
            );
            worker.Note($"working for the run at {run.Host}:{run.Port}");
        }
    }

    private sealed record Tick;
}
