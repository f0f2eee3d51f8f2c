namespace ServiceLife.Studies;

/// <summary>
/// Runs an inventory through a window of rows, so that memory does not grow with its cases. Rows are summed in their
/// order.
/// </summary>
internal static class PortfolioRun
{
    /// <summary>Enough for the other cores to go on while one slow row holds the front of the window.</summary>
    private const int RowsPerCore = 16;

    public static async Task<PortfolioResult> RunAsync(
        Scenario scenario,
        PortfolioPlan plan,
        StudySession session,
        Action<double> progress
    )
    {
        CaseDefinition template = scenario.Cases[0];
        var portfolio = new PortfolioResult(
            plan.LimitState ?? template.Costs?.LimitState ?? template.Counted.Name,
            (template.Problem.Horizon ?? 0) - template.Age
        );
        Queue<(Holding Holding, ReadCase Read, Task<CaseResult> Result)> window = [];
        int done = 0;
        async Task TakeOldestAsync()
        {
            (Holding holding, ReadCase read, Task<CaseResult> pending) = window.Dequeue();
            CaseResult result = await pending.ConfigureAwait(false);
            IEnumerable<Remark> remarks = read
                .Remarks.Except(scenario.Remarks)
                .Concat(StudyCase.In(scenario.Source.Units, read.Definition, result).Remarks);
            portfolio.Add(
                holding,
                read.Definition,
                result,
                remarks.Where(remark => remark.IsWarning).Select(remark => remark.Text)
            );
            progress((double)++done / plan.Rows.Count);
        }

        foreach (TableRow row in plan.Rows)
        {
            try
            {
                ReadCase read = scenario.ReadRow(plan, row);
                window.Enqueue(
                    (
                        plan.HoldingOf(row),
                        read with
                        {
                            Inputs = [],
                        },
                        session.ComputeAsync(read.Definition, read.Order, _ => { })
                    )
                );
            }
            catch (InputException error)
            {
                portfolio.Refuse(
                    plan.HoldingOf(row),
                    string.Join("; ", error.Errors.Take(3).Select(remark => remark.Text))
                );
                done++;
            }

            while (
                window.Count > RowsPerCore * Math.Max(1, session.Capacity)
                || (window.TryPeek(out var oldest) && oldest.Result.IsCompleted)
            )
            {
                await TakeOldestAsync().ConfigureAwait(false);
            }
        }

        while (window.Count > 0)
        {
            await TakeOldestAsync().ConfigureAwait(false);
        }

        return portfolio;
    }
}
