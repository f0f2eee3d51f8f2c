using System.CommandLine;
using ServiceLife.Simulation;

namespace ServiceLife.Cli;

/// <summary>servicelife run: computes every case and writes the results.</summary>
internal static class RunCommand
{
    private const int MaxThreads = 1024;

    public static Command Create(Terminal terminal)
    {
        var methods = Enum.GetValues<Method>().ToDictionary(method => ResultTables.Word(method));
        Argument<string> file = CommandLine.ScenarioArgument();
        Option<string[]> settings = CommandLine.SetOption();
        var folder = new Option<string>("--out") { Description = "Where the results go. [default: results/<scenario file's name>]", HelpName = "DIR" };
        var method = new Option<string>("--method") { Description = "How Pf is computed.", DefaultValueFactory = _ => "auto" };
        var seed = new Option<ulong>("--seed") { Description = "The same seed gives the same results.", HelpName = "N", DefaultValueFactory = _ => new AnalysisOptions().Seed };
        var threads = new Option<int?>("--threads") { Description = "How many cases run at once. [default: all cores]", HelpName = "N" };
        var quiet = new Option<bool>("--quiet") { Description = "Print only warnings and errors." };
        method.AcceptOnlyFromAmong([.. methods.Keys]);
        threads.Validators.Add(result =>
        {
            if (int.TryParse(result.Tokens[^1].Value, out int count) && count is < 1 or > MaxThreads)
            {
                result.AddError($"--threads must be from 1 to {MaxThreads}.");
            }
        });

        var command = new Command("run", "Compute Pf against time, service life and cost for every case of a scenario.") { file, folder, settings, method, seed, threads, quiet };
        command.SetAction(async (parsed, interruption) =>
        {
            string path = parsed.GetRequiredValue(file);
            var options = new AnalysisOptions { Method = methods[parsed.GetRequiredValue(method)], Seed = parsed.GetValue(seed) };
            Scenario scenario = Scenario.Load(path, parsed.GetValue(settings) ?? [], options);
            string destination = parsed.GetValue(folder) ?? Path.Combine("results", Path.GetFileNameWithoutExtension(path));
            var output = new ResultFolder(destination, path);
            terminal.Warnings(scenario.Warnings.Select(remark => remark.ToString()));

            int workers = parsed.GetValue(threads) ?? Environment.ProcessorCount;
            IReadOnlyList<CaseResult> results = await terminal.WithProgressAsync(
                scenario.Cases.Count == 1 ? "1 case" : $"{scenario.Cases.Count} cases",
                parsed.GetValue(quiet),
                progress => StudyRunner.RunAsync(scenario.Cases, workers, progress, interruption)).ConfigureAwait(false);

            var study = new Study(scenario, results);
            terminal.Warnings([.. study.Warnings, .. output.Write(study, workers)]);
            terminal.Errors(study.Failures);
            if (!parsed.GetValue(quiet))
            {
                Summary.Print(study, destination, terminal);
            }

            return study.HasFailure ? ExitCode.CaseFailed : ExitCode.Done;
        });
        return command;
    }
}
