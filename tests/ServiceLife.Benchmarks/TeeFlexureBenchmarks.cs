namespace ServiceLife.Benchmarks;

/// <summary>The nine-variable formula that the peers are timed on.</summary>
public class TeeFlexureBenchmarks
{
    private const int Samples = 1 << 18;

    private readonly ReliabilityProblem problem;
    private readonly FailureMode mode;
    private readonly ColumnSampler sampler;

    public TeeFlexureBenchmarks()
    {
        problem = Program.Case("tee-flexure").Problem;
        problem = problem with { LimitStates = [problem.LimitStates[0]] };
        var space = new RandomSpace(problem.Variables, problem.Correlations, problem.Stations);
        LimitStateFunction function = problem.LimitStates[0].Bind(problem, space);
        mode = new FailureMode(new FirstPassage(function, space, new LoadLayout(function, space, 1)), 0, 1);
        sampler = ColumnSampler.For(function, space, 1);
    }

    /// <summary>From the origin, on a problem that is set up: what the peer's bare search does.</summary>
    [Benchmark]
    public double DesignPointSearch() =>
        new DesignPointSolver(mode, originIsSafe: true).Search(new double[mode.Dimension], []).Beta;

    /// <summary>
    /// With parsing, compiling, the hunt for other design points, the curvature check and the sensitivities.
    /// </summary>
    [Benchmark]
    public double? WholeForm() =>
        ReliabilityAnalysis.Run(problem, new AnalysisOptions { Method = Method.Form })[0].Estimates[0].Beta;

    [Benchmark(OperationsPerInvoke = Samples)]
    public long MonteCarloSample() => sampler.Count(0, Samples, new SpareCores(0)).Failed;
}
