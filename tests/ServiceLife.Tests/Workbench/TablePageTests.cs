namespace ServiceLife.Tests;

/// <summary>Tables that are dropped on the page.</summary>
public sealed class TablePageTests(Browser browser) : OnPage(browser)
{
    [Fact]
    public async Task Only_the_user_s_surveys_count_and_one_that_comes_again_can_replace_its_first_version()
    {
        await StartAsync("existing");
        foreach (string readings in new[] { "12\n14\n11\n9", "12\n14\n11\n9\n14" })
        {
            File.WriteAllText(At("covers.csv"), $"cover (mm)\n{readings}\n");
            await UploadAsync("covers.csv");
            await PickAsync("cover", ("cover (mm)", "reading"));
            await Page.TypeAsync("[name=year]", "2025");
            if (await Page.QuerySelectorAsync("[name=replaces]") is not null)
            {
                Assert.Contains("whether it replaces", await TextAsync("dialog"));
                await Page.SelectAsync("[name=replaces]", "0");
            }

            await PressAsync("Use it");
            await ReadAsync($"{readings.Split('\n').Length} rows used");
        }

        Assert.Matches(
            @"^Read: inspection 1, from covers-2.csv: cover at 50 yr: 5 readings, mean 12 mmRead: covers-2.csv, [^:]*:[^:]*$",
            await TextAsync("#tables")
        );
    }

    [Fact]
    public async Task Typed_readings_are_listed_too()
    {
        await StartSurveyedAsync();
        await ReadAsync("inspection 2, typed in: carbonation_depth at 51 yr: 4 readings, mean 16 mm");
    }

    [Fact]
    public async Task An_own_inventory_on_any_sheet_replaces_the_template_s_and_every_row_is_ranked()
    {
        string Cells(int row, string name, string span) =>
            $"<row r='{row}'>{TestWorkbook.Text($"A{row}", name)}{TestWorkbook.Text($"B{row}", span)}</row>";
        string stock =
            Cells(1, "Site", "Length")
            + string.Concat(Enumerable.Range(2, 9).Select(row => Cells(row, $"Hall {row}", "20")));
        TestWorkbook.Write(
            At("stock.xlsx"),
            false,
            "",
            ("Notes", "visible", TestWorkbook.Column("n", "1", "2", "3", "4", "5", "6")),
            ("Stock", "visible", stock)
        );
        File.Copy(Shipped("../src/ServiceLife.Cli/Templates/inventory.csv"), At("job", "inventory.csv"));
        await StartWithAsync(TemplateText("portfolio") + "analysis: {max_samples: 200}\n");
        await UploadAsync("stock.xlsx");
        await Page.SelectAsync("[name=sheet]", "Stock");
        await Page.WaitForSelectorAsync("[name='role of Site']");
        await PickAsync("inventory", ("Site", "id"), ("Length", "beam.span"));
        await Page.TypeAsync("[name='unit of Length']", "ft");
        await ShootAsync("picker");
        await PressAsync("Use it");
        await ReadAsync("sheet 'Stock', header in row 1: 'Length' in ft, 'Site'; 9 rows used");
        await UntilAsync("final");
        Assert.Equal(9, (await Page.QuerySelectorAllAsync("#cases tbody tr")).Length);
    }

    [Fact]
    public async Task A_column_without_a_unit_starts_with_that_of_its_field()
    {
        File.WriteAllText(At("stock.csv"), "Mark,Load,Cover\nA,1.2,38\n");
        await StartAsync("us-beam");
        await UploadAsync("stock.csv");
        await PickAsync("inventory", ("Load", "loads.imposed.mean"), ("Cover", "beam.cover.mean"));
        await Page.EvaluateExpressionAsync("document.querySelector('[name=\"unit of Cover\"]').value = ''");
        await Page.TypeAsync("[name=built]", "1980");
        await PressAsync("Use it");
        await ReadAsync("'Load' in kip/ft, 'Cover' in mm (assumed)");
    }

    [Fact]
    public async Task Two_files_are_both_taken_and_one_that_is_refused_or_cancelled_is_not_kept()
    {
        File.WriteAllText(At("page.csv"), "<html></html>");
        File.WriteAllText(At("other.csv"), "cover\n31\n");
        File.WriteAllLines(
            At("site.csv"),
            Enumerable
                .Range(0, 365)
                .Select(day => $"{new DateTime(2021, 1, 1).AddDays(day):yyyyMMdd};105;80")
                .Prepend("date;TG;humidity")
        );
        await StartAsync("us-beam");
        await (await Page.QuerySelectorAsync("#table-file")).UploadFileAsync(
            At("page.csv"),
            At("other.csv"),
            At("site.csv")
        );
        await PressAsync("Cancel");
        await Page.WaitForSelectorAsync("[name='role of TG']");
        await PickAsync("weather", ("TG", "temperature"));
        await Page.TypeAsync("[name='unit of TG']", "0.1 degC");
        await PressAsync("Use it");
        await ReadAsync("365 rows used");
        Assert.Equal(
            "50.9 degF",
            await Page.EvaluateExpressionAsync<string>("partAt('exposure.temperature').understood")
        );
        Assert.Equal(["site.csv"], Directory.GetFiles(At("job")).Select(Path.GetFileName));
    }

    [Fact]
    public async Task A_table_or_a_scenario_that_changes_on_disk_is_noticed()
    {
        File.WriteAllText(At("job", "covers.csv"), "cover\n12\nx1\n");
        File.WriteAllText(
            At("job", "mine.yaml"),
            TemplateText("existing") + "inspections: [{type: cover, file: covers.csv, column: cover}]\n"
        );
        await OpenAsync(Address);
        await Page.ClickAsync("#gallery [name='mine.yaml']");
        await UntilAsync("error");
        await YamlAsync();
        File.WriteAllText(At("job", "covers.csv"), "cover\n12\n11\n15\n");
        await Page.EvaluateExpressionAsync("window.onfocus()");
        await ReadAsync("3 rows used");

        File.AppendAllText(At("job", "mine.yaml"), "# a colleague's note\n");
        await YamlAsync();
        await Page.EvaluateExpressionAsync("window.onfocus()");
        await PressAsync("Load that version");
        await Page.WaitForFunctionAsync(
            "() => state.text.includes('colleague') && byId('saved').textContent === 'Saved'"
        );
    }

    private async Task ReadAsync(string words)
    {
        await Page.WaitForFunctionAsync(
            "words => byId('tables').textContent.includes(words) || (!state.busy && !byId('errors').hidden)",
            words
        );
        Assert.Contains(words, await TextAsync("#tables") + await TextAsync("#errors"));
    }
}
