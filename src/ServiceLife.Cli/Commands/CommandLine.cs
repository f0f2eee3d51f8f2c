using System.CommandLine;
using System.CommandLine.Help;

namespace ServiceLife.Cli;

/// <summary>Parses the command line, and turns every expected fault into a message and an exit code.</summary>
internal static class CommandLine
{
    private const int MaxThreads = 1024;

    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken interruption)
    {
        var root = new RootCommand("How long is this concrete beam safe, how sure is that, and what level of safety costs least?")
        {
            NewCommand.Create(terminal), CheckCommand.Create(terminal), RunCommand.Create(terminal),
            NewCommand.CreateSchema(terminal), CompareCommand.Create(terminal),
        };
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples(help.Action as HelpAction ?? new HelpAction());
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            terminal.Errors([.. parsed.Errors.Select(error => error.Message), "see 'servicelife --help'"]);
            return ExitCode.BadInput;
        }

        try
        {
            var configuration = new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null
            };
            return await parsed.InvokeAsync(configuration, interruption).ConfigureAwait(false);
        }
        catch (ScenarioException error)
        {
            terminal.Errors(error.Errors.Select(remark => remark.ToString()));
            return ExitCode.BadInput;
        }
        catch (OutputException error)
        {
            terminal.Errors([error.Message]);
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Errors(["interrupted; no results were written"]);
            return ExitCode.Interrupted;
        }
    }

    public static Option<int?> ThreadsOption()
    {
        var threads = new Option<int?>("--threads") { Description = "How many cores to use. [default: all]", HelpName = "N" };
        threads.Validators.Add(result =>
        {
            if (int.TryParse(result.Tokens[^1].Value, out int count) && count is < 1 or > MaxThreads)
            {
                result.AddError($"--threads must be from 1 to {MaxThreads}.");
            }
        });
        return threads;
    }
}
