namespace ServiceLife.Tests;

public class LibraryExampleTests
{
    [Fact]
    public void The_example_in_the_manual_is_this_code_and_gives_the_stated_value()
    {
#pragma warning disable xUnit1051 // The manual's example has no test to be cancelled with.
        var problem = new ReliabilityProblem(
            [
                new RandomVariable("R", Distribution.Lognormal(40, 5)),
                new RandomVariable("G", Distribution.Normal(10, 1)),
                new RandomVariable("Q", Distribution.Gumbel(8, 2)) { Renewal = Renewal.Every(1) },
            ],
            [LimitState.FromFormula("margin", "R - G - Q") with { TargetBeta = 3.3 }]
        )
        {
            Horizon = 50,
        };

        LimitStateResult result = ReliabilityAnalysis.Run(problem, new AnalysisOptions { TargetCov = 0.02 })[0];
        Estimate atHorizon = result.Estimates[^1];
#pragma warning restore xUnit1051

        // The value is that of the reference problem life-no-ageing.
        Near(1.04706e-3, atHorizon.Pf, 0.02);
        static string Squeezed(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c)));
        string example = string.Concat(
            File.ReadAllText(Path.Combine(Root, "docs", "library.md")).Split("```")[3].Split('\n')[2..^2]
        );
        Assert.Contains(
            Squeezed(example),
            Squeezed(
                File.ReadAllText(
                    Path.Combine(Root, "tests", "ServiceLife.Tests", "Reliability", "LibraryExampleTests.cs")
                )
            )
        );
    }
}
