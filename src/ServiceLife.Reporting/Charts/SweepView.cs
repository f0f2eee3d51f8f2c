namespace ServiceLife.Reporting;

/// <summary>
/// The cases that differ in one kind of result. A swept path that does not change it is left at its first value.
/// </summary>
internal sealed class SweepView
{
    /// <param name="all">At least one.</param>
    /// <param name="values">The result, as numbers.</param>
    public SweepView(StudyCase[] all, Func<StudyCase, double[]> values)
    {
        // Cases share their random numbers, so a path with no effect gives exactly the same result.
        var results = all.ToDictionary(item => item.Id, values);
        bool Alike(StudyCase a, StudyCase b) => results[a.Id].SequenceEqual(results[b.Id]);
        int[] every = [.. Enumerable.Range(0, all[0].Definition.Swept.Count)];
        Paths =
        [
            .. every.Where(path =>
                all.GroupBy(item => Key(item, every.Except([path])))
                    .Any(group => !group.All(item => Alike(item, group.First())))
            ),
        ];
        Cases = [.. all.DistinctBy(item => Key(item, Paths))];
    }

    /// <summary>The indices of the swept paths that matter.</summary>
    public int[] Paths { get; }

    public StudyCase[] Cases { get; }

    /// <summary>The indices of the swept paths that have more than one value among some cases.</summary>
    public static int[] Varied(IReadOnlyList<StudyCase> cases) =>
        [
            .. Enumerable
                .Range(0, cases[0].Definition.Swept.Count)
                .Where(path => cases.DistinctBy(item => item.Definition.Swept[path].Text).Count() > 1),
        ];

    /// <summary>Such as "humidity 65 %, mean imposed load 20 kN/m".</summary>
    public static string Label(StudyCase item, IEnumerable<int> paths, string ifNone = "") =>
        paths.Any() ? SweptValue.InWords(paths.Select(path => item.Definition.Swept[path])) : ifNone;

    /// <summary>
    /// The same by the last keys of the paths. Scripts rely on the names of files, so no label enters them.
    /// </summary>
    public static string InFileName(StudyCase item, IEnumerable<int> paths) =>
        string.Join(
            ", ",
            from path in paths
            let value = item.Definition.Swept[path]
            let keys = value.Path.Split('.').Skip(1).TakeLast(2).DefaultIfEmpty(value.Path)
            select $"{string.Join(' ', keys)} {value.Text}"
        );

    public static string Axis(SweptValue value) =>
        value.Unit.Length > 0 ? $"{value.Label} ({value.Unit})" : value.Label;

    /// <summary>At most so many items, evenly spread, with the first and the last.</summary>
    public static IEnumerable<T> Evenly<T>(IReadOnlyList<T> items, int most) =>
        items.Count <= most
            ? items
            : Enumerable.Range(0, most).Select(i => items[(int)Math.Round(i * (items.Count - 1.0) / (most - 1))]);

    private static string Key(StudyCase item, IEnumerable<int> paths) =>
        string.Join('\n', paths.Select(path => item.Definition.Swept[path].Text));
}
