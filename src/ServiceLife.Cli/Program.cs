using System.Runtime.InteropServices;

namespace ServiceLife.Cli;

internal static class Program
{
    /// <summary>SIGXFSZ, on Linux and macOS.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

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

        // A write past the limit on file size then fails with an error, instead of ending the process.
        using PosixSignalRegistration? fileSize = OperatingSystem.IsWindows()
            ? null
            : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);
        // A Windows console would otherwise use its legacy code page, and lose β and users' names.
        Console.OutputEncoding = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var terminal = new Terminal(Console.Out, Console.Error)
        {
            IsOutputLive = !Console.IsOutputRedirected,
            IsErrorLive = !Console.IsErrorRedirected,
        };
        return await CommandLine.RunAsync(args, terminal, interruption.Token).ConfigureAwait(false);
    }
}
