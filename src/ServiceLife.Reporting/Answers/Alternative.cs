namespace ServiceLife.Reporting;

/// <summary>One option, or one of rival strategies, in the few figures that an owner compares.</summary>
/// <param name="Case">Its case.</param>
/// <param name="Name">That of the option, or else of the strategy.</param>
/// <param name="Cost">Null if the scenario has no costs.</param>
internal sealed record Alternative(StudyCase Case, string Name, CostRow? Cost)
{
    /// <summary>The share of the surface at which corrosion counts as begun. It goes with β = 1.3 in fib Bulletin 34.</summary>
    private const double Begun = 0.1;

    public static readonly string[] Header =
    [
        "Case",
        "Choice",
        "Corrosion starts",
        "First repair",
        "Life",
        "First cost",
        "Life-cycle cost",
    ];

    public static string Key =>
        $"Corrosion starts when the front has reached the steel under {100 * Begun:0} % of the surface. The first repair is when one is likelier than not. Costs are present values.";

    /// <summary>An age; null if it does not by the horizon.</summary>
    public int? CorrosionStarts =>
        Case.Result.Condition.FirstOrDefault(row => row.Zone == ConditionRow.WholeBeam && row.Reached >= Begun)?.Year;

    /// <summary>The age at the first patch, new cover, strengthening or replacement from today; null if there is none by the horizon.</summary>
    public int? FirstRepair
    {
        get
        {
            IEnumerable<int> newCovers = Case.Definition.Beam?.Beam.Definition.Exposure.All.SelectMany(zone =>
                    zone.Repairs.NewCovers
                )
                .Select(cover => cover.Age)
                ?? [];
            int?[] ages =
            [
                Case.FirstPatchByRule,
                Case.Definition.ReplacedAt,
                .. newCovers,
                .. Case.Definition.Beam?.Beam.Definition.Exposure.Repairs.Additions.Select(steel => steel.Age) ?? [],
                .. Case.Result.Patches.Where(row => !row.IsByRule).Select(row => row.Year),
            ];
            return ages.Where(age => age >= Case.Definition.Age).Min();
        }
    }

    /// <summary>Those that are relied on; none if the scenario sweeps neither options nor strategies.</summary>
    public static Alternative[] Of(Study study)
    {
        var costs = study.Costs.Rows.ToDictionary(row => row.Case.Id);
        return
        [
            .. from item in study.ReliedOn
            let named = item.Definition.Swept.FirstOrDefault(value =>
                value.Path == OptionList.Path || Override.SamePath(value.Path, "strategy")
            )
            where named is not null
            select new Alternative(item, named.Text, costs.GetValueOrDefault(item.Id)),
        ];
    }

    /// <summary>As a person reads them, under the <see cref="Header"/>.</summary>
    public static IEnumerable<string[]> Rows(Study study)
    {
        var money = Money.For(study.Costs.Rows);
        return from each in Of(study)
            let never = $"not by {each.Case.When(each.Case.Definition.Problem.Horizon)}"
            select new[]
            {
                $"{each.Case.Id}",
                each.Name,
                each.CorrosionStarts is { } start ? each.Case.When(start) : never,
                each.FirstRepair is { } repair ? each.Case.When(repair) : never,
                each.Case.Lead.LifeLeft,
                money.Of(each.Cost?.FirstCost),
                each.Cost is { } cost ? Sentences.AtMost(cost.Estimate) + money.Of(cost.Total) : "",
            };
    }
}
