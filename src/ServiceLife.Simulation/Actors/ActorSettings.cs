using Akka.Actor;
using Akka.Configuration;

namespace ServiceLife.Simulation;

internal static class ActorSettings
{
    public const string SystemName = "servicelife";

    /// <summary>
    /// Each population actor has its own thread, so that arithmetic never holds up a heartbeat or a timer.
    /// </summary>
    public const string PopulationDispatcher = "population-dispatcher";

    /// <summary>By itself, a system that opens no port.</summary>
    public static Config Local =>
        ConfigurationFactory.ParseString(
            $$"""
            akka {
              loglevel = OFF
              stdout-loglevel = OFF
              loggers = []
              log-dead-letters = off
              coordinated-shutdown.run-by-clr-shutdown-hook = off
              coordinated-shutdown.run-by-actor-system-terminate = off
            }
            {{PopulationDispatcher}} {
              type = PinnedDispatcher
              throughput = 1
            }
            """
        );

    public static ActorSystem StartLocal() => ActorSystem.Create(SystemName, Local);
}
