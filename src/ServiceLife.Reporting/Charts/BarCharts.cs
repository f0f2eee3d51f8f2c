using static ServiceLife.Reporting.PlainWords;

namespace ServiceLife.Reporting;

/// <summary>The bar charts of the first screen.</summary>
internal static class BarCharts
{
    public const int MostBars = 8;

    private const int Helps = 0;
    private const int Harms = 1;
    private const int Upkeep = 2;

    public static Bars OfCosts(CostRow[] rivals, Study study)
    {
        var money = Money.For(rivals);
        CostRow[] priced =
        [
            .. rivals
                .Where(row => row.Total is not null)
                .OrderBy(row => row.IsOptimal != true)
                .ThenBy(row => row.Total),
        ];

        // A very unsafe choice costs so much that it would leave nothing of the other bars.
        double most = 4 * (priced.Take(2).Max(row => row.Total) ?? 0);
        Bar Of(CostRow row)
        {
            double built = Math.Min(most, row.Costs.Construction);
            double works = Math.Min(most, row.Costs.Construction + row.Upkeep);
            string total =
                Sentences.AtMost(row.Estimate)
                + money.Of(row.Total)
                + (
                    row.MeetsFloors == false ? ", not safe enough"
                    : study.Cases[row.Case.Id - 1].Lead is { MeetsTarget: false, YearsLeft: { } years }
                        ? $", misses a target {(years == 0 ? "now" : $"after {years} yr")}"
                    : ""
                );
            return new(
                row.Choice,
                total,
                (0, built, Helps),
                (built, works, Upkeep),
                (works, Math.Min(most, row.Total ?? 0), Harms)
            )
            {
                IsChosen = row.IsOptimal == true,
            };
        }

        string[] notes =
        [
            priced.Length > MostBars ? $"These are the {MostBars} cheapest of {priced.Length} choices." : "",
            priced.Take(MostBars).Any(row => row.Total > most) ? "The longest bars are cut short." : "",
        ];
        return new(
            $"What each choice costs{Money.Basis(rivals[0])}{(rivals[0].Setting.Length > 0 ? $" at {rivals[0].Setting}" : "")}",
            [.. priced.Take(MostBars).Select(Of)]
        )
        {
            Legend =
            [
                .. priced.Any(row => row.Costs.Construction > 0) ? [(Helps, "building")] : Array.Empty<(int, string)>(),
                (Upkeep, "upkeep and repairs"),
                (Harms, "expected damage"),
            ],
            Note = string.Join(' ', notes).Trim() is { Length: > 0 } note ? note : null,
        };
    }

    public static Bars OfCases(Verdict verdict)
    {
        (bool hasLives, Standing[] leads) = (verdict.ComparesLives, verdict.LeastSafeFirst);
        StudyCase[] cases = [.. leads.Select(each => each.Case)];
        int[] varied = SweepView.Varied(cases);
        double Length(Standing each) => hasLives ? each.Years ?? 0 : Math.Max(0, each.Outcome.JudgedBeta ?? 0);
        Bar Of(Standing each) =>
            new(
                SweepView.Label(each.Case, varied),
                hasLives ? each.Life : Chance(each.Outcome),
                (0, Length(each), !hasLives && each.Outcome.MeetsTarget == false ? Harms : Helps)
            );
        return new(
            hasLives
                ? $"How long each case {(leads.All(each => each.Outcome.IsCollapse) ? "is safe against collapse" : "meets its targets")}"
                : $"The chance of {Event(leads[0].Outcome)}; a longer bar is safer",
            [.. SweepView.Evenly(leads, MostBars).Select(Of)]
        )
        {
            Legend =
                !hasLives && leads.Any(each => each.Outcome.MeetsTarget == false) ? [(Harms, "misses its target")] : [],
            Note =
                cases.Length > MostBars
                    ? $"These are {MostBars} of the {cases.Length} cases, with the least and the most safe."
                    : null,
        };
    }

    public static Bars OfRanking(PortfolioResult result)
    {
        HoldingResult[] ranked = [.. result.Ranked.Where(row => row.Status is not null).Take(MostBars)];
        int years = result.Failures.Length;
        Bar Of(HoldingResult row) =>
            new(
                row.Holding.Id,
                row.RemainingYears switch
                {
                    null => $"over {years} years",
                    0 => "none",
                    var left => Sentences.Count(left, "year"),
                },
                (0, row.RemainingYears ?? years, Helps),
                (row.RemainingYears ?? years, years, Harms)
            );
        return new($"The next {years} years, for the rows that come first", [.. ranked.Select(Of)])
        {
            Legend = [(Helps, "years left"), (Harms, "below a target")],
        };
    }

    public static Bars OfShares(Outcome outcome) =>
        new(
            "Where the uncertainty comes from",
            [
                .. outcome
                    .Drivers.Take(MostBars)
                    .Select(row => new Bar(
                        row.Variable,
                        $"{100 * row.Alpha * row.Alpha:0} %",
                        (0, row.Alpha * row.Alpha, Helps)
                    )),
            ]
        );

    public static Bars OfTornado(Tornado tornado, Study study)
    {
        (StudyCase item, Outcome lead) = (tornado.Case, tornado.Outcome);
        string Answer(double value) =>
            !tornado.IsOfLife ? Odds(StandardNormal.Pf(value))
            : value >= lead.YearsStudied ? $"over {lead.YearsStudied}"
            : $"{value:0}";
        Bar Of(Swing swing)
        {
            ShownUnit unit = study.Scenario.Source.Units[item.Definition.UnitOf(swing.Variable)];
            string symbol = unit.Symbol is ['1', 'e', ..] ? $"× {unit.Symbol}" : unit.Symbol;
            string values =
                $"{new Amount(unit.Of(swing.Worse.Value), "")} or {new Amount(unit.Of(swing.Better.Value), symbol)}";
            return new(
                $"{KeyLabels.Of(swing.Variable)}: {values}",
                $"{Answer(swing.Worse.Answer)} to {Answer(swing.Better.Answer)}{(tornado.IsOfLife ? " years" : "")}",
                (Math.Min(swing.Worse.Answer, tornado.Answer), tornado.Answer, Harms),
                (tornado.Answer, Math.Max(swing.Better.Answer, tornado.Answer), Helps)
            );
        }

        string moved = tornado.IsOfLife
            ? $"the {Sentences.Count(lead.YearsLeft, "year")} {(item.Definition.Age > 0 ? "left" : "of life")} "
                + $"in {Subject(lead)}"
            : $"the chance of {Answer(tornado.Answer)}{(lead.IsAnnual ? " a year" : "")}";
        string[] exact =
        [
            .. from input in study.Scenario.InputsOf(item.Id)
            where
                input.IsDoubtful
                && input.Path is "exposure.relative_humidity" or "exposure.chloride.initial_content"
                && input.Source is not null
            select $"{KeyLabels.Of(input.Path)} of {input.Value}",
        ];
        return new($"If an uncertain default were wrong, {moved} would become", [.. tornado.Swings.Select(Of)])
        {
            Note =
                $"A first-order estimate{(study.ReliedOn.Count > 1 ? $" for {item.Label}" : "")}, with one "
                + "mean at a time moved by half a standard deviation."
                + (exact.Length > 0 ? $" It does not vary the assumed {Listed(exact)}." : ""),
        };
    }

    private static string Chance(Outcome lead) =>
        lead switch
        {
            { Last.Pf: null } => "no number",
            { IsAnnual: true, JudgedBeta: { } beta } => $"{Odds(StandardNormal.Pf(beta))} a year",
            _ => Odds(lead.Last),
        };
}
