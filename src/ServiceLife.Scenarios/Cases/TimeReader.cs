namespace ServiceLife.Scenarios;

/// <summary>Reads the horizon, the calendar, and how old the structure is today.</summary>
internal static class TimeReader
{
    private const int BeamHorizon = 50;
    private const int StepsAhead = 5;

    public static CaseDefinition Read(Entry time, CaseDefinition frame, bool isBeam)
    {
        int? built = time["built"].IsGiven ? time["built"].Whole(Unit.None, 1800, 2200, 2000) : null;
        frame = frame with { Built = built };
        int age = AgeAt(time, "assessed", frame, ProblemRules.MaxHorizon - 1) ?? 0;
        if (time["ahead"].IsGiven && time["horizon"].IsGiven)
        {
            time["ahead"].Error("give ahead or horizon, not both");
        }

        const string Source = "EN 1990 working life of buildings (unchecked)";
        int horizon =
            time["ahead"].IsGiven || (isBeam && age > 0 && !time["horizon"].IsGiven)
                ? age
                    + time["ahead"]
                        .Whole(
                            Unit.Year,
                            1,
                            ProblemRules.MaxHorizon - age,
                            Math.Min(BeamHorizon, ProblemRules.MaxHorizon - age),
                            Source
                        )
                : (isBeam ? time["horizon"] : time["horizon"].Required("100 yr")).Whole(
                    Unit.Year,
                    1,
                    ProblemRules.MaxHorizon,
                    isBeam && !time["horizon"].IsGiven ? BeamHorizon : ProblemRules.MaxHorizon,
                    Source
                );
        time.Context.Numbers[time["horizon"].Path] = horizon;
        if (age >= horizon)
        {
            time["horizon"]
                .Error(
                    $"the horizon counts from when it was built, so it must be more than the age of {age} years; "
                        + $"or give 'ahead' instead"
                );
        }

        int[] today =
            age > 0 && age < horizon
                ?
                [
                    age + 1,
                    .. Enumerable.Range(0, StepsAhead).Select(step => age + (step * (horizon - age) / StepsAhead)),
                ]
                : [];
        return frame with
        {
            Age = age,
            Problem = frame.Problem with
            {
                Horizon = horizon,
                ReportYears = [.. ReportYears(time["report"], horizon), .. today],
            },
        };
    }

    /// <summary>
    /// A moment that is given as an age, or as a calendar year under another key; null if it is neither.
    /// </summary>
    public static int? AgeAt(Entry entry, string yearKey, CaseDefinition frame, int oldest)
    {
        (Entry age, Entry year) = (entry["age"], entry[yearKey]);
        if (year.IsGiven && (age.IsGiven || frame.Built is null))
        {
            year.Error(age.IsGiven ? $"give {yearKey} or age, not both" : "a calendar year needs time.built");
            return null;
        }

        if (year.Number(Unit.None) < frame.Built)
        {
            year.Error($"this is before time.built, which is {frame.Built}; one of the two is wrong");
            return null;
        }

        return age.IsGiven ? age.Whole(Unit.Year, 0, oldest, 0)
            : year.IsGiven && frame.Built is { } built ? year.Whole(Unit.None, built, built + oldest, built) - built
            : null;
    }

    private static List<int> ReportYears(Entry report, int horizon)
    {
        if (report.Node is ScalarNode { Text: "all" })
        {
            return [.. Enumerable.Range(1, horizon)];
        }

        List<int> years = [];
        foreach (Entry item in report.Items(ProblemRules.MaxHorizon))
        {
            double? year = item.Required("50").Number(Unit.Year);
            if (year < 1 || year % 1 > 0)
            {
                report.Error($"years to report are whole numbers from 1, but one is {year:G6}");
            }
            else if (year > horizon)
            {
                report.Warn($"years after the horizon of {horizon} are left out");
            }
            else if (year is not null)
            {
                years.Add((int)year);
            }
        }

        return years;
    }
}
