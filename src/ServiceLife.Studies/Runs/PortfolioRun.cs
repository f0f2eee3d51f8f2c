namespace ServiceLife.Studies;

/// <summary>Runs an inventory a batch at a time, so that memory does not grow with its cases.</summary>
internal static class PortfolioRun
{
    private const int RowsPerBatch = 32;

    public static async Task<PortfolioResult> RunAsync(Scenario scenario, PortfolioPlan plan, CaseRunner run, Action<double> progress)
    {
        CaseDefinition template = scenario.Cases[0];
        var portfolio = new PortfolioResult(plan.LimitState ?? template.Problem.LimitStates[0].Name, (template.Problem.Horizon ?? 0) - template.Age);
        int done = 0;
        foreach (TableRow[] batch in plan.Rows.Chunk(RowsPerBatch))
        {
            List<(Holding Holding, ReadCase Read)> sound = [];
            foreach (TableRow row in batch)
            {
                try
                {
                    sound.Add((plan.HoldingOf(row), scenario.Source.Read(sound.Count + 1, plan.Overrides(row))));
                }
                catch (ScenarioException error)
                {
                    portfolio.Refuse(plan.HoldingOf(row), string.Join("; ", error.Errors.Take(3).Select(remark => remark.Text)));
                }
            }

            IReadOnlyList<CaseResult> results = sound.Count == 0
                ? []
                : await run([.. sound.Select(item => item.Read.Definition with { PopulationSize = 0 })]).ConfigureAwait(false);
            foreach (((Holding holding, ReadCase read), CaseResult result) in sound.Zip(results))
            {
                // Remarks on FORM beside sampling concern the sensitivities, which a portfolio does not give.
                IEnumerable<string> warnings = read.Warnings.Except(scenario.Warnings).Select(remark => remark.Text)
                    .Concat(new StudyCase(read.Definition, result).Warnings.Where(text => !text.Contains("sensitivities", StringComparison.Ordinal)));
                portfolio.Add(holding, read.Definition, result, warnings);
            }

            progress((double)(done += batch.Length) / plan.Rows.Count);
        }

        return portfolio;
    }
}
