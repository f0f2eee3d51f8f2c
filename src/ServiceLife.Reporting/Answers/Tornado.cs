namespace ServiceLife.Reporting;

/// <summary>One doubtful default at two other values, each with the answer that it would give.</summary>
/// <param name="Variable">Its path.</param>
/// <param name="Worse">The value that harms, in the variable's documented unit.</param>
/// <param name="Better">The value that helps.</param>
internal sealed record Swing(
    string Variable,
    (double Value, double Answer) Worse,
    (double Value, double Answer) Better
);

/// <summary>
/// How far the answer moves if a doubtful default is off. Moving a variable's normal image by δ moves β by α δ, to
/// first order, so this needs no further analysis.
/// </summary>
/// <param name="Case">The case.</param>
/// <param name="Outcome">Its leading limit state.</param>
/// <param name="IsOfLife">Whether answers are years left, up to those studied. Otherwise they are β.</param>
/// <param name="Answer">As computed.</param>
/// <param name="Swings">The widest first.</param>
internal sealed record Tornado(
    StudyCase Case,
    Outcome Outcome,
    bool IsOfLife,
    double Answer,
    IReadOnlyList<Swing> Swings
)
{
    /// <summary>δ. For the bending model it gives means of 1.01 and 1.10, which is about the published range.</summary>
    public const double Shift = 0.5;

    private const int MostSwings = 4;

    /// <summary>A smaller α may be no more than sampling error.</summary>
    private const double LeastAlpha = 0.12;

    /// <summary>Where failure is common it happens in many ways, and first order understates the move.</summary>
    private const double LeastBeta = 1.28;

    /// <summary>Null if no doubtful default moves the answer.</summary>
    public static Tornado? Of(Study study)
    {
        StudyCase focus = study.Verdict.Case;
        StudyCase[] crossing =
        [
            .. study.ReliedOn.Where(item => item.Lead.YearsLeft > 0).OrderBy(item => item.Lead.YearsLeft),
        ];
        bool isOfSweep = study.TargetSearches.Count == 0 && !study.ComparesCosts;

        // The least safe case of a sweep often has no life left to move.
        return Of(
            study.Scenario,
            isOfSweep && crossing.Length > 0 && !(focus.Lead.YearsLeft > 0) ? crossing[crossing.Length / 2] : focus
        );
    }

    public static Tornado? Of(Scenario scenario, StudyCase item)
    {
        Outcome lead = item.Lead;
        if (
            item.Definition is { Beam: null } or { Proof: not null }
            || lead is not { Result.ByYear: not null, JudgedBeta: { } beta, Last.Status: not EstimateStatus.Bound }
        )
        {
            return null;
        }

        bool isOfLife = lead.YearsLeft > 0;
        if (!isOfLife && beta < LeastBeta)
        {
            return null;
        }

        double answer = isOfLife ? lead.YearsLeft ?? 0 : beta;
        Swing SwingOf(RandomVariable variable)
        {
            var curve = new ShiftedCurve(lead, variable.Name);
            (double, double) At(double shift) =>
                (
                    ShiftedMean(variable.Distribution, shift),
                    isOfLife ? curve.YearsLeft(shift) : answer + curve.Beta(shift) - curve.Beta(0)
                );
            (double Value, double Answer)[] ends = [At(-Shift), At(Shift)];
            return ends[0].Answer <= ends[1].Answer
                ? new(variable.Name, ends[0], ends[1])
                : new(variable.Name, ends[1], ends[0]);
        }

        Swing[] swings =
        [
            .. Doubtful(scenario, item)
                .Where(variable =>
                    lead.Drivers.Any(row => row.Variable == variable.Name && Math.Abs(row.Alpha) >= LeastAlpha)
                )
                .Select(SwingOf)
                .Where(swing => swing.Better.Answer - swing.Worse.Answer >= (isOfLife ? 1 : 0.05))
                .OrderByDescending(swing => swing.Better.Answer - swing.Worse.Answer)
                .Take(MostSwings),
        ];
        return swings.Length == 0 ? null : new(item, lead, isOfLife, answer, swings);
    }

    /// <summary>
    /// Defaults that are marked, or that stand for a model or a site. Those that an inspection has updated are no
    /// longer defaults.
    /// </summary>
    private static IEnumerable<RandomVariable> Doubtful(Scenario scenario, StudyCase item)
    {
        int[] updated = RandomBeam.Indices(item.Definition.Inspections.SelectMany(inspection => inspection.Of.Inputs));
        HashSet<string> doubtful =
        [
            .. from input in scenario.InputsOf(item.Id)
            where input.IsDoubtful || (input.Source is not null && !Entry.IsWithin(input.Path, "beam"))
            select input.Path,
        ];
        return item.Definition.Problem.Variables.Where(
            (variable, index) => variable.IsRandom && doubtful.Contains(variable.Name) && !updated.Contains(index)
        );
    }

    private static double ShiftedMean(Distribution distribution, double shift)
    {
        const int Points = 200;
        double Mean(double by) =>
            Enumerable
                .Range(0, Points)
                .Average(i => distribution.FromStandardNormal(StandardNormal.Quantile((i + 0.5) / Points) + by));
        return distribution.Mean + Mean(shift) - Mean(0);
    }
}
