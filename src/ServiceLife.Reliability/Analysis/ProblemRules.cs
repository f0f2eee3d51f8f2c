namespace ServiceLife.Reliability;

/// <summary>What makes a problem well formed, beyond its correlations and formulas.</summary>
internal static class ProblemRules
{
    public const int MaxHorizon = 1000;
    public const int MaxDefinitions = 500;

    public static void Enforce(ReliabilityProblem problem)
    {
        Require(
            problem.Horizon is null or (>= 1 and <= MaxHorizon),
            ProblemPart.Time,
            $"the horizon must be from 1 to {MaxHorizon} years"
        );
        Require(
            problem.ReportYears.All(year => year >= 1 && year <= problem.Horizon),
            ProblemPart.Time,
            "each year to report must be from 1 to the horizon"
        );
        Require(
            problem.Stations.Count > 0
                && problem.Stations.All(double.IsFinite)
                && problem.Stations.Zip(problem.Stations.Skip(1)).All(pair => pair.First < pair.Second),
            ProblemPart.Variable,
            "the stations must be ascending numbers"
        );
        Require(
            problem.Definitions.Count <= MaxDefinitions,
            ProblemPart.Definition,
            $"there may be at most {MaxDefinitions} definitions"
        );

        HashSet<string> names = [];
        foreach (RandomVariable variable in problem.Variables)
        {
            void Need(bool condition, string cause) => Require(condition, ProblemPart.Variable, cause, variable.Name);
            Need(names.Add(variable.Name), "the name is used twice");
            Need(
                variable.Name != "pi" && (variable.Name != "t" || problem.Horizon is null),
                "formulas reserve this name; choose another"
            );
            Need(
                problem.Horizon is not null || (variable.Renewal is null && variable.Trend is null),
                "a value that renews or has a trend needs a time horizon"
            );
            Need(variable.CorrelationLength is null or > 0, "the correlation length must be positive");
            Need(
                variable.CorrelationLength is null || problem.Stations.Count > 1,
                "a random field needs a member with positions along it"
            );
            Need(
                variable.CorrelationLength is null || variable.Renewal is null,
                "a random field that also renews is not modelled"
            );
            Need(
                !variable.IsRandom || (variable.Trend?.Scatter.LeastUpTo(problem.Horizon ?? 0) ?? 1) > 0,
                "its trend takes the standard deviation to zero or below within the horizon"
            );
        }

        foreach (string name in problem.Definitions.Keys)
        {
            Require(names.Add(name), ProblemPart.Definition, "a variable has the same name", name);
            Require(
                FormulaParser.IsName(name) && name is not ("t" or "pi" or "position"),
                ProblemPart.Definition,
                "a formula could not refer to this name",
                name
            );
        }

        // Linking each definition finds the faults of those that no limit state uses.
        foreach (string name in problem.Definitions.Keys)
        {
            FormulaLimitState.Link(name, problem, null);
        }

        names.Clear();
        foreach (LimitState state in problem.LimitStates)
        {
            Require(names.Add(state.Name), ProblemPart.LimitState, "the name is used twice", state.Name);
            Require(
                double.IsFinite(state.TargetBeta ?? 0),
                ProblemPart.LimitState,
                "the target must be a finite number",
                state.Name
            );
        }
    }

    private static void Require(bool condition, ProblemPart part, string cause, string? subject = null)
    {
        if (!condition)
        {
            throw new ProblemException(part, cause, subject);
        }
    }
}
