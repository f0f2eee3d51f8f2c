using System.Globalization;
using Parlot;
using Parlot.Fluent;

namespace ServiceLife.Reliability;

/// <summary>The grammar of formulas. Only brackets recurse, and their depth is checked first.</summary>
internal static class FormulaParser
{
    public const int MaxLength = 20_000;
    public const int MaxDepth = 64;

    private const string ExpectedValue = "expected a number, a name or '('";

    private static readonly Parser<int> Grammar = BuildGrammar();

    /// <summary>The steps of the formula; the last one is its value.</summary>
    public static List<FormulaStep> Parse(string text, string? definition = null)
    {
        var context = new StepContext(text, definition);
        CheckSize(context);
        var result = default(ParseResult<int>);
        try
        {
            Grammar.Parse(context, ref result);
        }
        catch (ParseException error)
        {
            throw context.Fault(error.Position.Offset, error.Message);
        }

        int end = context.Scanner.Cursor.Offset;
        return text.AsSpan(end).Trim() switch
        {
            [] => context.Steps,
            [')', ..] => throw context.Fault(end, "this ')' closes nothing"),
            [',', ..] => throw context.Fault(
                end,
                "a comma belongs between a function's arguments; write decimals with a point"
            ),
            ['<' or '>' or '=' or '!', ..] => throw context.Fault(
                end,
                "expected one comparison, written <, <=, >, >=, == or !="
            ),
            _ => throw context.Fault(end, "expected an operator (+ - * / ^)"),
        };
    }

    /// <summary>Whether a formula could refer to something by this name.</summary>
    public static bool IsName(string name) => name.Length > 0 && StartsName(name[0]) && name.All(ContinuesName);

    private static bool StartsName(char c) => char.IsLetter(c) || c == '_';

    private static bool ContinuesName(char c) => char.IsLetterOrDigit(c) || c is '_' or '.';

    private static void CheckSize(StepContext context)
    {
        if (context.Text.Length > MaxLength)
        {
            throw context.Fault(MaxLength, $"a formula may have at most {MaxLength} characters");
        }

        for (int i = 0, depth = 0; i < context.Text.Length; i++)
        {
            depth = Math.Max(
                0,
                depth
                    + (
                        context.Text[i] == '(' ? 1
                        : context.Text[i] == ')' ? -1
                        : 0
                    )
            );
            if (depth > MaxDepth)
            {
                throw context.Fault(i, $"brackets may nest at most {MaxDepth} deep");
            }
        }
    }

    private static Parser<int> BuildGrammar()
    {
        Deferred<int> expression = Deferred<int>();
        Parser<char> close = Terms.Char(')').ElseError("expected an operator or ')'");

        Parser<TextSpan> digits = Literals.Pattern(char.IsAsciiDigit);
        Parser<TextSpan> exponent = Capture(
            Literals.AnyOf("eE", 1, 1).And(ZeroOrOne(Literals.AnyOf("+-", 1, 1))).And(digits)
        );
        Parser<int> number = SkipWhiteSpace(
                Capture(Literals.Pattern(c => char.IsAsciiDigit(c) || c == '.').And(ZeroOrOne(exponent)))
            )
            .Then((context, text) => Steps(context).Number(text));

        Parser<IReadOnlyList<int>> moreArguments = ZeroOrMany(Terms.Char(',').SkipAnd(expression));
        Parser<int[]> arguments = Terms
            .Char('(')
            .SkipAnd(expression)
            .And(moreArguments)
            .AndSkip(close)
            .Then<int[]>(list => [list.Item1, .. list.Item2]);
        Parser<int> nameOrCall = SkipWhiteSpace(
                Capture(Literals.Pattern(StartsName).And(ZeroOrOne(Literals.Pattern(ContinuesName))))
            )
            .And(arguments.Else([]))
            .Then((context, call) => Steps(context).NameOrCall(call.Item1, call.Item2));
        Parser<int> primary = OneOf(number, nameOrCall, Terms.Char('(').SkipAnd(expression).AndSkip(close))
            .ElseError(ExpectedValue);

        Parser<(bool Negated, int Step)> signed = ZeroOrMany(Terms.Char('-').Or(Terms.Char('+')))
            .And(primary)
            .Then(operand => (operand.Item1.Count(sign => sign == '-') % 2 == 1, operand.Item2));
        Parser<int> power = signed
            .And(ZeroOrMany(Symbol(Operation.Power).And(signed)))
            .Then((context, tower) => Steps(context).Tower(tower.Item1, tower.Item2));
        Parser<int> product = Chain(power, ZeroOrMany(Symbol(Operation.Multiply, Operation.Divide).And(power)));
        Parser<int> sum = Chain(product, ZeroOrMany(Symbol(Operation.Add, Operation.Subtract).And(product)));
        expression.Parser = Chain(sum, ZeroOrMany(Symbol(Operation.Comparisons).And(sum), 1));
        return expression;
    }

