namespace ServiceLife.Reliability;

/// <summary>A formula evaluated for a column of samples at a time. Not thread-safe.</summary>
internal sealed class FormulaColumns
{
    /// <summary>
    /// Short enough for a formula's columns to stay in the first cache. It is fixed, because the last bits of a vector
    /// logarithm depend on it.
    /// </summary>
    public const int Length = 128;

    private readonly double[][] inputs;
    private readonly double[][] values;
    private readonly FormulaStep[] steps;
    private readonly int result;

    /// <param name="formula">The formula.</param>
    /// <param name="constants">The value of each input until its column is written.</param>
    public FormulaColumns(Formula formula, double[] constants)
    {
        static double[] Filled(double value) => [.. Enumerable.Repeat(value, Length)];
        (steps, result) = (formula.Steps, formula.Result);
        inputs = [.. constants.Select(Filled)];
        values =
        [
            .. steps.Select(
                (step, i) => formula.InputOfStep[i] >= 0 ? inputs[formula.InputOfStep[i]] : Filled(step.Number)
            ),
        ];
    }

    public Span<double> Input(int input) => inputs[input];

    public double[] InputsOf(int sample) => [.. inputs.Select(column => column[sample])];

    public ReadOnlySpan<double> Evaluate()
    {
        for (int i = 0; i < steps.Length; i++)
        {
            int[] operands = steps[i].Operands;
            steps[i]
                .Operation?.OnColumns(
                    values[operands[0]],
                    values[operands[Math.Min(1, operands.Length - 1)]],
                    values[operands[^1]],
                    values[i]
                );
        }

        return values[result];
    }
}
