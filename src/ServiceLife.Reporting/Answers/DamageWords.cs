using ServiceLife.Concrete;

namespace ServiceLife.Reporting;

/// <summary>When an owner would first see the corrosion.</summary>
internal static class DamageWords
{
    /// <summary>Null for a case without a condition.</summary>
    public static string? Of(StudyCase item)
    {
        ConditionRow[] rows = [.. item.Result.Condition.Where(row => row.Zone == ConditionRow.WholeBeam)];
        if (rows.Length == 0)
        {
            return null;
        }

        // A member is too large for the chance of any damage to say much.
        int? FirstWith(double chance) =>
            Array.Find(rows, row => (item.Definition.IsMember ? row.Damaged : row.AnyDamaged) >= chance)?.Year;
        string tenth = item.Definition.IsMember ? "a tenth of the surface" : "one such beam in ten";
        string fewer = item.Definition.IsMember ? "less" : "fewer";
        string when = (FirstWith(0.1), FirstWith(0.5)) switch
        {
            (null, _) => $"on {fewer} than {tenth} by {item.When(rows[^1].Year)}",
            (var early, null) =>
                $"on {tenth} by {item.When(early)}, and on {fewer} than half by {item.When(rows[^1].Year)}",
            var (early, usual) => $"on {tenth} by {item.When(early)}, and on half by {item.When(usual)}",
        };
        Repairs[] repairs = [.. item.Definition.Beam?.Beam.Definition.Exposure.All.Select(zone => zone.Repairs) ?? []];
        bool isRepaired =
            item.Definition.Replacements.Count > 0
            || repairs.Any(each => each.Knots.Any() || each.IsPatched || each.CathodicProtection.Count > 0);
        string condition = repairs.Any(each => each.Rule is not null)
            ? "under the routine repairs"
            : $"if nothing {(isRepaired ? "else " : "")}is repaired";
        return $"Cracks or spalls from rust show {when}. These years and the life apply {condition}.";
    }
}
