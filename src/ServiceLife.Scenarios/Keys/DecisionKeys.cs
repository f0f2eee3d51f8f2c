using static ServiceLife.Scenarios.Key;

namespace ServiceLife.Scenarios;

/// <summary>The keys of inspections, costs, searches and portfolios.</summary>
internal static class DecisionKeys
{
    private const string Chloride = "chloride_content";

    private const string OrFormula = "A number or a formula of paths, or so much for each m2 of the exposed surface.";

    private static readonly Unit PerVolume = Unit.Special("kg/m3", 1);

    private static readonly QuantityKind Rate = new(Unit.Fraction, 0, 0.3);
    private static readonly QuantityKind Beta = new(Unit.None, 0, 10);

    public static readonly Key Age = Whole(
        "age",
        "age at the {owner}",
        "In place of the year.",
        0,
        ProblemRules.MaxHorizon,
        Unit.Year
    );

    public static Key Inspections { get; } =
        Block(
                "inspections",
                "inspections",
                "What was found on the beam. The readings of one inspection are at independent places.",
                [
                    Text("name", "name of the {owner}", "For the results.").OrBy("its number"),
                    Word(
                            "type",
                            "type of the {owner}",
                            "What was measured.",
                            "cover",
                            "core_strength",
                            "carbonation_depth",
                            Chloride,
                            "section_loss",
                            "no_corrosion",
                            "delamination",
                            "half_cell",
                            "corrosion_rate",
                            "condition_rating",
                            "proof_load"
                        )
                        .Required("type: cover"),
                    Exact("year", "year of the {owner}", "A calendar year.").OrBy("today"),
                    Age,
                    Text("zone", "zone of the {owner}", "The zone of exposure in which it was made.")
                        .OrBy("the exposure at midspan. A count or a share must name its zone, or rest"),
                    ValueKeys.Values,
                    TableKeys.File,
                    TableKeys.Column,
                    Exact(
                            "depth",
                            "depth of the samples",
                            "That of the samples. Without it, a table is read as profiles.",
                            new(Unit.Millimetre, 0, 500)
                        )
                        .For(Chloride),
                    Text("depth_column", "column of depths", "Short for columns.depth.").For(Chloride),
                    Text("core_column", "column of cores", "Short for columns.core.").For(Chloride),
                    Exact(
                            "binder_content",
                            "binder content",
                            "It converts chloride by mass of concrete.",
                            new(PerVolume, 100, 1000)
                        )
                        .For(Chloride),
                    Exact(
                            "concrete_density",
                            "density of the concrete",
                            "For that conversion.",
                            new(PerVolume, 1000, 4000)
                        )
                        .Or(ChlorideReadings.UsualDensity, Sources.Assumed)
                        .For(Chloride),
                    Word(
                            "basis",
                            "basis of the chloride content",
                            "What a percentage is of, where no header says.",
                            "binder",
                            "concrete"
                        )
                        .OrBy("concrete if binder_content is given")
                        .For(Chloride),
                    Text("layer", "measured layer", "The layer that was measured, if there are several.")
                        .For("section_loss"),
                    Whole("places", "places of the {owner}", "How many were looked at.", 1, 1_000_000)
                        .Required("places: 10")
                        .For("no_corrosion", "half_cell"),
                    Whole("active", "active places", "How many of those corrode, by their potential.", 0, 1_000_000)
                        .For("half_cell"),
                    Word(
                            "electrode",
                            "reference electrode",
                            "That of the potentials, where they are given in place of the counts.",
                            "copper_sulphate",
                            "calomel",
                            "silver_chloride"
                        )
                        .Required("electrode: copper_sulphate")
                        .For("half_cell"),
                    Exact(
                            "detection",
                            "detection of the {owner}",
                            "The share of the corroding places that seem active.",
                            new(Unit.Percent, 51, 100)
                        )
                        .Or(90, "usual (unchecked)")
                        .For("half_cell"),
                    Exact(
                            "false_alarms",
                            "false alarms of the {owner}",
                            "The share of the passive places that seem active.",
                            new(Unit.Percent, 0, 49)
                        )
                        .Or(10, "the low end of the usual (unchecked)")
                        .For("half_cell"),
                    Exact(
                            "share",
                            "damaged share",
                            "Of the surveyed surface: cracked by rust, hollow or spalled.",
                            new(Unit.Percent, 0, 100)
                        )
                        .Required("share: 8%")
                        .For("delamination"),
                    Exact("surveyed", "surveyed area", "The surface that was looked at.", new(Unit.SquareMetre, 1, 1e7))
                        .Required("surveyed: 600 m2")
                        .For("delamination"),
                    Whole(
                            "rating",
                            "condition rating",
                            "Of the superstructure: item 59 of the US National Bridge Inventory.",
                            0,
                            9
                        )
                        .Required("rating: 6")
                        .For("condition_rating"),
                    Exact("load", "proof load", "What the beam carried, placed like the imposed load and in its unit.")
                        .Required("load: 30")
                        .For("proof_load"),
                    .. TableKeys.Layout("role (reading, year, depth, core)"),
                ]
            )
            .ListOf("{name} inspection", "inspection {name}");

