namespace ServiceLife.Scenarios;

/// <summary>
/// Where defaults come from. "Unchecked" marks a figure that has not been compared with its source or with a public
/// copy of it.
/// </summary>
internal static class Sources
{
    public const string Jcss = "JCSS Probabilistic Model Code";
    public const string Fib34 = "fib Bulletin 34";
    public const string DuraCrete = "DuraCrete (unchecked)";
    public const string Naaman = "Naaman and Siriaksorn (1982)";
    public const string Assumed = "assumed; give your own";
}
