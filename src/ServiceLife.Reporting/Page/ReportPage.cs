using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using static ServiceLife.Reporting.Html;

namespace ServiceLife.Reporting;

/// <summary>
/// Writes report.html: one file that loads nothing, and holds no time or path, so that the same run writes the same
/// bytes.
/// </summary>
internal static class ReportPage
{
    public static string Styles => Resource("report.css") + InlineChart.Styles;

    public static string FontFace =>
        "/* Inter, by The Inter Project Authors, under the SIL Open Font License 1.1 */ "
        + $"@font-face{{font-family:{EmbeddedFont.Name};"
        + $"src:url(data:font/woff;base64,{Convert.ToBase64String(EmbeddedFont.Woff)})}}";

    /// <summary>What a Content-Security-Policy calls a script in a page.</summary>
    public static string HashOf(string script) =>
        $"sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}";

    public static void Write(Report report, Stream stream)
    {
        IEnumerable<XElement?> own =
            report.Study is { } study ? StudySections.Of(study, report)
            : report.Portfolio is { } portfolio ? PortfolioSections.Of(portfolio, report)
            : [];
        XElement[] sections = [.. own.OfType<XElement>(), .. CommonSections.Closing(report)];
        XElement main = Tag(
            "main",
            Tag("h1", report.Scenario.Name),
            sections[0],
            Tag(
                "nav",
                sections
                    .Skip(1)
                    .Select(section =>
                        Tag("a", Attribute("href", $"#{section.Attribute("id")?.Value}"), section.Element("h2")?.Value)
                    )
            ),
            sections.Skip(1),
            InlineChart.Definitions
        );
        string script = Resource("report.js");

        string page = $$"""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:; script-src '{{HashOf(
                    script
                )}}'">
                {{Tag("title", report.Scenario.Name)}}
                <style>
                {{Styles}}
                </style>
                </head>
                <body>
                {{main.ToString(SaveOptions.DisableFormatting)}}
                <script>{{script}}</script>
                <style>{{FontFace}}</style>
                </body>
                </html>

                """;
        stream.Write(Encoding.UTF8.GetBytes(page.ReplaceLineEndings("\n")));
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(EmbeddedFont.Resource(typeof(ReportPage).Assembly, name));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
