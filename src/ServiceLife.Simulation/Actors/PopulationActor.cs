using System.Globalization;
using Akka.Actor;

namespace ServiceLife.Simulation;

/// <summary>
/// Owns one case at a time, with its samples and design points, and steps it one message at a time on a thread of its
/// own.
/// </summary>
internal sealed class PopulationActor : ReceiveActor
{
    private readonly Func<byte[], CaseDefinition> read;
    private readonly SpareCores cores;
    private readonly SharedCovers shared;
    private long ticket;
    private (CaseRun Run, IEnumerator<double> Steps)? current;
    private double reported;

    public PopulationActor(Func<byte[], CaseDefinition> read, SpareCores cores, SharedCovers shared)
    {
        (this.read, this.cores, this.shared) = (read, cores, shared);
        Receive<Assignment>(Begin);
        Receive<Step>(_ => TakeStep());
    }

    protected override void PreRestart(Exception reason, object message)
    {
        Context.Parent.Tell(new Finished(ticket, [], reason.Message));
        base.PreRestart(reason, message);
    }

    protected override void PostStop() => current?.Steps.Dispose();

    private void Begin(Assignment assignment)
    {
        // Messages hold numbers, and a host program's threads may have any culture.
        (ticket, CultureInfo.CurrentCulture) = (assignment.Ticket, CultureInfo.InvariantCulture);
        var run = new CaseRun(read(assignment.Order), cores, shared);
        (current, reported) = ((run, run.Steps().GetEnumerator()), 0);
        Self.Tell(new Step());
    }

    private void TakeStep()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        if (current is not { } work)
        {
            return;
        }

        if (!work.Steps.MoveNext())
        {
            current = null;
            Context.Parent.Tell(new Finished(ticket, ResultBytes.Write(work.Run.Result)));
            return;
        }

        if (work.Steps.Current >= reported + 0.02)
        {
            Context.Parent.Tell(new CaseProgress(ticket, reported = work.Steps.Current));
        }

        Self.Tell(new Step());
    }

    private sealed record Step;
}
