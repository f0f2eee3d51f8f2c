namespace ServiceLife.Scenarios;

/// <summary>The portfolio block: an inventory, and how its columns change the template.</summary>
internal sealed class PortfolioPlan
{
    // Roles that no short name can be.
    private const string Id = Inventory.Id;
    private const string Count = "(count)";

    private readonly string[] names;
    private readonly List<(string Path, int Column, ColumnFormula? Formula)> settings = [];
    private readonly TableSource source;
    private readonly TableExtract? table;

    // The paths that take no unit, whatever a header says.
    private readonly HashSet<string> unitless = [];
    private readonly string[] ifEmpty;
    private readonly int idColumn;
    private readonly int countColumn;

    public PortfolioPlan(Entry portfolio)
    {
        source = new TableSource(portfolio, roles: null, (Id, "id"), (Count, "count"));
        string[] roles = [.. source.Spec.Columns.Keys];
        names = [.. roles.Except([Id, Count])];
        (idColumn, countColumn) = (Array.IndexOf(roles, Id), Array.IndexOf(roles, Count));
        foreach (string name in names.Where(name => source.Spec.Columns[name].Length != 1))
        {
            portfolio["columns"].Error($"{name} needs one header");
        }

        LimitState = portfolio["limit_state"].Text();
        ifEmpty = [.. names.Select(name => portfolio["if_empty"][name].Text() ?? "")];
        foreach ((string path, Entry entry) in portfolio["set"].Required().Named(200))
        {
            string text = (entry.IsMap ? entry["formula"] : entry).Required("span").Text() ?? "0";
            try
            {
                settings.Add(
                    (
                        path,
                        Array.IndexOf(names, text),
                        names.Contains(text) && !entry.IsMap ? null : new ColumnFormula(entry, text, names)
                    )
                );
            }
            catch (FormulaException error)
            {
                entry.Error(error.Message);
            }
        }

        portfolio["file"].Required();
        table = source.Read(() => Inventory.Read(source.Spec, roles), read => read);
        if (table is { Rows.Count: 0 })
        {
            portfolio["file"].Error("there are no rows under the header");
        }
    }

    /// <summary>The one whose failures are counted; null for the first.</summary>
    public string? LimitState { get; }

    public IReadOnlyList<TableRow> Rows => table?.Rows ?? [];

    public IEnumerable<string> Paths => settings.Select(setting => setting.Path);

    /// <summary>What in the results is the owner's data, and what is not.</summary>
    public string Assumptions
    {
        get
        {
            string Listed(bool derived) =>
                string.Join(
                    ", ",
                    settings
                        .Where(setting => (setting.Formula is not null) == derived)
                        .Select(setting => KeyLabels.Of(setting.Path))
                );
            return (Listed(false) is { Length: > 0 } given ? $"From the inventory: {given}. " : "")
                + (Listed(true) is { Length: > 0 } derived ? $"Assumed, by the template's formulas: {derived}. " : "")
                + (
                    Paths.Any(path => Entry.IsWithin(path, "beam.archetype"))
                        ? "Each girder is an archetype, sized by the code of its day, and not the one that stands. "
                        : ""
                )
                + "All else, including the rest of each section, is assumed to be as in the template.";
        }
    }

    /// <summary>Sets the columns' units against those of the keys that they go to, and lists how the table was read.</summary>
    /// <param name="documented">By path; null for a key that is not a quantity.</param>
    public void CheckUnits(Func<string, Unit?> documented)
    {
        Dictionary<int, string> assumed = [];
        foreach ((string path, int column, ColumnFormula? formula) in table is null ? [] : settings)
        {
            foreach (int used in formula?.Columns ?? [column])
            {
                RefuseDoubtfulUnit(used, documented(path), isAsItStands: formula is null);
            }

            formula?.Check(table?.Columns ?? [], documented(path));
            unitless.UnionWith(documented(path) == Unit.None || documented(path) is null ? [path] : []);
            if (formula is null && table?.Columns[column].Unit is "" && documented(path) is { Symbol: [_, ..] symbol })
            {
                assumed[column] = $"{symbol} (assumed)";
            }
        }

        source.Report(table?.Account(assumed) ?? "", table?.Remarks ?? []);
    }

