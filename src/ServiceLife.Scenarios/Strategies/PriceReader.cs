using System.Text.RegularExpressions;

namespace ServiceLife.Scenarios;

/// <summary>Reads sums of money. Each is a number or a formula of the paths of other inputs, and may be for each unit of area.</summary>
/// <param name="areaOf">The exposed surface of one beam in m², in a zone or (null) all over; null if it is not known.</param>
/// <param name="count">Of like beams.</param>
internal sealed partial class PriceReader(Func<string?, double?> areaOf, int count)
{
    private const double SquareFeetPerSquareMetre = 1 / (0.3048 * 0.3048);

    /// <summary>The paths that the prices so far depend on.</summary>
    public List<string> Used { get; } = [];

    /// <summary>Of all the beams, in m²; 0 if it is not known.</summary>
    public double Area => count * areaOf(null) ?? 0;

    /// <summary>For all the beams, with their area if it is priced by that.</summary>
    public (double Cost, double? Area) Total(Entry entry, string? zone = null)
    {
        (double amount, bool isByArea) = Read(entry, isByAreaIfBare: false);
        double? area = isByArea ? count * areaOf(zone) : null;
        return (amount * (area ?? 1), area);
    }

    /// <summary>For each m².</summary>
    public double ByArea(Entry entry) => Read(entry, isByAreaIfBare: entry.IsGiven).Amount;

    [GeneratedRegex(
        @"^(?<amount>.*?)\s*(/|\sper\s)\s*((?<metres>m\^?[2²]|sq\s?m)|ft\^?[2²]|sq\s?ft|sf)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ForEachArea();

    private static string PlainNumber(Entry entry, string digits)
    {
        if (QuantityText.MayBeThousands(digits) && digits.EndsWith('0'))
        {
            entry.Error(
                $"'{digits}' could be {digits.Replace(".", "", StringComparison.Ordinal)} or {digits.TrimEnd('0').TrimEnd('.')}; write one of those"
            );
        }

        if (!QuantityText.TryParse(digits, Unit.None, isDifference: false, out double number, out string cause))
        {
            entry.Error(cause);
            return "0";
        }

        return FormattableString.Invariant($"{number:R}");
    }

    private (double Amount, bool IsByArea) Read(Entry entry, bool isByAreaIfBare)
    {
        string text = entry.Text() ?? "0";
        Match byArea = ForEachArea().Match(text);
        bool isByArea = byArea.Success || isByAreaIfBare;
        bool isByFeet = byArea.Success && !byArea.Groups["metres"].Success;
        if (isByArea && areaOf(null) is null)
        {
            entry.Error("a cost by area needs an area: a beam's exposed surface, or member.area");
        }
        else if (isByArea)
        {
            Used.Add(entry.Context.Numbers.ContainsKey("member.area") ? "member.area" : "formwork_area");
        }

        double amount = Evaluate(
            entry,
            byArea.Success ? byArea.Groups["amount"].Value : text,
            !isByArea ? ""
                : isByFeet ? "/ft2"
                : "/m2"
        );
        return (isByFeet ? amount * SquareFeetPerSquareMetre : amount, isByArea);
    }

    private double Evaluate(Entry entry, string text, string unit)
    {
        ReadContext context = entry.Context;
        text = QuantityText.Split(text) is ({ Length: > 0 } digits, "") ? PlainNumber(entry, digits) : text;
        string[] names = [.. context.Numbers.Keys];
        try
        {
            // An amount of material is that of all the beams.
            var formula = new Formula(text, names);
            Used.AddRange(formula.UsedInputs.Select(input => names[input]));
            double amount = formula.Evaluate([
                .. names.Select(name => context.Numbers[name] * (BeamQuantities.Names.Contains(name) ? count : 1)),
            ]);
            if (!(amount >= 0 && double.IsFinite(amount)))
            {
                entry.Error($"a cost must be zero or more, but this is {amount:G6}");
            }

            if (entry.Node is { } node && formula.UsedInputs.Length == 0 && unit.Length == 0)
            {
                context.Understand(node, amount, Unit.None);
            }

            context.List(
                entry.Path,
                (formula.UsedInputs.Length == 0 ? text : $"{text} = {Unit.None.Show(amount)}") + unit,
                entry.IsGiven ? null : "none",
                amount
            );
            return amount;
        }
        catch (FormulaException error)
        {
            entry.Error(error.Message);
            return 0;
        }
    }
}
