namespace ServiceLife.Scenarios;

/// <summary>A scenario file, read and checked.</summary>
internal sealed record Scenario
{
    /// <summary>The version of the scenario and result formats.</summary>
    public const int Format = 1;

    private const int MaxErrors = 50;

    /// <summary>So many keep all their memory.</summary>
    private const int WholeCases = 100;

    private Scenario(ScenarioSource source, string file) => (Source, File) = (source, file);

    public ScenarioSource Source { get; }

    /// <summary>As the user named it.</summary>
    public string File { get; }

    /// <summary>Its title; the file's name if it has none.</summary>
    public string Name => Source.Name ?? Path.GetFileNameWithoutExtension(File);

    /// <summary>In the order of the file; those of a search come last.</summary>
    public IReadOnlyList<string> SweptPaths => [.. Source.Sweep.Paths, .. Source.Design?.Paths ?? []];

    /// <summary>In order of their numbers. Before a search has run, these are the ends of its ranges.</summary>
    public IReadOnlyList<CaseDefinition> Cases { get; private init; } = [];

    /// <summary>The <see cref="CaseOrder"/> of each case.</summary>
    public IReadOnlyList<byte[]> Orders { get; private init; } = [];

    /// <summary>
    /// For the first case, every input as understood; for each other, those that differ from the first.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<UnderstoodInput>> Inputs { get; private init; } = [];

    /// <summary>Those of the first case.</summary>
    public IReadOnlyList<FittedInput> Fits { get; private init; } = [];

    /// <summary>Values outside a model's range of validity, and the like. Of repeats, the first case's.</summary>
    public IReadOnlyList<Remark> Remarks { get; private init; } = [];

    /// <summary>The scenario and the tables that it has named so far.</summary>
    public IEnumerable<string> InputFiles => Source.Files.Paths.Prepend(File);

    /// <exception cref="InputException">The file cannot be read, or is at fault.</exception>
    public static Scenario Load(string path, IEnumerable<string> settings, AnalysisOptions options)
    {
        (string text, Remark? guess) = TextFile.Read(path, Limits.FileBytes);
        Scenario scenario = Parse(text, path, settings, options);
        return guess is null ? scenario : scenario with { Remarks = [guess, .. scenario.Remarks] };
    }

    /// <exception cref="InputException">The text is at fault.</exception>
    public static Scenario Parse(
        string text,
        string file,
        IEnumerable<string> settings,
        AnalysisOptions options,
        DataFiles? files = null
    )
    {
        files ??= new();
        HashSet<InputError> errors = [];
        Node document = YamlDocument.Parse(text, file, errors);
        if (document is not MapNode)
        {
            throw new InputException(
                document.Place,
                "",
                "this is not a scenario, which is a YAML map that starts with 'format: 1'"
            );
        }

        T? Try<T>(Func<T?> read)
            where T : class
        {
            try
            {
                return read();
            }
            catch (InputException error)
            {
                errors.UnionWith(error.Errors);
                return null;
            }
        }

        Override[] overrides = [.. settings.Select(setting => Try(() => Override.Parse(setting))).OfType<Override>()];
        Scenario? scenario = Try(() => new ScenarioSource(document, overrides, options, files)) is { } source
            ? new Scenario(source, file).With(
                source
                    .FirstValues()
                    .TakeWhile(_ => errors.Count < MaxErrors)
                    .Select((values, index) => Try(() => source.ReadIfItFits(index + 1, values)))
                    .OfType<ReadCase>()
            )
            : null;
        if (scenario is null)
        {
            errors.UnionWith(ScenarioSource.ErrorsWithoutOverrides(document, overrides, options, files));
        }
        else if (scenario.Cases.Count == 0 && errors.Count == 0)
        {
            // Steel fits at neither end of a design search, and reading one end says why.
            Try(() => scenario.Source.Read(1, scenario.Source.FirstValues().First()));
        }

        return errors.Count > 0 || scenario is null
            ? throw new InputException([.. errors.OrderBy(error => error.Place.Line).Take(MaxErrors)])
            : scenario;
    }

