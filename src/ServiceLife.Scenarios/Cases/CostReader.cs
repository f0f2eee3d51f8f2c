namespace ServiceLife.Scenarios;

/// <summary>Reads the cost block. Each cost is a number, or a formula of the paths of other inputs.</summary>
internal static class CostReader
{
    public static CaseCosts? Read(Entry cost, IReadOnlyList<string> sweptPaths)
    {
        if (!cost.IsPresent)
        {
            return null;
        }

        List<string> used = [];
        double construction = Amount(cost["construction"].Required("\"5000 + 90 * beam.tendons.lower.count\""), used);
        double maintenance = Amount(cost["maintenance"], used);
        double damage = Amount(cost["damage"].Required("2000000"), []);

        string[] states = [.. cost.Context.Origins.Keys.Where(key => key.Part == ProblemPart.LimitState).Select(key => key.Name).OfType<string>()];
        string? chosen = cost["limit_state"].Text();
        string? state = chosen is null ? states.FirstOrDefault() : states.FirstOrDefault(name => name.Equals(chosen, StringComparison.OrdinalIgnoreCase));
        if (chosen is not null && state is null)
        {
            cost["limit_state"].Error($"'{chosen}' is not one of the limit states: {string.Join(", ", states)}");
        }

        cost.Context.List(cost["limit_state"].Path, state ?? "", chosen is null ? "the first limit state" : null);
        return new CaseCosts(construction, maintenance, damage, state ?? "", DesignPaths(cost["optimise"], sweptPaths, used));
    }

    private static double Amount(Entry entry, List<string> used)
    {
        ReadContext context = entry.Context;
        string text = entry.Text() ?? "0";
        string[] names = [.. context.Numbers.Keys];
        try
        {
            var formula = new Formula(text, names);
            used.AddRange(formula.UsedInputs.Select(input => names[input]));
            double amount = formula.Evaluate([.. names.Select(name => context.Numbers[name])]);
            if (!(amount >= 0 && double.IsFinite(amount)))
            {
                entry.Error($"a cost must be zero or more, but this is {amount:G6}");
            }

            if (entry.Node is { } node && formula.UsedInputs.Length == 0)
            {
                context.Understand(node, amount, Unit.None);
            }

            context.List(entry.Path, formula.UsedInputs.Length == 0 ? text : $"{text} = {Unit.None.Show(amount)}", entry.IsGiven ? null : "none", amount);
            return amount;
        }
        catch (FormulaException error)
        {
            entry.Error(error.Message);
            return 0;
        }
    }

    /// <summary>Unless told, the design is what the costs depend on: a swept load or climate is a circumstance, not a choice.</summary>
    private static string[] DesignPaths(Entry optimise, IReadOnlyList<string> swept, List<string> used)
    {
        List<string> asked = [];
        foreach (Entry item in optimise.Items(20))
        {
            if (item.Text() is { } path && swept.FirstOrDefault(candidate => Override.SamePath(candidate, path)) is { } known)
            {
                asked.Add(known);
            }
            else
            {
                optimise.Error($"'{item.Node}' is not a swept path{Spelling.Suggest($"{item.Node}", swept)}");
            }
        }

        string[] priced = [.. swept.Where(path => used.Any(name => Override.SamePath(path, name) || Override.SamePath(path, $"{name}.mean") || Override.Encloses(path, name)))];
        string[] paths = optimise.IsGiven ? [.. asked] : priced.Length > 0 ? priced : [.. swept];
        if (!optimise.IsGiven && priced.Length == 0)
        {
            optimise.Warn("no swept value enters the cost of construction or maintenance, so the optimum is simply the safest case");
        }

        optimise.Context.List(optimise.Path, string.Join(", ", paths), optimise.IsGiven ? null : "the swept paths that the costs depend on, or else all");
        return paths;
    }
}
