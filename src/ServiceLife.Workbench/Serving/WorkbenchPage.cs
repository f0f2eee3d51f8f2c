using System.Xml.Linq;

namespace ServiceLife.Workbench;

/// <summary>The one page, which loads nothing else.</summary>
internal static class WorkbenchPage
{
    private static readonly string[] Scripts =
    [
        "dom.js",
        "server.js",
        "numbers.js",
        "form.js",
        "answer.js",
        "tables.js",
        "history.js",
        "document.js",
    ];

    private static readonly string Script = $"\"use strict\";\n{string.Concat(Scripts.Select(Resource))}";

    public static string Policy { get; } =
        $"default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:; connect-src 'self'; "
        + $"script-src '{ReportPage.HashOf(Script)}'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

    public static string Html { get; } =
        Resource("workbench.html")
            .Replace(
                "/* styles */",
                ReportPage.Styles + Resource("workbench.css") + ReportPage.FontFace,
                StringComparison.Ordinal
            )
            .Replace(
                "<!-- markers -->",
                InlineChart.Definitions.ToString(SaveOptions.DisableFormatting),
                StringComparison.Ordinal
            )
            .Replace("/* script */", Script, StringComparison.Ordinal);

    private static string Resource(string name)
    {
        using var reader = new StreamReader(EmbeddedFont.Resource(typeof(WorkbenchPage).Assembly, name));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
