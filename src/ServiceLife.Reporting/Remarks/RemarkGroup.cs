namespace ServiceLife.Reporting;

/// <summary>A remark with its repeats.</summary>
/// <param name="Remark">The most severe of them.</param>
/// <param name="Cases">The numbers of the cases that have it; empty if it is not about cases.</param>
/// <param name="Scope">Those cases in words; empty where there is nothing to tell apart.</param>
internal sealed record RemarkGroup(Remark Remark, IReadOnlyList<int> Cases, string Scope)
{
    private const int MostSubjects = 4;

    /// <summary>Without a file's path, which results must not hold.</summary>
    public string Text => Scope.Length > 0 ? $"{Remark.Text} ({Scope})" : Remark.Text;

    public static RemarkGroup Alone(Remark remark) => new(remark, [], "");

    /// <summary>One for each kind and subject among all the cases.</summary>
    /// <param name="cases">The cases.</param>
    /// <param name="isReliedOn">
    /// Nobody need act on a case that is only there for comparison, so it has only notes.
    /// </param>
    public static IEnumerable<RemarkGroup> AcrossCases(
        IReadOnlyList<StudyCase> cases,
        Func<StudyCase, bool> isReliedOn
    ) =>
        JoinSubjects(
            from item in cases
            from keyed in Remark.Keyed(isReliedOn(item) ? item.Remarks : item.Remarks.Select(remark => remark.AsNote()))
            group (Case: item, keyed.Remark) by keyed.Key into repeats
            let worst = repeats.MaxBy(repeat => repeat.Remark.Severity)
            let areAlike = repeats.All(repeat => repeat.Remark.Finding.Equals(worst.Remark.Finding))
            select new RemarkGroup(
                worst.Remark,
                [.. repeats.Select(repeat => repeat.Case.Id)],
                ScopeOf(repeats.Count(), cases.Count, worst.Case, areAlike)
            )
        );

    /// <summary>Remarks that say the same of several subjects become one.</summary>
    public static IEnumerable<RemarkGroup> JoinSubjects(IEnumerable<RemarkGroup> groups) =>
        from each in groups
        group each by (each.Remark.Kind, each.Remark.Message, each.Remark.Weight) into alike
        let subjects = alike.Select(each => each.Remark.Subject).Distinct().ToArray()
        let more = subjects.Length > MostSubjects ? $" and {subjects.Length - MostSubjects} more" : ""
        select alike.First() with
        {
            Remark = alike.First().Remark.About(string.Join("; ", subjects.Take(MostSubjects)) + more),
            Scope =
                alike.DistinctBy(each => each.Scope).Count() > 1
                    ? "each in some or all of the cases"
                    : alike.First().Scope,
            Cases = [.. alike.SelectMany(each => each.Cases).Distinct().Order()],
        };

    private static string ScopeOf(int count, int all, StudyCase example, bool areAlike)
    {
        string share = count == all ? $"in all {all} cases" : $"in {count} of the {all} cases";
        return all == 1 ? ""
            : count == 1 ? $"in {example.Title}"
            : areAlike && count == all ? share
            : $"{share}, {(areAlike ? "such as" : "and most in")} {example.Title}";
    }
}
