using System.Globalization;

namespace ServiceLife.Studies;

/// <summary>What a run gave.</summary>
public sealed class RunResults
{
    private readonly Report report;
    private readonly int threads;

    internal RunResults(Report report, int threads) =>
        (this.report, this.threads, Warnings) = (report, threads, [.. report.Warnings]);

    /// <summary>What should be seen to before the numbers are relied on.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Why numbers are missing; empty if none are.</summary>
    public IReadOnlyList<string> Failures => report.Failures;

    /// <summary>
    /// The rows of a result file, by column. A cell is a string, a double or a bool, or null where the file's cell is
    /// empty.
    /// </summary>
    /// <param name="name">The file's name without its ending, such as <c>service-life</c>.</param>
    /// <exception cref="ArgumentException">This run has no such table.</exception>
    public IReadOnlyList<IReadOnlyDictionary<string, object?>> Table(string name)
    {
        ResultTable table = report.Tables.FirstOrDefault(table => table.Name == name)
            ?? throw new ArgumentException(
                $"The tables are {string.Join(", ", report.Tables.Select(table => table.Name))}.",
                nameof(name)
            );
        static object? Plain(object? cell) =>
            cell switch
            {
                "" => null,
                int whole => (double)whole,
                long whole => (double)whole,
                _ => cell,
            };
        return [.. table.Rows.Select(row => table.Columns.Zip(row.Select(Plain)).ToDictionary())];
    }

    /// <summary>Writes the tables, charts and report.html. It replaces an earlier run's files, and no others.</summary>
    /// <returns>Warnings about what could not be drawn.</returns>
    /// <exception cref="IOException">
    /// The folder cannot be written, or holds a file that would be overwritten.
    /// </exception>
    public IReadOnlyList<string> WriteTo(string folder)
    {
        CultureInfo callers = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            using var output = new ResultFolder(folder, report.Scenario);
            return [.. output.Write(report, threads).Select(remark => remark.Text)];
        }
        catch (OutputException error)
        {
            throw new IOException(error.Message, error);
        }
        finally
        {
            CultureInfo.CurrentCulture = callers;
        }
    }
}
