using System.Runtime.ExceptionServices;

namespace ServiceLife.Assessment;

/// <summary>
/// Steps through the independent parts of a case, and lends waiting parts to spare cores. The outcome is that of
/// taking the parts in order: if several throw, it is the earliest whose exception comes out.
/// </summary>
internal sealed class SharedSteps
{
    private readonly Part[] parts;
    private readonly SpareCores cores;
    private volatile bool isAbandoned;

    private SharedSteps(IEnumerable<IEnumerable<double>> work, SpareCores cores) =>
        (parts, this.cores) = ([.. work.Select(steps => new Part(steps))], cores);

    private IEnumerable<Part> Wanted => parts.TakeWhile(part => part.Fault is null).Where(part => !part.IsDone);

    /// <summary>
    /// Does the work as it is enumerated, yielding the share done. Disposing it ends the lent parts after their present
    /// step.
    /// </summary>
    public static IEnumerable<double> Of(IEnumerable<IEnumerable<double>> work, SpareCores cores)
    {
        var shared = new SharedSteps(work, cores);
        try
        {
            while (shared.Wanted.Any())
            {
                shared.Step();
                yield return shared.parts.Average(part => part.Share);
            }
        }
        finally
        {
            shared.isAbandoned = true;
        }

        shared.parts.Select(part => part.Fault).FirstOrDefault(fault => fault is not null)?.Throw();
    }

    private void Step()
    {
        Part[] waiting = [.. Wanted.Where(part => part.Helper.IsCompleted)];
        foreach (Part part in waiting.Skip(1).TakeWhile(_ => cores.TryTake()))
        {
            part.Helper = Task.Factory.StartNew(
                () => Help(part),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        if (waiting.Length > 0)
        {
            waiting[0].Step();
            return;
        }

        // Its own core is spare while it waits.
        cores.Return();
        Task.WaitAny(
            [.. Wanted.Select(part => part.Helper).DefaultIfEmpty(Task.CompletedTask)],
            millisecondsTimeout: 100
        );
        cores.Take();
    }

    private void Help(Part part)
    {
        while (!part.IsDone && !isAbandoned && cores.Free >= 0)
        {
            part.Step();
        }

        cores.Return();
    }

    private sealed class Part(IEnumerable<double> work)
    {
        private readonly IEnumerator<double> steps = work.GetEnumerator();
        private volatile bool isDone;

        public bool IsDone => isDone;

        public double Share { get; private set; }

        public ExceptionDispatchInfo? Fault { get; private set; }

        /// <summary>Running while the part is lent.</summary>
        public Task Helper { get; set; } = Task.CompletedTask;

        public void Step()
        {
            try
            {
                bool hasMore = !isDone && steps.MoveNext();
                (Share, isDone) = (hasMore ? steps.Current : 1, !hasMore);
            }
            catch (Exception error)
            {
                (Fault, isDone) = (ExceptionDispatchInfo.Capture(error), true);
            }
        }
    }
}