    private static Parser<Token> Symbol(params Operation[] operations) =>
        OneOf([
            .. operations.Select(operation =>
                Terms
                    .Text(operation.Symbol)
                    .Then((context, _) => new Token(operation, context.Scanner.Cursor.Offset - operation.Symbol.Length))
            ),
        ]);

    private static Parser<int> Chain(Parser<int> first, Parser<IReadOnlyList<(Token, int)>> rest) =>
        first
            .And(rest)
            .Then(
                (context, chain) =>
                    chain.Item2.Aggregate(chain.Item1, (left, next) =>
                        Steps(context).Apply(next.Item1, left, next.Item2)
                    )
            );

    private static StepContext Steps(ParseContext context) => (StepContext)context;

    private readonly record struct Token(Operation Operation, int Position);

    private sealed class StepContext(string text, string? definition) : ParseContext(new Scanner(text))
    {
        public string Text => text;

        public List<FormulaStep> Steps { get; } = [];

        public FormulaException Fault(int position, string cause) =>
            new(text, text.Length - text.AsSpan(position).TrimStart().Length, cause, definition);

        public int Number(TextSpan span) =>
            double.TryParse(span.Span, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
                ? Append(new FormulaStep(span.Offset) { Number = value })
                : throw Fault(span.Offset, "this is not a finite number");

        public int Apply(Token token, params int[] operands) =>
            Append(new FormulaStep(token.Position) { Operation = token.Operation, Operands = operands });

        public int NameOrCall(TextSpan span, int[] arguments)
        {
            string name = span.Span.ToString();
            if (arguments.Length == 0)
            {
                return Append(new FormulaStep(span.Offset) { Name = name });
            }

            if (!Operation.Functions.TryGetValue(name, out Operation? function))
            {
                string hint = name == "log" ? "; write ln or log10" : Spelling.Suggest(name, Operation.Functions.Keys);
                throw Fault(span.Offset, $"'{name}' is not a function{hint}");
            }

            var token = new Token(function, span.Offset);
            if (function.Arity == 2 && arguments.Length >= 2)
            {
                return arguments.Aggregate((left, right) => Apply(token, left, right));
            }

            return arguments.Length == function.Arity
                ? Apply(token, arguments)
                : throw Fault(
                    span.Offset,
                    $"{name} takes {function.Arity switch { 1 => "one argument", 2 => "two or more arguments", _ => "three arguments" }}"
                );
        }

        /// <summary>Folds a^b^c from the right. Each sign applies to the whole power that follows it.</summary>
        public int Tower((bool Negated, int Step) first, IReadOnlyList<(Token, (bool Negated, int Step))> rest)
        {
            int value = -1;
            for (int i = rest.Count; i >= 0; i--)
            {
                (bool negated, int step) = i == 0 ? first : rest[i - 1].Item2;
                value = i == rest.Count ? step : Apply(rest[i].Item1, step, value);
                value = negated ? Apply(new Token(Operation.Negate, Steps[step].Position), value) : value;
            }

            return value;
        }

        private int Append(FormulaStep step)
        {
            Steps.Add(step with { Definition = definition });
            return Steps.Count - 1;
        }
    }
}
