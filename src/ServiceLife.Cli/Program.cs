using System.Runtime.InteropServices;

namespace ServiceLife.Cli;

internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        using var interruption = new CancellationTokenSource();
        void Interrupt(PosixSignalContext signal)
        {
            // A second Ctrl-C ends the process at once.
            signal.Cancel = !interruption.IsCancellationRequested;
            _ = interruption.CancelAsync();
        }

        using var ctrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
        var terminal = new Terminal(Console.Out, Console.Error) { IsOutputLive = !Console.IsOutputRedirected, IsErrorLive = !Console.IsErrorRedirected };
        return await CommandLine.RunAsync(args, terminal, interruption.Token).ConfigureAwait(false);
    }
}
