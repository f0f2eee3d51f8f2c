namespace ServiceLife.Studies;

/// <summary>Computes a scenario of any kind: a sweep, a search or an inventory.</summary>
internal static class ScenarioRun
{
    public static async Task<Report> ComputeAsync(Scenario scenario, int threads, Action<double> progress, CancellationToken cancellation)
    {
        Task<IReadOnlyList<CaseResult>> Run(IReadOnlyList<CaseDefinition> cases, Action<double> share) => StudyRunner.RunAsync(cases, threads, share, cancellation);
        if (scenario.Source.Portfolio is { } plan)
        {
            return PortfolioReport.Of(scenario, plan, await PortfolioRun.RunAsync(scenario, plan, cases => Run(cases, _ => { }), progress).ConfigureAwait(false));
        }

        // A search does not know how many rounds it will take, so each fills a share of what is left of the bar.
        int rounds = 0;
        Task<IReadOnlyList<CaseResult>> Round(IReadOnlyList<CaseDefinition> cases)
        {
            int round = rounds++;
            return Run(cases, share => progress(1 - Math.Pow(0.75, round + share)));
        }

        return Report.Of(scenario.Source.Design is { } design
            ? await DesignRun.RunAsync(scenario, design, Round).ConfigureAwait(false)
            : new Study(scenario, await Run(scenario.Cases, progress).ConfigureAwait(false)));
    }
}
