using System.Text.RegularExpressions;

namespace ServiceLife.Tables;

/// <summary>The depth and the core of each reading in a laboratory's table of chloride.</summary>
internal static partial class Profile
{
    public const string Depth = "depth";
    public const string Core = "core";

    /// <summary>Those of the depth, or of a slice's two ends, and then those that tell the cores apart.</summary>
    /// <exception cref="InputException">Several could hold the depths.</exception>
    public static ColumnHeader[] ColumnsOf(Table table, ColumnHeader[] readings)
    {
        ColumnHeader[] others =
        [
            .. table.Columns.Where(other =>
                !readings.Any(reading => reading.Column == other.Column || reading.IsTwinOf(other))
                && !OtherLength().IsMatch(other.BareName)
            ),
        ];
        bool HasLengths(ColumnHeader column) =>
            !CoreName().IsMatch(column.BareName)
            && (
                column.Unit is "mm" or "cm" or "in"
                || table.FirstRows.Take(3).Any(row => LengthOrSlice().IsMatch(row[column.Column].Text))
            );
        ColumnHeader[] named = Array.FindAll(others, other => DepthName().IsMatch(other.BareName));
        ColumnHeader[] depths = table.OfRole(Depth, () => named.Length > 0 ? named : others.Where(HasLengths));
        ColumnHeader[] slice =
        [
            .. from pair in others.Zip(others.Skip(1))
            where UpperEnd().IsMatch(pair.First.BareName) || (depths is [var only] && only.Column == pair.First.Column)
            where
                LowerEnd().IsMatch(pair.Second.BareName)
                && depths.All(depth => depth.Column == pair.First.Column || depth.Column == pair.Second.Column)
            from end in new[] { pair.First, pair.Second }
            select end.As(Depth, table.Spec.Units.GetValueOrDefault(Depth)),
        ];
        if (readings.Length > 1 && readings.All(reading => named.Any(depth => depth.Column == reading.Column - 1)))
        {
            throw table.Spec.Refusal(
                table.Header.Line,
                "each column of readings has depths of its own; list each as an inspection, with its 'columns: {reading: ..., depth: ...}'"
            );
        }

        bool isDeclared = table.Spec.Columns.ContainsKey(Depth);
        if (slice.Length == 2 && !(isDeclared && depths.Length == 0))
        {
            depths = slice;
        }
        else if (
            !isDeclared
            && (
                depths.Length > 1
                || (
                    depths.Length == 1
                    && named.Length == 0
                    && !table.FirstRows.Take(3).Any(row => LengthOrSlice().IsMatch(row[depths[0].Column].Text))
                )
            )
        )
        {
            throw table.Spec.Refusal(
                table.Header.Line,
                $"it is not certain which column holds the depths: {string.Join(", ", depths.Take(6).Select(depth => $"'{depth.Text}'"))}; {table.Spec.Add($"columns: {{depth: {(depths.LastOrDefault(depth => depth.Column < readings[0].Column) ?? depths[0]).Position}}}")}, a list of a slice's two ends, or none"
            );
        }

        return
        [
            .. depths,
            .. table.OfRole(Core, () =>
                others
                    .Where(other =>
                        depths.Length > 0
                        && other.Unit.Length == 0
                        && CoreName().IsMatch(other.BareName)
                        && depths.All(depth => depth.Column != other.Column)
                    )
                    .OrderBy(other => !SureCoreName().IsMatch(other.BareName))
                    .Take(1)
            ),
        ];
    }

    /// <summary>In mm, of each row. A slice lies at its middle.</summary>
    /// <exception cref="InputException">A cell is no depth, or the unit is in doubt.</exception>
    public static double[] DepthsOf(TableExtract table)
    {
        // The two ends of a slice share one unit.
        string? shared = table[Depth]
            .Select(column => table.Columns[column].Unit)
            .FirstOrDefault(unit => unit.Length > 0);
        double[][] ends =
        [
            .. table[Depth]
                .Select(column =>
                {
                    var numbers = new NumberColumn(
                        table,
                        column,
                        Unit.Millimetre,
                        table.Columns[column].Unit is "" ? shared : null
                    );
                    return numbers.Read(table.Rows, (string cell, out double value, out string cause) =>
                        TryMiddle(numbers, cell, out value, out cause)
                    );
                }),
        ];
        double[] depths = [.. table.Rows.Select((_, row) => ends.Average(end => end[row]))];
        var first = new NumberColumn(table, table[Depth][0], Unit.Millimetre, shared);
        SurveyTable.RefuseLikelierUnit(
            table,
            table[Depth][0],
            Unit.Millimetre,
            [.. depths.Where((_, row) => first.IsAssumed(table.Rows[row]))]
        );
        return Array.FindIndex(depths, depth => depth is < 0 or > 500) is >= 0 and var odd
            ? throw table.Spec.Refusal(table.Rows[odd].Place.Line, "a depth must be from 0 to 500 mm; check the unit")
            : depths;
    }

