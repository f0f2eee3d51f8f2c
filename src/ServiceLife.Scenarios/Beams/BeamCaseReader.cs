namespace ServiceLife.Scenarios;

/// <summary>Reads the beam, exposure, loads and limit states of a beam scenario.</summary>
internal static class BeamCaseReader
{
    private const int DefaultElements = 20;

    private static readonly QuantityKind Span = new(Unit.Metre, 0.3, 200) { MayBeField = false };
    private static readonly QuantityKind Cover = new QuantityKind(Unit.Millimetre, 2, 200) { Floor = 0 };

    /// <summary>Reads now; what it returns builds the case, and may be called only if there were no errors.</summary>
    public static Func<CaseDefinition> Read(Entry root, CaseDefinition frame)
    {
        var table = new InputTable();
        Entry beam = root["beam"];
        Input span = table.Read(beam["span"], Span);
        SectionShape shape = SectionReader.Read(beam["section"], table);
        Input cover = table.Read(beam["cover"], Cover);
        var steel = new SteelReader(beam, table, table.Mean(span));
        var concrete = new ConcreteReader(beam["concrete"], table, steel.Layers.Any(layer => layer.Prestress is not null));
        var definition = new BeamDefinition
        {
            Span = span,
            Shape = shape,
            Cover = cover,
            Concrete = concrete.Definition,
            Layers = steel.Layers,
            Stirrups = steel.Stirrups,
            Exposure = ExposureReader.Read(root["exposure"], table, concrete),
            Loads = LoadReader.Read(root["loads"], table, table.Mean(span)),
            Elements = DefaultElements,
        };
        Func<RandomBeam, LimitState>[] states = BeamLimitStates.Read(root, table, definition);

        Entry analysis = root["analysis"];
        definition = definition with
        {
            Elements = analysis["elements"].Whole(Unit.None, 2, Limits.Elements, DefaultElements, "gives the collapse load to 1 %"),
            HasFields = table.Variables.Any(variable => variable.Variable.IsField),
        };
        int refinement = analysis["time_refinement"].Whole(Unit.None, 1, 16, 1, "halving the steps changes prestress loss by under 1 %");
        int population = analysis["population"].Whole(Unit.None, 20, 100_000, frame.PopulationSize, "gives a sampled sd to about 3 %");
        return () =>
        {
            BeamFaults.CheckOutline(beam["section"], definition, table);
            root.Context.ThrowIfErrors();
            var random = new RandomBeam(definition, table.Variables, Epochs.Of(frame.Problem), refinement);
            BeamFaults.CheckSteel(random.Beam, beam["cover"], steel.Entries);
            BeamFaults.CheckTrends(table, root.Context, random.Epochs[^1]);
            root.Context.ThrowIfErrors();
            ReliabilityProblem problem = frame.Problem with
            {
                Variables = [.. table.Variables.Select(variable => variable.Variable)],
                LimitStates = [.. states.Select(create => create(random))],
                Stations = random.FieldPoints,
            };
            return frame with { Problem = problem, Beam = random, PopulationSize = population };
        };
    }
}
