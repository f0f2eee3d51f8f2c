using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Exporters.Json;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace ServiceLife.Benchmarks;

internal static class Program
{
    /// <summary>The one case of a shipped scenario that some settings leave.</summary>
    public static CaseDefinition Case(string name, params string[] settings)
    {
        using var reader = new StreamReader(typeof(Program).Assembly.GetManifestResourceStream(name));
        return Scenario.Parse(reader.ReadToEnd(), name, settings, new AnalysisOptions()).Cases.Single();
    }

    // In process, because building a project for each benchmark takes longer than measuring it.
    private static void Main(string[] args) =>
        BenchmarkSwitcher
            .FromAssembly(typeof(Program).Assembly)
            .Run(
                args,
                DefaultConfig
                    .Instance.AddDiagnoser(MemoryDiagnoser.Default)
                    .AddExporter(JsonExporter.Brief)
                    .WithOptions(ConfigOptions.JoinSummary)
                    .AddJob(
                        Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
                            .WithWarmupCount(4)
                            .WithIterationCount(9)
                            .WithIterationTime(250 * TimeInterval.Millisecond)
                    )
            );
}
