using MathNet.Numerics.Distributions;
using static ServiceLife.Tests.Girders;

namespace ServiceLife.Tests;

/// <summary>Patches, by rule and as planned, and cathodic protection, against a plain simulation of one place.</summary>
public class RepairRuleTests
{
    private const int Horizon = 80;
    private const double Rate = 0.004;

    /// <summary>A front of 5 √t mm, and then 4 µm a year.</summary>
    private static readonly string Wall = $$"""
        format: 1
        member:
          area: 20 m2
          cover: {dist: lognormal, mean: 25, sd: 6}
          concrete: {water_cement_ratio: 0.5}
          bars: {diameter: 12}
        exposure:
          class: XC3
          relative_humidity: 65
          co2: 0.001 kg/m3
          carbonation: {inverse_resistance: {{25.0 / 2 / 0.001 / 315.36}}, test_factor: 1, test_error: 0}
          corrosion: {rate: 4}
        time: {horizon: {{Horizon}}}
        analysis: {local_length: none, population: 2000, max_samples: 100}
        """;

    [Theory]
    [InlineData(4, 1.0, 10)]
    [InlineData(3, 0.5, 7)]
    public void The_rule_is_that_of_a_plain_simulation(int every, double detection, int lasts)
    {
        CaseResult result = Case(
                Wall,
                $"strategy={{inspect: {{every: {every}, detection: {100 * detection}%}}, repair: {{above: 5%, lasts: {lasts}}}}}"
            )
            .Run();
        var random = new Random(1);
        (double Patches, double DamagedYears, double Loss)[] places =
        [
            .. Enumerable
                .Range(0, 40_000)
                .Select(_ =>
                    Simulate(
                        LognormalAt(25, 6, Normal.Sample(random, 0, 1)),
                        year => year % every == 0 && random.NextDouble() < detection,
                        lasts
                    )
                ),
        ];
        Near(places.Average(place => place.Patches), result.Patches.Sum(row => row.Share), 0.04);
        Near(places.Average(place => place.DamagedYears), result.Condition.Sum(row => row.Damaged), 0.04);
        Near(
            places.Average(place => place.Loss),
            result.Histories.Last(row => row.Quantity == "corrosion_depth").Mean,
            0.04
        );
    }

    [Theory]
    [InlineData("{type: patch, age: 40, lasts: 15}", 80 - 25 - 15.0)]
    [InlineData("{type: patch, age: 30, lasts: 15}", 80 - 25.0)]
    [InlineData("{type: patch, age: 40, every: 30, lasts: 15}", 80 - 25 - 15 - 10.0)]
    [InlineData("{type: cathodic_protection, age: 20, lasts: 30, slows: 90%}", 30 + (0.1 * 25))]
    [InlineData("{type: cover_replacement, age: 30, every: 28}", 5 + 3.0)]
    [InlineData("{type: patch, age: 35, lasts: 60}, {type: cover_replacement, age: 40}", 10 + 15.0)]
    public void Steel_keeps_its_loss_and_loses_no_more_while_it_is_protected(string action, double yearsOfRust)
    {
        // The front reaches 25 mm in 25 years, and the cover cracks 6.7 years later.
        BeamLife life = Case(Wall, "member.cover=25", $"strategy.actions=[{action}]").MeanLife();
        Near(Rate * yearsOfRust, life.At(0, life.Grid.Count - 1).Corroding(0).Penetration(life.Grid.Count - 1), 1e-6);
    }

    /// <summary>Only the zone at the ends ever cracks, and it has 20 % of the surface.</summary>
    [Theory]
    [InlineData(15, 0.2)]
    [InlineData(25, 0)]
    public void The_threshold_is_a_share_of_the_whole_surface(int threshold, double patched)
    {
        CaseResult result = Case(
                PlainBeam.Text,
                "time.horizon=20",
                "exposure={class: XC1, corrosion: {rate: 0}, zones: [{class: XS3, along: [0%, 10%], both_ends: yes, chloride: {initial_content: 3%, migration_coefficient: 9}, corrosion: {rate: 50}}]}",
                $"strategy={{inspect: {{every: 15, detection: 100%}}, repair: {{above: {threshold}%}}}}",
                "analysis={population: 20, max_samples: 100}"
            )
            .Run();
        Assert.Equal(patched, result.Patches.Single().Share, 1e-3);
    }

    [Fact]
    public void Work_of_one_year_is_done_once()
    {
        CaseResult result = Case(
                Wall,
                "member.cover=25",
                "analysis.population=20",
                "strategy={inspect: {every: 35}, repair: {lasts: 5}, actions: [{type: patch, age: 35, lasts: 5}, {type: cover_replacement, age: 70}]}"
            )
            .Run();
        Assert.Equal([1, 0, 0], result.Patches.Select(row => Math.Round(row.Share, 9)));
    }

