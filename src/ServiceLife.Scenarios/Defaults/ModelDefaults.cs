namespace ServiceLife.Scenarios;

/// <summary>Model uncertainties: the true value over the computed one.</summary>
internal static class ModelDefaults
{
    public static readonly DefaultValue Flexure = DefaultValue.Lognormal(
        1.05,
        0.085,
        "the middle of the range in work since the JCSS code (unchecked)"
    );
    public static readonly DefaultValue CorrodedBending = DefaultValue.Lognormal(0.93, 0.28, Sources.TwinTests);

    public static readonly DefaultValue CorrodedLinks = DefaultValue.Lognormal(
        1,
        0.34,
        "scatter fitted to the shear tests of Fu and Feng; their gain of 15 % is not counted"
    );
    public static readonly DefaultValue CrackWidth = DefaultValue.Lognormal(1, 0.2, Sources.Naaman);
    public static readonly DefaultValue Stress = DefaultValue.Lognormal(
        1,
        0.05,
        $"{Sources.Naaman}, for stress ranges"
    );
    public static readonly DefaultValue LiveDeflection = DefaultValue.Lognormal(1, 0.05, Sources.Naaman);
    public static readonly DefaultValue LongTermDeflection = DefaultValue.Lognormal(1, 0.1, Sources.Naaman);
}
