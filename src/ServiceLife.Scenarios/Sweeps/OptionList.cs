namespace ServiceLife.Scenarios;

/// <summary>Named alternatives, which are swept like one more path.</summary>
internal static class OptionList
{
    /// <summary>The column of cases.csv that names them, and the path by which one is chosen on the command line.</summary>
    public const string Path = "option";

    /// <summary>One value for each option; empty if there are none.</summary>
    /// <param name="options">The scenario's list.</param>
    /// <param name="chosen">The setting that picks one of them, if there is one.</param>
    public static Override[] Read(Entry options, Override? chosen)
    {
        List<Override> values = [];
        foreach (Entry option in options.Items(Limits.Cases))
        {
            string? name = option["name"].Required().Text();
            _ = Override.Listed(option["set"]);
            if (
                name is not null
                && values.Exists(other => name.Equals(Entry.NameOf(other.Value), StringComparison.OrdinalIgnoreCase))
            )
            {
                option.Error("each option needs a name of its own");
            }

            values.AddRange(option.Node is { } node ? [new(Path, node, option.Place)] : []);
        }

        Override[] kept =
        [
            .. values.Where(value =>
                chosen is null
                || $"{chosen.Value}".Equals(Entry.NameOf(value.Value), StringComparison.OrdinalIgnoreCase)
            ),
        ];
        return chosen is not null && kept.Length == 0
            ? throw new InputException(
                chosen.Place,
                Path,
                $"'{chosen.Value}' is not among the options: {string.Join(", ", values.Select(value => Entry.NameOf(value.Value)))}"
            )
            : kept;
    }

    /// <summary>What one option sets.</summary>
    public static Override[] SettingsOf(Override option) =>
        Override.Listed(new Entry(new(), Path, option.Place, option.Value)["set"]);

    /// <summary>Leaves it as the only option of its case, whose cost is then read from there.</summary>
    public static Override Alone(Override option) =>
        new("options", new ListNode(option.Place, [option.Value]), option.Place);

    public static double CostOf(Entry option, PriceReader prices)
    {
        _ = (option["name"], option["set"]);
        return prices.Total(option["cost"]).Cost;
    }
}
