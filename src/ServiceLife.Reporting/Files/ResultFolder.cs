namespace ServiceLife.Reporting;

/// <summary>The result folder cannot be used. The message says why and what to do.</summary>
internal sealed class OutputException(string message) : Exception(message);

/// <summary>
/// A folder of results. A list in it names the files that a run wrote, so that the next run replaces exactly those:
/// it never overwrites anyone else's file, and never leaves old results among new ones.
/// </summary>
internal sealed class ResultFolder : IDisposable
{
    private const string LockName = ".servicelife-lock";
    private const string RatingName = "rating.csv";
    private const string WorkbookName = "results.xlsx";
    private const string StagingName = ".servicelife-new";

    private static readonly string[] TableFiles =
    [
        "cases.csv",
        "reliability.csv",
        "resistance.csv",
        "history.csv",
        "condition.csv",
        "sensitivity.csv",
        "service-life.csv",
        "cost.csv",
        "cashflow.csv",
        "options.csv",
        "lives.csv",
        "chloride.csv",
        "results.json",
        "inspections.csv",
        "design.csv",
        RatingName,
        "portfolio.csv",
        "expected-failures.csv",
        "report.html",
    ];

    private readonly string path;
    private readonly Scenario scenario;
    private FileStream? held;

    /// <summary>
    /// Checks the folder before any work is done, and keeps other runs out of it until it is disposed.
    /// </summary>
    /// <exception cref="OutputException">
    /// It cannot be written, is in use, or holds files that would be overwritten.
    /// </exception>
    public ResultFolder(string path, Scenario scenario)
    {
        (this.path, this.scenario) = (path, scenario);
        try
        {
            Guarded(() =>
            {
                Lock();
                FinishPendingSwap();
                RefuseForeign(
                    TableFiles.Except(scenario.Cases.Any(item => item.Rating is not null) ? [] : [RatingName])
                );
                Swap.RequireFree(OwnFiles());
                Directory.CreateDirectory(Staging);
                Directory.Delete(Staging, recursive: true);
            });
        }
        catch (OutputException)
        {
            Dispose();
            throw;
        }
    }

    public string CheckpointFolder => Path.Combine(path, ".servicelife-checkpoints");

    private FileSwap Swap => new(path, Staging);

    private string Staging => Path.Combine(path, StagingName);

    /// <summary>Writes everything aside first, so that a full disk leaves the earlier results as they were.</summary>
    /// <returns>Warnings about what could not be drawn.</returns>
    /// <exception cref="OutputException">The files could not be written.</exception>
    public IReadOnlyList<Remark> Write(Report report, int threads)
    {
        List<Remark> warnings = [];
        Guarded(() =>
        {
            try
            {
                Directory.CreateDirectory(Staging);
                Stage(report, threads, warnings);
                Publish([
                    .. Directory
                        .EnumerateFiles(Staging, "*", SearchOption.AllDirectories)
                        .Select(file => Path.GetRelativePath(Staging, file).Replace('\\', '/'))
                        .Order(StringComparer.Ordinal),
                ]);
            }
            finally
            {
                if (!Swap.IsPending)
                {
                    Directory.Delete(Staging, recursive: true);
                }
            }
        });
        return warnings;
    }

    /// <summary>The files that hold a report's numbers, each with what writes it.</summary>
    public static IEnumerable<(string Name, Action<Stream> Write)> TablesOf(Report report, bool withWorkbook)
    {
        foreach (ResultTable table in report.Tables)
        {
            yield return ($"{table.Name}.csv", file => TableFormats.WriteCsv(table, file));
        }

        if (withWorkbook)
        {
            yield return (WorkbookName, file => ResultWorkbook.Write(report.Tables, file));
        }

        yield return ("results.json", file => TableFormats.WriteJson(report, file));
    }

    public void Dispose() => held?.Dispose();

    /// <summary>
    /// The system drops the lock when the process ends, however it ends, so a file that is left over stops nobody.
    /// </summary>
    private void Lock()
    {
        string file = Path.Combine(Directory.CreateDirectory(path).FullName, LockName);
        try
        {
            held = new FileStream(
                file,
                FileMode.OpenOrCreate,
                FileAccess.Write,
                FileShare.None,
                1,
                FileOptions.DeleteOnClose
            );
        }
        catch (IOException) when (File.Exists(file))
        {
            throw new OutputException($"another run is using {path}; wait for it, or choose another folder with --out");
        }
    }

