using System.Text.Json.Nodes;
using ServiceLife.Reporting;
using static ServiceLife.Tests.Tree;

namespace ServiceLife.Tests;

/// <summary>
/// Draws what surrounds a beam's life: inspections, studies, costs, settings, and the scenarios of formulas.
/// </summary>
internal sealed class StudyGenerator(Dice dice, string folder)
{
    /// <summary>The input that studies vary.</summary>
    public const string Varied = "loads.permanent.mean";

    /// <summary>
    /// Makes the beam an existing one, and gives it one inspection of any type that its exposure allows.
    /// </summary>
    public JsonObject AddInspection(JsonObject scenario)
    {
        scenario.Drop("strategy");
        scenario["exposure"].Drop("faces");
        Array.ForEach([scenario["exposure"], .. scenario["exposure"].Items("zones")], exposure =>
            exposure["chloride"].Drop("model")
        );
        scenario["time"] = Map(("built", 1990), ("age", 30), ("ahead", 20));
        scenario["beam"]["cover"] = Map(("dist", "lognormal"), ("mean", scenario["beam"]["cover"].Mean()), ("sd", 6));
        scenario["beam"]["concrete"]["strength"] = Map(("cov", 0.12));
        bool isSalty = scenario["exposure"]["chloride"] is not null;
        string type = dice.Pick(
            "cover",
            "core_strength",
            isSalty ? "chloride_content" : "carbonation_depth",
            "section_loss",
            "no_corrosion",
            "delamination",
            "half_cell",
            "corrosion_rate",
            "condition_rating",
            "proof_load"
        );
        if (type == "corrosion_rate")
        {
            scenario["exposure"]["corrosion"].Drop("rate", "factor");
        }

        JsonObject inspection = Map(
            ("name", "survey"),
            ("type", type),
            dice.Chance(0.5) ? ("year", 2015) : ("age", 25)
        );
        inspection.With(
            type switch
            {
                "no_corrosion" => [("places", 3)],
                "proof_load" => [("load", 1)],
                "condition_rating" => [("rating", dice.Whole(5, 8))],
                "delamination" => [("share", "2%"), ("surveyed", "50 m2")],
                "corrosion_rate" => [("values", List("0.5 uA/cm2", "4 um/yr"))],
                "half_cell" when dice.Chance(0.5) =>
                [
                    ("values", Numbers([-120, -400, -180])),
                    ("electrode", dice.Pick("copper_sulphate", "calomel", "silver_chloride")),
                ],
                "half_cell" => [("active", 1), ("places", 6), ("detection", "85%"), ("false_alarms", "20%")],
                _ =>
                [
                    ("depth", type == "chloride_content" ? 25 : null),
                    .. type == "chloride_content" ? Basis() : [],
                    ("layer", type == "section_loss" ? (string)scenario.Layers()[0]["name"] : null),
                    .. Readings("survey", 10),
                ],
            }
        );
        if (type == "chloride_content" && dice.Chance(0.4))
        {
            inspection.Drop("depth", "values", "where", "sheet", "columns", "skip_rows");
            string profile = Write("profile", "hole,x,reading\na,10,12\na,30,8\nb,10,11\nb,30,9");
            inspection.With(("file", profile), ("column", "reading"), ("depth_column", "x"), ("core_column", "hole"));
        }

        inspection.With(
            (
                "zone",
                scenario["exposure"]["zones"] is not null && type is "no_corrosion" or "delamination" or "half_cell"
                    ? "wet"
                    : null
            )
        );
        scenario["inspections"] = List(inspection);
        scenario["analysis"]
            .AsObject()
            .With(("inspections", dice.Pick("use", "use", "ignore")), ("structure_share", dice.Rarely(0.6)));
        return inspection;
    }

