namespace ServiceLife.Reliability;

/// <summary>
/// What a beam's aimed lives may leave out. Most of its sections never govern, so those are looked at only in the first
/// lives and in every eighth. One that governs there even once, failing or not, is in all lives from then on.
/// </summary>
/// <param name="ceilings">For an integrated load.</param>
/// <param name="watched">By part, whether every life follows it; empty if every life follows all.</param>
/// <param name="mostLives">Of a short run, only the first eighth are first lives.</param>
internal sealed class Shortcuts(LoadCeilings ceilings, bool[] watched, long mostLives)
{
    private const int FirstLives = 256;
    private const int Interval = 8;

    private long lives;

    public static Shortcuts None => new(LoadCeilings.None, [], 0);

    public LoadCeilings Ceilings => ceilings;

    public int PartCount => watched.Length;

    /// <summary>The parts that the next life follows; empty for all.</summary>
    public bool[] NextLife() =>
        ++lives <= Math.Min(FirstLives, mostLives / Interval) || lives % Interval == 0 ? [] : watched;

    /// <summary>Only between batches, so that no life depends on which core ran first.</summary>
    public void Watch(ReadOnlySpan<bool> governing)
    {
        for (int part = 0; part < governing.Length; part++)
        {
            watched[part] |= governing[part];
        }
    }
}
