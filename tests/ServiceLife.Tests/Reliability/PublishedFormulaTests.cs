namespace ServiceLife.Tests;

public class PublishedFormulaTests
{
    [Fact]
    public void The_thesis_beam_in_flexure()
    {
        IReadOnlyList<LimitStateResult> results = Load(Shipped("formulas/tee-flexure.yaml")).Analyse(Method.Form);
        Assert.Equal(3.10, results[0].Estimates[0].Beta.Value, 0.005);
        Assert.Equal(3.12, results[1].Estimates[0].Beta.Value, 0.005);
        AssertCosines(
            results[0],
            ("eM", -0.910),
            ("ML", 0.366),
            ("MD", 0.170),
            ("fpu", -0.078),
            ("Ap", -0.040),
            ("d", -0.027)
        );
    }

    [Fact]
    public void The_thesis_beam_in_deflection()
    {
        IReadOnlyList<LimitStateResult> results = Load(Shipped("formulas/tee-deflection.yaml")).Analyse(Method.Form);
        Assert.Equal(1.67, results[0].Estimates[0].Beta.Value, 0.005);
        Assert.Equal(1.598, results[1].Estimates[0].Beta.Value, 0.001);
        Assert.Equal(18, results[1].Sensitivities.Count);
        AssertCosines(
            results[0],
            ("ML", 0.448),
            ("phi_t", 0.419),
            ("eta_inf", -0.350),
            ("eta_t", 0.321),
            ("MD2", 0.321),
            ("psi", 0.297),
            ("phi_inf", -0.285),
            ("ei", 0.254),
            ("et", 0.184),
            ("einf", -0.135),
            ("MD1", 0.095)
        );
    }

    [Theory]
    [InlineData(
        "d0",
        "400, 500, 600, 700, 800",
        new[]
        {
            3.69,
            3.37,
            3.09,
            2.86,
            2.67,
            2.63,
            2.58,
            2.48,
            2.36,
            2.26,
            1.77,
            1.85,
            1.87,
            1.86,
            1.83,
            1.12,
            1.26,
            1.34,
            1.40,
            1.43,
            0.59,
            0.77,
            0.90,
            0.99,
            1.07,
        }
    )]
    [InlineData(
        "dn",
        "150, 250, 300, 350",
        new[]
        {
            2.54,
            2.90,
            2.98,
            3.04,
            1.87,
            2.41,
            2.55,
            2.65,
            1.24,
            1.91,
            2.10,
            2.24,
            0.71,
            1.45,
            1.68,
            1.84,
            0.27,
            1.05,
            1.29,
            1.47,
        }
    )]
    [InlineData(
        "Asc",
        "800, 1000, 1200",
        new[] { 2.87, 2.96, 3.05, 2.36, 2.45, 2.54, 1.85, 1.94, 2.02, 1.39, 1.46, 1.54, 0.98, 1.05, 1.12 }
    )]
    public void Alis_bending_tables(string variable, string values, double[] published)
    {
        string sweep = $"sweep={{variables.P.mean: [20, 40, 60, 80, 100], variables.{variable}.mean: [{values}]}}";
        AssertBetas(
            Scenario.Load(Shipped("formulas/ali-bending.yaml"), [sweep], new AnalysisOptions()),
            published,
            0.01
        );
    }

    [Fact]
    public void Alis_deflection_row() =>
        AssertBetas(
            Scenario.Load(Shipped("formulas/ali-deflection.yaml"), [], new AnalysisOptions()),
            [-0.255, 2.887, 5.068, 6.371, 7.136],
            0.005
        );

    private static void AssertBetas(Scenario scenario, double[] published, double tolerance)
    {
        Assert.Equal(published.Length, scenario.Cases.Count);
        Assert.All(scenario.Cases, item =>
            Assert.Equal(published[item.Id - 1], item.Last(Method.Form).Beta.Value, tolerance)
        );
    }

    /// <summary>The thesis counts loads as positive; EN 1990, and so this project, counts resistances.</summary>
    private static void AssertCosines(LimitStateResult result, params (string Variable, double Cosine)[] published) =>
        Assert.All(published, row =>
            Assert.Equal(-row.Cosine, result.Sensitivities.Single(found => found.Variable == row.Variable).Alpha, 0.002)
        );
}
