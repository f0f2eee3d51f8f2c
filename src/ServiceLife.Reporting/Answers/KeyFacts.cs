using static ServiceLife.Reporting.PlainWords;

namespace ServiceLife.Reporting;

/// <summary>
/// The few lines under the headline: what governs, what drives it, what to measure, and what was left out.
/// </summary>
internal static class KeyFacts
{
    private const int MostNamed = 3;

    /// <summary>A smaller share of the uncertainty is not worth a word.</summary>
    private const double LeastShare = 0.02;

    /// <summary>Pairs of a question and its answer.</summary>
    public static IEnumerable<(string Question, string Answer)> Of(Study study)
    {
        (StudyCase item, string why, Outcome lead) = (study.Verdict.Case, study.Verdict.Why, study.Verdict.Governing);
        (string Question, string? Answer)[] all =
        [
            ("Case", study.Cases.Count > 1 ? $"These lines are about {why}: {item.Label}." : null),
            ("Rating", RatingReport.Sentence(item, study.Scenario.Source.Units)),
            ("Cost", Cost(study, item)),
            ("What governs", Governs(study, item, lead)),
            ("Visible damage", DamageWords.Of(item)),
            ("Maintenance", MaintenanceWords.Of(study, item)),
            ("Other targets", OtherTargets(item, lead)),
            ("Other cases", OtherCases(study, item)),
            ("No target", WithoutTarget(item, lead)),
            ("What drives it", Drivers(item, lead)),
            ("Worth measuring", item.Definition.Beam is null ? null : WorthMeasuring(lead)),
            (
                "Not checked",
                item.Definition.Beam is null ? null
                : item.Definition.IsMember ? "Strength is left out, so this does not say that the member is safe."
                : NotChecked(item)
            ),
        ];
        return all.Where(pair => pair.Answer is not null).Select(pair => (pair.Question, pair.Answer ?? ""));
    }

    private static string? OtherCases(Study study, StudyCase item)
    {
        IEnumerable<Outcome> onlyThere =
            from other in study.TargetSearches.Count > 0 || study.ComparesCosts ? [] : study.ReliedOn
            from outcome in other.Outcomes
            where outcome.MeetsTarget == false && item.Outcome(outcome.Name)?.MeetsTarget != false
            select outcome;
        return Listed(onlyThere.Select(Subject).Distinct().Take(MostNamed)) is { Length: > 0 } subjects
            ? $"In some other cases the target for {subjects} is missed too."
            : null;
    }

    private static string? WithoutTarget(StudyCase item, Outcome lead) =>
        item
            .Outcomes.Where(outcome => outcome != lead && outcome.State.TargetBeta is null)
            .MaxBy(outcome => outcome.Last.Pf)
            is { } likeliest
            ? LifeWords.Chance(item, likeliest)
            : null;

    private static string? Cost(Study study, StudyCase item)
    {
        if (study.Costs.Rows.FirstOrDefault(row => row.Case.Id == item.Id) is not { Total: not null } own)
        {
            return null;
        }

        CostRow[] rivals = [.. study.Costs.Rows.Where(row => row.Circumstances == own.Circumstances)];
        (var money, string atMost) = (Money.For(rivals), own.Estimate.Status == EstimateStatus.Bound ? "at most " : "");
        CostRow? next = rivals
            .Where(row => row.Case.Id != own.Case.Id && row.MeetsFloors == true)
            .MinBy(row => row.Total);
        string total =
            $"It costs {atMost}{money.Of(own.Total)}{Money.Basis(own)}{(own.Costs.Count > 1 ? $" for all {own.Costs.Count}" : "")}, of which {atMost}{money.Of(own.Risk)} is expected damage.";
        return own.IsOptimal != true || next is null
            ? total
            : $"{total} Next comes {next.Choice}, at {Sentences.AtMost(next.Estimate)}{money.Of(next.Total)}"
                + (
                    next.Total - own.Total < double.Hypot(own.Doubt, next.Doubt)
                        ? ", which is a tie within sampling error."
                        : "."
                );
    }

