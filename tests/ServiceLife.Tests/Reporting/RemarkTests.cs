using System.Text.Json.Nodes;

namespace ServiceLife.Tests;

public sealed class RemarkTests : InFolder
{
    private static readonly string[] Quick =
    [
        "--set",
        "analysis={target_cov: 0.3, population: 20}",
        "--set",
        "limit_states={depassivation: {}, flexure: no, shear: no}",
    ];

    [Fact]
    public async Task Repeats_become_one_warning_that_names_the_worst_case_in_the_chosen_units()
    {
        (_, _, string error) = await Run([
            "run",
            Shipped("girder-4000-sound.yaml"),
            "--out",
            At("out"),
            "--units",
            "us",
            .. Quick,
            "--set",
            "sweep={beam.tendons.lower.initial_stress: [1250 MPa, 1400 MPa, 1300 MPa]}",
        ]);
        string line = Assert.Single(error.Split('\n'), line => line.Contains("at transfer"));
        Assert.Matches(
            @"soffit is at -2\.\d+ ksi, [23]\.\d+ ft from.*in all 3 cases, and most in case 2: initial stress of lower tendons 203",
            line
        );
        JsonNode remark = Assert.Single(Results()["remarks"].AsArray(), row => (string)row["kind"] == "at_transfer");
        Assert.Equal(("warning", "1 2 3"), ((string)remark["weight"], (string)remark["cases"]));
        Assert.Contains("transfer_compression", (string)remark["remedy"]);
    }

    [Fact]
    public async Task How_the_solver_got_there_is_a_note_that_only_the_results_keep()
    {
        (_, _, string error) = await Run([
            "run",
            Reference("problems/rp54.yaml"),
            "--out",
            At("out"),
            "--set",
            "analysis.target_cov=0.1",
        ]);
        Assert.Equal("", error);
        Assert.Empty(Results()["warnings"].AsArray());
        Assert.Contains("disagree", (string)Assert.Single(Results()["notes"].AsArray()));
        Assert.Contains("the result is the sampled one", File.ReadAllText(At("out", "report.html")));
    }

    [Fact]
    public void Two_remarks_of_one_kind_on_one_subject_stay_apart() =>
        Assert.Equal(
            2,
            Remark
                .Keyed([
                    TableRemarks.RowsLeftOut("a", RowList.Of([1])),
                    TableRemarks.RowsLeftOut("b", RowList.Of([1])),
                    TableRemarks.RowsLeftOut("a", RowList.Of([1])),
                ])
                .DistinctBy(keyed => keyed.Key)
                .Count()
        );

    private JsonNode Results() => JsonNode.Parse(File.ReadAllText(At("out", "results.json")));
}
