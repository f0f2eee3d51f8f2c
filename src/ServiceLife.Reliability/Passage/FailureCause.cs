namespace ServiceLife.Reliability;

/// <summary>What one life's variables were where and when it came nearest to failing, up to one year.</summary>
internal sealed class FailureCause(int variables)
{
    /// <summary>Normal images, by variable. The integrated load has none.</summary>
    public double[] Images { get; } = new double[variables];

    /// <summary>The values of the integrated load that it would have survived then.</summary>
    public SafeRange Range { get; set; }

    /// <summary>False if the model could not say where, so that fields are averaged along the member.</summary>
    public bool HasPlace { get; set; }
}
