namespace ServiceLife.Studies;

/// <summary>Computes a scenario of any kind: a sweep, a search or an inventory.</summary>
internal static class ScenarioRun
{
    /// <exception cref="RunException">It cannot listen, or cannot save a case.</exception>
    public static async Task<Report> ComputeAsync(
        Scenario scenario,
        SessionSettings settings,
        Action<double> progress,
        CancellationToken cancellation
    )
    {
        var session = new StudySession(settings, cancellation);
        await using (session.ConfigureAwait(false))
        {
            if (scenario.Source.Portfolio is { } plan)
            {
                return PortfolioReport.Of(
                    scenario,
                    plan,
                    await PortfolioRun.RunAsync(scenario, plan, session, progress).ConfigureAwait(false)
                );
            }

            // A search does not know how many rounds it will take, so each fills a share of what is left of the bar.
            int rounds = 0;
            Task<CaseResult[]> Round(IReadOnlyList<ReadCase> cases)
            {
                int round = rounds++;
                return AllAsync(session, [.. cases.Select(item => (item.Definition, item.Order))], share =>
                    progress(1 - Math.Pow(0.75, round + share))
                );
            }

            return Report.Of(
                scenario.Source.Design is { } design
                    ? await DesignRun.RunAsync(scenario, design, Round).ConfigureAwait(false)
                    : new Study(
                        scenario,
                        await AllAsync(session, [.. scenario.Cases.Zip(scenario.Orders)], progress)
                            .ConfigureAwait(false)
                    )
            );
        }
    }

    private static Task<CaseResult[]> AllAsync(
        StudySession session,
        (CaseDefinition Definition, byte[] Order)[] cases,
        Action<double> progress
    )
    {
        (double[] shares, double sum) = (new double[cases.Length], 0);
        return Task.WhenAll(cases.Select((item, i) => session.ComputeAsync(item.Definition, item.Order, share =>
                    {
                        lock (shares)
                        {
                            (sum, shares[i]) = (sum + share - shares[i], share);
                            progress(sum / shares.Length);
                        }
                    })));
    }
}
