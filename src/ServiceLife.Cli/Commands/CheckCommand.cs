using System.CommandLine;

namespace ServiceLife.Cli;

/// <summary>servicelife check: shows how a scenario is understood, without running it.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = CommandLine.ScenarioArgument();
        Option<string[]> settings = CommandLine.SetOption();
        var command = new Command("check", "Validate a scenario, and print every input as understood, with the source of each default.") { file, settings };
        command.SetAction(parsed =>
        {
            Scenario scenario = Scenario.Load(parsed.GetRequiredValue(file), parsed.GetValue(settings) ?? [], new AnalysisOptions());
            terminal.Warnings(scenario.Warnings.Select(remark => remark.ToString()));
            terminal.Line(scenario.Cases.Count == 1
                ? $"{scenario.Name}: valid, 1 case." : $"{scenario.Name}: valid, {scenario.Cases.Count} cases, of which this is the first.");
            terminal.Table(["Input", "Value", "From"],
                scenario.Inputs[0].Select(input => new[] { input.Path, input.Value, input.Source is null ? "given" : $"default: {input.Source}" }));
            if (scenario.SweptPaths.Count > 0)
            {
                terminal.Table(
                    ["Swept", "Values"],
                    scenario.SweptPaths.Select((path, i) => new[] { path, string.Join(", ", scenario.Cases.Select(item => item.Swept[i].Text).Distinct()) }));
            }

            return scenario.Cases[0].Beam is { } beam ? PrintHandCheck(beam, scenario.Cases[0].Problem, terminal) : ExitCode.Done;
        });
        return command;
    }

    private static int PrintHandCheck(RandomBeam beam, ReliabilityProblem problem, Terminal terminal)
    {
        try
        {
            var check = new HandCheck(beam, new RandomSpace(problem.Variables, problem.Correlations, problem.Stations));
            terminal.Warnings(check.Warnings);
            terminal.Table(["At midspan, with mean values", "Value", "Unit"],
                check.Figures.Select(figure => new[] { figure.Name, Unit.None.Show(figure.Value), figure.Unit }));
            return ExitCode.Done;
        }
        catch (ArithmeticException error)
        {
            terminal.Errors([$"the mean beam cannot be analysed: {error.Message}"]);
            return ExitCode.CaseFailed;
        }
    }
}
