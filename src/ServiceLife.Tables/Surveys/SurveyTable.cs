using MathNet.Numerics.Statistics;

namespace ServiceLife.Tables;

/// <summary>Readings in one unit.</summary>
/// <param name="Values">Column after column.</param>
/// <param name="Units">For the account: by column, that of its bare numbers.</param>
/// <param name="DetectionLimit">The largest L of the readings that were written &lt;L; 0 if there are none.</param>
internal sealed record Readings(double[] Values, Dictionary<int, string> Units, double DetectionLimit);

/// <summary>A table of measurements, in one column or in several side by side.</summary>
/// <param name="Table">The rows that have a reading.</param>
internal sealed record SurveyTable(TableExtract Table)
{
    public const string Divisor = "over";

    /// <summary>Lengths in cm or in, and strengths in ksi, lie mostly below this. In mm or MPa they seldom do.</summary>
    private const double SmallMedian = 7.5;

    private static readonly HashSet<string> NoReading = new(
        ["", "-", "–", "—", "--", "n/a", "na", "n.a.", "k.A."],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The columns of the readings.</summary>
    public int[] Columns => Table[RowCollector.Reading];

    /// <summary>The rows that should have a reading, and have none.</summary>
    public RowList Gaps { get; private init; } = new([]);

    /// <param name="spec">It names the columns of the readings.</param>
    /// <param name="isDated">Whether it matters when they were taken.</param>
    /// <param name="isProfile">Whether they may have depths and cores.</param>
    /// <exception cref="InputException">The table is at fault, or can be read in two ways.</exception>
    public static SurveyTable Read(TableSpec spec, bool isDated = false, bool isProfile = false)
    {
        var table = Tables.Table.Open(spec, [.. spec.Columns[RowCollector.Reading].Select(name => new[] { name })]);
        ColumnHeader[] readings = table.OfRole(RowCollector.Reading);
        ColumnHeader[] wanted =
        [
            .. readings,
            .. table.OfRole(Divisor),
            .. isProfile ? Profile.ColumnsOf(table, readings) : [],
            .. isDated
                ? table.OfRole(SurveyDates.Role, () =>
                    SurveyDates.Usual(table).Where(date => readings.All(reading => reading.Column != date.Column))
                )
                : [],
        ];
        RefuseTwins(table, wanted);
        if (
            table.Columns
                is [_, { BareName: "COUNT" or "NUMBEROFREADINGS" or "FREQUENCY" or "HÄUFIGKEIT" or "ANZAHL" } count]
            && count.Column != readings[0].Column
        )
        {
            throw spec.Refusal(
                table.Header.Line,
                $"'{count.Text}' seems to say how often each value was read; give each reading a row of its own"
            );
        }

        TableExtract all = RowCollector.Read(table, wanted);
        int[] divisors = all[Divisor];
        bool HasReading(TableRow row) =>
            row.Fault is not null
            || (
                row.Cells.Take(readings.Length).Any(cell => !NoReading.Contains(cell))
                && divisors.All(column => !NoReading.Contains(row.Cells[column]))
            );

        // A column may be shorter than the others, but a gap within it is a reading that is missing.
        int last = all.Rows.LastOrDefault(HasReading)?.Place.Line ?? 0;
        return new(all.Without((row, _) => !HasReading(row), "without a reading"))
        {
            Gaps = RowList.Of(
                all.Rows.Where(row => !HasReading(row) && (row.Place.Line < last || row.Cells[0].Length > 0))
                    .Select(row => row.Place.Line)
            ),
        };
    }

    /// <summary>The rows in which a column has a reading.</summary>
    public TableRow[] RowsOf(int column) =>
        [.. Table.Rows.Where(row => row.Fault is not null || !NoReading.Contains(row.Cells[column]))];

    /// <param name="unit">That of the result.</param>
    /// <param name="mayBeBounds">Whether &lt;0.05 may stand for a reading below the limit of detection. It counts as half of that.</param>
    /// <param name="symbol">That of bare numbers, where the table gives none.</param>
    /// <exception cref="InputException">A cell is no such number, or the unit is in doubt.</exception>
    public Readings In(Unit unit, bool mayBeBounds = false, string? symbol = null)
    {
        (List<double> values, Dictionary<int, string> units, double limit) = ([], [], 0);
        foreach (int column in Columns)
        {
            var numbers = new NumberColumn(Table, column, unit, Table.Columns[column].Unit is "" ? symbol : null);
            bool Parse(string cell, out double value, out string cause)
            {
                bool isBound = mayBeBounds && cell is ['<' or '≤', ..];
                if (!numbers.TryParse(isBound ? cell.TrimStart('<', '≤', '=', ' ') : cell, out value, out cause))
                {
                    cause =
                        SheetCell.StartsWithFigure(cell) && !cell.StartsWith('<')
                            ? cause
                            : $"'{cell}' is not a number; {(mayBeBounds ? "write a reading below the limit of detection with that limit, as in <0.05, and " : "")}leave the cell empty if nothing was measured";
                    return false;
                }

                limit = Math.Max(limit, isBound ? value : 0);
                value /= isBound ? 2 : 1;
                return true;
            }

            TableRow[] rows = RowsOf(column);
            double[] read = numbers.Read(rows, Parse);
            double[] assumed = [.. read.Where((_, i) => numbers.IsAssumed(rows[i]))];
            RefuseLikelierUnit(Table, column, unit, assumed);
            values.AddRange(read);
            units[column] = assumed.Length > 0 && unit.Symbol.Length > 0 ? $"{unit.Symbol} (assumed)" : numbers.Symbol;
        }

        return new([.. values], units, limit);
    }

    /// <summary>A unit is assumed only where the values make no other likely.</summary>
    /// <param name="table">Their table.</param>
    /// <param name="column">Their column.</param>
    /// <param name="unit">The one that would be assumed.</param>
    /// <param name="bare">The values that have none.</param>
    public static void RefuseLikelierUnit(TableExtract table, int column, Unit unit, double[] bare)
    {
        (string Doubt, string Example)? found = unit.Symbol switch
        {
            _ when bare.All(value => value == 0) => null,
            "mm" when bare.Median() < SmallMedian => (
                "they are small enough to be in cm or in inches, and not in mm",
                "cm"
            ),
            "MPa" when bare.Median() < SmallMedian => ("they are small enough to be in ksi", "ksi"),
            "um/yr" => ("instruments give uA/cm2 or um/yr, which differ 11.6 times", "uA/cm2"),
            _ => null,
        };
        if (found is var (doubt, example))
        {
            throw table.Refusal(column, $"the values have no unit, and {doubt}; {table.AskUnit(column, example)}");
        }
    }

    /// <summary>Blocks side by side have the same header, but for a number or the unit.</summary>
    private static void RefuseTwins(Table table, ColumnHeader[] wanted)
    {
        ColumnHeader[] twins =
        [
            .. table.Columns.Where(other =>
                other.IsTwinOf(wanted[0])
                && (other.Column == wanted[0].Column || wanted.All(used => used.Column != other.Column))
            ),
        ];
        string name = table.Spec.Columns[RowCollector.Reading][0];
        if (
            twins.Length > 1
            && table.Spec.Columns[RowCollector.Reading].Length == 1
            && !name.Any(char.IsDigit)
            && ColumnHeader.ColumnAt(name) is null
            && !(
                name == wanted[0].Text
                && wanted[0].Unit.Length > 0
                && twins.DistinctBy(twin => twin.Unit).Count() == twins.Length
            )
        )
        {
            throw table.Spec.Refusal(
                table.Header.Line,
                $"{string.Join(" and ", twins.Take(6).Select(twin => $"'{twin.Text}'"))} stand side by side; in place of 'column', write 'columns: {{reading: [{string.Join(", ", twins.Take(30).Select(twin => twin.Position))}]}}' with those that are meant"
            );
        }
    }
}
