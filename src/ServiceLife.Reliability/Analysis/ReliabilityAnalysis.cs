namespace ServiceLife.Reliability;

/// <summary>The entry point of the library.</summary>
public static class ReliabilityAnalysis
{
    /// <summary>Computes the results of every limit state, in their order.</summary>
    /// <exception cref="ProblemException">The problem is not well formed.</exception>
    public static IReadOnlyList<LimitStateResult> Run(
        ReliabilityProblem problem,
        AnalysisOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        List<LimitStateResult> results = [];
        foreach (LimitStateAnalysis analysis in LimitStateAnalysis.Prepare(problem, options ?? new AnalysisOptions()))
        {
            foreach (double _ in analysis.Steps())
            {
                cancellation.ThrowIfCancellationRequested();
            }

            results.Add(analysis.Result);
        }

        return results;
    }
}
