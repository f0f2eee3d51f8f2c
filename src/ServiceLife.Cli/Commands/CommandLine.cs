using System.CommandLine;

namespace ServiceLife.Cli;

/// <summary>Parses the command line, and turns every expected fault into a message and an exit code.</summary>
internal static class CommandLine
{
    private const string Description = """
        How long is this concrete beam safe, how sure is that, and what level of safety costs least?

        Examples:
          servicelife run girder.yaml
          servicelife run girder.yaml --set exposure.relative_humidity=80% --method form --out damp
          servicelife check girder.yaml
        """;

    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken interruption)
    {
        var root = new RootCommand(Description) { RunCommand.Create(terminal), CheckCommand.Create(terminal), CompareCommand.Create(terminal) };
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

    public static Argument<string> ScenarioArgument() => new("SCENARIO") { Description = "The scenario file (YAML or JSON)." };

    public static Option<string[]> SetOption() =>
        new("--set") { Description = "Change a value of the scenario; setting a swept path pins it. May be repeated.", HelpName = "PATH=VALUE" };
}
