using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using ServiceLife.Cli;

namespace ServiceLife.Tests;

/// <summary>The command as a real process.</summary>
public sealed class RunningTool : IDisposable
{
    /// <summary>Only so that a test which is broken ends.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    private readonly Process process;
    private readonly Task<string> output;
    private readonly ConcurrentQueue<string> errorLines = [];

    public RunningTool(string folder, string[] arguments)
    {
        process = Process.Start(
            new ProcessStartInfo(Command[0], [.. Command[1..], .. arguments])
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        process.ErrorDataReceived += (_, line) => errorLines.Enqueue(line.Data);
        process.BeginErrorReadLine();
        output = process.StandardOutput.ReadToEndAsync();
    }

    public static string[] Command =>
        [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", typeof(Terminal).Assembly.Location];

    public int Id => process.Id;

    private string Error => string.Join('\n', errorLines);

    public async Task UntilAsync(Func<bool> condition)
    {
        for (var watch = Stopwatch.StartNew(); !condition(); await Task.Delay(5))
        {
            if (process.HasExited || watch.Elapsed > Patience)
            {
                await Task.WhenAny(process.WaitForExitAsync(), Task.Delay(1000));
                Assert.True(condition(), $"It never came to that:\n{Error}");
            }
        }
    }

    /// <summary>
    /// Waits until standard error has matched so many times, and gives the first group of the last match.
    /// </summary>
    public async Task<string> SaysAsync(string pattern, int times = 1)
    {
        await UntilAsync(() => Regex.Count(Error, pattern) >= times);
        return Regex.Matches(Error, pattern)[times - 1].Groups[1].Value;
    }

    public async Task<(int Code, string Output, string Error)> EndAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Patience);
        return (process.ExitCode, await output, Error);
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Terminate() => Signal(15);

    public void Pause() => Signal(OperatingSystem.IsLinux() ? 19 : 17);

    public void Continue() => Signal(OperatingSystem.IsLinux() ? 18 : 19);

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int SendSignal(int process, int signal);

    private void Signal(int number)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no such signals.");
        Assert.Equal(0, SendSignal(process.Id, number));
    }
}
