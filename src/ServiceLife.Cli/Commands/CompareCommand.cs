using System.CommandLine;

namespace ServiceLife.Cli;

/// <summary>servicelife compare: the models against a database of tests on corroded beams.</summary>
internal static class CompareCommand
{
    private static readonly (string Name, double Above, double UpTo)[] Levels =
    [
        ("none", -1, 0),
        ("0 to 5 %", 0, 0.05),
        ("5 to 10 %", 0.05, 0.1),
        ("10 to 20 %", 0.1, 0.2),
        ("over 20 %", 0.2, 1),
    ];

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("TESTS")
        {
            Description = "A database of bending or shear tests on corroded beams (CSV or xlsx).",
        };
        var command = new Command(
            "compare",
            "Compare the resistance models with tests on corroded beams, by level of corrosion."
        )
        {
            file,
        };
        command.SetAction(parsed =>
        {
            Print(BeamTestFile.Compare(parsed.GetRequiredValue(file)), terminal);
            return ExitCode.Done;
        });
        return command;
    }

    private static void Print(TestComparison comparison, Terminal terminal)
    {
        IReadOnlyList<TestOutcome> all = comparison.Outcomes;
        var heldOut = all.Distinct().ToDictionary(outcome => outcome, comparison.HeldOutRatio);
        static string Cell(IEnumerable<double> ratios) =>
            TestComparison.Statistics(ratios) is var (median, cov) && double.IsFinite(median + cov)
                ? $"{median:0.00} ({cov:0.00})"
                : "";
        string[] Row(string name, TestOutcome[] tests) =>
            [
                name,
                $"{tests.Length}",
                Cell(tests.Select(test => test.Ratio)),
                Cell(tests.Select(test => heldOut[test])),
                .. comparison.OtherModels.Select((_, model) => Cell(tests.Select(test => test.OtherRatios[model]))),
            ];

        terminal.Line(
            $"Test over prediction in {comparison.Action}, as median (CoV): {all.Count} tests in "
                + $"{all.DistinctBy(outcome => outcome.Series).Count()} series."
        );
        terminal.Table(
            [
                $"Loss of {comparison.Steel}",
                "Tests",
                "Life model",
                "With the factor, series left out",
                .. comparison.OtherModels,
            ],
            [
                .. Levels.Select(level =>
                    Row(level.Name, [.. all.Where(outcome => outcome.Loss > level.Above && outcome.Loss <= level.UpTo)])
                ),
                Row("all", [.. all]),
                Row("shear span from 2.5 d", [.. all.Where(outcome => outcome.IsInScope)]),
            ]
        );
        (double logMean, double logSd) = comparison.CorrodedError();
        terminal.Line(
            double.IsFinite(logMean + logSd)
                ? $"Factor on corroded members, from the slender tests against the sound beams of their series: "
                    + $"mean {Math.Exp(logMean + (logSd * logSd / 2)):0.00}, CoV "
                    + $"{Math.Sqrt(Math.Exp(logSd * logSd) - 1):0.00}."
                : "No series has both sound and corroded beams, so no factor on corroded members can be fitted."
        );
    }
}
