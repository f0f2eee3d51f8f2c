using Akka.Actor;
using Akka.Configuration;

namespace ServiceLife.Simulation;

/// <summary>Runs the cases of a study on a local actor system, which opens no port.</summary>
internal static class StudyRunner
{
    private const string Settings = """
        akka {
          loglevel = OFF
          stdout-loglevel = OFF
          loggers = []
          log-dead-letters = off
          coordinated-shutdown.run-by-clr-shutdown-hook = off
          actor.default-dispatcher.throughput = 1
        }
        """;

    /// <summary>The results, in the order of the cases. They do not depend on the number of threads.</summary>
    /// <param name="cases">At least one.</param>
    /// <param name="threads">How many cases run at once.</param>
    /// <param name="progress">Called with the share done, from an actor's thread.</param>
    /// <param name="cancellation">Ends the run.</param>
    public static async Task<IReadOnlyList<CaseResult>> RunAsync(
        IReadOnlyList<CaseDefinition> cases, int threads, Action<double> progress, CancellationToken cancellation)
    {
        var done = new TaskCompletionSource<IReadOnlyList<CaseResult>>(TaskCreationOptions.RunContinuationsAsynchronously);
        ActorSystem system = ActorSystem.Create("servicelife", ConfigurationFactory.ParseString(Settings));
        try
        {
            system.ActorOf(Props.Create(() => new StudyActor(cases, Math.Min(threads, cases.Count), progress, done)), "study");
            return await done.Task.WaitAsync(cancellation).ConfigureAwait(false);
        }
        finally
        {
            // Nothing is left to save, so the caller need not wait for a step that is still running.
            _ = system.Terminate();
        }
    }
}
