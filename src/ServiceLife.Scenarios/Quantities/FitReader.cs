namespace ServiceLife.Scenarios;

/// <summary>An input with the measurements that it was fitted to, in a unit.</summary>
internal sealed record FittedInput(string Path, string Unit, double[] Values, Distribution Distribution);

/// <summary>Reads a distribution that is fitted to measurements.</summary>
internal static class FitReader
{
    private const int LeastCount = 4;
    private const double Significance = 0.05;

    /// <summary>The distribution, and how it was found; null after an error.</summary>
    public static (Distribution Distribution, string Account)? Read(Entry entry, QuantityKind kind)
    {
        Unit unit = kind.Unit;
        string? family = entry["dist"].Word(["normal", "lognormal"]);
        double[] values = Measurements.OfFit(entry["fit"]).Read(unit, kind.Most);
        bool isPositive = values.All(value => value > 0);
        string? fault =
            values.Length == 0 ? null
            : values.Length < LeastCount ? $"a fit needs at least {LeastCount} values, but there are {values.Length}"
            : values.All(value => value == values[0])
                ? "the values are all the same, so they say nothing of the scatter"
            : family == "lognormal" && !isPositive ? "a lognormal fit needs positive values"
            : null;
        if (fault is not null)
        {
            entry["fit"].Error(fault);
        }

        if (fault is not null || values.Length == 0)
        {
            return null;
        }

        bool[] candidates =
            family is not null ? [family == "lognormal"]
            : isPositive ? [false, true]
            : [false];
        SampleFit fit = candidates
            .Select(isLognormal => new SampleFit(values, isLognormal))
            .OrderBy(candidate => candidate.AndersonDarling)
            .First();
        entry.Context.Fits.Add(new(entry.Path, unit.Symbol, values, fit.Distribution));
        if (fit.PValue < Significance)
        {
            entry["fit"].Say(InputRemarks.PoorFit(fit.Distribution.Family, fit.PValue));
        }

        return (
            fit.Distribution,
            $"fitted to {values.Length} values, Anderson-Darling p = {fit.PValue:G2}; scatter widened "
                + $"{fit.Widening:0.00} times for the size of the sample"
        );
    }
}
