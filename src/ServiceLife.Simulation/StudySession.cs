using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Akka.Actor;

namespace ServiceLife.Simulation;

/// <param name="Threads">The cores of this machine that compute; 0 only with <see cref="Listen"/>.</param>
internal sealed record SessionSettings(int Threads)
{
    /// <summary>Of each case; zero for none.</summary>
    public TimeSpan TimeLimit { get; init; }

    public Checkpoints? Checkpoints { get; init; }

    /// <summary>Where workers join; when null, no port is opened.</summary>
    public NodeSettings? Listen { get; init; }

    /// <summary>Told of workers that come and go.</summary>
    public Action<string> Note { get; init; } = _ => { };

    /// <summary>Told where workers can join.</summary>
    public Action<string> Listening { get; init; } = _ => { };

    /// <summary>Makes a case from its order.</summary>
    public Func<byte[], CaseDefinition> Read { get; init; } = CaseOrder.Read;
}

/// <summary>
/// The actors of one run. Cases may be asked for at any time; their results do not depend on where or when they are
/// computed.
/// </summary>
internal sealed class StudySession : IAsyncDisposable
{
    private readonly SessionSettings settings;
    private readonly ActorSystem system;
    private readonly IActorRef study;
    private readonly IActorRef? gateway;
    private readonly CancellationTokenSource stop;
    private readonly RowSpool spool = new();

    // Cases that differ only in their costs have one order, which is computed once.
    private readonly ConcurrentDictionary<string, Lazy<Task<Finished>>> running = [];
    private ExceptionDispatchInfo? fault;

    /// <exception cref="RunException">It cannot listen.</exception>
    public StudySession(SessionSettings settings, CancellationToken cancellation)
    {
        (this.settings, Capacity) = (settings, settings.Threads);
        system = settings.Listen?.Start(settings.Note) ?? ActorSettings.StartLocal();
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        study = system.ActorOf(
            Props.Create<StudyActor>(
                settings.TimeLimit,
                (Action<int>)(slots => Capacity = slots),
                (Action<Exception>)Fail
            ),
            "study"
        );
        system.ActorOf(Props.Create<PoolActor>(study, settings.Threads, settings.Read), "pool");
        gateway = settings.Listen is null
            ? null
            : system.ActorOf(Props.Create<GatewayActor>(study, settings.Note, settings.Listening), GatewayActor.Name);
        _ = system.WhenTerminated.ContinueWith(
            _ => Fail(new RunException("the run's actors have stopped by themselves")),
            stop.Token,
            TaskContinuationOptions.None,
            TaskScheduler.Default
        );
    }

    /// <summary>How many cases all machines together take at once.</summary>
    public int Capacity { get; private set; }

    /// <summary>Has the runtime compile the start of an actor system, while the scenario is being read.</summary>
    public static void WarmUp() => _ = ActorSettings.StartLocal().Terminate();

    /// <summary>A case that throws or runs past the time limit gives a failed result.</summary>
    /// <param name="definition">The case.</param>
    /// <param name="order">Its <see cref="CaseOrder"/>.</param>
    /// <param name="progress">Told the share done, from an actor's thread.</param>
    /// <exception cref="RunException">A result cannot be saved.</exception>
    public async Task<CaseResult> ComputeAsync(CaseDefinition definition, byte[] order, Action<double> progress)
    {
        string fingerprint = Checkpoints.Fingerprint(order);
        try
        {
            stop.Token.ThrowIfCancellationRequested();
            Finished outcome = await running
                .GetOrAdd(fingerprint, _ => new(() => LoadOrComputeAsync(fingerprint, order, progress)))
                .Value.ConfigureAwait(false);
            progress(1);
            return outcome.Failure is { } cause ? CaseResult.Failed(definition, cause) : spool.Read(outcome.Result);
        }
        catch (OperationCanceledException)
        {
            fault?.Throw();
            throw;
        }
        finally
        {
            running.TryRemove(fingerprint, out _);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync().ConfigureAwait(false);
        if (gateway is null)
        {
            // Nothing is left to save, so the caller need not wait for a step that is still running.
            _ = system.Terminate();
            return;
        }

        await Task.WhenAny(GatewayActor.DismissWorkersAsync(gateway), system.WhenTerminated).ConfigureAwait(false);
        await NodeSettings.StopAsync(system).ConfigureAwait(false);
    }

    private async Task<Finished> LoadOrComputeAsync(string fingerprint, byte[] order, Action<double> progress)
    {
        if (settings.Checkpoints?.Load(fingerprint) is { } saved)
        {
            return new Finished(0, saved);
        }

        var job = new Job(order, progress);
        study.Tell(job, ActorRefs.NoSender);
        Finished outcome = await job.Done.Task.WaitAsync(stop.Token).ConfigureAwait(false);
        try
        {
            // A failed case is tried again on resuming, as it may have lacked only time or memory.
            if (outcome.Failure is null)
            {
                settings.Checkpoints?.Save(fingerprint, outcome.Result);
            }
        }
        catch (RunException error)
        {
            Fail(error);
            throw;
        }

        return outcome;
    }

    private void Fail(Exception error)
    {
        fault ??= ExceptionDispatchInfo.Capture(error);
        stop.Cancel();
    }
}
