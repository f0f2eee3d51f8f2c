namespace ServiceLife.Cli;

/// <summary>The short answer in the terminal: for each case, how many years, and how safe at the horizon.</summary>
internal static class Summary
{
    private const int MaxRows = 60;
    private const int MaxRanks = 15;

    public static void Print(Report report, Terminal terminal)
    {
        terminal.Line(report.Scenario.Name);
        if (report.Portfolio is { } portfolio)
        {
            terminal.Table(PortfolioReport.RankingHeader(portfolio), PortfolioReport.Ranking(portfolio).Take(MaxRanks));
            terminal.Line(Sentences.Portfolio(portfolio) + Sentences.Unranked(portfolio));
            terminal.Line(report.Scenario.Source.Portfolio?.Assumptions ?? "");
        }

        if (report.Study is { } study)
        {
            IReadOnlyList<StudyCase> cases = study.Answers is { Length: > 0 } answers ? answers : study.Cases;
            PrintCases(study, cases, terminal);
            PrintInspections(study, terminal);
            PrintKey(study, terminal);
            PrintRatings(study, cases, terminal);
            PrintMaintenance(study, terminal);
            foreach (string sentence in DecisionWords.Of(study).Take(MaxRows))
            {
                terminal.Line(sentence);
            }
        }
    }

    private static void PrintCases(Study study, IReadOnlyList<StudyCase> cases, Terminal terminal)
    {
        string[] states = [.. cases.SelectMany(item => item.Outcomes).Select(outcome => outcome.Name).Distinct()];
        bool hasLives = cases.Any(item => item.Outcomes.Any(outcome => outcome.Result.Life is not null));
        bool isRowPerCase = hasLives && states.Length <= 4 && cases.Count > 1;
        string[] Leading(StudyCase item) => [$"{item.Id}", .. item.Definition.Swept.Select(value => value.Text)];
        string[] IfLives(string cell) => hasLives ? [cell] : [];
        IEnumerable<string> titles = isRowPerCase
            ? states.SelectMany(name => new[] { $"{name}: life", "beta" })
            : ["Limit state", .. IfLives("Life"), "beta", "Pf", "Status"];
        IEnumerable<string[]> rows = isRowPerCase
            ? cases.Select(item =>
                (string[])
                    [
                        .. Leading(item),
                        .. states
                            .Select(item.Outcome)
                            .SelectMany(outcome => new[] { outcome?.LifeLeft ?? "", outcome?.Beta ?? "" }),
                    ]
            )
            : cases.SelectMany(
                item => item.Outcomes,
                (item, outcome) =>
                    (string[])
                        [
                            .. Leading(item),
                            outcome.Name,
                            .. IfLives(outcome.LifeLeft),
                            outcome.Beta,
                            Outcome.Probability(outcome.Last),
                            ResultTables.Word(outcome.Last.Status),
                        ]
            );
        terminal.Table(["Case", .. study.Scenario.SweptPaths.Select(KeyLabels.Of), .. titles], rows.Take(MaxRows));
        if (cases.Sum(item => isRowPerCase ? 1 : item.Outcomes.Length) is > MaxRows and var count)
        {
            terminal.Line($"The first {MaxRows} of {count} rows are shown.");
        }
    }

    private static void PrintMaintenance(Study study, Terminal terminal)
    {
        if (Alternative.Of(study).Length > 0)
        {
            terminal.Table(Alternative.Header, Alternative.Rows(study).Take(MaxRows));
            terminal.Line(Alternative.Key);
        }

        if (MaintenanceWords.Of(study, study.Verdict.Case) is { } sentence)
        {
            terminal.Line(study.ReliedOn.Count > 1 ? $"Case {study.Verdict.Case.Id}: {sentence}" : sentence);
        }
    }

    private static void PrintRatings(Study study, IReadOnlyList<StudyCase> cases, Terminal terminal)
    {
        foreach (StudyCase item in cases.Where(item => item.Result.Ratings.Count > 0).Take(MaxRanks))
        {
            terminal.Line(
                (study.Cases.Count > 1 ? $"Case {item.Id}: " : "")
                    + RatingReport.Sentence(item, study.Scenario.Source.Units)
            );
        }
    }

    private static void PrintInspections(Study study, Terminal terminal)
    {
        if (study.Cases.FirstOrDefault(item => item.Result.Inspections.Count > 0) is { } first)
        {
            terminal.Table(
                [$"Inspection, case {first.Id}", "Quantity", "Places", "Measured", "Model before", "Model after"],
                first.Result.Inspections.Select(row =>
                    new[]
                    {
                        row.Name,
                        $"{row.Quantity} ({row.Unit})",
                        $"{row.Places}",
                        $"{row.Measured}",
                        $"{row.Before}",
                        $"{row.After}",
                    }
                )
            );
        }
    }

    private static void PrintKey(Study study, Terminal terminal)
    {
        Outcome[] timed = [.. study.Cases.SelectMany(item => item.Outcomes).Where(outcome => outcome.IsTimed)];
        string[] targets =
        [
            .. timed
                .Where(outcome => outcome.State.TargetBeta is not null)
                .GroupBy(
                    outcome => outcome.Name,
                    (name, alike) => $"{name} {string.Join(" or ", alike.Select(outcome => outcome.Target).Distinct())}"
                ),
        ];
        if (targets.Length > 0)
        {
            terminal.Line($"Life is how long beta meets its target ({string.Join(", ", targets.Take(12))}).");
        }

        if (timed.Any(outcome => outcome.IsAnnual))
        {
            terminal.Line(
                "A target 'a year' applies to the beta of each single year, which is higher than the beta in the table."
            );
        }

        if (
            timed.Length > 0
            && study.Cases.Select(item => item.When(item.Definition.Problem.Horizon)).Distinct().ToList() is [var end]
        )
        {
            string survived = string.Join(
                ", ",
                timed.Where(outcome => outcome.IsFromToday).Select(outcome => outcome.Name).Distinct()
            );
            terminal.Line(
                $"Beta is for failure at any time up to {end}"
                    + $"{(survived.Length > 0 ? $". For {survived} it counts from today, given survival so far" : "")}."
            );
        }
    }
}