    private static string Governs(Study study, StudyCase item, Outcome lead)
    {
        string life =
            study.ReliedOn.Count + study.Optima.Length > 1 && lead is { MeetsTarget: false, Result.Life: not null }
                ? $" {LifeWords.Life(item, lead)}"
                : "";
        string place = Place(lead, study.Scenario.Source.Units) is { } where ? $", most likely {where}" : "";
        string subject = lead.Case.Beam is null ? $"The limit state {lead.Name}" : Capital(Subject(lead));
        return $"{subject}{place}. {LifeWords.Chance(item, lead)}{life}";
    }

    private static string? Place(Outcome outcome, UnitSystem units)
    {
        if (outcome is not { Drivers: [{ Place: { } share }, ..], Case: { Beam: { } random, IsMember: false } })
        {
            return null;
        }

        double span = random.Variables[random.Beam.Definition.Length.Index].Variable.Distribution.Mean;
        string distance = $"{units.Convert(new(share * span, Unit.Metre.Symbol))} from the left end";
        bool isSupport = random.Beam.Definition.Supports.Positions.Any(support =>
            Math.Abs(support - share) < Concrete.BeamMesh.Same
        );
        return isSupport ? $"at the support {distance}"
            : random.Beam.Definition.Supports.SpanCount == 1 && Math.Abs(share - 0.5) < Concrete.BeamMesh.Same
                ? "at midspan"
            : $"about {distance}";
    }

    private static string? OtherTargets(StudyCase item, Outcome lead)
    {
        Outcome[] others = [.. item.Outcomes.Where(outcome => outcome != lead && outcome.State.TargetBeta is not null)];
        Outcome[] unmet =
        [
            .. others.Where(outcome => outcome.MeetsTarget != true).OrderBy(outcome => outcome.YearsLeft ?? 0),
        ];
        string more =
            unmet.Length > MostNamed
                ? $" {unmet.Length - MostNamed} more targets are missed, or could not be judged."
                : "";
        return others.Length == 0 ? null
            : unmet.Length > 0
                ? string.Join(' ', unmet.Take(MostNamed).Select(outcome => LifeWords.Life(item, outcome))) + more
            : others is [var only]
                ? $"The target for {Subject(only)} is met {(lead.IsTimed ? "in all the years studied" : "too")}."
            : $"The targets for {Listed(others.Select(Subject))} are met {(lead.IsTimed ? "in all the years studied" : "too")}.";
    }

    private static string? Drivers(StudyCase item, Outcome outcome)
    {
        string Share(Sensitivity row) =>
            $"{(outcome.Case.Beam is null ? row.Variable : $"the {KeyLabels.Of(row.Variable)}")} "
            + $"({100 * row.Alpha * row.Alpha:0} %)";
        string[] shares =
        [
            .. outcome.Drivers.Take(MostNamed).Where(row => row.Alpha * row.Alpha >= LeastShare).Select(Share),
        ];
        string when = outcome.Drivers is [{ Year: { } year }, ..] ? $"by {item.When(year)} " : "";
        return shares.Length == 0 ? null : $"The chance {when}depends most on {Listed(shares)}.";
    }

    private static string? WorthMeasuring(Outcome outcome)
    {
        string[] methods =
        [
            .. from row in outcome.Drivers
            group row.Alpha * row.Alpha by KeyLabels.Measurement(row.Variable) into method
            where method.Key is not null && method.Sum() >= 2 * LeastShare
            orderby method.Sum() descending
            select $"{method.Key} ({100 * method.Sum():0} %)",
        ];
        return outcome.Drivers.Length == 0 ? null
            : methods.Length == 0 ? "Little of the uncertainty can be reduced by measuring."
            : $"The uncertainty would be reduced most by {Listed(methods.Take(2))}.";
    }

    private static string NotChecked(StudyCase item)
    {
        bool Has(Func<LimitState, bool> isOfKind) => item.Outcomes.Any(outcome => isOfKind(outcome.State));
        string?[] leftOut =
        [
            Has(state => state is Deflection) ? null : "deflection",
            Has(state => state is ServiceMoment { IsRange: false }) ? null : "cracking",
            Has(state => state is FatigueDamage or ServiceMoment { IsRange: true }) ? null : "fatigue",
            "bearings, torsion, fire",
            "frost",
        ];
        string[] sentences =
        [
            .. Reservations.Uncounted(item.Definition.Uncounted).Select(clause => $"{Capital(clause)}."),
            $"{Capital(Listed(leftOut.OfType<string>()))} are left out.",
        ];
        return string.Join(' ', sentences);
    }
}
