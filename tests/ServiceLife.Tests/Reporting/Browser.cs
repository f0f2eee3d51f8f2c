using System.Text.Json;
using PuppeteerSharp;

namespace ServiceLife.Tests;

/// <summary>A headless Chromium, found on PATH or through CHROMIUM.</summary>
public sealed class Browser : IAsyncDisposable
{
    private static readonly string[] Names =
    [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "chrome.exe",
        "msedge.exe",
    ];

    private IBrowser browser;

    /// <summary>What the last page reported as an error, or tried to load.</summary>
    public List<string> Complaints { get; } = [];

    public async Task<IPage> OpenAsync(string file)
    {
        browser ??= await LaunchAsync();
        IPage page = await browser.NewPageAsync();
        Complaints.Clear();
        page.PageError += (_, error) => Complaints.Add(error.Message);
        page.Console += (_, message) => Complaints.Add(message.Message.Text);
        page.Request += (_, request) =>
            Complaints.AddRange(
                request.Request.IsNavigationRequest || request.Request.Url.StartsWith("data:", StringComparison.Ordinal)
                    ? []
                    : [request.Request.Url]
            );
        await page.GoToAsync(new Uri(file).AbsoluteUri);
        await page.EvaluateExpressionAsync("document.fonts.ready.then(() => 0)");
        return page;
    }

    /// <summary>
    /// Whether each font that draws the elements' text came with the page. Chromium itself cannot start with no fonts
    /// at all.
    /// </summary>
    public static async Task<HashSet<bool>> FontsAreOwnAsync(IPage page, string selector)
    {
        ICDPSession session = await page.CreateCDPSessionAsync();
        await Task.WhenAll(session.SendAsync("DOM.enable"), session.SendAsync("CSS.enable"));
        int root = (await session.SendAsync("DOM.getDocument"))
            .Value.GetProperty("root")
            .GetProperty("nodeId")
            .GetInt32();
        JsonElement? found = await session.SendAsync("DOM.querySelectorAll", new { nodeId = root, selector });
        JsonElement?[] used = await Task.WhenAll(
            found
                .Value.GetProperty("nodeIds")
                .EnumerateArray()
                .Select(node => session.SendAsync("CSS.getPlatformFontsForNode", new { nodeId = node.GetInt32() }))
        );
        return
        [
            .. used.SelectMany(answer => answer.Value.GetProperty("fonts").EnumerateArray())
                .Select(font => font.GetProperty("isCustomFont").GetBoolean()),
        ];
    }

    public ValueTask DisposeAsync() => browser?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static Task<IBrowser> LaunchAsync()
    {
        string program = Environment.GetEnvironmentVariable("CHROMIUM")
            ?? Environment
                .GetEnvironmentVariable("PATH")
                .Split(Path.PathSeparator)
                .SelectMany(place => Names.Select(name => Path.Combine(place, name)))
                .FirstOrDefault(File.Exists);
        Assert.SkipWhen(program is null, "There is no Chromium on PATH, and CHROMIUM names none.");
        return Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = program,
                Timeout = 120_000,
                DefaultViewport = new() { Width = 1100, Height = 900 },
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-component-update",
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                ],
            }
        );
    }
}
