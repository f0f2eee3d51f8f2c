using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace ServiceLife.Tests;

public class InspectionTests
{
    private const string Aged = "time={age: 40, horizon: 80}";

    [Theory]
    [InlineData(3)]
    [InlineData(200)]
    public void Readings_of_a_normal_cover_meet_the_quadrature(int count)
    {
        double[] readings =
        [
            .. Enumerable.Range(0, count).Select(i => Math.Round(42 + (5 * Normal.InvCDF(0, 1, (i + 0.5) / count)), 3)),
        ];

        // The local variance is inverse chi-squared with 6 degrees of freedom and a mean of 18. Given it, all is
        // conjugate.
        (double Weight, double Mean, double Sd)[] parts =
        [
            .. from step in Enumerable.Range(0, 4000)
            let within = 18 * Math.Exp((step - 2000) / 400.0)
            let prior = Math.Max(18, within / 2)
            let variance = 1 / ((1 / prior) + (count / within))
            let logWeight = (-(6 + count - 1) / 2.0 * Math.Log(within / 25))
                - ((72 + ((count - 1) * readings.Variance())) / (2 * within))
            select (
                Math.Exp(logWeight),
                variance * ((35 / prior) + (count * readings.Mean() / within)),
                Math.Sqrt(variance + within)
            ),
        ];
        double Below(double limit) =>
            parts.Sum(part => part.Weight * Tail((part.Mean - limit) / part.Sd)) / parts.Sum(part => part.Weight);
        Distribution cover = Updated(
            Parse(PlainBeam.Text, "beam.cover={dist: normal, mean: 35, sd: 6}", Listed("cover", readings)).Cases[^1]
        )
            .Problem.Variables.Single(variable => variable.Name == "beam.cover")
            .Distribution;
        Assert.All([22.0, 30, 42, 50], limit => Near(Below(limit), cover.Cdf(limit), 0.02));
        Near(Tail(3), cover.Cdf(cover.FromStandardNormal(-3)), 1e-9);
    }

    [Fact]
    public void No_corrosion_seen_agrees_with_rejection_sampling()
    {
        // Each structure draws its own half of every image; each place on it draws the other half.
        var normal = new Normal(new Random(1));
        double Margin(double[] own, double years)
        {
            double[] z = [.. own.Select(image => Math.Sqrt(0.5) * (image + normal.Sample()))];
            return LognormalAt(22, 6, z[0])
                - Math.Sqrt(
                    2
                        * ((Math.Max(0, 1.25 + (0.35 * z[1])) * LognormalAt(9, 3, z[2]) * 315.36) + 315.5)
                        * 0.00082
                        * years
                );
        }

        double[][] kept =
        [
            .. Enumerable
                .Range(0, 100_000)
                .Select(_ => normal.Samples().Take(3).ToArray())
                .Where(own => Enumerable.Range(0, 6).All(_ => Margin(own, 40) > 0)),
        ];
        Scenario scenario = Parse(
            PlainBeam.Text,
            Aged,
            "beam.cover={dist: lognormal, mean: 22, sd: 6}",
            "exposure={class: XC3, relative_humidity: 65, co2: 0.00082 kg/m3, carbonation: {inverse_resistance: "
                + "{dist: lognormal, mean: 9, sd: 3}, test_error: 315.5}}",
            "limit_states={depassivation: {}, flexure: no, shear: no}",
            "inspections=[{type: no_corrosion, places: 6}]"
        );
        double after = scenario.Cases[1].Run().End().Pf.Value;
        Near(kept.Count(own => Margin(own, 80) <= 0) / (double)kept.Length, after, 0.05);
        Assert.True(scenario.Cases[0].Run().End().Pf > 1.25 * after);
    }

