namespace ServiceLife.Scenarios;

/// <summary>Builds the case of a beam that has been read without error, or its life in place of another.</summary>
/// <param name="entry">The limit states' block.</param>
/// <param name="table">The inputs.</param>
/// <param name="factories">Those of the limit states.</param>
/// <param name="refinement">Each time step is divided into this many.</param>
internal sealed class BeamCaseBuilder(Entry entry, InputTable table, LimitStateFactory[] factories, int refinement)
{
    /// <summary>The name under which the system of all the ways to collapse is added; null if nothing counts by it.</summary>
    public string? AnyCollapseName { get; init; }

    public CaseDefinition Build(CaseDefinition frame, BeamDefinition definition)
    {
        var beam = new RandomBeam(definition, table.Variables, Epochs.Of(frame.Problem), refinement);
        return frame with { Problem = ProblemOf(beam, frame.Problem), Beam = beam };
    }

    /// <param name="read">The new beam, with its loads on the calendar of the first.</param>
    /// <param name="first">Gives the years of the first beam.</param>
    /// <param name="age">Of the first beam, when this one is built.</param>
    /// <param name="end">Likewise, when it goes.</param>
    public Replacement Replace(BeamDefinition read, ReliabilityProblem first, int age, int end)
    {
        ReliabilityProblem times = first with
        {
            Horizon = end - age,
            ReportYears = [.. Epochs.Of(first).Where(year => year > age && year <= end).Select(year => year - age)],
        };
        BeamDefinition definition = read with { Loads = BeamCalendar.LoadsFrom(age, read) };
        var beam = new RandomBeam(definition, BeamCalendar.VariablesFrom(age, table), Epochs.Of(times), refinement);
        string[] ofSite =
        [
            .. table
                .Variables.Where((_, index) => BeamCalendar.IsOfSite(new(index), table))
                .Select(input => input.Variable.Name),
        ];
        return new(age, beam, ProblemOf(beam, times), ofSite);
    }

    private LimitState[] Create(RandomBeam beam)
    {
        LimitState[] states = [.. factories.Select(create => create(beam)).OfType<LimitState>()];

        // A system gets no credit for a survival that one of its members is denied.
        states =
        [
            .. states.Select(state =>
                state is SeriesLimitState system && !AnyCollapse.HaveSurvived(states, system.Members)
                    ? system with
                    {
                        HasSurvived = false,
                    }
                    : state
            ),
        ];
        return AnyCollapseName is { } name && states.Length > 0 ? AnyCollapse.AddedTo(states, name) : states;
    }

    private ReliabilityProblem ProblemOf(RandomBeam beam, ReliabilityProblem times) =>
        times with
        {
            Variables = [.. beam.Variables.Select(input => input.Variable)],
            LimitStates = Create(beam) is { Length: > 0 } applying
                ? applying
                : throw new InputException(entry.Place, "limit_states", "none of these applies to this beam"),
            Stations = beam.FieldPoints,
        };
}