    public static Key Cost { get; } =
        Block(
            "cost",
            "cost",
            "What the beam and its failure cost, in any one currency.",
            Text("currency", "currency", "It labels the sums of money, and converts nothing.", "EUR", "USD", "£"),
            Whole(
                    "count",
                    "number of beams",
                    "How many like beams there are. Every cost is for them all.",
                    1,
                    1_000_000
                )
                .Or(1, "one"),
            Text("construction", "cost of construction", $"A present value, which a new beam must have. {OrFormula}"),
            Text("maintenance", "cost of maintenance", $"A present value. {OrFormula}").OrBy("none"),
            Text(
                    "damage",
                    "cost of a failure",
                    $"What the first failure among them costs. A member needs none. {OrFormula}"
                )
                .OrBy("required"),
            Exact("discount_rate", "discount rate", "Real and continuous, for each year.", Rate).Or(0, "none"),
            Word("model", "cost model", "Under renewal the structure is rebuilt for ever.", "one_life", "renewal")
                .Or("one_life", "costs end at the horizon"),
            Exact(
                    "obsolescence",
                    "rate of obsolescence",
                    "Under renewal, the yearly rate at which a sound structure is rebuilt.",
                    Rate
                )
                .Or(0, "none"),
            Text("demolition", "cost of demolition", $"What it costs to clear it away then. {OrFormula}").OrBy("none"),
            Exact("least_beta", "least β", "A choice must reach this over the years ahead.", Beta),
            Exact("least_annual_beta", "least annual β", "A choice must reach this in its worst year.", Beta),
            Text("limit_state", "limit state that does the damage", "The limit state whose failure does the damage.")
                .OrBy("every way to collapse, if the first limit state is one; or else the first"),
            Text("optimise", "choices", "The swept paths that can be chosen.")
                .List()
                .OrBy("those that the costs depend on; all, if there are none")
        );

    public static Key Design { get; } =
        Block(
            "design",
            "design",
            "A search for a design.",
            Word("goal", "goal", "What is sought.", "meet_targets", "least_cost").Required("goal: meet_targets"),
            Names(
                    "vary",
                    "ranges",
                    "For each path, the range that is searched.",
                    Block(
                        "",
                        "range of {name}",
                        "All in one unit.",
                        Exact("from", "start of the {owner}", "The lowest value.").Required("from: 400 mm"),
                        Exact("to", "end of the {owner}", "The highest value.").Required("to: 900 mm"),
                        Exact("step", "step of the {owner}", "Between the values.")
                            .OrBy("1 for a count or a year, or else a 200th of the range")
                    )
                )
                .Required("beam.section.height: {from: 400 mm, to: 900 mm}")
        );

    public static Key Portfolio { get; } =
        Block(
            "portfolio",
            "portfolio",
            "An inventory, each of whose rows changes this scenario.",
            [
                TableKeys.File.Required("file: inventory.csv"),
                .. TableKeys.Layout("short name of your own"),
                Text("id", "column of names", "The header of the rows' names.").OrBy("the row's number"),
                Text("count", "column of counts", "The header of the number of beams in a row.").OrBy("one beam"),
                Text("limit_state", "counted limit state", "The limit state whose failures are counted.")
                    .OrBy("every way to collapse, if the first limit state is one; or else the first"),
                Names(
                    "if_empty",
                    "values for empty cells",
                    "For a short name, what an empty cell stands for. Without it such a row is left out.",
                    Text("", "value for an empty {name}", "A value.")
                ),
                Names(
                        "set",
                        "settings",
                        "For each path, a short name or a formula of them.",
                        Block(
                            "",
                            "setting of {name}",
                            "A name or a formula, or a formula with the unit of its result.",
                            Text("formula", "{owner}", "A formula of the plain numbers in the named columns."),
                            Text("unit", "unit of the {owner}", "The unit of its result.")
                        ) with
                        {
                            MayBePlain = true,
                        }
                    )
                    .Required("set: {beam.span: span}"),
            ]
        );
}
