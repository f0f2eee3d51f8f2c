namespace ServiceLife.Scenarios;

/// <summary>The cases of a scenario: all combinations of the swept values, the last path changing fastest.</summary>
internal sealed class Sweep
{
    private readonly Node root;
    private readonly Override[] settings;
    private readonly string[] optionPaths;
    private readonly List<Override[]> axes = [];

    public Sweep(Node document, IReadOnlyList<Override> overrides)
    {
        static bool IsAboutSweep(Override setting) =>
            setting.Path.Split('.')[0].ToUpperInvariant() is "SWEEP" or "OPTIONS";
        static bool ChoosesOption(Override setting) => Override.SamePath(setting.Path, OptionList.Path);
        static bool IsFromCommandLine(Entry entry) => entry.Place.Line == 0;
        root = overrides.Where(IsAboutSweep).Aggregate(document, (node, setting) => setting.ApplyTo(node));
        settings = [.. overrides.Where(setting => !IsAboutSweep(setting) && !ChoosesOption(setting))];
        var context = new ReadContext();
        Override[] options = OptionList.Read(
            Entry.Root(context, root)["options"],
            overrides.LastOrDefault(ChoosesOption)
        );
        optionPaths = [.. options.SelectMany(OptionList.SettingsOf).Select(setting => setting.Path)];
        axes.AddRange(options.Length > 0 ? [options] : []);
        context.Errors.AddRange(
            from setting in settings
            where optionPaths.Any(path => Override.SamePath(path, setting.Path))
            select new InputError(
                setting.Place,
                setting.Path,
                "an option sets this too; change the option, or choose one that does not"
            )
        );
        foreach ((string path, Entry entry) in Entry.Root(context, root)["sweep"].Named(20))
        {
            Node[] values =
            [
                .. entry.Required("[16, 18, 20]").Items(Limits.Cases).Select(item => item.Node).OfType<Node>(),
            ];
            if (
                values.Length == 0
                || values.Any(value => value is ScalarNode { Text: "" })
                || IsAboutSweep(new(path, root, entry.Place))
                || axes.Any(axis => Override.SamePath(axis[0].Path, path))
            )
            {
                entry.Error("a sweep needs a path of its own and a list of one or more values");
            }
            else if (optionPaths.Any(other => Override.SamePath(other, path)))
            {
                entry.Error("an option sets this too; leave one of the two out");
            }
            else if (settings.LastOrDefault(setting => Override.SamePath(setting.Path, path)) is { } pinned)
            {
                axes.Add([pinned with { Path = path }]);
            }
            else if (IsFromCommandLine(entry) || !settings.Any(setting => setting.Encloses(path)))
            {
                axes.Add([.. values.Select(value => new Override(path, value, entry.Place))]);
            }
        }

        AddBeforeAndAfter();
        double count = axes.Aggregate(1.0, (product, axis) => product * axis.Length);
        if (count > Limits.Cases)
        {
            Entry.Root(context, root)["sweep"].Error($"this makes {count:G6} cases, and the limit is {Limits.Cases}");
        }

        context.ThrowIfErrors();
    }

    public IReadOnlyList<string> Paths => [.. axes.Select(axis => axis[0].Path)];

    /// <summary>The swept values of each case.</summary>
    public IEnumerable<Override[]> Combinations() => Lattice.Points(axes);

    /// <summary>The tree with some values, and those of the command line, in place.</summary>
    /// <exception cref="InputException">With every path that leads nowhere.</exception>
    public Node Apply(Override[] values)
    {
        (Node tree, List<InputError> errors) = (root, []);
        foreach (Override setting in ShortPathsFirst(values))
        {
            try
            {
                tree = setting.ApplyTo(tree);
            }
            catch (InputException error)
            {
                errors.AddRange(error.Errors);
            }
        }

        return errors.Count == 0 ? tree : throw new InputException(errors);
    }

    public bool Fixes(string path) =>
        Paths
            .Concat(optionPaths)
            .Concat(settings.Select(setting => setting.Path))
            .Any(other => Override.SamePath(other, path));

    // Otherwise a whole map would overwrite a value that was put inside it.
    private IEnumerable<Override> ShortPathsFirst(Override[] swept) =>
        swept
            .Select(value => value.Path == OptionList.Path ? OptionList.Alone(value) : value)
            .Concat(settings)
            .Concat(swept.Where(value => value.Path == OptionList.Path).SelectMany(OptionList.SettingsOf))
            .OrderBy(setting => setting.Path.Count(c => c == '.'));

    /// <summary>
    /// A plain study with inspections is run both without and with them, unless it says which it wants.
    /// </summary>
    private void AddBeforeAndAfter()
    {
        if (
            Apply(Combinations().First()) is MapNode map
            && map.Find("inspections") is { Value: ListNode { Items.Count: > 0 } or MapNode } inspections
            && (
                map.Find("design")
                ?? map.Find("portfolio")
                ?? (map.Find("analysis")?.Value as MapNode)?.Find("inspections")
            )
                is null
        )
        {
            Override Switch(string word) =>
                new(InspectionReader.SwitchPath, new ScalarNode(inspections.Place, word), inspections.Place);
            axes.Add([Switch("ignore"), Switch("use")]);
        }
    }
}
