using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLife.Scenarios;

/// <summary>An entry of a portfolio's 'set' that is a formula of the plain numbers in some columns.</summary>
internal sealed partial class ColumnFormula
{
    /// <summary>
    /// A formula that only scales a column by less than this, either way, cannot be converting its unit.
    /// </summary>
    private const double LargestScale = 3;

    /// <summary>
    /// Those in which the scenario's keys are documented. Formulas of such columns are taken as written.
    /// </summary>
    public static readonly string[] UsualUnits = ["", "m", "mm", "mm2", "MPa", "kN", "kN/m", "%", "degC", "ppm"];

    private readonly Entry entry;
    private readonly string text;
    private readonly int columns;
    private readonly Formula formula;

    /// <exception cref="FormulaException">It cannot be read.</exception>
    public ColumnFormula(Entry entry, string text, string[] names) =>
        (this.entry, this.text, columns, formula, Unit) = (
            entry,
            text,
            names.Length,
            new Formula(text, names),
            entry.IsMap ? entry["unit"].Text() : null
        );

    /// <summary>Those that it uses.</summary>
    public IEnumerable<int> Columns => formula.UsedInputs;

    /// <summary>Of its result; null for the key's documented one.</summary>
    public string? Unit { get; private set; }

    /// <summary>Settles the result's unit from those of the columns, and says so wherever that is in doubt.</summary>
    /// <param name="headers">By column.</param>
    /// <param name="documented">The unit of the key that it sets; null if that is not a quantity.</param>
    public void Check(IReadOnlyList<ColumnHeader> headers, Unit? documented)
    {
        string[] units =
        [
            .. formula.UsedInputs.Select(column => headers[column].Unit).Where(unit => unit.Length > 0).Distinct(),
        ];
        if (Unit is not null || documented is null or { Symbol: "" })
        {
            return;
        }

        double? Factor(string unit) => documented.Convert(1, unit, isDifference: true);
        string[] unconverted =
        [
            .. units.Where(unit => Factor(unit) is not { } factor || (factor != 1 && !HasLiteral(factor))),
        ];
        if (unconverted is [var only] && Factor(only) is not null && OnlyScales(only, headers))
        {
            Unit = only;
            entry.Say(InputRemarks.FormulaKeepsUnit(only));
        }
        else if (unconverted.Except(UsualUnits).FirstOrDefault() is { } odd)
        {
            entry.Say(InputRemarks.FormulaChangesUnit(odd, documented.Symbol));
        }
    }

    /// <summary>The value of a row, with its unit.</summary>
    public string Evaluate(Func<int, double> number) =>
        FormattableString
            .Invariant($"{At(column => formula.UsedInputs.Contains(column) ? number(column) : 0):G12} {Unit}")
            .TrimEnd();

    [GeneratedRegex(@"(?<![\w.])[0-9]*\.?[0-9]+([eE][+-]?[0-9]+)?")]
    private static partial Regex Literal();

    private double At(Func<int, double> number) => formula.Evaluate([.. Enumerable.Range(0, columns).Select(number)]);

    private bool HasLiteral(double factor) =>
        Literal()
            .Matches(text)
            .Select(literal => double.Parse(literal.Value, CultureInfo.InvariantCulture))
            .Any(value => Math.Abs((value / factor) - 1) < 0.02 || Math.Abs((value * factor) - 1) < 0.02);

    /// <summary>
    /// Whether, at some usual size of the columns in a unit and with any others at 1, the result is of that size too.
    /// </summary>
    private bool OnlyScales(string unit, IReadOnlyList<ColumnHeader> headers) =>
        Enumerable
            .Range(0, 3)
            .Select(power => Math.Pow(10, power))
            .Count(size =>
                At(column => headers[column].Unit == unit ? size : 1) / size is > 1 / LargestScale and < LargestScale
            ) >= 2;
}
