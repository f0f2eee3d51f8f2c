namespace ServiceLife.Tests;

public class FixedPowerTests
{
    [Theory]
    [InlineData(0.3)]
    [InlineData(1.0 / 3)]
    [InlineData(0.54)]
    [InlineData(2.0 / 3)]
    public void It_is_the_power_of_the_runtime_within_and_beyond_its_tables(double exponent)
    {
        var power = new FixedPower(exponent);
        IEnumerable<double> edges = Enumerable
            .Range(-40, 80)
            .Select(n => Math.ScaleB(1, n))
            .SelectMany(x => new[] { Math.BitDecrement(x), x });
        IEnumerable<double> between = Enumerable.Range(0, 20_000).Select(i => 1e-12 * Math.Pow(1.0028, i));
        Assert.All(edges.Concat(between), x => Assert.Equal(1, power.Of(x) / Math.Pow(x, exponent), 1e-15));
        Assert.All([0, -2, double.NaN, double.PositiveInfinity, double.Epsilon], x =>
            Assert.Equal(Math.Pow(x, exponent), power.Of(x))
        );
    }
}