    /// <summary>Adds what bears on the analysis or the costs, but not on a life at fixed inputs.</summary>
    public void AddSettings(JsonObject scenario)
    {
        scenario["analysis"]
            .AsObject()
            .With(
                ("target_cov", dice.Rarely(0.1)),
                ("max_samples", dice.Rarely(2000)),
                ("population", dice.Rarely(20)),
                ("export", dice.Rarely(List("lives", scenario["exposure"]["chloride"] is null ? null : "profiles"))),
                ("moments", dice.Rarely(dice.Pick("taylor", "point_estimates", "sampled"))),
                ("load_combination", dice.Rarely(dice.Pick("exact", "turkstra")))
            );
        bool mayRenew =
            scenario["strategy"] is null && (scenario["time"]["age"] ?? scenario["time"]["assessed"]) is null;
        string model = mayRenew ? dice.Pick("one_life", "renewal") : "one_life";
        scenario["cost"] = Map(
            ("construction", "500 + 400 * concrete_volume"),
            ("maintenance", dice.Rarely(300)),
            ("count", scenario["time"]["ahead"] is null ? dice.Rarely(12) : null),
            ("damage", 500_000),
            ("discount_rate", 0.03),
            ("currency", dice.Chance(0.5) ? "EUR" : null),
            ("model", model),
            ("obsolescence", model == "renewal" ? 0.02 : null),
            ("demolition", model == "renewal" ? 200 : null),
            ("least_beta", dice.Rarely(3)),
            ("least_annual_beta", dice.Rarely(3.7)),
            ("limit_state", dice.Rarely("shear"))
        );
    }

    /// <summary>
    /// Gives the model uncertainties a fit and a correlation, and some sites a record of their weather.
    /// </summary>
    public void AddRecords(JsonObject scenario)
    {
        scenario["exposure"].AsObject().With(("weather", dice.Maybe(0.2, () => Weather())));
        (string, JsonNode)[] tests = Readings("tests", 1.1);
        scenario["limit_states"]["shear"]["model_uncertainty"] = Map(
            ("fit", Map([.. tests, ("over", tests.Length > 1 ? "one" : null)]))
        );
        scenario["loads"]["model_uncertainty"] = Map(("cov", 0.08));
        scenario["correlations"] = List([List("limit_states.shear.model_uncertainty", "loads.model_uncertainty", 0.2)]);
    }

    /// <summary>
    /// Makes it a sweep, a list of options, a search or a portfolio, whose last case has a value of <see cref="Varied"/>.
    /// </summary>
    public void AddStudy(JsonObject scenario, double value)
    {
        bool isNew = (scenario["time"]["age"] ?? scenario["time"]["assessed"]) is null;
        double own = scenario["loads"]["permanent"].Mean();
        if (isNew && dice.Chance(0.5))
        {
            JsonObject range = Map(("from", own), ("to", value), ("step", value - own));
            scenario["design"] = Map(("goal", dice.Pick("meet_targets", "least_cost")), ("vary", Map((Varied, range))));
        }
        else if (scenario["time"]["ahead"] is null && dice.Chance(0.5))
        {
            scenario["options"] = List(
                Map(("name", "as drawn")),
                Map(("name", "heavier"), ("cost", "2/m2"), ("set", Map((Varied, value))))
            );
        }
        else if (scenario["time"]["ahead"] is null)
        {
            scenario["sweep"] = Map((Varied, Numbers(own, value)));
            scenario["cost"]["optimise"] = List(Varied);
        }
        else
        {
            JsonNode setting = dice.Chance(0.5)
                ? "load"
                : Map(
                    ("formula", "2 * load / 2"),
                    ("unit", scenario["loads"]["permanent"]["at"] is null ? "kN/m" : "kN")
                );
            scenario["portfolio"] = Map([
                .. Table(
                    "inventory",
                    ["Name", "Beams", "Load"],
                    [
                        ["a", 3, value],
                    ]
                ),
                ("id", "Name"),
                ("count", "Beams"),
                ("limit_state", "shear"),
                ("columns", Map(("load", "Load"))),
                ("if_empty", dice.Maybe(0.3, () => Map(("load", 5)))),
                ("set", Map((Varied, setting))),
            ]);
        }
    }

    /// <summary>A member with the exposure, the cover and the mix of a drawn beam.</summary>
    public JsonObject MemberLike(JsonObject scenario)
    {
        JsonNode concrete = scenario["beam"]["concrete"];
        string[] keys = ["class", "cement", "binder", "inhibitor", "water_cement_ratio", "curing"];
        JsonObject member = Map(
            ("thickness", dice.Rarely(400)),
            ("area", dice.Maybe(0.5, () => dice.Whole(20, 500))),
            ("cover", scenario["beam"]["cover"].DeepClone()),
            ("concrete", Map([.. keys.Select(key => (key, concrete[key]?.DeepClone()))])),
            (
                "bars",
                Map(("diameter", 12), ("protection", dice.Maybe(0.5, () => MaintenanceGenerator.Protection(dice))))
            )
        );
        return Map([
            .. new[] { "format", "accept", "exposure", "time" }.Select(key => (key, scenario[key].DeepClone())),
            ("member", member),
        ]);
    }

