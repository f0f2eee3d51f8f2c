namespace ServiceLife.Assessment;

/// <summary>Something large that is made when first needed, and can be made again. Thread-safe.</summary>
internal sealed class Rebuildable<T>(Func<T> make)
    where T : class
{
    private T? held;

    // Once it has been let go, it lasts only as long as someone uses it.
    private WeakReference<T?>? lent;

    public T Value => held ?? Make();

    public void LetGo() => (lent, held) = (new(null), null);

    private T Make()
    {
        if (lent is null)
        {
            return LazyInitializer.EnsureInitialized(ref held, make);
        }

        if (!lent.TryGetTarget(out T? value))
        {
            lent.SetTarget(value = make());
        }

        return value;
    }
}