    /// <summary>For each reading, column after column, its depth and a number for its core. Each column of readings has cores of its own.</summary>
    /// <exception cref="InputException">The cores cannot be told apart.</exception>
    public static (double[] Depths, double[] Cores) Of(SurveyTable survey)
    {
        TableExtract table = survey.Table;
        double[] depths = DepthsOf(table);
        string[] names = NamesOf(table, depths);
        var indexOf = table.Rows.Index().ToDictionary(row => row.Item.Place.Line, row => row.Index);
        (int Column, int Row)[] cells =
        [
            .. survey.Columns.SelectMany(column =>
                survey.RowsOf(column).Select(row => (column, indexOf[row.Place.Line]))
            ),
        ];
        var numbers = cells
            .Select(cell => (cell.Column, names[cell.Row]))
            .Distinct()
            .Index()
            .ToDictionary(core => core.Item, core => (double)core.Index);
        return (
            [.. cells.Select(cell => Math.Round(2 * depths[cell.Row]) / 2)],
            [.. cells.Select(cell => numbers[(cell.Column, names[cell.Row])])]
        );
    }

    /// <summary>Laboratories often name a core in its first row only. A slice that follows itself was tested twice.</summary>
    private static string[] NamesOf(TableExtract table, double[] depths)
    {
        int[] columns = table[Core];
        (string[] names, string[] parts) = (new string[depths.Length], new string[columns.Length]);
        HashSet<(string Core, double Depth)> slices = [];
        for (int i = 0; i < names.Length; i++)
        {
            TableRow row = table.Rows[i];
            parts = [.. columns.Select((column, part) => row.Cells[column] is "" ? parts[part] : row.Cells[column])];
            names[i] = string.Join(' ', parts);
            bool isUnnamed = columns.All(column => row.Cells[column] is "");
            bool isRepeat = i > 0 && names[i] == names[i - 1] && depths[i] == depths[i - 1] && !isUnnamed;
            if (
                (!slices.Add((names[i], depths[i])) && !isRepeat)
                || (isUnnamed && i > 0 && depths[i] < depths[i - 1] && (columns.Length > 0 || depths[0] < depths[1]))
            )
            {
                throw table.Spec.Refusal(
                    row.Place.Line,
                    $"{(isUnnamed ? "the depths start again in a row that names no core" : $"core {names[i]} has this depth twice")}; "
                        + $"{table.Spec.Add("columns: {core: [HEADER, HEADER]}")} with the columns that tell the cores apart, or give one 'depth'"
                );
            }
        }

        return names;
    }

    /// <summary>1 - 1 1/2 is a slice. 1-1/2 would run backwards, and so is one and a half.</summary>
    private static bool TryMiddle(NumberColumn numbers, string cell, out double depth, out string cause)
    {
        string unit = UnitAtEnd().Match(cell).Value;
        foreach (Match dash in Dash().Matches(cell).Take(4))
        {
            string start = cell[..dash.Index];
            if (
                numbers.TryParse(UnitAtEnd().IsMatch(start) ? start : start + unit, out double from, out cause)
                && numbers.TryParse(cell[(dash.Index + dash.Length)..], out double to, out cause)
                && from < to
            )
            {
                depth = (from + to) / 2;
                return true;
            }
        }

        return numbers.TryParse(cell, out depth, out cause);
    }

    [GeneratedRegex(@"(?<=.) *(-|–|—|\.\.\.?|…|to|bis) *")]
    private static partial Regex Dash();

    [GeneratedRegex(@" ?[\p{L}""″]+\.?$")]
    private static partial Regex UnitAtEnd();

    [GeneratedRegex(@"[0-9] ?(mm|cm|in|"")$|^[0-9.,/ ]{1,7}(-|–|to)[0-9.,/ ]{1,7}$")]
    private static partial Regex LengthOrSlice();

    [GeneratedRegex("DEPTH|TIEFE|PROFOND|PROFUND|DIEPTE|MÉLYSÉG|GŁĘBOKO|HLOUBKA|^[XZD]$")]
    private static partial Regex DepthName();

    [GeneratedRegex("CARBON|COVER|DIAM")]
    private static partial Regex OtherLength();

    [GeneratedRegex("FROM|TOP|START|VON|UPPER|MIN|^(DE|DA|VAN)$")]
    private static partial Regex UpperEnd();

    [GeneratedRegex("TO$|UNTIL|TILL|BOTTOM|END$|BIS|LOWER|MAX|^(À|A|TOT)$")]
    private static partial Regex LowerEnd();

    [GeneratedRegex("^(CORE|(BOHR)?KERN|CAROTTE|HOLE|PROFIL|LOCATION|PLACE|POSITION|POINT|MESSSTELLE|STELLE)")]
    private static partial Regex CoreName();

    [GeneratedRegex("^(CORE|(BOHR)?KERN|CAROTTE|HOLE)")]
    private static partial Regex SureCoreName();
}
