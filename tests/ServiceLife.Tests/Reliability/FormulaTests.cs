using CsCheck;

namespace ServiceLife.Tests;

public class FormulaTests
{
    private static readonly string[] Names = ["x", "y"];

    [Theory]
    [InlineData("-x^2", -9)]
    [InlineData("2^3^2", 512)]
    [InlineData("2^-x", 0.125)]
    [InlineData("2^-y^2", 0.0625)]
    [InlineData("x - y - 1", 0)]
    [InlineData("12 / x / y", 2)]
    [InlineData("x * -y + --1", -5)]
    [InlineData("1e2 + .5 + 2.5E-1", 100.75)]
    [InlineData("if(x >= 3, 1, 2) + (x < y) + (x != y) + (y == 2)", 3)]
    [InlineData("min(x, y, 5) + max(x, y)", 5)]
    [InlineData("ln(exp(y)) + log10(1000) + sqrt(abs(-16))", 9)]
    [InlineData("sin(pi / 2) + cos(pi) + tan(pi / 4) + erf(x) + erfc(x)", 2)]
    [InlineData("if(x > 0, 1, sqrt(-1))", 1)]
    [InlineData(" x\n+\ty ", 5)]
    public void Operators_follow_the_documented_rules(string text, double expected) =>
        Assert.Equal(expected, new Formula(text, Names).Evaluate([3, 2]), 1e-12);

    [Theory]
    [InlineData("min(sqrt(-x), 1)")]
    [InlineData("if(sqrt(-x) > 0, 1, 2)")]
    [InlineData("sqrt(-x)^0")]
    [InlineData("erfc(sqrt(-x))")]
    public void An_undefined_value_is_never_absorbed(string text) =>
        Assert.True(double.IsNaN(new Formula(text, Names).Evaluate([3, 2])));

    [Fact]
    public void Derivatives_are_exact()
    {
        (double x, double y) = (0.7, 1.9);
        var gradient = new double[2];
        new Formula("x^y * sin(x) - erf(y / x) + ln(y) * sqrt(x) + if(x > 1, sqrt(-x), max(x, y)^2)", Names).Gradient(
            [x, y],
            gradient
        );
        double bell = 2 / Math.Sqrt(Math.PI) * Math.Exp(-y * y / x / x);
        Near(
            (y * Math.Pow(x, y - 1) * Math.Sin(x))
                + (Math.Pow(x, y) * Math.Cos(x))
                + (bell * y / x / x)
                + (Math.Log(y) / 2 / Math.Sqrt(x)),
            gradient[0],
            1e-14
        );
        Near(
            (Math.Pow(x, y) * Math.Log(x) * Math.Sin(x)) - (bell / x) + (Math.Sqrt(x) / y) + (2 * y),
            gradient[1],
            1e-14
        );
    }

    [Fact]
    public void Every_function_has_the_derivative_of_its_value()
    {
        foreach (Operation function in Operation.Functions.Values.Where(function => function.Arity == 1))
        {
            var formula = new Formula($"{function.Symbol}(x)", Names);
            var gradient = new double[2];
            formula.Gradient([0.6, 0], gradient);
            Near((formula.Evaluate([0.60001, 0]) - formula.Evaluate([0.59999, 0])) / 2e-5, gradient[0], 1e-8);
        }
    }

    [Theory]
    [InlineData("x + * y", 4, "expected a number")]
    [InlineData("x + ", 4, "expected a number")]
    [InlineData("(x + y", 6, "')'")]
    [InlineData("x + y)", 5, "closes nothing")]
    [InlineData("2 x", 2, "expected an operator")]
    [InlineData("x * 1,5", 5, "decimals with a point")]
    [InlineData("x + X", 4, "did you mean 'x'")]
    [InlineData("1 + log(x)", 4, "ln or log10")]
    [InlineData("sqrt(x, y)", 0, "one argument")]
    [InlineData("0 < x < 1", 6, "one comparison")]
    [InlineData("1.2.3", 0, "not a finite number")]
    [InlineData("x - t", 4, "needs a time horizon")]
    public void Errors_point_at_the_character(string text, int position, string cause)
    {
        var error = Assert.Throws<FormulaException>(() => new Formula(text, Names));
        Assert.Equal(position, error.Position);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Definitions_may_come_in_any_order_but_not_in_a_circle()
    {
        Assert.Equal(
            31,
            new Formula(
                "a + 1",
                Names,
                new Dictionary<string, string> { ["a"] = "b * (b + 1)", ["b"] = "x + y" }
            ).Evaluate([3, 2])
        );
        var error = Assert.Throws<FormulaException>(() =>
            new Formula("a", Names, new Dictionary<string, string> { ["a"] = "b", ["b"] = "a" })
        );
        Assert.Contains("a -> b -> a", error.Message);
    }

    [Theory]
    [InlineData("y - 2 * x * y / 3", true)]
    [InlineData("if(y > 1, -x, x / y)", true)]
    [InlineData("x * x", false)]
    [InlineData("y / x", false)]
    [InlineData("if(x > 1, x, 0)", false)]
    [InlineData("y - max(x, 0)", false)]
    public void Only_a_straight_line_in_a_load_separates(string text, bool affine) =>
        Assert.Equal(affine, new Formula(text, Names).IsAffineIn(0));

    [Fact]
    public void Long_and_deep_formulas_cannot_overflow_the_stack()
    {
        Assert.Equal(12_000, new Formula(string.Join('+', Enumerable.Repeat("x", 4000)), Names).Evaluate([3, 2]));
        Assert.Equal(3, new Formula(new string('-', 15_000) + "x", Names).Evaluate([3, 2]));
        Assert.Equal(1, new Formula(string.Join('^', Enumerable.Repeat("1", 4000)), Names).Evaluate([3, 2]));
        Assert.Equal(
            3,
            new Formula(string.Concat(Enumerable.Repeat("abs(", 64)) + "x" + new string(')', 64), Names).Evaluate([
                3,
                2,
            ])
        );
        Assert.Contains(
            "nest",
            Assert.Throws<FormulaException>(() => new Formula(new string('(', 9000), Names)).Message
        );
        Assert.Contains(
            "characters",
            Assert.Throws<FormulaException>(() => new Formula(new string('1', 1_000_000), Names)).Message
        );
    }

    [Fact]
    public void Any_text_gives_a_formula_or_an_error_inside_it()
    {
        string[] pieces =
        [
            "x",
            "y",
            "1",
            "2.5",
            "1e",
            "e5",
            ".",
            "+",
            "-",
            "*",
            "/",
            "^",
            "(",
            ")",
            ",",
            "<",
            "=",
            "if(",
            "min(",
            "sqrt(",
            "pi",
            " ",
            "\0",
            "é",
            "\ud83d",
            "\n",
            "\u2003",
        ];
        var random = new PCG(1, 1);
        int parsed = 0;
        for (int i = 0; i < 20_000; i++)
        {
            string text = string.Concat(
                Gen.Int[0, pieces.Length - 1].Select(pick => pieces[pick]).Array[0, 9].Generate(random, null, out _)
            );
            try
            {
                _ = new Formula(text, Names).Evaluate([3, 2]);
                parsed++;
            }
            catch (FormulaException error)
            {
                Assert.InRange(error.Position, 0, text.Length);
            }
        }

        Assert.InRange(parsed, 200, 10_000);
    }
}
