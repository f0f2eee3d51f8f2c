namespace ServiceLife.Reliability;

internal sealed record DelegateLimitState : LimitState
{
    private readonly Func<ReadOnlySpan<double>, double, double> margin;

    public DelegateLimitState(string name, Func<ReadOnlySpan<double>, double, double> margin)
        : base(name) => this.margin = margin;

    internal override LimitStateFunction Bind(ReliabilityProblem problem, RandomSpace space)
    {
        int count = space.Variables.Length;
        int[] all = [.. Enumerable.Range(0, count)];
        int stations = space.Variables.Any(variable => variable.IsField) ? space.Stations.Count : 1;
        return new Function(
            [.. Enumerable.Range(0, stations).Select(station => new LimitStatePart(all, station))],
            inputs => margin(inputs.AsSpan(0, count), problem.Horizon is null ? 0 : inputs[count]),
            problem.Horizon is not null
        );
    }

    private sealed class Function(LimitStatePart[] parts, Func<double[], double> margin, bool timed)
        : LimitStateFunction
    {
        public override IReadOnlyList<LimitStatePart> Parts => parts;

        public override bool ChangesWithTime => timed;

        public override bool SeparatesFrom(int load) => false;

        public override LimitStateModel CreateModel(RandomSpace space) => new PointwiseModel(space, parts, margin);
    }
}
