using System.CommandLine;

namespace ServiceLife.Cli;

/// <summary>servicelife run: computes every case and writes the results.</summary>
internal sealed class RunCommand
{
    private static readonly Dictionary<string, Method> Methods = Enum.GetValues<Method>()
        .ToDictionary(method => ResultTables.Word(method));

    private readonly Option<string> folder = new("--out")
    {
        Description = "Where the results go. [default: results/<scenario file's name>]",
        HelpName = "DIR",
    };
    private readonly Option<string> method = new("--method")
    {
        Description = "How Pf is computed.",
        DefaultValueFactory = _ => "auto",
    };

    private readonly Option<ulong> seed = new("--seed")
    {
        Description = "The same seed gives the same results.",
        HelpName = "N",
        DefaultValueFactory = _ => new AnalysisOptions().Seed,
    };

    private readonly Option<int?> threads = CommandLine.ThreadsOption(least: 0);
    private readonly Option<bool> quiet = new("--quiet") { Description = "Print only warnings and errors." };
    private readonly Option<bool> resume = new("--resume")
    {
        Description = "Compute only the cases that no earlier run into this folder has finished.",
    };
    private readonly Option<TimeSpan> timeLimit = CommandLine.TimeOption(
        "--time-limit",
        "A case that takes longer is marked as failed; 0 for no limit.",
        "1h"
    );
    private readonly Command command = new(
        "run",
        "Compute Pf against time, service life and cost for every case of a scenario."
    );
    private readonly ScenarioOptions source;
    private readonly ClusterOptions cluster;
    private readonly Terminal terminal;

    private RunCommand(Terminal terminal)
    {
        (this.terminal, source) = (terminal, new ScenarioOptions(command));
        method.AcceptOnlyFromAmong([.. Methods.Keys]);
        foreach (Option option in (Option[])[folder, method, seed, threads, quiet, resume, timeLimit])
        {
            command.Add(option);
        }

        cluster = new ClusterOptions(command, "Let workers join at this address of this machine.");
        command.SetAction(RunAsync);
    }

    public static Command Create(Terminal terminal) => new RunCommand(terminal).command;

    private static string Title(Scenario scenario) =>
        scenario.Source.Portfolio is { } portfolio ? Sentences.Count(portfolio.Rows.Count, "row")
        : scenario.Source.Design is not null ? "search"
        : Sentences.Count(scenario.Cases.Count, "case");

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken interruption)
    {
        bool isQuiet = parsed.GetValue(quiet);
        NodeSettings? node = cluster.OfRun(parsed);
        var settings = new SessionSettings(parsed.GetValue(threads) ?? Environment.ProcessorCount)
        {
            Listen = node,

            // A port that the system chose can be learnt in no other way.
            Listening = isQuiet && node?.Own.Port != 0 ? _ => { } : terminal.Note,
            TimeLimit = parsed.GetValue(timeLimit),
            Note = isQuiet ? _ => { } : terminal.Note,
        };
        if (settings is { Threads: 0, Listen: null })
        {
            throw new RunException("--threads 0 leaves all cases to workers, so it needs --listen");
        }

        _ = settings.Threads > 1 ? Task.Run(StudySession.WarmUp, interruption) : null;
        Scenario scenario = await source
            .LoadAsync(
                parsed,
                new AnalysisOptions { Method = Methods[parsed.GetRequiredValue(method)], Seed = parsed.GetValue(seed) },
                interruption
            )
            .ConfigureAwait(false);
        string destination = parsed.GetValue(folder)
            ?? Path.Combine("results", Path.GetFileNameWithoutExtension(scenario.File));
        using var output = new ResultFolder(destination, scenario);
        var checkpoints = new Checkpoints(output.CheckpointFolder, parsed.GetValue(resume));
        terminal.Warnings(scenario.Remarks);
        try
        {
            Report report = await terminal
                .WithProgressAsync(Title(scenario), isQuiet, progress =>
                    ScenarioRun.ComputeAsync(
                        scenario,
                        settings with
                        {
                            Checkpoints = checkpoints,
                        },
                        progress,
                        interruption
                    )
                )
                .ConfigureAwait(false);
            IReadOnlyList<Remark> ofFiles = output.Write(report, Math.Max(1, settings.Threads));
            terminal.Warnings(report.Scenario.Remarks.Except(scenario.Remarks));
            terminal.Warnings(report.Remarks);
            terminal.Warnings(ofFiles);
            terminal.Errors(report.Failures);
            TidyCheckpoints(checkpoints, parsed.GetValue(resume), report.Failures.Count > 0, settings.Note);
            if (!isQuiet)
            {
                Summary.Print(report, terminal);
                terminal.Line($"Results are in {destination}; start with report.html.");
                terminal.Line();
                terminal.Line($"{Headline.Of(report)}");
            }

            return report.Failures.Count > 0 ? ExitCode.CaseFailed : ExitCode.Done;
        }
        catch (Exception error)
            when (error is OperationCanceledException or RunException or OutputException && checkpoints.Count > 0)
        {
            terminal.Note(
                $"{Sentences.Count(checkpoints.Count, "finished case")} kept in {destination}; to go on, run the "
                    + $"same command with --resume"
            );
            throw;
        }
    }

    private void TidyCheckpoints(Checkpoints checkpoints, bool hasResumed, bool hasFailures, Action<string> note)
    {
        // A slip in the options of a resumed run must not cost the hours before it.
        int stale = checkpoints.Tidy(removesThem: !hasResumed && !hasFailures);
        if (hasResumed)
        {
            note(
                $"resumed: {Sentences.Count(checkpoints.Resumed, "case")} taken from checkpoints, and "
                    + $"{checkpoints.Count - checkpoints.Resumed} computed"
            );
            (int Count, bool AreDamaged)[] unused = [(stale, false), (checkpoints.Unreadable, true)];
            terminal.Warnings(
                unused
                    .Where(kind => kind.Count > 0)
                    .Select(kind => ResultRemarks.UnusedCheckpoints(kind.Count, kind.AreDamaged))
            );
        }
    }
}
