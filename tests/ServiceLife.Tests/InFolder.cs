using System.Diagnostics;
using ServiceLife.Cli;

namespace ServiceLife.Tests;

/// <summary>For tests that need a folder of their own, and the command line.</summary>
public abstract class InFolder : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("servicelife-").FullName;
    private readonly List<Process> started = [];

    public void Dispose()
    {
        foreach (Process process in started)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        Directory.Delete(folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>In this process.</summary>
    protected static async Task<(int Code, string Output, string Error)> Run(params string[] arguments)
    {
        var (output, error) = (new StringWriter { NewLine = "\n" }, new StringWriter { NewLine = "\n" });
        int code = await CommandLine.RunAsync(arguments, new Terminal(output, TextWriter.Synchronized(error)), TestContext.Current.CancellationToken);
        return (code, output.ToString(), error.ToString());
    }

    protected static async Task<(int Code, string Output, string Error)> Finished(Process process)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(4));
        string[] streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(patience.Token), process.StandardError.ReadToEndAsync(patience.Token));
        await process.WaitForExitAsync(patience.Token);
        return (process.ExitCode, streams[0], streams[1]);
    }

    /// <summary>As a process of its own, which works in the folder.</summary>
    protected Process Start(params string[] arguments)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(Terminal).Assembly.Location, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        started.Add(Process.Start(start));
        return started[^1];
    }

    protected string At(params string[] names) => Path.Combine([folder, .. names]);

    protected string Write(string scenario)
    {
        File.WriteAllText(At("scenario.yaml"), $"format: 1\n{scenario}\n");
        return At("scenario.yaml");
    }
}
