namespace ServiceLife.Assessment;

/// <summary>Counts the cores that no case is using, which a case may borrow. A new case never waits for one, so the count can go below zero.</summary>
internal sealed class SpareCores(int count)
{
    private int free = count;

    public int Free => Volatile.Read(ref free);

    public void Take() => Interlocked.Decrement(ref free);

    public void Return() => Interlocked.Increment(ref free);

    public bool TryTake() => Free is > 0 and var seen && Interlocked.CompareExchange(ref free, seen - 1, seen) == seen;
}
