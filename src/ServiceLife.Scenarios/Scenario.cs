namespace ServiceLife.Scenarios;

/// <summary>A scenario file, read and checked.</summary>
/// <param name="Name">Its title; the file's name if it has none.</param>
/// <param name="SweptPaths">In the order of the file.</param>
/// <param name="Cases">In order of their numbers.</param>
/// <param name="Inputs">For the first case, every input as understood; for each other, those that differ from the first.</param>
/// <param name="Warnings">Values outside a model's range of validity, and the like.</param>
internal sealed record Scenario(
    string Name,
    IReadOnlyList<string> SweptPaths,
    IReadOnlyList<CaseDefinition> Cases,
    IReadOnlyList<IReadOnlyList<UnderstoodInput>> Inputs,
    IReadOnlyList<Remark> Warnings)
{
    /// <summary>The version of the scenario and result formats.</summary>
    public const int Format = 1;

    private const int MaxErrors = 50;

    /// <exception cref="ScenarioException">The file cannot be read, or is at fault.</exception>
    public static Scenario Load(string path, IEnumerable<string> settings, AnalysisOptions options)
    {
        (string text, Remark? guess) = TextFile.Read(path);
        Scenario scenario = Parse(text, path, settings, options);
        return guess is null ? scenario : scenario with { Warnings = [guess, .. scenario.Warnings] };
    }

    /// <exception cref="ScenarioException">The text is at fault.</exception>
    public static Scenario Parse(string text, string source, IEnumerable<string> settings, AnalysisOptions options)
    {
        Node document = YamlDocument.Parse(text, source);
        if (document is not MapNode)
        {
            throw new ScenarioException(document.Place, "", "this is not a scenario, which is a YAML map that starts with 'format: 1'");
        }

        var sweep = new Sweep(document, [.. settings.Select(Override.Parse)]);
        (List<CaseDefinition> cases, List<IReadOnlyList<UnderstoodInput>> inputs) = ([], []);
        (HashSet<Remark> errors, HashSet<Remark> warnings, HashSet<UnderstoodInput> shared) = ([], [], []);
        string? name = null;
        foreach ((Node root, Override[] swept) in sweep.Cases().TakeWhile(_ => errors.Count < MaxErrors))
        {
            var context = new ReadContext();
            var entry = new Entry(context, "", root.Place, root);
            name ??= entry["name"].Text();
            try
            {
                cases.Add(CaseReader.Read(entry, cases.Count + 1, swept, options));
                inputs.Add([.. context.Inputs.Where(input => !shared.Contains(input))]);
                shared = cases.Count == 1 ? [.. context.Inputs] : shared;
                warnings.UnionWith(context.Warnings);
            }
            catch (ScenarioException error)
            {
                errors.UnionWith(error.Errors);
            }
        }

        return errors.Count > 0
            ? throw new ScenarioException([.. InOrder(errors).Take(MaxErrors)])
            : new Scenario(name ?? Path.GetFileNameWithoutExtension(source), sweep.Paths, cases, inputs, [.. InOrder(warnings)]);
    }

    private static IEnumerable<Remark> InOrder(IEnumerable<Remark> remarks) => remarks.OrderBy(remark => remark.Place.Line);
}
