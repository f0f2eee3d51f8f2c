namespace ServiceLife.Reporting;

/// <summary>What a rule of repair takes, and what it gives.</summary>
internal static class MaintenanceWords
{
    /// <summary>Null for a case without one.</summary>
    public static string? Of(Study study, StudyCase item)
    {
        PatchRow[] patches = [.. item.Result.Patches.Where(row => row.IsByRule)];
        if (patches.Length == 0)
        {
            return null;
        }

        double share = patches.Sum(row => row.Share);
        string area = item.Definition.Costs is { Area: > 0 } costs
            ? $"about {new Money("", Digits: 2).Number(study.Scenario.Source.Units["m2"].Of(share * costs.Area))} {study.Scenario.Source.Units["m2"].Symbol}"
            : $"{Sentences.Rounded(100 * share, 2)} % of the surface";
        string first = item.FirstPatchByRule is { } age
            ? $"the first is likely by {item.When(age)}"
            : "it is likelier than not that none is needed";
        return $"On average, routine patches add up to {area} by {item.When(item.Definition.Problem.Horizon)}, and {first}.{Lives(item)}";
    }

    /// <summary>Of what an owner asks about first.</summary>
    private static string Lives(StudyCase item)
    {
        int horizon = item.Definition.Problem.Horizon ?? 0;
        static int? Years(LifeEstimate? life) =>
            life?.Status switch
            {
                LifeStatus.BeyondHorizon => int.MaxValue,
                LifeStatus.MissedFromStart => 0,
                LifeStatus.Ok or LifeStatus.Imprecise => life.Years,
                _ => null,
            };
        string? Least(Func<Outcome, LifeEstimate?> of) =>
            item.Foremost.Select(outcome => Years(of(outcome))).ToArray() is var lives && lives.Contains(null) ? null
            : lives.Min() > horizon ? $"met beyond {item.When(horizon)}"
            : lives.Min() <= item.Definition.Age ? "missed already"
            : $"met until {item.When(lives.Min())}";
        return (Least(outcome => outcome.Result.Life), Least(outcome => item.Unmaintained(outcome.Name))) switch
        {
            ({ } with, { } without) when with == without => $" With or without them, the target is {with}.",
            ({ } with, { } without) => $" With them the target is {with}, and without them it is {without}.",
            _ => "",
        };
    }
}
