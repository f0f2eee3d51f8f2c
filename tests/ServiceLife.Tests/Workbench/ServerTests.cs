using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using System.Text;
using System.Text.Json;

namespace ServiceLife.Tests;

public class ServerTests : OnWorkbench
{
    [Theory]
    [InlineData("/")]
    [InlineData("/start")]
    public async Task Only_its_own_page_with_the_token_is_let_in(string path)
    {
        async Task<HttpStatusCode> StatusAsync(Uri url, string header = "Accept", string value = "*/*")
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, url);
            request.Headers.Add(header, value);
            return (await Client.SendAsync(request, Stop)).StatusCode;
        }

        Assert.Equal(HttpStatusCode.OK, await StatusAsync(Url(path), "Origin", $"http://{Address.Authority}"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(new(Address, path)));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(new(Address, $"{path}?token={new string('0', 32)}")));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(Url(path), "Host", $"other.example:{Address.Port}"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(Url(path), "Origin", "http://other.example"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(Url(path), "Origin", "null"));
    }

    [Fact]
    public async Task It_listens_on_loopback_alone_and_says_when_its_port_is_taken()
    {
        IPEndPoint[] listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        Assert.Equal(IPAddress.Loopback, listeners.Single(each => each.Port == Address.Port).Address);
        (int code, _, string error) = await Run("open", "--no-browser", "--port", $"{Address.Port}");
        Assert.Equal(2, code);
        Assert.Contains($"port {Address.Port} cannot be used", error);
    }

    [Theory]
    [InlineData("../secret")]
    [InlineData("link")]
    [InlineData("door/secret")]
    [InlineData("hop")]
    [InlineData("ABSOLUTE")]
    public async Task Nothing_outside_the_folder_is_read_or_written(string way)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege there.");
        Directory.CreateSymbolicLink(At("job", "door"), "..");
        Directory.CreateSymbolicLink(At("job", "deep"), Directory.CreateDirectory(At("other")).FullName);
        foreach (string ending in new[] { ".yaml", ".csv" })
        {
            File.WriteAllText(At($"secret{ending}"), "hidden\n1\n");
            File.CreateSymbolicLink(At("job", $"link{ending}"), At($"secret{ending}"));
            File.CreateSymbolicLink(At("job", $"hop{ending}"), $"deep/../secret{ending}");
        }

        way = way == "ABSOLUTE" ? At("secret") : way;
        Assert.Equal(403, (await PostAsync("/open", new { name = $"{way}.yaml" })).Status);
        Assert.Equal(403, (await PostAsync("/save", new { file = $"{way}.yaml", text = "x" })).Status);
        string[] readers =
        [
            TemplateText("existing") + $"inspections: [{{type: cover, file: {way}.csv, column: none}}]\n",
            TemplateText("portfolio").Replace("file: inventory.csv", $"file: {way}.csv"),
            TemplateText("beam").Replace("class: XC3", $"class: XC3, weather: {way}.csv"),
            TemplateText("beam")
                .Replace("{dist: lognormal, mean: 30 mm, sd: 6 mm}", $"{{fit: {{file: {way}.csv, column: none}}}}")
                + "sweep: 1\n",
        ];
        foreach (string text in readers)
        {
            string errors = (await PostAsync("/read", new { document = new { file = "a.yaml", text } }))
                .Answer.GetProperty("errors")
                .ToString();
            Assert.Contains("outside the folder", errors);
            Assert.DoesNotContain("hidden", errors);
        }

        Assert.Equal("hidden\n1\n", File.ReadAllText(At("secret.yaml")));
    }

    [Theory]
    [InlineData("name=../a.csv", 403)]
    [InlineData("name=a.csv&scenario=../a.yaml", 403)]
    [InlineData("name=a.exe", 400)]
    public async Task An_upload_is_a_table_and_stays_in_the_folder(string query, int status)
    {
        Assert.Equal(
            status,
            (int)(await Client.PostAsync(Url("/upload", query), new StringContent("a\n1\n"), Stop)).StatusCode
        );
        Assert.Empty(Directory.GetFiles(At(), "*", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task An_upload_past_the_limit_is_refused_before_it_is_sent()
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, Url("/upload", "name=a.csv"))
        {
            Content = new StringContent("a"),
        };
        (request.Headers.ExpectContinue, request.Content.Headers.ContentLength) = (true, Sheet.MostBytes + 1);
        using var patient = new HttpClient(
            new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(1) }
        );
        Assert.Contains(
            "limit of 256 MiB",
            await (await patient.SendAsync(request, Stop)).Content.ReadAsStringAsync(Stop)
        );
    }

    [Fact]
    public async Task An_upload_overwrites_nothing()
    {
        async Task<string> KeptAsync(string table) =>
            (
                await (
                    await Client.PostAsync(Url("/upload", "name=a.csv"), new StringContent(table), Stop)
                ).Content.ReadFromJsonAsync<JsonElement>(Stop)
            )
                .GetProperty("file")
                .GetString();
        Assert.Equal(
            ["a.csv", "a-2.csv", "a.csv"],
            [await KeptAsync("x\n1\n"), await KeptAsync("x\n2\n"), await KeptAsync("x\n1\n")]
        );
    }

    [Fact]
    public async Task A_save_keeps_the_line_ends_and_never_overwrites_a_change_on_disk()
    {
        File.WriteAllText(At("job", "a.yaml"), "# one\r\nformat: 1\r\n", new UTF8Encoding(true));
        string version = (await PostAsync("/open", new { name = "a.yaml" })).Answer.GetProperty("version").GetString();
        Assert.Equal(
            200,
            (
                await PostAsync(
                    "/save",
                    new
                    {
                        file = "a.yaml",
                        text = "# two\n",
                        version,
                    }
                )
            ).Status
        );
        Assert.Equal(
            409,
            (
                await PostAsync(
                    "/save",
                    new
                    {
                        file = "a.yaml",
                        text = "# three\n",
                        version,
                    }
                )
            ).Status
        );
        Assert.Equal(409, (await PostAsync("/save", new { file = "a.yaml", text = "# four\n" })).Status);
        Assert.Equal("\uFEFF# two\r\n"u8.ToArray(), File.ReadAllBytes(At("job", "a.yaml")));
        Assert.Single(Directory.GetFiles(At("job")));
    }

    [Theory]
    [InlineData("existing")]
    [InlineData("portfolio")]
    [Long]
    public async Task The_downloads_have_the_bytes_of_the_command(string template)
    {
        JsonElement document = (await PostAsync("/template", new { name = template })).Answer;
        await PostAsync("/save", document);
        string news = await (await Client.PostAsJsonAsync(Url("/run"), document, Stop)).Content.ReadAsStringAsync(Stop);
        Assert.Contains("\"final\"", news.TrimEnd().Split('\n')[^1]);

        string file = Path.GetRelativePath(Environment.CurrentDirectory, RealPath.Of(At("job", $"{template}.yaml")));
        Assert.Equal(0, (await Run("run", file, "--out", At("out"))).Code);
        Assert.Equal(
            File.ReadAllBytes(At("out", "report.html")),
            await Client.GetByteArrayAsync(Url("/report", "run=1"), Stop)
        );
        await ZipFile.ExtractToDirectoryAsync(
            new MemoryStream(await Client.GetByteArrayAsync(Url("/tables", "run=1"), Stop)),
            At("zip"),
            Stop
        );
        Assert.Equal(Directory.GetFiles(At("out"), "*.csv").Length + 2, Directory.GetFiles(At("zip")).Length);
        Assert.All(Directory.GetFiles(At("zip")), table =>
            Assert.Equal(File.ReadAllBytes(At("out", Path.GetFileName(table))), File.ReadAllBytes(table))
        );
    }

    [Fact]
    public async Task A_first_limit_state_joins_the_usual_ones()
    {
        var document = new { file = "a.yaml", text = TemplateText("beam") };
        var edits = new[] { new { at = new[] { "limit_states", "shear" }, value = "{}" } };
        string text = (await PostAsync("/read", new { document, edits })).Answer.GetProperty("text").GetString();
        Assert.Equal(
            ["flexure", "depassivation", "shear", "anchorage"],
            Parse(text).Cases[0].Problem.LimitStates.Select(state => state.Name)
        );
    }

    [Fact]
    public async Task A_first_limit_state_leaves_out_what_was_left_out()
    {
        var document = new { file = "a.yaml", text = $"{TemplateText("beam")}limit_states: {{flexure: no}}\n" };
        var edits = new[] { new { at = new[] { "limit_states", "spalling" }, value = "{}" } };
        string text = (await PostAsync("/read", new { document, edits })).Answer.GetProperty("text").GetString();
        Assert.Equal(
            ["depassivation", "spalling", "shear", "anchorage"],
            Parse(text).Cases[0].Problem.LimitStates.Select(state => state.Name)
        );
    }

    [Fact]
    public async Task An_inventory_keeps_the_columns_that_were_not_picked()
    {
        JsonElement document = (await PostAsync("/template", new { name = "portfolio" })).Answer;
        var columns = new[] { new { name = "Span (m)", role = "beam.span" } };
        var table = new
        {
            file = "inventory.csv",
            kind = "inventory",
            columns,
            headers = "Building,Beams,Built,Span (m),Bars,Humidity (%)".Split(','),
            years = new { },
        };
        JsonElement reading = (await PostAsync("/read", new { document, table })).Answer;
        Assert.Equal(0, reading.GetProperty("errors").GetArrayLength());
        Assert.Contains("beam.bars.bottom.count: bars", reading.GetProperty("text").GetString());
    }

    [Fact]
    public async Task Rows_of_different_years_cannot_share_one_age()
    {
        await PostAsync("/template", new { name = "portfolio" });
        var document = new { file = "a.yaml", text = TemplateText("portfolio").Replace("assessed: 2026", "age: 10") };
        Assert.Contains("every row would be this old", $"{(await PostAsync("/read", new { document })).Answer}");
    }

    [Fact]
    public async Task A_removal_does_not_turn_a_path_to_another_layer()
    {
        var document = new
        {
            file = "a.yaml",
            text = "beam: {bars: [{}, {}, {}]}\nsweep: {beam.bars.2.count: [2, 3]}\n",
        };
        Task<(int Status, JsonElement)> RemoveAsync(string index) =>
            PostAsync(
                "/read",
                new { document, edits = new[] { new { at = new[] { "beam", "bars", index }, value = "" } } }
            );
        Assert.Equal((400, 200), ((await RemoveAsync("0")).Status, (await RemoveAsync("2")).Status));
    }

    [Fact]
    public async Task A_title_as_wide_as_the_header_is_passed_over()
    {
        var table = new StringContent("Project: Hall 3,Date: 2019-05-02\nClient,Town\n\nplace,cover\nA,31\nB,28\n");
        JsonElement upload = await (
            await Client.PostAsync(Url("/upload", "name=a.csv"), table, Stop)
        ).Content.ReadFromJsonAsync<JsonElement>(Stop);
        Assert.Equal("cover", upload.GetProperty("columns")[1].GetProperty("header").GetString());
    }
}
