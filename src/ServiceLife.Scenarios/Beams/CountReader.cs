using System.Text.RegularExpressions;

namespace ServiceLife.Scenarios;

/// <summary>Reads the surveys that say how much of a surface is affected.</summary>
internal static partial class CountReader
{
    /// <summary>In m². That is about the surface of one beam, whose parts go together (assumed).</summary>
    private const double AreaOfPlace = 10;

    /// <summary>In mV, by electrode: −350 mV against copper sulphate (ASTM C876), moved by their own potentials.</summary>
    private static readonly Dictionary<string, double> ActiveBelow = new()
    {
        ["copper_sulphate"] = -350,
        ["calomel"] = -275,
        ["silver_chloride"] = -233,
    };

    public static PlaceCount Delamination(Entry entry)
    {
        double places = Math.Max(1e-9, entry["surveyed"].Setting()) / AreaOfPlace;
        return new(places * entry["share"].Setting() / 100, places);
    }

    public static PlaceCount HalfCell(Entry entry, Measurements? measurements)
    {
        var errors = new SurveyErrors(1 - (entry["detection"].Setting() / 100), entry["false_alarms"].Setting() / 100);

        (int active, int places) = measurements is null ? Counted(entry) : FromPotentials(entry, measurements);
        return new(active, Math.Max(1, places), errors);
    }

    private static (int Active, int Places) Counted(Entry entry)
    {
        (int active, int places) = (entry["active"].Required("active: 31").Whole(), entry["places"].Whole());
        if (active > places && entry["places"].IsSound)
        {
            entry["active"].Error($"this is more than the {places} places");
        }

        return (active, places);
    }

    private static (int Active, int Places) FromPotentials(Entry entry, Measurements measurements)
    {
        string electrode = entry["electrode"].Word() ?? "copper_sulphate";
        double[] potentials = measurements.Read(Unit.Millivolt, survey => FromTable(measurements, survey, electrode));
        double threshold = ActiveBelow[electrode];
        int likeVolts = potentials.Count(potential => Math.Abs(potential) is > 0 and < 2);
        if (likeVolts > 0.1 * potentials.Length || potentials.Any(potential => Math.Abs(potential) > 2000))
        {
            entry.Error(
                $"potentials are read in mV, but these run from {potentials.Min():G4} to {potentials.Max():G4}, and {likeVolts} could be volts; write them all in one unit, and name it"
            );
        }
        else if (potentials.Any(potential => potential > -threshold))
        {
            entry.Error(
                $"steel in concrete does not reach +{potentials.Max():0} mV; if the signs are missing, put them in"
            );
        }

        return (potentials.Count(potential => potential < threshold), potentials.Length);
    }

    /// <summary>In mV. The header may say that they are volts, and against which electrode.</summary>
    private static double[] FromTable(Measurements measurements, SurveyTable survey, string electrode)
    {
        string header = survey.Table.Columns[0].Text;
        string? named = ActiveBelow.Keys.FirstOrDefault(each => Electrodes().Match(header).Groups[each].Success);
        return named is not null && named != electrode
            ? throw survey.Table.Refusal(0, $"this names the electrode {named}, and the scenario {electrode}")
            : measurements.Numbers(survey, Unit.Millivolt, mayBeBounds: false, Volts().IsMatch(header) ? "V" : null);
    }

    [GeneratedRegex(@"([(\[_/]|\bin )\s*(V|[Vv]olts?)\b")]
    private static partial Regex Volts();

    [GeneratedRegex(
        @"(?<copper_sulphate>\bCSE\b|CuSO4)|(?<calomel>\bSCE\b|calomel)|(?<silver_chloride>AgCl)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Electrodes();
}
