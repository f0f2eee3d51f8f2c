namespace ServiceLife.Scenarios;

/// <summary>Reads how fast depassivated steel corrodes, and what that does to its strength.</summary>
internal static class CorrosionReader
{
    public static Corrosion Read(
        Entry corrosion,
        InputTable table,
        ExposureClass kind,
        Input temperature,
        bool hasTendons
    )
    {
        bool isSalty = kind.SurfaceChloride is not null;
        Input error = table.Read(corrosion["model_uncertainty"]);
        bool pits =
            corrosion["form"].Choice((isSalty ? "pitting" : "even", "chlorides pit, carbonation does not"))
            == "pitting";
        DamageRules rules = ReadRules(corrosion["tendon_weakening"], hasTendons);
        if (corrosion["rate"].IsGiven || isSalty)
        {
            Input rate = table.Read(corrosion["rate"], isSalty ? kind.RateInSalt : null);

            // A rate that is given is that at 20 °C, for all the steel and all its years.
            DefaultValue Unless(DefaultValue usual) =>
                corrosion["rate"].IsGiven ? DefaultValue.Exact(0, "none, since the rate is given") : usual;
            return new()
            {
                Rate = rate,
                Belief = BeliefOf(rate, table),
                Slowing = corrosion["slowing"].Setting(Unless(DurabilityDefaults.Slowing)),
                SparedShare = isSalty
                    ? corrosion["spared_share"].Setting(Unless(DurabilityDefaults.SparedShare)) / 100
                    : 0,
                Temperature = temperature,
                StrengthError = error,
                Rules = rules,
                Pits = pits,
            };
        }

        string name = corrosion["model"].Choice();
        Input factor = table.Read(
            corrosion["factor"],
            DefaultValue.Lognormal(
                1,
                kind.RateCov,
                kind == ExposureClass.All["XC1"] ? Sources.Assumed : Sources.ModelCode2020
            )
        );
        return new Corrosion
        {
            Table = name == "tuutti" ? HumidityTable.Tuutti : HumidityTable.Parrott,
            Rate = factor,
            Belief = BeliefOf(factor, table),
            WetRate = corrosion["wet_rate"].Setting(DefaultValue.Exact(kind.Rate, Sources.ModelCode2020)) / 1000,
            StrengthError = error,
            Temperature = temperature,
            Rules = rules,
            Pits = pits,
        };
    }

    /// <summary>The lognormal with the mean and the scatter of an input.</summary>
    private static RateBelief BeliefOf(Input rate, InputTable table)
    {
        Distribution given = table[rate].Distribution;
        double spread = given.Mean > 0 ? 1 + Math.Pow(given.StandardDeviation / given.Mean, 2) : 1;
        return new(
            table.Variables[rate.Index].ToMechanics(given.Mean) / Math.Sqrt(spread),
            Math.Sqrt(Math.Log(spread))
        );
    }

    private static DamageRules ReadRules(Entry weakening, bool hasTendons) =>
        hasTendons || weakening.IsGiven ? new() { TendonWeakening = weakening.Setting() } : DamageRules.Default;
}
