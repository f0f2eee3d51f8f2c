using System.Text.Json.Nodes;
using static ServiceLife.Tests.Tree;

namespace ServiceLife.Tests;

/// <summary>
/// The seeded choices of the generator. Any quantity may come out plain, random, as a field or with a trend.
/// </summary>
internal sealed class Dice(int seed)
{
    private static readonly string[] Families =
    [
        "normal",
        "lognormal",
        "gumbel",
        "weibull",
        "gamma",
        "beta",
        "uniform",
    ];
    private readonly Random random = new(seed);

    public bool Chance(double probability) => random.NextDouble() < probability;

    public int Whole(int least, int most) => random.Next(least, most + 1);

    /// <summary>To four digits, so that a failing scenario can be read.</summary>
    public double Between(double least, double most) => Rounded(double.Lerp(least, most, random.NextDouble()));

    public T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public JsonNode Maybe(double probability, Func<JsonNode> value) => Chance(probability) ? value() : null;

    public JsonNode Rarely(JsonNode value) => Chance(0.12) ? value : null;

    public static double Rounded(double value) =>
        value == 0 ? 0 : Math.Round(value, Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 15));

    /// <summary>A quantity that is fixed when the beam is made.</summary>
    public JsonNode Value(double mean, double cov = 0.03) => Chance(0.7) ? mean : Scattered(mean, cov);

    /// <summary>One that may also vary along the beam, and fall by a few per cent with time.</summary>
    public JsonNode Ageing(double mean, double cov = 0.03, bool mayBeField = true)
    {
        if (Chance(0.75))
        {
            return mean;
        }

        return Scattered(mean, cov)
            .With(
                ("correlation_length", mayBeField ? Maybe(0.25, () => Between(1, 5)) : null),
                ("trend", Maybe(0.4, () => Trend(-Between(0.01, 0.05))))
            );
    }

    public JsonObject Scattered(double mean, double cov)
    {
        string family = Pick(Families);
        return Map(
            ("dist", family),
            ("mean", mean),
            Chance(0.5) ? ("cov", cov) : ("sd", Rounded(cov * mean)),
            ("min", family == "beta" ? Rounded(mean * (1 - Math.Min(1, 6 * cov))) : null),
            ("max", family == "beta" ? Rounded(mean * (1 + (6 * cov))) : null),
            ("nominal", Rarely(mean))
        );
    }

    /// <summary>In any of its forms, with a change of about that share in 50 years.</summary>
    public JsonNode Trend(double change) =>
        Whole(0, 3) switch
        {
            0 => Rounded(change / 50),
            1 => Map(("mean", Rounded(change / 50)), ("sd", 0.002)),
            2 => Map(("0", 1), ($"{Whole(3, 40)}", 1 + change)),
            _ => Map(("mean", Map(("0", 1), ("10", 1), ($"{Whole(11, 40)}", 1 + change))), ("sd", 0)),
        };
}
