using static ServiceLife.Scenarios.Key;

namespace ServiceLife.Scenarios;

/// <summary>The keys that say what a table holds. They are the same wherever one is named.</summary>
internal static class TableKeys
{
    public static readonly Key File = Text(
        "file",
        "file",
        "A table in text or in a workbook, from the folder of the scenario."
    );

    public static readonly Key Column = Text(
        "column",
        "column",
        "The header of the readings; short for columns.reading."
    );

    private static readonly Key Rows = new("", KeyType.Any, "", "");

    /// <summary>All but the file.</summary>
    /// <param name="roles">In words, what may stand under 'columns'.</param>
    public static Key[] Layout(string roles) =>
        [
            Text("sheet", "sheet", "The sheet of a workbook.").OrBy("the only visible one that has the columns"),
            Text("header_row", "row of the header", "Its number in the file, or none.")
                .OrBy("the row that names the columns"),
            Text("separator", "separator", "What parts the cells of a text file.", "tab", ";")
                .OrBy("found from the first lines"),
            Names(
                "columns",
                "columns",
                $"For each {roles}, its header, or its place as in 'column B'.",
                new("", KeyType.Any, "column for {name}", "A header, a list of headers, or none.")
            ),
            Names(
                    "units",
                    "units of the columns",
                    "For each name under columns, the unit of its bare numbers.",
                    Text("", "unit of {name}", "A unit.")
                )
                .OrBy("that of the header"),
            Names(
                "where",
                "selection of rows",
                "For each header, the value or the list of values that a row must have to count.",
                new("", KeyType.Any, "selection by {name}", "A value, or a list of values.")
            ),
            Rows with
            {
                Name = "skip_rows",
                Label = "rows to leave out",
                Help = "Their numbers in the file, as in [7, 12-20, 30-end].",
            },
            Rows with
            {
                Name = "keep_rows",
                Label = "rows to use",
                Help = "Those that count, though they are hidden or look like a total.",
            },
        ];
}
