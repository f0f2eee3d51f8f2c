namespace ServiceLife.Scenarios;

/// <summary>Reads one case: what the two kinds of scenario share, around the part that differs.</summary>
internal static class CaseReader
{
    /// <exception cref="InputException">With every error of the case.</exception>
    public static CaseDefinition Read(Entry root, int id, Override[] swept, AnalysisOptions options, DesignPlan? design)
    {
        ReadContext context = root.Context;
        RequireKnownFormat(root["format"]);
        root = Migration.Apply(root);
        _ = (root["name"].Text(), root["results"], root["sweep"], root["design"], root["portfolio"]);
        bool isBeam = !root["variables"].IsPresent;
        if (isBeam ? root["beam"].IsPresent == root["member"].IsPresent : root["beam"].IsPresent)
        {
            root.Error(
                root["beam"].IsPresent
                    ? $"a scenario has 'beam' or '{(isBeam ? "member" : "variables")}', not both"
                    : "a scenario needs 'beam' (with exposure and loads), 'member' (with exposure) or 'variables' (with formulas)"
            );
            context.ThrowIfErrors();
        }

        ReadAccepted(root["accept"]);
        Entry time = root["time"];
        options = WithAnalysis(options, root["analysis"]);
        var frame = new CaseDefinition(
            id,
            new([], []) { Correlations = ReadCorrelations(root["correlations"]) },
            options
        )
        {
            Accepted = context.Accepted,
            CountsFailures = context.CountsFailures || CountsFailures(root.Node),
        };
        frame = isBeam || time.IsPresent ? TimeReader.Read(time, frame, isBeam) : frame;
        (Func<CaseDefinition> build, Priceable priceable) = isBeam
            ? BeamCaseReader.Read(root, frame)
            : (FormulaCaseReader.Read(root, frame), Priceable.Formulas);
        CaseCosts? costs = CostReader.Read(root, frame, priceable, [.. swept.Select(value => value.Path)], design);
        RequireKnownNames(root["correlations"]);
        context.ReportUnknownKeys();
        context.ThrowIfErrors();

        CaseDefinition definition;
        try
        {
            definition = OfAge(build());
            LimitStateAnalysis.Prepare(definition.Problem, options);
        }
        catch (ProblemException error)
        {
            Entry at = context.Origins.GetValueOrDefault((error.Part, error.Subject))
                ?? (error.Part == ProblemPart.Time ? time : root);
            throw new InputException(at.Place, at.Path, error.Cause);
        }

        context.ThrowIfErrors();
        bool needsWorstYear =
            costs?.LeastBeta.Annual is not null && options.Method is Method.Form or Method.Sorm or Method.Fosm;
        return definition with
        {
            IsPriced = costs is not null,
            Costs = costs is null ? null : CostReader.WithLimitState(costs, root["cost"], definition),
            Options = needsWorstYear ? options with { WantsEveryYear = true } : options,
            Swept = [.. swept.Select(value => Understood(value, context))],
        };
    }

    /// <summary>Whether a scenario has a cost or a portfolio that names no limit state of its own.</summary>
    public static bool CountsFailures(Node? scenario)
    {
        bool LeavesItOpen(string block) =>
            (scenario as MapNode)?.Find(block)?.Value is MapNode keys && keys.Find("limit_state") is null;
        return LeavesItOpen("cost") || LeavesItOpen("portfolio");
    }

    /// <summary>With today's age in its limit states.</summary>
    private static CaseDefinition OfAge(CaseDefinition built) =>
        built with
        {
            Problem = built.Problem with
            {
                LimitStates = [.. built.Problem.LimitStates.Select(state => state with { Age = built.Age })],
            },
            Unmaintained = built.Unmaintained is { } neglected ? OfAge(neglected) : null,
        };

    private static void RequireKnownFormat(Entry format)
    {
        if (format.Required().Number(Unit.None) is { } version && version != Scenario.Format)
        {
            throw new InputException(
                format.Place,
                format.Path,
                $"this program reads format {Scenario.Format}; a higher number needs a newer version of it"
            );
        }
    }

    private static void ReadAccepted(Entry list)
    {
        string?[] names = [.. list.Items(ModelLimit.All.Count).Select(item => item.Word())];
        list.Context.Accepted.AddRange(ModelLimit.All.Where(limit => names.Contains(limit.Name)));
        if (names.Length > 0)
        {
            list.Context.List(list.Path, string.Join(", ", names));
        }
    }

    private static AnalysisOptions WithAnalysis(AnalysisOptions options, Entry analysis) =>
        options with
        {
            TargetCov = analysis["target_cov"].Setting(DefaultValue.Exact(options.TargetCov, ScenarioKeys.UsualError)),
            MaxSamples = (long?)analysis["max_samples"].OptionalSetting(),
            Moments = (analysis["moments"].IsGiven ? analysis["moments"].Choice() : null) switch
            {
                "point_estimates" => MomentMethod.PointEstimates,
                "sampled" => MomentMethod.Sampled,
                _ => MomentMethod.Taylor,
            },
            UseTurkstrasRule =
                analysis["load_combination"].IsGiven && analysis["load_combination"].Choice() == "turkstra",
        };

    private static List<Correlation> ReadCorrelations(Entry list)
    {
        list.Context.Origins[(ProblemPart.Correlations, null)] = list;
        List<Correlation> correlations = [];
        foreach (Entry row in list.Items(Limits.Correlations))
        {
            if (row.Node is not ListNode || row.Items(3) is not [{ } first, { } second, { } rho])
            {
                row.Error("each correlation is a list of two names and a coefficient, such as - [R, S, 0.6]");
            }
            else if (
                first.Required("R").Text() is { } a
                && second.Required("S").Text() is { } b
                && rho.Required("0.6").Number(Unit.Fraction) is { } coefficient
            )
            {
                correlations.Add(new Correlation(a, b, coefficient));
                list.Context.List(row.Path, FormattableString.Invariant($"{a} with {b}: {coefficient:G6}"));
            }
        }

        return correlations;
    }

    private static void RequireKnownNames(Entry correlations)
    {
        string[] variables =
        [
            .. correlations
                .Context.Origins.Keys.Where(key => key.Part == ProblemPart.Variable)
                .Select(key => key.Name)
                .OfType<string>(),
        ];
        foreach (
            Entry row in correlations.Items(Limits.Correlations).Where(row => row.Node is ListNode { Items.Count: 3 })
        )
        {
            foreach (string name in row.Items(3).Take(2).Select(item => item.Text()).OfType<string>().Except(variables))
            {
                row.Error($"'{name}' is not a variable{Spelling.Suggest(name, variables)}");
            }
        }
    }

    private static SweptValue Understood(Override swept, ReadContext context)
    {
        SweptValue value = context.Understood(swept.Value) is var (number, unit)
            ? new(swept.Path, context.Units[unit].Show(number), number, unit.Symbol)
            : new(swept.Path, Entry.NameOf(swept.Value) ?? $"{swept.Value}", null, "");
        string label = KeyLabels.Of(swept.Path);
        return value with
        {
            Label = label,
            SwitchesInspections = Override.SamePath(swept.Path, InspectionReader.SwitchPath),
            Words = Entry.NameOf(swept.Value) ?? KeyLabels.WithValue(swept.Path, label, value.Text),
        };
    }
}