    [Fact]
    public void Depths_of_carbonation_agree_with_weighted_sampling()
    {
        // The depth is a power of one lognormal variable, so the likelihood of a structure's own image is known
        // exactly.
        double[] depths = [17, 21, 15.5, 19, 22.5];
        double Depth(double z) => Math.Sqrt(2 * 1.25 * LognormalAt(9, 5, z) * 315.36 * 0.00082 * 40);
        double slope = Math.Log(Depth(1) / Depth(0));
        double Likelihood(double own) =>
            depths.Aggregate(1.0, (p, depth) =>
                p * Normal.PDF(Math.Sqrt(0.5) * own, Math.Sqrt(0.5), Math.Log(depth / Depth(0)) / slope)
            );
        double mean =
            OverNormal(own => Likelihood(own) * OverNormal(u => Depth(Math.Sqrt(0.5) * (own + u)), 60), 200)
            / OverNormal(Likelihood, 200);
        InspectionRow row = Updated(
            Parse(
                PlainBeam.Text,
                Aged,
                "exposure={class: XC3, relative_humidity: 65, co2: 0.00082 kg/m3, carbonation: "
                    + "{inverse_resistance: {dist: lognormal, mean: 9, sd: 5}, test_error: 0, test_factor: 1.25}}",
                Listed("carbonation_depth", depths)
            ).Cases[^1]
        ).Rows[0];
        Near(OverNormal(Depth), row.Before.Mean, 0.01);
        Near(mean, row.After.Mean, 0.02);
    }

    [Theory]
    [InlineData("carbonation_depth", "XC4", 18, 5)]
    [InlineData("chloride_content, depth: 30", "XD3", 0.5, 0.15)]
    [InlineData("section_loss", "XS3", 9, 4)]
    [InlineData("core_strength", "XC1", 52, 4)]
    public void Many_readings_set_the_mean_and_keep_their_scatter(string type, string exposure, double mean, double sd)
    {
        double[] readings =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(i => Math.Round(LognormalAt(mean, sd, Normal.InvCDF(0, 1, (i + 0.5) / 200)), 3)),
        ];
        InspectionRow row = Updated(
            Parse(
                PlainBeam.Text,
                Aged,
                "beam.concrete={class: C30/37, water_cement_ratio: 0.5}",
                $"exposure={{class: {exposure}}}",
                Listed(type, readings)
            ).Cases[^1]
        ).Rows[0];
        Near(mean, row.After.Mean, 0.06);
        Assert.InRange(row.After.Sd, 0.9 * sd, 2 * sd);
    }

    [Fact]
    public void A_proof_load_cuts_off_the_weak_beams_as_the_quadrature_does()
    {
        double Standing(int years) =>
            OverNormal(
                u =>
                    PlainBeam.Capacity(u, 4, isBrief: true) > 66
                        ? PlainBeam.Survives(years, year => PlainBeam.Capacity(u, year))
                        : 0,
                40_000
            );
        Estimate estimate = PlainBeam
            .Run("time.age=4", "inspections=[{type: proof_load, load: 66}]")
            .End()
            .GivenSurvival;
        WithinError(1 - (Standing(10) / Standing(4)), estimate);
        Assert.InRange(estimate.PfCov.Value, 0, 0.05);
        Assert.InRange(estimate.Pf.Value, 0, 0.7 * PlainBeam.Run("time.age=4").End().GivenSurvival.Pf.Value);
    }

    [Fact]
    public void Data_far_from_the_model_warn() =>
        Assert.Contains(
            Updated(
                Parse(
                    PlainBeam.Text,
                    "beam.cover={dist: normal, mean: 35, sd: 3}",
                    Listed("cover", [20, 21, 19, 22, 20, 18])
                ).Cases[^1]
            ).Remarks,
            remark => remark.Text.Contains("data and model disagree")
        );

    [Theory]
    [InlineData("{type: cover, values: [30, 32]}", "cannot change an exact value")]
    [InlineData("{type: chloride_content, depth: 20, values: [0.4]}", "no such ingress")]
    [InlineData("{type: carbonation_depth, age: 50, values: [12]}", "the age today")]
    [InlineData("{type: carbonation_depth, file: missing.csv, column: x}", "no such file")]
    public void An_inspection_that_cannot_be_used_is_refused(string inspection, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Parse(PlainBeam.Text, Aged, $"inspections=[{inspection}]")).Message
        );

    private static string Listed(string type, double[] readings) =>
        $"inspections=[{{type: {type}, values: [{string.Join(", ", readings)}]}}]";

    private static Updating Updated(CaseDefinition definition) =>
        new(definition.Beam, definition.Problem, definition.Inspections, definition.StructureShare);
}
