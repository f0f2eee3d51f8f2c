using System.CommandLine;
using System.Net;

namespace ServiceLife.Cli;

/// <summary>The options that a run and a worker share: where to listen, and the certificates.</summary>
internal sealed class ClusterOptions
{
    private readonly Option<string> listen = new("--listen") { HelpName = "HOST:PORT" };
    private readonly Option<string> certificate = new("--certificate")
    {
        Description = "This machine's certificate (PEM), for mutual TLS.",
        HelpName = "FILE",
    };
    private readonly Option<string> key = new("--key") { Description = "Its private key (PEM).", HelpName = "FILE" };
    private readonly Option<string> authority = new("--authority")
    {
        Description = "The certificate (PEM) that signed those of all machines.",
        HelpName = "FILE",
    };

    public ClusterOptions(Command command, string listening)
    {
        listen.Description = listening;
        foreach (Option option in (Option[])[listen, certificate, key, authority])
        {
            command.Add(option);
        }
    }

    /// <summary>Null without --listen.</summary>
    /// <exception cref="RunException">The options are at fault.</exception>
    public NodeSettings? OfRun(ParseResult parsed)
    {
        Credentials? credentials = ReadCredentials(parsed);
        return parsed.GetValue(listen) is { } own
                ? new(Endpoint.Parse(own, listen.Name, credentials is not null), credentials)
            : credentials is null ? null
            : throw new RunException("certificates are of use only with --listen");
    }

    /// <exception cref="RunException">The options are at fault.</exception>
    public (NodeSettings Node, IPEndPoint Run) OfWorker(ParseResult parsed, string join)
    {
        Credentials? credentials = ReadCredentials(parsed);
        IPEndPoint run = Endpoint.Parse(join, "--join", credentials is not null);
        return run.Port == 0
            ? throw new RunException($"--join {join}: give the port that the run has printed")
            : (
                new(
                    parsed.GetValue(listen) is { } own
                        ? Endpoint.Parse(own, listen.Name, credentials is not null)
                        : Endpoint.Towards(run),
                    credentials
                ),
                run
            );
    }

    private Credentials? ReadCredentials(ParseResult parsed) =>
        (parsed.GetValue(certificate), parsed.GetValue(key), parsed.GetValue(authority)) switch
        {
            (null, null, null) => null,
            ({ } own, { } secret, { } signer) => Credentials.Load(own, secret, signer),
            _ => throw new RunException("mutual TLS needs all three of --certificate, --key and --authority"),
        };
}
