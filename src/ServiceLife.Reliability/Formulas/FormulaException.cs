namespace ServiceLife.Reliability;

/// <summary>A fault in a formula. The message shows the text with a mark under the character.</summary>
internal sealed class FormulaException(string text, int position, string cause, string? definition = null)
    : Exception($"{cause} (character {position + 1}){Excerpt(text, position)}")
{
    public int Position => position;

    /// <summary>The definition that holds the fault; null when the formula itself does.</summary>
    public string? Definition => definition;

    private static string Excerpt(string text, int position)
    {
        int start = Math.Clamp(position - 40, 0, text.Length);
        string shown = string.Concat(text.Skip(start).Take(72).Select(c => char.IsControl(c) ? ' ' : c));
        return $"\n    {shown}\n    {new string(' ', position - start)}^";
    }
}
