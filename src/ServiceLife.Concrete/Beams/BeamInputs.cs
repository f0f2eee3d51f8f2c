namespace ServiceLife.Concrete;

/// <summary>Names one number in the vector that a beam's life is a function of.</summary>
internal readonly record struct Input(int Index);

/// <summary>
/// That vector, at one station and one time. Units are N, mm, MPa and days; humidity is a fraction. Exceptions are
/// noted where an input is declared. This class holds constants; a subclass may vary them in space and time.
/// </summary>
internal class BeamInputs(double[] values)
{
    protected double[] Values { get; } = values;

    /// <summary>For all that is worked out from these inputs.</summary>
    public Powers Powers { get; } = new();

    /// <summary>Counts the beams that it has been.</summary>
    public long Edition { get; protected set; }

    public double this[Input input] => Values[input.Index];

    /// <param name="station">An index into the mesh.</param>
    /// <param name="years">Since transfer.</param>
    public virtual void MoveTo(int station, double years) { }

    public virtual bool VariesAlong(Input input) => false;

    public virtual bool VariesInTime(Input input) => false;

    /// <summary>Whether its course in time has corners.</summary>
    public virtual bool Turns(Input input) => false;

    /// <summary>Whether it has the same value everywhere, in every year of every life.</summary>
    public virtual bool IsFixed(Input input) => false;

    /// <summary>Whether some inputs are all as they were at an earlier <see cref="Edition"/>.</summary>
    public virtual bool AreAsAt(long edition, ReadOnlySpan<Input> sources) => false;
}
