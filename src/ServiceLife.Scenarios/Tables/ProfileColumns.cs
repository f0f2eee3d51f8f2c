using System.Text.RegularExpressions;

namespace ServiceLife.Scenarios;

/// <summary>Finds the columns that give the depth and the core of each chloride reading.</summary>
internal static partial class ProfileColumns
{
    /// <summary>None, one, or the two ends of a slice.</summary>
    /// <param name="entry">The inspection.</param>
    /// <param name="others">The columns beside the readings.</param>
    public static string[] OfDepth(Entry entry, ColumnHeader[] others)
    {
        string? named = entry["depth_column"].Text();
        ColumnHeader[] found =
        [
            .. others.Where(other =>
                named is null
                    ? MayBeDepth(other) && DepthName().IsMatch(other.BareName)
                    : other.Distance(named) is not null
            ),
        ];
        found =
            found.Length == 0 && named is null
                ? Array.FindAll(others, other => HasLengths(other) && HasSlices(other))
                : found;
        ColumnHeader[][] slices =
        [
            .. from pair in others.Zip(others.Skip(1))
            where
                pair.Second.Column == pair.First.Column + 1
                && LowerEnd().IsMatch(pair.Second.BareName)
                && MayBeDepth(pair.First)
            where
                found.Contains(pair.First)
                || (UpperEnd().IsMatch(pair.First.BareName) && (found.Length == 0 || found.Contains(pair.Second)))
            select new[] { pair.First, pair.Second },
        ];
        ColumnHeader[] used =
            slices is [var slice] && !found.Except(slice).Any() && (named is null || found.Length > 0) ? slice : found;
        if (named is not null && used == found)
        {
            return [named];
        }

        if (
            used == found
            && found.Length > 1
            && !(found.Length == 2 && found.All(each => EndOfSlice().IsMatch(each.BareName)))
        )
        {
            throw new ScenarioException(
                entry.Place,
                entry["depth_column"].Path,
                $"say which holds the depths: {string.Join(", ", found.Select(other => other.Text))}"
            );
        }

        bool IsNextToDepths(ColumnHeader other) =>
            used.Length == 0 || (used is [var only] && other.Column == only.Column + 1);
        if (
            Array.Find(others, other =>
                (HasLengths(other) || HasSlices(other)) && !used.Contains(other) && IsNextToDepths(other)
            ) is
            { } unused
        )
        {
            entry["file"].Say(TableRemarks.PossibleDepths(unused.Text));
        }

        return [.. used.Select(other => other.Text)];
    }

    public static string OfCore(Entry entry, ColumnHeader[] others)
    {
        ColumnHeader[] found = [.. others.Where(other => CoreName().IsMatch(other.BareName))];
        found =
            found.Length > 1
                ? Array.FindAll(found, other => other.BareName.StartsWith("CORE", StringComparison.Ordinal))
                : found;
        return entry["core_column"].Text()
            ?? (found is [var only] ? only.Text : null)
            ?? throw new ScenarioException(
                entry.Place,
                entry["core_column"].Path,
                "a profile needs the column that tells its cores apart; name it, or give one depth"
            );
    }

    public static bool IsDepth(ColumnHeader column) =>
        DepthName().IsMatch(column.BareName) || LowerEnd().IsMatch(column.BareName);

    private static bool HasLengths(ColumnHeader column) =>
        MayBeDepth(column)
        && (column.Unit is "mm" or "cm" or "in" || column.FirstCells.Any(cell => EndsInLength().IsMatch(cell)));

    private static bool HasSlices(ColumnHeader column) =>
        !CoreName().IsMatch(column.BareName) && column.FirstCells.Any(cell => StartsWithRange().IsMatch(cell));

    [GeneratedRegex(@"(^[(\[]?|[0-9] ?)(mm|cm|in)[)\]]?$")]
    private static partial Regex EndsInLength();

    [GeneratedRegex(@"^[0-9.,]{1,5} ?(-|–|to) ?[0-9.,]{1,5} ?(mm|cm|in)?$")]
    private static partial Regex StartsWithRange();

    private static bool MayBeDepth(ColumnHeader column) => !OtherLength().IsMatch(column.BareName);

    [GeneratedRegex("DEPTH|TIEFE|PROFOND|PROFUND|DIEPTE|MÉLYSÉG|GŁĘBOKO|HLOUBKA|^[XZD]$")]
    private static partial Regex DepthName();

    [GeneratedRegex("CARBON|COVER|DIAM")]
    private static partial Regex OtherLength();

    [GeneratedRegex("FROM|TO$|TOP|BOTTOM|START|END|VON|BIS|MIN|MAX")]
    private static partial Regex EndOfSlice();

    [GeneratedRegex("FROM|TOP|START|VON|UPPER|MIN|^(DE|DA|VAN)$")]
    private static partial Regex UpperEnd();

    [GeneratedRegex("TO$|UNTIL|TILL|BOTTOM|END|BIS|LOWER|MAX|^(À|A|TOT)$")]
    private static partial Regex LowerEnd();

    [GeneratedRegex("^(CORE|(BOHR)?KERN|CAROTTE|HOLE|PROFIL|LOCATION|PLACE|POSITION|POINT|MESSSTELLE|STELLE)")]
    private static partial Regex CoreName();
}
