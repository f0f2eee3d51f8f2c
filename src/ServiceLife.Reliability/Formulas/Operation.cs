using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Numerics.Tensors;
using MathNet.Numerics;

namespace ServiceLife.Reliability;

/// <summary>
/// An operator or function of the formula language: its value, its derivatives and its compiled form.
/// </summary>
/// <param name="Symbol">How it is written.</param>
/// <param name="Arity">1, 2 or 3.</param>
/// <param name="Emit">Builds the value from the operands.</param>
/// <param name="Partials">The derivatives with respect to the operands, from the operands and the value.</param>
internal sealed record Operation(
    string Symbol,
    int Arity,
    Func<Expression[], Expression> Emit,
    Func<double, double, double, (double A, double B, double C)> Partials
)
{
    public static readonly Operation Add = new("+", 2, x => Expression.Add(x[0], x[1]), (_, _, _) => (1, 1, 0))
    {
        InLanes = (a, b, y) => TensorPrimitives.Add<double>(a, b, y),
    };

    public static readonly Operation Subtract = new(
        "-",
        2,
        x => Expression.Subtract(x[0], x[1]),
        (_, _, _) => (1, -1, 0)
    )
    {
        InLanes = (a, b, y) => TensorPrimitives.Subtract<double>(a, b, y),
    };

    public static readonly Operation Multiply = new(
        "*",
        2,
        x => Expression.Multiply(x[0], x[1]),
        (a, b, _) => (b, a, 0)
    )
    {
        InLanes = (a, b, y) => TensorPrimitives.Multiply<double>(a, b, y),
    };

    public static readonly Operation Divide = new(
        "/",
        2,
        x => Expression.Divide(x[0], x[1]),
        (_, b, y) => (1 / b, -y / b, 0)
    )
    {
        InLanes = (a, b, y) => TensorPrimitives.Divide<double>(a, b, y),
    };

    public static readonly Operation Negate = new("-", 1, x => Expression.Negate(x[0]), (_, _, _) => (-1, 0, 0));

    public static readonly Operation Power = Binary("^", Raise, (a, b, y) =>
        (b == 0 ? 0 : b * Math.Pow(a, b - 1), y == 0 ? 0 : y * Math.Log(a), 0)
    );

    public static readonly Operation If = new(
        "if",
        3,
        x => Expression.Call(new Func<double, double, double, double>(Choose).Method, x),
        (condition, _, _) => condition != 0 ? (0, 1, 0) : (0, 0, 1)
    );

    /// <summary>Longer symbols come first, so that a parser may try them in order.</summary>
    public static readonly Operation[] Comparisons =
    [
        Comparison("<=", Expression.LessThanOrEqual),
        Comparison(">=", Expression.GreaterThanOrEqual),
        Comparison("==", Expression.Equal),
        Comparison("!=", Expression.NotEqual),
        Comparison("<", Expression.LessThan),
        Comparison(">", Expression.GreaterThan),
    ];

    public static readonly IReadOnlyDictionary<string, Operation> Functions = new[]
    {
        If,
        Unary("sqrt", Math.Sqrt, (_, y) => 0.5 / y) with
        {
            InLanes = (a, _, y) => TensorPrimitives.Sqrt<double>(a, y),
        },
        Unary("exp", Math.Exp, (_, y) => y) with
        {
            InLanes = (a, _, y) => TensorPrimitives.Exp<double>(a, y),
        },
        Unary("ln", Math.Log, (a, _) => 1 / a) with
        {
            InLanes = (a, _, y) => TensorPrimitives.Log<double>(a, y),
        },
        Unary("log10", Math.Log10, (a, _) => 1 / (a * Constants.Ln10)),
        Unary("abs", Math.Abs, (a, _) => a < 0 ? -1 : 1),
        Unary("floor", Math.Floor, (_, _) => 0),
        Unary("ceil", Math.Ceiling, (_, _) => 0),
        Unary("sin", Math.Sin, (a, _) => Math.Cos(a)),
        Unary("cos", Math.Cos, (a, _) => -Math.Sin(a)),
        Unary("tan", Math.Tan, (_, y) => 1 + (y * y)),
        Unary("erf", SpecialFunctions.Erf, (a, _) => 2 / Constants.SqrtPi * Math.Exp(-a * a)),
        Unary("erfc", SpecialFunctions.Erfc, (a, _) => -2 / Constants.SqrtPi * Math.Exp(-a * a)),
        Binary("min", Math.Min, (a, b, _) => a <= b ? (1, 0, 0) : (0, 1, 0)),
        Binary("max", Math.Max, (a, b, _) => a >= b ? (1, 0, 0) : (0, 1, 0)),
    }.ToDictionary(operation => operation.Symbol);

    private static readonly ConcurrentDictionary<
        Func<Expression[], Expression>,
        Func<double, double, double, double>
    > Compiled = [];

    /// <summary>The same for columns of operands, where that is faster than one value at a time.</summary>
    private Action<double[], double[], double[]>? InLanes { get; init; }

    /// <summary>Writes the value for each row of the operands. Those beyond its arity are not used.</summary>
    public void OnColumns(double[] a, double[] b, double[] c, double[] values)
    {
        if (InLanes is not null)
        {
            InLanes(a, b, values);
            return;
        }

        Func<double, double, double, double> value = Compiled.GetOrAdd(Emit, static emit =>
        {
            ParameterExpression[] operands =
            [
                .. Enumerable.Range(0, 3).Select(_ => Expression.Parameter(typeof(double))),
            ];
            return Expression.Lambda<Func<double, double, double, double>>(emit(operands), operands).Compile();
        });
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = value(a[i], b[i], c[i]);
        }
    }

    private static Operation Unary(
        string symbol,
        Func<double, double> value,
        Func<double, double, double> derivative
    ) => new(symbol, 1, x => Expression.Call(value.Method, x[0]), (a, _, y) => (derivative(a, y), 0, 0));

    private static Operation Binary(
        string symbol,
        Func<double, double, double> value,
        Func<double, double, double, (double, double, double)> partials
    ) => new(symbol, 2, x => Expression.Call(value.Method, x[0], x[1]), partials);

    private static Operation Comparison(string symbol, Func<Expression, Expression, Expression> holds) =>
        new(
            symbol,
            2,
            x => Expression.Call(new Func<bool, double, double, double>(Truth).Method, holds(x[0], x[1]), x[0], x[1]),
            (_, _, _) => (0, 0, 0)
        );

    // In the next three, a NaN operand must stay NaN: IEEE rules would turn it into an ordinary number.
    private static double Truth(bool holds, double a, double b) =>
        double.IsNaN(a) || double.IsNaN(b) ? double.NaN
        : holds ? 1
        : 0;

    private static double Choose(double condition, double yes, double no) =>
        double.IsNaN(condition) ? double.NaN
        : condition != 0 ? yes
        : no;

    private static double Raise(double a, double b) =>
        b == 2 ? a * a
        : double.IsNaN(a) || double.IsNaN(b) ? double.NaN
        : Math.Pow(a, b);
}
