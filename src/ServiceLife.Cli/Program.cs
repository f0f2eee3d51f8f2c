using System.Runtime.InteropServices;

namespace ServiceLife.Cli;

internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        using var interruption = new CancellationTokenSource();
        using var ctrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            // A second Ctrl-C ends the process at once.
            signal.Cancel = !interruption.IsCancellationRequested;
            interruption.Cancel();
        });
        var terminal = new Terminal(Console.Out, Console.Error) { IsOutputLive = !Console.IsOutputRedirected, IsErrorLive = !Console.IsErrorRedirected };
        return await CommandLine.RunAsync(args, terminal, interruption.Token).ConfigureAwait(false);
    }
}
