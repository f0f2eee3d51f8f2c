namespace ServiceLife.Concrete;

/// <summary>The spans on which variable loads lie at one moment.</summary>
/// <param name="Spans">A bit for each.</param>
internal readonly record struct Arrangement(int Spans)
{
    /// <summary>Wherever the loads can lie.</summary>
    public static Arrangement Full => new(~0);

    public static Arrangement Empty => new(0);

    /// <summary>The spans that meet a condition.</summary>
    public static Arrangement Where(int spanCount, Func<int, bool> isLoaded) =>
        Enumerable.Range(0, spanCount).All(isLoaded)
            ? Full
            : new(Enumerable.Range(0, spanCount).Where(isLoaded).Sum(span => 1 << span));

    /// <summary>
    /// Those that can bring a beam down: all spans; every other span, for sagging; and for hogging, the two spans at a
    /// support with every other span beyond them.
    /// </summary>
    public static Arrangement[] ForCollapse(int spanCount)
    {
        IEnumerable<Arrangement> sagging = Enumerable
            .Range(0, 2)
            .Select(first => Where(spanCount, span => span % 2 == first));
        IEnumerable<Arrangement> hogging = Enumerable
            .Range(1, spanCount - 1)
            .Select(right => Where(spanCount, span => (span < right ? right - 1 - span : span - right) % 2 == 0));
        return [.. sagging.Concat(hogging).Prepend(Full).Distinct().Where(arrangement => arrangement != Empty)];
    }

    public bool Has(int span) => (Spans & (1 << span)) != 0;
}
