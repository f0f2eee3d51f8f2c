namespace ServiceLife.Scenarios;

/// <summary>One case as it was read, with its <see cref="CaseOrder"/>.</summary>
internal sealed record ReadCase(
    CaseDefinition Definition,
    byte[] Order,
    IReadOnlyList<UnderstoodInput> Inputs,
    IReadOnlyList<Remark> Remarks
)
{
    public IReadOnlyList<FittedInput> Fits { get; init; } = [];
}

/// <summary>
/// A parsed scenario file, from which cases can be read: those of its sweep, of a search, or of an inventory.
/// </summary>
internal sealed class ScenarioSource
{
    private readonly AnalysisOptions options;
    private readonly VariablePool pool = new();

    // What reading a portfolio's table has found.
    private readonly ReadContext? ofInventory;

    /// <exception cref="InputException">Its sweep, design or portfolio is at fault.</exception>
    public ScenarioSource(Node document, IReadOnlyList<Override> settings, AnalysisOptions options, DataFiles files)
    {
        (this.options, Files) = (options, files);
        Sweep = new Sweep(document, settings);
        var context = new ReadContext { Files = Files };
        var root = Entry.Root(context, Sweep.Apply([.. Sweep.Combinations().First()]));
        Name = root["name"].Text();
        Units = root["results"]["units"].Word() == UnitSystem.Us.Name ? UnitSystem.Us : UnitSystem.Si;
        if (Sweep.Paths.Any(path => Entry.IsWithin(path, "results")))
        {
            root["sweep"].Error("all cases share one table of results, so its units cannot be swept");
        }

        if (Sweep.Paths.Any(path => Override.SamePath(path, "cost.currency")))
        {
            root["sweep"].Error("the costs of the cases are compared, so their currency cannot be swept");
        }

        Design = DesignPlan.Read(root["design"]);
        Portfolio = root["portfolio"].IsPresent ? new PortfolioPlan(root["portfolio"]) : null;
        if (Portfolio is not null && (Design is not null || Sweep.Paths.Count > 0 || !root["time"]["ahead"].IsGiven))
        {
            root["portfolio"]
                .Error(
                    "a portfolio needs time.ahead, the years to look ahead, and can have neither a sweep nor a design"
                );
        }

        if (
            Portfolio?.Paths.Any(path => Override.SamePath(path, "time.built")) == true
            && !Portfolio.Paths.Any(path => Override.SamePath(path, "time.age"))
            && root["time"]["age"].IsGiven
        )
        {
            root["time"]["age"].Error("every row would be this old, whenever it was built; give time.assessed instead");
        }

        foreach (Entry inspection in Portfolio is null ? [] : root["inspections"].Items(Limits.Inspections))
        {
            if (Portfolio?.Paths.Any(path => Override.SamePath(path, $"{inspection.Path}.rating")) == false)
            {
                inspection.Error(
                    "in a portfolio's template this would be credited to every row; assess that beam by itself, or let the rows set its rating"
                );
            }
        }

        if (Design?.Paths.FirstOrDefault(path => Sweep.Fixes(path)) is { } fixedPath)
        {
            root["design"].Error($"{fixedPath} is also swept or set, so it cannot be varied");
        }

        // The other keys are judged with each case.
        root.Abandon();
        root["time"].Abandon();
        context.ReportUnknownKeys();
        context.ThrowIfErrors();
        if (Portfolio is not null)
        {
            Portfolio.CheckUnits(DocumentedUnits([.. Portfolio.Paths]).GetValueOrDefault);
            ofInventory = context;
        }
    }

    public string? Name { get; }

    public UnitSystem Units { get; }

    public DataFiles Files { get; }

    public Sweep Sweep { get; }

    public DesignPlan? Design { get; }

    public PortfolioPlan? Portfolio { get; }

