using MathNet.Numerics;

namespace ServiceLife.Tests;

/// <summary>Limit states on which a search from the mean, or sampling about one point, goes wrong.</summary>
public class HardProblemTests
{
    private static CaseDefinition Standard(int count, string formula, string rest = "") =>
        Formulas(
            string.Join(", ", Enumerable.Range(1, count).Select(i => $"x{i}: {{dist: normal, mean: 0, sd: 1}}")),
            formula,
            rest
        );

    public static TheoryData<int, string, double> ClosedForms =>
        new()
        {
            { 5, "30 - x1^2 - x2^2 - x3^2 - x4^2 - x5^2", SpecialFunctions.GammaUpperRegularized(2.5, 15) },
            { 2, "if(x1 + x2 > 6, -1, 1)", Tail(6 / Math.Sqrt(2)) },
            { 4, "max(2 - x1, 2 - x2, 2 - x3, 2 - x4)", Math.Pow(Tail(2), 4) },
            { 4, "min(5 - x1, if(min(x2, x3, x4) > 1.8, -1, 10))", Tail(5) + Math.Pow(Tail(1.8), 3) },
            { 2, "max(0, 4 - x1 - x2)", Tail(4 / Math.Sqrt(2)) },
            { 2, "abs(x1 - 4) - 0.01", Tail(3.99) - Tail(4.01) },
            {
                2,
                "4.5 - x1 - 0.6 * max(0, -x2 - 2)^2",
                OverNormal(u => Tail(4.5 - (0.6 * Math.Pow(Math.Max(0, u - 2), 2))))
            },
            { 1, "20 - x1", Tail(20) },
        };

    [Theory]
    [MemberData(nameof(ClosedForms))]
    public void The_default_method_meets_the_closed_form(int count, string formula, double expected)
    {
        Estimate estimate = Standard(count, formula).Last();
        Assert.Equal(EstimateStatus.Ok, estimate.Status);
        WithinError(expected, estimate);
    }

    [Fact]
    public void Beta_is_right_when_failure_is_nearly_certain() =>
        Assert.Equal(-6, Standard(1, "-6 - x1").Last().Beta.Value, 0.03);

    [Fact]
    public void Form_finds_a_corner() =>
        Assert.Equal(Math.Sqrt(13), Standard(2, "max(2 - x1, 3 - x2)").Last(Method.Form).Beta.Value, 1e-4);

    [Fact]
    public void Subset_simulation_takes_over_where_importance_sampling_stalls()
    {
        // A thin shell has no place to put a centre on.
        string radius = string.Join(" + ", Enumerable.Range(1, 12).Select(i => $"x{i}^2"));
        Estimate estimate = Standard(12, $"{radius} - 0.5", "analysis: {max_samples: 1e6}").Last();
        Assert.Equal(Method.Subset, estimate.Method);
        WithinError(SpecialFunctions.GammaLowerRegularized(6, 0.25), estimate);
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Form)]
    [InlineData(Method.Sorm)]
    [InlineData(Method.MonteCarlo)]
    [InlineData(Method.Importance)]
    [InlineData(Method.Subset)]
    public void Each_kind_of_trouble_has_its_status_and_cause(Method method)
    {
        const string Cap = "analysis: {max_samples: 200000}";
        Estimate undefined = Standard(2, "sqrt(x1 + 2) + 3 - x2", Cap).Last(method);
        Assert.Equal((EstimateStatus.Failed, null, null), (undefined.Status, undefined.Pf, undefined.Beta));
        Assert.Matches(@"sqrt\(-[0-9.E-]+\) at character 1 has no value at x1 = -", undefined.Message);

        Estimate never = Standard(2, "1 + x1^2 + x2^2", Cap).Last(method);
        Assert.Equal(EstimateStatus.Bound, never.Status);
        Assert.InRange(never.Pf.Value, 1e-5, 1e-3);
        Assert.Contains("no failure was found", never.Message);

        Estimate always = Standard(2, "-1 - x1^2", Cap).Last(method);
        Assert.Equal((1, null), (always.Pf, always.Beta));
        Assert.Contains("every sample failed", always.Message);
    }

    [Theory]
    [InlineData(Method.Form, "if(x1 + x2 > 6, -1, 1)", "flat")]
    [InlineData(Method.Form, "(x1 - 3)^2", "without crossing")]
    [InlineData(
        Method.Form,
        "min(5 - x1, if(min(x2, x3, x4) > 1.8, -1, 10))",
        "nearer than any point where the search converged"
    )]
    [InlineData(Method.Sorm, "16 - x1^2 - x2^2", "curves too strongly")]
    [InlineData(Method.Fosm, "9 - x1^2", "flat at the mean")]
    public void An_approximation_that_does_not_hold_gives_no_number(Method method, string formula, string cause)
    {
        Estimate estimate = Standard(4, formula).Last(method);
        Assert.Equal((EstimateStatus.Failed, null), (estimate.Status, estimate.Pf));
        Assert.Contains(cause, estimate.Message);
    }

    [Fact]
    public void A_negligible_undefined_region_counts_as_failure_and_is_mentioned()
    {
        LimitStateResult result = Standard(1, "sqrt(x1 + 4) - sqrt(2)").Analyse()[0];
        WithinError(Tail(2), result.Estimates[0]);
        Assert.Contains(result.Warnings, text => text.Contains("counted as failures"));
    }

    [Fact]
    public void The_cap_is_kept_and_reported()
    {
        Estimate capped = Standard(1, "3 - x1", "analysis: {max_samples: 5000}").Last(Method.MonteCarlo);
        Assert.Equal((EstimateStatus.Imprecise, 5000), (capped.Status, capped.Samples));
        Estimate toTheCap = Standard(1, "1 - x1", "analysis: {max_samples: 50001, target_cov: 0}").Last();
        Assert.Equal((EstimateStatus.Ok, 50_001), (toTheCap.Status, toTheCap.Samples));
    }
}
