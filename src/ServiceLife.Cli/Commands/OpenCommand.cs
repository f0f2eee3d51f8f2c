using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using ServiceLife.Workbench;

namespace ServiceLife.Cli;

/// <summary>servicelife open: serves the workbench until it is interrupted.</summary>
internal static class OpenCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string?>("SCENARIO")
        {
            Description = "Without one, it starts from the templates.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var port = new Option<ushort>("--port")
        {
            Description = "On 127.0.0.1; 0 takes any that is free.",
            HelpName = "N",
        };
        var staysShut = new Option<bool>("--no-browser") { Description = "Only print the address." };
        var command = new Command("open", "Edit and run scenarios in your browser.") { file, port, staysShut };
        command.SetAction(
            (parsed, interruption) =>
                ServeAsync(
                    parsed.GetValue(file),
                    parsed.GetValue(port),
                    !parsed.GetValue(staysShut),
                    terminal,
                    interruption
                )
        );
        return command;
    }

    /// <summary>The present folder, or that of a scenario which lies elsewhere.</summary>
    private static (Folder Folder, string? Opened) Choose(string? file)
    {
        var here = new Folder(Environment.CurrentDirectory);
        if (file is null)
        {
            return (here, null);
        }

        // Says why, if it cannot be read.
        TextFile.Read(file, Limits.FileBytes);
        string real = RealPath.Of(file);
        Folder folder = here.Holds(real) ? here : new(Path.GetDirectoryName(real) ?? real);
        return (folder, Path.GetRelativePath(folder.Root, real));
    }

    private static async Task<int> ServeAsync(
        string? file,
        int port,
        bool opensBrowser,
        Terminal terminal,
        CancellationToken interruption
    )
    {
        (Folder folder, string? opened) = Choose(file);
        WorkbenchServer server = await WorkbenchServer
            .StartAsync(folder, NewCommand.WholeTemplates(), opened, port)
            .ConfigureAwait(false);
        await using (server.ConfigureAwait(false))
        {
            terminal.Line(server.Address);
            await terminal.Output.FlushAsync(interruption).ConfigureAwait(false);
            terminal.Note($"The workbench works in {folder.Root}. Save your work, and then end it with Ctrl-C.");
            if (opensBrowser)
            {
                OpenBrowser(server.Address, terminal);
            }

            await Task.Delay(Timeout.Infinite, interruption).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        return ExitCode.Done;
    }

    private static void OpenBrowser(string address, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Note("No browser could be started; open that address yourself.");
        }
    }
}
