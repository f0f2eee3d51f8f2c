namespace ServiceLife.Scenarios;

/// <summary>Reads the horizon, the calendar, and how old the structure is today.</summary>
internal static class TimeReader
{
    private const int StepsAhead = 5;

    public static CaseDefinition Read(Entry time, CaseDefinition frame, bool isBeam)
    {
        int? built = time["built"].IsGiven ? time["built"].Whole() : null;
        frame = frame with { Built = built };
        int age = AgeAt(time, "assessed", frame, ProblemRules.MaxHorizon - 1) ?? 0;
        if (time["ahead"].IsGiven && time["horizon"].IsGiven)
        {
            time["ahead"].Error("give ahead or horizon, not both");
        }

        int horizon =
            time["ahead"].IsGiven || (isBeam && age > 0 && !time["horizon"].IsGiven)
                ? age + time["ahead"].Whole(most: ProblemRules.MaxHorizon - age)
                : Horizon(time["horizon"], isBeam);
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

        return age.IsGiven ? age.Whole(age.Kind with { Most = oldest }, DefaultValue.Exact(0, ""))
            : year.IsGiven && frame.Built is { } built
                ? year.Whole(new QuantityKind(Unit.None, built, built + oldest), DefaultValue.Exact(built, "")) - built
            : null;
    }

    /// <summary>After an error it is the longest, so that no year is then called too late.</summary>
    private static int Horizon(Entry horizon, bool isBeam) =>
        isBeam && !horizon.IsGiven
            ? horizon.Whole()
            : horizon.Required("100 yr").Whole(horizon.Kind, DefaultValue.Exact(ProblemRules.MaxHorizon, ""));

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
                report.Say(InputRemarks.YearsAfterHorizon(horizon));
            }
            else if (year is not null)
            {
                years.Add((int)year);
            }
        }

        return years;
    }
}
