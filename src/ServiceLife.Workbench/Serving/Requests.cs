using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http;

namespace ServiceLife.Workbench;

/// <summary>Answers the page. The page holds the text, so a request brings all that it needs.</summary>
/// <param name="folder">The one that was opened.</param>
/// <param name="templates">For the gallery.</param>
/// <param name="opened">The scenario to start with; null for the gallery.</param>
internal sealed class Requests(Folder folder, IReadOnlyList<Template> templates, string? opened)
{
    /// <summary>A scenario of the largest size, with every character escaped.</summary>
    private const int MostJsonBytes = 8 * Limits.FileBytes;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        MaxDepth = 8 * Limits.Nesting,
    };

    private readonly Runs runs = new();

    public static Task WriteAsync(HttpContext context, object answer) =>
        context.Response.WriteAsJsonAsync(answer, Json, context.RequestAborted);

    /// <summary>Has the runtime compile what the first edit will need.</summary>
    public async Task WarmUpAsync(CancellationToken cancellation)
    {
        var document = new Document("beam.yaml", templates[0].Text);
        _ = JsonSerializer.Serialize(Reading.Of(folder, document, [new(["name"], "beam")], null), Json);
        await new Runs().ComputeAsync(folder.Read(document), "", null, _ => { }, cancellation).ConfigureAwait(false);
    }

    public Task AnswerAsync(HttpContext context) =>
        (context.Request.Method, context.Request.Path.Value) switch
        {
            ("GET", "/") => SendAsync(
                context,
                "text/html; charset=utf-8",
                System.Text.Encoding.UTF8.GetBytes(WorkbenchPage.Html)
            ),
            ("GET", "/start") => WriteAsync(context, Start()),
            ("GET", "/report") => SendAsync(context, "application/octet-stream", Downloads.Page(Finished(context))),
            ("GET", "/tables") => SendAsync(context, "application/zip", Downloads.Tables(Finished(context))),
            ("GET", "/answer") => WriteAsync(
                context,
                new { Html = AnswerView.Final(Finished(context), runs.Find(Number(context, "pin"))) }
            ),
            ("POST", "/open") => ReplyAsync<Named>(context, file => folder.Open(file.Name)),
            ("POST", "/template") => ReplyAsync<Named>(context, wanted => folder.Start(TemplateNamed(wanted.Name))),
            ("POST", "/read") => ReplyAsync<Change>(context, change =>
                Reading.Of(folder, change.Document, change.Edits ?? [], change.Table)
            ),
            ("POST", "/save") => ReplyAsync<Document>(context, folder.Save),
            ("POST", "/preview" or "/upload") => UploadAsync(context),
            ("POST", "/run") => RunAsync(context),
            _ => throw new Refusal("there is no such page", StatusCodes.Status404NotFound),
        };

    private static int? Number(HttpContext context, string name) =>
        int.TryParse(context.Request.Query[name], out int number) ? number : null;

    private static async Task SendAsync(HttpContext context, string type, byte[] bytes)
    {
        context.Response.ContentType = type;
        await context.Response.Body.WriteAsync(bytes, context.RequestAborted).ConfigureAwait(false);
    }

    private static async Task<byte[]> BodyAsync(HttpContext context, int limit)
    {
        var tooLarge = new Refusal($"this is larger than the limit of {limit >> 20} MiB", Refusal.TooLarge);
        using var body = new MemoryStream();
        var block = new byte[context.Request.ContentLength > limit ? throw tooLarge : 1 << 16];
        while (
            await context.Request.Body.ReadAsync(block, context.RequestAborted).ConfigureAwait(false)
                is var count
                    and > 0
        )
        {
            body.Write(block, 0, body.Length + count > limit ? throw tooLarge : count);
        }

        return body.ToArray();
    }

    private static async Task<T> ReadAsync<T>(HttpContext context) =>
        JsonSerializer.Deserialize<T>(await BodyAsync(context, MostJsonBytes).ConfigureAwait(false), Json)
        ?? throw new JsonException("it is null");

    private static async Task ReplyAsync<T>(HttpContext context, Func<T, object> answer) =>
        await WriteAsync(context, answer(await ReadAsync<T>(context).ConfigureAwait(false))).ConfigureAwait(false);

    private object Start() =>
        new
        {
            Folder = folder.Root,
            Opened = opened,
            Files = folder.Scenarios.ToArray(),
            Templates = templates.Select(template => new { template.Name, template.Job }),
            TableUse.Surveys,
            InventoryPaths = TableUse.Paths.Select(path => new { Path = path, Title = KeyLabels.Of(path) }),
            WeatherRoles = StationColumns.Roles,
            TableBytes = Sheet.MostBytes,
            Limits.FileBytes,
        };

    private Template TemplateNamed(string name) =>
        templates.FirstOrDefault(template => template.Name == name) ?? throw new Refusal("there is no such template");

    private Report Finished(HttpContext context) =>
        runs.Find(Number(context, "run"))
        ?? throw new Refusal("those results are no longer kept; run it again", StatusCodes.Status404NotFound);

    /// <summary>A table is kept beside the scenario only once it has been seen and chosen, and can be read.</summary>
    private async Task UploadAsync(HttpContext context)
    {
        string? Asked(string key) => $"{context.Request.Query[key]}" is { Length: > 0 } value ? value : null;
        string name = Asked("name") ?? "";
        Upload.CheckName(name);
        byte[] bytes = await BodyAsync(context, Sheet.MostBytes).ConfigureAwait(false);
        var spec = new TableSpec(name)
        {
            Sheet = Asked("sheet"),
            HeaderRow = Asked("header_row") == "none" ? 0 : Number(context, "header_row"),
            Separator = Asked("separator") is "tab" ? '\t' : Asked("separator")?[0],
        };
        var upload = Upload.Of(spec, bytes);
        if (context.Request.Path == "/upload")
        {
            upload = upload with
            {
                File = Path.GetFileName(
                    folder.Keep(Path.Combine(Path.GetDirectoryName(Asked("scenario")) ?? "", name), bytes)
                ),
            };
        }

        await WriteAsync(context, upload).ConfigureAwait(false);
    }

    /// <summary>A line of JSON for each piece of news. The run ends when the page hangs up.</summary>
    private async Task RunAsync(HttpContext context)
    {
        Scenario scenario = folder.Read(await ReadAsync<Document>(context).ConfigureAwait(false));
        var news = Channel.CreateUnbounded<RunNews>();
        Task work = runs.ComputeAsync(
            scenario,
            $"{context.Request.Query["tab"]}",
            Number(context, "pin"),
            item => news.Writer.TryWrite(item),
            context.RequestAborted
        );
        _ = work.ContinueWith(_ => news.Writer.Complete(), TaskScheduler.Default);
        context.Response.ContentType = "application/x-ndjson";
        await foreach (RunNews item in news.Reader.ReadAllAsync(context.RequestAborted).ConfigureAwait(false))
        {
            await context
                .Response.WriteAsync($"{JsonSerializer.Serialize(item, Json)}\n", context.RequestAborted)
                .ConfigureAwait(false);
        }

        await work.ConfigureAwait(false);
    }

    private sealed record Named(string Name);

    private sealed record Change(Document Document, Edit[]? Edits = null, TableUse? Table = null);
}
