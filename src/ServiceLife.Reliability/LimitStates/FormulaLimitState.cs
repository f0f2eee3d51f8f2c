namespace ServiceLife.Reliability;

internal sealed record FormulaLimitState : LimitState
{
    public FormulaLimitState(string name, string text)
        : base(name) => Text = text;

    public string Text { get; }

    /// <summary>
    /// The resistance within the margin, and the coefficient of variation of the error in predicting it.
    /// </summary>
    public (string Resistance, double Cov)? PredictionError { get; init; }

    internal override LimitStateFunction Bind(ReliabilityProblem problem, RandomSpace space)
    {
        Formula? resistance = PredictionError is { } error ? Link(error.Resistance, problem, Name) : null;
        Formula margin = Link(Text, problem, Name);
        return resistance?.UsedInputs.Except(margin.UsedInputs).Any() == true
            ? throw new ProblemException(
                ProblemPart.LimitState,
                "the resistance uses a name that the formula does not",
                Name
            )
            : new FormulaFunction(margin, space) { Resistance = resistance, PredictionCov = PredictionError?.Cov ?? 0 };
    }

    /// <summary>
    /// The inputs are the variables, then t and position. Those two get unwritable names where they do not apply.
    /// </summary>
    internal static Formula Link(string text, ReliabilityProblem problem, string? limitState)
    {
        string[] names = [.. problem.Variables.Select(variable => variable.Name)];
        string Offered(string name, bool applies) =>
            applies && !names.Contains(name) ? name : $"({name} does not apply)";
        try
        {
            return new Formula(
                text,
                [.. names, Offered("t", problem.Horizon is not null), Offered("position", problem.Stations.Count > 1)],
                problem.Definitions
            );
        }
        catch (FormulaException error)
        {
            throw new ProblemException(
                error.Definition is null ? ProblemPart.LimitState : ProblemPart.Definition,
                error.Message,
                error.Definition ?? limitState
            );
        }
    }
}

internal sealed class FormulaFunction : LimitStateFunction
{
    public FormulaFunction(Formula formula, RandomSpace space)
    {
        Formula = formula;
        int time = space.Variables.Length;
        int[] used = [.. formula.UsedInputs.Where(input => input < time)];
        bool variesAlong = formula.UsedInputs.Contains(time + 1) || used.Any(v => space.Variables[v].IsField);
        Parts =
        [
            .. Enumerable
                .Range(0, variesAlong ? space.Stations.Count : 1)
                .Select(station => new LimitStatePart(used, station)),
        ];
        ChangesWithTime =
            formula.UsedInputs.Contains(time)
            || used.Any(v => space.Variables[v].IsLoad || space.Variables[v].Trend is not null);
    }

    public override IReadOnlyList<LimitStatePart> Parts { get; }

    public override bool ChangesWithTime { get; }

    public Formula Formula { get; }

    public Formula? Resistance { get; init; }

    public double PredictionCov { get; init; }

    public override bool SeparatesFrom(int load) => Formula.IsAffineIn(load);

    public override LimitStateModel CreateModel(RandomSpace space) =>
        new PointwiseModel(space, Parts, Formula.Evaluate) { Formula = Formula };
}
