using System.Globalization;

namespace ServiceLife.Studies;

/// <summary>Runs a scenario file, as <c>servicelife run</c> does.</summary>
public static class ScenarioRunner
{
    /// <summary>
    /// Computes every case. It writes no file and opens no port. A case that fails is listed in the results, and does
    /// not throw.
    /// </summary>
    /// <param name="scenarioFile">The path of a YAML or JSON scenario.</param>
    /// <param name="options">When null, the command's defaults.</param>
    /// <param name="cancellation">Ends the run.</param>
    /// <exception cref="InvalidScenarioException">The scenario, or a file that it names, cannot be used.</exception>
    public static async Task<RunResults> RunAsync(
        string scenarioFile,
        RunOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new RunOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);

        // Messages hold numbers. A change within an async method does not reach its caller.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            var analysis = new AnalysisOptions { Method = options.Method, Seed = options.Seed };
            Scenario scenario = await Task.Run(
                    () => Scenario.Load(scenarioFile, options.Settings, analysis),
                    cancellation
                )
                .WaitAsync(cancellation)
                .ConfigureAwait(false);
            Report report = await ScenarioRun
                .ComputeAsync(scenario, new SessionSettings(options.Threads), _ => { }, cancellation)
                .ConfigureAwait(false);
            return new RunResults(report, options.Threads);
        }
        catch (InputException error)
        {
            throw new InvalidScenarioException([.. error.Errors.Select(remark => remark.ToString())]);
        }
    }
}
