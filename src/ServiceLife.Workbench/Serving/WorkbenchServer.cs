using System.Globalization;
using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace ServiceLife.Workbench;

/// <summary>The workbench's server, on loopback. It reads no settings from files or the environment.</summary>
internal sealed class WorkbenchServer : IAsyncDisposable
{
    private readonly Gate gate = new();
    private readonly CancellationTokenSource warming = new();
    private readonly Requests requests;
    private readonly WebApplication app;

    private WorkbenchServer(Folder folder, IReadOnlyList<Template> templates, string? opened, int port)
    {
        requests = new(folder, templates, opened);
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>();
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.AddServerHeader = false;

                // Each request has a limit of its own, which it names when it refuses.
                kestrel.Limits.MaxRequestBodySize = null;
            });
        app = builder.Build();
        app.Run(AnswerAsync);
    }

    /// <summary>With the token.</summary>
    public string Address => $"{app.Urls.First()}/?token={gate.Token}";

    /// <param name="folder">The only one that it reads and writes.</param>
    /// <param name="templates">For the gallery.</param>
    /// <param name="opened">The scenario to start with, from that folder; null for the gallery.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <exception cref="RunException">It cannot listen.</exception>
    public static async Task<WorkbenchServer> StartAsync(
        Folder folder,
        IReadOnlyList<Template> templates,
        string? opened,
        int port
    )
    {
        var server = new WorkbenchServer(folder, templates, opened, port);
        try
        {
            await server.app.StartAsync().ConfigureAwait(false);
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            await server.DisposeAsync().ConfigureAwait(false);
            throw new RunException(
                $"port {port} cannot be used: {error.GetBaseException().Message}; choose another, or leave out --port"
            );
        }

        CancellationToken untilFirstRun = server.warming.Token;
        _ = Task.Run(() => server.requests.WarmUpAsync(untilFirstRun), untilFirstRun);
        return server;
    }

    public async ValueTask DisposeAsync()
    {
        await warming.CancelAsync().ConfigureAwait(false);

        // A save that is under way has this long to end; a run is cut off then.
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        await app.StopAsync(patience.Token).ConfigureAwait(false);
        await app.DisposeAsync().ConfigureAwait(false);
        warming.Dispose();
    }

    private static Refusal Explained(Exception error) =>
        error switch
        {
            Refusal refusal => refusal,
            InputException or RunException or IOException or UnauthorizedAccessException => new(error.Message),
            JsonException => new("the request cannot be read"),
            _ => new(Sentences.OwnFault(error), 500),
        };

    private async Task AnswerAsync(HttpContext context)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        IHeaderDictionary headers = context.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (
            WorkbenchPage.Policy,
            "nosniff",
            "no-store"
        );
        headers["Referrer-Policy"] = "same-origin";
        try
        {
            gate.Check(context);
            if (context.Request.Path == "/run")
            {
                await warming.CancelAsync().ConfigureAwait(false);
            }

            await requests.AnswerAsync(context).ConfigureAwait(false);
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested)
        {
            Refusal refusal = Explained(error);
            var answer = new
            {
                error = refusal.Message,
                version = refusal.Version,
                isOfToken = refusal.IsOfToken,
            };
            if (context.Response.HasStarted)
            {
                await context.Response.WriteAsync($"{JsonSerializer.Serialize(answer)}\n").ConfigureAwait(false);
                return;
            }

            context.Response.StatusCode = refusal.Status;
            await Requests.WriteAsync(context, answer).ConfigureAwait(false);
        }
    }

    /// <summary>The command handles Ctrl-C itself.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