    /// <summary>Whether the rows change the cover, and leave a layer where the template has it.</summary>
    public bool LeavesBehind(string layer)
    {
        bool Sets(string path) => settings.Any(setting => Entry.IsWithin(setting.Path, path));
        string[] placing =
        [
            $"{layer}.from_bottom",
            $"{layer}.from_top",
            $"{layer}.{DrawnCoverReader.Key}",
            $"beam.{DrawnCoverReader.Key}",
        ];
        return Sets("beam.cover") && !placing.Any(Sets);
    }

    public Holding HoldingOf(TableRow row) =>
        new(
            row.Place.Line,
            idColumn < 0 ? $"{row.Place.Line}" : row.Cells[idColumn],
            countColumn < 0 ? 1
                : QuantityText.MayBeThousands(row.Cells[countColumn]) ? double.NaN
                : TryNumber(row.Cells[countColumn])
        );

    /// <exception cref="InputException">The row is at fault.</exception>
    public Override[] Overrides(TableRow row)
    {
        if (row.Fault is not null || !(HoldingOf(row).Count >= 0))
        {
            throw new InputException(
                row.Place,
                "",
                row.Fault
                    ?? $"the count '{row.Cells[countColumn]}' is not a number from 0, written without a mark for thousands"
            );
        }

        row = row with
        {
            Cells =
            [
                .. row.Cells.Select(
                    (cell, column) => cell.Length == 0 && column < ifEmpty.Length ? ifEmpty[column] : cell
                ),
            ],
        };
        int Filled(int column) =>
            row.Cells[column].Length > 0
                ? column
                : throw new InputException(row.Place, names[column], "the cell is empty");
        string UnitOf(int column) => table?.Columns[column].Unit ?? "";

        // Some workbooks show the unit in each cell. One that the header has, or a usual one, leaves no doubt.
        string Plain(int column) =>
            QuantityText.Split(row.Cells[column]) is ({ Length: > 0 } digits, var unit)
            && (
                UnitOf(column).Length > 0
                    ? unit == UnitOf(column)
                    : unit != "%" && ColumnFormula.UsualUnits.Contains(unit)
            )
                ? digits
                : row.Cells[column];
        double Number(int column) =>
            QuantityText.TryParse(Plain(Filled(column)), Unit.None, false, out double value, out string cause)
                ? value
                : throw new InputException(
                    row.Place,
                    names[column],
                    $"{cause}; a formula takes plain numbers, in the header's unit"
                );
        string Cell(string path, int column) =>
            unitless.Contains(path) || !QuantityText.IsBare(row.Cells[column])
                ? row.Cells[column]
                : $"{row.Cells[column]} {(UnitOf(column) == UnitWords.OfBinder ? "%" : UnitOf(column))}".TrimEnd();
        return
        [
            .. from setting in settings
            let text = setting.Formula?.Evaluate(Number) ?? Cell(setting.Path, Filled(setting.Column))
            select new Override(setting.Path, new ScalarNode(row.Place, text), row.Place),
        ];
    }

    /// <summary>A title may name a unit that is meant for this column, or its values may suggest one.</summary>
    private void RefuseDoubtfulUnit(int column, Unit? documented, bool isAsItStands)
    {
        if (
            table is not null
            && documented is { Symbol.Length: > 0 }
            && NumberColumn.SymbolOf(table, column, documented) is ""
            && isAsItStands
        )
        {
            SurveyTable.RefuseLikelierUnit(
                table,
                column,
                documented,
                [.. Rows.Select(row => TryNumber(row.Cells[column])).Where(double.IsFinite)]
            );
        }
    }

    private static double TryNumber(string text) =>
        QuantityText.TryParse(text, Unit.None, false, out double value, out _) ? value : double.NaN;
}
