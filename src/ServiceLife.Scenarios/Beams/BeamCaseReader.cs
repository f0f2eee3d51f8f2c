namespace ServiceLife.Scenarios;

/// <summary>Reads the scenario of a beam or a member: the one that is built first, and each that replaces it.</summary>
internal static class BeamCaseReader
{
    public const int DefaultElements = 20;

    /// <summary>Reads now. The function that it returns builds the case, and may be called only if there were no errors.</summary>
    /// <param name="root">The scenario.</param>
    /// <param name="frame">What has been read of the case.</param>
    public static (Func<CaseDefinition> Build, Priceable Priceable) Read(Entry root, CaseDefinition frame)
    {
        var first = new BeamDraft(root, frame, builtAt: 0);
        Entry analysis = root["analysis"];
        string?[] exports = [.. analysis["export"].Items(2).Select(item => item.Word())];
        CaseDefinition read = first.Frame with
        {
            PopulationSize = analysis["population"].Whole(),
            Exports =
                (exports.Contains("lives") ? Exports.Lives : 0) | (exports.Contains("profiles") ? Exports.Profiles : 0),
        };
        if (
            read.Exports.HasFlag(Exports.Profiles)
            && !first.Definition.Exposure.All.Any(zone => zone.Ingress is ChlorideIngress)
        )
        {
            analysis["export"].Error("profiles are of chlorides, and there is no XD or XS class");
        }

        CaseDefinition Build()
        {
            BeamDraft[] successors = [.. Successors(root, frame, first.Schedule)];
            CaseDefinition With(bool isMaintained) =>
                first.Build(read, isMaintained) with
                {
                    Replacements = [.. successors.Select(next => next.BuildReplacement(read.Problem, isMaintained))],
                };
            CaseDefinition built = With(isMaintained: true);
            RequireSameLimitStates(built, first.Schedule);
            return first.Definition.Exposure.Repairs.Rule is null
                ? built
                : built with
                {
                    Unmaintained = With(isMaintained: false),
                };
        }

        return (Build, new(first.Schedule, first.Definition.Exposure, first.AreaOf));
    }

    /// <summary>Each is read from the scenario of the one before it, with what its action sets.</summary>
    private static IEnumerable<BeamDraft> Successors(Entry root, CaseDefinition frame, Schedule schedule)
    {
        string owner = root["beam"].IsPresent ? "beam" : "member";
        Node tree = root.Node ?? new MapNode(root.Place, []);
        foreach ((int age, Entry action) in schedule.Replacements)
        {
            foreach (Override setting in Override.Listed(action["set"]))
            {
                tree =
                    Entry.IsWithin(setting.Path, owner)
                    || NewMixReader.Coefficients.Any(path => Entry.IsWithin(setting.Path, path))
                        ? setting.ApplyTo(tree)
                        : throw new InputException(
                            setting.Place,
                            action["set"].Path,
                            $"{setting.Path} is not of the new {owner}; only paths under {owner} can be set, and {string.Join(", ", NewMixReader.Coefficients)}"
                        );
            }

            NewMixReader.RequireNoStaleCoefficient(action["set"], root, Entry.Root(new(), tree)[owner]["concrete"]);

            ReadContext own = root.Context.ForAnotherBeam();
            var draft = new BeamDraft(Entry.Root(own, tree), frame, age);
            own.ReportUnknownKeys(within: [owner, "exposure"]);
            root.Context.TakeDifferences(own, action["set"].Path);
            if (
                root.Context.PricedAmounts.FirstOrDefault(name =>
                    Math.Abs((own.Numbers[name] / root.Context.Numbers[name]) - 1) > 0.01
                ) is
                { } changed
            )
            {
                action["set"]
                    .Error(
                        $"this changes the {changed}, and the strategy has prices that go by that of the first {owner}; give those as plain sums, or compare the two as options"
                    );
            }

            root.Context.ThrowIfErrors();
            yield return draft;
        }
    }

    private static void RequireSameLimitStates(CaseDefinition built, Schedule schedule)
    {
        static IEnumerable<string> Names(ReliabilityProblem problem) => problem.LimitStates.Select(state => state.Name);
        foreach ((Replacement next, (_, Entry action)) in built.Replacements.Zip(schedule.Replacements))
        {
            if (!Names(next.Problem).SequenceEqual(Names(built.Problem)))
            {
                action["set"]
                    .Error(
                        $"the new beam has the limit states {string.Join(", ", Names(next.Problem))}, and the old one has {string.Join(", ", Names(built.Problem))}; they must be the same"
                    );
            }
        }
    }
}