    /// <summary>The beam is 6 m long, and 0.55 m high.</summary>
    [Fact]
    public void Damage_at_one_spot_is_a_section_height_long() =>
        Near(
            0.55 / 6,
            Case(
                    PlainBeam.Text,
                    "beam.damage=[{loss: 10%, at: 2 m, age: 2}]",
                    "strategy.actions=[{type: patch, age: 3}]",
                    "analysis={population: 20, max_samples: 100}"
                )
                .Run()
                .Patches.Single()
                .Share,
            0.01
        );

    /// <summary>100 places with a share of 20 % leave an sd of 4 %, and a structure's own 320 places add a little.</summary>
    [Fact]
    public void A_survey_narrows_the_damage_of_today()
    {
        CaseResult result = Parse(
            Wall,
            "member.area=1000",
            "member.cover.mean=50",
            "exposure={class: XD3}",
            "time={age: 36, ahead: 2}",
            "analysis={population: 300, max_samples: 100}",
            "inspections=[{type: delamination, share: 20%, surveyed: 1000}]"
        )
            .Cases[^1]
            .Run();
        ConditionRow today = result.Condition.Single(row => row.Year == 36);
        Assert.InRange(today.DamagedP10, 0.09, 0.17);
        Assert.InRange(today.DamagedP90, 0.23, 0.33);
    }

    [Fact]
    public void The_life_without_the_rule_is_that_of_the_beam_left_alone()
    {
        string[] cracks =
        [
            "member.cover=25",
            "exposure.corrosion.rate={dist: lognormal, mean: 4, cov: 30%}",
            "limit_states={spalling: {target_beta: 0, model_uncertainty: 1}}",
            "analysis={local_length: none, population: 20}",
        ];
        CaseResult result = Case(Wall, [.. cracks, "strategy={inspect: {every: 4, detection: 100%}, repair: {}}"])
            .Run();

        // A crack of 1 mm takes 27 + 91 µm, and the median rate is 3.83 µm a year.
        Assert.InRange(result.Unmaintained[0].Life.Years.Value, 54, 56);
        Assert.Equal(LifeStatus.BeyondHorizon, result.LimitStates[0].Life.Status);
    }

    [Theory]
    [InlineData("strategy={inspect: {every: 5}}", "can never act, as nothing is repaired")]
    [InlineData("strategy={repair: {above: 5%}}", "can never act, as nothing is inspected")]
    [InlineData("strategy={inspect: {every: 90}, repair: {}}", "can never act, as the first inspection")]
    [InlineData("strategy={inspect: {every: 5}, repair: {above: 100%}}", "can never act")]
    [InlineData("strategy={inspect: {every: 5}, repair: {above: 0.05}}", "could be")]
    [InlineData("strategy.actions=[{type: patch, age: 9}, {type: replacement, age: 9}]", "nothing to repair")]
    [InlineData("strategy.actions=[{type: replacement, age: 9, set: {time.horizon: 3}}]", "is not of the new member")]
    [InlineData("strategy.actions=[{type: replacement, age: 9, set: {member.covr: 30}}]", "did you mean 'cover'")]
    [InlineData("strategy.actions=[{type: cover_replacement, age: 9, set: {member.cover: 30}}]", "unknown key")]
    [InlineData("strategy.actions=[{type: strengthening, age: 9, area: 100}]", "a member has no strength")]
    [InlineData("limit_states={flexure: {}}", "a member has no loads")]
    [InlineData("loads={imposed: 5}", "no span or loads")]
    [InlineData("member.concrete.binder={fly_ash: 60%}", "from 0 to 50")]
    [InlineData("member.concrete.binder={fly_ash: 40%, slag: 50%}", "hold up to 80 %")]
    [InlineData("member.concrete.binder={slag: 0.5}", "could be")]
    public void What_cannot_be_modelled_is_refused(string setting, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Case(Wall, setting)).Message);

    /// <summary>In steps of a twentieth of a year.</summary>
    private static (double Patches, double DamagedYears, double Loss) Simulate(
        double cover,
        Func<int, bool> isSeenIn,
        double patchLife
    )
    {
        double toCrack = (7.53 + (9.32 * cover / 12)) / 1000;
        (double loss, double atPatch, double passiveUntil, int patches, int damagedYears) = (
            0,
            0,
            Math.Pow(cover / 5, 2),
            0,
            0
        );
        for (int year = 1; year <= Horizon; year++)
        {
            loss += Enumerable.Range(0, 20).Count(step => year - 1 + ((step + 0.5) / 20) > passiveUntil) * Rate / 20;
            bool isDamaged = loss - atPatch >= toCrack;
            damagedYears += isDamaged ? 1 : 0;
            if (isDamaged && year < Horizon && isSeenIn(year))
            {
                (atPatch, passiveUntil, patches) = (loss, year + patchLife, patches + 1);
            }
        }

        return (patches, damagedYears, loss);
    }
}
