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
        command.SetAction(
            (parsed, interruption) =>
                Task.Run(() => Compare(parsed.GetRequiredValue(file), terminal), interruption).WaitAsync(interruption)
        );
        return command;
    }

    private static void Compare(string path, Terminal terminal)
    {
        if (TwinTestFile.Compare(path) is var (twins, rowsLeftOut))
        {
            PrintTwins(twins, rowsLeftOut, terminal);
        }
        else
        {
            Print(BeamTestFile.Compare(path), terminal);
        }
    }

    private static void Print(TestComparison comparison, Terminal terminal)
    {
        IReadOnlyList<TestOutcome> all = comparison.Outcomes;
        var heldOut = all.Distinct().ToDictionary(outcome => outcome, comparison.HeldOutRatio);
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
                ? $"Factor on corroded members, from the slender tests against the sound beams of their series: {Lognormal(logMean, logSd)}."
                : "No series has both sound and corroded beams, so no factor on corroded members can be fitted."
        );
    }

    private static void PrintTwins(TwinComparison comparison, int rowsLeftOut, Terminal terminal)
    {
        TwinOutcome[] all = comparison.HeldOut();
        static string Share(TwinOutcome[] tests, int side) =>
            tests.Length == 0 ? "" : $"{100.0 * tests.Count(test => test.Side == side) / tests.Length:0} %";
        static string[] Row(string name, TwinOutcome[] tests) =>
            [name, $"{tests.Length}", Cell(tests.Select(test => test.Ratio)), Share(tests, 0), Share(tests, -1)];

        int series = comparison.Tests.DistinctBy(test => test.Series).Count();
        terminal.Line($"Moment kept against the sound twin, test over model: {all.Length} tests in {series} series.");
        terminal.Line(
            $"{rowsLeftOut} rows are flagged, sound or without a twin. Each series is left out of its own fit."
        );
        terminal.Table(
            ["Loss of bars", "Tests", "Median (CoV)", "In the 90 % band", "Below it"],
            [
                .. Levels
                    .Skip(1)
                    .Select(level =>
                        Row(level.Name, [.. all.Where(test => test.Loss > level.Above && test.Loss <= level.UpTo)])
                    ),
                Row("all", all),
            ]
        );
        (double logMean, double logSd) = comparison.Fit();
        terminal.Line($"Factor on the area at 10 % loss: {Lognormal(logMean, logSd)}.");
    }

    private static string Cell(IEnumerable<double> ratios) =>
        TestComparison.Statistics(ratios) is var (median, cov) && double.IsFinite(median + cov)
            ? $"{median:0.00} ({cov:0.00})"
            : "";

    private static string Lognormal(double logMean, double logSd) =>
        $"mean {Math.Exp(logMean + (logSd * logSd / 2)):0.00}, CoV {Math.Sqrt(Math.Exp(logSd * logSd) - 1):0.00}";
}
