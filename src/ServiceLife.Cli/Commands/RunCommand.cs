using System.CommandLine;

namespace ServiceLife.Cli;

/// <summary>servicelife run: computes every case and writes the results.</summary>
internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var methods = Enum.GetValues<Method>().ToDictionary(method => ResultTables.Word(method));
        var folder = new Option<string>("--out") { Description = "Where the results go. [default: results/<scenario file's name>]", HelpName = "DIR" };
        var method = new Option<string>("--method") { Description = "How Pf is computed.", DefaultValueFactory = _ => "auto" };
        var seed = new Option<ulong>("--seed")
        {
            Description = "The same seed gives the same results.",
            HelpName = "N",
            DefaultValueFactory = _ => new AnalysisOptions().Seed,
        };
        Option<int?> threads = CommandLine.ThreadsOption();
        var quiet = new Option<bool>("--quiet") { Description = "Print only warnings and errors." };
        method.AcceptOnlyFromAmong([.. methods.Keys]);

        var command = new Command("run", "Compute Pf against time, service life and cost for every case of a scenario.") { folder, method, seed, threads, quiet };
        var source = new ScenarioOptions(command);
        command.SetAction(async (parsed, interruption) =>
        {
            Scenario scenario = source.Load(parsed, new AnalysisOptions { Method = methods[parsed.GetRequiredValue(method)], Seed = parsed.GetValue(seed) });
            string destination = parsed.GetValue(folder) ?? Path.Combine("results", Path.GetFileNameWithoutExtension(scenario.File));
            var output = new ResultFolder(destination, scenario);
            terminal.Warnings(scenario.Warnings.Select(remark => remark.ToString()));

            int cores = parsed.GetValue(threads) ?? Environment.ProcessorCount;
            Report report = await terminal.WithProgressAsync(
                Title(scenario), parsed.GetValue(quiet), progress => ScenarioRun.ComputeAsync(scenario, cores, progress, interruption)).ConfigureAwait(false);
            IEnumerable<string> ofLaterCases = report.Scenario.Warnings.Except(scenario.Warnings).Select(remark => remark.ToString());
            terminal.Warnings([.. ofLaterCases, .. report.Warnings, .. output.Write(report, cores)]);
            terminal.Errors(report.Failures);
            if (!parsed.GetValue(quiet))
            {
                Summary.Print(report, terminal);
                terminal.Line($"Results are in {destination}; start with report.html.");
            }

            return report.Failures.Count > 0 ? ExitCode.CaseFailed : ExitCode.Done;
        });
        return command;
    }

    private static string Title(Scenario scenario) =>
        scenario.Source.Portfolio is { } portfolio ? Sentences.Count(portfolio.Rows.Count, "row")
        : scenario.Source.Design is not null ? "search"
        : Sentences.Count(scenario.Cases.Count, "case");
}
