namespace ServiceLife.Scenarios;

/// <summary>Model uncertainties: the true value over the computed one.</summary>
internal static class ModelDefaults
{
    public static readonly DefaultValue Flexure = DefaultValue.Lognormal(
        1.05,
        0.085,
        "the middle of the range in work since the JCSS code (unchecked)"
    );
    public static readonly DefaultValue ShearWithLinks = DefaultValue.Lognormal(1.4, 0.25, Sources.Jcss);
    public static readonly DefaultValue ShearWithoutLinks = DefaultValue.Lognormal(
        1,
        0.2,
        "assumed: without links the formula is a fit to tests, and has no reserve"
    );
    public static readonly DefaultValue CorrodedBending = DefaultValue.Lognormal(
        0.94,
        0.29,
        "fitted to the bending tests of Matthews, Palermo and Scott"
    );
    public static readonly DefaultValue CorrodedLinks = DefaultValue.Lognormal(
        1,
        0.32,
        "scatter fitted to the shear tests of Fu and Feng; their gain of 13 % is not counted"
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
