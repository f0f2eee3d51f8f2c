namespace ServiceLife.Scenarios;

/// <summary>A way to collapse that a beam has, and that its scenario does not list.</summary>
/// <param name="Type">That of its limit state.</param>
/// <param name="Name">That of its limit state.</param>
/// <param name="Uncounted">Null if it is counted.</param>
internal sealed record ImpliedCollapse(string Type, string Name, UncountedCollapse? Uncounted)
{
    /// <summary>Fatigue is not among them, as only a scenario can say that there are cycles.</summary>
    private static readonly (string Type, string Way)[] Ways =
    [
        ("flexure", "bending"),
        ("shear", "shear"),
        ("anchorage", "anchorage"),
        ("interface_shear", "interface shear"),
    ];

    /// <param name="root">The scenario.</param>
    /// <param name="table">Its inputs.</param>
    /// <param name="beam">Its beam.</param>
    /// <param name="shearNeeds">The key without which the traffic's shear is not known; null if it is known.</param>
    public static ImpliedCollapse[] Of(Entry root, InputTable table, BeamDefinition beam, string? shearNeeds) =>
        [
            .. from way in Ways
            where Has(beam, way.Type) && BeamLimitStates.OfType(root, way.Type).Length == 0
            let obstacle = Obstacle(way.Type, table, beam, shearNeeds)
            let uncounted = BeamLimitStates.OptsOutOf(root, way.Type) ? new UncountedCollapse(way.Way)
            : obstacle is null ? null
            : new UncountedCollapse(way.Way, obstacle)
            let name = BeamLimitStates.HasName(root, way.Type) ? $"{way.Type}_collapse" : way.Type
            select new ImpliedCollapse(way.Type, name, uncounted),
        ];

    private static bool Has(BeamDefinition beam, string type) =>
        type switch
        {
            "anchorage" => beam.Supports.LooseEnds.Any(end => end.IsOnBearing),
            "interface_shear" => beam.Deck is { IsStaged: true },
            _ => true,
        };

    private static string? Obstacle(string type, InputTable table, BeamDefinition beam, string? shearNeeds) =>
        type switch
        {
            "flexure" => OddLoad(table, beam) is { } odd
                ? $"while the variable load '{odd.Name}' is a field or does not lie where the imposed load does"
                : null,
            "anchorage" when beam.PastBearing is null => "until you give beam.past_bearing",
            _ => shearNeeds is null ? null : $"until you give {shearNeeds}",
        };

    /// <summary>A mechanism is modelled under one arrangement of the variable loads.</summary>
    private static BeamLoad? OddLoad(InputTable table, BeamDefinition beam) =>
        beam.Loads.FirstOrDefault(load =>
            beam.Redistributes && !load.IsPermanent && (!load.ActsLike(beam.Loads[0]) || table[load.Value].IsField)
        );
}
