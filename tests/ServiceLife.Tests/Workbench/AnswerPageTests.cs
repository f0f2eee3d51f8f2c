using System.Net.Http.Json;

namespace ServiceLife.Tests;

/// <summary>The headline, the chart, the facts and the drawing tell one story, and each tab keeps its own.</summary>
public sealed class AnswerPageTests(Browser browser) : OnPage(browser)
{
    private const string Quick = "analysis: {max_samples: 600, population: 50}\n";

    public static TheoryData<string> Templates => [.. Cli.NewCommand.Templates.Select(template => template.Name)];

    [Fact]
    public async Task The_drawing_is_that_of_the_case_that_the_answer_names()
    {
        await StartWithAsync(TemplateText("optimum").Replace("to: 12", "to: 7") + Quick);
        await UntilAsync("final");
        string bars = (await TextAsync(".headline")).Split(' ')[0];
        Assert.NotEqual("4", bars);
        Assert.Contains($"{bars} bottom bars", await TextAsync("#drawing h3"));
        Assert.Equal(
            int.Parse(bars, System.Globalization.CultureInfo.InvariantCulture),
            (await Page.QuerySelectorAllAsync("#drawing .figures > :first-child circle")).Length
        );
    }

    [Fact]
    public async Task A_comparison_shows_each_life_and_what_ends_it_and_a_pin_what_differed()
    {
        await StartWithAsync(
            TemplateText("beam").Replace("count: 3", "count: 4").Replace("spacing: 200", "spacing: 100")
                + "sweep: {exposure.relative_humidity: [55%, 65%, 90%]}\ntime: {horizon: 60}\n"
        );
        await UntilAsync("final");
        string first = await TextAsync(".bars > div");
        Assert.Matches(@"^humidity (55|65) %\d+ yr, ended by the start of corrosion$", first);
        Assert.Contains($"the case with the shortest life: {first[..11]}", await TextAsync(".facts"));
        await PressAsync("Pin to compare");
        await TypeAsync("beam/span", "5.5");
        await YamlAsync();
        await UntilAsync("final");
        Assert.EndsWith("It had span 6 m (now 5.5 m).", await TextAsync(".pinned"));
    }

    [Fact]
    public async Task Tabs_keep_their_results_and_outlast_the_server()
    {
        async Task RenameAsync(string name)
        {
            await TypeAsync("name", name);
            await YamlAsync();
            await UntilAsync("final");
        }

        File.WriteAllText(
            At("job", "mine.yaml"),
            "format: 1\nname: x\nvariables: {R: {dist: normal, mean: 3, sd: 1}}\nlimit_states: {g: {formula: R}}\n"
        );
        await OpenAsync(Address);
        await Page.ClickAsync("#gallery [name='mine.yaml']");
        await UntilAsync("final");
        await PressAsync("Pin to compare");
        await RenameAsync("mine");
        for (int run = 0; run < 50; run++)
        {
            await Client.PostAsJsonAsync(
                Url("/run", "tab=other"),
                new { file = "b.yaml", text = await YamlAsync() },
                Stop
            );
        }

        await PressAsync("Run");
        await YamlAsync();
        await UntilAsync("final");
        Assert.StartsWith("Pinned", await TextAsync(".pinned"));

        await StopServerAsync();
        await TypeAsync("name", "kept");
        await Page.WaitForSelectorAsync("#offline:not([hidden])");
        await InitializeAsync();
        await Page.TypeAsync("#address", Address.AbsoluteUri);
        await Task.WhenAll(Page.WaitForNavigationAsync(), Page.Keyboard.PressAsync("Enter"));
        await UntilAsync("final");
        Assert.Contains("name: kept", await YamlAsync());
    }

    [Theory]
    [MemberData(nameof(Templates))]
    [Long]
    public async Task On_a_small_screen_the_answer_its_warnings_and_a_rating_need_no_scrolling(string template)
    {
        await OpenAsync(Address);
        await Page.SetViewportAsync(new() { Width = 1366, Height = 768 - 130 });
        await Page.ClickAsync($"#gallery [name='{template}']");
        await Page.WaitForSelectorAsync("#form .group");
        await Page.EvaluateExpressionAsync(
            "(async () => { await state.busy; edit({at: ['analysis', 'max_samples'], value: '300'}); await state.busy; })()"
        );
        await UntilAsync("final");
        await ShootAsync($"template-{template}");
        const string Lowest =
            "Math.max(...[...document.querySelectorAll('.headline, #result .alarm'), [...document.querySelectorAll('dt')].find(each => each.textContent === 'Rating')?.nextSibling]"
            + ".filter(Boolean).map(each => each.getBoundingClientRect().bottom))";
        Assert.InRange(await Page.EvaluateExpressionAsync<double>(Lowest), 1, 768 - 130);
        string result = await TextAsync("#result");
        Assert.Equal(template == "bridge", (await TextAsync(".facts")).Contains("Rating", StringComparison.Ordinal));
        Assert.All(
            template == "options"
                ? ["Yearly spending", "Visible damage", "Choices side by side"]
                : Array.Empty<string>(),
            title => Assert.Contains(title, result)
        );
        Assert.DoesNotContain(Complaints, line => !line.StartsWith("http://127.0.0.1:", StringComparison.Ordinal));
    }
}
