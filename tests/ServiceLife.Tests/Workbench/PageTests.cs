using System.Diagnostics;
using PuppeteerSharp;
using PuppeteerSharp.Input;

namespace ServiceLife.Tests;

/// <summary>SERVICELIFE_TOOL may name an installed tool.</summary>
public sealed class PageTests(Browser browser) : OnPage(browser)
{
    private const string Humidity = "exposure/relative_humidity";

    [Fact]
    public async Task A_newcomer_gets_from_a_template_to_a_report()
    {
        string[] command = Environment.GetEnvironmentVariable("SERVICELIFE_TOOL") is { } tool
            ? [tool]
            : RunningTool.Command;
        using var process = Process.Start(
            new ProcessStartInfo(command[0], [.. command[1..], "open", "--no-browser"])
            {
                WorkingDirectory = At("job"),
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        try
        {
            await OpenAsync(new(await process.StandardOutput.ReadLineAsync(Stop)));
            await ShootAsync("gallery");
            await StartAsync("beam");
            string before = await TextAsync("#result");
            await Page.ClickAsync("#pin");
            await TypeAsync(Humidity, "85%");
            await TypeAsync("loads/imposed/mean", "14 kN/m");
            await UntilAsync("final");
            Assert.NotEqual(before, await TextAsync("#result"));
            Assert.Contains("pinned: bending", await TextAsync(".legend"));
            Assert.NotNull(await Page.QuerySelectorAsync("#drawing .concrete"));

            await (await Page.QuerySelectorAllAsync("[data-reading]"))[6]
                .EvaluateFunctionAsync("point => point.id = 'seen'");
            BoundingBox point = await (await Page.QuerySelectorAsync("#seen")).BoundingBoxAsync();
            await Page.Mouse.MoveAsync(point.X + 5, point.Y + 5);
            Assert.Matches("^(bending|anchorage): 1 in ", await TextAsync("#reading"));
            await ShootAsync("workbench");

            await Page.Client.SendAsync(
                "Browser.setDownloadBehavior",
                new { behavior = "allow", downloadPath = At("downloads") }
            );
            await Page.ClickAsync("#get-report");
            while (!File.Exists(At("downloads", "beam-report.html")))
            {
                await Task.Delay(20, Stop);
            }

            Assert.Contains("14 kN/m", File.ReadAllText(At("downloads", "beam-report.html")));
            Assert.Equal(
                0,
                await Page.EvaluateExpressionAsync<int>(
                    "[...document.querySelectorAll('input, select, textarea')]"
                        + ".filter(field => !field.labels.length && !field.ariaLabel).length"
                )
            );
            Assert.DoesNotContain(Complaints, line => !line.StartsWith("http://127.0.0.1:", StringComparison.Ordinal));
        }
        finally
        {
            process.Kill();
        }
    }

    [Fact]
    public async Task An_error_stands_at_its_field_until_it_is_mended()
    {
        await StartAsync("beam");
        await Page.SetViewportAsync(new() { Width = 1024, Height = 720 });
        await TypeAsync("beam/span", "6 kg");
        await UntilAsync("error");
        Assert.Contains("length", await TextAsync("[id='field:beam/span:fault']"));
        Assert.True(await Page.EvaluateExpressionAsync<bool>("byId('get-report').disabled"));
        Assert.Equal(1024, await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));
        await ShootAsync("error");
        await TypeAsync("beam/span", "7 m");
        await UntilAsync("final");
        Assert.Equal("", await TextAsync("[id='field:beam/span:fault']"));
        Assert.Contains("7 m", await TextAsync("#drawing"));
    }

    [Fact]
    [Long]
    public async Task Quick_edits_end_on_the_curve_of_the_last()
    {
        await StartAsync("beam");
        BoundingBox label = await (
            await Page.QuerySelectorAsync("[for='field:loads/imposed/mean']")
        ).BoundingBoxAsync();
        await Page.Mouse.MoveAsync(label.X + 10, label.Y + 8);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(label.X + 130, label.Y + 8, new MoveOptions { Steps = 20 });
        await Page.Mouse.MoveAsync(label.X + 59, label.Y + 8, new MoveOptions { Steps = 12 });
        await Page.Mouse.UpAsync();
        await Page.Keyboard.PressAsync("ArrowUp");
        Assert.NotEqual("Final", await TextAsync("#status"));
        await UntilAsync("final");

        File.WriteAllText(At("plain.yaml"), TemplateText("beam"));
        (_, string output, _) = await Run(
            "run",
            At("plain.yaml"),
            "--set",
            "loads.imposed.mean=19",
            "--out",
            At("out")
        );
        Assert.Equal(output.TrimEnd().Split('\n')[^1], await TextAsync(".headline"));
        Assert.Contains("mean: 19 kN/m", await Page.EvaluateExpressionAsync<string>("byId('yaml').value"));
    }

    [Fact]
    public async Task A_survey_gives_the_life_before_and_after()
    {
        File.WriteAllText(
            At("covers.csv"),
            "Survey of the roof\n\nPlace;<img src=x>;Cover (cm)\nA;1;1,2\nB;2;1,6\nC;3;1,4\nD;4;1,1\n"
        );
        await StartAsync("beam");
        await UploadAsync("covers.csv");
        Assert.Contains("<img src=x>", await TextAsync("dialog table"));
        await Page.SelectAsync("[name=kind]", "cover");
        await Page.SelectAsync("[name='role of Cover (cm)']", "reading");
        await Page.TypeAsync("[name=built]", "1980");
        await Page.TypeAsync("[name=year]", "2020");
        await ShootAsync("upload");
        await Page.ClickAsync("dialog .main");
        await Page.WaitForSelectorAsync("#tables p");
        await UntilAsync("final");
        Assert.Contains("in cm; 4 rows used", await TextAsync("#tables"));
        Assert.Contains("without the inspections", await TextAsync(".legend"));
        Assert.StartsWith("Without the inspections: Safe in bending", await TextAsync(".pinned"));
        Assert.Contains("year: 2020", await Page.EvaluateExpressionAsync<string>("state.text"));
        await ShootAsync("survey");

        File.AppendAllText(At("job", "covers.csv"), "E;5;1,3\n");
        await Page.ClickAsync("#get-tables");
        await Page.WaitForFunctionAsync("() => byId('tables').textContent.includes('5 rows used')");
    }

    [Fact]
    public async Task An_inventory_is_ranked()
    {
        File.WriteAllText(At("stock.csv"), "Name,Year,Length (m)\n<b>Hall</b>,1960,7.5\nShed,2000,5\n");
        await StartAsync("beam");
        await UploadAsync("stock.csv");
        await PickAsync("inventory", ("Name", "id"), ("Year", "time.built"), ("Length (m)", "beam.span"));

        await Page.TypeAsync("[name=built]", "1980");
        await Page.ClickAsync("dialog .main");
        await Page.WaitForSelectorAsync("#tables p");
        await UntilAsync("final");
        Assert.Contains("starts with <b>Hall</b>", await TextAsync("#result"));
        await ShootAsync("inventory");
    }

    [Fact]
    public async Task A_field_becomes_a_sweep_which_can_be_stopped()
    {
        await StartAsync("beam");
        await Page.ClickAsync("[aria-label='Compare several values: span']");
        await Page.WaitForSelectorAsync("[id='field:sweep/beam.span']");
        await Page.EvaluateExpressionAsync("byId('stop').click()");
        Assert.Equal("Stopped: not final", await TextAsync("#status"));
        await Page.ClickAsync("#again");
        await UntilAsync("final");
        Assert.Contains("5.1 m", await TextAsync("#result"));
        await ShootAsync("sweep");
    }

    [Fact]
    public async Task A_save_keeps_comments_and_asks_before_it_overwrites()
    {
        string text = TemplateText("beam");
        File.WriteAllText(At("job", "mine.yaml"), text);
        await StartAsync("mine.yaml");
        await TypeAsync("beam/cover/mean", "35 mm");
        await Page.ClickAsync("#yaml-tab");
        await Page.EvaluateExpressionAsync("state.busy");
        await Page.TypeAsync("#yaml", "name: Roof\n");
        await Page.EvaluateExpressionAsync("state.busy");
        Assert.Equal("Roof", await Page.EvaluateExpressionAsync<string>("byId('field:name').value"));
        await ShootAsync("yaml");
        await Page.ClickAsync("#save");
        await Page.WaitForFunctionAsync("() => byId('saved').textContent === 'Saved'");
        Assert.Equal(
            text.Replace("mean: 30 mm", "mean: 35 mm"),
            File.ReadAllText(At("job", "mine.yaml")).Replace("name: Roof\n", "")
        );

        File.WriteAllText(At("job", "mine.yaml"), "# someone else's");
        await Page.ClickAsync("#undo");
        await Page.ClickAsync("#save");
        await Page.WaitForSelectorAsync("dialog[open]");
        Assert.Contains("has changed on disk", await TextAsync("dialog"));
        await ShootAsync("conflict");
        await Page.Keyboard.PressAsync("Escape");
        Assert.Equal("# someone else's", File.ReadAllText(At("job", "mine.yaml")));
        Assert.False(
            await Page.EvaluateExpressionAsync<bool>("dispatchEvent(new Event('beforeunload', { cancelable: true }))")
        );

        await StopServerAsync();
        await Page.ClickAsync("#save");
        await Page.WaitForFunctionAsync("() => byId('trouble').textContent.includes('download the scenario')");
    }

    [Fact]
    public async Task A_layer_is_added_and_removed()
    {
        await StartAsync("prestressed");
        await Page.EvaluateExpressionAsync(
            "[...document.querySelectorAll('button')].find(each => each.textContent === 'Add to tendons').click()"
        );
        await Page.WaitForSelectorAsync("[id='field:beam/tendons/3/count']");
        await Page.ClickAsync("[aria-label='Remove upper']");
        await Page.WaitForFunctionAsync("() => !byId('field:beam/tendons/3/count')");
        Assert.Equal("top", await Page.EvaluateExpressionAsync<string>("byId('field:beam/tendons/1/name').value"));
        await Page.EvaluateExpressionAsync("document.querySelector('[aria-label=top] summary').click()");
        await Page.WaitForSelectorAsync("[id='field:beam/tendons/1/profile']");
        await Page.SelectAsync("[id='field:beam/tendons/1/tensioning']", "post");
        await Page.WaitForFunctionAsync("() => state.text.includes('tensioning: post')");
        await ShootAsync("layers");
    }

    [Fact]
    public async Task Nothing_that_was_typed_or_written_is_dropped_in_silence()
    {
        await StartSurveyedAsync();
        string original = await YamlAsync();
        await Page.TypeAsync("[aria-label='Name to add to limit states']", "flexure\n");
        Assert.Equal(original, await YamlAsync());

        // The field is emptied and filled again, with no unit.
        await TypeAsync("beam/cover/mean", "");
        await Page.Keyboard.PressAsync("Backspace");
        await Page.Keyboard.TypeAsync("18");
        Assert.Equal(original.Replace("mean: 15 mm", "mean: 18 mm"), await YamlAsync());

        await TypeAsync("inspections/0/values", "[12, 14");
        await TypeAsync("beam/span", "8 m");
        await YamlAsync();
        await UntilAsync("error");
        Assert.Equal("[12, 14", await Page.EvaluateExpressionAsync<string>("byId('field:inspections/0/values').value"));
        await Page.ClickAsync("#save");
        await Page.WaitForFunctionAsync("() => byId('trouble').textContent.includes('Nothing was saved')");
        await TypeAsync("inspections/0/values", "[12, 14]");
        Assert.Contains("values: [12, 14]}", await YamlAsync());
        Assert.True(await Page.EvaluateExpressionAsync<bool>("byId('errors').hidden"));
    }

    [Fact]
    [Long]
    public async Task A_number_typed_slowly_or_without_its_unit_arrives_whole()
    {
        await StartAsync("beam");
        (string Field, string Typed, string Written)[] entries =
        [
            ("exposure/temperature", "25", "temperature: 25 degC"),
            ("loads/imposed/mean", "0.75 kip/ft", "mean: 0.75 kip/ft"),
            ("beam/span", "6.5", "span: 6.5 m"),
            ("loads/imposed/mean", ".8", "mean: .8 kip/ft"),
        ];
        foreach ((string field, string typed, string written) in entries)
        {
            await TypeAsync(field, "");
            foreach (char key in typed)
            {
                await Page.Keyboard.TypeAsync($"{key}");
                await Page.EvaluateExpressionAsync("state.busy");
            }

            Assert.Contains(written, await Page.EvaluateExpressionAsync<string>("state.text"));
        }
    }

    [Fact]
    public async Task A_scenario_is_not_saved_away_from_its_tables()
    {
        Directory.CreateDirectory(At("job", "other"));
        await StartAsync("portfolio");
        await Page.EvaluateExpressionAsync("byId('file').value = 'other/a.yaml'");
        await Page.ClickAsync("#save");
        await Page.WaitForFunctionAsync("() => byId('trouble').textContent.includes('Nothing was saved')");
        Assert.Empty(Directory.GetFiles(At("job", "other")));
    }

    [Fact]
    public async Task A_removal_takes_one_item_and_waits_for_a_refused_entry()
    {
        await StartSurveyedAsync();
        await TypeAsync("inspections/1/values", "[30, 31");
        string before = await YamlAsync();
        await Page.ClickAsync("[aria-label=inspections] [aria-label='Remove 1']");
        Assert.Equal(before, await YamlAsync());
        Assert.StartsWith("Nothing was removed", await TextAsync("#trouble"));

        await TypeAsync("inspections/1/values", "[30, 31]");
        await YamlAsync();
        foreach (int click in new[] { 1, 2 })
        {
            await Page.EvaluateFunctionAsync(
                "(name, detail) => document.querySelector(name).dispatchEvent(new MouseEvent('click', { detail }))",
                "[aria-label=inspections] [aria-label='Remove 1']",
                click
            );
            await YamlAsync();
        }

        Assert.Contains("carbonation_depth, values: [30, 31]", await YamlAsync());
        Assert.DoesNotContain("type: cover, values", await YamlAsync());
    }
}