    private void Stage(Report report, int threads, List<Remark> warnings)
    {
        void Save(string name, Action<Stream> write)
        {
            using FileStream file = File.Create(Path.Combine(Staging, name));
            write(file);
        }

        Chart[] charts = [.. report.Charts];
        if (charts.Length > 0)
        {
            Directory.CreateDirectory(Path.Combine(Staging, "charts"));
        }

        // Owners have saved workbooks of their own under this name, beside the results.
        bool mayWriteWorkbook = !Path.Exists(Path.Combine(path, WorkbookName)) || OwnFiles().Contains(WorkbookName);
        warnings.AddRange(mayWriteWorkbook ? [] : [ResultRemarks.ForeignWorkbook(WorkbookName)]);
        bool lacksCharacters = false;
        Action[] jobs =
        [
            .. charts.Select(chart =>
                (Action)(
                    () =>
                    {
                        var painter = new ChartPainter(chart);
                        (byte[] png, byte[] svg) = painter.Paint();
                        if (painter.LacksCharacters)
                        {
                            lacksCharacters = true;
                        }

                        Save($"charts/{chart.FileName}.png", file => file.Write(png));
                        Save($"charts/{chart.FileName}.svg", file => file.Write(svg));
                    }
                )
            ),
        ];
        Action tables = () =>
        {
            foreach ((string name, Action<Stream> write) in TablesOf(report, mayWriteWorkbook))
            {
                Save(name, write);
            }

            Save("report.html", file => ReportPage.Write(report, file));
        };
        try
        {
            Parallel.Invoke(new ParallelOptions { MaxDegreeOfParallelism = threads }, [tables, .. jobs]);
            warnings.AddRange(lacksCharacters ? [ResultRemarks.MissingCharacters()] : []);
        }
        catch (AggregateException error)
            when (error.InnerExceptions.All(inner => inner is TypeInitializationException or DllNotFoundException))
        {
            // The numbers are worth keeping on a platform for which there is no graphics library.
            warnings.Add(ResultRemarks.NoCharts(error.GetBaseException().Message));
        }
        catch (AggregateException error)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }
    }

    private void Publish(string[] names)
    {
        RefuseForeign(names);
        Swap.RequireFree(OwnFiles());
        Swap.Begin(names);
        FinishPendingSwap();
    }

    /// <summary>A run that was killed while it moved its files has left them all, and their list.</summary>
    private void FinishPendingSwap()
    {
        if (Swap.IsPending)
        {
            Swap.Finish(OwnFiles(), Listed(Staging));
        }
    }

    private string[] OwnFiles() => [.. Listed(path).Where(name => !IsInput(name))];

    /// <summary>The list is a file that anyone could edit, so only names that a run could have written count.</summary>
    private static string[] Listed(string folder) =>
        !File.Exists(Path.Combine(folder, FileSwap.ListName))
            ? []
            :
            [
                .. File.ReadAllLines(Path.Combine(folder, FileSwap.ListName))
                    .Where(name =>
                        TableFiles.Contains(name)
                        || name == WorkbookName
                        || (name.Split('/') is ["charts", var file] && Chart.IsOwnFile(file))
                    ),
            ];

    /// <summary>
    /// An earlier run's table may be this run's data. Letter case is ignored, as some file systems do.
    /// </summary>
    private bool IsInput(string name) =>
        scenario
            .InputFiles.Select(RealPath.Of)
            .Contains(RealPath.Of(Path.Combine(path, name)), StringComparer.OrdinalIgnoreCase);

    private void RefuseForeign(IEnumerable<string> names)
    {
        if (names.Except(OwnFiles()).FirstOrDefault(name => Path.Exists(Path.Combine(path, name))) is { } foreign)
        {
            throw new OutputException(
                $"{Path.Combine(path, foreign)} "
                    + $"{(IsInput(foreign) ? "is an input of this run" : "was not written by an earlier run")}, "
                    + "and would be overwritten; move it, or choose another folder with --out"
            );
        }
    }

    private void Guarded(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new OutputException($"results cannot be written to {path}: {error.Message}");
        }
    }
}
