using System.Linq.Expressions;

namespace ServiceLife.Reliability;

/// <summary>
/// A formula over named inputs, compiled to machine code, with exact derivatives by reverse accumulation.
/// </summary>
internal sealed class Formula
{
    private Func<double[], double>? value;
    private Action<double[], double[]>? trace;

    /// <exception cref="FormulaException">The text, or a definition that it uses, is at fault.</exception>
    public Formula(string text, IReadOnlyList<string> inputs, IReadOnlyDictionary<string, string>? definitions = null)
    {
        (Steps, Result) = new FormulaLinker(inputs, definitions ?? new Dictionary<string, string>()).Link(text);
        var index = inputs.Select((name, i) => (name, i)).ToDictionary();
        InputOfStep = [.. Steps.Select(step => step.Name is null ? -1 : index[step.Name])];
        UsedInputs = [.. InputOfStep.Where(input => input >= 0).Order()];
    }

    public int[] UsedInputs { get; }

    public FormulaStep[] Steps { get; }

    /// <summary>−1 for a step that is not an input.</summary>
    public int[] InputOfStep { get; }

    /// <summary>The step whose value is the formula's.</summary>
    public int Result { get; }

    public double Evaluate(double[] inputs) => (value ??= CompileValue())(inputs);

    /// <summary>Writes the derivative with respect to each input.</summary>
    public void Gradient(double[] inputs, Span<double> gradient)
    {
        double[] values = Trace(inputs);
        Span<double> adjoints = Steps.Length <= 256 ? stackalloc double[Steps.Length] : new double[Steps.Length];
        adjoints[Result] = 1;
        gradient.Clear();
        for (int i = Result; i >= 0; i--)
        {
            // Skipping zeros keeps a NaN in a branch that was not taken out of the result.
            double adjoint = adjoints[i];
            if (adjoint == 0)
            {
                continue;
            }

            if (InputOfStep[i] >= 0)
            {
                gradient[InputOfStep[i]] = adjoint;
            }
            else if (Steps[i] is { Operation: { } operation, Operands: var operands })
            {
                (double a, double b, double c) = operation.Partials(
                    values[operands[0]],
                    values[operands[Math.Min(1, operands.Length - 1)]],
                    values[i]
                );
                ReadOnlySpan<double> partials = [a, b, c];
                for (int k = 0; k < operands.Length; k++)
                {
                    adjoints[operands[k]] += partials[k] == 0 ? 0 : adjoint * partials[k];
                }
            }
        }
    }

    /// <summary>Whether the formula has the form a + b x in this input, whatever the others are.</summary>
    public bool IsAffineIn(int input)
    {
        const int NotAffine = 2;
        var degree = new int[Steps.Length];
        for (int i = 0; i < Steps.Length; i++)
        {
            int[] of = [.. Steps[i].Operands.Select(operand => degree[operand])];
            Operation? operation = Steps[i].Operation;
            bool keepsDegree =
                operation == Operation.Add
                || operation == Operation.Subtract
                || operation == Operation.Negate
                || (operation == Operation.Divide && of[1] == 0)
                || (operation == Operation.If && of[0] == 0);
            degree[i] =
                operation is null ? (InputOfStep[i] == input ? 1 : 0)
                : operation == Operation.Multiply ? Math.Min(NotAffine, of.Sum())
                : keepsDegree || of.Max() == 0 ? of.Max()
                : NotAffine;
        }

        return degree[Result] < NotAffine;
    }

    /// <summary>Names the operation at which the value stops being a finite number; null if it is one.</summary>
    public string? ExplainUndefined(double[] inputs)
    {
        double[] values = Trace(inputs);
        if (double.IsFinite(values[Result]))
        {
            return null;
        }

        int origin = Result;
        while (true)
        {
            int[] operands = Steps[origin].Operands;
            bool hasChosen = Steps[origin].Operation == Operation.If && !double.IsNaN(values[operands[0]]);
            int[] causes = hasChosen ? [operands[values[operands[0]] != 0 ? 1 : 2]] : operands;
            int next = causes.FirstOrDefault(operand => values[operand].Equals(values[origin]), -1);
            if (next < 0)
            {
                break;
            }

            origin = next;
        }

        FormulaStep step = Steps[origin];
        string[] shown = [.. step.Operands.Select(operand => FormattableString.Invariant($"{values[operand]:G4}"))];
        string symbol = step.Operation?.Symbol ?? step.Name ?? "";
        string call =
            shown.Length == 2 && !char.IsLetter(symbol[0])
                ? $"({shown[0]}) {symbol} ({shown[1]})"
                : $"{symbol}({string.Join(", ", shown)})";
        return $"{call} at character {step.Position + 1}{(step.Definition is null ? "" : $" of '{step.Definition}'")} has no value";
    }

    private double[] Trace(double[] inputs)
    {
        var values = new double[Steps.Length];
        (trace ??= CompileTrace())(inputs, values);
        return values;
    }

    private Func<double[], double> CompileValue()
    {
        ParameterExpression inputs = Expression.Parameter(typeof(double[]));
        ParameterExpression[] locals = [.. Steps.Select(_ => Expression.Variable(typeof(double)))];
        return Expression
            .Lambda<Func<double[], double>>(
                Expression.Block(locals, [.. Assignments(inputs, locals), locals[Result]]),
                inputs
            )
            .Compile();
    }

    private Action<double[], double[]> CompileTrace()
    {
        ParameterExpression inputs = Expression.Parameter(typeof(double[]));
        ParameterExpression values = Expression.Parameter(typeof(double[]));
        Expression[] cells = [.. Steps.Select((_, i) => Expression.ArrayAccess(values, Expression.Constant(i)))];
        return Expression
            .Lambda<Action<double[], double[]>>(Expression.Block(Assignments(inputs, cells)), inputs, values)
            .Compile();
    }

    private IEnumerable<Expression> Assignments(Expression inputs, Expression[] targets) =>
        Steps.Select(
            (step, i) =>
                Expression.Assign(
                    targets[i],
                    step.Operation?.Emit([.. step.Operands.Select(operand => targets[operand])])
                        ?? (
                            InputOfStep[i] >= 0
                                ? Expression.ArrayIndex(inputs, Expression.Constant(InputOfStep[i]))
                                : Expression.Constant(step.Number)
                        )
                )
        );
}
