using PuppeteerSharp;

namespace ServiceLife.Tests;

/// <summary>For tests that use the workbench in Chromium. SERVICELIFE_SCREENS may name a folder for pictures.</summary>
public abstract class OnPage(Browser browser) : OnWorkbench, IClassFixture<Browser>
{
    protected IPage Page { get; set; }

    protected List<string> Complaints => browser.Complaints;

    public override async ValueTask DisposeAsync()
    {
        await (Page?.CloseAsync() ?? Task.CompletedTask);
        await base.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    protected async Task OpenAsync(Uri address)
    {
        Page = await browser.OpenAsync(address.AbsoluteUri);
        Page.DefaultTimeout = 180_000;
        await Page.SetViewportAsync(new() { Width = 1440, Height = 900 });
        await Page.WaitForSelectorAsync("#templates button");
    }

    protected async Task StartAsync(string card)
    {
        await (Page is null ? OpenAsync(Address) : Task.CompletedTask);
        await Page.ClickAsync($"#gallery [name='{card}']");
        await (card == "beam" ? UntilAsync("final") : Page.WaitForSelectorAsync("#drawing svg"));
    }

    protected async Task UploadAsync(string file)
    {
        await (await Page.QuerySelectorAsync("#table-file")).UploadFileAsync(At(file));
        await Page.WaitForSelectorAsync("dialog[open]");
    }

    protected async Task TypeAsync(string field, string text)
    {
        await Page.EvaluateFunctionAsync("id => { byId(id).focus(); byId(id).select(); }", $"field:{field}");
        await Page.Keyboard.TypeAsync(text);
    }

    protected async Task UntilAsync(string state)
    {
        await Page.WaitForSelectorAsync($"[data-state={state}], [data-state=error], [data-state=stopped]");
        Assert.True(
            await Page.QuerySelectorAsync($"[data-state={state}]") is not null,
            await TextAsync("#errors") + await TextAsync("#trouble")
        );
    }

    protected Task<string> TextAsync(string selector) =>
        Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    protected Task ShootAsync(string name) =>
        Environment.GetEnvironmentVariable("SERVICELIFE_SCREENS") is { } folder
            ? Page.ScreenshotAsync(Path.Combine(folder, $"{name}.png"))
            : Task.CompletedTask;

    /// <summary>From a file in the folder, without waiting for its result.</summary>
    protected async Task StartWithAsync(string text)
    {
        File.WriteAllText(At("job", "mine.yaml"), text);
        await StartAsync("mine.yaml");
    }

    protected Task StartSurveyedAsync() =>
        StartWithAsync(
            TemplateText("existing")
                + "inspections:\n  - {type: cover, values: [12, 21, 17, 10]}\n  - {type: carbonation_depth, values: [14, 21, 17, 12]}\n"
        );

    /// <summary>The scenario, once every edit is in it.</summary>
    protected Task<string> YamlAsync() =>
        Page.EvaluateExpressionAsync<string>("Promise.resolve(state.busy).then(() => state.text)");

    protected async Task PickAsync(string kind, params (string Column, string Role)[] roles)
    {
        await Page.SelectAsync("[name=kind]", kind);
        foreach ((string column, string role) in roles)
        {
            await Page.SelectAsync($"[name='role of {column}']", role);
        }
    }

    /// <summary>As a hand does it, with a tenth of a second between press and release.</summary>
    protected async Task PressAsync(string text)
    {
        IJSHandle found = await Page.WaitForFunctionAsync(
            "text => [...document.querySelectorAll('button')].find(each => each.checkVisibility() && (each.textContent === text || each.ariaLabel === text))",
            text
        );
        await ((IElementHandle)found).ClickAsync(new() { Delay = 100 });
    }
}
