namespace ServiceLife.Tests;

/// <summary>What is typed in the form means what it shows, and no click or keystroke is lost.</summary>
public sealed class FormPageTests(Browser browser) : OnPage(browser)
{
    [Fact]
    public async Task A_field_keeps_its_unit_and_its_comment()
    {
        await StartAsync("us-beam");
        foreach (string field in new[] { "beam/past_bearing", "loads/imposed/mean" })
        {
            await TypeAsync(field, "");
            await Page.Keyboard.PressAsync("Backspace");
            await Page.FocusAsync("#file");
            await YamlAsync();
            await TypeAsync(field, "9");
            await YamlAsync();
        }

        Assert.Matches(@"(?s)past_bearing: 9 in +# how far.*mean: 9 kip/ft", await YamlAsync());
        await TypeAsync("beam/span", "6 kg");
        await Page.FocusAsync("#file");
        await YamlAsync();
        await TypeAsync("beam/span", "22");
        Assert.Contains("span: 22 ft", await YamlAsync());

        await PressAsync("Compare several values: span");
        await Page.WaitForSelectorAsync("[id='field:sweep/beam.span']");
        await TypeAsync("sweep/beam.span", "18, 20, 24");
        Assert.Contains("beam.span: [18 ft, 20 ft, 24 ft]", await YamlAsync());
    }

    [Fact]
    public async Task A_label_names_the_unit_that_is_used()
    {
        await StartWithAsync(TemplateText("us-beam").Replace("span: 20 ft", "span: 6"));
        Assert.Equal("span (m)", await TextAsync("[for='field:beam/span']"));
        await TypeAsync("beam/span", "7");
        Assert.Contains("span: 7\n", await YamlAsync());
    }

    [Fact]
    public async Task A_click_under_the_focused_field_counts_and_new_damage_is_empty()
    {
        await StartWithAsync(
            TemplateText("existing")
                .Replace("  stirrups:", "  damage: [{layer: bottom, broken: 2, at: 3 m}]\n  stirrups:")
        );
        await Page.FocusAsync("[id='field:beam/damage/0/broken']");
        await PressAsync("Add to damage");
        Assert.Contains("at: 3 m}, {}]", await YamlAsync());
        await AssertFieldsAsync("beam/damage/1", "layer", "broken", "at");
        await PressAsync("Add to bars");
        await AssertFieldsAsync("beam/bars/1", "count", "diameter", "grade", "from_bottom");
        await PressAsync("Add to stirrups");
        await AssertFieldsAsync("beam/stirrups/0", "along", "diameter", "spacing");
        await TypeAsync("beam/stirrups/0/diameter", "10");
        await TypeAsync("beam/stirrups/0/spacing", "100");
        await YamlAsync();
        await AssertFieldsAsync("beam/stirrups/0", "along");
    }

    [Fact]
    public async Task An_error_of_geometry_marks_its_field_and_a_shape_takes_its_keys_along()
    {
        await StartAsync("sweep");
        await TypeAsync("beam/bars/0/from_bottom", "20 mm");
        await YamlAsync();
        Assert.Contains(
            "at least 45 mm and at most 505 mm",
            await TextAsync("[id='field:beam/bars/0/from_bottom:fault']")
        );
        await Page.SelectAsync("[id='field:beam/section/shape']", "tee");
        Assert.Contains("section: {shape: tee, height: 550 mm}", await YamlAsync());
        await AssertFieldsAsync("beam/section", "web_width", "top_flange_width");
    }

    [Fact]
    public async Task Undo_and_redo_go_step_by_step_in_the_YAML()
    {
        await StartAsync("sweep");
        string original = await YamlAsync();
        await PressAsync("YAML");
        await Page.EvaluateExpressionAsync("byId('yaml').focus(), byId('yaml').setSelectionRange(1e6, 1e6)");
        await Page.Keyboard.TypeAsync("# one\n# two");
        await PressAsync("Undo");
        Assert.StartsWith($"{original}# one", await YamlAsync());
        Assert.DoesNotContain("# two", await YamlAsync());
        await PressAsync("Redo");
        Assert.Equal($"{original}# one\n# two", await YamlAsync());
    }

    [Fact]
    public async Task Strategies_and_options_are_lists_with_their_years_and_prices()
    {
        await StartAsync("repair");
        await TypeAsync("sweep/strategy/2/actions/0/year", "1900");
        await YamlAsync();
        Assert.Contains("before time.built", await TextAsync("[id='field:sweep/strategy/2/actions/0/year:fault']"));
        await TypeAsync("sweep/strategy/2/actions/0/year", "2035");
        await TypeAsync("sweep/strategy/2/actions/0/cost", "900");
        Assert.Contains("year: 2035, area: 600 mm2, cost: 900}", await YamlAsync());
        await PressAsync("Add to strategy");
        await AssertFieldsAsync("sweep/strategy/3", "name", "inspect/every", "repair/unit_cost");

        await PressAsync("Open…");
        await Page.WaitForSelectorAsync("#gallery:not([hidden])");
        await Page.ClickAsync("#gallery [name=options]");
        await PressAsync("Discard them");
        await AssertFieldsAsync("options/2", "name", "cost", "set/beam.concrete.binder/slag");
        await Page.TypeAsync("[aria-label=slag] [aria-label='Name to add to set']", "cover\n");
        Assert.Contains("{slag: 50%}, beam.cover.mean: 75 mm}", await YamlAsync());
    }

    private async Task AssertFieldsAsync(string block, params string[] keys)
    {
        await Page.WaitForSelectorAsync($"[id='field:{block}/{keys[0]}']");
        foreach (string key in keys)
        {
            Assert.True(
                await Page.EvaluateFunctionAsync<bool>(
                    "id => byId(id)?.checkVisibility() === true",
                    $"field:{block}/{key}"
                ),
                key
            );
        }
    }
}
