namespace ServiceLife.Tests;

/// <summary>Members of a system that one renewing load breaks in different years, or in opposite tails.</summary>
public class SharedLoadSystemTests
{
    [Theory]
    [InlineData(Method.Form)]
    [InlineData(Method.Sorm)]
    public void An_early_and_a_late_weakness_both_count(Method method)
    {
        Estimate system = System(
            "Q: {dist: gumbel, mean: 8, sd: 1.5, renews: 1}",
            "17 + 0.1 * t - Q",
            "22.1 - 0.1 * t - Q",
            method
        );
        Near(
            1
                - Enumerable
                    .Range(1, 50)
                    .Aggregate(1.0, (p, t) => p * GumbelCdf(8, 1.5, Math.Min(17 + (0.1 * t), 22.1 - (0.1 * t)))),
            system.Pf,
            0.1
        );
        Near(1 - GumbelCdf(8, 1.5, 17.1), system.AnnualPf, 0.15);
    }

    [Fact]
    public void Opposite_tails_both_count() =>
        Near(
            1 - Math.Pow(1 - (2 * Tail(15.0 / 4)), 50),
            System("Q: {dist: normal, mean: 0, sd: 4, renews: 1}", "15 - Q", "15 + Q", Method.Form).Pf,
            0.02
        );

    [Fact]
    public void A_member_that_fails_only_with_the_other_adds_nothing() =>
        Near(
            1 - Math.Pow(GumbelCdf(8, 1.5, 19), 50),
            System("Q: {dist: gumbel, mean: 8, sd: 1.5, renews: 1}", "19 - Q", "19.2 - Q", Method.Form).Pf,
            0.01
        );

    private static Estimate System(string load, string first, string second, Method method) =>
        Parse(
            $$$"""
            format: 1
            variables: { {{{load}}} }
            limit_states: {a: {formula: "{{{first}}}"}, b: {formula: "{{{second}}}"}, either: {any_of: [a, b]}}
            time: {horizon: 50}
            """
        )
            .Cases[0]
            .Analyse(method)[2]
            .Estimates[^1];
}
