using ServiceLife.Simulation;

namespace ServiceLife.Tests;

public class StudyRunnerTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public async Task A_case_that_throws_is_reported_and_the_others_finish(int threads)
    {
        CaseDefinition good = Formulas("x: {dist: normal, mean: 2, sd: 1}", "x");
        CaseDefinition bad = good with
        {
            Problem = good.Problem with
            {
                LimitStates = [LimitState.FromFunction("g", (_, _) =>
            throw new InvalidOperationException("broken model"))]
            }
        };
        double progress = 0;
        IReadOnlyList<CaseResult> results = await StudyRunner.RunAsync(
            [.. new[] { bad, good, bad, good, good }.Select((item, i) => item with { Id = i + 1 })], threads, share =>
                progress = share, TestContext.Current.CancellationToken);
        Assert.Equal([1, 2, 3, 4, 5], results.Select(result => result.Id));
        Assert.Equal(["broken model", null, "broken model", null, null], results.Select(result => result.Failure));
        Assert.Equal(EstimateStatus.Failed, results[0].LimitStates[0].Estimates[0].Status);
        WithinError(Tail(2), results[4].LimitStates[0].Estimates[0]);
        Assert.Equal(1, progress);
    }

    [Fact]
    public async Task Two_cases_really_run_at_once()
    {
        using var meeting = new Barrier(2);
        CaseDefinition Waiting(int id)
        {
            bool met = false;
            CaseDefinition item = Formulas("x: {dist: normal, mean: 2, sd: 1}", "x");
            LimitState state =
                LimitState.FromFunction("g", (x, _) => (met = met || meeting.SignalAndWait(TimeSpan.FromMinutes(2))) ? x[0] : throw new TimeoutException());
            return item with { Id = id, Problem = item.Problem with { LimitStates = [state] } };
        }

        Assert.All(await StudyRunner.RunAsync([Waiting(1), Waiting(2)], 2, _ => { }, TestContext.Current.CancellationToken), result =>
            Assert.Null(result.Failure));
    }
}
