using Spectre.Console;

namespace ServiceLife.Cli;

/// <summary>
/// Results go to standard output, everything else to standard error. Users' text is never taken as markup or escape
/// codes.
/// </summary>
internal sealed class Terminal(TextWriter output, TextWriter error)
{
    private const int MaxMessages = 60;

    public TextWriter Output => output;

    public TextWriter Error => error;

    /// <summary>Whether a person is watching standard output; otherwise it is plain and never wrapped.</summary>
    public bool IsOutputLive { get; init; }

    public bool IsErrorLive { get; init; }

    public void Line(string text = "") => output.WriteLine(Safe(text));

    /// <summary>Word of how a run is going. It may come from any thread.</summary>
    public void Note(string text) => error.WriteLine(Safe(text));

    /// <summary>Notes are for the report, and are passed over.</summary>
    public void Warnings(IEnumerable<RemarkGroup> remarks) =>
        Messages(
            "warning",
            from each in remarks
            where each.Remark.IsWarning
            select each.Remark.Place is { } place ? $"{place}: {each.Text}" : each.Text
        );

    public void Warnings(IEnumerable<Remark> remarks) => Warnings(remarks.Select(RemarkGroup.Alone));

    public void Errors(IEnumerable<string> messages) => Messages("error", messages);

    public void Table(string[] header, IEnumerable<string[]> rows)
    {
        string[][] cells = [.. rows.Prepend(header).Select(row => row.Select(cell => Safe(cell)).ToArray())];
        if (IsOutputLive)
        {
            var table = new Spectre.Console.Table()
                .SimpleBorder()
                .AddColumns([
                    .. cells[0]
                        .Select(title => new TableColumn(new Text(title, new Style(decoration: Decoration.Bold)))),
                ]);
            foreach (string[] row in cells.Skip(1))
            {
                table.AddRow(row.Select(cell => new Text(cell)));
            }

            ConsoleOn(output).Write(table);
            return;
        }

        // One long formula should not push every other row's last column off the screen.
        int[] widths = [.. header.Select((_, column) => Math.Min(60, cells.Max(row => row[column].Length)))];
        output.WriteLine();
        foreach (string[] row in cells)
        {
            output.WriteLine(string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
        }

        output.WriteLine();
    }

    /// <summary>Runs work that reports its share done, under a progress bar if a person is watching.</summary>
    public Task<T> WithProgressAsync<T>(string title, bool quiet, Func<Action<double>, Task<T>> work) =>
        quiet || !IsErrorLive
            ? work(_ => { })
            : ConsoleOn(error)
                .Progress()
                .AutoClear(true)
                .Columns(
                    new TaskDescriptionColumn(),
                    new ProgressBarColumn(),
                    new PercentageColumn(),
                    new ElapsedTimeColumn()
                )
                .StartAsync(context =>
                {
                    ProgressTask bar = context.AddTask(Markup.Escape(title), maxValue: 1);
                    return work(share => bar.Value = Math.Max(bar.Value, share));
                });

    private static IAnsiConsole ConsoleOn(TextWriter writer) =>
        AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(writer), Interactive = InteractionSupport.Yes }
        );

    private static string Safe(string text) => PlainText.Of(text);

    private void Messages(string kind, IEnumerable<string> messages)
    {
        string[] all = [.. messages];
        foreach (string message in all.Take(MaxMessages))
        {
            error.WriteLine($"{kind}: {Safe(message)}");
        }

        if (all.Length > MaxMessages)
        {
            error.WriteLine($"{kind}: and {all.Length - MaxMessages} more, which results.json lists");
        }
    }
}
