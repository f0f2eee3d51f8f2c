using System.CommandLine;

namespace ServiceLife.Cli;

/// <summary>The part of the command line that says which scenario is meant.</summary>
internal sealed class ScenarioOptions
{
    private readonly Argument<string> file = new("SCENARIO") { Description = "The scenario file (YAML or JSON)." };

    private readonly Option<string[]> settings = new("--set")
    {
        Description = "Change a value of the scenario; setting a swept path pins it. May be repeated.",
        HelpName = "PATH=VALUE",
    };

    private readonly Option<string> units = new("--units")
    {
        Description = "The units of the results. [default: the scenario's results.units, or si]",
    };

    public ScenarioOptions(Command command)
    {
        units.AcceptOnlyFromAmong(UnitSystem.Si.Name, UnitSystem.Us.Name);
        command.Add(file);
        command.Add(settings);
        command.Add(units);
    }

    /// <summary>An interruption does not wait for a large table to be read.</summary>
    /// <exception cref="InputException">It cannot be read, or is at fault.</exception>
    public Task<Scenario> LoadAsync(ParseResult parsed, AnalysisOptions options, CancellationToken interruption) =>
        Task.Run(() => Load(parsed, options), interruption).WaitAsync(interruption);

    private Scenario Load(ParseResult parsed, AnalysisOptions options) =>
        Scenario.Load(
            parsed.GetRequiredValue(file),
            [
                .. parsed.GetValue(settings) ?? [],
                .. parsed.GetValue(units) is { } system ? [$"results.units={system}"] : Array.Empty<string>(),
            ],
            options
        );
}
