using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using Akka;
using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Configuration;
using Akka.Remote.Transport.DotNetty;

namespace ServiceLife.Simulation;

/// <summary>How one process takes part in a cluster.</summary>
/// <param name="Own">Where it listens; port 0 is any free one.</param>
/// <param name="Credentials">Null only on loopback.</param>
internal sealed record NodeSettings(IPEndPoint Own, Credentials? Credentials)
{
    private const int MaxRefusalsTold = 100;

    private static readonly TimeSpan ShutdownPatience = TimeSpan.FromSeconds(3);

    /// <summary>Waits for what is still being sent, but not for a peer that is gone, or for a step of a case.</summary>
    public static Task StopAsync(ActorSystem system) => Task.WhenAny(system.Terminate(), Task.Delay(ShutdownPatience));

    /// <param name="refused">Told why, once for each certificate that is not trusted.</param>
    /// <exception cref="RunException">It cannot listen there.</exception>
    public ActorSystem Start(Action<string> refused)
    {
        ActorSystemSetup setup = ActorSystemSetup.Create(
            BootstrapSetup.Create().WithConfig(Settings().WithFallback(ActorSettings.Local))
        );
        if (Credentials is { } credentials)
        {
            ConcurrentDictionary<string, bool> told = [];
            setup = setup.And(new DotNettySslSetup(credentials.Own, false, true, (peer, _, _, _, _) =>
                {
                    bool isTrusted = credentials.Trusts(peer);
                    if (
                        !isTrusted
                        && peer is not null
                        && told.Count < MaxRefusalsTold
                        && told.TryAdd(peer.Thumbprint, true)
                    )
                    {
                        refused(
                            $"the certificate {peer.Subject} is refused: it has expired, is not yet valid, or was "
                                + $"not signed by this machine's --authority"
                        );
                    }

                    return isTrusted;
                }));
        }
        else if (!IPAddress.IsLoopback(Own.Address))
        {
            throw new RunException($"{Own} is not loopback, so it needs mutual TLS");
        }

        try
        {
            return Steadfast(ActorSystem.Create(ActorSettings.SystemName, setup));
        }
        catch (Exception error) when (SocketFault(error) is { } cause)
        {
            throw new RunException($"nothing can listen at {Own}: {cause.Message}");
        }
    }

    /// <summary>Where another node of the same cluster is.</summary>
    public Address Reach(IPEndPoint other) =>
        new(Credentials is null ? "akka.tcp" : "akka.ssl.tcp", ActorSettings.SystemName, Host(other), other.Port);

    /// <summary>
    /// Akka shuts a whole system down when one of its calls fails the TLS handshake, as with whatever has taken a dead
    /// worker's port. Losing that connection is enough, so a shutdown for any reason but leaving the cluster is ended
    /// in its first phase.
    /// </summary>
    private static ActorSystem Steadfast(ActorSystem system)
    {
        var shutdown = CoordinatedShutdown.Get(system);
        shutdown.AddTask(CoordinatedShutdown.PhaseBeforeServiceUnbind, "stay", () =>
            shutdown.ShutdownReason is CoordinatedShutdown.ClusterLeavingReason
                ? Task.FromResult(Done.Instance)
                : Task.FromException<Done>(new InvalidOperationException("The node stays up."))
        );
        return system;
    }

    private static SocketException? SocketFault(Exception? error) =>
        error is null ? null : error as SocketException ?? SocketFault(error.InnerException);

    private static string Host(IPEndPoint node) =>
        node.AddressFamily == AddressFamily.InterNetworkV6 ? $"[{node.Address}]" : $"{node.Address}";

    private Config Settings() =>
        ConfigurationFactory.ParseString(
            $$"""
            akka.actor {
              provider = cluster
              serializers.parcel = "{{typeof(ParcelSerializer).FullName}}, {{typeof(ParcelSerializer).Assembly.GetName().Name}}"
              serialization-bindings { "{{typeof(Parcel).FullName}}, {{typeof(Parcel).Assembly.GetName().Name}}" = parcel }

              # The default serializer would build any type that a message names.
              serializers.json = "{{typeof(RefusingSerializer).FullName}}, {{typeof(RefusingSerializer).Assembly.GetName().Name}}"
            }
            akka.coordinated-shutdown.phases.before-service-unbind.recover = off
            akka.remote {
              # No peer may start an actor here, stop one, or address any but these.
              untrusted-mode = on
              trusted-selection-paths = ["/user/{{GatewayActor.Name}}", "/system/cluster/core/daemon", "/system/cluster/heartbeatReceiver"]
              retry-gate-closed-for = 1 s
              dot-netty.tcp {
                hostname = "{{Own.Address}}"
                port = {{Own.Port}}
                # On Unix this would let two runs share one port, and each get some of the workers.
                tcp-reuse-addr = off
                enable-ssl = {{(Credentials is null ? "off" : "on")}}
              }
            }
            akka.cluster {
              # Only the run decides that a worker is gone, so no split can remove the run itself.
              downing-provider-class = ""
              failure-detector.acceptable-heartbeat-pause = 4 s
              run-coordinated-shutdown-when-down = off
            }
            """
        );
}
