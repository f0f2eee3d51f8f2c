namespace ServiceLife.Reporting;

/// <summary>A case of a sweep, with the limit state that stands for it.</summary>
internal sealed record SweepLead(StudyCase Case, Outcome Outcome)
{
    public static bool HaveLives(IEnumerable<StudyCase> cases) => cases.Any(item => item.Lead.YearsLeft > 0);

    /// <summary>
    /// The shortest life of each case compares with that of another, whatever ends it. Chances compare only within one
    /// limit state, so they are those of the one that is furthest from safe.
    /// </summary>
    public static SweepLead[] Of(IReadOnlyList<StudyCase> cases)
    {
        string? shared = HaveLives(cases) ? null : cases.Select(item => item.Lead).MinBy(lead => lead.Reserve)?.Name;
        return
        [
            .. from item in cases
            let outcome = shared is null ? item.Lead : item.Outcome(shared)
            where outcome is not null
            select new SweepLead(item, outcome),
        ];
    }
}