    /// <summary>A scenario of formulas, whose margin is <c>aged - S</c>.</summary>
    public JsonObject Formulas() =>
        Map(
            ("format", 1),
            (
                "variables",
                Map(
                    ("R", dice.Scattered(10, 0.1).With(("correlation_length", dice.Between(1, 5)))),
                    ("S", dice.Scattered(dice.Between(4, 6), 0.2))
                )
            ),
            ("definitions", Map(("aged", "R * (1 - 0.002 * t)"))),
            ("member", Map(("length", 6), ("points", dice.Whole(2, 5)))),
            ("time", Map(("horizon", 5))),
            (
                "limit_states",
                Map(("margin", Map(("formula", "aged - S"), ("resistance", "R"), ("prediction_error", 0.05))))
            )
        );

    /// <summary>The binder is all but the whole concrete, so that the contents stay what they are.</summary>
    private (string, JsonNode)[] Basis() =>
        dice.Chance(0.5)
            ? []
            : [("basis", dice.Pick("binder", "concrete")), ("binder_content", 1000), ("concrete_density", 1000)];

    /// <summary>Listed, or in a file.</summary>
    private (string, JsonNode)[] Readings(string name, double mean)
    {
        double[] values = [.. Enumerable.Range(0, 8).Select(_ => Dice.Rounded(mean * dice.Between(0.85, 1.15)))];
        return dice.Chance(0.5)
            ? [("values", Numbers(values))]
            :
            [
                .. Table(name, ["reading", "one"], [.. values.Select(value => new object[] { value, 1 })]),
                dice.Chance(0.5) ? ("column", "reading") : ("columns", Map(("reading", "reading"))),
            ];
    }

    /// <summary>As text or as a workbook, and perhaps with a row that 'where' must leave out.</summary>
    private (string, JsonNode)[] Table(string name, string[] columns, object[][] rows)
    {
        bool selects = dice.Chance(0.5);
        IEnumerable<object[]> marked = rows.Select(row => (object[])[.. row, "yes"])
            .Concat(
                selects
                    ?
                    [
                        [.. rows[0], "no"],
                    ]
                    : []
            );
        var table = new ResultTable(name, [.. columns, "counts"], marked);
        bool isWorkbook = dice.Chance(0.5);
        bool skips = dice.Chance(0.5);
        string file = Path.Combine(folder, $"{name}.table");
        using (FileStream stream = File.Create(file))
        {
            if (isWorkbook)
            {
                ResultWorkbook.Write([table], stream);
            }
            else
            {
                TableFormats.WriteCsv(table, stream);
            }
        }

        return
        [
            ("file", file),
            ("sheet", isWorkbook ? name : null),
            ("where", selects && !skips ? Map(("counts", "yes")) : null),
            ("skip_rows", selects && skips ? List(rows.Length + 2) : null),
            ("keep_rows", dice.Rarely(List("2-2"))),
            ("header_row", dice.Rarely(1)),
            ("separator", isWorkbook ? null : dice.Rarely(",")),
            ("units", dice.Rarely(Map())),
        ];
    }

    private JsonObject Weather()
    {
        object[][] days =
        [
            .. Enumerable
                .Range(0, 365)
                .Select(day =>
                    new object[]
                    {
                        FormattableString.Invariant($"{new DateTime(2021, 1, 1).AddDays(day):yyyy-MM-dd}"),
                        dice.Whole(0, 25),
                        dice.Whole(50, 95),
                        dice.Pick(0, 0, 0, 4),
                    }
                ),
        ];
        return Map([
            .. Table("weather", ["date", "temperature", "wetness of air", "rain"], days),
            ("columns", Map(("humidity", "wetness of air"))),
            ("empty_rain", dice.Pick("dry", "missing")),
            ("daily_rows", dice.Rarely("means")),
        ]);
    }

    private string Write(string name, string text)
    {
        string file = Path.Combine(folder, $"{name}.csv");
        File.WriteAllText(file, text);
        return file;
    }
}
