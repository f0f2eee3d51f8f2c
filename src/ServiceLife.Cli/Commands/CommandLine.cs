using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace ServiceLife.Cli;

/// <summary>Parses the command line, and turns every expected fault into a message and an exit code.</summary>
internal static class CommandLine
{
    private const int MaxThreads = 1024;
    private const int MaxHours = 500;

    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken interruption)
    {
        var root = new RootCommand(
            "How long is this concrete beam safe, how sure is that, and what level of safety costs least?"
        )
        {
            OpenCommand.Create(terminal),
            NewCommand.Create(terminal),
            CheckCommand.Create(terminal),
            RunCommand.Create(terminal),
            WorkerCommand.Create(terminal),
            NewCommand.CreateSchema(terminal),
            CompareCommand.Create(terminal),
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
                ProcessTerminationTimeout = null,
            };
            return await parsed.InvokeAsync(configuration, interruption).ConfigureAwait(false);
        }
        catch (InputException error)
        {
            terminal.Errors(error.Errors.Select(remark => remark.ToString()));
            return ExitCode.BadInput;
        }
        catch (Exception error) when (error is OutputException or RunException)
        {
            terminal.Errors([error.Message]);
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Errors(["interrupted"]);
            return ExitCode.Interrupted;
        }
        catch (Exception error) when (error.GetBaseException() is OutOfMemoryException)
        {
            terminal.Errors([
                "there is not enough memory; close other programs, or use a smaller table, "
                    + "fewer cases or fewer threads",
            ]);
            return ExitCode.CaseFailed;
        }
        catch (Exception error)
        {
            terminal.Errors([Sentences.OwnFault(error)]);
            return ExitCode.CaseFailed;
        }
    }

    public static Option<int?> ThreadsOption(int least)
    {
        var threads = new Option<int?>("--threads")
        {
            Description = "How many cores to use. [default: all]",
            HelpName = "N",
        };
        threads.Validators.Add(result =>
        {
            if (int.TryParse(result.Tokens[^1].Value, out int count) && (count < least || count > MaxThreads))
            {
                result.AddError($"--threads must be from {least} to {MaxThreads}.");
            }
        });
        return threads;
    }

    /// <summary>A number of seconds, or a number with s, min or h.</summary>
    public static Option<TimeSpan> TimeOption(string name, string description, string fallback)
    {
        TimeSpan Parse(ArgumentResult result)
        {
            (string digits, string unit) = QuantityText.Split(result.Tokens is [var token] ? token.Value : fallback);
            double seconds = QuantityText.TryParse(digits, Unit.None, false, out double number, out _)
                ? number
                    * unit switch
                    {
                        "" or "s" => 1,
                        "min" => 60,
                        "h" => 3600,
                        _ => double.NaN,
                    }
                : double.NaN;
            if (seconds is >= 0 and <= MaxHours * 3600)
            {
                return TimeSpan.FromSeconds(seconds);
            }

            result.AddError($"{name} takes a time up to {MaxHours} h, such as 90s, 10min or 2h.");
            return default;
        }

        return new Option<TimeSpan>(name)
        {
            Description = description,
            HelpName = "TIME",
            CustomParser = Parse,
            DefaultValueFactory = Parse,
        };
    }
}
