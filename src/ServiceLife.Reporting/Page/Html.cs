using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace ServiceLife.Reporting;

/// <summary>Builds the page as a tree, in which users' text can only ever be text.</summary>
internal static partial class Html
{
    /// <summary>Names are the users' own, and may be very long.</summary>
    private const int MaxText = 2000;

    /// <summary>The empty text keeps the closing tag, which HTML needs.</summary>
    public static XElement Tag(string name, params object?[] content) =>
        new(name, content.Select(item => item is string text ? Text(text) : item), "");

    public static XAttribute Attribute(string name, object value) =>
        new(
            name,
            value is double number ? Math.Round(number, 1)
                : value is string text ? Text(text)
                : value
        );

    public static XAttribute? Class(string? name) => name is null ? null : new("class", name);

    public static XElement Note(string text) => Tag("p", Class("note"), text);

    public static XElement Section(string title, params object?[] content) =>
        Tag("section", [Attribute("id", Chart.Slug(title)), Tag("h2", title), .. content]);

    /// <summary>A cell is text, or a finished td element.</summary>
    public static XElement Table(IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows) =>
        Tag(
            "div",
            Class("table"),
            Tag(
                "table",
                Tag("thead", Tag("tr", header.Select(title => Tag("th", title)))),
                Tag("tbody", rows.Select(row => Tag("tr", row.Select(cell => cell as XElement ?? Cell($"{cell}")))))
            )
        );

    /// <summary>A path breaks after its dots, other long text anywhere, and a number never.</summary>
    public static XElement Cell(string text, string? style = null) =>
        text.Length <= 22
            ? Tag("td", Class(style), text)
            : Tag(
                "td",
                Class($"long {style}".TrimEnd()),
                AfterDots()
                    .Split(Text(text))
                    .SelectMany((part, i) => new object?[] { i > 0 ? new XElement("wbr") : null, part })
            );

    /// <summary>At most so many items, and then how many were left out.</summary>
    public static XElement List(IReadOnlyList<string> items, int most, string whereAll) =>
        Tag(
            "ul",
            items.Take(most).Select(item => Tag("li", item)),
            items.Count > most ? Tag("li", $"… and {items.Count - most} more, in {whereAll}") : null
        );

    [GeneratedRegex(@"(?<=\.)(?=[A-Za-z])")]
    private static partial Regex AfterDots();

    private static string Text(string text) => PlainText.Of(text, MaxText);
}
