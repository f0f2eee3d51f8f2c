namespace ServiceLife.Reliability;

/// <summary>
/// One step of a formula in evaluation order: a number, a name, or an operation on earlier steps. A flat list of steps
/// keeps everything after parsing free of recursion, however long the formula is.
/// </summary>
/// <param name="Position">The offset of its symbol in the text.</param>
internal sealed record FormulaStep(int Position)
{
    public double Number { get; init; }

    public string? Name { get; init; }

    public Operation? Operation { get; init; }

    public int[] Operands { get; init; } = [];

    /// <summary>The definition that the step came from, if any.</summary>
    public string? Definition { get; init; }
}
