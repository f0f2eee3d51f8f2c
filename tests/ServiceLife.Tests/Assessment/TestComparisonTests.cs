namespace ServiceLife.Tests;

public sealed class TestComparisonTests : IDisposable
{
    private const string Header = "fc,b,h,h0,rho_l,rho_v,fyv,lambda_s,eta_l,eta_w,y\n";
    private readonly string path = Path.Combine(Directory.CreateTempSubdirectory("servicelife-").FullName, "tests.csv");

    public void Dispose() => Directory.Delete(Path.GetDirectoryName(path), recursive: true);

    [Fact]
    public void A_shear_test_is_divided_by_the_truss_model()
    {
        File.WriteAllText(path, $"{Header}30,200,350,300,2,0.3,400,3,0,0,200\n");
        Near(200_000 / (0.003 * 200 * 400 * 270 * 2.5), BeamTestFile.Compare(path).Outcomes.Single().Ratio, 1e-9);
    }

    [Fact]
    public void A_bending_test_is_near_the_stress_block_when_the_steel_does_not_harden()
    {
        TestOutcome outcome = CorrodedBeamTests
            .InBending([new BendingTest(200, 300, 3000, 1000, 40, 40, 0.01, 0, 500, 500, 30, 0, 70e6)])
            .Outcomes.Single();
        Near(70e6 / (300_000 * (260 - (99.0 / 238 * 300_000 / (17.0 / 21 * 30 * 200)))), outcome.Ratio, 1e-4);
    }

    [Fact]
    public void The_factor_ignores_the_bias_of_a_series_and_is_judged_without_it()
    {
        var comparison = new TestComparison(
            "bending",
            "bars",
            [new(0, 0, 1.5), new(0, 0.2, 1.5 * 0.8), new(1, 0, 0.7), new(1, 0.2, 0.7 * 0.9)]
        );
        Near(Math.Log(0.72) / 2, comparison.CorrodedError().LogMean, 1e-12);
        Near(1.5 * 0.8 / 0.9, comparison.HeldOutRatio(comparison.Outcomes[1]), 1e-12);
    }

    [Theory]
    [InlineData("30,200,350,300,2,0.3,400,3,0,0,heavy\n", "tests.csv:2")]
    [InlineData("30,200,350,300,2,0.3,400,3,0,140,200\n", "eta_w")]
    [InlineData("", "no tests")]
    public void A_bad_table_is_refused_with_its_place(string rows, string expected)
    {
        File.WriteAllText(path, Header + rows);
        Assert.Contains(expected, Assert.Throws<InputException>(() => BeamTestFile.Compare(path)).Message);
    }
}
