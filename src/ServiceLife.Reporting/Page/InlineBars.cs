using System.Xml.Linq;
using static ServiceLife.Reporting.Html;

namespace ServiceLife.Reporting;

/// <summary>Draws bars as boxes beside text, so that long names wrap and a phone can show them.</summary>
internal static class InlineBars
{
    public static XElement Figure(Bars bars)
    {
        (double From, double To, int Colour)[] all = [.. bars.Rows.SelectMany(row => row.Pieces)];
        double start = all.Min(piece => piece.From);
        double length = Math.Max(1e-300, all.Max(piece => piece.To) - start);
        string Percent(double value) => $"{100 * value / length:0.#}%";
        XElement Box((double From, double To, int Colour) piece) =>
            Tag(
                "i",
                Class($"c{piece.Colour}"),
                Attribute("style", $"left:{Percent(piece.From - start)};width:{Percent(piece.To - piece.From)}")
            );
        XElement Row(Bar bar) =>
            Tag(
                "div",
                Class(bar.IsChosen ? "best" : null),
                Tag("span", PlainText.Of(bar.Label, 90)),
                Tag("span", Class("track"), bar.Pieces.Select(Box)),
                Tag("span", bar.Text)
            );
        return Tag(
            "figure",
            Tag("figcaption", bars.Title),
            Tag("div", Class("bars"), bars.Rows.Select(Row)),
            Tag(
                "ul",
                Class("legend"),
                bars.Legend.Select(item => Tag("li", Tag("i", Class($"c{item.Colour}")), item.Label))
            ),
            bars.Note is { } note ? Note(note) : null
        );
    }
}
