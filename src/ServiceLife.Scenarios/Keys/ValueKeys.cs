using static ServiceLife.Scenarios.Key;

namespace ServiceLife.Scenarios;

/// <summary>The keys that describe a random value, wherever it stands.</summary>
internal static class ValueKeys
{
    public static readonly Key Values = Exact("values", "readings", "The readings themselves, in place of a file.")
        .List();

    private static readonly Key Factor = Exact("", "{owner} in year {name}", "The factor or the value in that year.");

    private static readonly Key Fit = Block(
        "fit",
        "measurements of {owner}",
        "Measurements to which the distribution is fitted, in place of mean and sd.",
        [
            Values,
            TableKeys.File,
            TableKeys.Column,
            Text("over", "divisor", "A second column, which divides the first; short for columns.over."),
            .. TableKeys.Layout("role (reading, over)"),
        ]
    ) with
    {
        SharedAs = "fit",
    };

    private static readonly Key Trend = Block(
        "trend",
        "trend of {owner}",
        "A change per year such as -0.05%/yr, a table of factors by year, or one of those each for mean and sd.",
        Names("mean", "{owner}", "A change per year, or a table of factors by year.", Factor) with
        {
            MayBePlain = true,
        },
        Names("sd", "{owner}, in its scatter", "The same for the scatter.", Factor).OrBy("as the mean") with
        {
            MayBePlain = true,
        },
        Names("values", "{owner}", "The mean itself, by year.", Factor)
    ) with
    {
        Each = Factor,
        MayBePlain = true,
        SharedAs = "trend",
    };

    private static readonly Key Renews = Block(
        "renews",
        "renewal of {owner}",
        "A new value for each block of so many years.",
        Exact("poisson", "{owner}", "A new value at random times, so many years apart on average."),
        Exact("pulses", "{owner}", "Brief pulses so many years apart on average, and zero between them.")
    ) with
    {
        MayBePlain = true,
        SharedAs = "renewal",
    };

    public static Key Distribution { get; } =
        Word(
            "dist",
            "distribution of {owner}",
            "The distribution. Gumbel is that of largest values, and Weibull that of smallest.",
            "normal",
            "lognormal",
            "gumbel",
            "weibull",
            "gamma",
            "beta",
            "uniform",
            "exponential"
        );

    public static IReadOnlyList<Key> OfDistribution { get; } =
    [
        Distribution,
        Exact("mean", "mean {owner}", "The mean of the variable itself."),
        Exact("sd", "standard deviation of {owner}", "Its standard deviation; 0 makes it a constant."),
        Exact("cov", "scatter of {owner}", "In place of sd: sd over the size of the mean, as a fraction or with %."),
        Exact("min", "least {owner}", "The lower end of beta and uniform. It truncates any other distribution."),
        Exact("max", "greatest {owner}", "The upper end, likewise. Mean and sd are those before truncation."),
        Fit,
        Exact("nominal", "nominal {owner}", "What a partial factor is measured against.")
            .OrBy("the characteristic value of a class or grade, or else the mean"),
        Trend,
        Renews,
        Exact(
            "correlation_length",
            "correlation length of {owner}",
            "In m. It makes the value a field along the beam, with the correlation exp(−distance / length)."
        ),
    ];
}
