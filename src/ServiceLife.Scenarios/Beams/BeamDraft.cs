namespace ServiceLife.Scenarios;

/// <summary>One beam or member of a case, as it was read. It may be built only if there were no errors.</summary>
internal sealed class BeamDraft
{
    private readonly Entry root;
    private readonly InputTable table;
    private readonly int builtAt;
    private readonly BeamCaseBuilder builder;
    private readonly Repairs repairs;
    private readonly bool isAnchored;

    /// <param name="scenario">With any settings of its replacement.</param>
    /// <param name="frame">What has been read of the case.</param>
    /// <param name="builtAt">0, or the age of the first beam at which this one takes its place.</param>
    public BeamDraft(Entry scenario, CaseDefinition frame, int builtAt)
    {
        bool isMember = !scenario["beam"].IsPresent;
        (root, string[] assumed) = isMember ? (scenario, []) : Archetype.Expand(scenario, frame.Built);
        (table, this.builtAt) = (new(root.Context.Pool), builtAt);
        (Entry beam, Entry analysis) = (root["beam"], root["analysis"]);
        (BeamDefinition definition, SteelReader? steel, BridgeReader? bridge) = isMember
            ? (MemberReader.Read(root, table), null, null)
            : BeamReader.Read(root, table);
        ImpliedCollapse[] implied = isMember ? [] : ImpliedCollapse.Of(root, table, definition, bridge?.ShearNeeds);
        LimitStateFactory[] states = BeamLimitStates.Read(root, table, definition, implied);

        Schedule = new(root["strategy"], frame);
        repairs = new StrategyReader(root, definition, table, Schedule, builtAt).Repairs;
        definition = definition with { Exposure = definition.Exposure.With(repairs) };
        frame = frame with { StructureShare = LocalScatter.Apply(analysis, definition, table) };
        (definition, frame) = WithEvidence(definition, frame);
        Frame = frame with
        {
            Problem = frame.Problem with
            {
                ReportYears =
                [
                    .. frame.Problem.ReportYears,
                    .. Schedule.ReplacedAt.SelectMany(age => new[] { age, age + 1 }),
                ],
            },
            Uncounted = [.. implied.Select(way => way.Uncounted).OfType<UncountedCollapse>()],
        };
        Definition = definition with { HasFields = table.Variables.Any(variable => variable.Variable.IsField) };
        if (steel is not null)
        {
            Definition = Checked(Definition, steel);
            isAnchored = (beam["anchored"].IsGiven || !definition.Supports.IsSimple) && beam["anchored"].Flag();
        }

        BeamFaults.CheckTrends(table, root.Context, root["time"].IsSound ? frame.Problem.Horizon ?? 1 : 1);
        states = [.. states, .. BeamLimitStates.ReadImplied(root, table, Definition, implied)];
        Archetype.MarkAsAssumed(root.Context, assumed);
        builder = new(root["limit_states"], table, states, analysis["time_refinement"].Whole())
        {
            AnyCollapseName = frame.CountsFailures && !isMember ? BeamLimitStates.AnyCollapseName(root) : null,
        };
    }

    public BeamDefinition Definition { get; }

    /// <summary>With its inspections, its rating and the years that it adds.</summary>
    public CaseDefinition Frame { get; }

    public Schedule Schedule { get; }

    /// <summary>Its exposed surface in m², in a zone or (null) all over; null if that is not known.</summary>
    public double? AreaOf(string? zone) =>
        Definition.IsMember ? root["member"]["area"].OptionalSetting()
        : root.Context.Errors.Count > 0 ? 1
        : ExposedSurface.Area(Definition.Exposure, table.Outline(Definition), table.Nominal()[Definition.Length], zone);

    /// <summary>As the first beam of a case.</summary>
    /// <param name="frame">That case.</param>
    /// <param name="isMaintained">Whether it has its rule of repair.</param>
    public CaseDefinition Build(CaseDefinition frame, bool isMaintained)
    {
        CaseDefinition built = builder.Build(frame, With(isMaintained));
        if (built.Beam is { } standing && isMaintained && !Definition.IsMember)
        {
            StandingFaults.Check(root, standing, isAnchored, built.Rating);
        }

        return built;
    }

    /// <param name="times">The years of the first beam.</param>
    /// <param name="isMaintained">Whether it has its rule of repair.</param>
    public Replacement BuildReplacement(ReliabilityProblem times, bool isMaintained) =>
        builder.Replace(With(isMaintained), times, builtAt, Schedule.EndOfBeamAt(builtAt));

    private BeamDefinition With(bool isMaintained) =>
        isMaintained
            ? Definition
            : Definition with
            {
                Exposure = Definition.Exposure.With(repairs with { Rule = null }),
            };

    /// <summary>With its damage, its inspections and its rating. Those of the first beam say nothing of a later one.</summary>
    private (BeamDefinition, CaseDefinition) WithEvidence(BeamDefinition beam, CaseDefinition frame)
    {
        Entry damage = root["beam"]["damage"];
        if (builtAt > 0)
        {
            return (beam, frame);
        }

        beam = beam with { Damages = new DamageReader(beam, table.Mean(beam.Length), frame).Read(damage) };
        if (
            beam.Damages.FirstOrDefault(found =>
                found.Loss > 0
                && beam.Exposure.At((found.Where.From + found.Where.To) / 2).Ingress.SoundUntil
                    >= Math.Max(1, found.Age)
            ) is
            { } early
        )
        {
            damage.Error(
                $"steel was found corroded at age {early.Age}, which is before the first salt there; lower chloride.first_salt"
            );
        }

        frame = InspectionReader.Read(root, beam, table, frame) with
        {
            Rating = beam.IsMember ? null : RatingReader.Read(root["rating"], beam, table),
        };
        if (repairs.Additions.Any(steel => steel.Age == frame.Proof?.Age))
        {
            root["strategy"]
                .Error(
                    "a strengthening in the year of the proof load leaves open which came first; put the earlier one a year before"
                );
        }

        return (
            beam with
            {
                Damages = [.. beam.Damages.Select(found => found.AfterEvidenceAt(frame.Age, frame.Proof?.Age ?? 0))],
            },
            frame
        );
    }

    /// <summary>Dates a beam's loads, and refuses what cannot be built.</summary>
    private BeamDefinition Checked(BeamDefinition definition, SteelReader steel)
    {
        Entry beam = root["beam"];
        bool isSound = root.Context.Errors.Count == 0;
        foreach (
            (string name, double amount) in isSound
                ? BeamQuantities.Of(definition, table)
                : BeamQuantities.Names.Select(name => (name, 1.0))
        )
        {
            root.Context.Numbers[name] = amount;
        }

        definition = definition with
        {
            Loads = BeamCalendar.LoadsToday(root, definition, table, Frame, Schedule.ReplacedAt),
            Elements = root["analysis"]["elements"].Whole(most: Limits.Elements / definition.Supports.SpanCount),
        };
        bool coverMatters =
            root["exposure"]["class"].Text()?.ToUpperInvariant() != "XC1"
            || BeamLimitStates.OfType(root, "depassivation").Length > 0;
        BeamFaults.CheckGeometry(beam, definition, table, steel, coverMatters);
        if (root.Context.Errors.Count == 0 && builtAt == 0)
        {
            DamageReader.RequireSteelInConcrete(beam["damage"], definition, table.Nominal());
        }

        BeamFaults.CheckBearings(beam, definition);
        return definition;
    }
}
