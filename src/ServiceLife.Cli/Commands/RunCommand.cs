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
        var seed = new Option<ulong>("--seed")
        {
            Description = "The same seed gives the same results.",
            HelpName = "N",
            DefaultValueFactory = _ => new AnalysisOptions().Seed
        };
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

        var command = new Command(
            "run", "Compute Pf against time, service life and cost for every case of a scenario.") { file, folder, settings, method, seed, threads, quiet };
        command.SetAction(async (parsed, interruption) =>
        {
            string path = parsed.GetRequiredValue(file);
            var options = new AnalysisOptions { Method = methods[parsed.GetRequiredValue(method)], Seed = parsed.GetValue(seed) };
            Scenario scenario = Scenario.Load(path, parsed.GetValue(settings) ?? [], options);
            string destination = parsed.GetValue(folder) ?? Path.Combine("results", Path.GetFileNameWithoutExtension(path));
            var output = new ResultFolder(destination, path);
            terminal.Warnings(scenario.Warnings.Select(remark => remark.ToString()));

            int workers = parsed.GetValue(threads) ?? Environment.ProcessorCount;
            (Report report, Action printSummary) = await terminal.WithProgressAsync(
                Title(scenario),
                parsed.GetValue(quiet),
                progress => ComputeAsync(scenario, terminal, (cases, share) => StudyRunner.RunAsync(cases, workers, share, interruption), progress))
                    .ConfigureAwait(false);
            terminal.Warnings([.. report.Scenario.Warnings.Except(scenario.Warnings)
                .Select(remark => remark.ToString()), .. report.Warnings, .. output.Write(report, workers)]);
            terminal.Errors(report.Failures);
            if (!parsed.GetValue(quiet))
            {
                printSummary();
                terminal.Line($"Results are in {destination}");
            }

            return report.Failures.Count > 0 ? ExitCode.CaseFailed : ExitCode.Done;
        });
        return command;
    }

    private static string Title(Scenario scenario) =>
        scenario.Source.Portfolio is { } portfolio ? $"{portfolio.Rows.Count} rows"
        : scenario.Source.Design is not null ? "search"
        : scenario.Cases.Count == 1 ? "1 case" : $"{scenario.Cases.Count} cases";

    private static async Task<(Report Report, Action PrintSummary)> ComputeAsync(
        Scenario scenario, Terminal terminal, Func<IReadOnlyList<CaseDefinition>, Action<double>, Task<IReadOnlyList<CaseResult>>> run, Action<double> progress)
    {
        if (scenario.Source.Portfolio is { } plan)
        {
            PortfolioResult portfolio = await PortfolioRun.RunAsync(scenario, plan, cases => run(cases, _ => { }), progress).ConfigureAwait(false);
            return (PortfolioReport.Of(scenario, plan, portfolio), () => Answers.PrintPortfolio(scenario, portfolio, terminal));
        }

        // A search does not know how many rounds it will take, so each fills a share of what is left of the bar.
        int rounds = 0;
        Task<IReadOnlyList<CaseResult>> Round(IReadOnlyList<CaseDefinition> cases)
        {
            int round = rounds++;
            return run(cases, share => progress(1 - Math.Pow(0.75, round + share)));
        }

        Study study = scenario.Source.Design is { } design
            ? await DesignRun.RunAsync(scenario, design, Round).ConfigureAwait(false)
            : new Study(scenario, await run(scenario.Cases, progress).ConfigureAwait(false));
        return (Report.Of(study), () => Summary.Print(study, terminal));
    }
}