    /// <summary>What turns one list of inputs into another.</summary>
    public static IEnumerable<UnderstoodInput> Differences(
        IReadOnlyList<UnderstoodInput> from,
        IReadOnlyList<UnderstoodInput> to
    ) =>
        to.Except(from)
            .Concat(
                from.ExceptBy(to.Select(input => input.Path), input => input.Path)
                    .Select(gone => new UnderstoodInput(gone.Path, UnderstoodInput.Unused, null))
            );

    /// <summary>Every input of a case.</summary>
    public IReadOnlyList<UnderstoodInput> InputsOf(int id) =>
        [
            .. Inputs[0]
                .Concat(Inputs[id - 1])
                .GroupBy(input => input.Path, (_, versions) => versions.Last())
                .Where(input => input.Value != UnderstoodInput.Unused),
        ];

    /// <summary>
    /// The case of a row of its inventory. A cover from the inventory moves the template's steel with it.
    /// </summary>
    /// <exception cref="InputException">The row is at fault.</exception>
    public ReadCase ReadRow(PortfolioPlan plan, TableRow row)
    {
        Override[] values = plan.Overrides(row);
        if (Cases[0].Beam?.Beam is not { Definition.IsMember: false } template)
        {
            return Source.Read(1, values);
        }

        var drawn = new ScalarNode(
            row.Place,
            FormattableString.Invariant($"{template.Definition.DrawnCover ?? template.NominalCover:G14} mm")
        );
        Entry beam = Entry.Root(new ReadContext(), Source.Sweep.Apply([]))["beam"];
        IEnumerable<Override> moved =
            from layer in beam["bars"].Items(Limits.Nodes).Concat(beam["tendons"].Items(Limits.Nodes))
            where plan.LeavesBehind(layer.Path) && !layer[DrawnCoverReader.Key].IsGiven
            select new Override(layer[DrawnCoverReader.Key].Path, drawn, row.Place);
        return Source.Read(1, [.. values, .. moved]);
    }

    /// <summary>The same scenario with other cases.</summary>
    public Scenario With(IEnumerable<ReadCase> read)
    {
        (List<CaseDefinition> cases, List<byte[]> orders, List<IReadOnlyList<UnderstoodInput>> inputs) = ([], [], []);
        List<(RemarkKey Key, Remark Remark)> remarks = [.. Remark.Keyed(Remarks)];
        IReadOnlyList<FittedInput>? fits = null;
        foreach (ReadCase item in read)
        {
            fits ??= item.Fits;
            if (cases.Count >= WholeCases)
            {
                // It is computed from its order, and only reported on from here.
                item.Definition.Beam?.Shrink();
            }

            cases.Add(item.Definition);
            orders.Add(item.Order);
            inputs.Add(inputs.Count == 0 ? item.Inputs : [.. Differences(inputs[0], item.Inputs)]);
            remarks = [.. remarks.UnionBy(Remark.Keyed(item.Remarks), keyed => keyed.Key)];
        }

        return this with
        {
            Cases = cases,
            Orders = orders,
            Fits = fits ?? [],
            Inputs = inputs,
            Remarks = [.. remarks.Select(keyed => Weighed(keyed.Remark, cases)).OrderBy(remark => remark.Place?.Line)],
        };
    }

    /// <summary>A sweep may well take away the steel that a limit state checks, as long as some case has it.</summary>
    private static Remark Weighed(Remark remark, List<CaseDefinition> cases) =>
        remark.Kind == nameof(InputRemarks.LimitStateLeftOut)
        && cases
            .SelectMany(item => item.Problem.LimitStates)
            .Any(state => Override.SamePath(remark.Subject, $"limit_states.{state.Name}"))
            ? remark.AsNote()
            : remark;
}
