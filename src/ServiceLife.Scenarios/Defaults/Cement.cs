using System.Text.RegularExpressions;

namespace ServiceLife.Scenarios;

/// <summary>The binders for which fib Bulletin 34 has tables, and all others.</summary>
internal enum Binder
{
    Portland,
    FlyAsh,
    SilicaFume,
    Slag,
    Other,
}

internal sealed partial record Cement(Binder Binder, CementClass Hardening)
{
    /// <summary>
    /// Reads an EN 197 designation; null if it is none. The hardening classes are those of EN 1992-1-1, 3.1.2(6).
    /// </summary>
    public static Cement? Parse(string text)
    {
        Match match = Designation()
            .Match(text.Replace(" ", "", StringComparison.Ordinal).Replace(',', '.').ToUpperInvariant());
        Binder binder = (match.Groups["type"].Value, match.Groups["addition"].Value) switch
        {
            ("I", "") => Binder.Portland,
            ("I", "FLYASH") => Binder.FlyAsh,
            ("I", "SILICAFUME") => Binder.SilicaFume,
            ("III/B", "") => Binder.Slag,
            _ => Binder.Other,
        };
        CementClass hardening = (match.Groups["strength"].Value, match.Groups["early"].Value) switch
        {
            ("52.5", _) or ("42.5", "R") => CementClass.Rapid,
            ("32.5", not "R") => CementClass.Slow,
            _ => CementClass.Normal,
        };
        return match.Success ? new Cement(binder, hardening) : null;
    }

    [GeneratedRegex(
        @"^CEM(?<type>(I{1,3}|IV|V)(/[ABC](-[A-Z]{1,2})?)?)((?<strength>[345]2\.5)(?<early>[LNR])?)?(\+(?<addition>FLYASH|SILICAFUME))?$"
    )]
    private static partial Regex Designation();
}
