using System.CommandLine;

namespace ServiceLife.Cli;

/// <summary>servicelife worker: lends this machine to a run.</summary>
internal static class WorkerCommand
{
    public static Command Create(Terminal terminal)
    {
        var join = new Option<string>("--join")
        {
            Description = "Where the run listens.",
            HelpName = "HOST:PORT",
            Required = true,
        };
        Option<int?> threads = CommandLine.ThreadsOption(least: 1);
        Option<TimeSpan> wait = CommandLine.TimeOption("--wait", "How long to wait for the run to start.", "20s");
        var command = new Command("worker", "Lend this machine to a run. It needs none of the run's files.")
        {
            join,
            threads,
            wait,
        };
        var cluster = new ClusterOptions(command, "Where the other machines reach this one. [default: any free port]");
        command.SetAction(
            async (parsed, interruption) =>
            {
                (NodeSettings node, System.Net.IPEndPoint run) = cluster.OfWorker(
                    parsed,
                    parsed.GetRequiredValue(join)
                );
                var worker = new Worker(node, run)
                {
                    Threads = parsed.GetValue(threads) ?? Environment.ProcessorCount,
                    Patience = parsed.GetValue(wait),
                    Note = terminal.Note,
                };
                switch (await worker.WorkAsync(interruption).ConfigureAwait(false))
                {
                    case WorkerEnd.RunEnded:
                        terminal.Line(
                            $"The run has ended; this worker computed {Sentences.Count(worker.Computed, "case")}."
                        );
                        return ExitCode.Done;
                    case WorkerEnd.Lost:
                        terminal.Errors([
                            $"the run at {run} has vanished; this worker computed "
                                + $"{Sentences.Count(worker.Computed, "case")}",
                        ]);
                        return ExitCode.CaseFailed;
                    default:
                        throw new RunException(
                            $"no run answers at {run}; check that it has started with that --listen, and that "
                                + $"both have certificates of one authority, or neither has any"
                        );
                }
            }
        );
        return command;
    }
}
