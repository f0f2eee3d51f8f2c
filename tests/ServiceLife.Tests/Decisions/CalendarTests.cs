namespace ServiceLife.Tests;

/// <summary>Loads, climate and repairs on one calendar, against quadrature.</summary>
public class CalendarTests
{
    [Fact]
    public void The_value_of_a_block_that_spans_today_is_still_to_come()
    {
        // Blocks of four years: the first has been survived, and the second and third lie ahead.
        double Survives(double u, int year) => GumbelCdf(40, 5, PlainBeam.Capacity(u, year));
        double ahead =
            1 - (OverNormal(u => Survives(u, 1) * Survives(u, 7) * Survives(u, 9)) / OverNormal(u => Survives(u, 1)));
        WithinError(
            ahead,
            PlainBeam.Run("time.age=6", "loads.imposed={dist: gumbel, mean: 40, sd: 5, renews: 4}").End().GivenSurvival
        );
    }

    [Fact]
    public void A_replacement_meets_the_loads_of_its_own_day()
    {
        double Standing(int years, int from) =>
            OverNormal(u =>
                PlainBeam.Survives(years, year =>
                    (PlainBeam.Capacity(u, year) - (from + year >= 3 ? 4 : 0)) / (1 + (0.02 * (from + year)))
                )
            );
        CaseResult result = PlainBeam.Run(
            "strategy.actions=[{type: replacement, age: 4}]",
            "loads.imposed.trend=2%/yr",
            "loads.others=[{name: topping, mean: 4, from: 3 yr}]"
        );
        WithinError(1 - (Standing(4, 0) * Standing(6, 4)), result.End());
    }

    [Fact]
    public void It_breathes_the_air_of_its_own_day_and_ages_from_new()
    {
        CaseDefinition beam = Parse(
            PlainBeam.Text,
            "strategy.actions=[{type: replacement, age: 4}]",
            "exposure.relative_humidity={mean: 50, trend: 2%/yr}",
            "beam.concrete.strength={mean: 30, trend: -1%/yr}"
        ).Cases[0];
        double InYear3(string name) =>
            beam.Replacement.Problem.Variables.Single(variable => variable.Name == name) is var found
                ? found.At(found.Distribution.Mean, 3)
                : 0;
        Near(57, InYear3("exposure.relative_humidity"), 1e-12);
        Near(29.1, InYear3("beam.concrete.strength"), 1e-12);
    }

    [Theory]
    [InlineData(2, 6)]
    [InlineData(4, 1.5)]
    public void A_coating_goes_with_its_concrete(int coatedAt, double yearsOfIngress)
    {
        double Depth(int year, params string[] settings) =>
            Parse(PlainBeam.Text, settings).Cases[0].MeanBeam() is var (whole, life)
                ? whole[0].State.Corrosion.FrontDepth(life.Grid.At(year).Node)
                : 0;
        string actions =
            $"strategy.actions=[{{type: coating, age: {coatedAt}, slows: 75%, lasts: 30}}, {{type: "
            + $"cover_replacement, age: 4}}]";
        Near(Depth(1) * Math.Sqrt(yearsOfIngress), Depth(10, actions), 1e-9);
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Form)]
    public void The_worst_annual_beta_looks_at_years_that_are_not_reported(Method method)
    {
        CaseDefinition beam = Parse(
            PlainBeam.Text,
            "time.horizon=50",
            "loads.imposed.trend={0: 70%, 32: 70%, 33: 120%, 34: 70%}",
            "limit_states.flexure.target=jcss_minor"
        ).Cases[0];
        var outcome = new Reporting.Outcome(beam, beam.Problem.LimitStates[0], beam.Analyse(method)[0]);
        double inYear33 = 1 - OverNormal(u => GumbelCdf(35, 5, PlainBeam.Capacity(u, 33) / 1.2));
        Assert.Equal(StandardNormal.Beta(inYear33), outcome.JudgedBeta.Value, 0.1);
    }
}
