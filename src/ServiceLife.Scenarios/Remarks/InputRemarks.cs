using static ServiceLife.Reliability.Remark;

namespace ServiceLife.Scenarios;

/// <summary>What the reader has to say about a scenario's keys.</summary>
internal static class InputRemarks
{
    private const string GiveUnitOfFormula = "write {formula: ..., unit: ...} to settle that";

    public static Remark BareNumbers(string[] keys)
    {
        const int MostKeys = 5;
        string more = keys.Length > MostKeys ? $" and {keys.Length - MostKeys} more" : "";
        return Warning(
            $"a number without a unit is in SI units, whatever those beside it or of the results: "
                + $"{string.Join(", ", keys.Take(MostKeys))}{more}",
            "write the units"
        );
    }

    public static Remark RetiredKey(string word, string instead, bool changesResults) =>
        changesResults
            ? Warning(
                $"the model '{word}' does not exist in this version, so this key is dropped: {instead}",
                "delete the key, and run the scenario again before you compare its results"
            )
            : Note($"this key is dropped, as '{word}' is the only model");

    public static Remark PoorFit(string family, double pValue) =>
        Warning(
            $"a {family} distribution fits these values poorly (Anderson-Darling p = {pValue:G2}), so its "
                + $"tails are a guess",
            "look at its chart, and try the other distribution"
        );

    public static Remark TrendReplacesMean(Amount start, Amount mean) =>
        Warning($"the table starts at {start}, and takes the place of the mean of {mean}", "make the two agree");

    public static Remark YearsAfterHorizon(int horizon) =>
        Warning($"years after the horizon of {horizon} are left out", "raise time.horizon to get them");

    public static Remark UndatedLoad() =>
        Warning(
            "without 'renews' this is the largest load of the whole life, so it is taken as still to come, "
                + "and as coming at the worst time",
            "for the largest load of each year, add 'renews: 1 yr'"
        );

    public static Remark CoverReachesNoLayer(double nearest) =>
        Warning(
            $"no layer is this near an exposed face (the nearest has {Millimetres(nearest)}), and each "
                + $"corrodes where it is placed",
            "if the cover is what you measured, give beam.drawn_cover or move the layers"
        );

    public static Remark LayerInsideCover(double cover, bool hasStirrups) =>
        Warning(
            $"with a cover of {Millimetres(cover)} it "
                + $"{(hasStirrups ? "overlaps the stirrups" : "is outside beam.cover")}; it stays where it is "
                + $"given, and corrodes there",
            "check its position"
        );

    public static Remark StrengthBelowClass(double characteristic) =>
        Warning(
            $"a mean below f_ck = {Megapascals(characteristic)} contradicts the class; beta and any rating "
                + $"take this strength",
            "check both"
        );

    public static Remark UnusualPrestress(double most) =>
        Warning(
            $"this is outside the usual range of {Megapascals(100)} to 0.8 f_pk = {Megapascals(most)}",
            "check it against the drawings"
        );

    public static Remark SparseStirrups() =>
        Warning(
            "they are over about 0.75 d apart, so they count only in part, and from d apart not at all",
            "check the spacing"
        );

    public static Remark UnusedLoadUncertainty() =>
        Warning("none of the listed limit states uses this", "leave it out");

    public static Remark LimitStateLeftOut(string steel) =>
        Warning($"this is left out where the beam has no {steel}", "remove it, or add that steel");

    public static Remark UnusedPredictionError() =>
        Warning(
            "this counts only with --method fosm and analysis.moments: sampled",
            "for other methods, multiply the resistance by a random factor"
        );

    public static Remark CarbonationFromStrength(string key) =>
        Warning(
            $"carbonation is estimated from the strength, by a fit for {Megapascals(20)} to {Megapascals(50)}; a "
                + $"stronger concrete is taken as one of {Megapascals(50)}",
            $"give water_cement_ratio, or {key}"
        );

    /// <summary>That value is on the safe side.</summary>
    public static Remark BelowTableOfMixes(double first) =>
        Warning(
            $"the table of {Sources.Fib34} for this cement starts at {first}, whose value is used",
            "give a tested value for a less cautious result"
        );

    public static Remark TieNotRated() =>
        Warning(
            "the rating leaves out the steel's anchorage at the bearings, which may govern",
            "say how far the steel runs on, as with 'past_bearing: 150 mm', and give hooked bars their anchorage_length"
        );

    public static Remark RainOnSoffit() =>
        Note("no rain reaches a soffit, and one front serves all the exposed faces, so this does not slow it");

    public static Remark OutsideCo2Path(double first, double last) =>
        Warning(
            $"the path runs from {first} to {last}, and is held level outside that",
            "for other years, give co2 with a trend"
        );

    public static Remark NoRainRecord(string cause) =>
        Warning($"{cause}, so the time of wetness keeps its default", "give exposure.time_of_wetness");

    public static Remark FormulaKeepsUnit(string unit) =>
        Warning($"the result is taken to be in {unit}, as its column is", GiveUnitOfFormula);

    public static Remark FormulaChangesUnit(string from, string to) =>
        Warning($"the formula takes plain numbers in {from}, and its result is read in {to}", GiveUnitOfFormula);

    public static Remark NothingIsPriced() =>
        Warning(
            "no swept value enters the cost of construction or maintenance, so the optimum is simply the safest case",
            "put the swept paths into those costs"
        );

    private static Amount Millimetres(double value) => new(value, Unit.Millimetre.Symbol);

    private static Amount Megapascals(double value) => new(value, Unit.Megapascal.Symbol);
}
