using System.Collections;

namespace ServiceLife.Assessment;

/// <summary>Rows that are made anew whenever they are read, and so take no memory in between.</summary>
internal sealed class RowsOnDemand<T>(int count, Func<IEnumerable<T>> rows) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] => rows().ElementAt(index);

    public IEnumerator<T> GetEnumerator() => rows().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
