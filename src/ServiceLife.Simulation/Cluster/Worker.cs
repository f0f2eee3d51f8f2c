using System.Net;
using Akka.Actor;
using Akka.Cluster;

namespace ServiceLife.Simulation;

internal enum WorkerEnd
{
    RunEnded,

    /// <summary>It worked for the run, and then heard no more of it.</summary>
    Lost,

    NoAnswer,
}

/// <summary>Lends this machine to a run.</summary>
/// <param name="node">Its own place in the cluster.</param>
/// <param name="run">Where the run listens.</param>
internal sealed class Worker(NodeSettings node, IPEndPoint run)
{
    private static readonly TimeSpan RejoinPatience = TimeSpan.FromSeconds(6);
    private static readonly TimeSpan LeavingPatience = TimeSpan.FromSeconds(2);

    public required int Threads { get; init; }

    /// <summary>How long it waits for a run that has not started yet.</summary>
    public required TimeSpan Patience { get; init; }

    public Action<string> Note { get; init; } = _ => { };

    public string Build { get; init; } = ProgramBuild.Id;

    /// <summary>How many cases it has finished.</summary>
    public int Computed { get; set; }

    /// <summary>Whether the run has answered its latest try.</summary>
    public bool HasJoined { get; set; }

    /// <summary>One that was given up, as after a pause, joins again as a new member.</summary>
    /// <exception cref="RunException">It cannot listen, or the run is of another build or authority.</exception>
    public async Task<WorkerEnd> WorkAsync(CancellationToken cancellation)
    {
        WorkerEnd first = await JoinAsync(Patience, cancellation).ConfigureAwait(false);
        WorkerEnd last = first;
        while (last == WorkerEnd.Lost)
        {
            Note("the run does not answer; trying to join it again");
            last = await JoinAsync(RejoinPatience, cancellation).ConfigureAwait(false);
        }

        return last == WorkerEnd.NoAnswer ? first : last;
    }

    private async Task<WorkerEnd> JoinAsync(TimeSpan patience, CancellationToken cancellation)
    {
        HasJoined = false;
        var end = new TaskCompletionSource<WorkerEnd>(TaskCreationOptions.RunContinuationsAsynchronously);

        // Until it has joined, the only certificate that it meets is the run's.
        ActorSystem system = node.Start(refusal =>
        {
            if (HasJoined)
            {
                Note(refusal);
            }
            else
            {
                end.TrySetException(new RunException($"at {run}, {refusal}"));
            }
        });
        _ = system.WhenTerminated.ContinueWith(
            _ => end.TrySetResult(HasJoined ? WorkerEnd.Lost : WorkerEnd.NoAnswer),
            TaskScheduler.Default
        );
        try
        {
            system.ActorOf(Props.Create<WorkerActor>(this, node.Reach(run), patience, end), "worker");
            return await end.Task.WaitAsync(cancellation).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            // So that the run need not wait for its failure detector.
            await Task.WhenAny(
                    Cluster.Get(system).LeaveAsync(CancellationToken.None),
                    Task.Delay(LeavingPatience, CancellationToken.None)
                )
                .ConfigureAwait(false);
            throw;
        }
        finally
        {
            await NodeSettings.StopAsync(system).ConfigureAwait(false);
        }
    }
}
