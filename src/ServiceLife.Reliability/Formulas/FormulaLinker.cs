namespace ServiceLife.Reliability;

/// <summary>Joins a formula with the definitions that it uses, each once, into one list of steps.</summary>
internal sealed class FormulaLinker(IReadOnlyList<string> inputs, IReadOnlyDictionary<string, string> definitions)
{
    private const int MaxSteps = 10_000;
    private const int MaxChain = 200;

    private readonly List<FormulaStep> steps = [];
    private readonly Dictionary<string, int> linked = [];
    private readonly List<string> chain = [];

    /// <summary>The steps, in which every name is an input, and the one that is the formula's value.</summary>
    public (FormulaStep[] Steps, int Result) Link(string text)
    {
        int result = Append(text, null);
        return ([.. steps], result);
    }

    private int Append(string text, string? definition)
    {
        List<FormulaStep> parsed = FormulaParser.Parse(text, definition);
        var placed = new int[parsed.Count];
        for (int i = 0; i < parsed.Count; i++)
        {
            FormulaStep step = parsed[i];
            if (steps.Count > MaxSteps)
            {
                throw new FormulaException(
                    text,
                    step.Position,
                    $"a formula with its definitions may have at most {MaxSteps} terms",
                    definition
                );
            }

            placed[i] = step.Name is { } name
                ? Resolve(name, step, text)
                : Add(step with { Operands = [.. step.Operands.Select(operand => placed[operand])] });
        }

        return placed[^1];
    }

    private int Resolve(string name, FormulaStep step, string text)
    {
        if (linked.TryGetValue(name, out int known))
        {
            return known;
        }

        if (inputs.Contains(name))
        {
            return linked[name] = Add(step);
        }

        if (!definitions.TryGetValue(name, out string? definition))
        {
            string hint =
                name == "t" ? "; t needs a time horizon"
                : Operation.Functions.ContainsKey(name) ? $"; write {name}(...)"
                : Spelling.Suggest(name, inputs.Concat(definitions.Keys));
            return name == "pi"
                ? Add(step with { Name = null, Number = Math.PI })
                : throw new FormulaException(text, step.Position, $"'{name}' is not defined{hint}", step.Definition);
        }

        if (chain.Contains(name) || chain.Count >= MaxChain)
        {
            string cause = chain.Contains(name)
                ? $"the definitions go in a circle: "
                    + $"{string.Join(" -> ", chain.SkipWhile(link => link != name).Append(name))}"
                : $"definitions may build on each other at most {MaxChain} deep";
            throw new FormulaException(text, step.Position, cause, step.Definition);
        }

        chain.Add(name);
        linked[name] = Append(definition, name);
        chain.RemoveAt(chain.Count - 1);
        return linked[name];
    }

    private int Add(FormulaStep step)
    {
        steps.Add(step);
        return steps.Count - 1;
    }
}
