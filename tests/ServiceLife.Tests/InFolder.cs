using ServiceLife.Cli;

namespace ServiceLife.Tests;

/// <summary>For tests that need a folder of their own, and the command line.</summary>
public abstract class InFolder : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("servicelife-").FullName;
    private readonly List<RunningTool> started = [];

    public void Dispose()
    {
        started.ForEach(tool => tool.Dispose());
        Directory.Delete(folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>In this process.</summary>
    protected static async Task<(int Code, string Output, string Error)> Run(params string[] arguments)
    {
        var (output, error) = (new StringWriter { NewLine = "\n" }, new StringWriter { NewLine = "\n" });
        int code = await CommandLine.RunAsync(
            arguments,
            new Terminal(output, TextWriter.Synchronized(error)),
            TestContext.Current.CancellationToken
        );
        return (code, output.ToString(), error.ToString());
    }

    /// <summary>As a process of its own, which works in the folder.</summary>
    protected RunningTool Start(params string[] arguments)
    {
        started.Add(new RunningTool(folder, arguments));
        return started[^1];
    }

    /// <summary>Every result file of two folders has the same bytes.</summary>
    protected void AssertSameResults(string expected, string actual)
    {
        string[] Files(string of) =>
            [
                .. Directory
                    .GetFiles(At(of), "*", SearchOption.AllDirectories)
                    .Select(file => Path.GetRelativePath(At(of), file))
                    .Order(),
            ];
        Assert.Contains("report.html", Files(expected));
        Assert.Equal(Files(expected), Files(actual));
        Assert.All(Files(expected), file =>
            Assert.True(File.ReadAllBytes(At(expected, file)).SequenceEqual(File.ReadAllBytes(At(actual, file))), file)
        );
    }

    protected string[] Checkpoints(string results) =>
        Directory.Exists(At(results, ".servicelife-checkpoints"))
            ? [.. Directory.GetFiles(At(results, ".servicelife-checkpoints"), "*.case").Order()]
            : [];

    protected string At(params string[] names) => Path.Combine([folder, .. names]);

    protected string Write(string scenario)
    {
        File.WriteAllText(At("scenario.yaml"), $"format: 1\n{scenario}\n");
        return At("scenario.yaml");
    }
}