    /// <summary>
    /// What else is wrong with a scenario whose sweep, design or portfolio is at fault. Keys that those would have set
    /// are passed over.
    /// </summary>
    public static IEnumerable<InputError> ErrorsWithoutOverrides(
        Node document,
        IReadOnlyList<Override> settings,
        AnalysisOptions options,
        DataFiles files
    )
    {
        var root = Entry.Root(new ReadContext(), document);
        string[] paths =
        [
            .. new[] { root["sweep"], root["design"]["vary"], root["portfolio"]["set"] }
                .SelectMany(map => map.Named(Limits.Nodes))
                .Select(pair => pair.Name),
            .. settings.Select(setting => setting.Path),
            "cost",
            "design",
            "portfolio",
        ];
        try
        {
            CaseReader.Read(Entry.Root(new ReadContext { Files = files }, document), 1, [], options, null);
            return [];
        }
        catch (InputException error)
        {
            return error.Errors.Where(remark =>
                remark.Path.Length > 0
                && !paths.Any(path => Entry.IsWithin(path, remark.Path) || Entry.IsWithin(remark.Path, path))
            );
        }
    }

    /// <summary>
    /// The values of each case that is known before anything has run. Of a search, those are the ends of its ranges.
    /// </summary>
    public IEnumerable<Override[]> FirstValues()
    {
        Override[][] ends = Design is { } design
            ? [design.At(new int[design.Axes.Count]), design.At([.. design.Axes.Select(axis => axis.Last)])]
            :
            [
                [],
            ];
        return Sweep.Combinations().SelectMany(swept => ends.Select(end => (Override[])[.. swept, .. end]));
    }

    /// <summary>Null for a candidate of a design search whose steel does not fit.</summary>
    public ReadCase? ReadIfItFits(int id, Override[] values)
    {
        try
        {
            return Read(id, values);
        }
        catch (InputException fault) when (Design is not null && fault.Errors.All(error => error.IsCrowding))
        {
            return null;
        }
    }

    /// <exception cref="InputException">With every error of the case.</exception>
    public ReadCase Read(int id, Override[] values)
    {
        var context = new ReadContext
        {
            Files = Files,
            Units = Units,
            Pool = pool,
        };
        Node tree = Sweep.Apply(values);
        var root = Entry.Root(context, tree);
        CaseDefinition definition = CaseReader.Read(root, id, Portfolio is null ? values : [], options, Design);
        if (
            Design is not null
            && (
                Design.Goal == DesignGoal.LeastCost
                    ? definition.Costs is null
                    : definition.Problem.LimitStates.All(state => state.TargetBeta is null)
            )
        )
        {
            throw new InputException(
                root["design"].Place,
                "design.goal",
                Design.Goal == DesignGoal.LeastCost ? "this needs a cost block" : "no limit state has a target"
            );
        }

        if (
            definition is { Age: > 0, Beam: not null }
            && Design?.Paths.FirstOrDefault(path => Override.Encloses("loads", path)) is { } load
        )
        {
            // Survival so far would be credited to a load that the beam has never carried.
            throw new InputException(
                root["design"].Place,
                "design.vary",
                $"{load} would change the beam's past too; vary the share of a load_restriction from today instead"
            );
        }

        if (Portfolio?.LimitState is { } counted && definition.Problem.LimitStates.All(state => state.Name != counted))
        {
            throw new InputException(
                root["portfolio"].Place,
                "portfolio.limit_state",
                $"'{counted}' is not one of the limit states"
            );
        }

        context.Remarks.AddRange(context.BareNumbers.Remarks(Units));
        if (ofInventory is not null && values.Length == 0)
        {
            context.Inputs.AddRange(ofInventory.Inputs.Where(input => Entry.IsWithin(input.Path, "portfolio")));
            context.Remarks.AddRange(ofInventory.Remarks);
        }

        return new(
            definition,
            CaseOrder.Write((MapNode)tree, context.Readings, definition.Options, isBrief: Portfolio is not null),
            context.Inputs,
            [.. context.Remarks.Select(remark => remark.In(Units.Convert))]
        )
        {
            Fits = context.Fits,
        };
    }

    /// <summary>
    /// A key's unit is known only to its reader, so a number is put at each path to see how it is read.
    /// </summary>
    private Dictionary<string, Unit?> DocumentedUnits(string[] paths)
    {
        Override[] probes =
        [
            .. paths.Select((path, i) => new Override(path, new ScalarNode(new("", i), "1"), new("", i))),
        ];
        var context = new ReadContext { Files = Files };
        try
        {
            Node tree = Sweep.Apply(probes);
            CaseReader.Read(Entry.Root(context, tree), 1, [], options, null);
        }
        catch (InputException)
        {
            // A value of 1 is rarely a sound one. Each row is judged with its own.
        }

        return probes.ToDictionary(probe => probe.Path, probe => context.Understood(probe.Value)?.Unit);
    }
}
